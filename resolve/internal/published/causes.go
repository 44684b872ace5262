package published

import (
	"cmp"
	"path"
	"slices"
	"strconv"
	"strings"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/engine"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/trace"
)

// explain gives a finding the cause behind a problem, and what the package's author can do.
func (c *checker) explain(a attempt, f *Finding, p trace.LoadProblem) subject {
	about := subject{kind: unloadable, name: f.Place() + p.Code + p.Name}
	failure, isOwn := c.failureOf(p), c.isOwn(a.Path)
	if !f.At.IsZero() {
		isOwn = c.isOwn(f.At.File.Path)
	}
	if failure != nil {
		// Each tool has a code of its own for it.
		about.name = f.Place()
	}
	switch {
	case isForBuiltin(p) && !a.hasBuiltins():
		f.Cause = "It is offered to " + a.Profile + ", but imports " + f.Query.Specifier + ", which only Node has"
		f.fix(f.At, `Keep that import out of this entry, or replace it with a condition in "imports" or with the "browser" field`)
		if !isOwn || !slices.Contains(a.conditions, "browser") {
			f.doubt("It works for a user who supplies a polyfill")
		}
		about.name = "a built-in module"
	case isOwn && isForAnotherHost(f.Query.Specifier):
		f.Cause = "It imports " + f.Query.Specifier + ", which " + a.Profile + " does not have"
		f.doubt("That does no harm if the entry is only for the runtime or the framework that has it")
		f.fix(f.At, `Offer the entry only under that one's condition in "exports"`)
		about.name = f.Query.Specifier
	case failure != nil && failure.Cause == trace.NoSuchPackage && isOwn:
		return c.explainUndeclared(f, packageIn(cmp.Or(failure.Subject, f.Query.Specifier)))
	case failure != nil && isOwn && c.omittedFor(f.Query) != "":
		return c.explainAbsence(f, c.omittedFor(f.Query))
	case failure != nil && isForWantOfFile(failure):
		return c.explainUnresolved(f, failure, about, isOwn)
	case !isOwn:
		c.blameDependency(f)
	default:
		c.explainRefusal(a, f, p)
	}
	if c.isForBundlers(a, p) {
		f.doubt("That does no harm if the entry is only for bundlers")
		about.name = "only for bundlers"
	}
	return about
}

// isForAnotherHost is true of a specifier such as bun:sqlite, virtual:icons or $app/stores, which can name no package.
func isForAnotherHost(specifier string) bool {
	scheme, _, _ := strings.Cut(specifier, ":")
	return engine.IsURL(specifier) && !slices.Contains([]string{"node", "file", "data"}, scheme) || strings.HasPrefix(specifier, "$")
}

// isForBundlers is true of a failure under Node on a file that a bundler would compile, unless the entry names Node.
func (c *checker) isForBundlers(a attempt, p trace.LoadProblem) bool {
	if !a.isNode() || len(p.Chain) < 2 || slices.Contains(a.conditions, "node") {
		return false
	}
	file := p.Chain[len(p.Chain)-1].To
	isAsset := file != "" && !isJavaScript(file) && !script.IsTypeScript(file) &&
		!slices.Contains([]string{"", ".json", ".node"}, path.Ext(file))
	isForNativeApps := c.packed.Field("peerDependencies").Member("react-native") != nil && p.Code == "NOT_JAVASCRIPT"
	return isAsset && !isForBuiltin(p) || isForNativeApps
}

func (c *checker) explainUndeclared(f *Finding, name string) subject {
	if declared := c.packed.Field("devDependencies").Member(name); declared != nil {
		f.Cause = name + ` is only among the "devDependencies", which are not installed for the package's users`
		f.fix(declared.Span(), "Move "+name+` to "dependencies" or "peerDependencies", or bundle it`)
	} else {
		f.Cause = "The package does not declare " + name + ", so its users have that only by chance"
		f.fix(c.packed.Field("dependencies").Span(),
			"Add "+name+` to "dependencies" or "peerDependencies"; if it is an alias, have the build replace it`)
	}
	if c.packed.Field("engines").Member(name) != nil {
		f.doubt(`"engines" names it, so the host may supply it`)
	}
	return subject{kind: undeclared, name: name}
}

