package tools

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/static"
)

const mostProjects = 200

// vitestDOMs are the environments whose files Vite transforms as it does for browsers.
const vitestDOMs = "jsdom happy-dom"

const vitestValuedFlags = "-c --config -r --root --dir --project --environment --reporter --mode --pool --exclude " +
	"-t --testNamePattern --shard"

func readVitest(r *reading) (tools []*Tool) {
	root := r.path(r.Flag("--root", "-r"))
	r.nodeEnv = "test"
	if r.Env == nil {
		r.Env = map[string]string{"VITEST": "true"}
	}
	configDir := r.vitestConfigFolder(root)
	config := r.viteConfig(r.loadConfig(configDir, fileNames("vite.config.*")...))
	// The root and the projects of a configuration further up are not this package's.
	if configDir != root && r.Flag("--config", "-c") == "" {
		return []*Tool{r.vitestTool(config, root)}
	}
	if root == r.Dir {
		root = r.path(cmp.Or(config.Get("test", "root").Str(), config.Get("root").Str()))
	}
	projects := config.Get("test", "projects")
	if !projects.IsSet() && r.version.before("4.0.0") {
		projects = config.Get("test", "workspace")
		if projects.Kind != static.Array {
			projects = r.load(r.firstFile(root, fileNames("vitest.workspace.* vitest.workspace.json")...))
		}
	}
	if projects.Kind != static.Array {
		return []*Tool{r.vitestTool(config, root)}
	}
	for _, project := range flatPlugins(projects) {
		tools = append(tools, r.vitestProject(config, project, root)...)
	}
	return tools[:min(len(tools), mostProjects)]
}

// vitestConfigFolder is the nearest folder with a configuration. From 5, Vitest no longer looks above its root.
func (r *reading) vitestConfigFolder(root string) string {
	for dir := range tree.Upward(root) {
		if !r.version.before("5.0.0") || !tree.Within(r.project.Root, dir) {
			break
		}
		if r.firstFile(dir, fileNames("vitest.config.* vite.config.*")...) != "" {
			return dir
		}
	}
	return root
}

func (r *reading) vitestProject(config, project static.Value, root string) (tools []*Tool) {
	if project.Kind != static.String {
		project = r.viteConfig(project)
		switch extends := project.Get("extends"); {
		case extends.Kind == static.String:
			project = r.machine().MergeVite(r.viteConfig(r.load(r.firstFile(root, extends.Str()))), project)
		case extends.IsTrue() || !extends.IsSet() && !r.version.before("5.0.0"):
			project = r.machine().MergeVite(config, project)
		}
		return []*Tool{r.vitestTool(project, tree.FromOS(root, cmp.Or(project.Get("test", "root").Str(), project.Get("root").Str())))}
	}
	for _, place := range r.places(tree.FromOS(root, project.Str())) {
		dir, file := tree.Parent(place), place
		if r.isDir(place) {
			dir, file = place, r.firstFile(place, fileNames("vitest.config.* vite.config.*")...)
		}
		tools, r.namedCode = append(tools, r.vitestTool(r.viteConfig(r.load(file)), dir)), append(r.namedCode, file)
	}
	return tools
}

// places lists what an entry of "projects" names: folders, or configuration files.
func (f *Finder) places(pattern string) (places []string) {
	switch {
	case strings.Contains(pattern, "!"):
	case !strings.ContainsAny(pattern, "*{"):
		if found := f.project.Files.At(pattern); found != nil {
			places = append(places, found.Path())
		}
	case strings.Contains(path.Base(pattern), "."):
		places = f.expand(pattern)
	default:
		for _, file := range f.expand(pattern + "/*") {
			if !slices.Contains(places, tree.Parent(file)) {
				places = append(places, tree.Parent(file))
			}
		}
	}
	return places[:min(len(places), mostProjects)]
}

// vitestEnvironment has the options for browsers under jsdom, and those for servers otherwise.
func (r *reading) vitestEnvironment(config static.Value, root string, inDOM bool) *Tool {
	t, test := r.tool(Tests, "vitest"), config.Get("test")
	t.HasDOM = inDOM
	if test.Get("browser", "enabled").IsTrue() || r.Has("--browser") {
		t.Rules, t.Does = ownRules("vite-dev"), "runs this test in a browser"
		t.Rules.Name = "vitest"
	}
	t.Before = r.viteAliases("test.alias", test.Get("alias"))
	for i := range t.Before {
		t.Before[i].Setting = "resolve.alias"
	}
	if slices.ContainsFunc(r.wrappers, func(wrapper static.Value) bool { return packageOf(wrapper.Package()) == "@nuxt/test-utils" }) {
		r.applyNuxt(t, r.settle(r.load(r.firstFile(root, fileNames("nuxt.config.*")...))), root)
	}
	r.applyVite(t, config, root)
	r.finish(t)
	t.Inlines, t.SetupFiles = r.vitestInlines(t, config), r.located(paths(root, test.Get("setupFiles")))
	return t
}

func (r *reading) vitestTool(config static.Value, root string) *Tool {
	test := config.Get("test")
	inDOM := has(vitestDOMs, cmp.Or(r.Flag("--environment"), test.Get("environment").Str()))
	t, other := r.vitestEnvironment(config, root, inDOM), r.vitestEnvironment(config, root, !inDOM)
	t.Varies = func(file string) *setup.Setup {
		if chosen := r.testTraitsOf(file).vitestEnvironment; chosen != "" && has(vitestDOMs, chosen) != inDOM {
			return &other.Setup
		}
		return nil
	}
	include, _ := test.Get("include").Strings()
	if include == nil {
		include = []string{"**/*.{test,spec}.?(c|m)[jt]s?(x)"}
	}
	benchmarks, _ := test.Get("benchmark", "include").Strings()
	include = slices.Concat(include, benchmarks, []string{"**/*.{bench,benchmark}.?(c|m)[jt]s?(x)"})
	exclude, _ := test.Get("exclude").Strings()
	if exclude == nil && r.version.before("4.0.0") {
		exclude = []string{"**/dist/**", "**/cypress/**"}
	}
	for _, pattern := range exclude {
		include = append(include, "!"+pattern, "!"+strings.TrimSuffix(pattern, "/")+"/**")
	}
	distrustUnread(t, config)
	distrustUnread(other, config)
	t.Part = cmp.Or(test.Get("name").Str(), test.Get("name", "label").Str())
	t.Claims = globs(tree.FromOS(root, cmp.Or(r.Flag("--dir"), test.Get("dir").Str())), include...)
	if test.Get("typecheck", "only").IsTrue() || r.Has("--typecheck.only") {
		// It then runs no test.
		t.Claims = func(string) bool { return false }
	}
	t.mayLeave = r.outsideFilters(vitestValuedFlags)
	r.enter(t, paths(root, r.machine().List(test.Get("setupFiles"), test.Get("globalSetup"), test.Get("snapshotSerializers")))...)
	return t
}
