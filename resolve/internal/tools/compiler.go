package tools

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/scripts"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/tsconfig"
)

const compilers = "tsc tsgo tspc ttsc tsc-watch"

func compilerReaders() []*reader {
	return []*reader{
		{name: "TypeScript", packages: "typescript", programs: compilers, variant: byArguments, read: readCompiler},
		{name: "tshy", packages: "tshy", programs: "tshy", read: readTshy},
		{
			name: "TypeScript", packages: "typescript", launcher: "@nestjs/cli", programs: "nest", idle: "generate g info",
			variant: byNestProject, read: readNest,
		},
	}
}

// compilation is a tsconfig at work.
type compilation struct {
	*tsconfig.Config
	output *setup.Output
	module string
	// rewriter names what makes "paths" work in the output, which tsc alone does not. started are files that the tool itself starts.
	rewriter string
	started  []string
}

// readCompiler gives Node's rules on the output of each project that a command compiles.
func readCompiler(r *reading) (tools []*Tool) {
	if r.Has("--noEmit", "--emitDeclarationOnly") && !r.Has("false") {
		return nil
	}
	names := []string{cmp.Or(r.Flag("-p", "--project"), ".")}
	isBuild := r.Has("-b", "--build")
	if operands := r.Operands(""); isBuild && operands != nil {
		names = operands
	}
	var queue []*tree.Node
	for _, name := range names {
		if file := r.firstFile(r.Dir, name, name+"/tsconfig.json"); file != "" {
			queue = append(queue, r.project.Files.At(file))
		}
	}
	rewriter := r.pathsRewriter()
	for i := 0; i < len(queue) && i < mostProjects; i++ {
		config := tsconfig.ReadInPart(queue[i])
		if config == nil {
			continue
		}
		tools = append(tools, r.compiled(compilation{Config: config, rewriter: rewriter})...)
		for _, referred := range config.References() {
			if isBuild && !slices.Contains(queue, referred) {
				queue = append(queue, referred)
			}
		}
	}
	return tools
}

func byNestProject(c scripts.Command) string { return c.Flag("-p", "--path") }

func readNest(r *reading) []*Tool {
	cli := r.jsonIn(r.path(cmp.Or(r.Flag("--config", "-c"), "nest-cli.json")))
	options := cli.Get("compilerOptions")
	file := r.firstFile(r.Dir, r.Flag("-p", "--path"), options.Get("tsConfigPath").Str(), "tsconfig.build.json", "tsconfig.json")
	if file == "" {
		return nil
	}
	config := tsconfig.ReadInPart(r.project.Files.At(file))
	if config == nil {
		return nil
	}
	r.IsUnsure = r.IsUnsure || options.Get("webpack").IsTrue() || r.Has("--webpack")
	main := path.Join(cmp.Or(cli.Get("sourceRoot").Str(), "src"), cmp.Or(cli.Get("entryFile").Str(), "main"))
	return r.compiled(compilation{Config: config, rewriter: "The Nest CLI", started: r.ownFiles([]string{main})})
}

