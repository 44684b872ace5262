package traceview

import (
	"testing"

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
	loop.Expect(v.trace.Answer.String, "loads 2 modules")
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
