package explain

import (
	"cmp"
	"fmt"
	"path"
	"slices"
	"strconv"
	"strings"

	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/advice"
	"github.com/mapview-app/mapview/resolve/internal/complaint"
	"github.com/mapview-app/mapview/resolve/internal/engine"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/internal/styles"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/resolve/trace"
)

// causeRule gives no cause for an error that it is not about.
type causeRule func(complaint.Complaint, Error) (cause string, fixes []trace.Fix)

func firstCause(c complaint.Complaint, found Error, rules ...causeRule) (cause string, fixes []trace.Fix) {
	for _, rule := range rules {
		if cause, fixes = rule(c, found); cause != "" {
			break
		}
	}
	return cause, fixes
}

// causeOf asks what the log proves beyond the trace.
func (e *explainer) causeOf(c complaint.Complaint, found Error) (cause string, fixes []trace.Fix) {
	// This says what the wording does, for the import at hand.
	if cause, fixes = e.wholeModulesType(c, found); cause != "" {
		return cause, fixes
	}
	cause, fixes = firstCause(c, found,
		e.unhookedTypeScript, e.handedComponent, e.lintersResolver, e.strictStyles, e.unconvertedCommonJS, e.otherProgramsAlias,
		e.templateFolder, e.leftAsWritten, e.madeByBuild, e.undeployed, e.leftOutOfBundle, settledDoubt,
	)
	if c.Fix != "" {
		cause, fixes = cmp.Or(cause, c.Cause), append(fixes, trace.Fix{Text: c.Fix})
	}
	if cause != "" && found.Reproduced {
		cause = "The cause: " + cause
	}
	return cause, fixes
}

// unhookedTypeScript is for ts-node, which hooks require alone. Node's loader of ES modules then meets the file as it is.
func (e *explainer) unhookedTypeScript(c complaint.Complaint, _ Error) (cause string, fixes []trace.Fix) {
	files := e.inProject(c.Target, (*tree.Node).IsFile)
	if c.Code != "ERR_UNKNOWN_FILE_EXTENSION" || files == nil || !script.IsTypeScript(files[0]) || tree.InNodeModules(files[0]) {
		return "", nil
	}
	_, m := (*engine.Resolver)(e.resolver).Packages().Scope(tree.Parent(files[0]))
	if m.Field("type").Str() != "module" || e.chooser().Finder().Installed(files[0], "ts-node") == nil && m.Declaration("ts-node") == nil {
		return "", nil
	}
	cause = `"type": "module" sends ` + e.short(files[0]) + ` to Node's loader of ES modules, which plain ts-node does not hook, and this Node strips no types`
	return cause, []trace.Fix{
		{Text: "Run it with tsx in place of ts-node, or with node --loader ts-node/esm"},
		{Text: `Or remove "type": "module", and have the tsconfig compile to CommonJS`, Span: m.Span("type")},
	}
}

// handedComponent is for a package's component. Only a build's handing it to Node gives that message, whatever imports it.
func (e *explainer) handedComponent(c complaint.Complaint, found Error) (cause string, fixes []trace.Fix) {
	isComponent := slices.Contains([]string{".vue", ".svelte", ".astro"}, path.Ext(c.Target))
	if found.Reproduced || c.Code != "ERR_UNKNOWN_FILE_EXTENSION" || !isComponent || packageOf(c) == "" {
		return "", nil
	}
	return packageOf(c) + " has components that must be compiled, and the build for the server, or the test runner, leaves it to Node", nil
}

