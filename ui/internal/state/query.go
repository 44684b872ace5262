package state

import (
	"cmp"
	"context"
	"strings"

	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

// Query is the question that a place asks under these rules.
func (r Rules) Query(place Place) trace.Query {
	return trace.Query{
		Specifier: place.Specifier, From: place.From, Mode: place.Mode, Written: place.Written,
		// Nil conditions would bring back those of mapview.toml, which the user may have switched off.
		Profile: r.Profile, Program: r.Program, Conditions: append([]string{}, r.Conditions...),
		ImportMap: r.maps.ImportMap, BaseURL: r.maps.BaseURL, PackageMap: r.maps.PackageMap,
	}
}

// rules are those that the project opens with.
func (p *Project) rules(given Rules) (Rules, error) {
	usual := profile.Auto
	if p.ImportMap != "" {
		usual, _ = p.Resolver.DefaultProfile()
	}
	rules := Rules{Profile: cmp.Or(given.Profile, usual), Conditions: given.Conditions, maps: p.Origin.Maps}
	if rules.Conditions == nil {
		rules.Conditions = p.Config.Conditions
	}
	if rules.Program = p.Origin.Program; rules.Program != "" {
		return rules, p.Resolver.Check(rules.Query(Place{}))
	}
	if rules.Profile == profile.Auto {
		return rules, nil
	}
	_, err := p.Resolver.Profile(rules.Profile)
	return rules, err
}

// shortened writes a place's paths as the views do, relative to the root.
func (p *Project) shortened(place Place) Place {
	for _, path := range []*string{&place.From, &place.Expect} {
		if rest, inside := strings.CutPrefix(*path, p.Root+"/"); inside && p.ImportMap == "" {
			*path = rest
		}
	}
	return place
}

// at gives the rules that a visit to a place leaves in force.
func (r Rules) at(place Place) Rules {
	if place.Profile != "" {
		r.Program = place.Program
	}
	if place.Profile != "" || place.Conditions != "" {
		r.Profile = cmp.Or(place.Profile, r.Profile)
		r.Conditions = strings.FieldsFunc(place.Conditions, func(c rune) bool { return c == ',' })
	}
	return r
}

// TraceEntry goes to the trace of one row of the scope in a folder, or at a URL of an import map.
func (s *State) TraceEntry(from, specifier string) {
	project := s.Project
	place := Place{View: Trace, Specifier: specifier, Mode: trace.Import}
	if dir := strings.TrimSuffix(from, "/"); project.ImportMap != "" {
		place.From = from
	} else if dir != project.Root {
		place.From = tree.Short(project.Root, dir) + "/"
	}
	s.GoToExample(place)
}

// GoToExample is Go for a place whose specifier may be a pattern. Nobody imports a pattern, so the first specifier that it stands for is traced.
func (s *State) GoToExample(place Place) {
	prefix, suffix, isPattern := strings.Cut(place.Specifier, "*")
	if !isPattern {
		s.Go(place)
		return
	}
	place.Specifier = prefix
	resolver, query := s.Project.Resolver, s.Rules.at(place).Query(place)
	s.going.Run(func(context.Context) func() {
		for _, candidate := range resolver.Importable(query) {
			if strings.HasPrefix(candidate, prefix) && strings.HasSuffix(candidate, suffix) && !strings.HasSuffix(candidate, "/") {
				place.Specifier = candidate
				break
			}
		}
		return func() { s.Go(place) }
	})
}

// Tracing is the place that traces a query under its own rules, which last only as long as that trace.
func Tracing(root string, q trace.Query) Place {
	place := Place{
		View: Trace, Specifier: q.Specifier, From: strings.TrimPrefix(q.From, "./"), Written: q.Written, Mode: q.Mode,
		Profile: q.Profile, Conditions: strings.Join(q.Conditions, ","), Borrows: true,
	}
	if q.Profile == profile.Auto {
		place.Program = q.Program
	}
	if strings.HasPrefix(q.From, "/") {
		place.From = tree.Short(root, q.From)
	}
	return place
}
