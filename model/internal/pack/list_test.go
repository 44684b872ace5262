package pack_test

import (
	"strings"
	"testing"

	"github.com/mapview-app/mapview/model/internal/pack"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/tree"
)

func list(files string, more map[string]string, asNpm12 bool) (string, error) {
	all := map[string]string{"package.json": "{}"}
	if files != "" {
		all["package.json"] = `{"files": ` + files + `}`
	}
	for name := range strings.FieldsSeq("README.md a.js a.orig .npmrc yarn.lock node_modules/x/a.js lib/a.js lib/a.test.js lib/in/b.js") {
		all[name] = ""
	}
	for name, text := range more {
		all[name] = text
	}
	dir := tree.NewIndex(tree.NewMemory("/p", all)).At("/p")
	m, _ := manifest.In(dir)
	listing, err := pack.List(pack.Request{Dir: dir, Files: pack.FilesField(m), AsNpm12: asNpm12})
	return strings.TrimSpace(strings.TrimSuffix(strings.Join(listing.Names, " "), "package.json README.md")), err
}

func TestWhatNpmPacks(t *testing.T) {
	for _, c := range []struct {
		files, want string
		more        map[string]string
		asNpm12     bool
	}{
		{want: "a.js lib/a.js lib/a.test.js lib/in/b.js"},
		{files: `[]`},
		{files: `["./lib/", "!**/*.test.js"]`, want: "lib/a.js lib/in/b.js"},
		{files: `["lib/*"]`, want: "lib/a.js lib/a.test.js lib/in/b.js"},
		{files: `["lib/*"]`, asNpm12: true, want: "lib/a.js lib/a.test.js lib/in/b.js"},
		{files: `["LIB/**/!(*.test).{js,ts}"]`, want: "lib/a.js lib/in/b.js"},
		{files: `["*.js"]`, asNpm12: true, want: "a.js"},
		{files: `["a.js", ".npmrc", "node_modules"]`, more: map[string]string{".npmignore": "a.js"}, want: "a.js"},
		{files: `["lib"]`, more: map[string]string{"lib/.gitignore": "a*"}, want: "lib/in/b.js"},
		{more: map[string]string{".gitignore": "lib\n*.md"}, want: "a.js"},
		{more: map[string]string{".gitignore": "lib", ".npmignore": "/a.js\r\nin/\n"}, want: "lib/a.js lib/a.test.js"},
		{more: map[string]string{".npmignore": "*\n!lib/in/*"}, want: "lib/in/b.js"},
		{files: `["b.js", "[", "+("]`, more: map[string]string{"b.js -> a.js": ""}},
	} {
		if got, err := list(c.files, c.more, c.asNpm12); got != c.want || err != nil {
			t.Errorf("%+v: got %q, %v", c, got, err)
		}
	}
}

func TestAPatternOfEndlessAlternativesIsRefused(t *testing.T) {
	_, err := list("", map[string]string{".npmignore": "a\n" + strings.Repeat("{a,b}", 40)}, false)
	if err == nil || !strings.Contains(err.Error(), ".npmignore:2") {
		t.Error(err)
	}
}

func FuzzList(f *testing.F) {
	f.Add("!(a|b)*/**/[^x].{js,}\n\\")
	f.Fuzz(func(t *testing.T, rules string) {
		if got, _ := list("", map[string]string{".npmignore": rules}, false); strings.Contains(got, "node_modules") {
			t.Errorf("it packs %s", got)
		}
	})
}
