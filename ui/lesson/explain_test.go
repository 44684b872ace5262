package lesson

import (
	"strings"
	"testing"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

func TestAStyleSheetsStepsAreExplainedByItsOwnRules(t *testing.T) {
	files := map[string]string{"package.json": `{"scripts": {"build": "vite build"}}`, "a.scss": `@use "./b";`, "b.scss": ""}
	project, err := model.Open(tree.NewMemory("/app", files), "/app")
	if err != nil {
		t.Fatal(err)
	}
	resolver, err := resolve.New(project)
	if err != nil {
		t.Fatal(err)
	}
	traced := resolver.Trace(trace.Query{Specifier: "./b", From: "a.scss", Profile: profile.Auto})
	e := ExplainIn(traced, len(traced.Steps)-1)
	if e.Algorithm != "The search for a style sheet" || !strings.Contains(e.Words, "partial") {
		t.Errorf("%s: %s", e.Algorithm, e.Words)
	}
}
