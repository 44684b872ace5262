package lesson

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/diffview"
	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve"
	"github.com/mapview-app/mapview/resolve/load"
	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/resolve/trace"
)

// Outcome is what a page shows. It is zero for a page of prose alone.
type Outcome struct {
	Trace      *trace.Trace
	Comparison *resolve.Comparison
	Diff       *diffview.Report
	// Answer is in the words of the page's choices. For a diff, it lists the kinds of finding.
	Answer string
	// Err says why the page could not be run. An import that fails is an answer, and no error.
	Err error
}

// IsRight reports whether a choice is the answer, or for a diff one of the answers.
func (o Outcome) IsRight(choice string) bool {
	if o.Diff != nil {
		return o.Diff.Counts()[choice] > 0
	}
	return o.Err == nil && o.Answer != "" && choice == o.Answer
}

// AnswerAmong is the answer as a question puts it. A diff finds many things, of which the choices name a few.
func (o Outcome) AnswerAmong(choices []string) string {
	if at := slices.IndexFunc(choices, o.IsRight); at >= 0 {
		return choices[at]
	}
	return o.Answer
}

// problem is Err's message, with paths as the lesson has them.
func (o Outcome) problem() string { return tree.ShortError(Root, o.Err) }

// Run answers a page, counted from 0, with the lesson's own files or the learner's edited ones.
// It reads nothing but those files.
func (l *Lesson) Run(files map[string]string, page int) Outcome {
	if page < 0 || page >= len(l.Pages) {
		return Outcome{Err: fmt.Errorf("the lesson has no page %d", page+1)}
	}
	switch p := l.Pages[page]; {
	case p.IsProse():
		return Outcome{}
	case p.Diff != nil:
		return p.runDiff(model.SelfContained(tree.NewMemory(Root, files)))
	default:
		return p.runImport(model.SelfContained(tree.NewMemory(Root, files)))
	}
}

func (p Page) runImport(files tree.Tree) Outcome {
	project, err := model.Open(files, Root)
	if err != nil {
		return Outcome{Err: err}
	}
	resolver, err := resolve.New(project)
	if err != nil {
		return Outcome{Err: err}
	}
	t := resolver.Trace(p.Query())
	if t.Failure != nil && t.Failure.Cause == trace.BadQuery {
		return Outcome{Err: t.Failure}
	}
	if t.Failure != nil {
		if missing, ok := errors.AsType[*tree.UnavailableError](t.Failure.Err); ok {
			return Outcome{Err: fmt.Errorf("it needs %s, whose files are in no node_modules of the lesson", missing.Package)}
		}
	}
	outcome := Outcome{Trace: t, Answer: report.Destination(t.Root, t.Result)}
	if p.Ask == askFormat && t.Failure == nil {
		outcome.Answer = string(t.Format)
		if t.Format == "" {
			outcome.Answer = "none"
		}
	}
	if p.Compare != nil {
		outcome.Comparison, outcome.Err = resolver.Compare(p.Query(), p.Compare)
	}
	if p.Ask == askLoad && t.Failure == nil && outcome.Err == nil {
		outcome.Err = outcome.load(load.New(resolver))
	}
	return outcome
}

func (o *Outcome) load(loader *load.Loader) error {
	loaded, err := loader.Import(context.Background(), o.Trace.Asked(), load.Options{Sizes: true})
	switch {
	case err != nil:
		return err
	case loaded == nil:
		return fmt.Errorf("%s is a design that never ran, so nothing loads under it", o.Trace.Query.Profile)
	case loaded.Fails():
		o.Answer = loaded.Failures[0].Code
	case len(loaded.Twice) > 0:
		o.Answer = "loads " + loaded.Twice[0].Name + " twice"
	default:
		o.Answer = string(loaded.Outcome)
	}
	o.Trace.Load = loaded
	if o.Comparison == nil {
		return nil
	}
	return loader.Compare(context.Background(), o.Comparison, load.Options{})
}

func (p Page) runDiff(files tree.Tree) Outcome {
	var sides [2]diffview.Side
	for i, name := range p.Diff {
		sides[i] = diffview.Side{Label: name, Folder: model.Folder{Tree: files, Path: tree.FromOS(Root, name)}}
	}
	changes, err := diffview.Compare(context.Background(), sides[0], sides[1], diffview.Options{Query: p.Query()})
	if err != nil {
		return Outcome{Err: err}
	}
	var found []string
	for kind, count := range changes.Counts() {
		if count > 0 && kind != "any" {
			found = append(found, kind)
		}
	}
	slices.Sort(found)
	if found == nil {
		found = []string{"no change"}
	}
	return Outcome{Diff: changes, Answer: strings.Join(found, ", ")}
}
