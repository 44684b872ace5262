package tools

import (
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/static"
)

// addLoadPaths reads lists of folders, which start from where the tool runs.
func (r *reading) addLoadPaths(to *setup.LoadPaths, setting string, lists ...static.Value) {
	for _, list := range lists {
		names, unknown := list.Strings()
		if unknown.IsSet() {
			to.Unread = r.doubt(setting, unknown)
		}
		for _, name := range names {
			if dir := r.path(name); !slices.Contains(to.Dirs, dir) {
				to.Dirs, to.At = append(to.Dirs, dir), list.At
			}
		}
	}
}

// readSassOptions takes "includePaths" too where Sass's old API may be in use, which is never an exact pipeline.
func (r *reading) readSassOptions(styles *setup.Styles, setting string, options static.Value) {
	r.addLoadPaths(&styles.Sass, setting, options.Get("loadPaths"))
	if !styles.IsExact {
		r.addLoadPaths(&styles.Sass, setting, options.Get("includePaths"))
	}
	for _, importer := range flatPlugins(r.machine().List(options.Get("importers"), options.Get("importer"), options.Get("pkgImporter"))) {
		styles.HasPackageImporter = true
		if !has("sass sass-embedded", importer.Package()) && styles.Sass.Unread == nil {
			styles.Sass.Unread = &setup.Doubt{Text: setting + " has an importer, which may find any style sheet", At: importer.At}
		}
	}
}

// newStyles has the folders in SASS_PATH, which the command line of Sass and sass-loader read.
func (r *reading) newStyles(pipeline setup.Pipeline) *setup.Styles {
	styles := &setup.Styles{Pipeline: pipeline, Dir: r.Dir}
	for dir := range strings.SplitSeq(r.Env["SASS_PATH"], ":") {
		if dir != "" {
			styles.Sass.Dirs, styles.Sass.At = append(styles.Sass.Dirs, r.path(dir)), r.At
		}
	}
	return styles
}

func (r *reading) viteStyles(t *Tool, config static.Value, _ string) {
	const setting = "css.preprocessorOptions"
	css, styles := config.Get("css"), r.newStyles(setup.ViteStyles)
	options := css.Get("preprocessorOptions")
	// A framework's own configuration may add to Vite's, and Lightning CSS follows imports in its own way.
	isPlain := strings.Fields(r.reader.packages)[0] == "vite" && !css.Get("transformer").IsSet()
	styles.IsExact = isPlain && !r.version.before("7.0.0")
	r.readSassOptions(styles, setting, options.Get("scss"))
	r.readSassOptions(styles, setting, options.Get("sass"))
	r.addLoadPaths(&styles.Less, setting, options.Get("less", "paths"))
	if styles.Less.Dirs == nil {
		styles.Less.Dirs = []string{r.path("node_modules")}
	}
	styles.HasTailwind = usesPlugin(config, "@tailwindcss/vite")
	styles.IgnoresPaths = styles.IsExact && usesPlugin(config, "vite-tsconfig-paths") && !config.Get("resolve", "tsconfigPaths").IsTrue()
	styles.TakesAddresses = slices.Contains(t.Rules.Conditions, "browser")
	t.Styles = styles
}

// webpackStyles is exact where the configuration shows its loaders, and has none that may follow imports in another way.
func (r *reading) webpackStyles(t *Tool, config static.Value) {
	styles, loaders := r.newStyles(setup.WebpackStyles), loadersOf(config)
	uses := func(name string) bool {
		return slices.ContainsFunc(loaders, func(l loaderUse) bool { return l.name == name })
	}
	isOld := func(name, since string) bool { return uses(name) && r.versionOf(r.Dir, name).before(since) }
	styles.IsExact = uses("css-loader") && !uses("postcss-loader") && !isOld("css-loader", "6.0.0") && !isOld("sass-loader", "16.0.0")
	styles.TakesAddresses = !r.version.before("5.0.0") && !config.Get("module", "parser", "javascript", "url").IsFalse()
	styles.LacksDefault = uses("css-loader") && r.versionOf(r.Dir, "css-loader").atLeast("7.0.0") && keepsNamedExports(config, loaders)
	for _, loader := range loaders {
		switch options := loader.options; loader.name {
		case "css-loader":
			styles.LeavesURLs = styles.LeavesURLs || options.Get("url").IsSet() && !options.Get("url").IsTrue()
			styles.LeavesImports = styles.LeavesImports || options.Get("import").IsSet() && !options.Get("import").IsTrue()
		case "sass-loader":
			styles.IsExact = styles.IsExact && options.Get("api").Str() != "legacy" && !options.Get("webpackImporter").IsFalse()
			r.readSassOptions(styles, "sassOptions", r.machine().Call(firstSet(options.Get("sassOptions"), options)))
		case "less-loader":
			r.addLoadPaths(&styles.Less, "lessOptions", r.machine().Call(firstSet(options.Get("lessOptions"), options)).Get("paths"))
		}
	}
	t.Styles = styles
}

// keepsNamedExports reports that no option may bring back the default export of a CSS module, which css-loader 7 has dropped.
func keepsNamedExports(config static.Value, loaders []loaderUse) bool {
	for _, rule := range moduleRules(config) {
		for _, use := range flatPlugins(rule.Get("use")) {
			if use.Kind == static.Object && use.Get("options", "defaultExport").IsSet() {
				return false
			}
		}
	}
	return !slices.ContainsFunc(loaders, func(l loaderUse) bool {
		named := l.options.Get("modules", "namedExport")
		isOff := l.options.Get("modules").IsFalse() || l.options.Get("esModule").IsSet() || l.options.Get("exportType").IsSet()
		return l.name == "css-loader" && (isOff || named.IsSet() && !named.IsTrue() || l.hasQuery)
	})
}

// loaderUse is a loader in a rule of webpack's.
type loaderUse struct {
	// name is that of its package, where a path was given.
	name    string
	options static.Value
	// hasQuery reports options after a "?", which are not read.
	hasQuery bool
}

func loadersOf(config static.Value) (loaders []loaderUse) {
	for _, rule := range moduleRules(config) {
		for _, use := range append(flatPlugins(rule.Get("use")), rule) {
			name, _, hasQuery := strings.Cut(firstSet(use.Get("loader"), use).Str(), "?")
			if at := strings.LastIndex(name, "/node_modules/"); at >= 0 {
				name = packageOf(name[at+len("/node_modules/"):])
			}
			if name != "" {
				loaders = append(loaders, loaderUse{name, use.Get("options"), hasQuery})
			}
		}
	}
	return loaders
}

func (r *reading) nextStyles(t *Tool, config static.Value, root string) {
	t.Styles = r.newStyles(setup.WebpackStyles)
	t.Styles.Dir, t.Styles.TakesAddresses = root, slices.Contains(t.Rules.Conditions, "browser")
	t.Styles.TakesTilde = r.version.before("16.0.0")
	r.readSassOptions(t.Styles, "sassOptions", config.Get("sassOptions"))
}

func (r *reading) angularStyles(t *Tool, option func(key string) static.Value) {
	t.Styles = r.newStyles(setup.WebpackStyles)
	r.addLoadPaths(&t.Styles.Sass, "stylePreprocessorOptions", option("stylePreprocessorOptions").Get("includePaths"))
	t.Styles.Less, t.Styles.TakesTilde = t.Styles.Sass, r.version.before("15.0.0")
	for _, sheet := range option("styles").Items() {
		if file := r.firstFile(r.Dir, firstSet(sheet.Get("input"), sheet).Str()); file != "" && !tree.InNodeModules(file) {
			t.Entries = append(t.Entries, file)
		}
	}
}
