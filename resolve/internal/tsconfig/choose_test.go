package tsconfig_test

import (
	"testing"

	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/tsconfig"
)

func TestIncludingTakesTheNearestReference(t *testing.T) {
	files := tree.NewIndex(tree.NewMemory("/app", map[string]string{
		"tsconfig.json": `{"files": [], "references": [{"path": "a.json"}, {"path": "b.json"}, {"path": "c.json"}]}`,
		"a.json":        `{"include": ["src/**/*.test.ts", "app/[id]/*"], "references": [{"path": "deep.json"}, {"path": "tsconfig.json"}]}`,
		"b.json":        `{"include": ["src", "tools/run.ts"], "exclude": ["src/*/old"]}`,
		"c.json":        `{"files": ["config/vite.ts"]}`,
		"deep.json":     `{"include": ["src", "lib"]}`,
	}))
	for file, want := range map[string]string{
		"src/x/y.test.ts": "a.json", "app/[id]/page.ts": "a.json", "app/i/page.ts": "", "src/x/y.ts": "b.json", "src/x/y.js": "",
		"src/x/old/y.ts": "deep.json", "lib/": "deep.json", "tools/": "b.json", "tools/other.ts": "", "config/vite.ts": "c.json", "config/": "c.json",
	} {
		got := ""
		if config, _ := tsconfig.Including(files, "/app/"+file); config != nil {
			got = tree.Short("/app", config.File.Path)
		}
		if got != want {
			t.Errorf("%s is in %q, and not in %q", file, got, want)
		}
	}
}
