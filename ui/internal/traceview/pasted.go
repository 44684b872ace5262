package traceview

import (
	"context"
	"strings"

	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve"
	"github.com/mapview-app/mapview/ui/internal/state"
)

// importAt has only a From if the line has no import, and nothing if there is no such file.
func importAt(project *state.Project, location string) state.Place {
	q := project.Resolver.ImportAt(project.Root, location)
	if q.From == "" {
		return state.Place{}
	}
	return state.Place{From: tree.Short(project.Root, q.From), Specifier: q.Specifier, Written: q.Written}
}

// specifierEdited tidies what was pasted. What is typed a key at a time is left alone until Enter, and understood all the same.
func (v *View) specifierEdited() {
	pasted := len(v.specifier.Text) > len(v.typed)+1 || !strings.HasPrefix(v.specifier.Text, v.typed) && !strings.HasPrefix(v.typed, v.specifier.Text)
	v.locating.Cancel()
	v.explaining.Cancel()
	if pasted {
		v.tidy()
	}
	v.line = 0
	v.state.EndLoan(v.place())
	v.refresh()
}

// tidy leaves the specifier alone in its field, and moves the rest of a statement or a location to where it belongs.
func (v *View) tidy() {
	specifier, written := resolve.PastedImport(v.specifier.Text)
	if specifier != v.specifier.Text {
		v.specifier.Fill(specifier)
	}
	if written != "" {
		v.mode, v.written = "", written
		return
	}
	v.locate(v.specifier.Text, func(found state.Place) {
		if found.From != "" {
			v.ask(found)
		}
	})
}

func (v *View) fromEdited() {
	v.line = 0
	v.locate(v.from.Text, func(found state.Place) {
		if found.Specifier != "" {
			v.mode, v.written = "", found.Written
			v.specifier.Fill(found.Specifier)
			v.refresh()
		}
	})
	v.state.EndLoan(v.place())
	v.refresh()
}

func (v *View) locate(location string, use func(state.Place)) {
	if project := v.state.Project; project != nil {
		v.locating.Run(func(context.Context) func() {
			found := importAt(project, location)
			return func() { use(found) }
		})
	}
}
