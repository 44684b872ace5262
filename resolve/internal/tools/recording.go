package tools

import (
	"cmp"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/scripts"
	"github.com/mapview-app/mapview/resolve/trace"
)

// Recording is the project's own script that is likeliest to load a file: that of its program, which may be nil,
// or else the usual one of the nearest package that has any. It is nil if there is none.
func (f *Finder) Recording(file string, t *Tool) *trace.Recording {
	usual := []string{"build", "dev", "start", "test"}
	if t != nil && t.Role == Tests {
		usual = []string{"test"}
	}
	if t != nil && t.Name != "" {
		if found := f.recordingOf(t.Home, t.Task); found != nil {
			return found
		}
	}
	for _, home := range f.Homes(tree.Parent(file)) {
		for _, script := range usual {
			if found := f.recordingOf(home, script); found != nil {
				return found
			}
		}
	}
	return nil
}

func (f *Finder) recordingOf(home, script string) *trace.Recording {
	if f.manifest(home).Field("scripts").Get(script).Str() == "" || strings.HasPrefix(script, "-") || tree.InNodeModules(home+"/") {
		return nil
	}
	manager := cmp.Or(f.project.Manager, "npm")
	// Deno runs the script's tools itself, and not in Node.
	if manager == "deno" {
		return nil
	}
	return &trace.Recording{Dir: tree.Rel(f.project.Root, home), Command: []string{manager, "run", script}}
}

// watchedBundlers are the packages on which nearly every framework builds.
const watchedBundlers = "vite rollup rolldown webpack @rspack/core esbuild"

// RunsUnknownFramework reports a command that no reader knows, if it builds, starts or tests a package, or depends on a bundler.
func (f *Finder) RunsUnknownFramework(home string) bool {
	return slices.ContainsFunc(f.Commands(home), func(c scripts.Command) bool {
		if indexedReaders().byProgram[c.Program] != nil || !graph.IsName(c.Program) {
			return false
		}
		if has("build dev serve start test", c.Script) && !has("echo exit true false rm rimraf mkdir cp eslint prettier", c.Program) {
			return true
		}
		m, _ := manifest.In(f.installed(home, c.Program))
		return slices.ContainsFunc(strings.Fields(watchedBundlers), func(name string) bool {
			return m.Field("dependencies").Member(name) != nil || m.Field("peerDependencies").Member(name) != nil
		})
	})
}
