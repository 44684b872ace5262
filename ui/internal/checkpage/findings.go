package checkpage

import (
	"cmp"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/resolve/check"
	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/resolve/trace"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
)

// group is a row of the index: all findings, those of one kind, those in one file, or the notes.
type group struct {
	title    kit.Span
	findings []*check.Finding
	notes    []trace.LoadedTwice
}

// matching keeps the findings that have every word of a search.
func matching(findings []check.Finding, search string) []*check.Finding {
	var found []*check.Finding
	for i, f := range findings {
		fields := append([]string{string(f.Kind), f.File, f.Subject(), f.Code, f.Cause, f.Program}, f.Profiles...)
		if hasEveryWord(strings.Join(fields, " "), search) {
			found = append(found, &findings[i])
		}
	}
	return found
}

func hasEveryWord(text, search string) bool {
	text = strings.ToLower(text)
	return !slices.ContainsFunc(strings.Fields(strings.ToLower(search)), func(word string) bool { return !strings.Contains(text, word) })
}

func grouped(findings []*check.Finding, notes []trace.LoadedTwice) []group {
	groups := []group{{title: kit.Strong("All findings"), findings: findings, notes: notes}}
	if len(notes) > 0 {
		groups = append(groups, group{title: kit.Strong("loaded twice"), notes: notes})
	}
	for _, titleOf := range []func(*check.Finding) kit.Span{kindOf, func(f *check.Finding) kit.Span { return kit.Code(f.File) }} {
		at := map[kit.Span]int{}
		for _, f := range findings {
			title := titleOf(f)
			if at[title] == 0 {
				at[title], groups = len(groups), append(groups, group{title: title})
			}
			groups[at[title]].findings = append(groups[at[title]].findings, f)
		}
	}
	return groups
}

func kindOf(f *check.Finding) kit.Span {
	if f.Kind.IsFault() {
		return kit.Strong(string(f.Kind)).In(look.Bad)
	}
	return kit.Strong(string(f.Kind)).In(look.Warn)
}

const labelWidth = 104

func labelled(label kit.Span, spans ...kit.Span) kit.Row {
	return kit.Row{Cells: []kit.Cell{kit.Fixed(labelWidth, label), kit.Flex(spans...)}}
}

// rowsOf is a cause as a headline that opens its first finding, its fixes, and a link to each other finding.
func rowsOf(root string, cause check.Group, opener func(*check.Finding) func()) []kit.Row {
	f := &cause.Finding
	open := opener(f)
	subject := kit.Code(f.Subject())
	if open != nil {
		subject = subject.In(look.Accent)
	}
	where := f.Place()
	if rules := cmp.Or(f.Program, strings.Join(f.Profiles, ", ")); rules != "" {
		where += "  ·  " + rules
	}
	detail := func(label, text string) kit.Row { return labelled(kit.Muted(label), kit.Text(text)) }
	headline := kit.Row{Open: open, Cells: []kit.Cell{kit.Fixed(labelWidth, kindOf(f)), kit.Flex(subject), kit.Aside(kit.Muted(where))}}
	if subject.Text == "" {
		headline.Cells = []kit.Cell{headline.Cells[0], kit.Flex(kit.Code(where))}
	}
	rows := []kit.Row{headline, detail("Cause", f.Cause)}
	if f.Kind == check.Doubt {
		rows = []kit.Row{headline, detail("Likely", f.Cause), detail("Not known", f.Verdict.Reason), detail("To settle", f.Verdict.Settle)}
	}
	label := "Chain"
	for _, hop := range f.Chain(root) {
		rows, label = append(rows, detail(label, hop)), ""
	}
	for _, fix := range f.Fixes {
		rows = append(rows, detail("Fix", report.FixText(root, fix)))
	}
	for i, other := range cause.Others {
		rows = append(rows, kit.Row{Open: opener(&cause.Others[i]), Cells: []kit.Cell{
			kit.Fixed(labelWidth, kit.Muted("Also")), kit.Flex(kit.Code(other.Subject()).In(look.Accent)), kit.Aside(kit.Muted(other.Place())),
		}})
	}
	return append(rows, kit.Line())
}
