package outline

import (
	"strings"

	"github.com/mapview-app/mapview/diffview/internal/changes"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/report"
)

// programItems has one item for the programs that change alike.
func (l layout) programItems() (items []Item) {
	position := map[string]int{}
	for _, program := range changes.ReviewOf(l.Report).Programs {
		it := l.programItem(program)
		key := Plain(it.Line[1:])
		for _, detail := range it.Details {
			key += Plain(detail.Line)
		}
		if at, isKnown := position[key]; isKnown && !l.Unabridged {
			items[at].addProgram(program.Name)
		} else {
			position[key], items = len(items), append(items, it)
		}
	}
	return items
}

func (it *Item) addProgram(name string) {
	if it.alike = append(it.alike, name); len(it.alike) > 1 {
		it.Details = it.Details[:len(it.Details)-1]
	}
	it.Details = append(it.Details, Item{Label: "also in", Line: []Span{words(source.List(it.alike, 3))}})
}

func (l layout) programItem(program changes.ProgramChange) Item {
	it := Item{Program: program.Name, Line: []Span{code(program.Name)}}
	detail := func(label string, names []string) {
		most := 5
		if l.Unabridged {
			most = len(names)
		}
		if len(names) > 0 {
			it.Details = append(it.Details, Item{Label: label, Line: []Span{words(source.List(names, most))}})
		}
	}
	var adds, drops, resized []string
	for _, p := range program.Packages {
		switch text := p.Name + " " + SignedSize(p.NewBytes-p.OldBytes); {
		case p.OldBytes == 0:
			adds = append(adds, text)
		case p.NewBytes == 0:
			drops = append(drops, text)
		default:
			resized = append(resized, text)
		}
	}
	var parts []string
	if program.IsNew {
		parts = append(parts, "is new")
	} else if program.IsGone {
		parts = append(parts, "is gone")
	}
	if len(adds) > 0 {
		parts = append(parts, "+"+source.Count(len(adds), "package"))
	}
	if len(drops) > 0 {
		parts = append(parts, "−"+source.Count(len(drops), "package"))
	}
	if len(program.Packages) > 0 {
		it.Line = append(it.Line, words("  "+strings.Join(append(parts, SignedSize(program.Growth())), ", ")), faint(" of source"))
	}
	detail("adds", adds)
	detail("drops", drops)
	detail("changes", resized)
	detail("now twice", program.Twice)
	return it
}

// SignedSize is a difference in bytes, as in "+12 kB".
func SignedSize(bytes int) string {
	if bytes < 0 {
		return "−" + report.ByteSize(-bytes)
	}
	return "+" + report.ByteSize(bytes)
}
