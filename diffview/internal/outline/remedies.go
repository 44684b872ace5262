package outline

import (
	"fmt"
	"strings"

	"github.com/mapview-app/mapview/diffview/internal/changes"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/report"
)

func remedyItem(remedy changes.Remedy) Item {
	versions := code(strings.Join(remedy.Versions, " "))
	it := Item{Tone: report.Good, Label: "take", Try: remedy.Versions}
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
		it.Details = []Item{{Label: "not known", Line: []Span{words(source.List(remedy.Unknown, 4) + " could not be examined")}}}
	}
	return it
}
