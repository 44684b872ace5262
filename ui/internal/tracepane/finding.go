package tracepane

import (
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/check"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
	"github.com/mapview-app/mapview/ui/internal/state"
)

// findingFor is what the check holds against an import that its trace does not show, such as a package that is not declared.
func (e Explained) findingFor(problems *state.Problems) *check.Finding {
	if e.Trace == nil || e.Failure != nil || problems == nil || problems.Report == nil {
		return nil
	}
	for i := range problems.Report.Findings {
		f := &problems.Report.Findings[i]
		isBeyondTrace := f.Kind == check.Undeclared || f.Kind == check.Unmet
		if isBeyondTrace && f.Project == "" && f.Query.Specifier == e.Query.Specifier && tree.FromOS(e.Root, f.Query.From) == e.Query.From {
			return f
		}
	}
	return nil
}

func (e Explained) findingRows() []kit.Row {
	if e.finding == nil {
		return nil
	}
	return []kit.Row{labelled(kit.Strong("Problem").In(look.Bad), kit.Strong(e.finding.Cause))}
}
