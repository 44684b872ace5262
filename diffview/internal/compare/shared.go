package compare

import (
	"slices"

	"github.com/mapview-app/mapview/diffview/internal/changes"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/trace"
)

// judgeInOtherPrograms asks each import of an affected package again under the other rules that load its file, such as those of
// the tests that import it, or of the Node that runs a library's build. One that breaks only there takes that judgement.
func (c *comparison) judgeInOtherPrograms(running []*judgement, programs []programLoad) {
	type place struct {
		file  string
		start int
	}
	type question struct {
		*judgement
		// rules is a profile, or a program in which Node loads a build.
		rules string
	}
	byPlace := map[place]*judgement{}
	for _, j := range running {
		if !j.isSkipped && !j.isSettled && j.packages[newSide] != nil && !j.packages[newSide].IsLocal() && j.kind != changes.Broken {
			byPlace[place{tree.Join(c.New.Project.Root, j.File), j.At.Start}] = j
		}
	}
	var uses []use
	var firsts []*judgement
	isAsked, isShipped := map[question]bool{}, map[string]bool{}
	ask := func(q question, program string, mode trace.Mode) {
		if !isAsked[q] {
			again := q.use
			again.program, again.Mode = program, mode
			isAsked[q], uses, firsts = true, append(uses, again), append(firsts, q.judgement)
		}
	}
	for _, p := range programs {
		for _, in := range p.shares[newSide].Imports {
			j := byPlace[place{in.Query.From, in.At.Start}]
			if j == nil || p.shares[oldSide].Program == "" {
				continue
			}
			if in.Query.Profile != j.outcomes[newSide].Chosen {
				ask(question{j, in.Query.Profile}, p.name, in.Query.Mode)
			}
			for _, name := range p.shares[newSide].Shipped {
				if j.Written.IsScript() && slices.Contains(p.shares[oldSide].Shipped, name) {
					isShipped[name] = true
					ask(question{j, name}, name, c.modeIn(name, j.use))
				}
			}
		}
	}
	for i, j := range c.judgeAll(uses) {
		// A package's users are only presumed, so nothing is a fault for them.
		if j.kind == changes.Broken && (isShipped[j.program] || j.outcomes[newSide].isFault()) && firsts[i].kind != changes.Broken {
			*firsts[i] = *j
		}
	}
}

func (c *comparison) modeIn(program string, u use) trace.Mode {
	u.program = program
	// The query is known to be good.
	choice, _ := c.New.Resolver.Choose(c.queryFor(u))
	return choice.Mode
}

func (o Outcome) isFault() bool {
	return o.Status == trace.Fault || o.Load.Fails() && slices.ContainsFunc(o.Load.Failures, func(p trace.LoadProblem) bool {
		return p.Verdict.Status == trace.Fault
	})
}