// lintersResolver is for an import that works, and that the linter's own resolver does not find.
func (e *explainer) lintersResolver(c complaint.Complaint, found Error) (cause string, fixes []trace.Fix) {
	t := found.Trace
	if !c.Tool.Lints || c.Code != "" || t == nil || t.Failure != nil {
		return "", nil
	}
	var lacks string
	m, _ := manifest.In((*engine.Resolver)(e.resolver).Packages().DirOf(t.Path))
	switch {
	case t.Path == "":
		return "the module is no file, and a linter's resolver finds only files", []trace.Fix{{Text: `List it under "ignore" in the options of the rule`}}
	case isAliased(t):
		lacks = "aliases"
	case strings.HasPrefix(t.Query.Specifier, "#"):
		lacks = `"imports" of a package.json`
	case !run.IsRelative(t.Query.Specifier) && m.Field("exports") != nil:
		lacks = `"exports" of a package.json`
	case !slices.Contains([]string{".js", ".mjs", ".json", ".node"}, path.Ext(t.Path)) && path.Ext(t.Path) != path.Ext(t.Query.Specifier):
		lacks = path.Ext(t.Path) + " files"
	default:
		return "", nil
	}
	cause = "the import itself resolves. The linter has its own resolver, which by default knows no " + lacks
	if e.chooser().Finder().Installed(t.Query.From, "eslint-import-resolver-typescript") != nil {
		const text = `eslint-import-resolver-typescript is installed. Check that "import/resolver" has it for this file, and that its "project" lists the file's tsconfig`
		return cause, []trace.Fix{{Text: text}}
	}
	const text = `Install eslint-import-resolver-typescript and set settings: { "import/resolver": { typescript: true } }. ` +
		`It reads "exports", "imports" and the "paths" of a tsconfig or jsconfig`
	return cause, []trace.Fix{{Text: text}}
}

func isAliased(t *trace.Trace) bool {
	return slices.ContainsFunc(t.Steps, func(step trace.Step) bool { return step.Kind == trace.Alias && step.Outcome != trace.NoMatch })
}

// strictStyles is for a style sheet's import that only some tools take. mapview's guess does, and the log shows that this tool does not.
func (e *explainer) strictStyles(_ complaint.Complaint, found Error) (cause string, fixes []trace.Fix) {
	t := found.Trace
	if found.Reproduced || t == nil || t.Path == "" || !t.Query.Written.IsStyle() || !t.Guess || e.inGit(t.Path) != nil {
		return "", nil
	}
	q, written := t.Asked(), t.Query.Specifier
	switch {
	case strings.HasPrefix(written, "~") && !e.takesTilde(found):
		cause = `only webpack's loaders take a "~" for the mark of a package. Sass itself, Vite and Angular since version 15 do not`
		q.Specifier = styles.InPackage(written, q.Written)
	case q.Written == script.CSSImport && !run.IsRelative(written) && t.Path == path.Join(tree.Parent(q.From), written):
		cause, q.Specifier = `without "./", this tool takes the name for a package's`, "./"+written
	case e.startsAtWorkingFolder(found):
		cause = "the path starts at the folder in which the tool runs. Sass's legacy API looks there, and its modern one does not"
		q.Specifier = relativeTo(q.From, path.Join(tree.Parent(t.Path), path.Base(written)))
	}
	result := e.resolver.Resolve(q)
	if cause == "" || result.Path != t.Path {
		return "", nil
	}
	return cause, []trace.Fix{{Text: "Write " + strconv.Quote(q.Specifier), Query: &q, Result: result, Span: e.lineOf(t.Query)}}
}

func (e *explainer) startsAtWorkingFolder(found Error) bool {
	t, program := found.Trace, e.programOf(found)
	isSass := t.Query.Written == script.SassImport || t.Query.Written == script.SassUse
	return program != nil && isSass && !run.IsRelative(t.Query.Specifier) && !isAliased(t) &&
		tree.Parent(t.Path) == path.Dir(path.Join(program.Home, t.Query.Specifier))
}

func (e *explainer) takesTilde(found Error) bool {
	t := e.programOf(found)
	return t != nil && advice.TakesTilde(t.Rules, &t.Setup)
}

// lineOf is where a file has an import. It may be zero.
func (e *explainer) lineOf(q trace.Query) source.Span {
	for _, in := range e.chooser().ImportsIn(q.From) {
		if in.Specifier == q.Specifier {
			return in.At
		}
	}
	return source.Span{}
}

