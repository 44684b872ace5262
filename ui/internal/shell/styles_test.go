package shell

import (
	"slices"
	"testing"

	"github.com/mapview-app/mapview/ui/internal/state"
	"github.com/mapview-app/mapview/ui/internal/uitest"
)

func TestStyleSheetsAndConfigurationsShowWhatTheyName(t *testing.T) {
	w := openSite(t, state.Place{View: state.Overview})
	w.Open(w.state, uitest.Files(map[string]string{
		"package.json":                     `{"name": "look", "scripts": {"build": "vite build", "tidy": "prettier ."}, "devDependencies": {"prettier": "3"}}`,
		".prettierrc":                      "plugins:\n  - sorter\n",
		"index.html":                       `<link rel="stylesheet" href="/src/look.scss">`,
		"src/look.scss":                    "@use \"hues\";\n@use \"./huse\";\n",
		"src/_hues.scss":                   "",
		"node_modules/sorter/package.json": `{"name": "sorter", "version": "1.0.0"}`,
		"node_modules/sorter/index.js":     "",
	}))
	w.state.Go(state.Place{View: state.Overview})
	w.Expect(w.Text, "Tooling 1 program")
	w.follow(t, ".prettierrc")
	w.Expect(w.Text, "→ sorter@1.0.0")

	w.state.Go(state.Place{View: state.Trace, From: "src/look.scss"})
	w.Expect(w.Text, "→ src/_hues.scss")
	w.state.Go(state.Place{View: state.Trace, From: "src/look.scss", Specifier: "./huse"})
	w.Expect(w.Text, `Write "./hues"`)
	if referrers := w.state.Referrers(); !slices.Contains(referrers, "src/_hues.scss") || !slices.Contains(referrers, ".prettierrc") {
		t.Errorf("the files on offer are %v", referrers)
	}
}
