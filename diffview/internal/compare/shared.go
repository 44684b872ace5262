package compare

import (
	"slices"

	"github.com/mapview-app/mapview/diffview/internal/changes"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/trace"
)

// judgeInOtherPrograms asks each import of an affected package again under the other rules that load its file, such as those of
// the tests that import it. An import that breaks only there takes that judgement.
func (c *comparison) judgeInOtherPrograms(running []*judgement, programs []programLoad) {
	type place struct {
		file  string
		start int
	}
	type question struct {
		*judgement
		profile string
	}
	byPlace := map[place]*judgement{}
	for _, j := range running {
		if !j.isSkipped && !j.isSettled && j.packages[newSide] != nil && !j.packages[newSide].IsLocal() && j.kind != changes.Broken {
			byPlace[place{tree.Join(c.New.Project.Root, j.File), j.At.Start}] = j
		}
	}
	var uses []use
	var firsts []*judgement
	isAsked := map[question]bool{}
	for _, p := range programs {
		for _, in := range p.shares[newSide].Imports {
			j := byPlace[place{in.Query.From, in.At.Start}]
			asked := question{j, in.Query.Profile}
			if j == nil || p.shares[oldSide].Program == "" || in.Query.Profile == j.outcomes[newSide].Chosen || isAsked[asked] {
				continue
			}
			again := j.use
			again.program, again.Mode = p.name, in.Query.Mode
			isAsked[asked], uses, firsts = true, append(uses, again), append(firsts, j)
		}
	}
	for i, j := range c.judgeAll(uses) {
		if j.kind == changes.Broken && j.outcomes[newSide].isFault() && firsts[i].kind != changes.Broken {
			*firsts[i] = *j
		}
	}
}

func (o Outcome) isFault() bool {
	return o.Status == trace.Fault || o.Load.Fails() && slices.ContainsFunc(o.Load.Failures, func(p trace.LoadProblem) bool {
		return p.Verdict.Status == trace.Fault
	})
}
