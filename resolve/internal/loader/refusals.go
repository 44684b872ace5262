package loader

import (
	"cmp"
	"path"
	"regexp"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/fileurl"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

// refuseImport says why a tool refuses an import that resolves, before it reads the file.
func (h *host) refuseImport(e *edge) *problem {
	// The types of a built-in module come before any package of its name.
	if h.loading.ChecksTypes && e.from.isTypeScript() && !e.from.isInstalled() && e.result.Path != "" {
		if refusal := h.askCompiler(e); refusal != nil {
			return refusal
		}
	}
	switch h.kind {
	case nodeHost:
		return h.refuseInNode(e)
	case browserHost:
		if e.result.Path == "" && fileurl.IsFile(e.result.URL) && !e.isRoot {
			const text = "There is no file at %q, so it fails unless the server makes one"
			p := e.from.problem("FILE_MISSING", e.request.At, text, e.request.Specifier)
			p.isDoubt = true
			return p
		}
		if e.result.Path != "" && e.mode == trace.Import && !h.compiles(e.from) {
			return h.refuseAttributes(e, path.Ext(e.result.Path) == ".json")
		}
	case typesHost:
		return h.refuseInTypeScript(e)
	case bundlerHost:
		return cmp.Or(h.refuseStub(e), h.refuseClassMap(e), h.refuseCopied(e))
	case lenientHost:
		return h.refuseInRuntime(e)
	}
	return nil
}

const takenForAsset = "%s takes %p for an asset, by its extension, so the import gives the file's name and none of its exports"

// refuseCopied is for a script that a bundler copies as it would an image. Only a named import shows that more than its name is wanted.
func (h *host) refuseCopied(e *edge) *problem {
	copied, r := h.loading.Copied, e.request
	if !copied.Has(e.result.Path) || !copied.StopsBuild || strings.ContainsAny(r.Specifier, "!?") {
		return nil
	}
	p := e.from.problem(notJavaScript, r.At, takenForAsset, h.name(), e.result.Path)
	p.isDoubt = r.Kind != script.Static || r.ReExports || !slices.ContainsFunc(r.Names, func(b script.Binding) bool {
		return b.Name != "default" && b.Name != "*" && isUsed(e, b)
	})
	return p
}

// refuseClassMap is for a file that takes its classes from the default export of a CSS module, where that has none.
func (h *host) refuseClassMap(e *edge) *problem {
	under, file := h.state.Setup, e.result.Path
	isCSSModule := script.IsStyleSheet(file) && path.Ext(strings.TrimSuffix(file, path.Ext(file))) == ".module"
	if !isCSSModule || under == nil || under.Styles == nil || !under.Styles.LacksDefault || strings.ContainsAny(e.request.Specifier, "!?") {
		return nil
	}
	for _, b := range e.request.Names {
		if b.Name == "default" && !e.request.ReExports && !e.request.At.IsZero() && readsMember(e.request.At.File.Text[e.request.At.End:], b.As) {
			// One wording for all files makes them one cause.
			const text = `A CSS module has no default export under css-loader 7; write "import * as", ` +
				`or set modules: { namedExport: false, exportLocalsConvention: "as-is" }`
			p := e.from.problem(missingExport, b.At, text)
			p.name = b.Name
			return p
		}
	}
	return nil
}

// refuseNamesOfCommonJS is HarmonyImportSpecifierDependency's error in webpack 4, which a member of a namespace raises too.
func (h *host) refuseNamesOfCommonJS(e *edge) *problem {
	isStrict := h.loading.TakesOnlyDefault
	if isStrict == nil || e.request.Kind != script.Static || !isStrict(e.from.path) {
		return nil
	}
	if to := e.to.expand(); !to.isParsed() || !to.isJavaScript() || to.record.Syntax != "" || path.Ext(to.path) == ".mjs" {
		return nil
	}
	for _, b := range namesTaken(e, false) {
		if isUsed(e, b) || b.As == "" {
			const text = `%p is no ES module, so %s gives an .mjs file only its default, and not %q; ` +
				`add the rule { test: /\.mjs$/, type: "javascript/auto" }, or upgrade to webpack 5`
			p := e.from.problem(missingExport, cmp.Or(b.At, e.request.At), text, e.to.path, h.name(), b.Name)
			p.name = b.Name
			return p
		}
	}
	return nil
}

func readsMember(text, name string) bool {
	for at := range wordsIn(text, name) {
		if end := at + len(name); end < len(text) && (text[end] == '.' || text[end] == '[') && startsExpression(text, at) {
			return true
		}
	}
	return false
}

// refuseInRuntime has what Deno and tsx were seen to refuse.
func (h *host) refuseInRuntime(e *edge) *problem {
	file, ext := e.result.Path, path.Ext(e.result.Path)
	switch traits := h.traits(); {
	case e.mode != trace.Import || h.loading.HasHooks || e.request.Attribute("type") != "" || e.request.HasComputedOptions:
	case traits.RefusesPlainJSON && ext == ".json":
		return h.refuseAttributes(e, true)
	case traits.RefusesInstalledTypeScript && (ext == ".ts" || ext == ".mts") && tree.InNodeModules(file) && !h.installsItself():
		return e.from.problem("ERR_UNSUPPORTED_NODE_MODULES_TYPE_STRIPPING", e.request.At, "Deno never loads TypeScript from node_modules, such as %p", file)
	case traits.RefusesAssets && slices.Contains([]string{".css", ".scss", ".less", ".svg", ".png", ".vue"}, ext):
		return e.from.problem(unknownExtension, e.request.At, "%s cannot import a %s file, such as %p", h.name(), ext, file)
	}
	return nil
}

// installsItself is true of a runtime that is the project's package manager too.
func (h *host) installsItself() bool {
	return h.loader.engine.Project().Manager == string(h.traits().Tool)
}

// writesMisreadOutput is true of a module that becomes CommonJS in a .js file, where Node takes those for ES modules.
func (h *host) writesMisreadOutput(m *module) bool {
	if h.state.Setup == nil || h.state.Setup.Output == nil || !slices.Contains(h.state.Setup.Output.Misread, m.path) {
		return false
	}
	return m.record.Syntax != "" && slices.Contains([]string{".ts", ".tsx"}, path.Ext(m.path))
}

// refuseFile says why a tool cannot run a script.
func (h *host) refuseFile(m *module) *problem {
	switch {
	case h.compiles(m) && h.writesMisreadOutput(m):
		const text = `The compiler writes CommonJS, but "type": "module" makes %s load that as an ES module, where exports is not defined`
		return m.problem(commonJSInESM, m.record.SyntaxAt, text, h.name())
	case h.compiles(m) && m.format.IsModule() && !h.compilesToCommonJS(m):
		return h.refuseGlobals(m)
	case h.compiles(m):
	case h.linksStrictly():
		return h.refuseSyntax(m, !m.isCommonJS())
	case h.kind == jestHost && m.isUntransformed():
		refusal := h.refuseSyntax(m, false)
		if refusal != nil && m.isInstalled() {
			refusal.message += "; Jest does not transform it, so let transformIgnorePatterns leave it in, or map it with moduleNameMapper"
		} else if refusal != nil {
			refusal.message += "; no transform in Jest's configuration handles it"
		}
		return refusal
	}
	return nil
}

func (m *module) isUntransformed() bool {
	return m.host.loading.Untransformed != nil && m.host.loading.Untransformed(m.host.loader.engine.Project().InstalledPath(m.path))
}

// stubsOptionalPeer is true of an import that fails to resolve and harms nobody: Vite puts a stub in place of a missing optional peer.
func (h *host) stubsOptionalPeer(e *edge) bool {
	if e.isRoot || !h.traits().StubsOptionalPeers || e.result.Failure.Cause != trace.NoSuchPackage {
		return false
	}
	name, _ := manifest.SplitSpecifier(e.request.Specifier)
	m, _ := manifest.In(h.loader.engine.Packages().DirOf(e.from.path))
	return m.Field("peerDependenciesMeta").Get(name).Get("optional").IsTrue()
}

// mayBeInstalledLater is for a package that is read from its tarball, which lacks whatever its install script makes.
func (h *host) mayBeInstalledLater(e *edge) bool {
	if !h.loader.engine.Project().Locked || !e.from.isInstalled() || setup.IsBare(e.request.Specifier) && !strings.HasPrefix(e.request.Specifier, ".") {
		return false
	}
	dir := h.loader.engine.Packages().DirOf(e.from.path)
	m, _ := manifest.In(dir)
	return dir != nil && (h.state.Files.At(tree.Join(dir.Path(), "binding.gyp")).IsFile() || slices.ContainsFunc([]string{"preinstall", "install", "postinstall"}, func(name string) bool {
		return m.Field("scripts").Get(name) != nil
	}))
}

// mayBeSloppy is for a path that Deno finds under "sloppy-imports", which a flag or the first file's deno.json may switch on.
func (h *host) mayBeSloppy(e *edge) bool {
	if !h.state.Rules.Switches.DenoConfig || e.from.isInstalled() || !run.IsRelative(e.request.Specifier) {
		return false
	}
	q := h.query(e)
	q.Profile = "ts-bundler"
	return h.loader.engine.Resolve(q).Path != ""
}

// mayDrop is true of an import that a compiler drops if its names turn out to be types.
func (h *host) mayDrop(e *edge) bool {
	isListed := len(e.request.Names) > 0 && e.request.Names[0].Name != "*"
	return e.request.ReExports && isListed && h.compiles(e.from) || e.from.record != nil && !e.from.isScript() && e.from.host.kind != nodeHost && isListed
}

// refuseStub is for the empty module that Vite puts in place of one of Node's in a browser build.
func (h *host) refuseStub(e *edge) *problem {
	node, _ := profile.Named(profile.Default)
	r := e.request
	if e.result.URL != emptyURL || !node.IsBuiltin(r.Specifier) || !h.state.Rules.Switches.EmptyBuiltins || h.isDisabledOnPurpose(e) {
		return nil
	}
	for _, b := range r.Names {
		if b.Name != "default" && b.Name != "*" && isUsed(e, b) {
			p := e.from.problem(missingExport, cmp.Or(b.At, r.At), "%s is a Node built-in, which %s replaces by an empty module in a browser build, so it has no export %q", r.Specifier, h.name(), b.Name)
			// Rolldown builds it all the same, and the name is then undefined.
			p.name, p.isDoubt = b.Name, !h.loading.StubsLackNames
			return p
		}
	}
	p := e.from.problem("NODE_BUILTIN", r.At, "%s is a Node built-in, which %s replaces by an empty module in a browser build", r.Specifier, h.name())
	p.isDoubt = true
	return p
}

func (h *host) isDisabledOnPurpose(e *edge) bool {
	_, m := h.loader.engine.Packages().Scope(tree.Parent(e.from.path))
	return m.Field("browser").Member(e.request.Specifier) != nil
}

// isUsed matters to a bundler, which reports a missing name only where the code refers to it.
// It may read the file again, so it is asked only once a name is known to be missing.
func isUsed(e *edge, b script.Binding) bool {
	switch {
	case b.TypeOnly || b.Unused:
		return false
	case e.request.ReExports || b.At.IsZero() || e.from.isTypeScript():
		return true
	}
	return e.from.record.Uses(b)
}

// inlinedByVitest are its own patterns for the files in node_modules that Node could not load.
var inlinedByVitest = regexp.MustCompile(`/(es|esm)/.*\.js$|\.(es|esm|esm-browser|esm-bundler|es6|module)\.js$`)

// handsToNode follows shouldExternalize in https://github.com/vitest-dev/vitest/blob/main/packages/vitest/src/node/resolver.ts.
func (h *host) handsToNode(file *tree.Node) bool {
	name := file.Path()
	switch ext := path.Ext(name); {
	case h.loading.Inlines == nil || !tree.InNodeModules(name) || h.loading.Inlines(name):
		return false
	case ext == ".mjs" || ext == ".cjs":
		return true
	case ext != ".js":
		return false
	}
	if _, m := h.loader.engine.Packages().Scope(tree.Parent(name)); m.Field("type").Str() == "module" {
		return true
	}
	return !inlinedByVitest.MatchString(name) && script.ModuleOf(file).Syntax == ""
}

// nodeUnder is the project's Node, as a test runner starts it.
func (l *Loader) nodeUnder(runner *host) *setup.Setup {
	return l.nodes.Get(runner, func() *setup.Setup {
		under := *l.engine.Chooser().Node()
		under.Tool += ", to which " + runner.name() + " hands dependencies,"
		under.NodeEnv, under.HasDOM = "test", runner.loading.HasDOM
		return &under
	})
}
