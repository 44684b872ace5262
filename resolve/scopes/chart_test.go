package scopes

import (
	"fmt"
	"strings"
	"testing"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve"
	"github.com/mapview-app/mapview/resolve/trace"
)

func chartOf(t *testing.T, files map[string]string, specifier string) Chart {
	t.Helper()
	project, err := model.Open(tree.NewMemory("/app", files), "/app")
	if err != nil {
		t.Fatal(err)
	}
	resolver, _ := resolve.New(project)
	root, err := Of(t.Context(), project, false)
	if err != nil {
		t.Fatal(err)
	}
	answers, err := Ask(t.Context(), resolver, root, trace.Query{Specifier: specifier})
	if err != nil {
		t.Fatal(err)
	}
	return ByDependency(project, root, specifier, answers)
}

func legend(chart Chart) string {
	var keys []string
	for _, answer := range chart.Answers {
		keys = append(keys, fmt.Sprintf("%s %s: %d of %d", answer.Letter, answer.Text, len(answer.Strong), len(answer.Scopes)))
	}
	return strings.Join(keys, "; ")
}

// installing adds packages to a project's files. Each is a folder in node_modules, with the rest of its manifest.
func installing(files, packages map[string]string) map[string]string {
	for folder, fields := range packages {
		name := folder[strings.LastIndex("/node_modules/"+folder, "/node_modules/"):]
		files["node_modules/"+folder+"/package.json"] = fmt.Sprintf(`{"name": %q, %s}`, name, fields)
		files["node_modules/"+folder+"/index.js"] = ""
	}
	return files
}

const asksForX = `"version": "1.0.0", "dependencies": {"x": "2"}`

func TestAskersLieUnderWhatBringsThem(t *testing.T) {
	chart := chartOf(t, installing(map[string]string{"package.json": `{"name": "app",
		"dependencies": {"server": "1", "direct": "1", "@ui/a": "1", "@ui/b": "1"}, "devDependencies": {"lint": "1", "types": "1"}}`,
	}, map[string]string{
		"server": `"version": "1.0.0", "dependencies": {"shared": "1"}, "peerDependencies": {"types": "1"}`,
		"lint":   `"version": "1.0.0", "dependencies": {"shared": "1", "old": "1"}`,
		"old":    `"version": "1.0.0", "dependencies": {"x": "1"}`,
		"shared": asksForX, "direct": asksForX, "@ui/a": asksForX, "@ui/b": asksForX, "types": asksForX,
		"x": `"version": "2.0.0"`, "old/node_modules/x": `"version": "1.0.0"`,
	}), "x")
	for got, want := range map[string]string{
		chart.Title: "x: 2 copies, and 6 packages that ask for it",
		nested(chart.Top): "app(Through dependencies(@ui/*(@ui/a, @ui/b), direct, server(shared)), " +
			"Through devDependencies(lint(old), types))",
		nested(chart.Rest): "5 other scopes do not ask for x(Would get 2.0.0(app, lint, server, x), Would get 1.0.0(x))",
		legend(chart):      "A 2.0.0: 5 of 9; B 1.0.0: 1 of 2",
	} {
		if got != want {
			t.Errorf("got  %s\nwant %s", got, want)
		}
	}
}

func TestWhatOneWorkspaceBringsLiesUnderIt(t *testing.T) {
	chart := chartOf(t, installing(map[string]string{
		"package.json":          `{"name": "all", "workspaces": ["apps/*"]}`,
		"apps/web/package.json": `{"name": "web", "dependencies": {"x": "2", "own": "1", "common": "1"}}`,
		"apps/api/package.json": `{"name": "api", "dependencies": {"x": "2", "common": "1"}}`,
		"apps/e2e/package.json": `{"name": "e2e", "devDependencies": {"x": "2"}}`,
	}, map[string]string{"own": asksForX, "common": asksForX, "x": `"version": "2.0.0"`}), "x")
	if got := nested(chart.Top); got != "all(Through dependencies(apps/*(api, web(web, own)), common), Through devDependencies(e2e))" {
		t.Error(got)
	}
}

func TestWhereNobodyAsksTheChartIsOfTheWorkspaces(t *testing.T) {
	chart := chartOf(t, map[string]string{"package.json": `{"name": "app"}`}, "nothing")
	got := chart.Title + "; " + nested(chart.Top)
	if got != "nothing: no package asks for it; What the project's own files would get(app)" {
		t.Error(got)
	}
}

func TestALockfileAloneAnswers(t *testing.T) {
	files := map[string]string{"package.json": `{"name": "app", "dependencies": {"a": "1"}}`, "pnpm-lock.yaml": `lockfileVersion: '9.0'
importers:
  .:
    dependencies:
      a: {specifier: '1', version: 1.0.0}
packages:
  a@1.0.0: {resolution: {integrity: sha512-AAAA}}
  x@2.0.0: {resolution: {integrity: sha512-BBBB}}
snapshots:
  a@1.0.0:
    dependencies: {x: 2.0.0}
  x@2.0.0: {}
`}
	for specifier, want := range map[string]string{
		"x":      "A 2.0.0: 1 of 2; – no copy in the lockfile: 0 of 1",
		"x/deep": "A 2.0.0, if it has this subpath: 1 of 2; – no copy in the lockfile: 0 of 1",
	} {
		if chart := chartOf(t, files, specifier); legend(chart) != want || !strings.Contains(chart.Remark, "lockfile") {
			t.Errorf("%s: %s, with the remark %q", specifier, legend(chart), chart.Remark)
		}
	}
}
