package explain

import (
	"slices"
	"strconv"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/advice"
	"github.com/mapview-app/mapview/resolve/internal/complaint"
	"github.com/mapview-app/mapview/resolve/internal/engine"
	"github.com/mapview-app/mapview/resolve/internal/loader"
	"github.com/mapview-app/mapview/resolve/internal/spelling"
	"github.com/mapview-app/mapview/resolve/internal/tools"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

// uninitialized is the kind of a variable that is read too early. The other kinds here are named as the uses are.
const uninitialized = "uninitialized"

// wrongValue looks for an import that gives something else than the code expects, or gives it too early.
func (e *explainer) wrongValue(c complaint.Complaint) (d diagnosis) {
	const mostShown = 3
	given, programs := e.cluesIn(c), e.programsOf(c)
	all := e.misuses(given, programs, given.files)
	// The use may be in a file that no program is known to reach, such as a tool's configuration.
	if len(all) == 0 {
		all = e.misuses(given, nil, e.filesWith(given))
	}
	if len(all) == 0 && given.mayBeMinified() {
		given.words, given.last = nil, ""
		all = e.misuses(given, programs, given.files)
	}
	if d.isCommon = true; len(all) == 0 {
		if unmet := e.unmetInStack(given.files); unmet != nil {
			d.Cause, d.isLikely = "the stack starts in "+unmet.From.Name+", and "+unmet.Mismatch(), true
			q := trace.Query{Specifier: unmet.Name, From: given.files[0], Profile: profile.Auto}
			_, d.Fixes = advice.OfMismatch((*engine.Resolver)(e.resolver), q, "")
			return d
		}
		d.checked = []string{"mapview cannot tie the message to an import, in " + source.Count(len(programs), "program") +
			" and the files beside those. That rules none out, since it cannot read what every module exports"}
		return d
	}
	all = withoutCompiled(all)
	slices.SortStableFunc(all, func(a, b loader.Misuse) int { return given.rank(b) - given.rank(a) })
	var shown [][2]string
	for _, m := range all {
		place := [2]string{m.File, m.Specifier}
		if given.rank(m) == given.rank(all[0]) && len(shown) < mostShown && !slices.Contains(shown, place) {
			shown, d.Problems = append(shown, place), append(d.Problems, m.Describe())
		}
	}
	d.Cause = "the import of " + strconv.Quote(all[0].Specifier) + " in " + e.short(all[0].File)
	if all[0].IsEarly {
		d.Cause = "an import cycle, through " + d.Cause
	}
	d.program, d.isLikely = all[0].Program, given.tie(all[0]) < sure
	return d
}

// unmetInStack finds a version outside the range that the package in which a stack starts asks for. It may be nil.
func (e *explainer) unmetInStack(files []string) *graph.Edge {
	if len(files) == 0 || !tree.InNodeModules(files[0]) {
		return nil
	}
	name := packageOf(complaint.Complaint{Target: files[0]})
	for _, edge := range e.resolver.Project().OutOfRange() {
		if edge.From.Name == name {
			return edge
		}
	}
	return nil
}

func (e *explainer) misuses(given clues, programs []*tools.Tool, files []string) []loader.Misuse {
	lookout := loader.Lookout{
		Programs: programs, Files: files, Member: given.member, Property: given.property, HasName: given.hasName() || given.hasRareProperty(),
		IsNamed: given.mayMean, MayThrow: given.mayThrow,
	}
	return slices.DeleteFunc(e.loader.Misuses(e.ctx, e.Query, lookout), func(m loader.Misuse) bool { return given.tie(m) == unrelated })
}

// filesWith lists the sources that may have the use, and the configurations.
func (e *explainer) filesWith(given clues) []string {
	files := keep(distinct(slices.Concat(e.sources, e.chooser().ConfigFiles())), func(file string) bool {
		text, err := e.resolver.Project().Files.Text(file, script.MaxSize)
		return err == nil && script.IsSource(file) && given.mayThrow(text)
	})
	return files[:min(len(files), mostJudged)]
}

// withoutCompiled drops a use in JavaScript that a TypeScript file of that name has too, since the next build would overwrite its fix.
func withoutCompiled(all []loader.Misuse) []loader.Misuse {
	return slices.DeleteFunc(slices.Clone(all), func(m loader.Misuse) bool {
		return !script.IsTypeScript(m.File) && slices.ContainsFunc(all, func(other loader.Misuse) bool {
			return script.IsTypeScript(other.File) && spelling.Stem(other.File) == spelling.Stem(m.File) && other.Specifier == m.Specifier
		})
	})
}
