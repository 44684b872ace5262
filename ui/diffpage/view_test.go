package diffpage

import (
	"slices"
	"strings"
	"testing"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/ui/internal/uitest"
	"github.com/mapview-app/mapview/ui/look"
	"github.com/mapview-app/mapview/ui/state"
)

func start(t *testing.T) (*uitest.Loop, *View) {
	loop := uitest.New(t)
	v := New(loop.State())
	loop.Show(v.Content())
	return loop, v
}

func compareLockfiles(v *View, before, after string) {
	files := uitest.Files(map[string]string{"a/package-lock.json": before, "b/package-lock.json": after}).Tree
	v.before.choose(model.Folder{Tree: files, Path: "/app/a/package-lock.json"})
	v.after.choose(model.Folder{Tree: files, Path: "/app/b"})
}

func lockfile(version string) string {
	return `{"lockfileVersion": 3, "packages": {"": {"dependencies": {"paint": "*"}}, "node_modules/paint": {"version": "` + version + `"}}}`
}

func TestDemoComesWithBothVersions(t *testing.T) {
	loop, v := start(t)
	loop.Open(v.state, state.Demo())
	v.Visit(state.Place{View: state.Diff})
	packages := v.result.packages
	loop.Expect(packages.String, "+ cent-math")
	loop.Expect(packages.String, "− pad-digits")

	rows := strings.Split(packages.String(), "\n")
	packages.Click(slices.IndexFunc(rows, func(row string) bool { return strings.HasPrefix(row, "↑ lumen-dom") }))
	if table := v.result.table.String(); !strings.Contains(table, "server.node.mjs") || strings.Contains(table, "coinage") {
		t.Fatalf("filtered to:\n%s", table)
	}
	if v.result.table.Click(1); v.state.Place.Specifier != "lumen-dom" {
		t.Errorf("the first row led to %+v", v.state.Place)
	}
}

func TestChangeInsideALineIsMarkedAndGapsAreNamed(t *testing.T) {
	loop, v := start(t)
	compareLockfiles(v, lockfile("1.10.0"), lockfile("1.20.0"))
	loop.Expect(v.result.verdict.String, "could not be examined")
	loop.Expect(v.result.packages.String, "? paint@1.20.0")
	var marked []string
	for _, cell := range v.result.table.Row(1).Cells {
		for _, span := range cell.Spans {
			if span.Fill == look.BadMark || span.Fill == look.GoodMark {
				marked = append(marked, span.Text)
			}
		}
	}
	if !slices.Equal(marked, []string{"10", "20"}) {
		t.Errorf("marked %q in %s", marked, v.result.table.Row(1))
	}
}

func TestMalformedSideShowsItsLine(t *testing.T) {
	loop, v := start(t)
	compareLockfiles(v, lockfile("1.0.0"), "{\n<<<<<<< HEAD\n}")
	loop.Expect(v.fault.Message.String, "b/package-lock.json:2:1  a merge conflict marker")
	compareLockfiles(v, lockfile("1.0.0"), lockfile("1.0.0"))
	loop.Expect(v.result.verdict.String, "No package changes")
}
