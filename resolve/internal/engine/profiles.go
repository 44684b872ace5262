package engine

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/profile"
)

// Profiles lists the names that a query may give as its profile: the built-in ones, then the project's.
func (r *Resolver) Profiles() []string {
	builtIn := slices.DeleteFunc(profile.Names(), func(name string) bool { return r.custom[name] != nil })
	return append(builtIn, slices.Sorted(maps.Keys(r.custom))...)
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

// ComparableProfiles are the profiles under which it makes sense to try any import.
func (r *Resolver) ComparableProfiles() []string {
	return slices.DeleteFunc(r.Profiles(), func(name string) bool {
		p, _ := r.Profile(name)
		return p.Family == profile.Browser || name == profile.Unbundled || p.Traits.IsAuxiliary && r.custom[name] == nil || p.Historical
	})
}

// yielding are the built-in names that a profile in mapview.toml may take, since it could before they were built in.
var yielding = []string{"esbuild-node", "next-client", "next-server", "sass", "tsx", "vite-config", "vite-dev", "vitest"}

// defineProfiles builds the profiles of mapview.toml.
func (r *Resolver) defineProfiles(config model.Config) error {
	r.custom = map[string]*profile.Profile{}
	for _, name := range slices.Sorted(maps.Keys(config.Profiles)) {
		if _, err := r.define(config, []string{name}); err != nil {
			return err
		}
	}
	for i, entry := range config.Files {
		if _, err := r.Profile(entry.Profile); len(entry.Match) == 0 || entry.Profile == "" {
			return config.At("files", strconv.Itoa(i)).Errorf(`each [[files]] entry needs "match" and "profile"`)
		} else if err != nil && entry.Profile != profile.Auto {
			return config.At("files", strconv.Itoa(i), "profile").Errorf("%v", err)
		}
	}
	return nil
}

// define builds the last profile of a chain in which each extends the next.
func (r *Resolver) define(config model.Config, chain []string) (*profile.Profile, error) {
	name := chain[len(chain)-1]
	custom, at := config.Profiles[name], config.At("profiles", name)
	base, err := r.Profile(custom.Extends)
	switch _, extendsCustom := config.Profiles[custom.Extends]; {
	case slices.Contains(profile.Names(), name) && !slices.Contains(yielding, name):
		return nil, at.Errorf("%s is a built-in profile; give yours another name, and let it extend that", name)
	case custom.Extends == "":
		return nil, at.Errorf(`the profile %s needs "extends", to say whose rules it changes`, name)
	case slices.Contains(chain, custom.Extends):
		return nil, at.Errorf("the profiles extend each other in a cycle: %s", strings.Join(append(chain, custom.Extends), " → "))
	case r.custom[custom.Extends] == nil && extendsCustom:
		base, err = r.define(config, append(chain, custom.Extends))
		if err != nil {
			return nil, err
		}
	case err != nil:
		return nil, config.At("profiles", name, "extends").Errorf("%v", err)
	}
	r.custom[name], err = base.Extend(name, custom)
	if err != nil {
		return nil, at.Errorf("%v", err)
	}
	if err := r.chooser.Apply(setup.Of(r.custom[name]), name); err != nil {
		if _, isLocated := errors.AsType[*source.Error](err); !isLocated {
			err = at.Errorf("%v", err)
		}
		return nil, err
	}
	return r.custom[name], nil
}
