package lesson

import (
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve"
	"github.com/mapview-app/mapview/resolve/trace"
)

func resolverAt(t *testing.T, files tree.Tree, root string, options model.Options) *resolve.Resolver {
	t.Helper()
	project, err := options.Open(files, root)
	if err != nil {
		t.Fatal(err)
	}
	resolver, err := resolve.New(project)
	if err != nil {
		t.Fatal(err)
	}
	return resolver
}

func TestEveryPageCanBeSavedFromElsewhere(t *testing.T) {
	const root = "/home/someone/work"
	for _, l := range BuiltIn() {
		resolver := resolverAt(t, tree.NewMemory(root, l.Files), root, model.Options{})
		for i, page := range l.Pages {
			if page.Specifier == "" {
				continue
			}
			if saved, err := FromTrace(resolver, resolver.Trace(page.Query())); err != nil || strings.Contains(string(saved), "someone") {
				t.Errorf("%s, page %d: %v\n%s", l.ID, i+1, err, saved)
			}
		}
	}
}

func TestTheDemoCanBeSavedUnderEveryProfile(t *testing.T) {
	now, _ := model.Demo()
	for _, locked := range []bool{false, true} {
		resolver := resolverAt(t, now.Tree, now.Path, model.Options{Locked: locked})
		for _, profile := range resolver.Profiles() {
			for _, specifier := range []string{"lumen-dom/server", "#settings", "./settings", "coinage/gone", "fs"} {
				traced := resolver.Trace(trace.Query{Specifier: specifier, From: "src/render.js", Profile: profile})
				if _, err := FromTrace(resolver, traced); (err != nil) != traced.Failure.IsOpen() {
					t.Errorf("%s under %s, locked %t: %v", specifier, profile, locked, err)
				}
			}
		}
	}
}

func TestASavedLessonHoldsOnlyWhatMatters(t *testing.T) {
	resolver := resolverAt(t, tree.NewMemory("/", map[string]string{
		"home/someone/app/package.json":                       `{"scripts": {"a": "secret"}, "dependencies": {"p": "1", "secret": "1"}}`,
		"home/someone/app/main.mjs":                           `import "p"; secret()`,
		"home/someone/app/other.js":                           "secret",
		"home/someone/app/node_modules/p -> /opt/someone/lib": "",
		"opt/someone/lib/package.json":                        `{"name": "p", "author": "secret", "main": "a.js"}`,
		"opt/someone/lib/a.js":                                "export const secret = 1",
	}), "/home/someone/app", model.Options{})
	saved, err := FromTrace(resolver, resolver.Trace(trace.Query{Specifier: "p", From: "main.mjs"}))
	if err != nil || strings.Contains(string(saved), "secret") || strings.Contains(string(saved), "someone") {
		t.Fatalf("%v\n%s", err, saved)
	}
	l := parsed(t, string(saved))
	want := []string{"outside-1/a.js", "outside-1/package.json", "project/main.mjs", "project/node_modules/p -> ../../outside-1", "project/package.json"}
	if got := slices.Sorted(maps.Keys(l.Files)); !slices.Equal(got, want) || l.Run(l.Files, 0).Trace.Format != trace.Module {
		t.Errorf("got\n%s", saved)
	}
}

func TestASavedLessonHoldsNoSecret(t *testing.T) {
	r := resolverAt(t, tree.NewMemory("/app", map[string]string{
		"package.json": "{}", ".env": "TOKEN=INVENTED", "lib/package.json -> ../.env": "", "lib/a.js": "",
	}), "/app", model.Options{})
	written, err := FromTrace(r, r.Trace(trace.Query{Specifier: "./lib"}))
	if err != nil || strings.Contains(string(written), "INVENTED") {
		t.Errorf("got %v and\n%s", err, written)
	}
}
