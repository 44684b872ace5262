package graphview

import (
	"testing"

	"fyne.io/fyne/v2/test"

	"github.com/mapview-app/mapview/resolve/trace"
	"github.com/mapview-app/mapview/ui/internal/state"
	"github.com/mapview-app/mapview/ui/internal/uitest"
)

func open(t *testing.T, origin state.Origin) (*uitest.Loop, *View) {
	loop := uitest.New(t)
	s := loop.State()
	s.KeepChecked()
	v := New(s)
	loop.Show(v.Content())
	loop.Open(s, origin)
	return loop, v
}

func TestScopeRowOpensItsTrace(t *testing.T) {
	for _, c := range []struct{ pkg, filter, row, specifier, from string }{
		{".", "dom/server", "server.node.mjs", "lumen-dom/server", ""},
		{"node_modules/portside", "tiny-id", "shadows", "tiny-id", "node_modules/portside/"},
		{".", "ui/*", "src/components/*.js", "@shop/ui/cart", ""},
	} {
		loop, v := open(t, state.Demo())
		v.Visit(state.Place{View: state.Graph, Package: c.pkg})
		loop.Expect(v.panel.list.String, c.row)
		test.Type(v.panel.filter, c.filter)
		v.panel.list.Click(1)
		want := state.Place{View: state.Trace, Specifier: c.specifier, From: c.from, Mode: trace.Import}
		loop.Until(func() bool { return v.state.Place == want }, func() string { return v.state.Place.Specifier })
	}
}

func TestReloadKeepsTheSelection(t *testing.T) {
	loop, v := open(t, state.Demo())
	v.Visit(state.Place{View: state.Graph, Package: "packages/ui"})
	loop.Open(v.state, state.Demo())
	if want := v.state.Project.Graph.ByID("packages/ui"); v.canvas.Selected() != want || v.panel.shown != want {
		t.Errorf("selected %v, described %v", v.canvas.Selected(), v.panel.shown)
	}
}
