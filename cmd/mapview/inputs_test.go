package main

import (
	"maps"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"github.com/mapview-app/mapview/model/fileurl"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/model/tree/treetest"
)

type outcome struct {
	code           int
	stdout, stderr string
}

func runIn(dir, stdin string, args ...string) outcome {
	var stdout, stderr strings.Builder
	code := run(append([]string{"-C", tree.ToOS(dir)}, args...), strings.NewReader(stdin), &stdout, &stderr)
	return outcome{code, stdout.String(), stderr.String()}
}

// says reports whether a run ended with the code, and printed a match of the pattern.
func (o outcome) says(code int, pattern string) bool {
	return o.code == code && regexp.MustCompile(pattern).MatchString(o.stdout+o.stderr)
}

var sampleProject = map[string]string{
	"package.json":                "{\n  \"name\": \"café\",\n  \"type\": \"module\",\n  \"dependencies\": { \"p\": \"^1.0.0\" }\n}\n",
	"node_modules/p/package.json": "{\n  \"name\": \"p\",\n  \"version\": \"1.0.0\",\n  \"exports\": { \"dev\": \"./dev.js\", \"default\": \"./index.js\" }\n}\n",
	"node_modules/p/dev.js":       "",
	"node_modules/p/index.js":     "",
	"src/é.ts":                    "",
	"src/main.js":                 "import \"p\";\n\nimport \"./gone.js\";\n",
	"tsconfig.json":               "{\n  \"compilerOptions\": {\n    \"moduleResolution\": \"bundler\",\n    \"paths\": { \"@/*\": [\"./src/*\"] }\n  }\n}\n",
	"map.json":                    "{\n  \"imports\": { \"a\": \"./src/é.js\" }\n}\n",
	"app/deno.json":               "{\n  \"imports\": { \"a\": \"./src/é.js\" }\n}\n",
	"index.html":                  "<!doctype html>\n<script type=\"importmap\">\n  { \"imports\": { \"a\": \"./src/é.js\" } }\n</script>\n",
	"packages.json":               "{\n  \"packages\": {\n    \"app\": { \"url\": \"./\", \"dependencies\": { \"q\": \"p\" } },\n    \"p\": { \"url\": \"./node_modules/p/\" }\n  }\n}\n",
	"mapview.toml":                "version = 1\nconditions = [\n  \"dev\", \"é\"\n]\n",
	".nvmrc":                      "v26.1.0\n",
	"lesson.toml":                 "version = 1\ntitle = \"Café\"\n\n[files]\n  \"a.js\" = \"\"\n\n[[pages]]\nprose = \"\"\"\nOne.\n\nTwo.\"\"\"\nspecifier = \"./a.js\"\n",
}

// sampleRuns has a command for each kind of file, and a part of its output that only that file can give.
var sampleRuns = map[string]struct {
	args string
	code int
	want string
}{
	"package.json":                {"graph", 0, `café`},
	"node_modules/p/package.json": {"trace p", 0, `OK +node_modules/p/dev.js`},
	"src/main.js":                 {"check", 1, `src/main.js:3:8  unresolved`},
	"tsconfig.json":               {"trace @/é --profile ts-bundler", 0, `OK +src/é.ts`},
	"map.json":                    {"trace a --import-map map.json --base-url https://example.com/", 0, `OK +https://example.com/src/%C3%A9.js`},
	"app/deno.json":               {"trace a --import-map app/deno.json --base-url https://example.com/", 0, `OK +https://example.com/src/%C3%A9.js`},
	"index.html":                  {"trace a --import-map index.html --base-url https://example.com/", 0, `OK +https://example.com/src/%C3%A9.js`},
	"packages.json":               {"trace q --package-map packages.json", 0, `OK +node_modules/p/dev.js`},
	"mapview.toml":                {"trace p", 0, `module-sync, dev, é`},
	".nvmrc":                      {"trace p", 0, `under node26 \(from .nvmrc\)`},
	"lesson.toml":                 {"learn lesson.toml", 0, `Café(?s:.*)OK +a.js`},
}

func sampleWith(t *testing.T, name, content string) string {
	files := maps.Clone(sampleProject)
	files[name] = content
	return treetest.Write(t, files)
}

