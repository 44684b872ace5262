// Package diffpage is the Diff view: what changes between two revisions, files or folders.
package diffpage

import (
	"cmp"
	"context"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/mapview-app/mapview/diffview"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/trace"
	"github.com/mapview-app/mapview/ui/internal/job"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/sourcepane"
	"github.com/mapview-app/mapview/ui/internal/state"
)

// View is the Diff view.
type View struct {
	state           *state.State
	before, after   *side
	swap, toCommits *widget.Button
	// bars has the two sides, or else the trial.
	bars                  kit.Deck
	sidesBar              *fyne.Container
	trial                 *trialBar
	upgrades              *upgradeList
	empty, content, offer *fyne.Container
	cancelled             *fyne.Container
	noBase                *kit.List
	busy                  *kit.Busy
	fault                 *sourcepane.Fault
	result                *result
	deck                  kit.Deck
	comparing             *job.Latest
	// commits covers the deck in front. suggested takes the place of a list with no changes.
	commits, suggested *commitList
	front              kit.Deck
	// place has the sides that were last compared.
	place state.Place
	// tried has the words of the trial on show. It is empty for two sides, and while the view ranksUpgrades.
	tried         string
	ranksUpgrades bool
	// wanted is the key of the entry to open once the comparison is made.
	wanted   string
	mapKind  diffview.MapKind
	mode     trace.Mode
	listsAll bool
	// stale is set when the comparison is out of date. It waits until the view is in front, since it is slow.
	stale bool
}

// New makes the view.
func New(s *state.State) *View {
	v := &View{state: s, noBase: kit.NewParagraph(), busy: kit.NewBusy(), fault: sourcepane.NewFault(), comparing: job.New(s.Dispatch)}
	v.result = newResult(s, func(kind diffview.MapKind) {
		v.mapKind = kind
		v.compare()
	})
	v.result.onSelect = func() { s.Amend(v.here()) }
	v.result.goTo = func(key string) {
		place := v.here()
		place.Change = key
		s.Go(place)
	}
	v.commits, v.suggested = newCommitList(s), newCommitList(s)
	v.suggested.Hide()
	v.result.body.Add(v.suggested.Container)
	v.toCommits = widget.NewButtonWithIcon("Pick a commit", theme.HistoryIcon(), func() {
		place := v.here()
		place.Commits = !place.Commits
		s.Go(place)
	})
	v.toCommits.Hide()
	v.before, v.after = newSide(s, "Old", "Merge base", v.compare), newSide(s, "New", "Working tree", v.compare)
	v.swap = widget.NewButtonWithIcon("Swap", theme.ViewRefreshIcon(), func() {
		v.setSides(cmp.Or(v.after.name(), "."), v.before.name())
		v.compare()
	})
	v.empty = kit.Empty("Compare two versions",
		"Choose an old and a new revision, lockfile, folder or import map above, or type one and press Enter. You will see which of your imports resolve differently, and why.", v.noBase)
	v.cancelled = kit.Cancelled("The two sides were not compared.", v.compare)
	v.busy.OnCancel(v.cancel)
	v.offer, v.upgrades = newDownloadOffer(s), newUpgradeList(s)
	v.trial = newTrialBar(s, func() {
		place := v.typed()
		place.Change = summaryKey
		s.Go(place)
	})
	toTrial := widget.NewButtonWithIcon("Upgrades", theme.ListIcon(), func() { s.Go(placeOfTrial("")) })
	v.deck = kit.NewDeck(v.empty, v.offer, v.cancelled, v.busy.Container, v.fault.Container, v.result.Container)
	sides := container.NewGridWithColumns(2, v.before.Container, v.after.Container)
	v.front = kit.NewDeck(v.deck.Container, v.commits.Container, v.upgrades.Container)
	leading := container.NewHBox(toTrial, v.toCommits)
	v.sidesBar = container.NewBorder(nil, nil, leading, v.swap, sides)
	v.bars = kit.NewDeck(v.sidesBar, v.trial.Container)
	v.content = kit.Column(kit.Toolbar(v.bars.Container), v.front.Container)

	var revision string
	s.ProjectChanged.Listen(func() {
		switch p := s.Project; {
		case !p.Reloaded && p.ImportMap != "":
			v.setSides("", tree.Short(p.Root, p.ImportMap))
		case !p.Reloaded:
			v.setSides(p.Origin.Earlier, p.Origin.Revision)
		case p.Origin.Revision != revision:
			v.after.set(p.Origin.Revision)
		}
		toTrial.Hidden, v.toCommits.Hidden = s.Project.ImportMap+s.Project.PackageMap != "", !hasCommits(s.Project)
		v.sidesBar.Refresh()
		if !s.Project.Reloaded {
			v.setTrial("", false)
			v.front.Raise(v.deck.Container)
		}
		v.comparing.Cancel()
		v.upgrades.outdate()
		v.stale, revision = true, s.Project.Origin.Revision
		s.Amend(v.asked())
	})
	s.RulesChanged.Listen(func() {
		v.stale = true
		v.upgrades.outdate()
		if s.Place.View == state.Diff {
			v.compare()
		}
	})
	return v
}

