package loader

import (
	"path"
	"strings"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
)

// asPage is a module that imports a page's scripts.
func (m *module) asPage() (*module, error) {
	text, err := m.file.Text(script.MaxSize)
	if err != nil {
		return nil, err
	}
	page := &module{host: m.host, file: m.file, path: m.path, isPage: true, record: script.ParsePage(text), bytes: len(text.Text)}
	if page.record.Err != nil {
		page.refusal = page.unread(page.record.Err)
	}
	if sources, inline := script.PageModules(text); len(sources)+len(inline) == 0 {
		return nil, &source.Error{Path: m.path, Cause: `the page has no <script type="module">`}
	}
	return page, nil
}

// findFromPageRoot is for an address such as "/src/main.js" that the tool's configuration does not place.
// The page's root is then the nearest folder above it that has the file.
func (h *host) findFromPageRoot(e *edge) {
	specifier := e.request.Specifier
	if !e.from.isPage || !strings.HasPrefix(specifier, "/") || h.state.Files.At(e.result.Path).IsFile() || e.result.Failure.IsOpen() {
		return
	}
	for dir := range tree.Upward(tree.Parent(e.from.path)) {
		if file := path.Join(dir, specifier); tree.Within(h.state.Root, dir) && h.state.Files.At(file).IsFile() {
			e.result = h.rules.Ask("./"+tree.Rel(tree.Parent(e.from.path), file), e.from.path, e.mode)
			return
		}
	}
}
