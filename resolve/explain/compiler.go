package explain

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/advice"
	"github.com/mapview-app/mapview/resolve/internal/complaint"
	"github.com/mapview-app/mapview/resolve/internal/engine"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/specifiers"
	"github.com/mapview-app/mapview/resolve/internal/spelling"
	"github.com/mapview-app/mapview/resolve/internal/tsconfig"
	"github.com/mapview-app/mapview/resolve/trace"
)

// compilersRefusal is for two errors of tsc's that a load does not look for, since only a log can make them sure. It may be nil.
func (e *explainer) compilersRefusal(c complaint.Complaint, s suspect, t *trace.Trace) *trace.Load {
	p := trace.LoadProblem{Code: c.Code, At: s.At, Verdict: trace.Verdict{Status: trace.Fault}}
	switch {
	case t.Path == "":
		return nil
	case c.Code == "MISSING_EXPORT" && !e.declares(t.Query, t.Path, c.Name, map[string]bool{}):
		p.Name, p.Message = c.Name, tree.Short(t.Root, t.Path)+" does not provide an export named \""+c.Name+"\""
	case c.Code == "TS5097" && script.IsTypeScript(s.Specifier) && !s.TypeOnly && !e.allowsSourceExtensions(s.from):
		p.Message = `An import may end in a TypeScript extension only with "allowImportingTsExtensions" or "rewriteRelativeImportExtensions"`
	default:
		return nil
	}
	p.Chain = []trace.Hop{{Query: t.Query, At: s.At, To: t.Path}}
	return &trace.Load{Outcome: trace.LoadFails, Failures: []trace.LoadProblem{p}}
}

// declares reports whether a file exports a value or a type of some name, itself or through "export *".
func (e *explainer) declares(q trace.Query, file, name string, seen map[string]bool) bool {
	if file == "" || seen[file] {
		return false
	}
	seen[file] = true
	record := e.resolver.Project().ModuleAt(file)
	hasName := func(b script.Binding) bool { return cmp.Or(b.As, b.Name) == name }
	if slices.ContainsFunc(record.Exports, hasName) {
		return true
	}
	return slices.ContainsFunc(record.Requests, func(r script.Request) bool {
		if !r.ReExports {
			return false
		}
		q.Specifier, q.From = r.Specifier, file
		isStar := slices.ContainsFunc(r.Names, func(b script.Binding) bool { return b.Name == "*" && b.As == "" })
		return slices.ContainsFunc(r.Names, hasName) || isStar && name != "default" && e.declares(q, e.resolver.Resolve(q).Path, name, seen)
	})
}

func (e *explainer) allowsSourceExtensions(file string) bool {
	config, _ := tsconfig.For(e.resolver.Project().Files, file)
	isSet := func(option string) bool { return config.Option(option).Value().IsTrue() }
	return config != nil && (isSet("allowImportingTsExtensions") || isSet("rewriteRelativeImportExtensions"))
}

// declaredElsewhere offers the entries of the same package whose types have the name that an import of the project's lacks.
func (e *explainer) declaredElsewhere(c complaint.Complaint, t *trace.Trace) (fixes []trace.Fix) {
	const mostTried, mostOffered = 200, 3
	r := (*engine.Resolver)(e.resolver)
	b, err := r.Begin(t.Asked())
	if err != nil || !c.Tool.Types || tree.InNodeModules(t.Query.From) || !setup.IsBare(t.Query.Specifier) {
		return nil
	}
	name, _ := manifest.SplitSpecifier(t.Query.Specifier)
	entries := specifiers.Subpaths(r.Packages(), b.Run, name)
	// Any entry may have a default, so only a namesake's is the same thing.
	if c.Name == "default" {
		entries = keep(entries, func(entry string) bool { return spelling.Stem(entry) == spelling.Stem(t.Query.Specifier) })
	}
	slices.SortStableFunc(entries, func(x, y string) int { return len(x) - len(y) })
	for _, entry := range entries[:min(len(entries), mostTried)] {
		q := t.Asked()
		q.Specifier = entry
		if len(fixes) < mostOffered && e.declares(q, e.resolver.Resolve(q).Path, c.Name, map[string]bool{}) {
			fixes = append(fixes, trace.Fix{Text: "Import it from " + strconv.Quote(entry) + ", which exports " + c.Name, Span: e.lineOf(t.Query)})
		}
	}
	if c.Name == "default" {
		fixes = append(fixes, trace.Fix{Text: "Import the names that you use in braces, or write import * as"})
	}
	return fixes
}

// declaredUnderOtherRules is for a name that a package's types have, and that this "moduleResolution" does not get to.
func (e *explainer) declaredUnderOtherRules(c complaint.Complaint, t *trace.Trace) (cause string, fixes []trace.Fix) {
	q := under(t.Asked(), "ts-bundler")
	if !c.Tool.Types || !tree.InNodeModules(t.Path) || !e.declares(q, e.resolver.Resolve(q).Path, c.Name, map[string]bool{}) {
		return "", nil
	}
	cause = "the package's types have " + c.Name + ` under "moduleResolution": "bundler". ` +
		`These rules choose other types, or cannot follow their imports`
	return cause, []trace.Fix{
		{Text: `If a bundler builds the code, set "moduleResolution" to "bundler"`},
		{Text: "Otherwise take a version of the package whose types are made for this setting"},
	}
}

const notCallable = "NOT_CALLABLE"

// wholeModulesType is for a name that the compiler takes for a whole module, and that is used as one of its exports.
func (e *explainer) wholeModulesType(c complaint.Complaint, found Error) (cause string, fixes []trace.Fix) {
	t := found.Trace
	if c.Code != notCallable || !c.Tool.Types || t == nil || t.Path == "" {
		return "", nil
	}
	declares := func(name string) bool { return e.declares(t.Query, t.Path, name, map[string]bool{}) }
	specifier, types := strconv.Quote(t.Query.Specifier), e.short(t.Path)
	for _, in := range e.chooser().ImportsIn(t.Query.From) {
		for _, b := range in.Names {
			switch {
			case in.Specifier != t.Query.Specifier:
			case b.Name == "*" && declares("default"):
				cause = b.As + " holds the whole module, since it comes from import * as, and " + types + " has its value as the default export"
				return cause, []trace.Fix{{Text: "Write import " + b.As + " from " + specifier, Span: in.At}}
			case b.Name == "*" && c.Name != "":
				_, fixes = advice.OfMismatch((*engine.Resolver)(e.resolver), t.Asked(), c.Name)
				return "mapview sees no " + c.Name + " in " + types, append(e.declaredElsewhere(c, t), fixes...)
			case b.Name == "default" && declares("default") && t.Format.IsCommonJS():
				if declares(b.As) {
					fixes = []trace.Fix{{Text: "Write import { " + b.As + " } from " + specifier + ", since that is a named export too", Span: in.At}}
				}
				cause = types + " is CommonJS to the compiler, and declares export default. Under node16 and nodenext, an ES module's default import " +
					"of that holds the whole module. Such types are often wrong about what the package does"
				return cause, append(fixes,
					trace.Fix{Text: "Take a version of the package with types for ES modules; or write " + b.As + ".default, and check that it runs"},
					trace.Fix{Text: `If a bundler builds the code, set "moduleResolution" to "bundler"`})
			}
		}
	}
	return "", nil
}
