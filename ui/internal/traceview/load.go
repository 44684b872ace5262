package traceview

import (
	"context"

	"github.com/mapview-app/mapview/model/fileurl"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/load"
	"github.com/mapview-app/mapview/resolve/report"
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
		answer := loadpane.Answer{Load: loaded, Answerer: programview.AnswererOf(project.Resolver, query), Start: t}
		answer.Heading = report.Statement(t.Query) + " from " + tree.Short(t.Root, t.Query.From) + report.InProgram(t)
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

// loadsEntry reports that a place with no specifier has something to load: a file, a page, or with no referrer a program.
func (v *View) loadsEntry(place state.Place) bool {
	return place.Load && place.Specifier == "" && (place.From != "" || v.state.Rules.Program != "")
}

// loadEntry shows what a file, a page or a program loads.
func (v *View) loadEntry(project *state.Project, q trace.Query) {
	options := v.loadOptions()
	v.trace.Forget()
	v.deck.Raise(v.loads.Container)
	v.loads.Wait(v.question)
	v.loading.Run(func(ctx context.Context) func() {
		follow := project.Loader.Program
		if q.From != "" {
			q.From = tree.FromOS(project.Root, q.From)
			follow, q = project.Loader.File, load.AsEntry(project.Resolver, q)
		}
		loaded, err := follow(ctx, q, options)
		if err != nil {
			return func() { v.loads.Fail(project.Root, err) }
		}
		answer := entryAnswer(project, q, loaded)
		return func() { v.loads.Show(project, answer) }
	})
}

func entryAnswer(project *state.Project, q trace.Query, loaded *trace.Load) loadpane.Answer {
	who := programview.AnswererOf(project.Resolver, q)
	start := &trace.Trace{Root: project.Root, Query: trace.Query{Profile: who.Profile}, ProfileOrigin: who.Origin}
	start.Result = trace.Result{Chosen: who.Profile, Program: who.Program, Guess: who.Guess}
	answer := loadpane.Answer{Load: loaded, Answerer: who, Start: start, Heading: "load the program " + q.Program}
	if q.From != "" {
		start.URL, answer.Heading = fileurl.FromPath(q.From, false), "load "+tree.Short(project.Root, q.From)+report.InProgram(start)
	}
	return answer
}

func (v *View) askOfLoad(question loadpane.Question) {
	place := v.place()
	place.Why, place.Lazy, place.All = question.Why, question.Lazy, question.ListsAll
	v.state.Go(place)
	v.loads.List.Focus()
}

func (v *View) setShowingLoad(showing bool) {
	if v.untraced != "" {
		v.ask(state.Place{})
	}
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
