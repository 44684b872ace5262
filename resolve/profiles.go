package resolve

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tomldoc"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

// Profiles lists the names that a query may give as its profile: the built-in ones, then the project's.
func (r *Resolver) Profiles() []string {
	return append(profile.Names(), slices.Sorted(maps.Keys(r.custom))...)
}

// Profile finds a profile by its name.
func (r *Resolver) Profile(name string) (*profile.Profile, error) {
	if p := r.custom[name]; p != nil {
		return p, nil
	}
	if p, err := profile.Named(name); err == nil {
		return p, nil
	}
	names := r.Profiles()
	return nil, fmt.Errorf("unknown profile %q%s", name, cmp.Or(source.DidYouMean(name, names), "; the profiles are "+source.List(names, len(names))))
}

func (r *Resolver) nodeProfiles() []string {
	names := make([]string, len(nodeLines))
	for i, line := range nodeLines {
		names[i] = "node" + strconv.Itoa(line)
	}
	return names
}

// comparableProfiles are the profiles under which it makes sense to try any import.
func (r *Resolver) comparableProfiles() []string {
	return slices.DeleteFunc(r.Profiles(), func(name string) bool {
		p, _ := r.Profile(name)
		return p.Family == profile.Browser || name == profile.Unbundled || p.Historical
	})
}

// defineProfiles builds the profiles of mapview.toml.
func (r *Resolver) defineProfiles(config model.Config) error {
	r.custom = map[string]*profile.Profile{}
	for _, name := range slices.Sorted(maps.Keys(config.Profiles)) {
		if _, err := r.define(config, []string{name}); err != nil {
			return err
		}
	}
	return nil
}

// define builds the last profile of a chain in which each extends the next.
func (r *Resolver) define(config model.Config, chain []string) (*profile.Profile, error) {
	name := chain[len(chain)-1]
	custom, at := config.Profiles[name], tomldoc.Locate(config.File, "profiles."+name)
	base, err := r.Profile(custom.Extends)
	switch _, extendsCustom := config.Profiles[custom.Extends]; {
	case slices.Contains(profile.Names(), name):
		return nil, at.Errorf("%s is a built-in profile; give yours another name, and let it extend that", name)
	case custom.Extends == "":
		return nil, at.Errorf(`the profile %s needs "extends", to say whose rules it changes`, name)
	case slices.Contains(chain, custom.Extends):
		return nil, at.Errorf("the profiles extend each other in a circle: %s", strings.Join(append(chain, custom.Extends), " → "))
	case err != nil && extendsCustom:
		if base, err = r.define(config, append(chain, custom.Extends)); err != nil {
			return nil, err
		}
	case err != nil:
		return nil, tomldoc.Locate(config.File, custom.Extends).Errorf("%v", err)
	}
	if r.custom[name], err = base.Extend(name, custom); err != nil {
		return nil, at.Errorf("%v", err)
	}
	return r.custom[name], nil
}

// applyAlias replaces the specifier, or its start, by the profile's longest alias for it.
func applyAlias(state *run.Run) {
	key := ""
	for candidate := range state.Rules.Aliases {
		if len(candidate) > len(key) && tree.Within(strings.TrimSuffix(candidate, "/"), state.Specifier) {
			key = candidate
		}
	}
	if key == "" {
		return
	}
	target := strings.TrimSuffix(state.Rules.Aliases[key], "/")
	if target == "." || strings.HasPrefix(target, "./") || strings.HasPrefix(target, "../") {
		target = tree.FromOS(state.Root, target)
	}
	state.Specifier = target + state.Specifier[len(strings.TrimSuffix(key, "/")):]
	state.Step(run.Topic{Kind: trace.Alias, Rule: "resolve.alias"}, trace.Chosen).About("alias").Say("The alias %q in %s makes it %p", key, model.ConfigName, state.Specifier)
}
