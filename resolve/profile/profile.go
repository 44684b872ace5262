// Package profile describes whose rules apply: each profile is data over one family of rules.
package profile

import (
	"cmp"
	"fmt"
	"io/fs"
	"maps"
	"path"
	"slices"
	"strings"
	"sync"

	"github.com/pelletier/go-toml/v2"

	"github.com/mapview-app/mapview/assets"
	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/internal/switches"
)

// Family is a set of rules that one piece of code implements.
type Family string

// The families.
const (
	Node       Family = "node"
	Browser    Family = "browser"
	TypeScript Family = "typescript"
	Bundler    Family = "bundler"
	Proposal   Family = "proposal"
)

// Profile is one tool's way of resolving. It must not be changed.
type Profile struct {
	Name    string `toml:"-"`
	Summary string `toml:"summary"`
	// Extends names the profile that supplies whatever this one leaves out.
	Extends string `toml:"extends"`
	Family  Family `toml:"family"`
	// Conditions are active besides "default" and the mode's name. They add to the inherited ones; "!name" takes one away.
	Conditions []string `toml:"conditions"`
	// Builtins are the built-in modules, with "node:" on those that need it. They are inherited as Conditions are.
	Builtins []string `toml:"builtins"`
	// Extensions are tried in order where a file's extension may be left out.
	Extensions []string `toml:"extensions"`
	// PackageExtensions take their place inside node_modules, and the two after them under require, where they are set.
	PackageExtensions        []string `toml:"package-extensions"`
	RequireExtensions        []string `toml:"require-extensions"`
	RequirePackageExtensions []string `toml:"require-package-extensions"`
	// MainExtensions take their place for what "main" names, if they are set.
	MainExtensions []string `toml:"main-extensions"`
	// SourceExtensions are, for a file that is missing, those of the sources that it may be built from.
	SourceExtensions map[string][]string `toml:"source-extensions"`
	// DefaultConditions are active only if the query has no conditions of its own.
	DefaultConditions []string `toml:"default-conditions"`
	// BuiltinsOf names the profile whose built-in modules this one starts from, and OwnModule is one that has no "node:".
	BuiltinsOf string `toml:"builtins-of"`
	OwnModule  string `toml:"own-module"`
	// ErrorCode is the code of every failure, outside Node's family.
	ErrorCode string `toml:"error-code"`
	// ConfigFiles are globs for the files in which a project usually configures the tool.
	ConfigFiles []string `toml:"config-files"`
	// Aliases come from mapview.toml.
	Aliases map[string]string `toml:"-"`
	// Approximate reports that the profile is not tested against its real tool.
	Approximate bool `toml:"approximate"`
	// Historical reports that the profile is a design that never shipped in this form.
	Historical bool `toml:"historical"`
	// Design names the proposal, and ReadsMap reports that it resolves through a map of its own and not through packages.
	Design   string `toml:"design"`
	ReadsMap bool   `toml:"reads-map"`
	// Offers are the proposal's open questions, and Chosen are those that mapview.toml switches on.
	Offers []string `toml:"offers"`
	Chosen []string `toml:"-"`
	// MainFields name a package's entry point where it has no "exports", the first that is there winning.
	MainFields []string `toml:"main-fields"`
	// NoBuiltins drops the inherited built-in modules.
	NoBuiltins bool `toml:"no-builtins"`
	// Switches are for the rules alone. Their fields are not promised.
	Switches switches.Switches `toml:"switches"`
	// Traits say what the tool refuses, and where its configuration takes a fix. Their fields are not promised either.
	Traits switches.Traits `toml:"traits"`

	builtins map[string]bool
}

// IsBuiltin reports whether a specifier, with or without "node:", names a built-in module.
func (p *Profile) IsBuiltin(specifier string) bool { return p.builtins[specifier] }

// Default is the profile for a project that implies none.
const Default = "node24"

// Auto is no profile of its own: as a query's, it stands for that of the tool that handles the referrer.
const Auto = "auto"

// Unbundled is the profile under which import maps are generated.
const Unbundled = "unbundled"

var builtIn = sync.OnceValue(func() map[string]func() *Profile {
	files, _ := fs.Glob(assets.Profiles, "profiles/*.toml")
	profiles := map[string]func() *Profile{}
	for _, file := range files {
		name := strings.TrimSuffix(path.Base(file), ".toml")
		profiles[name] = sync.OnceValue(func() *Profile { return load(name, file, profiles) })
	}
	return profiles
})

