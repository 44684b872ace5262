package setup

import "github.com/mapview-app/mapview/model/source"

// Refusal is a rule by which a tool will not take a module that it has found.
type Refusal struct {
	// Setting is the option behind it, and At is where the project sets that, if it does.
	Setting string
	At      source.Span
	// Why is a whole sentence, or empty if the import may pass. found is a real path, and is empty for a module that is no file.
	Why func(specifier, from, found string) string
}
