// Package importmap reads import maps as the HTML standard has them: from JSON, from deno.json, or from a page.
package importmap

import (
	"maps"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/fileurl"
	"github.com/mapview-app/mapview/model/jsondoc"
	"github.com/mapview-app/mapview/model/source"
)

// Map is an import map in normal form.
type Map struct {
	// BaseURL is what a page's inline scripts, or the map itself, are relative to.
	BaseURL string
	// Imports is the top level. Its Prefix is empty.
	Imports *Scope
	// Scopes are by prefix.
	Scopes    map[string]*Scope
	Integrity map[string]string
	// Warnings name each entry that was dropped or made to block, as a browser's console would.
	Warnings []*source.Error
}

// Scope is a table of specifiers that holds for the referrers under a prefix.
type Scope struct {
	Prefix  string
	Entries map[string]*Entry
	At      source.Span
}

// Entry maps a specifier, or every specifier under a prefix.
type Entry struct {
	Key string
	// Address is empty for an entry that blocks, and Blocked then says why it does.
	Address, Blocked string
	// Implied entries are not in the file: Deno adds one for the subpaths of each npm: and jsr: package.
	Implied bool
	At      source.Span
}

// New makes an empty map.
func New(baseURL string) *Map {
	return &Map{BaseURL: baseURL, Imports: &Scope{Entries: map[string]*Entry{}}, Scopes: map[string]*Scope{}, Integrity: map[string]string{}}
}

// Scope finds the scope with a prefix, adding it if it is new. The empty prefix is the top level.
func (m *Map) Scope(prefix string) *Scope {
	if prefix == "" {
		return m.Imports
	}
	if m.Scopes[prefix] == nil {
		m.Scopes[prefix] = &Scope{Prefix: prefix, Entries: map[string]*Entry{}}
	}
	return m.Scopes[prefix]
}

// All lists the top level, and then the scopes by prefix.
func (m *Map) All() []*Scope {
	all := []*Scope{m.Imports}
	for _, prefix := range slices.Sorted(maps.Keys(m.Scopes)) {
		all = append(all, m.Scopes[prefix])
	}
	return all
}

// Sorted lists the entries by key.
func (s *Scope) Sorted() []*Entry {
	return slices.SortedFunc(maps.Values(s.Entries), func(a, b *Entry) int { return strings.Compare(a.Key, b.Key) })
}

// Covering lists the scopes that apply to a referrer, the most specific first and the top level last.
func (m *Map) Covering(referrer string) []*Scope {
	var scopes []*Scope
	for prefix := range Prefixes(referrer) {
		if scope := m.Scopes[prefix]; scope != nil {
			scopes = append(scopes, scope)
		}
	}
	return append(scopes, m.Imports)
}

// Prefixes yields text, and then each shorter start of it that ends in a slash: all the keys that could match it.
func Prefixes(text string) func(yield func(string) bool) {
	return func(yield func(string) bool) {
		for rest := text; rest != "" && yield(rest); {
			rest = rest[:strings.LastIndexByte(rest[:len(rest)-1], '/')+1]
		}
	}
}

// AsURL is the standard's "resolve a URL-like module specifier". It fails for a bare specifier.
func AsURL(specifier, baseURL string) (href string, ok bool) {
	if strings.HasPrefix(specifier, "/") || strings.HasPrefix(specifier, "./") || strings.HasPrefix(specifier, "../") {
		return fileurl.Join(baseURL, specifier)
	}
	return fileurl.Parse(specifier)
}

func (m *Map) warn(at source.Span, format string, args ...any) {
	m.Warnings = append(m.Warnings, at.Errorf(format, args...))
}

