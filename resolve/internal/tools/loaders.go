package tools

import (
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/scripts"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/switches"
)

const loadsConfiguration = "loads this file as its configuration"

// isToolConfig goes by the usual names, such as postcss.config.js and .eslintrc.cjs.
func isToolConfig(name string) bool {
	// Sentry's are parts of the app.
	if !script.IsSource(name) || strings.HasPrefix(name, "sentry.") {
		return false
	}
	stem := strings.TrimSuffix(name, path.Ext(name))
	isRC := strings.HasPrefix(stem, ".") && strings.HasSuffix(stem, "rc")
	return isRC || strings.Contains(stem+".", ".config.") || has(".conf .workspace", path.Ext(stem)) ||
		IsTaskFile(name) || has("config-overrides dangerfile .pnpmfile", stem) || setup.Covers(known().LenientConfigs, name)
}

// IsTaskFile reports whether a file is the configuration of gulp or Grunt.
func IsTaskFile(file string) bool {
	stem, _, _ := strings.Cut(path.Base(file), ".")
	return script.IsSource(file) && has("gulpfile Gulpfile Gruntfile gruntfile", stem)
}

// configLoaders are whatever runs the configuration that was read, and the code that it names.
func (r *reading) configLoaders() (tools []*Tool) {
	for _, file := range append([]string{r.config}, r.namedCode...) {
		if !script.IsSource(file) || tree.InNodeModules(file) {
			continue
		}
		t := r.configLoader(file, r.reader.loader)
		if r.reader.loader != "" {
			t.Tool, t.Does = r.version.label(r.reader.name), loadsConfiguration
		}
		t.CompilesWhatNodeRefuses = r.reader.retriesConfig
		own := r.tool(Runs, "tsx")
		t.Origin, t.At = own.Origin, own.At
		tools = append(tools, t)
	}
	return tools
}

// configLoader is Node, unless the file is one that Node could not have loaded in every version, so that the tool brings a loader.
func (f *Finder) configLoader(file, profile string) *Tool {
	t := &Tool{Role: Configures, Task: path.Base(file), Entries: []string{file}}
	t.Does, t.Origin = "runs this file as a tool's configuration", tree.Short(f.project.Root, file)
	needsLoader := f.needsTranspiler(file) || setup.Covers(known().LenientConfigs, path.Base(file))
	switch {
	case profile == "" && f.isDenosAlone(file):
		t.Rules, t.Tool = ownRules("deno"), "Deno"
		return t
	case profile != "" && ownRules(profile).Traits.Tool == switches.Vite:
		t.Rules = ownRules(profile)
		t.Rules.Switches.FirstCondition = false
	case profile != "" || needsLoader:
		t.Rules, t.Tool, t.Does = ownRules("tsx"), "a loader like tsx", "runs this file as a tool's configuration"
		t.Rules.Approximate, t.TSConfig = true, f.readableConfig
	default:
		f.useDevelopersNode(t)
		t.Stops = script.IsTypeScript
	}
	if !f.isModule(file) {
		f.addPnpmNodePath(t)
	}
	return t
}

// isDenosAlone is true of a file in a package that has a deno.json and no package.json.
func (f *Finder) isDenosAlone(file string) bool {
	home := f.homeOf(file)
	return f.manifest(home) == nil && (f.project.Files.At(home).At("deno.json").IsFile() || f.project.Files.At(home).At("deno.jsonc").IsFile())
}

// addPnpmNodePath is for a tool that is started through node_modules/.bin, and whose imports become require.
func (f *Finder) addPnpmNodePath(t *Tool) {
	switch store := tree.Join(f.project.Root, "node_modules/.pnpm"); {
	case f.project.Locked && f.project.Manager == "pnpm":
		t.After = append(t.After, f.hoistedByPnpm(tree.Join(f.project.Root, "node_modules/.locked")))
	case !f.project.Locked && f.isDir(store+"/node_modules"):
		t.After = append(t.After, f.hoistedByPnpm(store))
	}
}

// addShimsNodePath is for a program that runs the project's code in its own process. Node itself is started by no shim.
func (r *reading) addShimsNodePath(t *Tool) {
	if r.Program != "node" && r.Source != scripts.Shebang && r.wanted == "" {
		r.addPnpmNodePath(t)
	}
}

func (f *Finder) hoistedByPnpm(store string) setup.Rule {
	return setup.Rule{Setting: "NODE_PATH", Name: "The NODE_PATH with which pnpm starts a tool", Ask: func(specifier, from string) setup.Outcome {
		if !setup.IsBare(specifier) || strings.HasPrefix(specifier, "#") || f.isModule(from) {
			return setup.Outcome{}
		}
		// In an install that only a lockfile describes, it may be unknown which copy is hoisted.
		if dir, err := f.project.Files.Find(store + "/node_modules/" + packageOf(specifier)); dir == nil && err == nil {
			return setup.Outcome{}
		}
		outcome := setup.To(specifier)
		outcome.Dir = store
		return outcome
	}}
}

// otherConfigurations are those of the tools that have no reader, in a package's folder and in its .config.
func (f *Finder) otherConfigurations(home string) (tools []*Tool) {
	for _, dir := range []string{home, tree.Join(home, ".config")} {
		entries, _ := f.project.Files.At(dir).Entries()
		for _, entry := range entries {
			isConfig := isToolConfig(entry.Name) || dir != home && script.IsSource(entry.Name)
			if !isConfig || f.firstFile(dir, entry.Name) == "" {
				continue
			}
			t := f.configLoader(f.firstFile(dir, entry.Name), "")
			t.Rules.Approximate = t.Rules.Approximate || !f.isForDeclaredTool(home, t.Entries[0]) && !f.isDenosAlone(t.Entries[0])
			// One in a workspace may be left over from a template, with its tool run from the root.
			t.isNeverRun = home != f.project.Root && !slices.ContainsFunc(f.Commands(home), func(c scripts.Command) bool {
				return c.Program == toolOfConfig(entry.Name)
			})
			tools = append(tools, t)
		}
	}
	return tools
}

// toolOfConfig is "eslint" for eslint.config.js and .eslintrc.cjs, and "gulp" for gulpfile.js.
func toolOfConfig(file string) string {
	tool, _, _ := strings.Cut(strings.ToLower(strings.TrimPrefix(path.Base(file), ".")), ".")
	return strings.TrimSuffix(strings.TrimSuffix(tool, "rc"), "file")
}

// isForDeclaredTool is false for a file such as site.config.js, which the app may import under its own rules, if those could matter.
func (f *Finder) isForDeclaredTool(home, file string) bool {
	tool := strings.ReplaceAll(toolOfConfig(file), "-", "")
	namesTool := func(dependency string) bool { return strings.Contains(strings.ReplaceAll(dependency, "-", ""), tool) }
	for _, dir := range f.Homes(home) {
		for _, field := range manifest.DependencyFields {
			if slices.ContainsFunc(f.manifest(dir).Field(field).Keys(), namesTool) {
				return true
			}
		}
	}
	return !slices.ContainsFunc(f.project.ModuleAt(file).Distinct(), func(request script.Request) bool {
		return !f.Node().Rules.IsBuiltin(request.Specifier)
	})
}
