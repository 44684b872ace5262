package resolve_test

import (
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"reflect"
	"strings"
	"testing"

	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/model/tree/treetest"
	"github.com/mapview-app/mapview/resolve"
	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/resolve/trace"
)

// world makes random projects and queries from a small vocabulary, so that the parts often meet.
type world struct{ *rand.Rand }

func (w world) pick(words string) string {
	options := strings.Split(words, " ")
	return options[w.IntN(len(options))]
}

func quoted(text string) string {
	encoded, _ := json.Marshal(text)
	return string(encoded)
}

func (w world) object(keys string, value func() string) string {
	members := make([]string, w.IntN(4))
	for i := range members {
		members[i] = quoted(w.pick(keys)) + ":" + value()
	}
	return "{" + strings.Join(members, ",") + "}"
}

func (w world) target() string {
	switch w.IntN(9) {
	case 0, 1, 2:
		return w.object("import require node default browser types worker module-sync 0", w.target)
	case 3:
		return "[" + w.target() + "," + w.pick(`null false "./x.js"`) + "]"
	}
	return quoted(w.pick("./x.js ./x.js ./y.mjs ./d/*.js ./* ./d ./gone.js x.js ../x.js ./%2e%2e/x ./%zz a b/* fs #x "))
}

func (w world) manifest(name string) string {
	if w.IntN(25) == 0 {
		return w.pick(`{ [] null {"exports":{,}} {"name":1}`)
	}
	fields := []string{`"name":` + quoted(name), `"version":"1.0.0"`, `"dependencies":{"a":"1","z":"1"}`}
	for _, field := range []string{
		`"type":` + w.pick(`"module" "commonjs"`), `"main":` + quoted(w.pick("x ./d d/ gone . ../a/x.js ")),
		`"browser":` + w.pick(`"y.mjs" {"./x.js":false} {"a":"b","./x.js":"./x.js"}`),
		`"exports":` + w.object(". ./x ./* ./d/* ./d/", w.target), `"exports":` + w.target(), `"imports":` + w.object("#x #d/* #* #/*", w.target),
	} {
		if w.IntN(5) < 2 {
			fields = append(fields, field)
		}
	}
	return "{" + strings.Join(fields, ",") + "}"
}

var packageDirs = map[string]string{
	"": "app", "node_modules/a/": "a", "node_modules/a/node_modules/b/": "b", "node_modules/@s/c/": "@s/c", "node_modules/.store/b/": "b",
}

func (w world) files() map[string]string {
	files := map[string]string{
		"tsconfig.json":              `{"compilerOptions":{"baseUrl":"d","paths":{"z":["./gone","./x"],"@s/*":["./*"]}}}`,
		"node_modules/b -> .store/b": "", "node_modules/loop -> loop": "",
		"map.json": `{"packages":{"a":"x.js","b":{}},"mappings":{"import:a":["import:b","./x.js"],"import:b":"import:z","import:z":"import:b"},"imports":{"a":"./x.js","a/":"./d/","b":null},"scopes":{"./d":{"z":"./x.js"},"./node_modules/":{"a":"./y.mjs"}}}`,
	}
	for _, dir := range []string{"", "node_modules/a/", "node_modules/a/node_modules/b/", "node_modules/@s/c/", "node_modules/.store/b/"} {
		files[dir+"package.json"] = w.manifest(packageDirs[dir])
		for name := range strings.SplitSeq("x.js y.mjs index.js d/index.js d/x.js d/X.json x.d.ts", " ") {
			if w.IntN(6) > 0 {
				files[dir+name] = w.pick("export{} module.exports=1 ")
			}
		}
	}
	return files
}

func (w world) query(profiles []string) trace.Query {
	q := trace.Query{
		Specifier: w.pick("a a b @s/c app . .. # #x #d A z loop fs node:fs node:x / file:// data:, \x00 ") + w.pick("    /x /x.js /X.js /d /d/ /d/x /../x.js /y.js /* /%2f ?q \\x"),
		From:      w.pick("x.js d/x.js node_modules/a/x.js node_modules/.store/b/d/x.js gone/x.js https://example.com/x.js "),
		Mode:      trace.Mode(w.pick("import require ")), Profile: profiles[w.IntN(len(profiles))], Format: true,
	}
	if w.IntN(3) == 0 {
		q.Conditions = []string{w.pick("browser worker")}
	}
	if q.Profile == "browser" || q.Profile == "proposal-package-name-map" || q.Profile == "proposal-url-mappings" {
		q.ImportMap = "map.json"
	}
	return q
}

// answerOf is a result without the project's own place, which differs between trees.
func answerOf(root string, result trace.Result) string {
	return strings.ReplaceAll(string(report.AppendAnswer(nil, result)), root, "")
}

func TestProperties(t *testing.T) {
	for seed := range uint64(40) {
		t.Run(fmt.Sprint("seed ", seed), func(t *testing.T) {
			t.Parallel()
			w := world{rand.New(rand.NewPCG(seed, 0))}
			files := w.files()
			root := treetest.Write(t, files)
			memory := tree.NewMemory(root, files)
			warm, disk := open(t, memory, root), open(t, tree.Disk(), root)
			for range 60 {
				q := w.query(warm.Profiles())
				traced := warm.Trace(q)
				want := answerOf(root, traced.Result)
				for name, resolver := range map[string]*resolve.Resolver{"recorder off": warm, "cold": open(t, memory, root), "disk": disk} {
					if got := answerOf(root, resolver.Resolve(q)); got != want {
						t.Errorf("%+v, %s:\n got %s want %s", q, name, got, want)
					}
				}
				if cold := open(t, memory, root).Trace(q); !reflect.DeepEqual(report.TraceOf(cold), report.TraceOf(traced)) {
					t.Errorf("%+v: a cold trace differs from a warm one", q)
				}
				checkAdvice(t, warm, traced, root+"/"+w.pick("x.js node_modules/a/x.js node_modules/a/y.mjs node_modules/b/d/x.js"))
			}
		})
	}
}

func checkAdvice(t *testing.T, resolver *resolve.Resolver, traced *trace.Trace, expected string) {
	t.Helper()
	if traced.Failure != nil && !traced.Failure.IsOpen() && (traced.Diagnosis == "" || len(traced.Fixes) == 0 || len(traced.Steps) == 0) {
		t.Errorf("a failure lacks its cause, its fix or its steps:\n%s", report.Text(traced, report.Style{}))
	}
	for _, fix := range traced.Fixes {
		if fix.Query != nil && resolver.Resolve(*fix.Query).Failure != nil {
			t.Errorf("%+v: the fix %q does not resolve", traced.Query, fix.Text)
		}
	}
	if e := resolver.Expect(traced, expected); e.Change != nil && resolver.Resolve(*e.Change.Query).Path != e.File {
		t.Errorf("%+v: %q does not reach %s", traced.Query, e.Change.Text, e.File)
	}
}
