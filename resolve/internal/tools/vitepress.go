package tools

import (
	"cmp"
	"slices"

	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/scripts"
	"github.com/mapview-app/mapview/resolve/internal/setup"
)

// vitePressRoot is the folder that a command names, as in "vitepress build docs".
func vitePressRoot(c scripts.Command) string {
	operands := c.Operands("--base --outDir --port --host --mode --target --minify")
	if len(operands) > 0 && has("build dev", operands[0]) {
		operands = operands[1:]
	}
	if len(operands) == 0 {
		return c.Dir
	}
	return tree.FromOS(c.Dir, operands[0])
}

// readVitePress gives the site's build for the browser, and the loader of the files that give it data.
func readVitePress(r *reading) []*Tool {
	r.nodeEnv = "production"
	root := vitePressRoot(r.Command)
	own := tree.Join(root, ".vitepress")
	site := r.viteConfig(r.load(r.firstFile(own, fileNames("config/index.* config.*")...)))
	src := tree.FromOS(root, site.Get("srcDir").Str())
	config := site.Get("vite")
	if file := r.firstFile(src, fileNames("vite.config.*")...); file != "" && !config.Get("configFile").IsFalse() {
		config = r.machine().MergeVite(r.viteConfig(r.load(file)), config)
	}
	t := r.tool(Builds, "vite")
	r.applyVite(t, config, src)
	t.Before = append(t.Before, r.vitePressAliases(t, root)...)
	distrustUnread(t, site, config, site.Get("srcDir"))
	t.Rules.Approximate = t.Rules.Approximate || site.Get("extends").IsSet() || config.Get("configFile").Str() != ""
	r.enter(t, tree.Join(own, "theme/index"))
	r.enterMarkdown(t, src, "**/*.md")
	t.Territory = []string{tree.Join(own, "theme")}
	if src != r.home {
		t.Territory = append(t.Territory, src)
	}
	isLoader := globs(root, "**/*.{data,paths}.?(m)[jt]s", ".vitepress/**/*.data.?(m)[jt]s")
	t.Stops, t.Entries = isLoader, slices.DeleteFunc(t.Entries, isLoader)
	loaders := slices.DeleteFunc(slices.Clone(r.sourcesUnder(root)), func(file string) bool { return !isLoader(file) })
	if len(loaders) == 0 {
		return []*Tool{r.finish(t)}
	}
	loader := r.tool(Runs, "vite-config")
	loader.Role, loader.Part, loader.Does, loader.Entries = Configures, "data", "runs this data loader", loaders
	return []*Tool{r.finish(t), loader}
}

// vitePressAliases come after the project's own.
func (r *reading) vitePressAliases(t *Tool, root string) (rules []setup.Rule) {
	add := func(key string, match matcher, target string) {
		name := t.Tool + "'s alias \"" + key + "\""
		rules = append(rules, setup.Rule{Setting: "resolve.alias", Name: name, At: t.At, Ask: match(key, setup.To(target))})
	}
	if theme := tree.Join(root, ".vitepress/theme"); r.isDir(theme) && r.versionOrOldest(root, "vitepress").before("2.0.0") {
		add("@theme", setup.Prefix, theme)
	}
	if pkg := r.installed(root, "vitepress"); pkg != nil {
		add("vitepress", setup.Exact, tree.Join(pkg.Path(), "dist/client/index.js"))
		add("vitepress/theme", setup.Exact, tree.Join(pkg.Path(), "dist/client/theme-default/index.js"))
		if vue := cmp.Or(r.installed(root, "vue"), r.installed(pkg.Path(), "vue")); vue != nil {
			add("vue", setup.Exact, tree.Join(vue.Path(), "dist/vue.runtime.esm-bundler.js"))
		}
	}
	t.Brings = append(t.Brings, "vue")
	return rules
}
