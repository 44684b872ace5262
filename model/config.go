package model

import (
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tomldoc"
	"github.com/mapview-app/mapview/model/tree"
)

// ConfigName is the name of a project's settings file, in its root.
const ConfigName = "mapview.toml"

// Config is a project's mapview.toml.
type Config struct {
	// Version is the file's format version. A file without one is version 1.
	Version int `toml:"version"`
	// Profile is whose rules apply when a query names none.
	Profile string `toml:"profile"`
	// Conditions are active in addition to the profile's when a query names none.
	Conditions []string `toml:"conditions"`

	// Files give some files a profile of their own. The first entry that matches comes before Profile.
	Files []FileProfile `toml:"files"`

	// Programs are those that mapview would not find by itself.
	Programs []DeclaredProgram `toml:"programs"`

	// Profiles are the project's own, by name.
	Profiles map[string]CustomProfile `toml:"profiles"`

	// Check and Expect are for mapview check.
	Check  CheckSettings `toml:"check"`
	Expect []Expectation `toml:"expect"`

	// Accept is for mapview diff.
	Accept []Acceptance `toml:"accept"`

	// File is nil if the project has no mapview.toml.
	File *source.File `toml:"-"`

	places *tomldoc.Places
}

// At finds a setting in File by its path, such as "files", "0", "match". It is zero for settings that a program has made.
func (c Config) At(path ...string) source.Span { return c.places.At(path...) }

// FileProfile is a [[files]] entry.
type FileProfile struct {
	// Match has patterns for files, relative to the root, as CheckSettings has.
	Match   []string `toml:"match"`
	Profile string   `toml:"profile"`
}

// DeclaredProgram is a [[programs]] entry.
type DeclaredProgram struct {
	Name    string `toml:"name"`
	Profile string `toml:"profile"`
	// Entries has patterns for the files at which it starts, relative to the root, as CheckSettings has.
	Entries []string `toml:"entries"`
	// Role is "tests", or "runs" for a script, if the programs that build a file are to answer for it first.
	Role string `toml:"role"`
}

// CheckSettings say what check and diff leave out. In a pattern, * stands for any text, **/ for any folders, and a name covers all under it.
type CheckSettings struct {
	// Exclude has patterns for source files, relative to the root.
	Exclude []string `toml:"exclude"`
	// Ignore has patterns for specifiers.
	Ignore []string `toml:"ignore"`
}

// Expectation is an [[expect]] entry: an Import with one of File, Package and Error, or else OneCopy alone.
type Expectation struct {
	Import     string   `toml:"import"`
	From       string   `toml:"from"`
	Mode       string   `toml:"mode"`
	Profile    string   `toml:"profile"`
	Conditions []string `toml:"conditions"`
	// File is relative to the root.
	File string `toml:"file"`
	// Package is a name, or name@range.
	Package string `toml:"package"`
	// Error is the tool's code, or "any".
	Error string `toml:"error"`
	// OneCopy names a package.
	OneCopy string `toml:"one-copy"`
}

// Acceptance is an [[accept]] entry: the findings of one Kind about one version of a package fail no gate.
type Acceptance struct {
	// Package is name@version, and Kind is a name that --fail-on takes.
	Package string `toml:"package"`
	Kind    string `toml:"kind"`
	Reason  string `toml:"reason"`
}

const configVersion = 1

func readConfig(files *tree.Index, root string) (config Config, err error) {
	config.Version = configVersion
	config.File, err = files.OptionalText(tree.Join(root, ConfigName), manifest.MaxSize)
	if config.File == nil {
		return config, err
	}
	if err := tomldoc.Decode(config.File, configVersion, &config); err != nil {
		return config, err
	}
	config.places = tomldoc.PlacesIn(config.File)
	return config, nil
}