// unconvertedCommonJS is for a name that a bundler misses, since it took a CommonJS file for an ES module.
func (e *explainer) unconvertedCommonJS(c complaint.Complaint, found Error) (cause string, fixes []trace.Fix) {
	t, program := found.Trace, e.programOf(found)
	if c.Code != "MISSING_EXPORT" || t == nil || !t.Format.IsCommonJS() || program == nil || program.SkipsCommonJS == nil {
		return "", nil
	}
	skipped := program.SkipsCommonJS(t.Path)
	if skipped == nil {
		return "", nil
	}
	cause = fmt.Sprintf("%s is CommonJS, and %s sees no export in it, since %s", e.short(t.Path), program.Tool, skipped.Cause)
	return cause, []trace.Fix{{Text: skipped.Fix, Span: skipped.At}}
}

// otherProgramsAlias is for an import that fails in the log's program, and that works in the file's own by an alias.
func (e *explainer) otherProgramsAlias(_ complaint.Complaint, found Error) (cause string, fixes []trace.Fix) {
	program := e.programOf(found)
	if !found.Reproduced || found.Trace == nil || found.Trace.Failure == nil || program == nil || program.AliasesGo == "" {
		return "", nil
	}
	own := e.resolver.Trace(trace.Query{Specifier: found.Query.Specifier, From: found.Query.From, Profile: profile.Auto})
	at := slices.IndexFunc(own.Steps, func(step trace.Step) bool { return step.Kind == trace.Alias && !step.Span.IsZero() })
	if own.Path == "" || at < 0 {
		return "", nil
	}
	// The trace takes the name for a package's.
	found.Trace.Fixes = nil
	alias := own.Steps[at].Span
	cause = fmt.Sprintf("the program %s finds it by the alias at %s, which %s does not read", own.Program, report.Place(own.Root, alias), program.Tool)
	return cause, []trace.Fix{{Text: "Add the same alias " + program.AliasesGo, Span: alias}}
}

// settledDoubt is for a problem that a load only suspects, and so does not show. The log proves that its code runs.
func settledDoubt(c complaint.Complaint, found Error) (cause string, fixes []trace.Fix) {
	if !found.Reproduced || found.Load == nil || found.Load.Fails() || c.Fix != "" {
		return "", nil
	}
	at := slices.IndexFunc(found.Load.Doubts, isMeantBy(c))
	if at < 0 {
		return "", nil
	}
	return found.Load.Doubts[at].Message, found.Load.Doubts[at].Fixes
}

// templateFolder is for an import() whose specifier is a template. A bundler resolves the folder before its first hole.
func (e *explainer) templateFolder(_ complaint.Complaint, found Error) (cause string, fixes []trace.Fix) {
	t := found.Trace
	if t == nil || t.Failure == nil || !e.lineOf(t.Query).IsZero() {
		return "", nil
	}
	for _, s := range e.templatesIn(t.Query.From) {
		if s.Specifier != t.Query.Specifier {
			continue
		}
		t.Fixes, t.At = nil, s.At
		fixes = []trace.Fix{{Text: "Write one import() with a literal specifier for each file that you need", Span: s.At}}
		name, subpath := manifest.SplitSpecifier(s.Specifier)
		if dir := e.chooser().Finder().Installed(s.from, name); dir != nil && dir.At(subpath).IsDir() {
			folder := strings.Replace("./"+tree.Rel(tree.Parent(s.from), dir.At(subpath).Path()), "./../", "../", 1)
			fixes = append(fixes,
				trace.Fix{Text: "Or start the template with the path " + strconv.Quote(folder+"/") + `, which "exports" does not govern`},
				trace.Fix{Text: "Or go back to a version of " + name + ` without "exports"`})
		}
		return fmt.Sprintf("the specifier is a template, so the bundler resolves its folder, %q, and not a file in that", s.Specifier), fixes
	}
	return "", nil
}
