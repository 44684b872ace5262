package diffpage

import (
	"slices"
	"strconv"

	"fyne.io/fyne/v2"

	"github.com/mapview-app/mapview/diffview"
	"github.com/mapview-app/mapview/ui/diagram"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
)

var toneInks = map[diagram.Tone]fyne.ThemeColorName{diagram.Good: look.Good, diagram.Bad: look.Bad, diagram.Accent: look.Accent, diagram.Warning: look.Warn}

func (r *result) showAllPackages() {
	r.raise(r.canvas, kit.Line(kit.Strong("The changed packages"), kit.Muted("  and what depends on them. Removed ones are drawn where they were.")), r.legend())
	r.draw(r.report.Packages...)
	r.canvas.Fit()
}

// legend names the colours, since cards lose their words when they are small.
func (r *result) legend() kit.Row {
	var spans []kit.Span
	counts := r.report.Counts()
	for _, kind := range []diffview.PackageKind{diffview.Added, diffview.Removed, diffview.Upgraded, diffview.Downgraded, diffview.Changed} {
		if n := counts[string(kind)]; n > 0 {
			ink := toneInks[packageTones[kind]]
			spans = append(spans, kit.Code("● ").In(ink), kit.Text(strconv.Itoa(n)+" "+string(kind)+"    ").In(ink))
		}
	}
	return kit.Line(spans...)
}

// packageEntries are a package's row, and one for each of its flags.
func (r *result) packageEntries(change diffview.PackageChange, word kit.Span) []entry {
	name := releaseOf(change)
	var through kit.Span
	if change.Cause != "" && change.Cause != change.Name() {
		through = kit.Muted("  through " + change.Cause)
	}
	title := []kit.Row{kit.Line(word, kit.Strong("  "+change.Name()), kit.Text("  "+change.Versions()), through)}
	show := func() {
		if change.In != "" { // It is in another project's graph.
			r.showLines(nil, append(slices.Clone(title), kit.Line(kit.Muted("In "+change.In)))...)
			return
		}
		r.raise(r.canvas, title...)
		// A card that was clicked stays under the pointer.
		if card := r.canvas.Selected(); card == nil || card != r.picture.cards[name] {
			r.draw(slices.DeleteFunc(slices.Clone(r.report.Packages), func(other diffview.PackageChange) bool { return other.Cause != change.Cause })...)
			r.canvas.Select(r.picture.cards[name])
		}
	}
	entries := []entry{{row: changeRow(word, change.Name(), brief(change.Versions())), show: show, release: name}}
	for _, flag := range change.Flags {
		text := kit.Muted(flag.Text)
		if flag.IsAlarming() {
			text = kit.Strong("! " + flag.Text).In(look.Bad)
		}
		title = append(title, kit.Line(text))
		entries = append(entries, entry{row: kit.Row{Cells: []kit.Cell{kit.Fixed(wordWidth), kit.Flex(text)}}, show: show})
	}
	return entries
}
