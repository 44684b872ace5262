package resolve

import (
	"path"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/resolve/internal/complete"
	"github.com/mapview-app/mapview/resolve/internal/paste"
	"github.com/mapview-app/mapview/resolve/trace"
)

// Importable lists candidates for completing the query's specifier, for the caller to rank. One that ends in a slash is a folder.
func (r *Resolver) Importable(q trace.Query) []string { return complete.Candidates(r.engine(), q) }

// PastedImport finds the specifier in what someone typed or pasted: a specifier, one in quotes, or a whole statement.
// The kind is empty unless a statement shows it.
func PastedImport(text string) (specifier string, kind script.ImportKind) { return paste.Import(text) }

// PastedReferrer cleans a referrer that was pasted with quotes, with backslashes, or with ":line:column".
func PastedReferrer(text string) string { return paste.Referrer(text) }

// Pasted is PastedImport with the mode that the statement has under Node.
//
// Deprecated: Use PastedImport, since the mode depends on the tool.
func Pasted(text string) (specifier string, mode trace.Mode) {
	specifier, kind := PastedImport(text)
	if kind != "" {
		mode = ModeOf("", kind)
	}
	return specifier, mode
}

// ModeOf is the mode of an import as it is written, which a static one in a .cts file is not.
//
// Deprecated: Use Resolver.Choose, which knows what the tool makes of it.
func ModeOf(file string, kind script.ImportKind) trace.Mode {
	if kind == script.Require || kind == script.Static && path.Ext(file) == ".cts" {
		return trace.Require
	}
	return trace.Import
}

// ImportAt finds the import that "file:line" or "file:line:column" points at, where a relative path is from dir.
// The query has only a From if the line has no import, and nothing if there is no such file.
func (r *Resolver) ImportAt(dir, location string) trace.Query {
	return paste.Location(r.engine().Chooser(), r.Project().Files, dir, location)
}
