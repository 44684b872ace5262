package traceview

import (
	"context"
	"slices"
	"strconv"

	"fyne.io/fyne/v2"

	"github.com/mapview-app/mapview/diffview"
	"github.com/mapview-app/mapview/model/git"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/trace"
	"github.com/mapview-app/mapview/ui/internal/job"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
	"github.com/mapview-app/mapview/ui/internal/phrase"
	"github.com/mapview-app/mapview/ui/internal/state"
)

// usualCommits is how far back the timeline looks, unless the command line says.
const usualCommits = 500

// timeline lists the commits that changed the import on show, newest first.
type timeline struct {
	*fyne.Container
	state       *state.State
	title, list *kit.List
	entries     []kit.Row
	// history is nil until a search has ended.
	history   *diffview.History
	searching *job.Latest
}

func newTimeline(s *state.State) *timeline {
	t := &timeline{state: s, title: kit.NewParagraph(kit.Line()), list: kit.NewList(), searching: job.New(s.Dispatch)}
	t.list.Wrap, t.title.Wrap = true, false
	t.Container = kit.Titled(t.title, t.list)
	return t
}

func (t *timeline) search(project *state.Project, query trace.Query, most int) {
	t.entries, t.history = nil, nil
	t.list.SetRows(nil)
	if project.Origin.Tree != tree.Disk() {
		t.finish("The demo has no commits.")
		return
	}
	t.report("starting")
	// An earlier commit need not have the program.
	query.Program = ""
	t.searching.Run(func(ctx context.Context) func() {
		if !awaitPause(ctx) {
			return nil
		}
		history, err := diffview.HistoryOf(ctx, project.Resolver, query, diffview.HistoryOptions{
			Most: most, Fetch: project.Downloads,
			Progress: func(done, all int) {
				t.searching.Post(ctx, func() { t.report("commit " + strconv.Itoa(done) + " of " + strconv.Itoa(all)) })
			},
			Found: func(entry diffview.HistoryEntry) { t.searching.Post(ctx, func() { t.add(entry) }) },
		})
		if err != nil {
			return func() { t.finish(tree.ShortError(project.Root, err)) }
		}
		return func() {
			t.history = history
			t.finish(history.Summary()...)
		}
	})
}

func (t *timeline) report(progress string) {
	t.title.SetRows([]kit.Row{{
		Cells: []kit.Cell{kit.Flex(kit.Strong("History"), kit.Muted("   "+progress)), kit.Aside(kit.Strong("Stop").In(look.Accent))},
		Open: func() {
			t.searching.Cancel()
			t.finish("Stopped at " + progress + ". Older commits were not examined.")
		},
	}})
}

func (t *timeline) finish(sentences ...string) {
	t.title.SetRows([]kit.Row{kit.Line(kit.Strong("History"), kit.Muted("   a commit opens its diff"))})
	rows := slices.Clone(t.entries)
	for _, sentence := range sentences {
		rows = append(rows, kit.Line(kit.Muted(sentence)))
	}
	t.list.Replace(rows)
}

func (t *timeline) add(entry diffview.HistoryEntry) {
	const railWidth, labelWidth = 16, 64
	it, rail := entry.Item(), kit.Fixed(railWidth, kit.Code("│").In(look.Muted))
	open := func() {
		t.state.Go(state.Place{View: state.Diff, Old: git.Commit{Hash: entry.Before}.Short(), New: entry.Commit.Short()})
	}
	ink := phrase.Ink(it.Tone)
	t.entries = append(t.entries, kit.Row{Open: open, Fill: look.Panel, Cells: []kit.Cell{
		kit.Fixed(railWidth, kit.Code("●").In(ink)), kit.Fixed(labelWidth, kit.Strong(it.Label).In(ink)), kit.Flex(phrase.Spans(it.Line)...),
	}})
	for _, detail := range it.Details {
		t.entries = append(t.entries, kit.Row{Open: open, Cells: []kit.Cell{rail, kit.Fixed(labelWidth, kit.Muted(detail.Label)), kit.Flex(phrase.Spans(detail.Line)...)}})
	}
	t.entries = append(t.entries, kit.Row{Cells: []kit.Cell{rail}})
	t.list.Replace(t.entries)
}

func (v *View) toggleHistory() {
	place := v.place()
	if place.History = 0; v.history == 0 {
		place.History = usualCommits
	}
	v.state.Go(place)
}
