package workspace

import (
	"strings"
	"testing"

	"github.com/mapview-app/mapview/model/tree"
)

func TestFind(t *testing.T) {
	files := map[string]string{}
	for place := range strings.FieldsSeq("apps/a apps/b apps/b/inner apps/.hidden apps/b/node_modules/c libs/x tools") {
		files[place+"/package.json"] = "{}"
	}
	root := tree.NewIndex(tree.NewMemory("/app", files)).At("/app")
	for patterns, want := range map[string]string{
		"apps/*":                    "apps/a apps/b",
		"apps/** !**/inner":         "apps/a apps/b",
		`./tools/ libs\x`:           "libs/x tools",
		"{apps,libs}/* !apps/b":     "apps/a libs/x",
		"apps/a !apps/* apps/b":     "apps/b",
		strings.Repeat("{a,a}", 40): "",
	} {
		if got := strings.Join(Patterns(strings.Fields(patterns)).Find(root), " "); got != want {
			t.Errorf("%s: got %q, want %q", patterns, got, want)
		}
	}
}
