package tools

import (
	"path"
	"strconv"
	"strings"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/setup"
)

// isToolConfig goes by the usual names, such as postcss.config.js and .eslintrc.cjs.
func isToolConfig(name string) bool {
	stem := strings.TrimSuffix(name, path.Ext(name))
	return script.IsSource(name) && (strings.Contains(stem+".", ".config.") || strings.HasSuffix(stem, ".conf") || strings.HasSuffix(stem, ".workspace") ||
		strings.HasPrefix(stem, ".") && strings.HasSuffix(stem, "rc") || setup.Covers(known().LenientConfigs, name) || has("gulpfile Gruntfile config-overrides", stem))
}

// loaderTool is whatever runs the configuration that was read.
func (r *reading) loaderTool() []*Tool {
	if !script.IsSource(r.config) || tree.InNodeModules(r.config) {
		return nil
	}
	t := r.configLoader(r.config, r.reader.loader)
	if r.reader.loader != "" {
		t.Tool, t.Does = r.version.label(r.reader.name), "loads this file as its configuration"
	}
	own := r.tool(Runs, "tsx")
	t.Origin, t.At = own.Origin, own.At
	return []*Tool{t}
}

// configLoader is Node, unless the file is one that Node could not have loaded in every version, so that the tool brings a loader.
func (f *Finder) configLoader(file, profile string) *Tool {
	t := &Tool{Role: Configures, Task: path.Base(file), Entries: []string{file}}
	t.Does, t.Origin = "runs this file as a tool's configuration", tree.Short(f.project.Root, file)
	syntax, _ := script.SyntaxOf(f.project.Files.At(file))
	needsLoader := strings.Contains(path.Ext(file), "ts") || setup.Covers(known().LenientConfigs, path.Base(file)) || syntax.Module != "" && !f.isModule(file)
	switch {
	case profile == "vite-config":
		t.Rules = ownRules(profile)
		t.Rules.Switches.FirstCondition = false
	case profile != "" || needsLoader:
		t.Rules, t.Tool, t.Does = ownRules("tsx"), "A loader like tsx", "runs this file as a tool's configuration"
		t.Rules.Approximate, t.TSConfig = true, f.readableConfig
	default:
		f.useNode(t)
		t.Stops = func(file string) bool { return strings.Contains(path.Ext(file), "ts") }
	}
	if hoisted := tree.Join(f.project.Root, "node_modules/.pnpm/node_modules"); !f.isModule(file) && !f.project.Locked && f.isDir(hoisted) {
		t.After = append(t.After, setup.Rule{Setting: "NODE_PATH", Name: "The NODE_PATH with which pnpm starts a tool", Ask: func(specifier, _ string) setup.Outcome {
			if !setup.IsBare(specifier) || strings.HasPrefix(specifier, "#") {
				return setup.Outcome{}
			}
			return setup.Outcome{Verdict: setup.Tries, Targets: []string{specifier}, Dir: tree.Parent(hoisted)}
		}})
	}
	return t
}

// otherEntries are the files that are run with no script: the configurations of other tools, and the package's commands.
func (f *Finder) otherEntries(home string) (tools []*Tool) {
	entries, _ := f.project.Files.At(home).Entries()
	for _, entry := range entries {
		if file := f.firstFile(home, entry.Name); file != "" && isToolConfig(entry.Name) && !strings.HasPrefix(entry.Name, "sentry.") {
			tools = append(tools, f.configLoader(file, ""))
		}
	}
	bin := f.manifest(home).Field("bin")
	commands := bin.Strings()
	for _, member := range bin.Members() {
		commands = append(commands, member.Str())
	}
	for _, command := range commands {
		if file := f.firstFile(home, command); file != "" && !strings.Contains(path.Ext(file), "ts") {
			t := &Tool{Role: Runs, Task: "bin", Does: "runs this file", Entries: []string{file}, At: f.manifest(home).Span("bin")}
			t.Origin = tree.Short(f.project.Root, tree.Join(home, "package.json")) + ", " + strconv.Quote("bin")
			f.useNode(t)
			tools = append(tools, t)
		}
	}
	return tools
}
