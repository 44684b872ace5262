package outline

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/mapview-app/mapview/diffview/internal/changes"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/report"
)

func remedyItem(remedy changes.Remedy) Item {
	versions := code(strings.Join(remedy.Versions, " "))
	it := Item{Tone: report.Good, Label: "take", Try: remedy.Versions, Details: riskDetails(remedy.Risks, remedy.Versions)}
	switch {
	case len(remedy.Companions) > 0:
		it.Label, it.Line = "add", []Span{code(strings.Join(remedy.Companions, " ")), words(" to the upgrade, and no import breaks")}
		return it
	case remedy.IsUnchanged:
		it.Try = nil
		it.Label, it.Line = "keep", []Span{versions, words(": no later version was found in which no import breaks")}
	default:
		it.Line = []Span{versions, words(", the newest version in which no import breaks")}
	}
	if remedy.Tried < remedy.Candidates {
		it.Line = append(it.Line, faint(fmt.Sprintf("  (%d of %d versions tried)", remedy.Tried, remedy.Candidates)))
	}
	if len(remedy.Unknown) > 0 {
		it.Details = append(it.Details, Item{Label: "not known", Line: []Span{words(source.List(remedy.Unknown, 4) + " could not be examined")}})
	}
	return it
}

// riskDetails has a line for each kind of risk. It names the package, unless that is the only one of the versions on show.
func riskDetails(risks []changes.Risk, versions []string) (details []Item) {
	for _, kind := range changes.RiskKinds {
		alike := slices.DeleteFunc(slices.Clone(risks), func(risk changes.Risk) bool { return risk.Kind != kind })
		if len(alike) == 0 {
			continue
		}
		line := []Span{words(alike[0].Text)}
		if kind != changes.TwiceFlag && !slices.Equal(versions, []string{alike[0].Package}) {
			line = []Span{code(alike[0].Package), words(": " + alike[0].Text)}
		}
		if len(alike) > 1 {
			line = append(line, faint("  and "+strconv.Itoa(len(alike)-1)+" more like it"))
		}
		details = append(details, Item{Label: "risk", Tone: report.Warning, Line: line})
	}
	return details
}
