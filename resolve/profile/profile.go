// Package profile describes whose rules apply: each profile is data over one family of rules.
package profile

import (
	"fmt"
	"io/fs"
	"path"
	"slices"
	"strings"
	"sync"

	"github.com/pelletier/go-toml/v2"

	"github.com/mapview-app/mapview/assets"
	"github.com/mapview-app/mapview/model/source"
)

// Family is a set of rules that one piece of code implements.
type Family string

// The families.
const (
	Node    Family = "node"
	Browser Family = "browser"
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
	// MainFields name a package's entry point where it has no "exports", the first that is there winning.
	MainFields []string `toml:"main-fields"`
	// NoBuiltins drops the inherited built-in modules.
	NoBuiltins bool     `toml:"no-builtins"`
	Switches   Switches `toml:"switches"`

	builtins map[string]bool
}

// Switches are the rules on which the tools of one family differ.
type Switches struct {
	// RequireESM lets require load an ES module.
	RequireESM bool `toml:"require-esm"`
	// DetectSyntax lets a file's syntax decide its format when no "type" does.
	DetectSyntax bool `toml:"detect-syntax"`
	// HashSlash allows specifiers that start with "#/".
	HashSlash bool `toml:"hash-slash"`
	// StripTypes loads TypeScript files outside node_modules.
	StripTypes bool `toml:"strip-types"`
	// Wasm imports .wasm files.
	Wasm bool `toml:"wasm"`
	// ImportAddons imports .node files.
	ImportAddons bool `toml:"import-addons"`
	// PackageMaps accepts a package map.
	PackageMaps bool `toml:"package-maps"`
	// SkimManifests reads only the fields of package.json that matter: a fault elsewhere passes, a "name" or "type"
	// that is no string is an error, and "exports" that is a boolean or a number is ignored.
	SkimManifests bool `toml:"skim-manifests"`
	// LazyExports leaves a malformed "exports" unnoticed when only "type" is needed.
	LazyExports bool `toml:"lazy-exports"`
	// MainIsURL reads "main" as a URL, not a path, under import.
	MainIsURL bool `toml:"main-is-url"`
	// MainRejectsBadEscapes fails on a stray % in such a URL, and does not go on to index.js.
	MainRejectsBadEscapes bool `toml:"main-rejects-bad-escapes"`
	// BracketsInURLs leaves [ ] ^ | and ~ unescaped in file URLs.
	BracketsInURLs bool `toml:"brackets-in-urls"`
}

// IsBuiltin reports whether a specifier, with or without "node:", names a built-in module.
func (p *Profile) IsBuiltin(specifier string) bool { return p.builtins[specifier] }

// Default is the profile for a project that implies none.
const Default = "node24"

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
		p = decode(Profile{Family: base.Family, Switches: base.Switches})
	}
	p.Name = name
	p.inherit(base)
	return p
}

func (p *Profile) inherit(base *Profile) {
	p.Conditions, p.Builtins = amend(base.Conditions, p.Conditions), amend(base.Builtins, p.Builtins)
	if p.Extensions == nil {
		p.Extensions = base.Extensions
	}
	if p.MainFields == nil {
		p.MainFields = base.MainFields
	}
	if p.NoBuiltins {
		p.Builtins = nil
	}
	p.builtins = make(map[string]bool, 2*len(p.Builtins))
	for _, name := range p.Builtins {
		p.builtins[name], p.builtins["node:"+strings.TrimPrefix(name, "node:")] = true, true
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
