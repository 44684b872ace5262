// Package compare resolves one import under many profiles, and says where their answers first differ.
package compare

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/mapview-app/mapview/model/parallel"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/engine"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

// Comparison is one import under many profiles and both modes.
type Comparison struct {
	// Groups have one answer each. The first has the query's own profile and mode, and the others are held against it.
	Groups []Group
	// Notes point out types that describe another module format than the file that runs.
	Notes []trace.Note
}

// Group is the traces that end in the same answer. They carry no advice.
type Group struct {
	// Traces has first the one that is most like the query as it was asked.
	Traces []*trace.Trace
	// Parting says in one sentence where that one parts from the query's own. It is empty in the first group.
	Parting string
}

// Compare resolves a query under its own profile and mode, and under each of the given profiles in both modes.
// No profiles means all of today's tools, and the project's own profiles.
func Compare(r *engine.Resolver, q trace.Query, profiles []string) (*Comparison, error) {
	own := r.Record(q)
	if own.Failure != nil && own.Failure.Cause == trace.BadQuery {
		return nil, own.Failure
	}
	kind, modes := own.Query.Written, []trace.Mode{own.Query.Mode}
	if kind.IsScript() {
		modes = append(modes, own.Query.Mode.Other())
	}
	if len(profiles) == 0 {
		profiles = profilesFor(r, kind)
	}
	var queries []trace.Query
	for _, mode := range modes {
		for _, name := range profiles {
			p, err := r.Profile(name)
			if err != nil {
				return nil, err
			}
			other := trace.Query{Specifier: q.Specifier, From: own.Query.From, Mode: mode, Profile: name, Conditions: q.Conditions}
			if p.TakesMap() {
				other.ImportMap, other.BaseURL = q.ImportMap, q.BaseURL
			} else if p.Switches.PackageMaps {
				other.PackageMap = q.PackageMap
			}
			if !kind.IsScript() {
				other.Written = kind
			}
			if name == own.Chosen {
				other.Profile, other.Program, other.Written, other.TypeOnly = profile.Auto, q.Program, own.Query.Written, own.Query.TypeOnly
			}
			if name != own.Query.Profile || mode != own.Query.Mode {
				queries = append(queries, other)
			}
		}
	}
	traces := append([]*trace.Trace{own}, parallel.Map(queries, r.Record)...)
	return &Comparison{Groups: group(r, traces), Notes: misleadingTypes(r, traces)}, nil
}

// profilesFor are those whose tools read an import of some kind. A name in a configuration is for one tool alone.
func profilesFor(r *engine.Resolver, kind script.ImportKind) []string {
	if kind.IsScript() {
		return r.ComparableProfiles()
	}
	return slices.DeleteFunc(r.Profiles(), func(name string) bool {
		p, _ := r.Profile(name)
		pipeline, isKnown := setup.PipelineOf(p)
		if pipeline == setup.SassAlone {
			return kind != script.SassUse && kind != script.SassImport
		}
		return !isKnown || p.Traits.IsAuxiliary || setup.IsNamed(kind)
	})
}

// sameAnswer counts failures as one if their cause is, since each tool has codes of its own.
func sameAnswer(a, b *trace.Trace) bool {
	if a.Failure != nil && b.Failure != nil {
		return a.Failure.Cause == b.Failure.Cause
	}
	return a.Failure == nil && b.Failure == nil && cmp.Or(a.Path, a.URL) == cmp.Or(b.Path, b.URL)
}

func group(r *engine.Resolver, traces []*trace.Trace) []Group {
	var groups []Group
	for _, t := range traces {
		if at := slices.IndexFunc(groups, func(g Group) bool { return sameAnswer(g.Traces[0], t) }); at >= 0 {
			groups[at].Traces = append(groups[at].Traces, t)
		} else {
			groups = append(groups, Group{Traces: []*trace.Trace{t}})
		}
	}
	own := traces[0]
	for i := range groups[1:] {
		g := &groups[i+1]
		// One change at a time explains best: the same profile under the other mode, or else the same mode.
		if at := slices.IndexFunc(g.Traces, func(t *trace.Trace) bool { return t.Query.Profile == own.Query.Profile }); at != 0 {
			if at < 0 {
				at = max(slices.IndexFunc(g.Traces, func(t *trace.Trace) bool { return !t.Approximate }), 0)
			}
			nearest := g.Traces[at]
			g.Traces = slices.Insert(slices.Delete(g.Traces, at, at+1), 0, nearest)
		}
		g.Parting = firstDifference(r, g.Traces[0], own)
	}
	return groups
}

