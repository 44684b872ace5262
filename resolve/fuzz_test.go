package resolve_test

import (
	"strings"
	"testing"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve"
	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/resolve/trace"
)

func FuzzResolve(f *testing.F) {
	f.Add(`{"exports":{"./*":["./lib/*.js",null]}}`, "p/a", uint8(0))
	f.Add(`{"imports":{"#*":"p/*"},"main":"%"}`, "#a", uint8(3))
	f.Fuzz(func(t *testing.T, manifest, specifier string, choice uint8) {
		resolver := withPackage(t, manifest)
		profiles := resolver.Profiles()
		q := trace.Query{
			Specifier: specifier, From: "node_modules/p/a.js", Format: true,
			Mode: []trace.Mode{trace.Import, trace.Require}[choice%2], Profile: profiles[int(choice/2)%len(profiles)],
		}
		traced := resolver.Trace(q)
		if got, want := answerOf("/app", resolver.Resolve(q)), answerOf("/app", traced.Result); got != want {
			t.Errorf("got %s, but traced %s", got, want)
		}
		checkAdvice(t, resolver, traced, "/app/node_modules/p/b.js")
	})
}

// settings are the files, other than manifests and lockfiles, that steer a resolver: each with a seed and a query that reads it.
var settings = []struct {
	name, seed string
	query      trace.Query
}{
	{"tsconfig.json", `{"extends":["./base"],"include":["**/*"],"references":[{"path":"."}],"compilerOptions":{"baseUrl":".","rootDirs":["lib"],"paths":{"*":["${configDir}/lib/*"]}}}`, trace.Query{Profile: "ts-bundler"}},
	{"tsconfig.json", `{"compilerOptions":{"paths":{"a*":["./lib/a*"],}}} // c`, trace.Query{Profile: "esbuild"}},
	{"map.json", `{"imports":{"a":"./lib/a.js","b/":"/b/"},"scopes":{"./":{"a":null}},"integrity":{"./a":"x"}}`, trace.Query{ImportMap: "map.json"}},
	{"index.html", `<base href="/x/"><template></template><script type="importmap">{"imports":{"a":"./a.js"}}</script>`, trace.Query{ImportMap: "index.html"}},
	{"deno.json", `{"imports":{"a":"npm:p@1","b":"jsr:@s/b"},"importMap":"m.json","workspace":["lib"]}`, trace.Query{Profile: "deno"}},
	{"map.json", `{"packages":{"app":{"url":"./","dependencies":{"a":"p"}},"p":{"url":"./node_modules/p"}}}`, trace.Query{PackageMap: "map.json"}},
	{"map.json", `{"path_prefix":"/lib","packages":{"a":{"main":"a.js"}},"scopes":{"x":{"packages":{}}}}`, trace.Query{Profile: "proposal-package-name-map", ImportMap: "map.json"}},
	{"map.json", `{"mappings":{"a":["std:a","./lib/a.js"]}}`, trace.Query{Profile: "proposal-url-mappings", ImportMap: "map.json"}},
	{"mapview.toml", "profile = 'x'\n[profiles.x]\nextends = 'vite'\nconditions = ['!module']\naliases = { a = './lib' }\n[[expect]]\none-copy = 'p'", trace.Query{}},
	{".nvmrc", "lts/iron", trace.Query{}},
}

func FuzzSettings(f *testing.F) {
	for i, s := range settings {
		f.Add(uint8(i), s.seed, "a")
	}
	f.Fuzz(func(t *testing.T, choice uint8, content, pasted string) {
		s := settings[int(choice)%len(settings)]
		files := map[string]string{"package.json": "{}", "base.json": "{}", "lib/a.js": "", "node_modules/p/index.js": "", s.name: content}
		project, err := model.Open(tree.NewMemory("/app", files), "/app")
		var resolver *resolve.Resolver
		if err == nil {
			resolver, err = resolve.New(project)
		}
		if err != nil {
			if !strings.HasPrefix(err.Error(), "/app/"+s.name+":") {
				t.Errorf("the error names no file: %v", err)
			}
			return
		}
		q := s.query
		q.Specifier, q.Mode = resolve.Pasted(pasted)
		q.From, q.Format = "main.js", true
		traced := resolver.Trace(q)
		if got, want := answerOf("/app", resolver.Resolve(q)), answerOf("/app", traced.Result); got != want {
			t.Errorf("got %s, but traced %s", got, want)
		}
		if text := report.Text(traced, report.Style{}); strings.ContainsAny(text, "\x1b\r") {
			t.Errorf("the terminal would get a control character: %q", text)
		}
		if table, err := resolver.Table(q); err == nil {
			report.TableText("/app", table, report.Style{})
		}
	})
}
