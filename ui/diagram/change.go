package diagram

import (
	"bufio"
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/diffview"
	"github.com/mapview-app/mapview/model/graph"
)

// Change is the picture of some package changes. A few are drawn as a graph, with all that leads to them.
// Many get one card for each dependency that brought them about.
type Change struct {
	// Graph has one package for each card.
	Graph *graph.Graph
	View  View

	subjects map[*graph.Package]subject
}

// subject is what a card is about: one package, which may have brought about other changes, or else a fold of changes.
type subject struct {
	own     *diffview.PackageChange
	changes []diffview.PackageChange
}

// The largest graph whose names can be read on one screen.
const mostGraphCards, mostGraphLayers = 20, 4

// ChangeOf draws some of a report's package changes. It gives nil if there is nothing to draw.
func ChangeOf(report *diffview.Report, changes []diffview.PackageChange) *Change {
	if len(changes) == 0 {
		return nil
	}
	isElsewhere := func(change diffview.PackageChange) bool { return change.In != "" }
	if len(changes) < mostGraphCards && !slices.ContainsFunc(changes, isElsewhere) {
		for _, onlyShortest := range []bool{false, true} {
			if c := changeGraph(report, changes, onlyShortest); c.fitsOneScreen() {
				return c
			}
		}
	}
	return changeTallies(report, changes)
}

func (c *Change) fitsOneScreen() bool {
	reached, stray := c.View.layers(make([]bool, len(c.Graph.Packages)))
	return len(c.Graph.Packages) <= mostGraphCards && len(reached)+len(stray) <= mostGraphLayers
}

// At tells what a card stands for: one package's change, or else a fold of several. An unchanged package has neither.
func (c *Change) At(card *graph.Package) (own *diffview.PackageChange, folded []diffview.PackageChange) {
	s := c.subjects[card]
	if s.own != nil {
		return s.own, nil
	}
	return nil, s.changes
}

// ChangeSVG draws all of a report's package changes for its HTMLWith. Each card leads to the address that linkOf gives.
func ChangeSVG(report *diffview.Report, isDark bool, linkOf func(diffview.PackageChange) string) string {
	c := ChangeOf(report, report.Pages().Packages)
	if c == nil {
		return ""
	}
	const pageAspect = 2.6
	scene, _ := Layout(context.Background(), c.View.Shaped(pageAspect)) // It fails only when cancelled.
	f, size := Frame{Scene: scene, Palette: Light()}.whole()
	if isDark {
		f.Palette = Dark()
	}
	var svg strings.Builder
	w := bufio.NewWriter(&svg)
	writeSVG(w, f, size, func(card *Card) string {
		if s := c.subjects[card.Package]; len(s.changes) > 0 {
			return linkOf(*cmp.Or(s.own, &s.changes[0]))
		}
		return ""
	})
	_ = w.Flush() // A builder cannot fail.
	return svg.String()
}

// tallyKinds are the kinds of change, in the order in which a card counts them.
var tallyKinds = [...]struct {
	kind diffview.PackageKind
	sign string
	tone Tone
}{
	{diffview.Added, "+", Good}, {diffview.Removed, "−", Bad}, {diffview.Upgraded, "↑", Accent},
	{diffview.Downgraded, "↓", Warning}, {diffview.Changed, "~", Warning},
}

func kindIndex(kind diffview.PackageKind) int {
	for i := range tallyKinds {
		if tallyKinds[i].kind == kind {
			return i
		}
	}
	return len(tallyKinds) - 1
}

// alarmOf is the tag of the gravest thing about some changes. It has no word if there is none.
func alarmOf(report *diffview.Report, changes ...diffview.PackageChange) Tag {
	for _, change := range changes {
		if breaksAnImport(report, change) {
			return Tag{Word: "breaks", Tone: Bad}
		}
	}
	var risk Tag
	for _, change := range changes {
		for _, flag := range change.Flags {
			if flag.IsAlarming() {
				return Tag{Word: "! " + string(flag.Kind), Tone: Bad}
			} else if flag.IsRisk() {
				risk = cmp.Or(risk, Tag{Word: "! " + string(flag.Kind), Tone: Warning})
			}
		}
	}
	return risk
}

func breaksAnImport(report *diffview.Report, change diffview.PackageChange) bool {
	return slices.ContainsFunc(report.Imports, func(i diffview.ImportChange) bool {
		if i.Kind != diffview.Broken || i.Because == nil || i.In != change.In {
			return false
		}
		return releaseOf(*i.Because) == releaseOf(change)
	})
}
