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
	m, stage := r.machine(), cmp.Or(r.Env["BABEL_ENV"], r.Env["NODE_ENV"], r.nodeEnv, "development")
	config := m.JSON(r.manifest(r.home).Field("babel"))
	file := r.firstFile(r.Dir, fileNames(babelConfigs)...)
	// A .babelrc ends at its own package.
	reachesPackages := t.CompilesPackages && strings.HasPrefix(path.Base(file), "babel.config.")
	if file != "" {
		config = m.Call(m.Load(r.project.Files.At(file)), r.object(map[string]static.Value{
			"cache": m.Unknown("it comes from Babel"), "caller": m.Unknown("it depends on what calls Babel"), "assertVersion": m.Unknown("it comes from Babel"),
			"env": m.Func(func(args []static.Value) static.Value {
				if len(args) == 0 {
					return static.Text(stage)
				}
				stages, _ := args[0].Strings()
				return static.Boolean(has(strings.Join(stages, " "), stage))
			}),
		}))
	}
	var rules []setup.Rule
	for _, plugins := range []static.Value{config.Get("env", stage, "plugins"), config.Get("plugins")} {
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

// isModuleResolver takes the plugin's name, its short name, its path or the plugin itself.
func isModuleResolver(plugin static.Value) bool {
	return slices.ContainsFunc(strings.Split(plugin.Str()+plugin.Package(), "/"), func(part string) bool {
		return has("module-resolver babel-plugin-module-resolver", part)
	})
}

func (r *reading) moduleResolver(options static.Value, reachesPackages bool) (rules []setup.Rule) {
	const setting = "module-resolver"
	for _, table := range options.Get("alias").Items() {
		rules = append(rules, r.table(setting, table, r.babelKey, under(r.Dir))...)
	}
	if roots := r.foldersOf(paths(r.Dir, options.Get("root"))); roots != nil {
		rules = append(rules, searching(setting, `The "root" of module-resolver`, options.Get("root").At, roots...))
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
