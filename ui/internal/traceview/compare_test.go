package traceview

import (
	"testing"

	"fyne.io/fyne/v2/test"

	"github.com/mapview-app/mapview/ui/internal/state"
	"github.com/mapview-app/mapview/ui/internal/uitest"
)

func TestBandLeadsToThePanelAndOnToAProfile(t *testing.T) {
	loop, v := open(t)
	v.state.SetRules(state.Rules{Profile: "node26"})
	v.state.Go(state.Place{View: state.Trace, Specifier: "paint/brush", From: "src/main.js"})
	loop.Expect(v.trace.Also.String, "differs in: require mode, ")
	v.trace.Also.Click(rowWith(t, v.trace.Also, "differs in"))

	p := v.panel
	loop.Expect(p.list.String, "A esm.mjs  in  paint@1.0.0")
	loop.Expect(p.list.String, `node26 reads "exports" and "imports"; ts-node10 does not`)
	p.list.Click(rowWith(t, p.list, "webpack both modes"))
	loop.Expect(p.pair.New.Answer.String, "webpack under import\nweb.js")
	loop.Expect(p.pair.Old.Answer.String, "node26 under import\nesm.mjs")
	p.list.Click(0)
	loop.Expect(p.single.Answer.String, "esm.mjs")

	p.list.Click(rowWith(t, p.list, "webpack both modes"))
	test.Tap(p.adopt)
	loop.Expect(v.trace.Answer.String, "Resolves web.js")
	if p.Visible() || v.state.Rules.Profile != "webpack" {
		t.Errorf("under %+v, the panel shows: %v", v.state.Rules, p.Visible())
	}
	v.state.Back()
	loop.Until(p.Visible, v.trace.Also.String)
	loop.Expect(p.list.String, "A esm.mjs")
}

func TestBandSaysThatAllAgree(t *testing.T) {
	loop, v := open(t)
	v.state.Go(state.Place{View: state.Trace, Specifier: "./main.js", From: "src/legacy.cjs"})
	loop.Expect(v.trace.Also.String, "all profiles agree")
}

func TestMisleadingTypesAndApproximateProfilesArePointedOut(t *testing.T) {
	loop, v := open(t)
	loop.Open(v.state, uitest.Files(map[string]string{
		"package.json":                  `{"type": "module", "dependencies": {"ink": "1"}}`,
		"node_modules/ink/package.json": `{"name": "ink", "exports": {"types": "./index.d.ts", "default": "./index.mjs"}}`,
		"node_modules/ink/index.d.ts":   "",
		"node_modules/ink/index.mjs":    "",
	}))
	v.state.Go(state.Place{View: state.Trace, Specifier: "ink", Profile: "workerd", Compare: true})
	loop.Expect(v.panel.list.String, "! Under import, the types in node_modules/ink/index.d.ts describe")
	loop.Expect(v.panel.list.String, "workerd  approximate")
	loop.Expect(v.trace.Answer.String, "workerd is approximate")
	loop.Expect(v.trace.Also.String, "its types describe another module format")
}
