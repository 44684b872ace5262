package tools

import (
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/scripts"
)

// withoutReplacedRunners drops a runner that is absent, where one that is there has some of the same tests.
func (f *Finder) withoutReplacedRunners(home string, found []*Tool) []*Tool {
	if !slices.ContainsFunc(found, func(t *Tool) bool { return t.isAbsent }) {
		return found
	}
	present := slices.Clone(found)
	if home != f.project.Root {
		present = append(present, f.Around(tree.Parent(home))...)
	}
	present = slices.DeleteFunc(present, func(t *Tool) bool { return t.isAbsent })
	return slices.DeleteFunc(found, func(t *Tool) bool {
		isShared := func(file string) bool { return t.IsClaimed(file) && isClaimedBy(present, file, Tests) }
		return t.isAbsent && slices.ContainsFunc(f.sourcesUnder(home), isShared)
	})
}

// shareTests settles whose a test is where the patterns of several runners fit it: a runner that may leave it does, to one that runs it.
func shareTests(found []*Tool) {
	var runners []Tool
	for _, t := range found {
		if t.Role == Tests && t.Claims != nil {
			runners = append(runners, *t)
		}
	}
	isRun := func(file string) bool {
		return slices.ContainsFunc(runners, func(t Tool) bool { return t.Claims(file) && (t.mayLeave == nil || !t.mayLeave(file)) })
	}
	for _, t := range found {
		if fits, mayLeave := t.Claims, t.mayLeave; fits != nil && mayLeave != nil && len(runners) > 1 {
			t.Claims = func(file string) bool { return fits(file) && (!mayLeave(file) || !isRun(file)) }
		}
	}
}

// isAbsent reports that the tool is neither declared nor installed, as that of a script which is left over is.
func (r *reading) isAbsent() bool {
	return r.reader.packages != "" && r.version == "" && r.declarer(r.home, r.reader.packages) == nil
}

// outsideFilters is for a runner whose operands pick tests by a part of their paths. It is nil if some script has it run them all.
func (r *reading) outsideFilters(valued string) func(file string) bool {
	var filters []string
	for _, c := range r.Commands(r.home) {
		if c.Program != r.Program || c.Dir != r.Dir || c.Flag("--config", "-c") != r.Flag("--config", "-c") {
			continue
		}
		own := pathFilters(c, valued)
		if own == nil {
			return nil
		}
		filters = append(filters, own...)
	}
	if filters == nil {
		return nil
	}
	return func(file string) bool {
		return !slices.ContainsFunc(filters, func(filter string) bool { return strings.Contains(r.short(file), filter) })
	}
}

// pathFilters is nil unless all are plain text.
func pathFilters(c scripts.Command, valued string) (filters []string) {
	for _, word := range c.Operands(valued) {
		switch {
		case has("run watch dev", word):
		case scripts.IsUnknown(word) || strings.ContainsAny(word, `*?+|^$\([{`):
			return nil
		default:
			filters = append(filters, path.Clean(word))
		}
	}
	return filters
}
