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

func nested(s *Scope) string {
	var inner []string
	for _, one := range s.Inner {
		inner = append(inner, nested(one))
	}
	if inner == nil {
		return s.Name
	}
	return s.Name + "(" + strings.Join(inner, ", ") + ")"
}

func TestWhoGetsWhichCopy(t *testing.T) {
	const store = "node_modules/.pnpm/"
	for name, c := range map[string]struct {
		files                            map[string]string
		open, specifier, scopes, answers string
	}{
		"node_modules": {
			files: map[string]string{
				"package.json":                               `{"name": "app", "dependencies": {"a": "1", "x": "2"}}`,
				"node_modules/a/package.json":                `{"name": "a", "version": "1.0.0", "dependencies": {"x": "1"}}`,
				"node_modules/a/node_modules/x/package.json": `{"name": "x", "version": "1.0.0"}`, "node_modules/a/node_modules/x/deep.js": "",
				"node_modules/x/package.json": `{"name": "x", "version": "2.0.0", "exports": "./index.js"}`,
			},
			specifier: "x/deep.js", scopes: "app(node_modules(a(x), x))", answers: "A x@1.0.0: a x; × fails in x@2.0.0: app x",
		},
		"pnpm's store": {
			files: map[string]string{
				"package.json": `{"name": "app", "dependencies": {"a": "1"}}`,
				"node_modules/a -> .pnpm/a@1.0.0/node_modules/a":                 "",
				store + "a@1.0.0/node_modules/a/package.json":                    `{"name": "a", "version": "1.0.0", "dependencies": {"x": "1"}}`,
				store + "a@1.0.0/node_modules/x -> ../../x@1.0.0/node_modules/x": "",
				store + "x@1.0.0/node_modules/x/package.json":                    `{"name": "x", "version": "1.0.0"}`, store + "x@1.0.0/node_modules/x/index.js": "",
			},
			specifier: "x", scopes: "app(pnpm's store(a, x))", answers: "A x@1.0.0: a x; – not visible: app",
		},
		"an import map": {
			files: map[string]string{"importmap.json": `{"scopes": {
				"https://example.com/old/": {"x": "https://example.com/x1.js"}, "https://example.com/old/new/": {"x": "https://example.com/x2.js"}}}`},
			open: "/importmap.json", specifier: "x", scopes: "importmap.json(https://example.com/old/(https://example.com/old/new/))",
			answers: "A https://example.com/x1.js: https://example.com/old/; B https://example.com/x2.js: https://example.com/old/new/; – not visible: importmap.json",
		},
	} {
		project, err := model.Open(tree.NewMemory("/app", c.files), "/app"+c.open)
		if err != nil {
			t.Fatal(err)
		}
		resolver, _ := resolve.New(project)
		root, err := Of(t.Context(), project, false)
		if err != nil {
			t.Fatal(err)
		}
		answers, err := Ask(t.Context(), resolver, root, trace.Query{Specifier: c.specifier})
		var got []string
		for _, answer := range answers {
			text := fmt.Sprintf("%s %s:", answer.Letter, answer.Text)
			for _, s := range answer.Scopes {
				text += " " + s.Name
			}
			got = append(got, text)
		}
		if nested(root) != c.scopes || strings.Join(got, "; ") != c.answers || err != nil {
			t.Errorf("%s: %s\n%s\n%v", name, nested(root), strings.Join(got, "; "), err)
		}
	}
}

func TestBytesLeaveOutThePackagesInside(t *testing.T) {
	const manifest = `{"name": "app", "dependencies": {"a": "1"}}`
	project, _ := model.Open(tree.NewMemory("/app", map[string]string{
		"package.json": manifest, "src/a.js": "12345", ".git/config": "hidden", "node_modules/a/package.json": "{}",
	}), "/app")
	root, err := Of(t.Context(), project, true)
	if all := root.All(); err != nil || root.Size != int64(len(manifest)+5) || all[len(all)-1].Size != 2 {
		t.Errorf("%+v, %v", root, err)
	}
}