// compiled is nil where nothing is emitted.
func (r *reading) compiled(c compilation) []*Tool {
	isOn := func(option string) bool { return c.Option(option).Value().IsTrue() && r.Flag("--"+option) != "false" }
	if isOn("noEmit") || isOn("emitDeclarationOnly") || !slices.ContainsFunc(r.sourcesUnder(r.sourceRoot(c.Config)), c.Includes) {
		return nil
	}
	base := r.absentBases(c.Config)
	c.output, c.module = r.outputOf(c.Config, base), cmp.Or(strings.ToLower(r.Flag("--module", "-m")), c.Module(), base.Module)
	// These resolutions go only with the module of the same name.
	resolution := strings.ToLower(c.Option("moduleResolution").Value().Str())
	if c.module == "" && c.Missing != nil && has("node16 nodenext", resolution) {
		c.module = resolution
	}
	// A base that is not installed most likely sets "module".
	isModuleUnknown := c.module == "" && c.Missing != nil
	target := cmp.Or(strings.ToLower(c.Option("target").Value().Str()), "es5")
	switch {
	case isModuleUnknown:
		c.module = "nodenext"
	case c.module == "" && has("es3 es5", target) && !r.version.atLeast("6.0.0"):
		c.module = "commonjs"
	}
	t := r.tool(Compiles, "tsx")
	compiler := t.Tool
	starters, started := r.startersOf(c.output)
	published, hasCommand := r.publishedSources(c)
	t.Claims, t.Entries = c.Includes, slices.Concat(c.started, started, published)
	t.Part = strings.TrimSuffix(tree.Rel(r.home, c.File.Path), ".json")
	// Where there is a require, UMD calls it.
	isCommonJS := c.module == "commonjs" || c.module == "umd" && published != nil
	isForNode := isCommonJS || strings.HasPrefix(c.module, "node") || starters != nil ||
		hasCommand && r.isModule(tree.Join(c.output.Dir, "_.js"))
	isPresumed := !isForNode && published != nil && r.isWrittenForNode(c)
	if !isForNode && !isPresumed {
		r.useSomeBundler(t, r.home)
		t.Does = "loads what " + compiler + " makes of this file"
		return []*Tool{t}
	}
	r.useNode(t)
	t.Does, t.Output = "runs what "+compiler+" makes of this file", c.output
	t.Compiles, t.ChecksTypes, t.Rules.Approximate = true, !isOn("noCheck"), isModuleUnknown || r.mayRewriteOutput(c)
	if c.module == "commonjs" && !t.Rules.Approximate && !r.mayAddManifest() && r.isModule(tree.Join(c.output.Dir, "_.js")) {
		c.output.Misread = slices.Concat(c.started, started)
	}
	t.useInteropOf(c.Config, r.versionOf(r.Dir, "typescript"), slices.Contains(r.Args, "--esModuleInterop"))
	// What no one installs and no script starts is for the other workspaces, which may bundle it.
	isForWorkspaces := r.home != r.project.Root && r.manifest(r.home).Field("private").IsTrue()
	// So is the output of a project further in, if none of it is published.
	isForWorkspaces = isForWorkspaces || tree.Parent(c.File.Path) != r.home && published == nil
	t.isNeverRun = isPresumed || starters == nil && c.started == nil && !hasCommand && isForWorkspaces
	t.Requires = func(file string, kind script.ImportKind) bool {
		if strings.HasPrefix(c.module, "node") {
			return kind == script.Static && !r.isModule(file)
		}
		return isCommonJS && path.Ext(file) != ".mts"
	}
	r.applyStarter(t, c, starters)
	if starters == nil && r.startsElectron() {
		t.supplyElectron()
		t.Rules.Approximate = true
	}
	return []*Tool{t}
}

// isWrittenForNode reports that a public package's output is ES modules to Node, in which each path names a script in full.
func (r *reading) isWrittenForNode(c compilation) bool {
	if !r.isModule(tree.Join(c.output.Dir, "_.js")) || r.manifest(r.homeOf(c.File.Path)).Field("private").IsTrue() {
		return false
	}
	hasPaths := false
	for _, file := range r.sourcesUnder(c.output.SourceDir) {
		if !c.Includes(file) || isDeclaration(file) || IsNamedAsTest(tree.Rel(c.output.SourceDir, file)) {
			continue
		}
		for _, request := range script.ModuleOf(r.project.Files.At(file)).Distinct() {
			if setup.IsBare(request.Specifier) {
				continue
			}
			if hasPaths = true; !has(".js .mjs .cjs .ts .mts .cts .json", path.Ext(request.Specifier)) {
				return false
			}
		}
	}
	return hasPaths
}

// applyStarter adds what the first command that runs the output, and whatever else comes between, changes about Node's rules.
func (r *reading) applyStarter(t *Tool, c compilation, starters []scripts.Command) {
	l := launch{flags: scripts.Command{Dir: r.Dir}}
	if starters != nil {
		l.flags = starters[0]
	}
	found := r.preloadsOf(l)
	r.applyNodeFlags(t, l.flags, found)
	r.addHostModules(t, r.home)
	if c.rewriter != "" {
		t.Before = append(t.Before, rewritingPaths(c.rewriter, c.Config)...)
	}
}

// sourceRoot is a folder that has all that a tsconfig includes.
func (r *reading) sourceRoot(config *tsconfig.Config) string {
	root := tree.Parent(config.File.Path)
	for _, included := range slices.Concat(config.List("include"), config.List("files")) {
		for !tree.Within(root, included) && root != tree.Parent(root) {
			root = tree.Parent(root)
		}
	}
	return root
}

// commonFolder is the rootDir that TypeScript infers before version 6: the deepest folder that has every source.
func (r *reading) commonFolder(config *tsconfig.Config) (common string) {
	root := r.sourceRoot(config)
	for _, file := range r.sourcesUnder(root) {
		if common != "" && tree.Within(common, file) || !config.Includes(file) {
			continue
		}
		common = cmp.Or(common, tree.Parent(file))
		for !tree.Within(common, file) {
			common = tree.Parent(common)
		}
	}
	return cmp.Or(common, root)
}

