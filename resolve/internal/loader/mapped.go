package loader

import (
	"github.com/mapview-app/mapview/resolve/internal/browserobject"
	"github.com/mapview-app/mapview/resolve/internal/setup"
)

// asMapped is an entry as a generated import map serves it, which follows each package's "browser" object.
func (l *Loader) asMapped(m *module) *module {
	h := m.host.with(l.nodes.Get(m.host, func() *setup.Setup { return browserobject.Setup(l.engine.Project(), m.host.state.Rules) }))
	if m.file == nil {
		return &module{host: h, path: m.path, record: m.record, refusal: m.refusal}
	}
	return l.module(h, m.file, m.path, m.format)
}
