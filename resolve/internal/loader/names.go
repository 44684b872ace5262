package loader

import (
	"cmp"
	_ "embed" // for the names of the built-in modules
	"path"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/modules"
	"github.com/mapview-app/mapview/resolve/trace"
)

// table is the names that one module has of its own.
type table struct {
	// own has a local name's module, or the edge and name that a re-export stands for.
	own map[string]export
	// stars are the edges of "export *".
	stars []*edge
	// isOpen reports that the module may have any name, as CommonJS does in a bundler.
	isOpen bool
}

type export struct {
	// via is nil for a local name.
	via  *edge
	name string
}

var open = &table{isOpen: true}

// tableOf needs no lock of the linker's.
func (k *linker) tableOf(m *module) *table {
	if m == nil {
		return open
	}
	return k.tables.Get(m, func() *table {
		m.expand()
		isNode := m.host.kind == nodeHost
		switch {
		case k.readsSources && m.hasOnlyModuleExports():
			return m.moduleTable()
		case k.readsSources:
			return open
		case m.format == trace.Builtin && isNode:
			return builtinTable(strings.TrimPrefix(m.path, "node:"), m.host.line())
		case m.format == trace.JSON, m.host.kind == browserHost && path.Ext(m.path) == ".json":
			return localTable("default")
		// Node takes the names of a CommonJS file from its text, before it compiles that.
		case isNode && m.isCommonJS() && !m.host.compiles(m) && (m.refusal == nil || !m.refusal.isUnread):
			return m.commonJSTable()
		case !m.isParsed() || isNode && m.isCommonJS():
			return open
		case !m.host.linksStrictly() && (!m.isScript() || m.record.Syntax == "" || len(m.record.CommonJSGlobals) > 0 && !m.isTypeScript()):
			return open
		}
		return m.moduleTable()
	})
}

func localTable(names ...string) *table {
	t := &table{own: make(map[string]export, len(names))}
	for _, name := range names {
		t.own[name] = export{name: name}
	}
	return t
}

func (m *module) moduleTable() *table {
	t := &table{own: make(map[string]export, len(m.record.Exports))}
	// Where the types are compiled away, an import of one goes with them.
	countsTypes := !m.host.keepsUnused(m)
	imported := map[string]export{}
	for _, e := range m.edges {
		for _, b := range e.request.Names {
			switch {
			case b.TypeOnly:
			case e.request.ReExports && b.As == "":
				t.stars = append(t.stars, e)
			case b.Name == "*" && e.request.ReExports:
				t.own[b.As] = export{name: "* " + b.As}
			case e.request.ReExports:
				t.own[b.As] = export{e, b.Name}
			case b.Name != "*":
				imported[b.As] = export{e, b.Name}
			}
		}
	}
	for _, b := range m.record.Exports {
		if !b.TypeOnly || countsTypes {
			t.own[b.As] = cmp.Or(imported[b.Name], export{name: b.Name})
		}
	}
	for r := range modules.RequestsOf(m.record) {
		for _, b := range r.Names {
			if countsTypes && r.ReExports && b.TypeOnly {
				t.own[b.As], t.isOpen = export{name: b.Name}, t.isOpen || b.As == ""
			}
		}
	}
	return t
}

// commonJSTable is cjsPreparseModuleExports in https://github.com/nodejs/node/blob/main/lib/internal/modules/esm/translators.js.
func (m *module) commonJSTable() *table {
	h := m.host
	names := []string{"default"}
	if h.line() >= 24 {
		names = append(names, "module.exports")
	}
	isOpen := false
	seen := map[*tree.Node]bool{m.file: true}
	for queue := []*tree.Node{m.file}; len(queue) > 0; queue = queue[1:] {
		own, reExports := script.CommonJSExports(queue[0], h.line())
		names = append(names, own...)
		for _, specifier := range reExports {
			found := h.rules.Ask(specifier, queue[0].Path(), trace.Require)
			// What is missing here may be a generator's, and the require fails in its own right.
			isOpen = isOpen || found.Failure != nil
			if file := h.state.Files.At(found.Path); found.Path != "" && file.IsFile() && !isKnownData(found.Path) && !seen[file] {
				seen[file], queue = true, append(queue, file)
			}
		}
	}
	t := localTable(names...)
	t.isOpen = isOpen
	return t
}

//go:embed builtins.txt
var builtinNames string

var builtinLines = sync.OnceValue(func() map[string]string {
	lines := map[string]string{}
	for line := range strings.Lines(builtinNames) {
		id, names, _ := strings.Cut(line, " ")
		lines[id] = names
	}
	return lines
})

func builtinTable(id string, line int) *table {
	var names []string
	for word := range strings.FieldsSeq(builtinLines()[id]) {
		if name, lines, isPartial := strings.Cut(word, "@"); !isPartial || slices.Contains(strings.Split(lines, ","), strconv.Itoa(line)) {
			names = append(names, name)
		}
	}
	t := localTable(names...)
	// These two differ by system, and by how the process was started.
	t.isOpen = names == nil || id == "constants" || id == "process"
	return t
}
