package engine

import (
	"path"
	"strings"

	"github.com/mapview-app/mapview/resolve/internal/auto"
	"github.com/mapview-app/mapview/resolve/internal/modules"
	"github.com/mapview-app/mapview/resolve/internal/proposal"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/styles"
	"github.com/mapview-app/mapview/resolve/trace"
)

// Record answers a query with its format and every step, but no advice.
func (r *Resolver) Record(q trace.Query) *trace.Trace {
	t, _ := r.RecordIn(new(run.Run), q, trace.Verdict{})
	return t
}

// RecordIn is Record, and leaves the finished run in state. The choice is nil for a query that does not ask for auto.
// known is the import's verdict, if the caller has it, and else zero.
func (r *Resolver) RecordIn(state *run.Run, q trace.Query, known trace.Verdict) (*trace.Trace, *auto.Choice) {
	q.Format = true
	chosen, err := r.choose(state, q)
	if err != nil {
		return &trace.Trace{Query: state.Query, Result: BadQuery(err), Root: r.project.Root}, nil
	}
	state.Record = &run.Record{}
	t := &trace.Trace{Root: state.Root, Revision: r.project.Revision, Setting: r.setting()}
	if chosen != nil {
		sayChoice(state, chosen)
	}
	FollowReferrer(state)
	t.Query, t.Approximate, t.Historical = state.Query, state.Rules.Approximate, state.Rules.Historical
	asked := *state.Quiet()
	t.Result = answer(state, chosen)
	if t.Verdict = known; known.Status == "" {
		t.Verdict = r.judge(&asked, r.chooser.AsWritten(importOf(&asked, modules.Import{})), chosen, t.Result)
	}
	if t.Verdict.Status == trace.Fault {
		// It fails whatever is not known of its tool.
		t.Failure = t.Failure.Likeliest()
	}
	switch {
	case state.Rules.Historical:
		t.Active = proposal.Active(state)
	case setup.IsForBundlers(state.Written):
		t.Active = styles.Conditions(state)
	case !state.Rules.TakesMap():
		t.Active = state.Active()
	}
	t.Steps, t.Notes = state.Record.Steps, state.Record.Notes
	switch {
	case chosen != nil:
		t.ProfileOrigin = chosen.Origin
		if isGuess := t.Guess && !chosen.Program.ChecksOnly(); isGuess || t.Verdict.Lacks == trace.LacksSetting {
			t.Recording = r.chooser.Finder().Recording(chosen.File, chosen.Program)
		}
	case q.Profile == "" && state.ImportMap != "":
		t.ProfileOrigin = importMapOrigin
	case q.Profile == "":
		t.ProfileOrigin = r.profileOrigin
	}
	t.Package, t.InPackage = r.Packages().Owner(t.Path)
	return t, chosen
}

func sayChoice(state *run.Run, chosen *auto.Choice) {
	step := state.Step(run.Topic{Kind: trace.Tool}, trace.Chosen).About(string(trace.Tool)).At(chosen.At)
	if chosen.Giver == "" {
		step.Say("%s", chosen.Reason())
	} else if !chosen.At.IsZero() {
		step.Say("%s gives this file the profile %s", chosen.Giver, state.Profile)
	}
}

func (r *Resolver) setting() string {
	var parts []string
	if r.project.Revision != "" {
		parts = append(parts, "at "+r.project.Revision)
	}
	if r.project.Locked {
		parts = append(parts, "with what "+path.Base(r.project.Lockfile)+" would install")
	}
	return strings.Join(parts, ", ")
}

// FollowReferrer moves a run to the referrer's real path, from which a module runs unless its tool follows no links.
func FollowReferrer(state *run.Run) {
	if state.Dir == "" || state.Rules.TakesMap() || state.Setup != nil && state.Setup.KeepsLinks {
		return
	}
	given := state.From
	if referrer := state.Files.At(given); referrer.IsFile() {
		state.From, state.Dir = referrer.Path(), referrer.Parent().Path()
	} else if dir := state.Files.At(state.Dir); dir.IsDir() {
		state.From, state.Dir = dir.Path()+given[len(state.Dir):], dir.Path()
	}
	if state.From != given {
		state.Step(run.Topic{Kind: trace.Link}, trace.Noted).On(state.From).Say("The referrer runs from its real path, %p", state.From)
	}
}