// firstDifference says in one sentence why a trace ends elsewhere than the query's own.
func firstDifference(r *engine.Resolver, t, own *trace.Trace) string {
	sides := [2]*trace.Trace{t, own}
	names := [2]string{t.Query.Profile, own.Query.Profile}
	if names[0] == names[1] {
		names = [2]string{"Under " + string(t.Query.Mode) + ", " + names[0], "under " + string(own.Query.Mode) + ", it"}
	} else if t.Query.Mode != own.Query.Mode {
		names[0] += " under " + string(t.Query.Mode)
	}
	var steps [2]trace.Step
	inT, inOwn := trace.Parting(t, own)
	for i, at := range []int{inT, inOwn} {
		steps[i] = (trace.Step{Text: "It ends there"})
		if at >= 0 {
			steps[i] = sides[i].Steps[at]
		}
	}
	for i, step := range steps {
		if only := onlyOneDoes(r, step, sides[i], sides[1-i]); only != "" {
			return fmt.Sprintf("%s %s; %s does not", names[i], only, names[1-i])
		}
	}
	return fmt.Sprintf("%s: %s. %s: %s", names[0], steps[0].Sentence(), names[1], steps[1].Sentence())
}

// onlyOneDoes names the rule behind a step of t, if the other trace's tool lacks that rule.
func onlyOneDoes(r *engine.Resolver, step trace.Step, t, other *trace.Trace) string {
	rules, _ := r.Profile(t.Query.Profile)
	others, _ := r.Profile(other.Query.Profile)
	switch {
	case step.Kind == trace.Condition && step.Subject != "default" && !slices.Contains(other.Active, step.Subject):
		return "has the condition " + strconv.Quote(step.Subject)
	case step.Kind == trace.Field && step.Outcome == trace.Chosen && slices.Contains(rules.MainFields, step.Subject) && !slices.Contains(others.MainFields, step.Subject):
		return "reads " + strconv.Quote(step.Subject)
	case step.Kind == trace.Alias && step.Subject == "browser" && others.Switches.BrowserObject == "":
		return `reads the "browser" object`
	case step.Kind == trace.Alias && (step.Subject == "paths" || step.Subject == "baseUrl") && !others.Switches.TSConfigPaths && others.Family != profile.TypeScript:
		return "reads " + strconv.Quote(step.Subject) + " in tsconfig"
	case step.Kind == trace.Alias && step.Subject == "alias":
		return "has an alias for it"
	case others.Switches.IgnoresExports && !rules.Switches.IgnoresExports && (step.Kind == trace.Key || step.Subject == "imports"):
		return `reads "exports" and "imports"`
	case rules.Family == profile.TypeScript && others.Family != profile.TypeScript && t.Failure == nil && script.IsTypeScript(t.Path):
		return "looks for types"
	case step.Kind == trace.File && step.Outcome == trace.Found && other.Failure != nil && other.Failure.Cause == trace.NoSuchFile:
		return "tries other names than the one written, and finds " + step.Subject
	case t.Format == trace.Builtin && other.Format != trace.Builtin:
		return "has it built in"
	}
	return ""
}

// misleadingTypes holds what TypeScript takes a package's declarations for against what Node loads, in each mode.
func misleadingTypes(r *engine.Resolver, traces []*trace.Trace) []trace.Note {
	var notes []trace.Note
	runs := profile.Default
	if p, _ := r.Profile(traces[0].Query.Profile); p.Family == profile.Node {
		runs = p.Name
	}
	for _, types := range traces {
		if rules, _ := r.Profile(types.Query.Profile); !rules.Traits.ModeByFormat || !strings.Contains(types.InPackage, ".d.") {
			continue
		}
		q := types.Query
		q.Profile = runs
		if code := r.Resolve(q); code.Format.IsModule() && types.Format.IsCommonJS() || code.Format.IsCommonJS() && types.Format.IsModule() {
			note := trace.Note{Code: "types-format", Span: types.Steps[types.Deciding()].Span, Text: fmt.Sprintf(
				"Under %s, the types in %s describe %s, but %s, which runs, is %s: TypeScript may accept a default import that fails, or refuse one that works",
				q.Mode, tree.Short(types.Root, types.Path), types.Format.InWords(), tree.Short(types.Root, code.Path), code.Format.InWords())}
			// Several profiles may read types in this way.
			if !slices.Contains(notes, note) {
				notes = append(notes, note)
			}
		}
	}
	return notes
}
