package scripts

import (
	"cmp"
	"strings"

	"github.com/mapview-app/mapview/model/jsondoc"
	"github.com/mapview-app/mapview/model/tree"
)

// NxBuild is the program of a command that stands for an executor which configures a bundler or a compiler in its own way.
// Its operands are the entries, and its flags are --executor, --tsconfig and --platform.
const NxBuild = "nx:build"

// nxExecutor says which command an executor comes to.
type nxExecutor struct {
	// command has the program and its first arguments.
	command string
	// configOption is the option that names the tool's configuration.
	configOption string
	// runsInProject is set if the tool's working folder is the project's, and not the workspace's.
	runsInProject bool
}

// nxExecutors are named without their scope, which is @nx or once was @nrwl.
var nxExecutors = map[string]nxExecutor{
	"jest:jest":             {command: "jest", configOption: "jestConfig"},
	"vite:build":            {command: "vite build", configOption: "configFile", runsInProject: true},
	"vite:test":             {command: "vitest", configOption: "configFile", runsInProject: true},
	"vitest:test":           {command: "vitest", configOption: "configFile", runsInProject: true},
	"next:build":            {command: "next build", runsInProject: true},
	"playwright:playwright": {command: "playwright test", configOption: "config", runsInProject: true},
	"cypress:cypress":       {command: "cypress run", runsInProject: true},
	"webpack:webpack":       {command: NxBuild + " --platform=web"},
	"web:webpack":           {command: NxBuild + " --platform=web"},
	"rspack:rspack":         {command: NxBuild + " --platform=web"},
	"rollup:rollup":         {command: NxBuild + " --platform=web"},
	"node:webpack":          {command: NxBuild + " --platform=node"},
	"node:build":            {command: NxBuild + " --platform=node"},
	"esbuild:esbuild":       {command: NxBuild + " --platform=node"},
	"js:tsc":                {command: NxBuild + " --platform=node"},
	"js:swc":                {command: NxBuild + " --platform=node"},
}

// nxTarget is one target, with the places that may set its options, the strongest first.
type nxTarget struct {
	layers []*jsondoc.Value
	tokens *strings.Replacer
}

func (t nxTarget) get(key string) *jsondoc.Value {
	for _, layer := range t.layers {
		if value := layer.Get(key); value != nil {
			return value
		}
	}
	return nil
}

func (t nxTarget) option(key string) *jsondoc.Value {
	chosen := t.get("defaultConfiguration").Str()
	for _, layer := range t.layers {
		if value := cmp.Or(layer.Get("configurations").Get(chosen).Get(key), layer.Get("options").Get(key)); value != nil {
			return value
		}
	}
	return nil
}

func (t nxTarget) text(key string) string { return t.tokens.Replace(t.option(key).Str()) }

var nxConfig = tree.NewFact(func(root *tree.Node) *jsondoc.Value {
	text, err := root.At("nx.json").Text(longestFile)
	if err != nil {
		return nil
	}
	doc, _ := jsondoc.ParseWithComments(text)
	return doc
})

// NxRoot is the folder of the Nx workspace around a folder, or empty.
func (p Project) NxRoot(dir string) string {
	for at, folder := range p.Files.Upward(dir) {
		if folder.At("nx.json").IsFile() {
			return at
		}
		if at == p.Root {
			break
		}
	}
	return ""
}

func (r *reader) readNxTargets() {
	root := r.NxRoot(r.home)
	if root == "" {
		return
	}
	defaults := nxConfig.Of(r.Files.At(root)).Get("targetDefaults")
	for _, project := range []*jsondoc.Value{r.json(tree.Join(r.home, "project.json")), r.manifestIn(r.home).Field("nx")} {
		tokens := strings.NewReplacer("{workspaceRoot}", root, "{projectRoot}", r.home, "{projectName}", project.Get("name").Str())
		targets := project.Get("targets").Members()
		for i := range targets {
			own := &targets[i].Value
			shared := cmp.Or(defaults.Get(own.Get("executor").Str()), defaults.Get(targets[i].Key))
			c := Command{Dir: root, Script: targets[i].Key, Source: Target, At: targets[i].Span()}
			r.runNxTarget(nxTarget{layers: []*jsondoc.Value{own, shared}, tokens: tokens}, c)
		}
	}
}

// IsAngularBuilder reports whether an executor builds or tests with Angular.
func IsAngularBuilder(executor string) bool {
	owner, _, _ := strings.Cut(executor, ":")
	return has("@nx/angular @nrwl/angular @angular/build @angular-devkit/build-angular", owner)
}

func (r *reader) runNxTarget(target nxTarget, c Command) {
	written := target.get("executor").Str()
	name := strings.TrimPrefix(strings.TrimPrefix(written, "@nx/"), "@nrwl/")
	executor, isKnown := nxExecutors[name]
	switch {
	case target.get("command") != nil || strings.HasSuffix(name, ":run-commands"):
		r.runNxCommands(target, c)
		return
	case IsAngularBuilder(written):
		// Angular's reader takes the whole project.json.
		return
	case !isKnown && target.option("tsConfig") != nil && cmp.Or(target.option("main"), target.option("browser")) != nil:
		executor = nxExecutor{command: NxBuild + " --platform=web"}
	case !isKnown:
		return
	}
	words := strings.Fields(executor.command)
	c.Program, c.Args = words[0], words[1:]
	if config := target.text(executor.configOption); config != "" {
		c.Args = append(c.Args, "--config", tree.FromOS(c.Dir, config))
	}
	if executor.runsInProject {
		c.Dir = r.home
	}
	if c.Program == NxBuild {
		c.Args = append(c.Args, nxBuildArgs(target, written)...)
	}
	r.add(c)
}

func nxBuildArgs(target nxTarget, executor string) []string {
	args := []string{"--executor=" + executor, "--tsconfig=" + target.text("tsConfig")}
	if platform := cmp.Or(target.text("platform"), target.text("target")); platform != "" {
		args = append(args, "--platform="+platform)
	}
	for _, option := range []string{"main", "browser", "entryFile", "polyfills", "additionalEntryPoints"} {
		for _, entry := range target.option(option).Strings() {
			args = append(args, target.tokens.Replace(entry))
		}
	}
	return args
}

func (r *reader) runNxCommands(target nxTarget, c Command) {
	c.Dir = tree.FromOS(c.Dir, target.text("cwd"))
	for _, variable := range target.option("env").Members() {
		c.set(variable.Key, variable.Str())
	}
	lines := []string{cmp.Or(target.get("command"), target.option("command")).Str()}
	for _, item := range target.option("commands").Items() {
		lines = append(lines, cmp.Or(item.Str(), item.Get("command").Str()))
	}
	c.Args = strings.Fields(strings.Join(target.option("args").Strings(), " "))
	for _, line := range lines {
		r.read(target.tokens.Replace(line), c, 0)
	}
}
