package resolve_test

import (
	"cmp"
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve"
	"github.com/mapview-app/mapview/resolve/trace"
)

// onWindows is a project on drive C:, which ignores letter case. Its links are junctions, whose targets are absolute.
func onWindows(t *testing.T) *resolve.Resolver {
	files := tree.NewMemory("/", map[string]string{
		"C:/my app/package.json":                                   `{"dependencies":{"a":"1","far":"1"}}`,
		"C:/my app/src/Button.js":                                  "",
		"C:/my app/src/types.ts":                                   "",
		"C:/my app/top.js":                                         "",
		"C:/my app/node_modules/a/package.json":                    `{"main":"lib\\main.js"}`,
		"C:/my app/node_modules/a/lib/main.js":                     "",
		"C:/my app/node_modules/far -> /D:/store/far":              "",
		"D:/store/far/package.json":                                `{"exports":"./far.js"}`,
		"C:/my app/node_modules/remote -> /UNC/host.invalid/share": "",
		"UNC/host.invalid/share/index.js":                          "",
		"D:/store/far/far.js":                                      "",
		"D:/node_modules/on-d/index.js":                            "",
		"node_modules/above-the-drives/index.js":                   "",
		"C:/my app/node_modules/closed/package.json":               `{"exports":{}}`,
		"C:/my app/node_modules/closed/lib/private.js":             "",
	})
	files.FoldCase = true
	return open(t, files, "/C:/my app")
}

func TestWindowsPaths(t *testing.T) {
	const (
		button = "file:///C:/my%20app/src/Button.js"
		top    = "file:///C:/my%20app/top.js"
		main   = "file:///C:/my%20app/node_modules/a/lib/main.js"
	)
	resolver := onWindows(t)
	for _, c := range []struct {
		specifier, from, profile string
		mode                     trace.Mode
		want                     string
	}{
		{specifier: `.\Button`, want: button},
		{specifier: `..\top`, want: top},
		{specifier: `C:\my app\top`, want: top},
		{specifier: `c:/my app/top`, want: top},
		{specifier: `\my app\top`, want: top},
		{specifier: `/my app/top`, want: top},
		{specifier: `../../../../my app/top`, want: top},
		{specifier: `a`, want: main},
		{specifier: `a\lib\main`, want: main},
		{specifier: `a/lib\main`, want: main},
		// Node sees no package's name before a backslash, and so reads no "exports".
		{specifier: `closed\lib\private`, want: "file:///C:/my%20app/node_modules/closed/lib/private.js"},
		{specifier: `far`, want: "file:///D:/store/far/far.js"},
		{specifier: `remote`, want: "UNKNOWN"},
		{specifier: `on-d`, want: "MODULE_NOT_FOUND"},
		{specifier: `on-d`, from: `D:\store\far\far.js`, want: "file:///D:/node_modules/on-d/index.js"},
		{specifier: `above-the-drives`, want: "MODULE_NOT_FOUND"},

		{specifier: `./Button`, from: `src\main.js`, want: button},
		{specifier: `./Button`, from: `c:\my app\src\main.js`, want: button},
		{specifier: `./Button`, from: `\my app\src\main.js`, want: button},
		{specifier: `./Button`, from: `file:///c%3A/my%20app/src/main.js`, want: button},

		{mode: trace.Import, specifier: `/my%20app/top.js`, want: top},
		{mode: trace.Import, specifier: `../../../../my%20app/top.js`, want: top},
		{mode: trace.Import, specifier: `file:///C:/my%20app/top.js`, want: top},
		{mode: trace.Import, specifier: `.\Button.js`, want: "ERR_INVALID_MODULE_SPECIFIER"},
		{mode: trace.Import, specifier: `far`, want: "file:///D:/store/far/far.js"},
		{mode: trace.Import, specifier: `above-the-drives`, want: "ERR_MODULE_NOT_FOUND"},

		{profile: "ts-bundler", specifier: `C:\my app\src\types`, want: "file:///C:/my%20app/src/types.ts"},
		{profile: "webpack", specifier: `C:\my app\top`, want: top},
	} {
		q := trace.Query{Specifier: c.specifier, From: cmp.Or(c.from, "src/main.js"), Mode: cmp.Or(c.mode, trace.Require), Profile: c.profile}
		if got := short(resolver.Resolve(q)); got != c.want {
			t.Errorf("%s %s %s from %s: got %s, want %s", c.profile, q.Mode, c.specifier, q.From, got, c.want)
		}
	}
}

func TestWhatWorksOnlyOnWindowsGetsANote(t *testing.T) {
	resolver := onWindows(t)
	for _, c := range []struct {
		mode            trace.Mode
		specifier, want string
	}{
		{trace.Require, `.\Button`, "will fail on Linux and macOS"},
		{trace.Require, `./button`, `The name on disk is "Button.js", not "button.js"`},
		{trace.Import, `C:\my app\top.js`, `write "file:///C:/my%20app/top.js"`},
	} {
		notes := resolver.Trace(trace.Query{Specifier: c.specifier, From: "src/main.js", Mode: c.mode}).Notes
		if !slices.ContainsFunc(notes, func(n trace.Note) bool { return strings.Contains(n.Text, c.want) }) {
			t.Errorf("%s: no note says %q: %v", c.specifier, c.want, notes)
		}
	}
}

func TestABackslashIsPartOfTheNameElsewhere(t *testing.T) {
	resolver := withPackage(t, `{}`)
	for _, specifier := range []string{`p\a.js`, `.\node_modules\p\a.js`, `p/lib\a.js`} {
		explained := resolver.Trace(trace.Query{Specifier: specifier, From: "main.js", Mode: trace.Require})
		if got := short(explained.Result); got != "MODULE_NOT_FOUND" {
			t.Errorf("%s: got %s", specifier, got)
		}
		if want := strings.ReplaceAll(specifier, `\`, "/"); len(explained.Fixes) == 0 || !strings.Contains(explained.Fixes[0].Text, want) {
			t.Errorf("%s: the fixes lack %s: %v", specifier, want, explained.Fixes)
		}
	}
}

func TestErrorsNameDrivesAsPeopleDo(t *testing.T) {
	err := errors.New("/C:/app/a.json: extends /D:/b.json, not /etc/c.json")
	if got, want := tree.ShortError("/C:/app", err), "a.json: extends D:/b.json, not /etc/c.json"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
