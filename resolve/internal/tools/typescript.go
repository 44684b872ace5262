package tools

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/jsondoc"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/scripts"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/tsconfig"
)

// Checker is TypeScript as it looks for the types of a package's files, under a profile or else the one that a tsconfig implies.
func (f *Finder) Checker(home, profile string, config *tsconfig.Config) *Tool {
	origin := ""
	if config != nil {
		origin = tree.Short(f.project.Root, config.File.Path)
	}
	return f.plain.Get(request{home, "TypeScript " + profile + " " + origin}, func() *Tool {
		var typescript version
		if f.declarer(home, "typescript") != nil {
			typescript = f.versionOf(home, "typescript")
		}
		t := &Tool{Role: Compiles, Does: "looks for these types", Origin: origin}
		t.Rules, t.Tool, t.Version = ownRules(cmp.Or(profile, config.Profile(typescript.major()))), typescript.label("TypeScript"), typescript.release()
		t.Rules.Switches.HashSlash = typescript.atLeast("6.0.0")
		if option := cmp.Or(config.Option("moduleResolution").Member, config.Option("module").Member); option != nil {
			t.At = option.Span()
		} else if config != nil {
			t.At = config.File.LineSpan(1)
		}
		t.Requires = func(file string, kind script.ImportKind) bool {
			if t.Rules.Name == "ts-nodenext" {
				return kind == script.Static && !f.isModule(file)
			}
			return config.Module() == "commonjs" && t.Rules.Name == "ts-bundler" && profile == "" && path.Ext(file) != ".mts"
		}
		return t
	})
}

func compilerReaders() []*reader {
	return []*reader{
		{name: "TypeScript", packages: "typescript", programs: "tsc tsgo nest", idle: "generate g info", variant: byArguments, read: readCompiler},
	}
}

// readCompiler gives Node's rules on the output of each project that a command compiles.
func readCompiler(r *reading) (tools []*Tool) {
	if r.Has("--noEmit", "--emitDeclarationOnly") {
		return nil
	}
	names := []string{cmp.Or(r.Flag("-p", "--project", "--path"), ".")}
	isBuild := r.Has("-b", "--build")
	if operands := r.Operands(""); isBuild && operands != nil {
		names = operands
	}
	if r.Program == "nest" {
		r.version = r.versionOf(r.Dir, "typescript")
		named := r.machine().JSON(r.jsonIn(r.path("nest-cli.json"))).Get("compilerOptions", "tsConfigPath").Str()
		names = []string{r.firstFile(r.Dir, r.Flag("-p", "--path"), named, "tsconfig.build.json", "tsconfig.json")}
	}
	var queue []*tree.Node
	for _, name := range names {
		if file := r.firstFile(r.Dir, name, name+"/tsconfig.json"); file != "" {
			queue = append(queue, r.project.Files.At(file))
		}
	}
	for i := 0; i < len(queue) && i < mostProjects; i++ {
		config, _ := tsconfig.Read(queue[i])
		if config == nil {
			continue
		}
		if t := r.compilerTool(config); t != nil {
			tools = append(tools, t)
		}
		for _, referred := range config.References() {
			if isBuild && !slices.Contains(queue, referred) {
				queue = append(queue, referred)
			}
		}
	}
	return tools
}

// compilerTool is nil where nothing is emitted, or only ES modules that a bundler will take further.
func (r *reading) compilerTool(config *tsconfig.Config) *Tool {
	dir := tree.Parent(config.File.Path)
	output := &setup.Output{SourceDir: config.Path("rootDir"), Dir: config.Path("outDir")}
	output.RewritesImports = config.Option("rewriteRelativeImportExtensions").Value().IsTrue()
	if out := r.Flag("--outDir"); out != "" {
		output.Dir = r.path(out)
	}
	if output.SourceDir == "" {
		output.SourceDir = dir
		if r.isDir(dir+"/src") && !r.version.atLeast("6.0.0") {
			output.SourceDir += "/src"
		}
	}
	output.Dir = cmp.Or(output.Dir, output.SourceDir)
	module := cmp.Or(strings.ToLower(r.Flag("--module", "-m")), config.Module())
	if target := strings.ToLower(config.Option("target").Value().Str()); module == "" && has("es3 es5", cmp.Or(target, "es5")) && !r.version.atLeast("6.0.0") {
		module = "commonjs"
	}
	output.Carried = []string{".json"}
	if config.AllowsJS() {
		output.Carried = append(output.Carried, ".js", ".jsx", ".mjs", ".cjs")
	}
	if output.SourceDir == dir || r.mayCopyFiles() {
		output.Carried = nil
	}
	starter := r.starterOf(output)
	if config.Option("noEmit").Value().IsTrue() || config.Option("emitDeclarationOnly").Value().IsTrue() ||
		module != "commonjs" && !strings.HasPrefix(module, "node") && starter == nil {
		return nil
	}
	t := r.tool(Compiles, "tsx")
	compiler := t.Tool
	r.useNode(t)
	t.Does, t.Output = "runs what "+compiler+" makes of this file", output
	t.Claims, t.Compiles, t.ChecksTypes = config.Includes, true, !config.Option("noCheck").Value().IsTrue()
	t.Requires = func(file string, kind script.ImportKind) bool {
		if strings.HasPrefix(module, "node") {
			return kind == script.Static && !r.isModule(file)
		}
		return module == "commonjs" && path.Ext(file) != ".mts"
	}
	if starter != nil {
		r.applyNodeFlags(t, *starter)
	} else {
		r.applyModuleAlias(t, r.home)
	}
	if rewriter := r.pathsRewriter(); rewriter != "" {
		t.Before = append(t.Before, rewritingPaths(rewriter, config)...)
	}
	return t
}

// mayCopyFiles is false only if the script does nothing but compile and clean, and none runs around it.
func (r *reading) mayCopyFiles() bool {
	return slices.ContainsFunc(r.Commands(r.home), func(c scripts.Command) bool {
		isPart := strings.Contains(c.Script, "build") || strings.Contains(c.Script, "copy") || strings.HasSuffix(c.Script, r.Script)
		return isPart && !has("tsc tsgo tsc-alias rimraf rm", c.Program)
	})
}

// starterOf finds the command with which Node runs the output.
func (r *reading) starterOf(output *setup.Output) *scripts.Command {
	for _, c := range r.Commands(r.home) {
		operands := c.Operands(scripts.NodeFlags)
		if !has("node nodemon", c.Program) || len(operands) == 0 {
			continue
		}
		entry := tree.FromOS(c.Dir, operands[0])
		if output.Dir != output.SourceDir && tree.Within(output.Dir, entry) || r.firstFile("/", output.Sources(entry)...) != "" {
			return &c
		}
	}
	return nil
}

// pathsRewriter names what makes "paths" work in the output, which tsc alone does not.
func (r *reading) pathsRewriter() string {
	if r.Program == "nest" {
		return "The Nest CLI"
	}
	for _, c := range r.Commands(r.home) {
		if has("tsc-alias resolve-tspaths tscpaths tsconfig-replace-paths", c.Program) {
			return c.Program
		}
	}
	if declared := r.declarer(r.home, "tsconfig-paths typescript-transform-paths"); declared != nil {
		return declared.Key
	}
	return ""
}

func (f *Finder) jsonIn(file string) *jsondoc.Value {
	text, err := f.project.Files.Text(file, manifest.MaxSize)
	if err != nil {
		return nil
	}
	doc, _ := jsondoc.ParseWithComments(text)
	return doc
}
