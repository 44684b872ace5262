// Package programview shows programs in any view: whom an answer is for, why a file is loaded, and the menu that picks one.
package programview

import (
	"cmp"
	"slices"
	"strings"

	"fyne.io/fyne/v2"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/resolve/trace"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/state"
)

// mostChoices keeps a menu within the window.
const mostChoices = 16

// Choices has an item for each program.
func Choices(programs []trace.Program, picked string, pick func(name string)) []*fyne.MenuItem {
	items := make([]*fyne.MenuItem, len(programs))
	for i, p := range programs {
		items[i] = kit.Choice(source.Printable(p.Name+"  ("+report.ProgramText(p)+")"), p.Name == picked, func() { pick(p.Name) })
	}
	return items
}

// Submenu has one item, which opens on the programs that matter most. It is empty if there are none.
func Submenu(programs []trace.Program, picked string, pick func(name string)) []*fyne.MenuItem {
	if len(programs) == 0 {
		return nil
	}
	items := ForemostChoices(programs, mostChoices, picked, pick)
	return []*fyne.MenuItem{{Label: "One program", Checked: picked != "", ChildMenu: fyne.NewMenu("", items...)}}
}

// ForemostChoices offers at most some programs, and counts the rest.
func ForemostChoices(programs []trace.Program, most int, picked string, pick func(name string)) []*fyne.MenuItem {
	items := Choices(Foremost(programs, most), picked, pick)
	if more := len(programs) - most; more > 0 {
		items = append(items, &fyne.MenuItem{Label: "The finder has " + source.Count(more, "more program"), Disabled: true})
	}
	return items
}

// Foremost keeps the apps, and then the programs that answer for the most files, in their order.
func Foremost(programs []trace.Program, most int) []trace.Program {
	if len(programs) <= most {
		return programs
	}
	rank := func(p trace.Program) int {
		if p.Role == trace.Ships && (p.Side == trace.BrowserSide || p.Side == trace.NativeSide) && len(p.Files) > 0 {
			return 0
		}
		return 1
	}
	largestFirst := func(a, b trace.Program) int { return cmp.Or(rank(a)-rank(b), len(b.Files)-len(a.Files)) }
	isKept := map[string]bool{}
	for _, p := range slices.SortedStableFunc(slices.Values(programs), largestFirst)[:most] {
		isKept[p.Name] = true
	}
	return slices.DeleteFunc(slices.Clone(programs), func(p trace.Program) bool { return !isKept[p.Name] })
}

// CanLoad reports whether a program runs anything, from entries that are known.
func CanLoad(p trace.Program) bool { return p.Role != trace.Checks && len(p.Entries) > 0 }

// ShowLoad goes to all that a program loads.
func ShowLoad(s *state.State, p trace.Program) {
	s.Go(state.Place{
		View: state.Trace, Load: true, Lazy: true, Borrows: true,
		Profile: profile.Auto, Program: p.Name, Conditions: strings.Join(s.Chosen().Conditions, ","),
	})
}

// Menu has what can be done with a program.
func Menu(s *state.State, p trace.Program) []*fyne.MenuItem {
	return []*fyne.MenuItem{
		{Label: "What it loads", Disabled: !CanLoad(p), Action: func() { ShowLoad(s, p) }},
		fyne.NewMenuItem("Draw it in Graph", func() { s.GoInProgram(p.Name, state.Place{View: state.Graph}) }),
		fyne.NewMenuItem("Answer every import for it", func() { s.GoInProgram(p.Name, s.Place) }),
		{Label: "Open the line that shows it exists", Disabled: p.At.IsZero(), Action: func() { s.OpenInEditor(p.At.File.Path, p.At.Line()) }},
	}
}

// FilesOf are a program's entries and the files that it answers for, each once.
func FilesOf(p trace.Program) []string {
	return slices.Compact(slices.Sorted(slices.Values(slices.Concat(p.Entries, p.Files))))
}
