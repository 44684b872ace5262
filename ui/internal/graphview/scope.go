package graphview

import (
	"cmp"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/resolve"
	"github.com/mapview-app/mapview/resolve/trace"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
	"github.com/mapview-app/mapview/ui/internal/state"
	"github.com/mapview-app/mapview/ui/internal/verdict"
)

// scope resolves what a package can import. It reads files, so it belongs in the background.
func (p *panel) scope(project *state.Project, rules state.Rules, pkg *graph.Package) section {
	query := rules.Query(state.Place{})
	scope := project.Resolver.Scope(pkg, query)
	s := section{title: "Can import", remark: "It has no dependencies, exports or # imports."}
	switch {
	case pkg.Dir == "" && project.ImportMap == "":
		s.remark = "Unknown, since it is not installed."
	case scope.Unexamined != nil:
		s.rows = append(s.rows, kit.Line(kit.Text("? Its own entries are unknown: "+scope.Unexamined.Error()).In(look.Warn)))
	}
	for _, entry := range scope.Entries {
		origin := kit.Muted(string(entry.Origin))
		if entry.Origin == resolve.Shadowing {
			origin.Ink = look.Warn
		}
		const arrowWidth, originWidth = 24, 64
		s.rows = append(s.rows, kit.Row{
			Cells: []kit.Cell{
				kit.Name(0.9, kit.Code(entry.Specifier).In(look.Accent)),
				kit.Fixed(arrowWidth, kit.Code(" →").In(look.Muted)),
				kit.Flex(target(project.Resolver, scope, entry, query)...),
				{Spans: []kit.Span{origin}, Width: originWidth, Trailing: true},
			},
			Open: func() { p.state.TraceEntry(scope.From, entry.Specifier) },
		})
	}
	return s
}

// target gives the file and its version. The specifier has said the name of the package already.
func target(resolver *resolve.Resolver, scope resolve.Scope, entry resolve.Entry, query trace.Query) []kit.Span {
	result := entry.Result
	switch {
	case result.Failure.IsOpen():
		return []kit.Span{kit.Code("? unknown").In(look.Warn)}
	case result.Failure != nil && verdict.OfEntry(resolver, scope, entry, query) == trace.NotBuilt:
		return []kit.Span{kit.Muted("not built")}
	case result.Failure != nil:
		return []kit.Span{kit.Code("✗ " + string(result.Failure.Cause)).In(look.Bad)}
	}
	owner, inside := resolver.Owner(result.Path)
	file := kit.Code(cmp.Or(inside, result.URL))
	if inside == "*" {
		file = kit.Text("any file")
	}
	return []kit.Span{file, kit.Code(" " + owner[strings.LastIndexByte(owner, '@')+1:]).In(look.Muted)}
}
