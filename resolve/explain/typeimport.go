package explain

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/internal/complaint"
	"github.com/mapview-app/mapview/resolve/internal/modules"
	"github.com/mapview-app/mapview/resolve/trace"
)

// typeAsValue is for an import of a type that the compiler has kept, since it sees one file at a time. It may be nil.
// A load does not look for that, since some tools drop the import all the same; the log shows that this one has not.
func (e *explainer) typeAsValue(c complaint.Complaint, s suspect, t *trace.Trace) *trace.Load {
	at := slices.IndexFunc(s.Names, func(b script.Binding) bool { return b.Name == c.Name && !b.TypeOnly })
	if c.Code != "MISSING_EXPORT" || c.Tool.Types || at < 0 || !e.isOnlyType(t.Asked(), t.Path, c.Name, map[string]bool{}) {
		return nil
	}
	var types []string
	for _, b := range s.Names {
		if b.Name != "default" && !b.TypeOnly && e.isOnlyType(t.Asked(), t.Path, b.Name, map[string]bool{}) {
			types = append(types, b.Name)
		}
	}
	verb := "import"
	if s.ReExports {
		verb = "export"
	}
	fix := `Put "type" before ` + source.List(types, len(types)) + ", as in " + verb + " { type " + c.Name + " }, or write " + verb + " type if all its names are types"
	if c.Name == "default" {
		fix = "Write " + verb + " type { default as " + s.Names[at].As + " } from " + strconv.Quote(s.Specifier)
	}
	p := trace.LoadProblem{
		Code: c.Code, Name: c.Name, At: s.At, Verdict: trace.Verdict{Status: trace.Fault},
		Message: e.short(t.Path) + " exports " + strconv.Quote(c.Name) + " only as a type, which is gone once it is compiled. " +
			"The import stays, since the compiler sees one file at a time, or verbatimModuleSyntax is on",
		Chain: []trace.Hop{{Query: t.Query, At: s.At, To: t.Path}},
		Fixes: []trace.Fix{{Text: fix, Span: cmp.Or(s.Names[at].At, s.At)}},
	}
	isExportedAgain := func(b script.Binding) bool { return b.Name == s.Names[at].As && !b.TypeOnly }
	if exports := e.resolver.Project().ModuleAt(s.from).Exports; !s.ReExports && slices.ContainsFunc(exports, isExportedAgain) {
		p.Fixes[0].Text += ", and export type { " + s.Names[at].As + " } where the file passes it on"
	}
	return &trace.Load{Outcome: trace.LoadFails, Failures: []trace.LoadProblem{p}}
}

// isOnlyType reports that a file exports a name as a type and not as a value, itself or through "export *".
func (e *explainer) isOnlyType(q trace.Query, file, name string, seen map[string]bool) bool {
	if !script.IsTypeScript(file) || seen[file] {
		return false
	}
	seen[file] = true
	record, isType := e.resolver.Project().ModuleAt(file), false
	for _, b := range record.Exports {
		if b.As == name && !b.TypeOnly {
			return false
		}
		isType = isType || b.As == name
	}
	for r := range modules.RequestsOf(record) {
		q.Specifier, q.From = r.Specifier, file
		for _, b := range r.Names {
			switch {
			case !r.ReExports:
			case b.As == name:
				return b.TypeOnly || r.TypeOnly
			case b.As == "" && name != "default":
				isType = isType || e.isOnlyType(q, e.resolver.Resolve(q).Path, name, seen)
			}
		}
	}
	return isType
}
