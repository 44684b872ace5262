package loader

import (
	"slices"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/resolve/internal/rehearsal"
	"github.com/mapview-app/mapview/resolve/trace"
)

// hasOnlyModuleExports is true of a script with an ES module's syntax that cannot export in CommonJS's way too.
func (m *module) hasOnlyModuleExports() bool {
	return m.isParsed() && m.isScript() && m.record.Syntax != "" && (m.host.kind == nodeHost && !m.isCommonJS() || !m.record.HidesExports())
}

func (m *module) code() *rehearsal.Code {
	if !m.isParsed() || !m.isScript() || m.isPage {
		return nil
	}
	return m.host.loader.codes.Get(m.record, func() *rehearsal.Code { return rehearsal.Parse(m.record) })
}

func (m *module) runsAs() rehearsal.Format {
	switch {
	case m.record.Syntax == "" && (m.host.kind != nodeHost || m.isCommonJS()):
		return rehearsal.CommonJS
	case m.isCommonJS(), m.host.state.Setup.ModeOf(m.path, script.Static) == trace.Require:
		return rehearsal.Compiled
	case m.host.linksStrictly():
		return rehearsal.Native
	}
	return rehearsal.Bundled
}

// cast is the modules that take part in some rehearsals.
type cast struct {
	parts   map[*module]*rehearsal.Module
	modules map[*rehearsal.Module]*module
	edges   map[*rehearsal.Import]*edge
}

// newCast takes what each import of another module gives. gives may be nil, and may return nil.
func (w *walk) newCast(members, bystanders []*module, gives func(*edge) func(name string) *rehearsal.Shape) *cast {
	c := &cast{map[*module]*rehearsal.Module{}, map[*rehearsal.Module]*module{}, map[*rehearsal.Import]*edge{}}
	byPath := map[string]*rehearsal.Module{}
	all := slices.Concat(members, bystanders)
	for i, m := range all {
		part := &rehearsal.Module{Format: m.runsAs(), Environment: m.host.environmentOf(m)}
		if i >= len(members) {
			part.Code, part.Bystander = rehearsal.Unread(m.record), m.code
		} else if part.Code = m.code(); part.Code == nil {
			part.Code, part.Format = rehearsal.Unread(m.record), rehearsal.Bundled
		}
		part.Declarer = func(name string) (*rehearsal.Module, string) {
			if b := w.loader.sourceLinker.resolve(m, name); b.state == found {
				return c.parts[b.module], b.name
			}
			return nil, ""
		}
		c.parts[m], c.modules[part], byPath[m.path] = part, m, part
	}
	for _, m := range all {
		part := c.parts[m]
		for _, e := range m.edges {
			if e.request.Kind != script.Static && e.request.Kind != script.Require || e.request.Locates || w.passesOver(e) {
				continue
			}
			in := &rehearsal.Import{Request: e.request.Request, From: part, To: c.parts[e.to]}
			if e.to == nil && e.request.Kind == script.Require {
				// One that may not run has not been entered.
				in.To = byPath[e.result.Path]
			}
			if in.To == nil && gives != nil {
				in.Gives = gives(e)
			}
			part.Imports, c.edges[in] = append(part.Imports, in), e
		}
	}
	return c
}
