package graphview

import (
	"io"
	"math"

	"fyne.io/fyne/v2"

	"github.com/mapview-app/mapview/model/why"
	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/resolve/trace"
	"github.com/mapview-app/mapview/ui/internal/saving"
	"github.com/mapview-app/mapview/ui/internal/state"
)

// graphReportItems save the whole graph, whatever is drawn of it.
func (v *View) graphReportItems() []*fyne.MenuItem {
	project := v.state.Project
	return saving.Items(v.state, "graph",
		saving.Text(func() string { return report.GraphText(project.Project, project.Graph, report.Style{}) }),
		saving.JSON(func() report.Graph { return report.GraphOf(project.Project, project.Graph) }))
}

// whyReportItems save what mapview why says of the selected package's name.
func (v *View) whyReportItems() []*fyne.MenuItem {
	if v.panel.shown == nil || v.panel.shown.Name == "" {
		return nil
	}
	r := whyReport{v.state.Project, v.panel.shown.Name, v.state.Rules.Program}
	return saving.Items(v.state, "dependents",
		saving.Format{Name: "text", Extension: ".txt", Write: r.writeText},
		saving.Format{Name: "JSON", Extension: ".json", Write: r.writeJSON})
}

type whyReport struct {
	project       *state.Project
	name, program string
}

// find reads the whole project. hasFiles is false where there are none to import the package, or it is not installed.
func (r whyReport) find() (answer *why.Answer, uses trace.Uses, hasFiles bool, err error) {
	if answer, err = why.Explain(r.project.Project, r.name); err != nil {
		return nil, uses, false, err
	}
	var dirs []string
	for _, one := range answer.Copies {
		if dir := r.project.Files.At(one.Dir); one.Dir != "" && dir.IsDir() && dir.Path() != r.project.Root {
			dirs = append(dirs, dir.Path())
		}
	}
	return answer, r.project.Resolver.UsesOf(r.program, dirs...), len(r.project.Sources) > 0 && len(dirs) > 0, nil
}

func (r whyReport) writeText(w io.Writer) error {
	answer, uses, hasFiles, err := r.find()
	if err != nil {
		return err
	}
	text := report.WhyText(answer, math.MaxInt, report.Style{})
	if hasFiles {
		text += "\n" + report.UsesText(r.project.Root, uses, math.MaxInt, report.Style{})
	}
	_, err = io.WriteString(w, text)
	return err
}

func (r whyReport) writeJSON(w io.Writer) error {
	answer, uses, _, err := r.find()
	if err != nil {
		return err
	}
	return report.WriteJSON(w, struct {
		report.Why
		report.Uses
	}{report.WhyOf(answer), report.UsesOf(r.project.Root, uses)})
}
