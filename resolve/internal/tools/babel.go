package tools

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/static"
)

const babelConfigs = "babel.config.* babel.config.json .babelrc .babelrc.* .babelrc.json"

// applyBabel puts babel-plugin-module-resolver before all else, since it rewrites the project's sources before the tool reads them.
func (r *reading) applyBabel(t *Tool) {
	if r.declarer(r.home, "babel-plugin-module-resolver") == nil {
		return
	}
	config, file := r.babelConfig()
	// A .babelrc ends at its own package.
	reachesPackages := t.CompilesPackages && strings.HasPrefix(path.Base(file), "babel.config.")
	var rules []setup.Rule
	for _, plugins := range []static.Value{config.Get("env", r.babelStage(), "plugins"), config.Get("plugins")} {
		if plugins.Kind == static.Unknown {
			rules = append(rules, setup.Unreadable("module-resolver", r.doubt("Babel's plugins", plugins)))
		}
		for _, item := range plugins.Items() {
			for _, option := range item.Options() {
				if pair := option.Items(); len(pair) > 1 && isModuleResolver(pair[0]) {
					rules = append(rules, r.moduleResolver(pair[1], reachesPackages)...)
				}
			}
		}
	}
	t.Before = append(rules, t.Before...)
}

func (r *reading) babelStage() string {
	return cmp.Or(r.Env["BABEL_ENV"], r.Env["NODE_ENV"], r.nodeEnv, "development")
}

// babelConfig has no file if the settings are in package.json.
func (r *reading) babelConfig() (config static.Value, file string) {
	m, stage := r.machine(), r.babelStage()
	file = r.firstFile(r.Dir, fileNames(babelConfigs)...)
	if file == "" {
		return m.JSON(r.manifest(r.home).Field("babel")), ""
	}
	return m.Call(m.Load(r.project.Files.At(file)), r.object(map[string]static.Value{
		"cache": m.Unknown("it comes from Babel"), "assertVersion": m.Unknown("it comes from Babel"),
		"caller": m.Unknown("it depends on what calls Babel"),
		"env": m.Func(func(args []static.Value) static.Value {
			if len(args) == 0 {
				return static.Text(stage)
			}
			stages, _ := args[0].Strings()
			return static.Boolean(slices.Contains(stages, stage))
		}),
	})), file
}

// isModuleResolver takes the plugin's name, its short name, its path or the plugin itself.
func isModuleResolver(plugin static.Value) bool {
	return slices.ContainsFunc(strings.Split(plugin.Str()+plugin.Package(), "/"), func(part string) bool {
		return has("module-resolver babel-plugin-module-resolver", part)
	})
}

func (r *reading) moduleResolver(options static.Value, reachesPackages bool) (rules []setup.Rule) {
	const setting = "module-resolver"
	dir := r.Dir
	if cwd := options.Get("cwd").Str(); !has("babelrc packagejson", cwd) {
		dir = r.path(cwd)
	}
	for _, table := range options.Get("alias").Items() {
		rules = append(rules, r.table(setting, table, r.babelKey, under(dir))...)
	}
	if roots := r.foldersOf(paths(dir, options.Get("root"))); roots != nil {
		ask := r.searchRoots(roots, options.Get("extensions"))
		rules = append(rules, setup.Rule{Setting: setting, Name: `The "root" of module-resolver`, At: options.Get("root").At, Ask: ask})
	}
	for i := range rules {
		ask := rules[i].Ask
		rules[i].Ask = func(specifier, from string) setup.Outcome {
			if !setup.IsBare(specifier) || tree.InNodeModules(from) && !reachesPackages {
				return setup.Outcome{}
			}
			return ask(specifier, from)
		}
	}
	return rules
}

// searchRoots hands the tool a path only where the plugin finds a file by its own extensions, which by default lack TypeScript's.
func (r *reading) searchRoots(roots []string, list static.Value) func(specifier, from string) setup.Outcome {
	extensions, unread := list.Strings()
	if !list.IsSet() {
		extensions = strings.Fields(".js .jsx .es .es6 .mjs")
	}
	endings := []string{"", "/package.json"}
	for _, extension := range extensions {
		endings = append(endings, extension, "/index"+extension)
	}
	return func(specifier, _ string) (outcome setup.Outcome) {
		for _, root := range roots {
			name := path.Join(root, specifier)
			isThere := func(ending string) bool { return r.project.Files.At(name + ending).IsFile() }
			if unread.IsSet() || slices.ContainsFunc(endings, isThere) {
				outcome = setup.Outcome{Verdict: setup.Tries, Targets: append(outcome.Targets, name)}
			}
		}
		return outcome
	}
}

// foldersOf has each folder that a glob matches in the glob's place. "src/**" matches src itself too.
func (r *reading) foldersOf(patterns []string) (folders []string) {
	for _, pattern := range patterns {
		if !strings.ContainsAny(pattern, "*{") {
			folders = append(folders, pattern)
			continue
		}
		var matched []string
		for _, file := range r.expand(pattern + "/*") {
			matched = append(matched, tree.Parent(file))
		}
		folders = append(folders, slices.Compact(slices.Sorted(slices.Values(matched)))...)
	}
	return folders
}

// babelKey is a regular expression if it starts with ^ or ends with $, and then has \1 for its first group.
func (r *reading) babelKey(key string, then setup.Outcome) func(specifier, from string) setup.Outcome {
	pattern, err := r.Regexp(key)
	if !strings.HasPrefix(key, "^") && !strings.HasSuffix(key, "$") || err != nil {
		return setup.Prefix(key, then)
	}
	for i, target := range then.Targets {
		then.Targets[i] = strings.NewReplacer(`\0`, "$&", `\`, "$").Replace(target)
	}
	return setup.Pattern(pattern, source.Span{}, true, then)
}
