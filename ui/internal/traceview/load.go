package traceview

import (
	"context"

	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/load"
	"github.com/mapview-app/mapview/resolve/trace"
	"github.com/mapview-app/mapview/ui/internal/loadpane"
	"github.com/mapview-app/mapview/ui/internal/programview"
	"github.com/mapview-app/mapview/ui/internal/state"
)

func isLoadable(t *trace.Trace) bool { return t.Failure == nil && !t.Historical && t.Path != "" }

// followLoad works out whether the import loads, once its trace is on show.
func (v *View) followLoad(project *state.Project, t *trace.Trace) {
	if !isLoadable(t) || v.skipsLoad {
		return
	}
	query, options := t.Asked(), v.loadOptions()
	options.Statement = v.specifier.Text
	v.trace.AwaitLoad()
	v.loads.Wait(v.question)
	v.loading.Run(func(ctx context.Context) func() {
		if !awaitPause(ctx) {
			return nil
		}
		loaded, err := project.Loader.Import(ctx, query, options)
		answer := loadpane.Answer{Load: loaded, Answerer: programview.AnswererOf(project.Resolver, query)}
		return func() {
			v.trace.SetLoad(loaded, func() { v.setShowingLoad(true) })
			if err != nil || loaded == nil {
				v.setShowingLoad(false)
			} else if v.showingLoad {
				v.loads.Show(project, answer)
			}
		}
	})
}

func (v *View) loadOptions() load.Options {
	return load.Options{Sizes: true, Why: v.question.Why, Lazy: v.question.Lazy}
}

// entriesOf has a query for the referrer, or with none for each entry of the program. It belongs in the background.
func entriesOf(project *state.Project, q trace.Query) (entries []trace.Query) {
	names := []string{q.From}
	if q.From == "" {
		program, _ := project.Resolver.Program(q.Program) // With no program there are no entries.
		names = program.Entries
	}
	for _, name := range names {
		if q.From = tree.FromOS(project.Root, name); project.Files.At(q.From).IsFile() {
			entries = append(entries, load.AsEntry(project.Resolver, q))
		}
	}
	return entries
}

// loadEntries shows what a file, a page or a program loads.
func (v *View) loadEntries(project *state.Project, entries []trace.Query) {
	options := v.loadOptions()
	v.trace.Forget()
	v.deck.Raise(v.loads.Container)
	v.loads.Wait(v.question)
	v.loading.Run(func(ctx context.Context) func() {
		loaded, err := project.Loader.Files(ctx, entries, options)
		if err != nil {
			return func() { v.loads.Fail(project.Root, err) }
		}
		answer := loadpane.Answer{Load: loaded, Answerer: programview.AnswererOf(project.Resolver, entries[0])}
		return func() { v.loads.Show(project, answer) }
	})
}

func (v *View) askOfLoad(question loadpane.Question) {
	place := v.place()
	place.Why, place.Lazy, place.All = question.Why, question.Lazy, question.ListsAll
	v.state.Go(place)
	v.loads.List.Focus()
}

func (v *View) setShowingLoad(showing bool) {
	if showing == v.showingLoad {
		return
	}
	place := v.place()
	place.Compare, place.Load = false, showing
	if !showing {
		// The line in a trace's answer is about what is sure to run.
		place.Lazy, place.Why = false, ""
	}
	if !showing && place.Specifier == "" && place.From == "" {
		// A program has no trace to return to.
		v.state.GoInProgram("", state.Place{View: state.Overview})
		v.ask(state.Place{})
		return
	}
	v.state.Go(place)
	if showing {
		v.loads.List.Focus()
	} else {
		v.trace.Focus()
	}
}
