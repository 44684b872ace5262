package advice

import (
	"path"
	"slices"
	"strconv"
	"strings"

	"github.com/mapview-app/mapview/model/importmap"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/internal/browser"
	"github.com/mapview-app/mapview/resolve/internal/literal"
	"github.com/mapview-app/mapview/resolve/internal/specifiers"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

func (a *advisor) fixImportMap(failure *trace.Failure) {
	site, _ := browser.SiteOf(a.state)
	switch {
	case a.state.Mode == trace.Require:
		a.tryOtherMode()
		if len(a.t.Fixes) == 0 {
			a.edit(source.Span{}, "Use import")
		}
	case failure.Cause != trace.NotMapped:
		a.edit(failure.Span, "Give this entry an address under which the module lies, or import something that lies under it")
	case a.fixSlash(site.Map, site.Referrer(a.state)):
	default:
		a.fixUnmapped(site.Map)
	}
}

// fixSlash finds a scope or a prefix that would apply if it ended in a slash.
func (a *advisor) fixSlash(m *importmap.Map, referrer string) bool {
	specifier := a.state.Specifier
	for _, scope := range slices.Backward(m.All()) {
		mended := importmap.New(m.BaseURL)
		mended.Imports = scope
		if _, failure := browser.Through(a.state, mended, referrer); failure == nil && strings.HasPrefix(referrer, scope.Prefix+"/") {
			a.diagnose("The scope %s has an entry for it, but has no trailing slash, so it covers one URL and not the referrer", m.Short(scope.Prefix))
			a.t.At, a.t.Notes = scope.At, slices.DeleteFunc(a.t.Notes, func(note trace.Note) bool { return note.Span == scope.At })
			if !a.offerEdits(edits(slashAfterKey(scope.At)), a.resolves(), "End the scope's key with a slash") {
				a.edit(scope.At, "End the scope's key with a slash")
			}
			return true
		}
	}
	for _, scope := range m.Covering(referrer) {
		for prefix := range importmap.Prefixes(specifier) {
			if entry := scope.Entries[strings.TrimSuffix(prefix, "/")]; entry != nil {
				a.diagnose("The key %q has no trailing slash, so it maps that one specifier and none below it", entry.Key)
				a.t.At = entry.At
				a.edit(entry.At, "Add an entry %q whose address is the package's folder, with a trailing slash too", entry.Key+"/")
				return true
			}
		}
		if entry := scope.Entries[specifier+"/"]; entry != nil {
			a.diagnose("The key %q maps only what lies below it, not the name alone", entry.Key)
			a.t.At = entry.At
			a.edit(entry.At, "Add an entry %q whose address is the main file", specifier)
			return true
		}
	}
	return false
}

func (a *advisor) fixUnmapped(m *importmap.Map) {
	specifier := a.state.Specifier
	if near := source.Nearest(specifier, specifiers.InMap(a.state)); a.offerFirst(near) {
		a.diagnose("The map has no %q, but it has %q: this looks like a typo", specifier, near[0])
		return
	}
	for _, scope := range m.All() {
		if entry := scope.Entries[specifier]; entry != nil {
			a.diagnose("%q is mapped only in the scope %s, which does not cover the referrer", specifier, m.Short(scope.Prefix))
			a.t.At = entry.At
			break
		}
	}
	if _, result := a.ask(func(q *trace.Query) { q.Specifier = "./" + specifier }); result.Path != "" {
		a.offerSpecifier("./"+specifier, "for the file beside the referrer")
	}
	if a.state.ImportMap == "" {
		a.edit(source.Span{}, "Name the page's import map with --import-map; mapview map --format importmap writes one")
	} else {
		a.edit(m.Imports.At, `Add %q to the map's "imports"`, specifier)
	}
}

func slashAfterKey(member source.Span) literal.Edit {
	if key := strings.SplitN(member.Text(), `"`, 3); len(key) == 3 {
		member.Start += len(key[0]) + 1 + len(key[1])
	}
	member.End = member.Start
	return literal.Edit{At: member, Text: "/"}
}

// keyAt is the key of the member of a JSON object that a span covers. It is empty for any other span.
func keyAt(member source.Span) string {
	quoted, _ := strconv.QuotedPrefix(member.Text())
	key, _ := strconv.Unquote(quoted)
	return key
}

// noteMapWarnings repeats what a browser's console would say of the entries for this specifier.
func (a *advisor) noteMapWarnings() {
	if a.t.Failure.IsOpen() || a.state.Rules.Family != profile.Browser || a.state.ImportMap == "" {
		return
	}
	site, err := browser.SiteOf(a.state)
	if err != nil {
		return
	}
	for _, warning := range site.Map.Warnings {
		// What is said of a whole tag holds for every entry.
		if strings.HasPrefix(warning.Span.Text(), "<") {
			a.note("map-warning", warning.Span, "%s", warning.Cause)
			continue
		}
		isOwn := a.t.Failure != nil && a.t.Failure.Span == warning.Span
		for key := range importmap.Prefixes(a.state.Specifier) {
			if !isOwn && keyAt(warning.Span) == key {
				a.note("map-warning", warning.Span, "%s", warning.Cause)
			}
		}
	}
}

// fixFingerprint is for a path that goes round the map to a file which is served under a name with a hash in it.
func (a *advisor) fixFingerprint() {
	if a.state.Rules.Family != profile.Browser || a.state.ImportMap == "" || !slices.ContainsFunc(a.t.Notes, func(note trace.Note) bool { return note.Code == "file-missing" }) {
		return
	}
	site, _ := browser.SiteOf(a.state)
	start := strings.TrimSuffix(a.t.URL, path.Ext(a.t.URL))
	for _, scope := range site.Map.Covering(site.Referrer(a.state)) {
		for _, entry := range scope.Sorted() {
			if entry.Address != a.t.URL && (strings.HasPrefix(entry.Address, start+"-") || strings.HasPrefix(entry.Address, start+".")) {
				a.offerSpecifier(entry.Key, "which the map leads to the file's present name")
			}
		}
	}
}
