package browsermap

import (
	"cmp"
	"context"
	"net/url"
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/importmap"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/engine"
	"github.com/mapview-app/mapview/resolve/internal/loader"
	"github.com/mapview-app/mapview/resolve/trace"
)

// use is one import that the map must answer. All of it is in addresses.
type use struct {
	key, address string
	// from is the importing file, and scope the folder of its package.
	from, scope string
}

// GenerateFor makes the map that has only what some files or pages reach.
func GenerateFor(ctx context.Context, r *engine.Resolver, q trace.Query, files []string) (*Generated, error) {
	base, err := servedRoot(q.BaseURL)
	if err != nil {
		return nil, err
	}
	b := mapBuilder{Generated: &Generated{Map: importmap.New(base), Query: inBrowser(q)}, root: r.Project().Root}
	var entries []loader.Entry
	for _, file := range files {
		found, err := b.entriesIn(r.Project().Files, file)
		if err != nil {
			return nil, err
		}
		entries = append(entries, found...)
	}
	reached, load, err := loader.Reach(ctx, r, b.Query, entries)
	if err != nil {
		return nil, err
	}
	b.Load = load
	for _, entry := range entries {
		if entry.Inline == nil {
			b.noteSource(entry.Path)
		}
	}
	var uses []use
	for _, found := range reached {
		b.noteSource(found.Path)
		u := use{key: b.keyOf(found), address: b.address(fileOf(found.Result)), from: b.address(found.From), scope: b.BaseURL}
		if dir := r.Packages().DirOf(found.From); dir != nil {
			u.scope = cmp.Or(b.address(dir.Path()+"/"), b.BaseURL)
		}
		if u.address != "" && u.key != "" && u.from != "" {
			uses = append(uses, u)
		}
	}
	slices.Sort(b.Sources)
	b.Sources = slices.Compact(b.Sources)
	b.fillFor(uses)
	return b.Generated, nil
}

func (b *mapBuilder) noteSource(file string) {
	if file != "" && !slices.Contains([]string{".js", ".mjs", ".cjs", ".json"}, path.Ext(file)) {
		b.Sources = append(b.Sources, file)
	}
}

// entriesIn gives a page's module scripts, or else the file itself.
func (b *mapBuilder) entriesIn(files *tree.Index, file string) (entries []loader.Entry, err error) {
	if !script.IsPage(file) {
		return []loader.Entry{{Path: file}}, nil
	}
	page, err := files.Text(file, script.MaxSize)
	if err != nil {
		return nil, err
	}
	sources, inline := script.PageModules(page)
	if len(sources)+len(inline) == 0 {
		return nil, &source.Error{Path: file, Cause: `the page has no <script type="module">`}
	}
	for _, m := range inline {
		entries = append(entries, loader.Entry{Path: file, Inline: m})
	}
	for _, src := range sources {
		if script := b.fileAt(src, file); script != "" {
			entries = append(entries, loader.Entry{Path: script})
		}
	}
	return entries, nil
}

// fileAt is the file that is served at an address in another file. It is empty for one on another server.
func (b *mapBuilder) fileAt(address, from string) string {
	if rest, ok := strings.CutPrefix(address, b.BaseURL); ok && !strings.HasPrefix(rest, "/") {
		address = "/" + rest
	}
	switch u, err := url.Parse(address); {
	case err != nil || u.Host != "" || u.Scheme != "":
		return ""
	case strings.HasPrefix(u.Path, "/"):
		return path.Join(b.root, u.Path)
	default:
		return path.Join(tree.Parent(from), u.Path)
	}
}

// keyOf is empty for a path that leads to its file without a map.
func (b *mapBuilder) keyOf(found loader.Reached) string {
	specifier := found.Specifier
	if !strings.HasPrefix(specifier, "/") && !strings.HasPrefix(specifier, "./") && !strings.HasPrefix(specifier, "../") && specifier != "." && specifier != ".." {
		return specifier
	}
	// A key with a slash at its end would be a prefix, and "." is no URL to a browser.
	if file := b.fileAt(specifier, found.From); file != found.Path && !strings.HasSuffix(specifier, "/") && !strings.HasSuffix(specifier, ".") {
		return b.address(file)
	}
	return ""
}

// fillFor puts each key's first answer at the top level, the project's own before a package's. A scope has only what differs:
// a package's, or else a single file's.
func (b *mapBuilder) fillFor(uses []use) {
	slices.SortFunc(uses, func(a, b use) int {
		return cmp.Or(strings.Compare(a.scope, b.scope), strings.Compare(a.from, b.from), strings.Compare(a.key, b.key))
	})
	for _, scopeOf := range []func(use) string{
		func(use) string { return "" },
		func(u use) string { return u.scope },
		func(u use) string { return u.from },
	} {
		for _, u := range uses {
			// A package's "#" imports are its own.
			isPrivate := strings.HasPrefix(u.key, "#") && u.scope != b.BaseURL
			if prefix := scopeOf(u); b.answer(u) != u.address && (prefix != "" || !isPrivate) && b.Scope(prefix).Entries[u.key] == nil {
				b.Scope(prefix).Entries[u.key] = &importmap.Entry{Key: u.key, Address: u.address}
			}
		}
	}
}

func (b *mapBuilder) answer(u use) string {
	for _, scope := range b.Covering(u.from) {
		if entry := scope.Entries[u.key]; entry != nil {
			return entry.Address
		}
	}
	return ""
}
