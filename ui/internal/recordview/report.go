package recordview

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/record"
	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
	"github.com/mapview-app/mapview/ui/internal/phrase"
	"github.com/mapview-app/mapview/ui/internal/state"
)

func (v *sheet) showReport(learnt *record.Report, project *model.Project, printed []string, err error) {
	buttons := []*widget.Button{widget.NewButton("Close", v.dialog.Hide)}
	var rows []kit.Row
	if err != nil {
		v.setVerdict("Nothing was recorded: "+tree.ShortError(v.root, err), report.Bad)
	} else {
		v.setVerdict(learnt.Verdict())
		rows = append(patchRows(learnt.Patch), v.reportRows(learnt)...)
	}
	if len(printed) > 0 {
		const mostLines = 30
		rows = append(append(rows, kit.Heading("The end of what the command printed", "")), outputRows(printed[max(0, len(printed)-mostLines):])...)
	}
	if err == nil && learnt.Patch != "" {
		apply := widget.NewButton("Apply to "+model.ConfigName, func() {
			v.dialog.Hide()
			v.state.ApplyConfig(project, learnt.Config)
		})
		apply.Importance = widget.HighImportance
		buttons = append(buttons, widget.NewButton("Copy the patch", func() { kit.Copy(learnt.Patch) }), apply)
	}
	v.body.SetRows(rows)
	v.show(fullHeight, buttons...)
}

var verdictStyles = map[report.Tone]struct {
	sign string
	wash fyne.ThemeColorName
}{report.Good: {"✓", look.GoodWash}, report.Warning: {"!", look.WarnWash}, report.Bad: {"✗", look.BadWash}}

func (v *sheet) setVerdict(text string, tone report.Tone) {
	style := verdictStyles[tone]
	v.wash.SetColor(style.wash)
	v.heading.SetRows([]kit.Row{kit.Line(kit.Code(style.sign+" ").In(phrase.Ink(tone)), kit.Headline(text))})
}

// patchRows show every line that Apply would write.
func patchRows(patch string) (rows []kit.Row) {
	_, hunks, isPatch := strings.Cut(patch, "\n@@")
	if !isPatch {
		return nil
	}
	rows = append(rows, kit.Heading("What "+model.ConfigName+" lacks", ""))
	washes := map[byte]fyne.ThemeColorName{'+': look.GoodWash, '-': look.BadWash}
	for line := range strings.Lines("@@" + hunks) {
		if wash := washes[line[0]]; wash != "" {
			sign := kit.Cell{Spans: []kit.Span{kit.Code(line[:1])}, Width: 14, Gutter: true}
			rows = append(rows, kit.Row{Fill: wash, Cells: []kit.Cell{sign, kit.Flex(kit.Code(strings.TrimRight(line[1:], "\r\n")))}})
		}
	}
	return rows
}

func (v *sheet) reportRows(learnt *record.Report) (rows []kit.Row) {
	for _, line := range learnt.Lines(false) {
		if line.Depth == 0 {
			rows = append(rows, kit.Heading(line.Text, ""))
			continue
		}
		span := kit.Text(line.Text).In(phrase.Ink(line.Tone))
		row := kit.Row{Cells: []kit.Cell{kit.Fixed(float32(line.Depth-1)*2*kit.Gap + 1), kit.Flex(span)}}
		if q := line.Query; q.Specifier != "" {
			if line.Depth == 1 {
				row.Cells[1] = kit.Flex(kit.Code(line.Text).In(look.Accent))
			}
			row.Open = func() { v.trace(learnt, q.Specifier, tree.Short(v.root, q.From)) }
		}
		rows = append(rows, row)
	}
	return rows
}

// trace puts the report aside, since it has cost a whole run.
func (v *sheet) trace(learnt *record.Report, specifier, from string) {
	v.dialog.Hide()
	v.state.Go(state.Place{View: state.Trace, Specifier: specifier, From: from})
	verdict, _ := learnt.Verdict()
	v.state.Offer(verdict+".", state.Action{Label: "Back to the recording", Do: v.dialog.Show})
}
