package tools

import (
	"cmp"
	"slices"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/resolve/internal/scripts"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/static"
)

// gulpfiles are in the order of Gulp's own search.
const gulpfiles = "gulpfile.* Gulpfile.* gulpfile.babel.js gulpfile.esm.js gulpfile.js/index.js"

// callsInScript lists the calls into some packages that the command's script makes. Gulp's script is its gulpfile.
func (r *reading) callsInScript(packages ...string) (calls []static.Value) {
	file, args, isGulp := "", r.Args, r.Program == "gulp"
	if operands := r.Operands(scripts.NodeFlags); isGulp {
		file = cmp.Or(r.firstFile(r.Dir, slices.Concat(r.Flags("-f", "--gulpfile"), fileNames(gulpfiles))...), missing)
	} else if len(operands) > 0 {
		file, args = r.locate(r.path(operands[0]), r.path("_")), r.Args[slices.Index(r.Args, operands[0])+1:]
	}
	if file == "" || !r.importsPackage(file, packages...) {
		return nil
	}
	r.Args = args
	exported := r.load(file)
	if isGulp {
		// A task is any function that the file exports.
		tasks := []static.Value{exported}
		for _, entry := range r.machine().Exports(r.project.Files.At(file)).Entries() {
			tasks = append(tasks, entry.Value)
		}
		for _, task := range tasks[:min(len(tasks), mostUses)] {
			r.machine().Call(task, r.machine().Unknown("it comes from Gulp"))
		}
	}
	for _, pkg := range packages {
		calls = append(calls, r.machine().Calls(pkg)...)
	}
	return calls
}

// importsPackage reports whether a script, or one of the first files that it brings in, imports one of some packages.
func (f *Finder) importsPackage(file string, names ...string) bool {
	const mostFiles = 12
	files := []string{file}
	for i := 0; i < len(files); i++ {
		node := f.project.Files.At(files[i])
		if !node.IsFile() || isNoSource(files[i]) {
			continue
		}
		for _, request := range script.ModuleOf(node).Distinct() {
			if slices.Contains(names, request.Specifier) {
				return true
			}
			if !setup.IsBare(request.Specifier) && len(files) < mostFiles {
				files = append(files, f.locate(request.Specifier, files[i]))
			}
		}
	}
	return false
}

// readRollupScript finds the options that a script of the project's own hands to Rollup's API.
func readRollupScript(r *reading) (tools []*Tool) {
	for _, call := range r.callsInScript("rollup", "@rollup/stream", "rollup-stream") {
		if call.Package() == "rollup" && !has("rollup watch", call.Member()) {
			continue
		}
		for _, config := range flatPlugins(call.Arg(0)) {
			plugins := flatPlugins(config.Get("plugins"))
			if config.Kind != static.Object || joinsDeclarations(plugins) || len(tools) >= mostUses {
				continue
			}
			t := r.rollupTool(config, plugins)
			r.enterPatterns(t, r.Dir, config.Get("input"))
			r.holdEntries(t)
			// The same build may have been found in a configuration, or with another format.
			isSame := func(other *Tool) bool { return other.Role == Builds && slices.Equal(other.Entries, t.Entries) }
			if t.Entries != nil && !slices.ContainsFunc(r.earlier, isSame) && !slices.ContainsFunc(tools, isSame) {
				tools = append(tools, r.finish(t))
			}
		}
	}
	r.config = ""
	return tools
}
