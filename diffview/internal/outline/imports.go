package outline

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/diffview/internal/changes"
	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/resolve/trace"
)

var importTones = map[changes.ImportKind]report.Tone{changes.Broken: report.Bad, changes.FormatChanged: report.Warning, changes.Moved: report.Accent, changes.Fixed: report.Good}

// ImportItem tells how an import changed.
func ImportItem(change changes.ImportChange) Item {
	it := Item{Import: &change, Tone: importTones[change.Kind], Label: string(change.Kind), Line: useSpans(change.Use)}
	detail := func(label string, line ...Span) { it.Details = append(it.Details, Item{Label: label, Line: line}) }
	if p := change.Because; p != nil {
		detail("because", code(p.Name()), words(" "+p.Versions()+map[changes.PackageKind]string{changes.Added: " is added", changes.Removed: " is removed"}[p.Kind]))
		if change.Kind == changes.Broken {
			it.Accept = &model.Acceptance{Package: changes.LabelOf(*p), Kind: string(change.Kind)}
		}
	} else if change.IsAdded {
		detail("because", words("the change adds this import"))
	}
	if changes.ExtentOf(&change).IsForTypes {
		it.Line = append(it.Line, faint("  for TypeScript"))
	} else if changes.ExtentOf(&change).OnlyIn != "" {
		it.Line = append(it.Line, faint("  in the program "+changes.ExtentOf(&change).OnlyIn))
	}
	fixes := change.New.Fixes
	switch failure := change.LoadFailure(); {
	case failure != nil && change.Kind == changes.Broken:
		detail("now", Span{Text: failure.Code, Code: true, Tone: report.Bad}, words(" "+withoutStore(report.ProblemText(*failure))))
		it.Details, fixes = append(it.Details, chain(change.New.Root, *failure)...), failure.Fixes
	case failure != nil:
		detail("was", code(failure.Code), words(" "+withoutStore(failure.Message)))
	case change.IsAdded && change.Because == nil:
		detail("now", Span{Text: Outcome(change.New), Code: true, Tone: report.Bad}, words(" "+withoutStore(change.New.Diagnosis)))
	default:
		it.Details = append(it.Details, difference(change)...)
	}
	if len(fixes) > 0 {
		detail("fix", words(fixes[0].Text))
	}
	if change.New.Guess && change.Kind == changes.Broken {
		detail("note", faint("The rules of "+change.New.Query.Profile+" are only a guess for this file"))
	}
	return it
}

func doubtItem(doubt changes.ImportDoubt) Item {
	it := Item{Tone: report.Warning, Label: "doubt", Line: useSpans(doubt.Use)}
	it.Details = []Item{{Label: "likely", Line: []Span{words(withoutStore(doubt.Failure))}}}
	if doubt.Unknown != "" {
		it.Details = append(it.Details, Item{Label: "not known", Line: []Span{words(withoutStore(doubt.Unknown))}})
	}
	return it
}

func useSpans(use changes.Use) []Span {
	if use.At.IsZero() {
		return []Span{code(use.Statement())}
	}
	return []Span{code(withoutStore(use.Place())), words("  "), code(use.Statement())}
}

// withoutStore shortens the paths in a locked install, which exist nowhere.
func withoutStore(text string) string {
	const store, modules = "node_modules/.locked/", "/node_modules/"
	for {
		before, rest, ok := strings.Cut(text, store)
		_, after, hasPackage := strings.Cut(rest, modules)
		if !ok || !hasPackage {
			return text
		}
		text = before + modules[1:] + after
	}
}

// chain has the imports after the project's own. A long one keeps its ends.
func chain(root string, failure trace.LoadProblem) (items []Item) {
	for _, hop := range failure.Chain[min(1, len(failure.Chain)):] {
		place, statement := report.HopText(root, hop)
		items = append(items, Item{Label: "through", Line: []Span{code(withoutStore(place)), words("  "), code(statement)}})
	}
	const most = 5
	if len(items) > most {
		return slices.Concat(items[:2], []Item{{Label: "through", Line: []Span{faint(source.Count(len(items)-4, "more import"))}}}, items[len(items)-2:])
	}
	return items
}

