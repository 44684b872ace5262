package learnpage

import (
	"context"
	"fmt"
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/mapview-app/mapview/ui/internal/diffpage"
	"github.com/mapview-app/mapview/ui/internal/job"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
	"github.com/mapview-app/mapview/ui/internal/sourcepane"
	"github.com/mapview-app/mapview/ui/internal/state"
	"github.com/mapview-app/mapview/ui/internal/tracepane"
	"github.com/mapview-app/mapview/ui/lesson"
)

// The files start with this share of the height. A diff needs more room than a trace.
const filesShare, filesShareInDiff = 0.42, 0.3

// reader shows one page of a lesson: its prose, its files, and what the resolver makes of them.
type reader struct {
	*fyne.Container
	state  *state.State
	course *course
	// outcome is of the page and the files on show, and nil until they have been run.
	outcome *lesson.Outcome
	running *job.Latest

	title, prose           *kit.List
	reread, previous, next *widget.Button
	bar                    *fyne.Container
	files                  *files
	work                   *container.Split

	deck                  kit.Deck
	blank, hidden, noTask *fyne.Container
	trace                 *tracepane.Pane
	diff                  diffpage.Report
	fault                 *sourcepane.Fault
}

func newReader(s *state.State, reread func()) *reader {
	r := &reader{
		state: s, running: job.New(s.Dispatch), title: kit.NewParagraph(), prose: kit.NewList(),
		trace: tracepane.New(s.Go), diff: diffpage.NewReport(s), fault: sourcepane.NewFault(), blank: container.NewStack(),
		hidden: kit.Empty("Predict first", "Read the files above, and pick an answer on the left. The resolver's steps then appear here."),
		noTask: kit.Empty("Nothing to resolve on this page", "Look through the lesson's files above, then go on with Next."),
	}
	r.files = newFiles(r.run)
	r.trace.OnKey, r.files.list.OnKey = r.typedKey, r.typedKey
	r.title.Wrap, r.prose.Wrap, r.prose.OnKey = false, true, r.typedKey
	r.reread = widget.NewButtonWithIcon("Read the file again", theme.ViewRefreshIcon(), reread)
	r.previous = widget.NewButtonWithIcon("Previous", theme.NavigateBackIcon(), r.goBack)
	r.next = &widget.Button{Icon: theme.NavigateNextIcon(), IconPlacement: widget.ButtonIconTrailingText, OnTapped: r.goOn}
	// Previous must not move from under the pointer when Next changes its words.
	next := container.NewGridWrap(fyne.NewSize(132, r.next.MinSize().Height), r.next)
	r.bar = container.NewBorder(nil, nil, listButton(s), container.NewHBox(r.reread, r.previous, next), kit.Pad(3, 0, r.title))
	r.deck = kit.NewDeck(r.blank, r.hidden, r.noTask, r.trace.Container, r.diff.Content(), r.fault.Container)
	r.work = container.NewVSplit(r.files.Container, r.deck.Container)
	r.work.Offset = filesShare
	r.Container = kit.Column(kit.Toolbar(r.bar), kit.Split(0.33, kit.Pad(kit.Gap, 6, r.prose), r.work))
	return r
}

func (r *reader) show(c *course) {
	r.course, r.outcome = c, nil
	page, attempt := c.current()
	attempt.seen = true
	if page.Diff != nil {
		r.work.SetOffset(filesShareInDiff)
	} else if r.work.Offset == filesShareInDiff {
		r.work.SetOffset(filesShare)
	}
	r.deck.Raise(r.blank)
	r.files.show(c)
	r.prose.SetRows(nil)
	r.draw()
	r.run()
	r.prose.FocusOn(r.state.Window.Canvas())
}

func (r *reader) run() {
	l, files, page := r.course.Lesson, r.course.files(), r.course.page
	r.running.Run(func(context.Context) func() {
		outcome := l.Run(files, page)
		return func() {
			isFirst := r.outcome == nil
			r.outcome = &outcome
			r.showOutcome()
			if isFirst {
				r.focusSteps()
			}
			r.draw()
		}
	})
}

