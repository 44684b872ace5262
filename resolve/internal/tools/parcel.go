package tools

import (
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/static"
)

func readParcel(r *reading) []*Tool {
	m := r.machine()
	field := func(name string) static.Value { return m.JSON(r.manifest(r.home).Field(name)) }
	t := r.tool(Builds, "esbuild")
	t.Rules.Approximate, t.Rules.Switches.TSConfigPaths = true, false
	// A library's packages are left to its users.
	isLibrary := field("source").IsSet() && firstSet(field("main"), field("module")).IsSet()
	readsExports := r.manifest(r.project.Root).Field("@parcel/resolver-default").Get("packageExports").IsTrue()
	t.Rules.Switches.IgnoresExports = !readsExports && !isLibrary
	t.Rules.Traits.ExportsFix = `Add "@parcel/resolver-default": { "packageExports": true } to the root package.json; it needs Parcel 2.9 or later`
	t.addExtensions([]string{".mjs", ".cjs", ".vue"})
	t.Before = append([]setup.Rule{withoutPipeline}, r.table("alias", field("alias"), starred(setup.Prefix), under(r.home))...)
	t.Before = append(t.Before, r.fromRoot(r.home, static.Value{}))
	t.alias("~", r.home, t.At)
	// Parcel installs a polyfill for a built-in module when it meets one.
	t.After = append(t.After, virtualRule(t.Tool+", with a polyfill,", t.At, append(slices.Clone(nodeBuiltins()), "node:*")))
	t.After = append(t.After, r.unlessTypeScriptFinds(r.reader.name))

	sources := r.Operands("--dist-dir -d --out-dir --public-url -p --port --target --config --cache-dir --log-level --host")
	sources = slices.DeleteFunc(sources, func(word string) bool { return has("build serve watch", word) })
	if len(sources) == 0 {
		sources = written(field("source"))
		for _, target := range field("targets").Entries() {
			sources = append(sources, written(target.Value.Get("source"))...)
		}
	}
	for _, file := range r.matching(r.Dir, sources) {
		if path.Base(file) == "manifest.json" {
			r.enterExtension(t, path.Dir(file), m.Load(r.project.Files.At(file)))
		} else {
			r.enterInputs(t, r.home, file)
		}
	}
	r.holdEntries(t)
	return []*Tool{r.finish(t)}
}

var withoutPipeline = setup.Rule{Setting: "pipelines", Name: "Leaving out the pipeline", Ask: func(specifier, _ string) setup.Outcome {
	if pipeline, rest, _ := strings.Cut(specifier, ":"); rest != "" && has("url bundle-text data-url raw worklet jsx npm", pipeline) {
		return setup.To(rest)
	}
	return setup.Outcome{}
}}
