package traceview

import (
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"github.com/mapview-app/mapview/ui/internal/state"
	"github.com/mapview-app/mapview/ui/internal/uitest"
)

func TestAFailingLoadLeadsToItsChainAndOnToAHopsTrace(t *testing.T) {
	loop, v := open(t)
	loop.Open(v.state, uitest.Files(map[string]string{
		"package.json":                `{"name": "other"}`,
		"main.cjs":                    "require('a');",
		"node_modules/a/package.json": `{"name": "a", "version": "1.0.0"}`,
		"node_modules/a/index.js":     "\nrequire('./b.mjs');",
		"node_modules/a/b.mjs":        "",
	}))
	v.state.Go(state.Place{View: state.Trace, Specifier: "a", From: "main.cjs", Profile: "node24"})
	loop.Expect(v.trace.Also.String, "loads 2 modules")
	v.state.SetRules(state.Rules{Profile: "node18"})
	loop.Expect(v.trace.Answer.String, "but does not load")

	v.trace.Answer.Click(rowWith(t, v.trace.Answer, "ERR_REQUIRE_ESM"))
	loop.Expect(v.loads.Source.Title.String, "node_modules/a/index.js line 2")
	v.loads.List.Click(rowWith(t, v.loads.List, "main.cjs:1"))
	loop.Expect(v.loads.Source.Title.String, "main.cjs line 1")
	v.loads.List.Click(rowWith(t, v.loads.List, `require("./b.mjs")`))
	test.Tap(v.loads.TraceHop)
	loop.Expect(v.trace.Answer.String, "Resolves b.mjs")
	if v.loads.Visible() || v.from.Text != "node_modules/a/index.js" {
		t.Errorf("from %s, the panel shows: %v", v.from.Text, v.loads.Visible())
	}

	v.setComparing(true)
	loop.Expect(v.panel.list.String, "Does not load (ERR_REQUIRE_ESM) under require: node18")
}

func TestALoadUnderAGuessOnlyProbablyFails(t *testing.T) {
	loop, v := open(t)
	v.state.Go(state.Place{View: state.Trace, Specifier: "./main.js", From: "src/other.js"})
	loop.Expect(v.trace.Answer.String, "a guess  ·  but probably does not load")
	v.setShowingLoad(true)
	loop.Expect(v.loads.List.String, "Likely failures")
	loop.Expect(v.loads.Title.String, "Load  ·  probably does not load: ")
}

func TestAPastedErrorOpensItsImport(t *testing.T) {
	loop, v := open(t)
	clipboard := test.NewClipboard()
	clipboard.SetContent("Error [ERR_MODULE_NOT_FOUND]: Cannot find module '/ci/app/src/gone.js' imported from /ci/app/src/main.js\n\nNode.js v20.20.2\n" +
		"Error: Cannot find module 'absent'\nRequire stack:\n- /ci/app/src/legacy.cjs\n")
	v.specifier.TypedShortcut(&fyne.ShortcutPaste{Clipboard: clipboard})
	loop.Expect(v.trace.Answer.String, "Node.js 20.20.2. It fails here too")
	if v.specifier.Text != "./gone.js" || v.from.Text != "src/main.js" || v.state.Rules.Profile != "node20" {
		t.Errorf("%s from %s under %s", v.specifier.Text, v.from.Text, v.state.Rules.Profile)
	}
	v.trace.Answer.Click(rowWith(t, v.trace.Answer, "1 more import"))
	loop.Expect(v.trace.Answer.String, "absent is neither declared nor installed")
}