// parse is the standard's "parse an import map string", from the parsed JSON on.
func parse(doc *jsondoc.Value, baseURL string) (*Map, *source.Error) {
	if doc.Kind() != jsondoc.Object {
		return nil, doc.Span().Errorf("an import map must be an object, but this is %s", doc.Kind())
	}
	for _, key := range topLevelKeys {
		if member := doc.Member(key); member != nil && member.Kind() != jsondoc.Object {
			return nil, member.Span().Errorf("%q must be an object, but it is %s", key, member.Kind())
		}
	}
	m := New(baseURL)
	m.Imports.At = doc.Get("imports").Span()
	m.fill(m.Imports, doc.Get("imports"))
	for _, member := range doc.Get("scopes").Members() {
		if member.Kind() != jsondoc.Object {
			return nil, member.Span().Errorf("the scope %q must be an object, but it is %s", member.Key, member.Kind())
		}
		prefix, ok := fileurl.Join(baseURL, member.Key)
		if !ok {
			m.warn(member.Span(), "the scope %q is dropped: it is not a URL", member.Key)
			continue
		}
		if m.Scopes[prefix] != nil {
			m.warn(m.Scopes[prefix].At, "this scope is dropped: a later one has the same URL, %s", prefix)
		}
		m.Scopes[prefix] = &Scope{Prefix: prefix, Entries: map[string]*Entry{}, At: member.Span()}
		m.fill(m.Scopes[prefix], &member.Value)
	}
	for _, member := range doc.Get("integrity").Members() {
		if href, ok := AsURL(member.Key, baseURL); ok && member.Kind() == jsondoc.String {
			m.Integrity[href] = member.Str()
		} else {
			m.warn(member.Span(), "the integrity of %q is dropped: its key must be a URL, and its value a string", member.Key)
		}
	}
	return m, nil
}

var topLevelKeys = []string{"imports", "scopes", "integrity"}

func (m *Map) warnOfUnknownKeys(doc *jsondoc.Value) {
	for _, member := range doc.Members() {
		if !slices.Contains(topLevelKeys, member.Key) {
			m.warn(member.Span(), "%q is ignored: an import map has no such key%s", member.Key, source.DidYouMean(member.Key, topLevelKeys))
		}
	}
}

func (m *Map) fill(scope *Scope, table *jsondoc.Value) {
	members := table.Members()
	for i := range members {
		member := &members[i]
		if member.Key == "" {
			m.warn(member.Span(), "an entry with an empty key is dropped")
			continue
		}
		entry := &Entry{Key: member.Key, At: member.Span()}
		if href, ok := AsURL(member.Key, m.BaseURL); ok {
			entry.Key = href
		}
		entry.Address, entry.Blocked = address(member, m.BaseURL)
		if entry.Blocked != "" && member.Kind() != jsondoc.Null {
			m.warn(entry.At, "the address of %q is dropped, so the key blocks: %s", member.Key, entry.Blocked)
		}
		if earlier := scope.Entries[entry.Key]; earlier != nil {
			m.warn(earlier.At, "this entry is dropped: a later key means the same URL, %s", entry.Key)
		}
		scope.Entries[entry.Key] = entry
	}
}

func address(member *jsondoc.Member, baseURL string) (href, blocked string) {
	if member.Kind() != jsondoc.String {
		return "", "its address is " + member.Kind().String()
	}
	href, ok := AsURL(member.Str(), baseURL)
	switch {
	case !ok:
		return "", `its address must be a URL, or start with "/", "./" or "../"`
	case strings.HasSuffix(member.Key, "/") && !strings.HasSuffix(href, "/"):
		return "", "its key ends in a slash, so its address must too"
	}
	return href, ""
}

// merge adds a later map of the same page. The earlier rule for a key stays.
func (m *Map) merge(later *Map) {
	m.Warnings = append(m.Warnings, later.Warnings...)
	for _, scope := range later.All() {
		into := m.Scope(scope.Prefix)
		if into.At.IsZero() {
			into.At = scope.At
		}
		for _, entry := range scope.Sorted() {
			if earlier := into.Entries[entry.Key]; earlier != nil {
				m.warn(entry.At, "%q is dropped: the map on line %d already has it, and the earlier rule wins", entry.Key, earlier.At.Line())
			} else {
				into.Entries[entry.Key] = entry
			}
		}
	}
	for href, hash := range later.Integrity {
		if m.Integrity[href] == "" {
			m.Integrity[href] = hash
		}
	}
}
