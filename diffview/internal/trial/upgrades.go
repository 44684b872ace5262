package trial

import (
	"cmp"
	"fmt"
	"maps"
	"slices"

	"github.com/mapview-app/mapview/diffview/internal/outline"
	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/parallel"
	"github.com/mapview-app/mapview/model/source"
)

// dependency is an installed package, under the name by which it is imported.
type dependency struct {
	name string
	// oldest is the oldest version that a workspace has, or that any dependent has if it is not isDirect.
	oldest   *graph.Package
	isDirect bool
	// workspaces counts those that depend on it.
	workspaces int
}

// dependenciesOf has every name that leads to an installed package.
func dependenciesOf(g *graph.Graph) map[string]dependency {
	found := map[string]dependency{}
	// The workspaces come first.
	for _, p := range g.Packages {
		isDirect := p.Source == graph.Workspace
		for _, edge := range p.Edges {
			d := found[edge.Name]
			if edge.To == nil || edge.To.IsLocal() || d.isDirect && !isDirect {
				continue
			}
			if d.oldest == nil || graph.CompareVersions(edge.To.Version, d.oldest.Version) < 0 {
				d.oldest = edge.To
			}
			if d.name, d.isDirect = edge.Name, isDirect; isDirect {
				d.workspaces++
			}
			found[edge.Name] = d
		}
	}
	return found
}

// upgrade is a dependency with the version that it is to have.
type upgrade struct {
	dependency
	version string
}

func (u upgrade) label() string { return u.name + "@" + u.version }

type upgrades []upgrade

func (all upgrades) labels() []string { return outline.Mapped(all, upgrade.label) }

func (all upgrades) has(name string) bool {
	return slices.ContainsFunc(all, func(u upgrade) bool { return u.name == name })
}

func (all upgrades) versions() map[string]string {
	versions := map[string]string{}
	for _, u := range all {
		versions[u.name] = u.version
	}
	return versions
}

// at gives them all one version.
func (all upgrades) at(version string) upgrades {
	return outline.Mapped(all, func(u upgrade) upgrade { return upgrade{u.dependency, version} })
}

// notes say where an upgrade reaches further than its name shows.
func (all upgrades) notes(project *model.Project) (notes []string) {
	for _, u := range all {
		switch override := project.Override(u.name); {
		case override != "":
			const note = "An override holds %s at %s. It is taken to change too, so every dependent gets %s"
			notes = append(notes, fmt.Sprintf(note, u.name, override, u.version))
		case !u.isDirect:
			notes = append(notes, fmt.Sprintf("The project does not depend on %s itself, so every dependent gets %s, as by an override", u.name, u.version))
		case u.workspaces == 2:
			notes = append(notes, fmt.Sprintf("Both workspaces that depend on %s get %s", u.name, u.version))
		case u.workspaces > 2:
			notes = append(notes, fmt.Sprintf("All %d workspaces that depend on %s get %s", u.workspaces, u.name, u.version))
		case u.version == u.oldest.Version:
			notes = append(notes, "The project has "+u.label()+" already")
		}
	}
	return notes
}

// pickAll finds the version that each NAME@VERSION stands for.
func pickAll(project *model.Project, written []string) (upgrades, error) {
	if len(written) == 0 {
		return nil, nil
	}
	g, err := project.Layout()
	if err != nil {
		return nil, err
	}
	known := dependenciesOf(g)
	type picked struct {
		upgrade
		err error
	}
	var all upgrades
	for _, one := range parallel.Map(written, func(text string) picked {
		u, err := pick(project, known, text)
		return picked{u, err}
	}) {
		switch {
		case one.err != nil:
			return nil, one.err
		case all.has(one.name):
			return nil, fmt.Errorf("%s is named twice; try one version of it at a time", one.name)
		}
		all = append(all, one.upgrade)
	}
	return all, nil
}

func pick(project *model.Project, known map[string]dependency, written string) (upgrade, error) {
	name, wanted := graph.SplitLabel(written)
	d, isKnown := known[name]
	if !isKnown {
		hint := source.DidYouMean(name, slices.Sorted(maps.Keys(known)))
		return upgrade{}, fmt.Errorf("cannot try %s: the project has no installed dependency named %q%s", written, name, hint)
	}
	version, err := project.Release(d.oldest.Name, cmp.Or(wanted, "latest"))
	return upgrade{d, version}, cannotTry(written, err)
}
