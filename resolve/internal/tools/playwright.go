package tools

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/static"
	"github.com/mapview-app/mapview/resolve/internal/tsconfig"
)

func playwrightReader() *reader {
	return &reader{
		name: "Playwright", packages: "@playwright/test playwright", programs: "playwright", configs: "playwright.config.*",
		idle: "install install-deps uninstall show-report show-trace codegen open merge-reports screenshot pdf", read: readPlaywright,
	}
}

func readPlaywright(r *reading) []*Tool {
	named := r.Flag("--config", "-c")
	file := r.firstFile(r.path(named), r.reader.configNames()...)
	if file == "" {
		file = r.namedOrFirstConfig(named)
	}
	config, dir := r.settings(file), r.Dir
	if file != "" {
		dir = tree.Parent(file)
	}
	projects := flatPlugins(config.Get("projects"))
	if projects == nil {
		projects = []static.Value{config}
	}
	var matchers []func(file string) bool
	for _, project := range projects[:min(len(projects), mostUses)] {
		matchers = append(matchers, r.playwrightTests(config, project, dir))
	}
	t := r.playwrightTool(config, dir)
	t.Claims = func(file string) bool {
		return slices.ContainsFunc(matchers, func(matches func(string) bool) bool { return matches(file) })
	}
	for _, key := range []string{"globalSetup", "globalTeardown", "reporter"} {
		t.Entries = append(t.Entries, r.ownFiles(paths(dir, config.Get(key)))...)
	}
	if file == "" {
		return []*Tool{t}
	}
	loader := r.playwrightTool(config, dir)
	loader.Role, loader.Task, loader.Does, loader.Entries = Configures, path.Base(file), loadsConfiguration, []string{file}
	return []*Tool{t, loader}
}

// playwrightTool has the rules of its transform: Node's, but a path is completed as a bundler would, and "paths" apply.
func (r *reading) playwrightTool(config static.Value, dir string) *Tool {
	t := r.tool(Tests, "tsx")
	t.After = append(t.After, setup.Rule{Setting: "references", Name: "A tsconfig in \"references\"", Ask: r.throughReferences})
	t.Rules.Extensions = []string{".js", ".ts", ".jsx", ".tsx", ".cjs", ".mjs", ".cts", ".mts", ".json"}
	t.Rules.SourceExtensions = map[string][]string{
		".js": {".js", ".jsx", ".ts", ".tsx"}, ".jsx": {".jsx", ".tsx"}, ".cjs": {".cjs", ".cts"}, ".mjs": {".mjs", ".mts"},
	}
	r.usePaths(t, cmp.Or(r.firstFile(r.Dir, r.Flag("--tsconfig")), r.firstFile(dir, config.Get("tsconfig").Str())))
	t.Requires = func(file string, kind script.ImportKind) bool { return kind == script.Static && !r.isModule(file) }
	r.addPnpmNodePath(t)
	// Tests of components are bundled by Vite.
	t.Rules.Approximate = slices.ContainsFunc(r.project.ModuleAt(cmp.Or(r.config, missing)).Distinct(), func(request script.Request) bool {
		return strings.HasPrefix(request.Specifier, "@playwright/experimental-ct-")
	})
	return t
}

func (r *reading) playwrightTests(config, project static.Value, dir string) func(file string) bool {
	// What a project spreads in is nearly always one of the devices, which sets none of these.
	option := func(key string) static.Value {
		if own := project.Get(key); own.IsSet() && own.Kind != static.Unknown {
			return own
		}
		return config.Get(key)
	}
	testDir, testMatch := option("testDir"), option("testMatch")
	root := tree.FromOS(dir, testDir.Str())
	isTest, isIgnored := pathMatcher(testMatch), pathMatcher(option("testIgnore"))
	if !testMatch.IsSet() || testMatch.Kind == static.Unknown {
		isTest = globs("/", "**/*.{spec,test}."+anyExtension)
	}
	// Where the folder is not known, or has another runner's tests too, a test shows whose it is by its imports.
	isShared := testDir.Kind == static.Unknown || root == r.home && !testMatch.IsSet() && r.declarer(r.home, "jest vitest mocha") != nil
	return func(file string) bool {
		return tree.Within(root, file) && isTest(file) && !isIgnored(file) && (!isShared || r.importsAny(file, "@playwright/test playwright/test"))
	}
}

// pathMatcher takes regular expressions, and patterns that may match at any depth.
func pathMatcher(option static.Value) func(file string) bool {
	var patterns []string
	for _, item := range option.Items() {
		if item.Kind == static.String {
			patterns = append(patterns, "**/"+strings.TrimPrefix(strings.TrimPrefix(item.Str(), "./"), "/"))
		}
	}
	byPattern := globs("/", patterns...)
	return func(file string) bool {
		return byPattern(file) || slices.ContainsFunc(option.Items(), func(item static.Value) bool {
			if item.Kind != static.Regexp {
				return false
			}
			matches, _ := item.Pattern().Test(file)
			return matches
		})
	}
}

// throughReferences is for Playwright, which tries the "paths" and "baseUrl" of every referenced tsconfig, whichever includes the file.
func (r *reading) throughReferences(specifier, from string) setup.Outcome {
	outcome := setup.Outcome{Verdict: setup.Tries}
	nearest, _ := tsconfig.Nearest(r.project.Files, from)
	if nearest == nil || !setup.IsBare(specifier) || tree.InNodeModules(from) {
		return setup.Outcome{}
	}
	for _, file := range nearest.References() {
		config, _ := tsconfig.Read(file)
		if config == nil {
			continue
		}
		for _, rule := range rewritingPaths("Playwright", config) {
			outcome.Targets = append(outcome.Targets, rule.Ask(specifier, from).Targets...)
		}
	}
	return outcome
}