func runSample(t *testing.T, name string, change func(string) string) outcome {
	return runIn(sampleWith(t, name, change(sampleProject[name])), "", strings.Fields(sampleRuns[name].args)...)
}

func replacing(old, replacement string) func(string) string {
	return func(text string) string { return strings.ReplaceAll(text, old, replacement) }
}

func asPowerShellRedirects(text string) string {
	text, _ = unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(strings.ReplaceAll(text, "\n", "\r\n"))
	return text
}

func inCodePage(text string) string {
	text, _ = charmap.Windows1252.NewEncoder().String(text)
	return text
}

func TestFilesAsPeopleSaveThem(t *testing.T) {
	for name, sample := range sampleRuns {
		clean := runSample(t, name, func(text string) string { return text })
		if !clean.says(sample.code, sample.want) || clean.stderr != "" {
			t.Fatalf("%s, clean: %+v", name, clean)
		}
		for variant, change := range map[string]func(string) string{
			"byte-order mark":  func(text string) string { return "\uFEFF" + text },
			"CRLF":             replacing("\n", "\r\n"),
			"CR":               replacing("\n", "\r"),
			"UTF-16":           asPowerShellRedirects,
			"tabs":             replacing("  ", "\t"),
			"no final newline": strings.TrimSpace,
		} {
			got := runSample(t, name, change)
			if variant == "UTF-16" && name == "node_modules/p/package.json" {
				if !got.says(1, `Node refuses node_modules/p/package.json: it is saved as UTF-16`) {
					t.Errorf("%s, %s: %+v", name, variant, got)
				}
			} else if got != clean {
				t.Errorf("%s, %s: got %+v\nwant %+v", name, variant, got, clean)
			}
		}
	}
}

func TestCommentsAndTrailingCommas(t *testing.T) {
	comment, comma := replacing("\n}\n", "\n} // end\n"), replacing("\n}\n", ",\n}\n")
	for _, name := range []string{"tsconfig.json", "app/deno.json"} {
		for _, change := range []func(string) string{comment, comma} {
			if got := runSample(t, name, change); !got.says(0, sampleRuns[name].want) {
				t.Errorf("%s: %+v", name, got)
			}
		}
	}
	if got := runSample(t, "map.json", comma); !got.says(2, `map.json:2:\d+: invalid JSON: a trailing comma is not allowed`) {
		t.Errorf("%+v", got)
	}
	if got := runSample(t, "node_modules/p/package.json", comma); !got.says(1, `Node refuses node_modules/p/package.json: invalid JSON: a trailing comma`) {
		t.Errorf("%+v", got)
	}
}

func TestDamagedFilesNameTheCause(t *testing.T) {
	conflict := func(text string) string { return strings.Replace(text, "\n", "\n<<<<<<< HEAD\n", 1) }
	cutOff := func(text string) string { return text[:len(text)-8] }
	for _, c := range []struct {
		name   string
		change func(string) string
		want   string
	}{
		{"package.json", conflict, `package.json:2:1: a merge conflict marker`},
		{"tsconfig.json", conflict, `tsconfig.json:2:1: a merge conflict marker`},
		{"map.json", conflict, `map.json:2:1: a merge conflict marker`},
		{"index.html", conflict, `index.html:2:1: a merge conflict marker`},
		{"mapview.toml", conflict, `mapview.toml:2:1: a merge conflict marker`},
		{"lesson.toml", conflict, `lesson.toml:2:1: a merge conflict marker`},
		{"package.json", cutOff, `package.json:4:\d+: .*cut off`},
		{"tsconfig.json", cutOff, `tsconfig.json:4:\d+: .*cut off`},
		{"map.json", cutOff, `map.json:2:\d+: .*cut off`},
		{"index.html", func(text string) string { return text[:len(text)-16] }, `index.html:3:\d+: .*cut off`},
		{"lesson.toml", cutOff, `lesson.toml:12:\d+: `},
		{"map.json", inCodePage, `map.json:2:\d+: this is not UTF-8`},
		{"index.html", inCodePage, `index.html:3:\d+: this is not UTF-8`},
		{"mapview.toml", inCodePage, `mapview.toml:3:\d+: this is not UTF-8`},
		{"mapview.toml", replacing("= 1", "=\u00a01"), `mapview.toml:1:10: the invisible character U\+00A0`},
		{"mapview.toml", replacing(`"dev"`, `["dev"]`), `mapview.toml:2:1: this must be a string, not a TOML array`},
		{"map.json", replacing(`"a"`, `“a”`), `map.json:2:16: invalid JSON: the curly quote “`},
		{"mapview.toml", replacing("conditions", "condtions"), `mapview.toml:2:1: unknown key "condtions"; did you mean "conditions"`},
	} {
		if got := runSample(t, c.name, c.change); !got.says(2, c.want) {
			t.Errorf("%s: got %+v\nwant %s", c.name, got, c.want)
		}
	}
}

