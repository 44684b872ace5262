// Package finder is the box that finds any package, file or command.
package finder

import (
	"context"
	"strings"
	"sync"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/ui/internal/finder/loose"
	"github.com/mapview-app/mapview/ui/internal/job"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
	"github.com/mapview-app/mapview/ui/internal/state"
)

const (
	width       = 680
	rowsInSight = 12
	// commandPrefix narrows the search to commands.
	commandPrefix = ">"
)

// Command is something that the user can have done.
type Command struct {
	Name, Keys string
	Run        func()
}

// Finder lies over the window while it is in use.
type Finder struct {
	state         *state.State
	field         *field
	results, hint *kit.List
	popUp         *widget.PopUp
	searching     *job.Latest
	commands      []item
	// items are those of the project, listed by the first search.
	items func() []item
	hits  []hit
	// behind is set while the hits are those of an earlier text. What the user asks for meanwhile waits in next.
	behind bool
	next   func()
}

// New makes a finder that is out of sight.
func New(s *state.State) *Finder {
	f := &Finder{state: s, results: kit.NewList(), hint: kit.NewParagraph(), searching: job.New(s.Dispatch)}
	f.field = &field{finder: f}
	f.field.ExtendBaseWidget(f.field)
	f.field.PlaceHolder = "Find a package, file or command"
	f.field.OnChanged = func(string) { f.search() }
	f.results.SetMinLines(rowsInSight)
	f.hint.Wrap, f.results.LeavesKeyboard = false, true
	footer := container.NewVBox(kit.NewFill(look.Line), f.hint)
	box := container.NewStack(kit.NewFill(theme.ColorNameMenuBackground), container.NewBorder(kit.Pad(6, 6, f.field), footer, nil, nil, f.results))
	f.popUp = widget.NewPopUp(container.NewStack(kit.NewFill(theme.ColorNameInputBorder), kit.Pad(1, 1, box)), s.Window.Canvas())
	s.ProjectChanged.Listen(f.load)
	f.load()
	return f
}

func (f *Finder) load() {
	project := f.state.Project
	f.items, f.hits = sync.OnceValue(func() []item { return itemsOf(project) }), nil
	if f.isOpen() {
		f.search()
	}
}

func (f *Finder) isOpen() bool { return f.state.Window.Canvas().Overlays().Top() == f.popUp }

// Show opens the finder, which offers these commands beside the project's packages and files.
func (f *Finder) Show(commands []Command) {
	f.commands, f.next = nil, nil
	for _, command := range commands {
		f.commands = append(f.commands, item{kind: commandKind, text: command.Name, remark: command.Keys, run: command.Run})
	}
	f.field.SetText("")
	f.search()
	canvas := f.state.Window.Canvas()
	kit.DismissOffers(canvas)
	size := fyne.NewSize(min(width, canvas.Size().Width-4*kit.Gap), f.popUp.MinSize().Height)
	f.popUp.Resize(size)
	f.popUp.ShowAtPosition(fyne.NewPos(float32(int(canvas.Size().Width-size.Width)/2), 76))
	canvas.Focus(f.field)
}

func (f *Finder) search() {
	text, onlyCommands := strings.CutPrefix(f.field.Text, commandPrefix)
	commands, items := f.commands, f.items
	f.behind = true
	f.searching.Run(func(ctx context.Context) func() {
		groups := [][]item{commands}
		if !onlyCommands {
			groups = append(groups, items())
		}
		hits := search(ctx, text, groups...)
		return func() { f.offer(hits, tally(text, len(hits))) }
	})
}

func tally(text string, hits int) string {
	if hits >= loose.Most && strings.TrimSpace(text) != "" {
		return "the best " + source.Count(hits, "result")
	}
	return source.Count(hits, "result")
}

func (f *Finder) offer(hits []hit, tally string) {
	f.hits, f.behind = hits, false
	f.results.SetLazy(len(hits), func(i int) kit.Row {
		found := hits[i]
		return kit.Row{Open: func() { f.open(found.item, false) }, Cells: []kit.Cell{
			kit.Fixed(76, kit.Muted(string(found.kind))),
			kit.Flex(kit.Marked(found.match.Match, kit.Span{Mono: found.kind != commandKind})...),
			kit.Aside(kit.Muted(found.remark)),
		}}
	})
	f.results.Select(0)
	if len(hits) == 0 {
		f.results.SetRows([]kit.Row{kit.Line(kit.Muted("No package, file or command matches."))})
	}
	keys := "Enter opens  ·  " + kit.Keys(editShortcut) + " opens in the editor  ·  " + commandPrefix + " for commands only"
	f.hint.SetRows([]kit.Row{{Cells: []kit.Cell{kit.Flex(kit.Muted(keys)), kit.Aside(kit.Muted(tally))}}})
	if next := f.next; next != nil && f.isOpen() {
		f.next = nil
		next()
	}
}

func (f *Finder) choose(inEditor bool) {
	if f.behind {
		f.next = func() { f.choose(inEditor) }
	} else if at := f.results.Selected(); at >= 0 && at < len(f.hits) {
		f.open(f.hits[at].item, inEditor)
	}
}

func (f *Finder) open(found *item, inEditor bool) {
	f.popUp.Hide()
	switch {
	case found.run != nil:
		found.run()
	case found.file != "" && (inEditor || found.place.View == ""):
		f.state.OpenInEditor(found.file, 0)
	default:
		f.state.Go(found.place)
	}
}

var editShortcut = &desktop.CustomShortcut{KeyName: fyne.KeyReturn, Modifier: fyne.KeyModifierShortcutDefault}

// field keeps the keyboard, and passes on the keys that work the list.
type field struct {
	widget.Entry
	finder *Finder
}

func (e *field) TypedKey(event *fyne.KeyEvent) {
	switch event.Name {
	case fyne.KeyEscape:
		e.finder.popUp.Hide()
	case fyne.KeyDown:
		e.finder.results.Step(1)
	case fyne.KeyUp:
		e.finder.results.Step(-1)
	case fyne.KeyReturn, fyne.KeyEnter:
		e.finder.choose(false)
	default:
		e.Entry.TypedKey(event)
	}
}

func (e *field) TypedShortcut(shortcut fyne.Shortcut) {
	if shortcut.ShortcutName() == editShortcut.ShortcutName() {
		e.finder.choose(true)
		return
	}
	e.Entry.TypedShortcut(shortcut)
}
