package ignore

import (
	"path"
	"strings"
	"testing"

	"github.com/mapview-app/mapview/model/tree"
)

func ignores(rules, file string) bool {
	files := tree.NewIndex(tree.NewMemory("/", map[string]string{".gitignore": rules, file: ""}))
	return Ignores(files.At(path.Dir(file)), path.Base(file), false)
}

func TestBracesAreLiteral(t *testing.T) {
	for _, rule := range []string{"{a,b}.js", `\{a,b\}.js`, `\{a,b}.js`} {
		if !ignores(rule, "{a,b}.js") || ignores(rule, "a.js") {
			t.Errorf("%s is not taken as it stands", rule)
		}
	}
}

func FuzzIgnores(f *testing.F) {
	f.Add("# note\n*.js\n!src/**\n/lib/\n[a-c]?\\ \n")
	f.Add(strings.Repeat("**/", 30) + strings.Repeat("*a", 30) + "b")
	f.Add(strings.Repeat(`\{a,a\}`, 40) + "b")
	file := strings.Repeat("a/", 20) + strings.Repeat("a", 60)
	f.Fuzz(func(t *testing.T, rules string) {
		rules = "#\n#\n" + rules
		if !ignores("*\n"+strings.ReplaceAll(rules, "!", ""), file) || ignores(rules+"\n!/"+file, file) {
			t.Error("the last rule that matches does not decide")
		}
	})
}