func TestCheckDoesNotGuessAtWhatABrokenManifestDeclares(t *testing.T) {
	got := runIn(sampleWith(t, "package.json", `{"dependencies":{"p":"1"},}`), "", "check")
	if !got.says(1, `package.json:1:\d+ +unreadable\n.*trailing comma`) || strings.Contains(got.stdout, "undeclared") {
		t.Errorf("%+v", got)
	}
}

func TestAnyCharacterInAPath(t *testing.T) {
	const folder = "my app 100% #1 ünï 日本語 العربية [x]"
	files := map[string]string{}
	for name, content := range sampleProject {
		files[folder+"/"+name] = content
	}
	odd, plain := treetest.Write(t, files)+"/"+folder, treetest.Write(t, sampleProject)
	commands := []string{"why p", "map", "map --format importmap", "map --format packagemap", "compare p", "diff . ."}
	for _, sample := range sampleRuns {
		commands = append(commands, sample.args)
	}
	for _, args := range commands {
		if got, want := runIn(odd, "", strings.Fields(args)...), runIn(plain, "", strings.Fields(args)...); got != want || got.code == exitUsage {
			t.Errorf("%s: got %+v\nwant %+v", args, got, want)
		}
	}
	if got := runIn(odd, `{"specifier":"p"}`, "resolve", "--batch"); !got.says(0, `/my%20app%20100%25%20%231%20%C3%BCn.*/node_modules/p/dev.js"`) {
		t.Errorf("%+v", got)
	}
}

func TestPastedArguments(t *testing.T) {
	dir := treetest.Write(t, sampleProject)
	for _, command := range []string{"trace", "compare"} {
		clean := runIn(dir, "", command, "p", "--from", "src/main.js")
		if !clean.says(0, `node_modules/p/dev.js`) {
			t.Fatalf("%+v", clean)
		}
		for _, pasted := range [][2]string{
			{`"p"`, `src\main.js`},
			{`import a from 'p';`, fileurl.FromPath(dir+"/src/main.js", false)},
			{` p `, `src/main.js:1:8`},
			{`'p'`, `"` + filepath.Join(tree.ToOS(dir), "src", "main.js") + `:1"`},
		} {
			if got := runIn(dir, "", command, pasted[0], "--from", pasted[1]); got != clean {
				t.Errorf("%s %q: %+v", command, pasted, got)
			}
		}
	}
}

func TestWhyAndMapSayWhatTheyRestOn(t *testing.T) {
	two := treetest.Write(t, map[string]string{
		"package.json": `{"packageManager":"npm@11.0.0"}`, "package-lock.json": `{"lockfileVersion":3,"packages":{"":{}}}`, "yarn.lock": "# yarn lockfile v1\n",
	})
	for _, args := range []string{"why p", "map"} {
		if got := runIn(two, "", strings.Fields(args)...); !got.says(0, `package-lock.json, not yarn.lock`) {
			t.Errorf("%s: %+v", args, got)
		}
	}
	if got := runIn(sampleWith(t, "package-lock.json", "<<<<<<< HEAD\n"), "", "map"); !got.says(0, `the map is of node_modules.*package-lock.json:1:1: a merge conflict`) {
		t.Errorf("%+v", got)
	}
	if got := runIn(sampleWith(t, "node_modules/p/package.json", "{"), "", "map", "--format", "importmap"); !got.says(0, `the map lacks 1 package`) {
		t.Errorf("%+v", got)
	}
}
