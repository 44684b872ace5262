package loadpane

import (
	"github.com/mapview-app/mapview/resolve/explain"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
	"github.com/mapview-app/mapview/ui/internal/state"
)

// ShowExplanation is for a pasted text whose errors have no one import to trace: symptoms, a first file that fails, or only leads.
func (p *Panel) ShowExplanation(project *state.Project, r *explain.Report) {
	p.answer = Answer{}
	p.outline = outline{project: project, root: project.Root, question: Question{ListsAll: true}, state: p.state}
	summary := kit.Text("no cause found in the known import errors, or in the files and packages that it mentions").In(look.Warn)
	for i, e := range r.Errors {
		if p.outline.addError(e); i == 0 {
			summary = kit.Text(e.Verdict())
		}
	}
	section(&p.outline, r.Leads, "Leads", "not an answer, and nothing is ruled out", p.outline.addRemark)
	p.Lazy.Hide()
	p.TraceHop.Hide()
	p.Title.SetRows([]kit.Row{kit.Line(kit.Strong("Pasted error"), kit.Muted("  ·  "), summary)})
	p.bar.Refresh()
	kit.ShowSide(p.split, false)
	p.List.SetRows(p.outline.rows)
	p.selectFirstEnd()
}

func (o *outline) addError(e explain.Error) {
	o.section(e.Tool+" says", "")
	o.add(kit.Line(kit.Code(e.Message)), target{})
	ink, wash := look.Warn, look.WarnWash
	if e.Reproduced {
		ink, wash = look.Bad, look.BadWash
	}
	o.add(kit.Line(kit.Strong(e.Verdict()).In(ink)), target{})
	o.fixes(e.Fixes)
	if e.Load != nil {
		o.problems(e.Load.Failures, "Failures", "", ink, wash)
	}
	if s := e.Symptom; s != nil {
		o.problems(s.Problems, "In the code", "", ink, wash)
		o.twice(s.Twice)
		o.fixes(s.Fixes)
	}
	// What to do comes before what else it may be.
	section(o, e.Differences, "Also consider", "", o.addRemark)
}

func (o *outline) addRemark(sentence string) {
	o.add(kit.Row{Cells: []kit.Cell{kit.Fixed(markWidth, kit.Muted("–")), kit.Flex(kit.Text(sentence))}}, target{})
}
