package traceview

import (
	"context"
	"slices"
	"strings"
	"time"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve"
	"github.com/mapview-app/mapview/resolve/load"
	"github.com/mapview-app/mapview/resolve/trace"
	"github.com/mapview-app/mapview/ui/internal/job"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
	"github.com/mapview-app/mapview/ui/internal/state"
)

// typingPause passes before a comparison starts, since one that has started cannot be stopped.
const typingPause = 120 * time.Millisecond

// awaitPause is false if the user has typed on.
func awaitPause(ctx context.Context) bool { return job.Pause(ctx, typingPause) }

// compare asks every other profile, once the trace is on show.
func (v *View) compare(project *state.Project, query trace.Query) {
	if project.ImportMap != "" && !v.comparing {
		v.trace.SetOthers(nil)
		return
	}
	open := func() { v.setComparing(true) }
	v.trace.SetOthers(open, kit.Muted("comparing…"))
	v.panel.wait()
	comparesLoads, with := v.comparing && !v.skipsLoad, strings.FieldsFunc(v.with, func(r rune) bool { return r == ',' })
	programs, own := v.state.KnownPrograms(), v.trace.Trace().Query.Profile
	v.asking.Run(func(ctx context.Context) func() {
		if !awaitPause(ctx) {
			return nil
		}
		profiles := with
		if len(profiles) == 0 {
			profiles = nearestFirst(project.Resolver, programs, own)
		}
		comparison, err := project.Resolver.Compare(query, profiles)
		if err == nil && comparesLoads {
			err = project.Loader.Compare(ctx, comparison, load.Options{})
		}
		return func() {
			if err != nil {
				v.trace.SetOthers(nil)
				v.panel.fail(project.Root, err)
				return
			}
			v.trace.SetOthers(open, summary(comparison)...)
			if len(with) > 0 {
				v.trace.SetOthers(open, append([]kit.Span{kit.Muted("of " + strings.Join(with, ", ") + ": ")}, summary(comparison)...)...)
			}
			if v.comparing {
				v.panel.show(project, comparison)
			}
		}
	})
}

// nearestFirst starts with the tools that the project runs, and then those of the same family as the query's own.
func nearestFirst(resolver *resolve.Resolver, programs []trace.Program, own string) []string {
	ours, err := resolver.Profile(own)
	projectsNode, _ := resolver.DefaultProfile()
	distance := func(name string) int {
		p, _ := resolver.Profile(name) // A listed name is known.
		isRun := func(role trace.Role) bool {
			return slices.ContainsFunc(programs, func(program trace.Program) bool { return program.Profile == name && program.Role == role })
		}
		nearness := []bool{isRun(trace.Ships), isRun(trace.Tests), name == projectsNode, err == nil && p.Family == ours.Family, true}
		return slices.Index(nearness, true)
	}
	return slices.SortedStableFunc(slices.Values(resolver.ComparableProfiles()), func(a, b string) int { return distance(a) - distance(b) })
}

func (v *View) setComparing(comparing bool) {
	place := v.place()
	place.Compare, place.Load = comparing, false
	v.state.Go(place)
	v.focus()
}

func (v *View) focus() {
	switch {
	case v.bench.Visible() && v.file.Visible():
		v.source.Lines.Focus()
	case v.comparing:
		v.panel.list.Focus()
	case v.showingLoad && v.loads.Visible():
		v.loads.List.Focus()
	default:
		v.trace.Focus()
	}
}

// summary never counts an answer that is not known, either as the same or as different.
func summary(c *resolve.Comparison) []kit.Span {
	const mostNames = 4
	own := c.Groups[0].Traces[0]
	if own.Failure.IsOpen() {
		return []kit.Span{kit.Muted("there is no answer to compare them with")}
	}
	var differing, unknown []*trace.Trace
	for _, g := range c.Groups[1:] {
		if g.Traces[0].Failure.IsOpen() {
			unknown = append(unknown, g.Traces...)
		} else {
			differing = append(differing, g.Traces...)
		}
	}
	var spans []kit.Span
	if len(differing) > 0 {
		spans = append(spans, kit.Strong("differs in: ").In(look.Warn), kit.Text(source.List(dissenters(own.Query, differing), mostNames)))
	}
	if len(unknown) > 0 {
		if len(spans) > 0 {
			spans = append(spans, kit.Muted("; "))
		}
		spans = append(spans, kit.Muted("unknown in: "+source.List(dissenters(own.Query, unknown), mostNames)))
	}
	if len(spans) == 0 && own.Query.Written.IsScript() {
		spans = append(spans, kit.Text("all profiles agree, in both modes"))
	} else if len(spans) == 0 {
		spans = append(spans, kit.Text("no other tool reads it otherwise"))
	}
	if len(c.Notes) > 0 {
		spans = append(spans, kit.Text("; its types describe another module format").In(look.Warn))
	}
	return spans
}

// dissenters names the traces' profiles. If the query's own is among them, the other mode is named once for all.
func dissenters(own trace.Query, traces []*trace.Trace) []string {
	var names, inOtherMode []string
	for _, t := range traces {
		if t.Query.Mode == own.Mode {
			names = append(names, t.Query.Profile)
		} else {
			inOtherMode = append(inOtherMode, t.Query.Profile)
		}
	}
	if slices.Contains(inOtherMode, own.Profile) {
		return slices.Insert(names, 0, string(own.Mode.Other())+" mode")
	}
	for _, name := range inOtherMode {
		if !slices.Contains(names, name) {
			names = append(names, name+" under "+string(own.Mode.Other()))
		}
	}
	return names
}
