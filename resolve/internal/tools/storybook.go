package tools

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/static"
)

func readStorybook(r *reading) []*Tool {
	r.nodeEnv = "production"
	dir := r.path(cmp.Or(r.Flag("--config-dir", "-c"), ".storybook"))
	main := r.settle(r.load(r.firstFile(dir, fileNames("main.*")...)))
	var t *Tool
	hook := "webpackFinal"
	if isBuiltByVite(main) {
		t, hook = r.storybookVite(main, dir), "viteFinal"
	} else {
		t = r.storybookWebpack(main, dir)
	}
	t.AliasesGo = "to config.resolve.alias, in " + hook + " in " + r.short(cmp.Or(r.firstFile(dir, fileNames("main.*")...), dir))
	t.Role, t.Does = Tests, "builds this story"
	t.provideVirtual(t.Tool, t.At, "sb-original")
	distrustUnread(t, main)
	r.enterAs(t, tree.Join(dir, "preview"))
	for _, stories := range flatPlugins(r.machine().Call(main.Get("stories"), r.machine().List())) {
		pattern := stories.Str()
		if stories.Kind == static.Object {
			pattern = path.Join(stories.Get("directory").Str(), stories.Get("files").Str())
		}
		if pattern == "" || strings.HasPrefix(pattern, "!") {
			continue
		}
		pattern = tree.FromOS(dir, pattern)
		if r.isDir(pattern) {
			pattern += "/**/*.@(mdx|stories.@(js|jsx|mjs|ts|tsx))"
		}
		t.claim(globs(r.project.Root, pattern))
		r.enterMarkdown(t, dir, pattern)
	}
	return []*Tool{t}
}

// isBuiltByVite goes by the names of the framework and the builder, each of which may be a package's path.
func isBuiltByVite(main static.Value) bool {
	for _, option := range []static.Value{main.Get("framework"), main.Get("core", "builder")} {
		if option.Kind == static.Object {
			option = option.Get("name")
		}
		name := path.Base(strings.TrimSuffix(cmp.Or(option.Str(), option.Package()), "/package.json"))
		if slices.Contains(strings.Split(name, "-"), "vite") || name == "sveltekit" {
			return true
		}
	}
	return false
}

// storybookVite takes the project's configuration for Vite, without its "build".
func (r *reading) storybookVite(main static.Value, dir string) *Tool {
	m, root := r.machine(), tree.Parent(dir)
	named := firstSet(main.Get("core", "builder", "options", "viteConfigPath"), main.Get("framework", "options", "builder", "viteConfigPath"))
	file := cmp.Or(r.firstFile(r.Dir, named.Str()), r.firstFile(root, fileNames("vite.config.*")...))
	defaults := r.object(map[string]static.Value{"plugins": m.List(), "resolve": r.object(map[string]static.Value{"alias": r.object(nil)})})
	config := m.MergeVite(defaults, r.viteConfig(r.load(file)))
	if change := main.Get("viteFinal"); change.IsSet() {
		config = r.settle(change, config, r.object(map[string]static.Value{"configType": static.Text("PRODUCTION")}))
	}
	t := r.tool(Builds, "vite")
	r.applyVite(t, config, root)
	t.addConditions("storybook", "stories", "test")
	distrustUnread(t, config)
	r.applyStorybookFramework(t, root)
	return r.finish(t)
}

func (r *reading) storybookWebpack(main static.Value, dir string) *Tool {
	t := r.wrappedWebpack()
	r.applyWebpackChanges(t, main.Get("webpackFinal"), r.Dir)
	r.applyBabel(t)
	r.applyStorybookFramework(t, tree.Parent(dir))
	t.After = append(t.After, r.unlessTypeScriptFinds(r.reader.name))
	return r.finish(t)
}

// applyStorybookFramework is for the frameworks that bring an app's own rules along, and mocks of its modules.
func (r *reading) applyStorybookFramework(t *Tool, root string) {
	const frameworks = "@storybook/nextjs @storybook/nextjs-vite @storybook/experimental-nextjs-vite @storybook/angular " +
		"@storybook/preset-create-react-app @storybook/react-native-web-vite @storybook-vue/nuxt"
	if r.declarer(r.home, frameworks) != nil {
		t.Rules.Approximate = true
		r.useProjectPaths(t, root)
	}
}