// Content is the view's widgets.
func (v *View) Content() fyne.CanvasObject { return v.content }

// Visit compares the place's sides if it names any, and brings the comparison up to date.
func (v *View) Visit(place state.Place) {
	if place.Map != "" || place.Mode != "" || place.All {
		v.mapKind, v.mode, v.listsAll, v.stale = diffview.MapKind(place.Map), place.Mode, place.All, true
	}
	// Any other place is wherever the user left the view.
	isTrial := place.Try != "" || place.Upgrades
	isWhole := place.Old+place.New+place.Change != "" || isTrial
	if isWhole && (place.Try != v.place.Try || place.Upgrades != v.place.Upgrades || place.Old != v.place.Old || place.New != v.place.New) {
		if v.setTrial(place.Try, place.Upgrades); !isTrial {
			v.setSides(place.Old, place.New)
		}
		v.stale = true
	}
	showsCommits := place.Commits || !isWhole && v.commits.Visible()
	if v.stale {
		v.compare()
	}
	switch {
	case v.busy.Visible():
		v.wanted = place.Change
	case v.result.Visible() && place.Change != "":
		v.result.open(place.Change)
		v.result.changes.Focus()
	}
	v.showCommits(showsCommits && hasCommits(v.state.Project))
	v.state.Amend(v.here())
}

// here is the place on show.
func (v *View) here() state.Place {
	place := v.place
	place.View, place.Commits, place.Change = state.Diff, v.commits.Visible(), summaryKey
	if v.result.Visible() && !place.Upgrades {
		place.Change = cmp.Or(v.result.selected, summaryKey)
	}
	return place
}

func hasCommits(p *state.Project) bool { return p != nil && len(p.Refs)+len(p.Commits) > 0 }

func (v *View) showCommits(isShown bool) {
	switch {
	case v.ranksUpgrades:
		v.front.Raise(v.upgrades.Container)
	case !isShown:
		v.front.Raise(v.deck.Container)
	default:
		v.front.Raise(v.commits.Container)
		v.commits.read(v.state.Project)
		v.state.Window.Canvas().Focus(v.commits.filter)
	}
}

// Find gives the filter the keyboard, or the old side while there is nothing to filter.
func (v *View) Find() {
	field := v.before.entry
	switch {
	case v.commits.Visible():
		field = v.commits.filter
	case v.ranksUpgrades, v.tried != "" && !v.result.Visible():
		field = v.trial.entry
	case v.result.Visible() && v.suggested.Visible():
		field = v.suggested.filter
	case v.result.Visible():
		field = v.result.filter
	}
	kit.FocusAll(v.state.Window.Canvas(), field)
}

// Escape closes the list of commits, or zooms out of the scope map, or closes it, or clears the filter.
// It reports whether there was any of that to do.
func (v *View) Escape() bool {
	switch r := v.result; {
	case v.commits.Visible():
		v.showCommits(false)
		v.state.Amend(v.here())
	case !r.Visible(), v.ranksUpgrades:
		return false
	case r.scopes.Visible() && r.scopes.IsZoomed():
		r.scopes.ZoomOut()
	case r.scopes.Visible():
		r.fill()
	case r.filter.Text != "":
		r.filter.SetText("")
	default:
		return false
	}
	return true
}

func (v *View) setSides(before, after string) {
	v.before.set(before)
	v.after.set(after)
}

func (v *View) typed() state.Place {
	return state.Place{View: state.Diff, Old: v.before.name(), New: v.after.name()}
}

// asked is what the view is to show: the two sides, unless it is a trial.
func (v *View) asked() state.Place {
	if v.tried != "" || v.ranksUpgrades {
		return placeOfTrial(v.tried)
	}
	return v.typed()
}

func (v *View) setTrial(words string, ranksUpgrades bool) {
	v.tried, v.ranksUpgrades, v.trial.versions = words, ranksUpgrades, nil
	v.trial.entry.SetText(words)
	if words != "" || ranksUpgrades {
		v.bars.Raise(v.trial.Container)
	} else {
		v.bars.Raise(v.sidesBar)
	}
}

