package loader

import (
	"cmp"
	"fmt"
	"path"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/auto"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/internal/tools"
	"github.com/mapview-app/mapview/resolve/trace"
)

// entry is a program's first file, with the choice of its rules.
type entry struct {
	*module
	choice *auto.Choice
}

// entriesOf leaves out what is not there or has no imports, such as an image or a page without modules.
func (l *Loader) entriesOf(t *tools.Tool, q trace.Query) (entries []entry) {
	for _, b := range l.engine.EntriesOf(t, q) {
		m, err := l.host(b.Run).entryAt(b.Run)
		if err == nil && script.IsPage(m.path) {
			m, err = m.asPage()
		}
		if err == nil && (m.isPage || script.IsSource(m.path) || script.IsStyleSheet(m.path) || path.Ext(m.path) == "") {
			entries = append(entries, entry{m, b.Choice})
		}
	}
	return entries
}

func (w *walk) startAtAll(entries []entry) {
	for _, e := range entries {
		w.startAt(e.module, e.choice)
	}
}

func (l *Loader) entry(q trace.Query) (*module, *auto.Choice, error) {
	h, b, err := l.hostFor(q)
	if err != nil {
		return nil, nil, err
	}
	if h == nil {
		return nil, nil, fmt.Errorf("%s is a design that never ran, so nothing loads under it", b.Profile)
	}
	m, err := h.entryAt(b.Run)
	return m, b.Choice, err
}

func (h *host) entryAt(state *run.Run) (*module, error) {
	file, err := state.Files.Find(state.From)
	if err == nil && !file.IsFile() {
		err = &source.Error{Path: state.From, Cause: "no such file"}
	}
	if err != nil {
		return nil, err
	}
	return h.loader.module(h, file, file.Path(), h.entryFormat(file)), nil
}

// entryFormat is CommonJS for a file that Node could not import, since it runs such a file all the same.
func (h *host) entryFormat(file *tree.Node) trace.Format {
	if h.kind != nodeHost {
		return ""
	}
	return cmp.Or(h.formatOf(file, trace.Import), trace.CommonJS)
}

// referrer is the module that has a query's import. Its file need not exist. It is never expanded, and so not shared.
func (h *host) referrer(state *run.Run) *module {
	file := state.Files.At(state.From)
	if state.Dir == "" || !file.IsFile() {
		return &module{host: h, path: state.From, format: trace.Module}
	}
	return &module{host: h, file: file, path: file.Path(), format: cmp.Or(h.entryFormat(file), trace.Module), record: script.ModuleOf(file)}
}
