package tools

import (
	"cmp"
	"strings"

	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/static"
)

// readDocusaurus follows the configuration that Docusaurus 3 gives webpack for the browser.
func readDocusaurus(r *reading) []*Tool {
	r.nodeEnv = "production"
	root := r.Dir
	if operands := r.Operands("--config --out-dir --locale -l --port -p --host -h"); len(operands) > 1 && r.isDir(r.path(operands[1])) {
		root = r.path(operands[1])
	}
	site := r.settle(r.loadConfig(root))
	t := r.tool(Builds, "webpack")
	r.webpackDefaults(t, r.versionUnder(root, "@docusaurus/core", "webpack"))
	t.Rules.Extensions = strings.Fields(".wasm .mjs .js .jsx .ts .tsx .json")
	t.Modules, t.ModulesAt = []string{"node_modules", r.path("node_modules")}, t.At
	if core := r.installed(root, "@docusaurus/core"); core != nil && r.isDir(tree.Join(core.Path(), "node_modules")) {
		t.Modules = append([]string{tree.Join(core.Path(), "node_modules")}, t.Modules...)
	}
	t.alias("@site", root, t.At)
	t.Before = append(t.Before, r.swizzled(t, tree.Join(root, "src/theme")), r.fromRoot(root, static.Text("static")))
	// These are aliases of the site's own copies: of two folders, for which "exports" do not count, and of one entry.
	for name := range strings.FieldsSeq("react react-dom") {
		if pkg := r.installed(root, name); pkg != nil {
			t.alias(name, pkg.Path(), t.At)
		}
	}
	if entry := r.locate("@mdx-js/react", tree.Join(root, "_")); entry != missing {
		t.alias("@mdx-js/react", tree.Parent(entry), t.At)
	}
	for _, key := range []string{"presets", "themes", "plugins"} {
		for _, item := range site.Get(key).Items() {
			r.docusaurusPlugin(t, item, root)
		}
	}
	distrustUnread(t, site)
	t.Rules.Approximate = t.Rules.Approximate || r.version.before("3.0.0") || r.version.atLeast("4.0.0")
	t.claim(scanned(root, "src/{pages,theme}/**"))
	r.enterPatterns(t, root, site.Get("clientModules"))
	r.enterMarkdown(t, root, "{docs,blog,versioned_docs,src/pages}/**/*.{md,mdx}")
	t.Territory = []string{tree.Join(root, "src"), tree.Join(root, "docs"), tree.Join(root, "blog")}
	return []*Tool{r.finish(t)}
}

// swizzled gives "@theme/Footer" to the site's own component, if it has one.
func (r *reading) swizzled(t *Tool, theme string) setup.Rule {
	return setup.Rule{Setting: "resolve.alias", Name: t.Tool + `'s alias "@theme"`, At: t.At, Ask: func(specifier, from string) setup.Outcome {
		if name, isTheme := strings.CutPrefix(specifier, "@theme/"); isTheme {
			if file := r.locate(tree.Join(theme, name), from); file != missing {
				return setup.To(file)
			}
		}
		return setup.Outcome{}
	}}
}

// docusaurusPlugin takes a name, a path or a function, alone or before its options. One of the site's own may change webpack's settings.
func (r *reading) docusaurusPlugin(t *Tool, item static.Value, root string) {
	options := r.object(nil)
	if pair := item.Items(); item.Kind == static.Array && len(pair) > 0 {
		item, options = pair[0], cmp.Or(pair[len(pair)-1], options)
	}
	if name := item.Str(); name != "" && !setup.IsBare(name) {
		file := r.locate(tree.FromOS(root, name), tree.Join(root, "_"))
		if tree.InNodeModules(file) {
			r.usePlugin(t, "", item.At)
			return
		}
		item = r.load(file)
	}
	switch {
	case item.Kind == static.Function:
		m := r.machine()
		made := m.Call(item, r.object(map[string]static.Value{"siteDir": static.Text(root)}), options)
		distrustUnread(t, made)
		r.applyWebpackChanges(t, made.Get("configureWebpack"), root)
	case item.IsSet() && item.Kind != static.Bool:
		r.usePlugin(t, cmp.Or(item.Str(), item.Package()), item.At)
	}
}