func optionsOf(s *state.State, mode trace.Mode, kind diffview.MapKind) diffview.Options {
	options := diffview.Options{Query: s.Rules.WithoutProgram().Query(state.Place{Mode: mode}), Map: kind}
	if s.Project != nil {
		options.Fetch = s.Project.Downloads
	}
	return options
}

// try shows the report of a change that has not been made.
func (v *View) try() {
	s := v.state
	if s.Project == nil {
		v.invite()
		return
	}
	folder, revision, words, listsAll := here(s), s.Project.Origin.Revision, v.tried, v.listsAll
	options := optionsOf(s, v.mode, v.mapKind)
	v.deck.Raise(v.busy.Container)
	v.busy.Start("Trying "+words, "Resolving your imports as if the change were made")
	v.comparing.Run(func(ctx context.Context) func() {
		var report *diffview.Report
		var versions []string
		side, err := sideOf(folder, revision)
		if err == nil {
			report, versions, err = runTrial(ctx, side, words, options)
		}
		switch {
		case needsDownload(err):
			return func() { v.settle(v.offer) }
		case err != nil:
			return func() {
				v.settle(v.fault.Container)
				v.fault.Set("No answer for "+words, folder.Path, err)
			}
		}
		report.Unabridged = listsAll
		made := prepare(report, nil)
		made.isTrial = true
		return func() {
			v.trial.versions = versions
			v.show(made)
		}
	})
}

func (v *View) compare() {
	s, place := v.state, v.asked()
	v.stale, v.place, v.wanted = false, place, ""
	v.showCommits(false)
	s.Amend(place)
	switch {
	case place.Upgrades:
		v.comparing.Cancel()
		v.settle(v.cancelled)
		v.upgrades.visit()
		return
	case place.Try != "":
		v.try()
		return
	}
	// A merge base has no name that the new side could take.
	v.swap.Enable()
	if place.Old == "" || place.New == "" && strings.Contains(strings.ReplaceAll(place.Old, "../", ""), "..") {
		v.swap.Disable()
	}
	if p := s.Project; place.Old == "" && (!hasCommits(p) || p.ImportMap != "") {
		v.comparing.Cancel()
		v.invite()
		return
	}
	folder, options := folderFor(s, place), optionsOf(s, v.mode, v.mapKind)
	listsAll := v.listsAll
	v.deck.Raise(v.busy.Container)
	v.busy.Start("Comparing", "Reading both sides, and resolving your imports in each")
	v.comparing.Run(func(ctx context.Context) func() {
		var report *diffview.Report
		found, err := sidesAt(ctx, folder, place)
		if err == nil {
			report, err = diffview.Compare(ctx, found.before, found.after, options)
		}
		if err != nil {
			before, after := cmp.Or(found.before.Label, place.Old, "the merge base"), cmp.Or(found.after.Label, place.New, diffview.WorkingTree)
			return func() {
				v.settle(v.fault.Container)
				v.fault.Set("Cannot compare "+before+" with "+after, folder.Path, err)
			}
		}
		report.Unabridged = listsAll
		made := prepare(report, found.commit)
		return func() { v.show(made) }
	})
}

func (v *View) show(made comparison) {
	v.settle(v.result.Container)
	if v.commits.current = ""; made.commit != nil {
		v.commits.current = made.commit.Hash
	}
	v.suggested.current = v.commits.current
	if made.report.IsEmpty() && hasCommits(v.state.Project) {
		v.result.body.Raise(v.suggested.Container)
		v.suggested.read(v.state.Project)
	} else {
		v.result.body.Raise(v.result.split)
	}
	v.result.show(made)
	if v.wanted != "" {
		v.result.open(v.wanted)
	}
	v.state.Amend(v.here())
}

// invite asks for the sides, and says why git has not given the usual ones.
func (v *View) invite() {
	var rows []kit.Row
	if p := v.state.Project; p != nil && p.ImportMap == "" && p.GitErr != nil {
		rows = append(rows, kit.Line(kit.Text("There is no merge base to start from:")))
		rows = append(rows, sourcepane.ErrorRows(p.Root, p.GitErr)...)
	}
	v.noBase.SetRows(rows)
	v.settle(v.empty)
	v.empty.Refresh()
}

func (v *View) cancel() {
	v.comparing.Cancel()
	v.settle(v.cancelled)
}

func (v *View) settle(top fyne.CanvasObject) {
	v.busy.Stop()
	v.deck.Raise(top)
}
