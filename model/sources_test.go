package model_test

import (
	"strings"
	"testing"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/tree"
)

func TestSourcesHonourGitignore(t *testing.T) {
	files := map[string]string{
		".git/HEAD": "", ".gitignore": "# generated\r\nbuild/\r\n*.gen.js\r\n!keep.gen.js\r\n/app/top.js\r\n", "app/package.json": "{}",
		"app/src/.gitignore": "local.js\ncache/**\n!cache/kept.js", "app/other/package-lock.json": "",
		"app/other/package.json": "{}",
	}
	for name := range strings.FieldsSeq(`top.js a.gen.js keep.gen.js local.js src/top.js src/local.js src/build/a.js src/cache/a.js src/cache/kept.js
		src/a.d.ts src/a.css src/a.min.js src/a.vue .config/a.ts .yarn/a.js other/a.js node_modules/a/a.js`) {
		files["app/"+name] = ""
	}
	p, err := model.Open(tree.NewMemory("/repo", files), "/repo/app")
	if err != nil {
		t.Fatal(err)
	}
	got, err := p.Sources()
	if want := ".config/a.ts keep.gen.js local.js src/a.vue src/cache/kept.js src/top.js"; err != nil || strings.Join(got, " ") != want {
		t.Errorf("got %q, %v; want %s", got, err, want)
	}
}