func difference(change changes.ImportChange) (details []Item) {
	detail := func(label string, line ...Span) { details = append(details, Item{Label: label, Line: line}) }
	detail("was", outcomeSpans(change.Old)...)
	detail("now", outcomeSpans(change.New)...)
	before, after := firstDifference(change)
	detail("differs at", faint(withoutStore(before)+" → "), words(withoutStore(after)))
	if change.New.Failure != nil && after != change.New.Diagnosis {
		detail("cause", words(withoutStore(change.New.Diagnosis)))
	}
	for _, note := range change.New.Notes {
		if strings.HasPrefix(note.Code, "ERR_") || note.Code == changes.UnlessSupplied {
			detail("note", Span{Text: withoutStore(report.NoteText(note)), Tone: report.Warning})
		}
	}
	return details
}

// ByCause puts together the imports that changed for one reason.
func ByCause(imports []changes.ImportChange) (causes [][]changes.ImportChange) {
	position := map[[4]string]int{}
	for _, change := range imports {
		key := [4]string{string(change.Kind), change.Specifier, Outcome(change.Old), Outcome(change.New) + " " + string(change.New.Format)}
		if failure := change.LoadFailure(); changes.IsOfFile(change) {
			key = [4]string{string(change.Kind), failure.Code, path.Ext(change.File)}
		} else if failure != nil {
			key = [4]string{string(change.Kind), failure.Code, failure.Message}
		} else if p := change.Because; p != nil && change.Kind != changes.Broken {
			// A new layout of one package's files is one piece of news, however many subpaths it moves.
			key = [4]string{string(change.Kind), p.Name(), p.Versions(), string(change.New.Format)}
		}
		if _, isKnown := position[key]; !isKnown {
			position[key], causes = len(causes), append(causes, nil)
		}
		causes[position[key]] = append(causes[position[key]], change)
	}
	return causes
}

func (l layout) importItems(isBroken bool) []Item {
	imports := slices.DeleteFunc(slices.Clone(l.Imports), func(change changes.ImportChange) bool { return (change.Kind == changes.Broken) != isBroken })
	return Mapped(ByCause(imports), func(cause []changes.ImportChange) Item {
		it, others := ImportItem(cause[0]), cause[1:]
		if l.Unabridged {
			for _, other := range others {
				it.Details = append(it.Details, Item{Import: &other, Label: "also", Line: useSpans(other.Use)})
			}
		} else if len(others) > 0 {
			places := Mapped(others, func(other changes.ImportChange) string { return other.Place() })
			noun := "more import"
			if changes.IsOfFile(cause[0]) {
				noun = "more file"
			}
			it.Details = append(it.Details, Item{Label: "also", Line: []Span{words(source.Count(len(places), noun) + ": " + source.List(places, 3))}})
		}
		return it
	})
}

func outcomeSpans(t *trace.Trace) []Span {
	if status := t.Verdict.Status; t.Failure != nil && (status == trace.NotBuilt || status == trace.Supplied) {
		return []Span{words(string(status)), faint(", so no fault")}
	}
	if t.Format == "" {
		return []Span{code(Outcome(t))}
	}
	return []Span{code(Outcome(t)), faint(", " + t.Format.InWords())}
}

// firstDifference says what each trace did at the first step that differs.
func firstDifference(c changes.ImportChange) (before, after string) {
	sentence := func(t *trace.Trace, step int) string {
		if step < 0 {
			return "The answer is " + Outcome(t)
		}
		return t.Steps[step].Sentence()
	}
	return sentence(c.Old, c.OldStep), sentence(c.New, c.NewStep)
}

// Outcome is a trace's answer in a few words that do not depend on where its package is installed.
func Outcome(t *trace.Trace) string {
	if t.Failure != nil {
		return t.Failure.Code
	}
	text := cmp.Or(t.InPackage, t.URL)
	if t.Package != "" {
		text = t.Package + "/" + text
	}
	return text
}
