package tracepane

import (
	"slices"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/explain"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
)

// SetPasted starts the answer with the pasted error that led to it, if one did, and a link to the next.
func (d *Debugger) SetPasted(errors []explain.Error, open func(explain.Error)) {
	at := slices.IndexFunc(errors, func(e explain.Error) bool {
		return sameImport(e.Query, d.shown.Query) && e.Query.Profile == d.shown.Query.Profile
	})
	if at < 0 {
		return
	}
	e := errors[at]
	d.shown.Disputed = e.Trace.Disputed
	if len(e.Fixes) > 0 {
		d.shown.fixes = slices.Concat(e.Fixes, e.Trace.Fixes)
	}
	d.pasted = []kit.Row{labelled(kit.Muted("Pasted"), kit.Text(e.Tool+". "+e.Verdict()))}
	for _, difference := range e.Differences {
		d.pasted = append(d.pasted, labelled(kit.Strong("Differs").In(look.Warn), kit.Text(difference)))
	}
	if next := errors[(at+1)%len(errors)]; len(errors) > 1 {
		words := kit.Muted("The text points at " + source.Count(len(errors)-1, "more import") + ", such as " + next.Query.Specifier + " in " + tree.Short(d.shown.Root, next.Query.From))
		d.pasted = append(d.pasted, linked(labelled(kit.Span{}, words), "Next", func() { open(next) }))
	}
	d.showAnswer()
}
