package tracepane

import (
	"slices"
	"strings"

	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/resolve/trace"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
)

// outcome is a result in a few words.
func outcome(t *trace.Trace) string { return report.Destination(t.Root, t.Result) }

// changeRow says what the same import gave before, and under what.
func changeRow(before, now *trace.Trace) kit.Row {
	when := kit.Muted("  " + difference(before.Query, now.Query))
	if outcome(before) == outcome(now) {
		return labelled(kit.Muted("Same"), kit.Text("The answer is the same as"), kit.Muted(when.Text[1:]))
	}
	was := outcome(before)
	if before.Failure == nil && before.Package != "" && before.Package == now.Package && before.InPackage != now.InPackage {
		was = before.InPackage
	}
	return labelled(kit.Strong("Changed").In(look.Warn), kit.Text("It was "), kit.Code(was), when)
}

// difference words how the earlier query's rules differ from the present one's.
func difference(before, now trace.Query) string {
	var parts []string
	if before.Mode != now.Mode {
		parts = append(parts, "for "+string(before.Mode))
	}
	if before.Program != now.Program && before.Program != "" {
		parts = append(parts, "in "+before.Program)
	} else if before.Profile != now.Profile || before.Program != now.Program {
		parts = append(parts, "under "+before.Profile)
	}
	only := func(word string, these, others []string) {
		if names := slices.DeleteFunc(slices.Clone(these), func(name string) bool { return slices.Contains(others, name) }); len(names) > 0 {
			parts = append(parts, word+strings.Join(names, ", "))
		}
	}
	only("with ", before.Conditions, now.Conditions)
	only("without ", now.Conditions, before.Conditions)
	if len(parts) == 0 {
		return "before the project was read again"
	}
	return strings.Join(parts, ", ")
}
