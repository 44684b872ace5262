package tools

import (
	"strings"

	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/setup"
)

// jestEnvironment is one in assets/tools.toml.
type jestEnvironment struct {
	Packages []string `toml:"packages"`
	Read     string   `toml:"read"`
	Profile  string   `toml:"profile"`
	Lacks    []string `toml:"lacks"`
	DOM      bool     `toml:"dom"`
}

func (e *jestEnvironment) apply(t *Tool) {
	t.HasDOM = e.DOM
	for _, condition := range e.Lacks {
		t.addConditions("!" + condition)
	}
}

// environmentIn is nil for a package that is none of the known ones.
func environmentIn(pkg string) *jestEnvironment {
	all := known().JestEnvironments
	for i := range all {
		if setup.Covers(all[i].Packages, pkg) {
			return &all[i]
		}
	}
	return nil
}

const environmentPrefix = "jest-environment-"

// jestEnvironmentNamed takes any other environment for the known one that it extends. If it may set conditions, that is only a guess.
func (f *Finder) jestEnvironmentNamed(name, root string) (environment *jestEnvironment, isKnown bool) {
	names := []string{environmentPrefix + name, strings.Replace(name, "<rootDir>", root+"/", 1)}
	// A configuration may give it by require.resolve.
	if at := strings.LastIndex(name, "/node_modules/"); at >= 0 {
		names[0] = name[at+len("/node_modules/"):]
	}
	for _, pkg := range names {
		if environment := environmentIn(pkg); environment != nil {
			return environment, true
		}
	}
	for _, specifier := range names {
		file := f.locate(specifier, tree.Join(root, "_"))
		if file == missing {
			continue
		}
		record := f.project.ModuleAt(file)
		for _, request := range record.Distinct() {
			if base := environmentIn(request.Specifier); base != nil && !request.IsErased() {
				// A class sets them by the method exportConditions, or the field customExportConditions.
				return base, !strings.Contains(strings.ToLower(record.File.Text), "exportconditions")
			}
		}
	}
	if strings.Contains(name, "jsdom") {
		return environmentIn(environmentPrefix + "jsdom"), false
	}
	return environmentIn(environmentPrefix + "node"), false
}

// byDocblock gives the setup for a test that names its own environment.
func (r *reading) byDocblock(root string, inEnvironment func(*jestEnvironment) *Tool) func(file string) *setup.Setup {
	type variant struct {
		environment *jestEnvironment
		isKnown     bool
	}
	// They are made now, since the configuration cannot be evaluated on several cores.
	setups, all := map[variant]*setup.Setup{}, known().JestEnvironments
	for i := range all {
		exact := &r.finish(inEnvironment(&all[i])).Setup
		guessed, rules := *exact, *exact.Rules
		guessed.Rules, rules.Approximate = &rules, true
		setups[variant{&all[i], true}], setups[variant{&all[i], false}] = exact, &guessed
	}
	return func(file string) *setup.Setup {
		name := r.testTraitsOf(file).jestEnvironment
		if name == "" {
			return nil
		}
		environment, isKnown := r.jestEnvironmentNamed(name, root)
		return setups[variant{environment, isKnown}]
	}
}