// load panics on a fault in a built-in profile, which a test of each rules out.
func load(name, file string, profiles map[string]func() *Profile) *Profile {
	text, err := assets.Profiles.ReadFile(file)
	if err != nil {
		panic(err)
	}
	decode := func(onto Profile) *Profile {
		if err := toml.NewDecoder(strings.NewReader(string(text))).DisallowUnknownFields().Decode(&onto); err != nil {
			panic(fmt.Errorf("%s: %w", file, err))
		}
		return &onto
	}
	p, base := decode(Profile{}), &Profile{}
	if p.Extends != "" {
		base = profiles[p.Extends]()
		p = decode(base.heir())
	}
	p.Name = name
	if p.BuiltinsOf != "" {
		p.Builtins = amend(profiles[p.BuiltinsOf]().Builtins, p.Builtins)
	}
	p.inherit(base)
	return p
}

// heir is a copy for a profile that extends this one to overwrite. It lacks the lists that are amended instead.
func (p *Profile) heir() Profile {
	heir := *p
	heir.Conditions, heir.Builtins, heir.BuiltinsOf, heir.NoBuiltins = nil, nil, "", false
	heir.SourceExtensions, heir.Aliases = maps.Clone(p.SourceExtensions), maps.Clone(p.Aliases)
	for _, list := range []*[]string{
		&heir.Extensions, &heir.PackageExtensions, &heir.RequireExtensions, &heir.RequirePackageExtensions,
		&heir.MainFields, &heir.MainExtensions, &heir.DefaultConditions, &heir.ConfigFiles,
	} {
		*list = slices.Clone(*list)
	}
	return heir
}

// Extend makes a project's own profile from this one.
func (p *Profile) Extend(name string, custom model.CustomProfile) (*Profile, error) {
	heir := p.heir()
	heir.Name, heir.Extends, heir.Summary, heir.Conditions = name, p.Name, cmp.Or(custom.Summary, name), custom.Conditions
	for _, extension := range custom.Extensions {
		if !strings.HasPrefix(extension, ".") {
			return nil, fmt.Errorf("the extension %q of the profile %s must start with a dot", extension, name)
		}
	}
	if custom.Extensions != nil {
		if p.Family == TypeScript || p.TakesMap() {
			return nil, fmt.Errorf("the profile %s cannot set extensions: those of %s are fixed", name, p.Name)
		}
		heir.Extensions, heir.PackageExtensions, heir.RequireExtensions, heir.RequirePackageExtensions, heir.MainExtensions = custom.Extensions, nil, nil, nil, nil
	}
	if custom.MainFields != nil {
		// The preference is for want of a list of one's own.
		heir.MainFields, heir.Switches.PrefersMain = custom.MainFields, ""
	}
	for _, chosen := range custom.Switches {
		if !slices.Contains(p.Offers, chosen) {
			return nil, fmt.Errorf("%s has no switch %q; it has %s", p.Name, chosen, cmp.Or(source.List(p.Offers, len(p.Offers)), "none"))
		}
	}
	heir.Chosen, heir.Builtins = slices.Concat(p.Chosen, custom.Switches), custom.Builtins
	if custom.Conditions != nil {
		heir.DefaultConditions = nil
	}
	if heir.Aliases == nil {
		heir.Aliases = map[string]string{}
	}
	maps.Copy(heir.Aliases, custom.Aliases)
	heir.inherit(p)
	return &heir, nil
}

// TakesMap reports whether the profile resolves through the query's ImportMap, and not through packages.
func (p *Profile) TakesMap() bool { return p.Family == Browser || p.ReadsMap }

// Has reports whether one of a proposal's switches is on.
func (p *Profile) Has(name string) bool { return slices.Contains(p.Chosen, name) }

func (p *Profile) inherit(base *Profile) {
	p.Conditions, p.Builtins = amend(base.Conditions, p.Conditions), amend(base.Builtins, p.Builtins)
	if p.NoBuiltins {
		p.Builtins = nil
	}
	if p.OwnModule == base.OwnModule && slices.Equal(p.Builtins, base.Builtins) {
		p.Builtins, p.builtins = slices.Clip(base.Builtins), base.builtins
		return
	}
	p.builtins = make(map[string]bool, 2*len(p.Builtins))
	for _, name := range p.Builtins {
		p.builtins[name] = true
		if !strings.Contains(name, ":") && name != p.OwnModule {
			p.builtins["node:"+name] = true
		}
	}
}

func amend(inherited, changes []string) []string {
	list := slices.Clone(inherited)
	for _, change := range changes {
		if name, removes := strings.CutPrefix(change, "!"); removes {
			list = slices.DeleteFunc(list, func(other string) bool { return other == name })
		} else if !slices.Contains(list, change) {
			list = append(list, change)
		}
	}
	return list
}

// Names lists the built-in profiles.
func Names() []string {
	var names []string
	for name := range builtIn() {
		names = append(names, name)
	}
	slices.Sort(names)
	return names
}

// Named finds a built-in profile.
func Named(name string) (*Profile, error) {
	if get := builtIn()[name]; get != nil {
		return get(), nil
	}
	return nil, fmt.Errorf("unknown profile %q; the profiles are %s", name, source.List(Names(), len(Names())))
}