// showOutcome keeps all but an error out of sight until the learner has predicted.
func (r *reader) showOutcome() {
	page, attempt := r.course.current()
	o := r.outcome
	if attempt.revealed && attempt.judged == nil && o.Err == nil {
		attempt.judged = o
	}
	switch {
	case o.Err != nil:
		r.deck.Raise(r.fault.Container)
		r.fault.Set("This page cannot be run", lesson.Root, o.Err)
	case page.IsProse():
		r.deck.Raise(r.noTask)
	case !attempt.revealed:
		r.deck.Raise(r.hidden)
	case o.Diff != nil:
		r.deck.Raise(r.diff.Content())
		r.diff.Show(o.Diff)
	default:
		r.deck.Raise(r.trace.Container)
		r.trace.ShowTrace(o.Trace)
	}
}

// predict reveals the answer. An empty choice is no prediction.
func (r *reader) predict(choice string) {
	page, attempt := r.course.current()
	attempt.prediction, attempt.revealed = choice, true
	if r.outcome != nil {
		r.showOutcome()
		r.focusSteps()
	}
	r.files.openNamed(page.After)
	r.draw()
}

// focusSteps lets the arrow keys walk the trace, unless the user has gone elsewhere meanwhile.
func (r *reader) focusSteps() {
	if r.trace.Visible() && r.Visible() && r.state.Place.View == state.Learn {
		r.trace.Steps.FocusOn(r.state.Window.Canvas())
	}
}

func (r *reader) draw() {
	c := r.course
	page, attempt := c.current()
	if progress := r.state.Progress; c.firstOpen() < 0 && !progress.IsDone(c.ID) {
		if err := progress.MarkDone(c.ID); err != nil {
			r.state.Tell("Your progress was not saved: " + err.Error())
		}
	}
	dots := []kit.Span{kit.Muted(fmt.Sprintf("page %d of %d   ", c.page+1, len(c.Pages)))}
	const mostDots = 20
	for i := 0; i < len(c.attempts) && len(c.attempts) <= mostDots; i++ {
		dot := kit.Code("○ ").In(look.Muted)
		if c.attempts[i].isDone() {
			dot = kit.Code("● ").In(look.Good)
		}
		if i == c.page {
			dot.Ink = look.Accent
		}
		dots = append(dots, dot)
	}
	r.title.SetRows([]kit.Row{{Cells: []kit.Cell{kit.Flex(kit.Strong(plain(c.Title))), kit.Aside(dots...)}}})
	r.reread.Hidden, r.previous.Hidden = lesson.Named(c.ID) != nil, c.page == 0
	r.next.Text, _ = r.onward()
	r.next.Importance = widget.MediumImportance
	if attempt.revealed {
		r.next.Importance = widget.HighImportance
	}
	r.bar.Refresh()
	rows, verdict := r.rows(page, attempt)
	fresh := verdict > 0 && !attempt.told
	r.prose.Replace(rows)
	if fresh {
		attempt.told = true
		r.prose.Reveal(verdict)
	}
}

// onward is what the Next button says, and where it leads.
func (r *reader) onward() (string, state.Place) {
	switch c := r.course; {
	case c.page+1 < len(c.Pages):
		return "Next", placeOf(c.ID, c.page+1)
	case c.firstOpen() >= 0 && c.firstOpen() < c.page && !r.state.Progress.IsDone(c.ID):
		return "Finish page " + strconv.Itoa(c.firstOpen()+1), placeOf(c.ID, c.firstOpen())
	case c.following() != nil:
		return "Next lesson", placeOf(c.following().ID, 0)
	}
	return "Finish", placeOf(state.AllLessons, 0)
}

func (r *reader) goOn() {
	_, place := r.onward()
	r.state.Go(place)
}

func (r *reader) goBack() {
	if c := r.course; c.page > 0 {
		r.state.Go(placeOf(c.ID, c.page-1))
	}
}

func (r *reader) typedKey(key fyne.KeyName) {
	page, attempt := r.course.current()
	switch number, _ := strconv.Atoi(string(key)); {
	case key == fyne.KeyRight:
		r.goOn()
	case key == fyne.KeyLeft:
		r.goBack()
	case key == fyne.KeyE && r.trace.Visible():
		r.trace.ToggleExplanation()
	case !attempt.revealed && number >= 1 && number <= len(page.Choices):
		r.predict(page.Choices[number-1])
	}
}
