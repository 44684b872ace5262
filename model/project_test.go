package model_test

import (
	"testing"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/tree"
)

func TestTheRootIsFoundUpward(t *testing.T) {
	files := tree.NewMemory("/", map[string]string{
		"npm/package.json":                     `{"workspaces": ["packages/*", "!packages/out"]}`,
		"npm/packages/a/package.json":          `{"name": "a"}`,
		"npm/packages/a/dist/package.json":     `{"type": "module"}`,
		"npm/packages/out/package.json":        `{"name": "out"}`,
		"npm/node_modules/x/package.json":      `{"name": "x"}`,
		"npm/node_modules/x/package-lock.json": `{}`,
		"pnpm/package.json":                    `{}`,
		"pnpm/pnpm-workspace.yaml":             "packages:\n  - 'apps/**'\n",
		"pnpm/apps/x/y/package.json":           `{"name": "y"}`,
		"broken/package.json":                  `{"workspaces": ["a"],}`,
		"broken/yarn.lock":                     "# yarn lockfile v1\n",
		"broken/a/package.json":                `{"name": "a"}`,
		"none/":                                "",
	})
	for start, want := range map[string]string{
		"/npm/packages/a/dist": "/npm", "/npm/packages": "/npm", "/npm/node_modules/x": "/npm",
		"/npm/packages/out": "/npm/packages/out", "/pnpm/apps/x/y": "/pnpm", "/broken/a": "/broken", "/none": "/none",
	} {
		p, err := model.Open(files, start)
		if err != nil || p.Root != want || p.Exists != (start != "/none") {
			t.Errorf("from %s: got %+v, %v; want %s", start, p, err, want)
		}
	}
}

func TestTheDemoIsInStepWithItsLockfiles(t *testing.T) {
	now, before := model.Demo()
	for folder, copies := range map[model.Folder]int{now: 2, before: 1} {
		p, err := model.Open(folder.Tree, folder.Path)
		if err != nil {
			t.Fatal(err)
		}
		locked, err := p.Graph()
		if err != nil {
			t.Fatal(err)
		}
		installed, err := p.Layout()
		if err != nil || len(installed.Packages) != len(locked.Packages) || len(p.Drift())+len(p.Warnings()) > 0 {
			t.Errorf("%s: %v, drift %q, warnings %v", folder.Path, err, p.Drift(), p.Warnings())
		}
		if len(locked.Copies("tiny-id")) != copies || len(locked.Workspaces()) != 4 {
			t.Errorf("%s has %d copies of tiny-id and %d workspaces", folder.Path, len(locked.Copies("tiny-id")), len(locked.Workspaces()))
		}
	}
}

func TestVersionsOutOfRangeComeFromTheLockfileOrElseTheInstall(t *testing.T) {
	for lockfile, want := range map[string]string{
		"": "app needs a ^1.0.0, but gets 2.0.0",
		`{"lockfileVersion": 3, "packages": {"": {"name": "app", "dependencies": {"a": "^1.0.0"}}, "node_modules/a": {"version": "3.0.0"}}}`: "app needs a ^1.0.0, but gets 3.0.0",
		"{": "",
	} {
		files := map[string]string{
			"package.json":                `{"name": "app", "dependencies": {"a": "^1.0.0"}}`,
			"node_modules/a/package.json": `{"name": "a", "version": "2.0.0"}`,
		}
		if lockfile != "" {
			files["package-lock.json"] = lockfile
		}
		p, err := model.Open(tree.NewMemory("/app", files), "/app")
		if err != nil {
			t.Fatal(err)
		}
		got := ""
		for _, edge := range p.OutOfRange() {
			got += edge.Mismatch()
		}
		if got != want {
			t.Errorf("with the lockfile %q: got %q, want %q", lockfile, got, want)
		}
	}
}
