package kit

import (
	"context"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
	"github.com/sahilm/fuzzy"

	"github.com/mapview-app/mapview/ui/internal/job"
	"github.com/mapview-app/mapview/ui/internal/look"
)

// Completer is an entry that offers the candidates which its text loosely matches.
type Completer struct {
	widget.Entry
	// OnEdit is told of each change that the user makes.
	OnEdit func()
	// OnPaste is told of pasted text after that, with the line breaks that the entry drops.
	OnPaste func(text string)
	// Offers lists the matches.
	Offers *List

	layer, dropdown *fyne.Container
	candidates      []string
	matching        *job.Latest
	// wanted is set from a keystroke until the offers are dismissed; filling while the program writes the text.
	wanted, filling bool
	// offeredFor is the text that the offers on show were matched against.
	offeredFor string
}

// NewCompleter makes an entry that shows its offers in layer, a container without layout that lies over the view.
// A pop-up would take the keyboard away from the entry.
func NewCompleter(placeholder string, layer *fyne.Container, dispatch job.Dispatch) *Completer {
	c := &Completer{Offers: NewList(), layer: layer, matching: job.New(dispatch)}
	c.ExtendBaseWidget(c)
	c.Offers.Verbatim, c.Offers.LeavesKeyboard = true, true
	c.PlaceHolder, c.TextStyle.Monospace = placeholder, true
	c.Scroll, c.Wrapping = container.ScrollHorizontalOnly, fyne.TextWrapOff
	c.dropdown = container.NewStack(NewFill(theme.ColorNameInputBorder),
		Pad(1, 1, container.NewStack(NewFill(theme.ColorNameMenuBackground), c.Offers)))
	c.dropdown.Hide()
	layer.Add(c.dropdown)
	c.OnChanged = func(string) {
		if !c.filling {
			c.wanted = true
			c.match(false)
			c.OnEdit()
		}
	}
	return c
}

// SetCandidates replaces what can be offered.
func (c *Completer) SetCandidates(candidates []string) {
	if slices.Equal(candidates, c.candidates) {
		return
	}
	c.candidates = candidates
	if c.wanted {
		c.match(false)
	}
}

// Fill sets the text without offering anything or telling OnEdit.
func (c *Completer) Fill(text string) {
	c.filling = true
	c.SetText(text)
	c.filling = false
	c.Entry.TypedKey(&fyne.KeyEvent{Name: fyne.KeyEnd})
	c.dismiss()
}

// Offering reports whether the offers are on screen.
func (c *Completer) Offering() bool { return c.dropdown.Visible() }

// matches has nothing for a text that is already a candidate, unless asked, since the offers would cover its answer.
func matches(ctx context.Context, text string, candidates []string, asked bool) (count int, at func(int) fuzzy.Match) {
	switch {
	case !asked && (text == "" || slices.Contains(candidates, text)):
		return 0, nil
	case text != "":
		return ranked(ctx, text, candidates)
	}
	return len(candidates), func(i int) fuzzy.Match { return fuzzy.Match{Str: candidates[i]} }
}

func (c *Completer) match(asked bool) {
	text, candidates := c.Text, c.candidates
	c.matching.Run(func(ctx context.Context) func() {
		count, at := matches(ctx, text, candidates, asked)
		return func() {
			c.offeredFor = text
			c.offer(count, at)
		}
	})
}

func (c *Completer) offer(count int, at func(int) fuzzy.Match) {
	if count == 0 {
		c.dropdown.Hide()
		return
	}
	const mostInSight, narrowest = 9, 420
	driver, room := fyne.CurrentApp().Driver(), c.layer.Size().Width
	corner := driver.AbsolutePositionForObject(c).Subtract(driver.AbsolutePositionForObject(c.layer))
	width := max(c.Size().Width, min(narrowest, room))
	c.dropdown.Move(fyne.NewPos(max(min(corner.X, room-width), 0), corner.Y+c.Size().Height+2))
	c.dropdown.Resize(fyne.NewSize(width, float32(min(count, mostInSight))*RowHeight+2))
	c.Offers.SetLazy(count, func(i int) Row {
		match := at(i)
		row := Line(Marked(match, Code(""))...)
		row.Open = func() {
			c.Fill(match.Str)
			// A folder is only a part of the way, so what it holds is offered next.
			c.wanted = strings.HasSuffix(c.Text, "/")
			c.OnEdit()
		}
		return row
	})
	c.Offers.Select(0)
	c.dropdown.Show()
	c.dropdown.Refresh()
}

// Marked gives a match's text in a style, with the characters that matched marked.
func Marked(match fuzzy.Match, style Span) []Span {
	var spans []Span
	for at, r := range match.Str {
		span := style
		if slices.Contains(match.MatchedIndexes, at) {
			span.Fill = look.AccentMark
		}
		if len(spans) == 0 || spans[len(spans)-1].Fill != span.Fill {
			spans = append(spans, span)
		}
		spans[len(spans)-1].Text += string(r)
	}
	return spans
}

func (c *Completer) dismiss() {
	c.wanted = false
	c.matching.Cancel()
	c.dropdown.Hide()
}

// DismissOffers comes before a pop-up is shown, since what lies under it is not told that it has lost the keyboard and the pointer.
func DismissOffers(canvas fyne.Canvas) {
	HideTip(canvas.Content())
	if c, ok := canvas.Focused().(*Completer); ok {
		c.dismiss()
	}
}

// TypedShortcut passes a paste on to OnPaste.
func (c *Completer) TypedShortcut(shortcut fyne.Shortcut) {
	const longestShown = 300
	paste, isPaste := shortcut.(*fyne.ShortcutPaste)
	if !isPaste || c.OnPaste == nil {
		c.Entry.TypedShortcut(shortcut)
		passShortcut(c, shortcut)
		return
	}
	// A whole log would only stall the entry.
	text := paste.Clipboard.Content()
	if len(text) <= longestShown || len(strings.Fields(text)) < 3 || strings.HasPrefix(strings.TrimSpace(text), "import") {
		c.Entry.TypedShortcut(shortcut)
	}
	c.OnPaste(text)
}

// AcceptsTab lets Tab take an offer, and otherwise move on.
func (c *Completer) AcceptsTab() bool { return c.Offering() }

// FocusLost implements fyne.Focusable.
func (c *Completer) FocusLost() {
	c.dismiss()
	c.Entry.FocusLost()
}

// TypedKey implements fyne.Focusable.
func (c *Completer) TypedKey(e *fyne.KeyEvent) {
	switch key := e.Name; {
	case key == fyne.KeyEscape && c.Offering():
		c.dismiss()
	case isForWindow(key):
		c.dismiss()
		PassKey(c, key)
	case key == fyne.KeyDown && !c.Offering():
		c.wanted = true
		c.match(true)
	case c.Offering() && (key == fyne.KeyDown || key == fyne.KeyUp):
		c.Offers.typedKey(key)
	case c.Offering() && (key == fyne.KeyTab || key == fyne.KeyReturn || key == fyne.KeyEnter):
		c.takeOffer(e)
	default:
		c.Entry.TypedKey(e)
	}
}

// takeOffer first matches the text as it is now, if the user has typed faster than the offers could follow.
func (c *Completer) takeOffer(key *fyne.KeyEvent) {
	if c.offeredFor != c.Text {
		c.matching.Cancel()
		c.offer(matches(context.Background(), c.Text, c.candidates, false))
	}
	if c.Offering() {
		c.Offers.Click(c.Offers.Selected())
	} else if key.Name != fyne.KeyTab {
		c.Entry.TypedKey(key)
	}
}
