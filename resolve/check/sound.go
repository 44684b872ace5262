package check

import (
	"reflect"
	"slices"

	"github.com/mapview-app/mapview/resolve"
	"github.com/mapview-app/mapview/resolve/internal/engine"
	"github.com/mapview-app/mapview/resolve/profile"
)

// hasOnlyOwnRules is true under auto alone, with no map, mode or condition but the project's.
func (c *checker) hasOnlyOwnRules() bool {
	q := c.Query
	if slices.Equal(q.Conditions, c.project.Config.Conditions) {
		q.Conditions = nil
	}
	return slices.Equal(c.Profiles, []string{profile.Auto}) && reflect.ValueOf(q).IsZero()
}

// checkUnlessSound spares the check after a save most of its files.
func (c *checker) checkUnlessSound(file string) checkedFile {
	// A brief report is for a terminal, where no second check follows.
	if !c.isPlain || c.Brief {
		return c.checkSource(file)
	}
	kept := (*engine.Resolver)(c.resolver).SoundFile(file, engine.SoundCheck{Loads: c.Load, NamesConditions: c.Query.Conditions != nil})
	if sound := kept.Load(); sound != nil {
		return checkedFile{under: []resolve.Choice{sound.Under}, imports: sound.Imports, loaded: sound.Loaded}
	}
	checked := c.checkSource(file)
	if len(checked.findings) == 0 && !checked.dependsOnOthers {
		kept.Store(&engine.SoundFile{Under: checked.under[0], Imports: checked.imports, Loaded: checked.loaded})
	}
	return checked
}
