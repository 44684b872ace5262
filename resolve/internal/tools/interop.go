package tools

import (
	"strings"

	"github.com/mapview-app/mapview/resolve/internal/static"
	"github.com/mapview-app/mapview/resolve/internal/switches"
	"github.com/mapview-app/mapview/resolve/internal/tsconfig"
)

// useInteropOf follows https://www.typescriptlang.org/tsconfig/#esModuleInterop. It accepts a nil config.
func (t *Tool) useInteropOf(config *tsconfig.Config, typescript version, isOnByFlag bool) {
	if config == nil || len(config.Missing) > 0 {
		return
	}
	option := config.Option("esModuleInterop")
	isOnByDefault := strings.HasPrefix(config.Module(), "node") || config.Module() == "preserve" || typescript.atLeast("6.0.0")
	switch t.InteropConfig = config.File.Path; {
	case isOnByFlag, option.Value().IsTrue(), option.Member == nil && isOnByDefault:
		t.Interop = switches.Marked
	case option.Member != nil, typescript != "":
		t.Interop = switches.Member
	}
}

// useViteInterop follows "Consistent CommonJS Interop" in https://vite.dev/guide/migration.
func (t *Tool) useViteInterop(vite version, config static.Value) {
	isChanged := config.Get("legacy", "inconsistentCjsInterop").IsSet() || config.Get("build", "commonjsOptions", "defaultIsModuleExports").IsSet()
	switch {
	case t.Rules.Traits.Interop != switches.MarkedWithDefault:
	case vite == "", isChanged:
		t.Interop = switches.UnknownInterop
	case vite.atLeast("8.0.0"):
		t.Interop = switches.MarkedWithDefaultUnlessModule
	}
}