func (r *reading) outputOf(config *tsconfig.Config, base tsconfigBase) *setup.Output {
	dir := tree.Parent(config.File.Path)
	output := &setup.Output{SourceDir: config.Path("rootDir"), Dir: config.Path("outDir")}
	rewrites := config.Option("rewriteRelativeImportExtensions").Value()
	output.RewritesImports = rewrites.IsTrue() || rewrites == nil && base.RewritesImports
	if output.Dir == "" && base.OutDir != "" {
		output.Dir = tree.Join(dir, base.OutDir)
	}
	if out := r.Flag("--outDir"); out != "" {
		output.Dir = r.path(out)
	}
	switch {
	case r.Flag("--rootDir") != "":
		output.SourceDir = r.path(r.Flag("--rootDir"))
	case output.SourceDir != "":
	case r.version.atLeast("6.0.0") || config.Option("composite").Value().IsTrue():
		output.SourceDir = dir
	default:
		output.SourceDir = r.commonFolder(config)
	}
	output.Dir = cmp.Or(output.Dir, output.SourceDir)
	if output.SourceDir == dir || r.mayCopyFiles() {
		return output
	}
	output.Carried = []string{".json"}
	if config.AllowsJS() {
		output.Carried = append(output.Carried, ".js", ".jsx", ".mjs", ".cjs")
	}
	return output
}

// MadeFrom is the file that a compiler makes of a source. It is empty for a file outside the sources.
func MadeFrom(output *setup.Output, file string) string {
	if !tree.Within(output.SourceDir, file) {
		return ""
	}
	extension := path.Ext(file)
	made := cmp.Or(compiledExtensions[extension], extension)
	return tree.Join(output.Dir, strings.TrimSuffix(tree.Rel(output.SourceDir, file), extension)+made)
}

var compiledExtensions = map[string]string{".ts": ".js", ".tsx": ".js", ".mts": ".mjs", ".cts": ".cjs"}

// sourcesOf finds the sources of a file in the output, which may be a pattern, or be named as loosely as require allows.
func (f *Finder) sourcesOf(output *setup.Output, made string) (files []string) {
	if !tree.Within(output.Dir, made) {
		return nil
	}
	for _, name := range []string{made, made + ".js", made + "/index.js"} {
		for _, source := range output.Sources(name) {
			files = append(files, f.filesAt(source)...)
		}
		if files != nil {
			break
		}
	}
	return files
}

// publishedSources are those of what the package of a tsconfig publishes. hasCommand reports that one is in "bin".
func (r *reading) publishedSources(c compilation) (files []string, hasCommand bool) {
	isListed := map[string]bool{}
	for _, named := range r.targetsOf(r.homeOf(c.File.Path)) {
		for _, file := range slices.Concat(r.sourcesOf(c.output, named.path), r.filesAt(named.path)) {
			if !c.Includes(file) {
				continue
			}
			hasCommand = hasCommand || named.audience == forShell
			if !isListed[file] {
				isListed[file], files = true, append(files, file)
			}
		}
	}
	return files, hasCommand
}

// startersOf finds the commands with which Node runs the output, each with only its flags for Node, and the sources that they start.
func (r *reading) startersOf(output *setup.Output) (starters []scripts.Command, started []string) {
	for _, c := range r.Commands(r.home) {
		flags, rest := c.SplitAtOperand(scripts.NodeFlags)
		if c.Program != "node" || len(rest) == 0 {
			continue
		}
		entry := tree.FromOS(c.Dir, rest[0])
		if main := r.manifest(entry).Field("main").Str(); main != "" {
			entry = tree.FromOS(entry, main)
		}
		sources := r.sourcesOf(output, entry)
		if sources == nil && (output.Dir == output.SourceDir || !tree.Within(output.Dir, entry)) {
			continue
		}
		c.Args = slices.Concat(c.NodeArgs, flags)
		if starters = append(starters, c); !c.Has("--test") {
			started = append(started, sources...)
		}
	}
	slices.Sort(started)
	return starters, slices.Compact(started)
}

// mayCopyFiles is false only if the script does nothing but compile and clean, and none runs around it.
func (r *reading) mayCopyFiles() bool {
	return slices.ContainsFunc(r.Commands(r.home), func(c scripts.Command) bool {
		isPart := strings.Contains(c.Script, "build") || strings.Contains(c.Script, "copy") || strings.HasSuffix(c.Script, r.Script)
		return isPart && !has(compilers+" tsc-alias rimraf rm", c.Program)
	})
}

func (r *reading) pathsRewriter() string {
	for _, c := range r.Commands(r.home) {
		if has(pathRewriters, c.Program) {
			return c.Program
		}
	}
	if declared := r.declarer(r.home, "tsconfig-paths typescript-transform-paths"); declared != nil {
		return declared.Key
	}
	return ""
}
