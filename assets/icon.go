package assets

import _ "embed" // for the directive below

// Icon is the application's icon, as SVG.
//
//go:embed icon.svg
var Icon []byte
