package checkpage

import (
	"strings"
	"testing"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/ui/internal/state"
	"github.com/mapview-app/mapview/ui/internal/uitest"
)

func show(t *testing.T, files map[string]string) (*uitest.Loop, *View) {
	loop := uitest.New(t)
	s := loop.State()
	v := New(s)
	loop.Show(v.Content())
	loop.Open(s, uitest.Files(files))
	s.Go(state.Place{View: state.Check})
	v.Visit(s.Place)
	return loop, v
}

func TestAFilteredFindingOpensItsTrace(t *testing.T) {
	loop, v := show(t, map[string]string{"package.json": "{}", "a.mjs": "import './b'", "b.js": "require('gone')"})
	loop.Expect(v.Summary.String, "2 problems")
	v.Search.SetText("GONE")
	if text := v.Rows.String(); strings.Contains(text, "a.mjs") || !strings.Contains(text, "npm install gone") {
		t.Fatalf("the filter leaves:\n%s", text)
	}
	v.Rows.Click(1)
	if want := (state.Place{View: state.Trace, Specifier: "gone", From: "b.js", Written: script.Require, Line: 1}); v.state.Place != want {
		t.Errorf("opened %+v", v.state.Place)
	}
}

func TestAnotherProfileChecksAgain(t *testing.T) {
	loop, v := show(t, map[string]string{"package.json": "{}", "a.mjs": "import 'node:sqlite'; require('node:sqlite')"})
	loop.Expect(v.Summary.String, "No problems")
	v.setProfiles([]string{"node18"})
	loop.Expect(v.Rows.String, "node18")
}

func TestAWrongEntryIsShown(t *testing.T) {
	loop, v := show(t, map[string]string{"package.json": "{}", "mapview.toml": "[[expect]]\n"})
	loop.Until(v.Fault.Visible, v.Summary.String)
}

func TestCheckingWithLoadingShowsTheChain(t *testing.T) {
	loop, v := show(t, map[string]string{
		"package.json": `{"scripts": {"start": "node a.js"}, "dependencies": {"a": "1"}}`, "a.js": "require('a')",
		"node_modules/a/package.json": "{}", "node_modules/a/index.js": "require('peer')",
	})
	loop.Expect(v.Summary.String, "1 problem")
	v.profileItems()[0].Action()
	loop.Expect(v.Summary.String, "No problems")
	v.profileItems()[0].Action()
	loop.Expect(v.Summary.String, "1 problem")
	loop.Expect(v.Rows.String, "node_modules/a/index.js:1")
	v.Rows.Click(1)
	if place := v.state.Place; !place.Load || place.Specifier != "a" || place.From != "a.js" {
		t.Errorf("opened %+v", place)
	}
}

func TestAPackageThatAProgramLoadsTwiceIsANoteAndNoProblem(t *testing.T) {
	loop, v := show(t, map[string]string{
		"package.json":                               `{"scripts": {"start": "node a.js"}, "dependencies": {"a": "1", "b": "1"}}`,
		"a.js":                                       "require('a');\nrequire('b');",
		"node_modules/a/package.json":                `{"name": "a", "version": "1.0.0"}`,
		"node_modules/a/index.js":                    "",
		"node_modules/b/package.json":                `{"name": "b", "version": "1.0.0"}`,
		"node_modules/b/index.js":                    "require('a')",
		"node_modules/b/node_modules/a/package.json": `{"name": "a", "version": "2.0.0"}`,
		"node_modules/b/node_modules/a/index.js":     "",
	})
	loop.Expect(v.Summary.String, "✓ No problems")
	loop.Expect(loop.Text, "a is loaded as two copies  in start")
	loop.Expect(loop.Text, "→ node_modules/b/node_modules/a/index.js")
	v.Rows.Click(2)
	if place := v.state.Place; place.Specifier != "a" || place.From != "a.js" || v.state.Rules.Profile != "auto" {
		t.Errorf("opened %+v under %s", place, v.state.Rules.Profile)
	}
	v.Search.SetText("other")
	loop.Expect(v.Rows.String, "No finding matches")
}

func TestWhatIsNotBuiltIsNamedFromTheRoot(t *testing.T) {
	loop, v := show(t, map[string]string{"package.json": "{}", ".gitignore": "one\ntwo", "a.mjs": "import './one/a.js'; import './two/b.js'"})
	loop.Expect(v.Rows.String, "one and two are not built")
}

func TestAFindingInANestedProjectOpensThatProject(t *testing.T) {
	loop, v := show(t, map[string]string{
		"package.json": "{}", "web/package.json": "{}", "web/package-lock.json": `{"lockfileVersion": 3, "packages": {"": {}}}`,
		"web/a.mjs": "import './gone.js'",
	})
	loop.Expect(v.Rows.String, "web/a.mjs:1")
	v.opener(&v.report.Findings[0])()
	loop.Expect(func() string { return v.state.Project.Name + " " + v.state.Place.From + " " + v.state.Place.Specifier }, "web a.mjs ./gone.js")
}