// explainUnresolved is for a path that names no file, which the checkout does not have either.
func (c *checker) explainUnresolved(f *Finding, failure *trace.Failure, about subject, isOwn bool) subject {
	if built := c.unbuilt(f, failure.Path); built.kind != "" {
		return built
	}
	if !isOwn {
		c.blameDependency(f)
		c.excuseInstallScript(f, f.Query.From)
		return about
	}
	if failure.Cause == trace.TargetMissing && c.inside(failure.Path) == "" {
		owner, _ := c.resolver.Packages().Owner(failure.Path)
		f.fix(source.Span{}, "The fault is in "+owner+", which names a file that it does not publish")
		return about
	}
	loosely := f.Query
	loosely.Mode, loosely.Written, loosely.Profile = trace.Require, script.Require, ""
	if found := c.resolver.Resolve(loosely).Path; found != "" {
		written := "./" + tree.Rel(tree.Parent(f.Query.From), found)
		if _, inside := c.resolver.Packages().Owner(found); !run.IsRelative(f.Query.Specifier) {
			written = packageIn(f.Query.Specifier) + "/" + inside
		} else if strings.HasPrefix(written, "./../") {
			written = written[len("./"):]
		}
		f.fix(f.At, "An ES module needs the whole path: have the build write "+strconv.Quote(written)+", and likewise for the others")
		return subject{kind: unloadable, name: "a path without its extension"}
	}
	f.fix(f.At, "Correct the path, or have the build write that file")
	c.excuseInstallScript(f, f.Query.From)
	return about
}

func (c *checker) blameDependency(f *Finding) {
	file := f.Query.From
	if !f.At.IsZero() {
		file = f.At.File.Path
	}
	if owner, _ := c.resolver.Packages().Owner(file); owner != "" && !c.isOwn(file) {
		f.fix(source.Span{}, "The fault is in "+owner+": depend on a version that loads, or bundle it")
	}
}

// refusalFixes go by the loader's code.
var refusalFixes = map[string]string{
	"ERR_REQUIRE_ESM":          `Give "require" a CommonJS build that loads no ES module, or raise "engines" to 20.19 or 22.12`,
	"ERR_REQUIRE_ASYNC_MODULE": `Take out the top-level await, or offer the entry only under "import"`,
	"ESM_SYNTAX_IN_COMMONJS":   `Name the file .mjs, or ship a package.json with "type": "module" beside it`,
	"COMMONJS_IN_ESM":          `Name the file .cjs, or ship a package.json with "type": "commonjs" beside it; a module has createRequire`,
	"MISSING_EXPORT":           "Import a name that the module has; from CommonJS, take the default export and read the name from that",
	"NOT_JAVASCRIPT":           "Publish what the compiler writes, in place of its source",

	"ERR_UNKNOWN_FILE_EXTENSION":                  `Give Node built JavaScript, and leave other files to a condition for bundlers`,
	"ERR_UNSUPPORTED_NODE_MODULES_TYPE_STRIPPING": "Point the entry at built JavaScript, since Node strips no types in node_modules",
	"ERR_IMPORT_ATTRIBUTE_MISSING":                `Add with { type: "json" } to the import`,
	"ERR_IMPORT_ASSERTION_TYPE_MISSING":           `Add with { type: "json" } to the import`,
	"ERR_PACKAGE_PATH_NOT_EXPORTED":               `Import a subpath that the other package's "exports" has`,
	"ERR_PACKAGE_IMPORT_NOT_DEFINED":              `Add it to "imports", under a condition that the package's users have`,
	"ERR_UNKNOWN_BUILTIN_MODULE":                  `Raise "engines" to a Node that has it, or import it only where it is used`,
}

func (c *checker) explainRefusal(a attempt, f *Finding, p trace.LoadProblem) {
	if f.At.IsZero() {
		f.At = c.spanOf(a, c.inside(a.Path))
	} else if p.Code == "ESM_SYNTAX_IN_COMMONJS" || p.Code == "COMMONJS_IN_ESM" {
		for dir := path.Dir(c.inside(f.At.File.Path)); dir != "."; dir = path.Dir(dir) {
			if _, isOmitted := c.packed.Omits(dir + "/package.json"); isOmitted {
				f.fix(c.packed.Field("files").Span(), "Pack "+dir+"/package.json, which sets the format in the checkout and is left out")
			}
		}
	}
	if f.Fixes = append(f.Fixes, p.Fixes...); refusalFixes[p.Code] != "" {
		f.fix(f.At, refusalFixes[p.Code])
	}
}
