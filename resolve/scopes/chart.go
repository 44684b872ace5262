package scopes

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/source"
)

// Chart is what a scope map draws.
type Chart struct {
	// Title gives the answer in a line, and Remark says where it comes from if that is not the installed packages.
	Title, Remark string
	// Specifier is what the scopes were asked, if they were.
	Specifier string
	// Top fills the picture. Rest, if set, holds the scopes that Top leaves out.
	Top, Rest *Scope
	// Answers have as Strong the scopes that ask. Their texts leave out the package's name.
	Answers []*Answer
	// InBytes reports that the scopes were measured in bytes, and are to be drawn to scale.
	InBytes bool
}

// OnDisk charts the scopes as Of nests them, with the answers of Ask if there is a specifier.
func OnDisk(project *model.Project, root *Scope, specifier string, answers []*Answer) Chart {
	chart := Chart{Specifier: specifier, Top: root, Answers: forAskers(answers, specifier)}
	if project.Locked {
		chart.Remark = "Answers from the lockfile, not from an install"
	}
	switch {
	case specifier == "":
		packages := slices.DeleteFunc(root.All(), func(s *Scope) bool { return s.Package == nil })
		chart.Title = root.Name + ": " + source.Count(len(packages), "scope")
	case project.ImportMap != "":
		chart.Title = specifier + ": " + source.Count(len(answers), "answer") + " in " + source.Count(len(root.All()), "scope")
	default:
		chart.Title = specifier + ": " + copiesText(project, specifier) + askersText(chart.askers())
	}
	return chart
}

// ByDependency charts the scopes that ask, each under what brings it into the project, and leaves the others to Rest.
// If none asks, as for an alias, it charts the workspaces. An import map's scopes bring nothing, so they stay as they nest.
func ByDependency(project *model.Project, root *Scope, specifier string, answers []*Answer) Chart {
	chart := OnDisk(project, root, specifier, answers)
	g, err := project.Layout()
	if err != nil || specifier == "" || project.ImportMap != "" {
		return chart
	}
	var drawn []*Scope
	rest, others, isAsked := &Scope{}, 0, chart.askers() > 0
	for _, answer := range chart.Answers {
		group, asks := &Scope{Name: wouldGet(answer)}, answer.Strong
		answer.Strong = map[*Scope]bool{}
		for i, s := range answer.Scopes {
			leaf := &Scope{Name: s.Name, Package: s.Package, From: s.From, Size: s.Size}
			switch answer.Scopes[i] = leaf; {
			case asks[s]:
				drawn, answer.Strong[leaf] = append(drawn, leaf), true
			case !isAsked && s.Package.Source == graph.Workspace:
				drawn = append(drawn, leaf)
			default:
				group.add(leaf)
			}
		}
		if others += len(group.Inner); len(group.Inner) > 0 {
			rest.add(group)
		}
	}
	if others > 0 {
		chart.Rest, rest.Name = rest, source.Count(others, "other scope")+agreeing(others, " does", " do")+" not ask for "+specifier
	}
	if isAsked {
		chart.Top = underBringers(g, root.Name, specifier, drawn)
		return chart
	}
	chart.Top = &Scope{Name: "What the project's own files would get"}
	for _, s := range drawn {
		chart.Top.add(s)
	}
	return chart
}

func (c Chart) askers() (count int) {
	for _, answer := range c.Answers {
		count += len(answer.Strong)
	}
	return count
}

// forAskers copies answers into the form that a Chart has.
func forAskers(answers []*Answer, specifier string) (copied []*Answer) {
	name, _ := manifest.SplitSpecifier(specifier)
	for _, answer := range answers {
		short := *answer
		short.Scopes, short.Strong = slices.Clone(answer.Scopes), map[*Scope]bool{}
		for s := range answer.Strong {
			if s.Declares(specifier) != nil {
				short.Strong[s] = true
			}
		}
		if answer.Copy != nil && answer.Copy.Source != graph.Remote {
			short.Text = answer.finding.words(copyText(answer.Copy, name, answers))
		}
		copied = append(copied, &short)
	}
	return copied
}

// copyText tells a copy from the others among the answers, in the fewest words.
func copyText(p *graph.Package, name string, answers []*Answer) string {
	switch {
	case p.Source == graph.Workspace:
		return "the workspace"
	case p.Name != name || p.Version == "":
		return cmp.Or(p.Label(), p.ID)
	}
	var twins []*graph.Package
	for _, answer := range answers {
		if other := answer.Copy; other != nil && other.Version == p.Version && other.Name == name && !slices.Contains(twins, other) {
			twins = append(twins, other)
		}
	}
	if len(twins) > 1 {
		return p.Version + " (copy " + strconv.Itoa(slices.Index(twins, p)+1) + ")"
	}
	return p.Version
}

// copiesText is empty for a specifier that names no package. The lockfile may have copies that are for other platforms.
func copiesText(project *model.Project, specifier string) string {
	name, _ := manifest.SplitSpecifier(specifier)
	layout, err := project.Layout()
	if err != nil {
		return ""
	}
	present := len(layout.Copies(name))
	if g, err := project.Graph(); err == nil && len(g.Copies(name)) > present {
		return strconv.Itoa(present) + " of " + source.Count(len(g.Copies(name)), "copy") + " installed, and "
	}
	if present == 0 {
		return ""
	}
	return source.Count(present, "copy") + ", and "
}

func askersText(count int) string {
	if count == 0 {
		return "no package asks for it"
	}
	return source.Count(count, "package") + agreeing(count, " that asks", " that ask") + " for it"
}

func agreeing(count int, one, many string) string {
	if count == 1 {
		return one
	}
	return many
}

func wouldGet(answer *Answer) string {
	switch {
	case answer.finding.mayBeHoisted:
		return "The lockfile gives these no copy, though an install may hoist one"
	case answer.Outcome == Gets:
		return "Would get " + answer.Text
	}
	return strings.ToUpper(answer.Text[:1]) + answer.Text[1:]
}
