package tracepane

import (
	"cmp"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/resolve/trace"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
)

// fixes shows the likeliest fix as a card, and the others on a click.
type fixes struct {
	*fyne.Container
	d       *Debugger
	caption *kit.List
	// cards are used again, since Fyne holds on to a dropped widget.
	cards    []*fixCard
	all      []trace.Fix
	showsAll bool
}

type fixCard struct {
	*fyne.Container
	words, patch               *kit.List
	apply, try, copyText, open *widget.Button
}

func newFixes(d *Debugger) *fixes {
	f := &fixes{d: d, caption: kit.NewParagraph()}
	f.Container = kit.Column(f.caption)
	return f
}

func newFixCard() *fixCard {
	c := &fixCard{
		words: kit.NewParagraph(), patch: kit.NewParagraph(), apply: &widget.Button{Text: "Apply", Importance: widget.HighImportance},
		try: widget.NewButton("Try it", nil), copyText: widget.NewButton("Copy", nil), open: widget.NewButton("Open in editor", nil),
	}
	c.patch.Verbatim = true
	buttons := kit.Pad(5, kit.Gap, kit.Buttons(c.apply, c.try, c.copyText, c.open))
	c.Container = kit.Pad(3, 0, kit.Card(look.Page, c.words, kit.Pad(0, kit.Gap, c.patch), buttons))
	return c
}

func (f *fixes) show(all []trace.Fix) {
	f.all, f.Hidden = all, len(all) == 0
	shown := all
	if !f.showsAll {
		shown = all[:min(len(all), 1)]
	}
	for len(f.cards) < len(shown) {
		f.cards = append(f.cards, newFixCard())
		f.Objects = append(f.Objects, f.cards[len(f.cards)-1].Container)
	}
	for i, card := range f.cards {
		if card.Hidden = i >= len(shown); !card.Hidden {
			f.fill(card, shown[i])
		}
	}
	caption := kit.Caption("FIX")
	if more := len(all) - len(shown); more > 0 {
		label := strconv.Itoa(more) + " more fix"
		if more > 1 {
			label += "es"
		}
		caption.Cells = append(caption.Cells, kit.Link(label, f.unfold))
	}
	f.caption.SetRows([]kit.Row{caption})
}

func (f *fixes) unfold() {
	f.showsAll = true
	f.show(f.all)
	f.d.relayout()
}

func (f *fixes) fill(c *fixCard, fix trace.Fix) {
	d, e := f.d, f.d.shown
	words := kit.Line(kit.Text(report.FixText(e.Root, fix)))
	if fix.Patch != "" || fix.Query != nil {
		words.Cells = append(words.Cells, kit.Aside(kit.Badge("tried", look.Good, look.GoodWash)))
		words.Tip = "mapview made this change in memory, and the import then worked"
	}
	c.words.SetRows([]kit.Row{words})
	c.patch.SetRows(PatchRows(e.Root, fix))
	c.apply.Hidden = !d.state.CanApply(fix)
	c.apply.OnTapped = func() { d.apply(fix) }
	c.try.Hidden = fix.Query == nil
	c.try.OnTapped = func() { d.ask(*fix.Query) }
	c.copyText.OnTapped = func() { kit.Copy(cmp.Or(fix.Patch, fix.Text)) }
	at := e.lineToEdit(fix)
	c.open.Hidden = at.IsZero()
	c.open.OnTapped = func() { d.state.OpenInEditor(at.File.Path, at.Line()) }
}

// lineToEdit is the fix's own line if that is the user's, and otherwise their import.
func (e Explained) lineToEdit(fix trace.Fix) source.Span {
	if !fix.Span.IsZero() && !tree.InNodeModules(fix.Span.File.Path) {
		return fix.Span
	}
	return cmp.Or(e.written, fix.Span)
}

// PatchRows show every line that Apply would write, under the name of its file.
func PatchRows(root string, fix trace.Fix) []kit.Row {
	_, hunks, isPatch := strings.Cut(fix.Patch, "\n@@")
	if !isPatch {
		return nil
	}
	rows := []kit.Row{kit.Line(kit.Code(report.Place(root, fix.Span)).In(look.Muted))}
	washes := map[byte]fyne.ThemeColorName{'+': look.GoodWash, '-': look.BadWash}
	for line := range strings.Lines("@@" + hunks) {
		if wash := washes[line[0]]; wash != "" {
			text := kit.Code(strings.ReplaceAll(strings.TrimRight(line[1:], "\r\n"), "\t", "  "))
			sign := kit.Cell{Spans: []kit.Span{kit.Code(line[:1])}, Width: 14, Gutter: true}
			rows = append(rows, kit.Row{Fill: wash, Cells: []kit.Cell{sign, kit.Flex(text)}})
		}
	}
	return rows
}
