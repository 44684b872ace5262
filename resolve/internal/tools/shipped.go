package tools

import (
	"fmt"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/dispatch"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/static"
	"github.com/mapview-app/mapview/resolve/internal/switches"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

// formatModes has the mode in which Node loads what a build of each format leaves out.
var formatModes = map[string]trace.Mode{
	"cjs": trace.Require, "commonjs": trace.Require, "umd": trace.Require, "es": trace.Import, "esm": trace.Import, "module": trace.Import,
}

// addFormats notes what a build makes. usual is for an option that is not set.
func (t *Tool) addFormats(option static.Value, usual ...string) {
	formats, _ := option.Strings()
	if !option.IsSet() {
		formats = usual
	}
	for _, format := range formats {
		if mode := formatModes[format]; mode != "" && !slices.Contains(t.outputs, mode) {
			t.outputs = append(t.outputs, mode)
		}
	}
}

// AsShipped lists the ways in which Node loads what a program makes, where the program's own rules do not show them:
// each format of a build, and a published package on the oldest release that it allows. They answer for no file, and no list has them.
func (f *Finder) AsShipped(t *Tool) []*Tool {
	return f.tools.Get(request{t.Home, "as shipped " + t.Name}, func() (shipped []*Tool) {
		oldest := f.oldestUsersNode(t.Home)
		if slices.Contains(t.outputs, trace.Require) {
			shipped = append(shipped, f.outputOn(oldest, t, trace.Require))
		}
		// An ES module that names no Node may be meant for bundlers alone.
		if slices.Contains(t.outputs, trace.Import) && t.Role == Builds && oldest != "" {
			shipped = append(shipped, f.outputOn(oldest, t, trace.Import))
		}
		isForUsers := t.Role == Compiles || t.Role == Publishes || t.Task == "bin"
		if isForUsers && t.Rules.Family == profile.Node && oldest != "" {
			if older := shippedCopy(t, "oldest", oldest); older.Rules.Switches.RequireESM != t.Rules.Switches.RequireESM {
				shipped = append(shipped, older)
			}
		}
		return shipped
	})
}

// shippedCopy is a program of Node's, on a release that may be empty.
func shippedCopy(t *Tool, part, release string) *Tool {
	shipped, rules := *t, *t.Rules
	shipped.Name, shipped.Role, shipped.Rules = t.Name+":"+part, Publishes, &rules
	if release != "" {
		shipped.useRelease(release)
	}
	return &shipped
}

func (f *Finder) outputOn(release string, build *Tool, mode trace.Mode) *Tool {
	under := build
	if build.Role == Builds {
		under = f.nodeAfter(build)
	}
	t := shippedCopy(under, string(mode), release)
	// However a build finds its own files, what it leaves to Node is Node's alone.
	t.Rules.Approximate = false
	t.Requires = func(_ string, kind script.ImportKind) bool { return kind == script.Static && mode == trace.Require }
	return t
}

// nodeAfter is Node as it loads the packages that a bundler has left out.
func (f *Finder) nodeAfter(build *Tool) *Tool {
	t := &Tool{Name: build.Name, Home: build.Home, Origin: build.Origin, At: build.At, Entries: build.Entries}
	f.useNode(t)
	t.Does, t.Compiles, t.Interop = "runs what "+build.Tool+" makes of this file", true, switches.UnknownInterop
	t.Before = []setup.Rule{{Setting: "bundle", Name: "The bundle", At: build.At, Ask: func(specifier, from string) setup.Outcome {
		if tree.InNodeModules(from) || f.leavesOut(build, specifier, from) {
			return setup.Outcome{}
		}
		return setup.Outcome{Verdict: setup.Provides}
	}}}
	return t
}

func (f *Finder) leavesOut(build *Tool, specifier, from string) bool {
	return strings.HasPrefix(dispatch.Ask(f.project, &build.Setup, specifier, from, trace.Import).URL, "external:")
}

// oldestUsersNode is the first release that a published package's "engines" allows, as "20.0". It is empty for any other package.
func (f *Finder) oldestUsersNode(home string) string {
	const mostLines, mostMinors = 40, 60
	m := f.manifest(home)
	versions := m.Field("engines").Get("node").Str()
	// Many an app has a "main", and forgets to say that it is private. It has a script to start it.
	hasField := func(field string) bool { return m.Field(field) != nil }
	isPublished := slices.ContainsFunc([]string{"exports", "bin", "files", "types"}, hasField) ||
		hasField("main") && m.Field("scripts").Get("start") == nil
	if versions == "" || versions == "*" || !isPublished || m.Field("private").IsTrue() {
		return ""
	}
	for line := range mostLines {
		if !graph.Overlap(versions, fmt.Sprintf("%d.x", line)) {
			continue
		}
		for minor := range mostMinors {
			if release := fmt.Sprintf("%d.%d", line, minor); graph.Overlap(versions, release+".x") {
				return release
			}
		}
	}
	return ""
}
