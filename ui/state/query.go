package state

import (
	"cmp"
	"context"
	"strings"

	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/trace"
)

// Query is the question that a place asks under these rules.
func (r Rules) Query(place Place) trace.Query {
	return trace.Query{
		Specifier: place.Specifier, From: place.From, Mode: place.Mode,
		// Nil conditions would bring back those of mapview.toml, which the user may have switched off.
		Profile: r.Profile, Conditions: append([]string{}, r.Conditions...),
		ImportMap: r.maps.ImportMap, BaseURL: r.maps.BaseURL, PackageMap: r.maps.PackageMap,
	}
}

// rules are those that the project opens with.
func (p *Project) rules(given Rules) (Rules, error) {
	profile, _ := p.Resolver.DefaultProfile()
	rules := Rules{Profile: cmp.Or(given.Profile, profile), Conditions: given.Conditions, maps: p.Origin.Maps}
	if rules.Conditions == nil {
		rules.Conditions = p.Config.Conditions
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

// TraceEntry goes to the trace of one row of the scope in a folder, or at a URL of an import map. A pattern is not a specifier
// that anyone imports, so the first one that it stands for is traced.
func (s *State) TraceEntry(from, specifier string) {
	project, rules := s.Project, s.Rules
	place := Place{View: Trace, Specifier: specifier, Mode: trace.Import}
	if dir := strings.TrimSuffix(from, "/"); project.ImportMap != "" {
		place.From = from
	} else if dir != project.Root {
		place.From = tree.Short(project.Root, dir) + "/"
	}
	prefix, suffix, isPattern := strings.Cut(specifier, "*")
	if !isPattern {
		s.Go(place)
		return
	}
	place.Specifier = prefix
	s.going.Run(func(context.Context) func() {
		for _, candidate := range project.Resolver.Importable(rules.Query(place)) {
			if strings.HasPrefix(candidate, prefix) && strings.HasSuffix(candidate, suffix) {
				place.Specifier = candidate
				break
			}
		}
		return func() { s.Go(place) }
	})
}
