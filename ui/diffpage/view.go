// Package diffpage is the Diff view: what changes between two lockfiles or folders.
package diffpage

import (
	"context"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/ui/job"
	"github.com/mapview-app/mapview/ui/kit"
	"github.com/mapview-app/mapview/ui/sourcepane"
	"github.com/mapview-app/mapview/ui/state"
)

// View is the Diff view.
type View struct {
	state          *state.State
	before, after  *side
	empty, content *fyne.Container
	busy           *kit.Busy
	fault          *sourcepane.Fault
	result         *result
	deck           kit.Deck
	comparing      *job.Latest
	// stale is set when the comparison is out of date. It waits until the view is in front, since it is slow.
	stale bool
}

// New makes the view.
func New(s *state.State) *View {
	v := &View{state: s, busy: kit.NewBusy(), fault: sourcepane.NewFault(), result: newResult(s), comparing: job.New(s.Dispatch)}
	v.before, v.after = newSide(s, "Old", v.compare), newSide(s, "New", v.compare)
	swap := widget.NewButtonWithIcon("Swap", theme.ViewRefreshIcon(), func() {
		before := v.before.chosen
		v.before.set(v.after.chosen)
		v.after.choose(before)
	})
	v.empty = kit.Empty("Compare two versions",
		"Choose an old and a new lockfile or folder above, or type a path and press Enter. You will see which packages change, and which specifiers then lead elsewhere.")
	v.deck = kit.NewDeck(v.empty, v.busy.Container, v.fault.Container, v.result.Container)
	sides := container.NewGridWithColumns(2, v.before.Container, v.after.Container)
	v.content = kit.Column(kit.Toolbar(container.NewBorder(nil, nil, nil, swap, sides)), v.deck.Container)

	s.ProjectChanged.Listen(func() {
		if p := s.Project; !p.Reloaded {
			v.before.set(p.Origin.Earlier)
			v.after.set(current(p))
		}
		v.stale = true
	})
	s.RulesChanged.Listen(func() {
		if v.stale = true; s.Place.View == state.Diff {
			v.compare()
		}
	})
	return v
}

// Content is the view's widgets.
func (v *View) Content() fyne.CanvasObject { return v.content }

// Visit brings the comparison up to date.
func (v *View) Visit(state.Place) {
	if v.stale {
		v.compare()
	}
}

func (v *View) compare() {
	v.stale = false
	before, after, rules := v.before.chosen, v.after.chosen, v.state.Rules
	if before.Tree == nil || after.Tree == nil {
		v.comparing.Cancel()
		v.settle(v.empty)
		return
	}
	v.deck.Raise(v.busy.Container)
	v.busy.Start("Comparing", "Reading both sides, and resolving what each package can import")
	v.comparing.Run(func(ctx context.Context) func() {
		found, err := compare(ctx, before, after, rules)
		return func() {
			if err != nil {
				v.settle(v.fault.Container)
				v.fault.Set("Cannot compare "+tree.ToOS(before.Path)+" with "+tree.ToOS(after.Path), "", err)
				return
			}
			v.settle(v.result.Container)
			v.result.show(found)
		}
	})
}

func (v *View) settle(top fyne.CanvasObject) {
	v.busy.Stop()
	v.deck.Raise(top)
}
