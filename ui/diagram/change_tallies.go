package diagram

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/mapview-app/mapview/diffview"
	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/source"
)

// tally is a card that counts changes by their kind.
type tally struct {
	subject
	name, detail string
	shelf        shelf
	// causes counts the cards that a fold stands for, and is 1 for any other.
	causes int
	alarm  Tag
	card   *graph.Package
}

// reach is how much of the project a card touches: its packages, and the imports that name its own.
func (t *tally) reach() int {
	reach := len(t.changes)
	for _, change := range t.changes {
		reach += change.ImportCount()
	}
	return reach
}

// counts has a number for each of tallyKinds.
type counts [len(tallyKinds)]int

func totalOf(tallies []*tally) (total counts) {
	for _, t := range tallies {
		for _, change := range t.changes {
			total[kindIndex(change.Kind)]++
		}
	}
	return total
}

// shelf is one frame of cards. The gravest comes first.
type shelf int

const (
	alarmingShelf shelf = iota
	majorShelf
	addedOrRemovedShelf
	minorShelf
)

var shelfTitles = [...]string{"Look at these first", "Major versions", "Added and removed", "Smaller updates"}

const (
	tallyWidth = 222
	// mostTallies is the cards that one screen holds.
	mostTallies = 20
	// leastScopeFold is the fewest packages of one npm scope that are worth a fold.
	leastScopeFold = 3
)

func changeTallies(report *diffview.Report, changes []diffview.PackageChange) *Change {
	var shelves [len(shelfTitles)][]*tally
	all := talliesOf(report, changes)
	for _, t := range all {
		shelves[t.shelf] = append(shelves[t.shelf], t)
	}
	if len(all) > mostTallies {
		for i := range shelves {
			shelves[i] = foldScopes(shelves[i], len(all))
		}
	}
	for i := range shelves {
		slices.SortStableFunc(shelves[i], func(a, b *tally) int { return b.reach() - a.reach() })
	}
	room := mostTallies
	for room > 2 && cardsOn(shelves[:], room) > mostTallies {
		room--
	}
	var tallies []*tally
	for _, shelf := range shelves {
		if len(shelf) > room {
			shelf = append(shelf[:room-1:room-1], foldOfTallies("The rest", shelf[room-1:]))
		}
		tallies = append(tallies, shelf...)
	}
	c, tags := &Change{subjects: map[*graph.Package]subject{}}, map[*graph.Package]Tag{}
	packages := []*graph.Package{{ID: ".", Source: graph.Workspace}}
	for i, t := range tallies {
		t.card = &graph.Package{ID: strconv.Itoa(i), Name: t.name}
		packages, c.subjects[t.card], tags[t.card] = append(packages, t.card), t.subject, t.alarm
	}
	c.Graph = graph.New(packages)
	c.View = TaggedView(c.Graph, tags).Sketch()
	c.View.tallies = tallies
	return c
}

// cardsOn counts the cards if no shelf has more than some.
func cardsOn(shelves [][]*tally, most int) (cards int) {
	for _, shelf := range shelves {
		cards += min(len(shelf), most)
	}
	return cards
}

// talliesOf has one for each cause. Where that would be a single card, it has one for each change.
func talliesOf(report *diffview.Report, changes []diffview.PackageChange) (tallies []*tally) {
	some := *report
	some.Packages = changes
	groups := some.Groups()
	if len(groups) == 1 {
		groups = nil
		for _, change := range changes {
			groups = append(groups, diffview.Group{Cause: change.Name(), In: change.In, Changes: []diffview.PackageChange{change}})
		}
	}
	for _, g := range groups {
		t := &tally{subject: subject{changes: g.Changes}, name: g.Title(), shelf: minorShelf, causes: 1}
		t.alarm = alarmOf(report, g.Changes...)
		if first := &g.Changes[0]; first.Name() == g.Cause {
			t.own, t.detail = first, first.Versions()
			if first.IsMajor() {
				t.shelf = majorShelf
			} else if first.Old == nil || first.New == nil {
				t.shelf, t.detail = addedOrRemovedShelf, t.detail+" "+string(first.Kind)
			}
		} else if g.Cause != "" {
			t.detail = "only what it needs"
		}
		if t.alarm.Word != "" {
			t.shelf = alarmingShelf
		}
		tallies = append(tallies, t)
	}
	return tallies
}

// foldScopes joins the siblings of an npm scope. It never joins all that the picture has, since that would show nothing.
func foldScopes(shelf []*tally, all int) (folded []*tally) {
	scopeOf := func(t *tally) string {
		if scope, _, isScoped := strings.Cut(t.name, "/"); isScoped && strings.HasPrefix(scope, "@") {
			return scope + "/*"
		}
		return ""
	}
	siblings := map[string][]*tally{}
	for _, t := range shelf {
		siblings[scopeOf(t)] = append(siblings[scopeOf(t)], t)
	}
	for _, t := range shelf {
		switch scope := scopeOf(t); {
		case scope == "" || len(siblings[scope]) < leastScopeFold || len(siblings[scope]) == all:
			folded = append(folded, t)
		case t == siblings[scope][0]:
			folded = append(folded, foldOfTallies(scope, siblings[scope]))
		}
	}
	return folded
}

func foldOfTallies(name string, members []*tally) *tally {
	fold := &tally{name: name, shelf: members[0].shelf}
	for _, t := range members {
		fold.changes, fold.causes, fold.alarm = append(fold.changes, t.changes...), fold.causes+t.causes, cmp.Or(fold.alarm, t.alarm)
	}
	fold.detail = source.Count(fold.causes, "dependency")
	return fold
}
