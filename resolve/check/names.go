package check

import (
	"path"
	"slices"

	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/engine"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

func isName(in trace.Imported) bool { return in.IsName }

// checkNames is for the modules that a configuration or a script names. They are not counted among the imports.
func (c *checker) checkNames(file string) (checked checkedFile) {
	finder := (*engine.Resolver)(c.resolver).Chooser().Finder()
	if !slices.Contains(c.Profiles, profile.Auto) || finder.NamedIn(tree.Join(c.project.Root, file)) == nil {
		return checked
	}
	checked.dependsOnOthers = true
	q := c.Query
	q.From, q.Profile, q.Mode = "./"+file, profile.Auto, ""
	// The options are known to be good.
	imports, _ := c.resolver.ImportsOf(q)
	for _, in := range imports {
		// A missing base is reported with the files that it leaves without their settings.
		if !in.IsName || in.Query.Written == setup.TSConfigExtends {
			continue
		}
		choice, _ := c.resolver.Choose(in.Query)
		u := use{checker: c, Imported: &in, file: file, dir: c.folder(path.Dir(file)), choice: &choice}
		switch {
		case in.Verdict.Status != trace.Fine:
			if finding := u.finding(); finding != nil {
				checked.findings = append(checked.findings, finding)
			}
		case c.Load && !in.Locates:
			checked.loaded = append(checked.loaded, in.Query)
		}
	}
	return checked
}
