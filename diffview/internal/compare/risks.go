package compare

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/diffview/internal/changes"
	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/source"
)

// risks are what a change means for installing and running, whatever the project imports.
func (c *comparison) risks(p pair) (flags []changes.Flag) {
	for kind, texts := range map[changes.FlagKind][]string{
		changes.EnginesFlag: c.raisedEngines(p), changes.RangeFlag: c.unmetRanges(p), changes.ScriptFlag: c.newScript(p),
		changes.PlatformFlag: c.lostPlatform(p), changes.IntegrityFlag: changedModules(p), changes.TwiceFlag: c.twice[p.after.first()],
	} {
		for _, text := range texts {
			flags = append(flags, changes.Flag{Kind: kind, Text: text})
		}
	}
	slices.SortFunc(flags, func(a, b changes.Flag) int { return cmp.Or(cmp.Compare(a.Kind, b.Kind), cmp.Compare(a.Text, b.Text)) })
	return slices.Compact(flags)
}

// install fills in from the package's own manifest what its lockfile does not record. isKnown is false if that cannot be read.
func install(v *changes.Version, p *graph.Package) (facts graph.Install, isKnown bool) {
	facts = p.Install
	if v.Project.Manager == "npm" && facts.HasScript && facts.Node != "" || p.Dir == "" {
		return facts, v.Project.Manager == "npm"
	}
	dir := v.Project.Files.At(p.Dir)
	m, _ := manifest.In(dir)
	facts.Node = cmp.Or(facts.Node, m.Field("engines").Get("node").Str())
	facts.HasScript = facts.HasScript || scriptsOf(m) != "" || m != nil && dir.At("binding.gyp").IsFile() && m.Field("gypfile").Raw() != "false"
	return facts, m != nil || v.Project.Manager == "npm"
}

func scriptsOf(m *manifest.Manifest) string {
	var scripts []string
	for _, name := range []string{"preinstall", "install", "postinstall"} {
		if command := m.Field("scripts").Get(name).Str(); command != "" {
			scripts = append(scripts, fmt.Sprintf("%s: %.80s", name, command))
		}
	}
	return strings.Join(scripts, "; ")
}

// isReplaced reports a release whose files are new to the project.
func (c *comparison) isReplaced(p pair) bool {
	return p.after != nil && !p.after[0].IsLocal() && !c.sameFiles(p.before.first(), p.after[0])
}

// findShipped gives the new side's packages that are there for more than development.
func (c *comparison) findShipped() map[*graph.Package]bool {
	shipped, queue := map[*graph.Package]bool{}, slices.Clone(c.New.Graph.Workspaces())
	for ; len(queue) > 0; queue = queue[1:] {
		for _, edge := range queue[0].Edges {
			if edge.To != nil && edge.Kind != graph.Dev && !shipped[edge.To] {
				shipped[edge.To], queue = true, append(queue, edge.To)
			}
		}
	}
	return shipped
}

// unmetRanges has each range that is newly not met, with the dependency if that is new, or else with the dependent.
func (c *comparison) unmetRanges(p pair) (texts []string) {
	isNew := func(q *graph.Package) bool {
		return !slices.ContainsFunc(c.Old.Graph.Copies(q.Name), func(old *graph.Package) bool { return sameRelease(old, q) })
	}
	for _, instance := range p.after {
		for _, edge := range instance.Dependents {
			if isNew(instance) && c.isNewlyUnmet(edge) {
				texts = append(texts, edge.Mismatch())
			}
		}
		for i := range instance.Edges {
			if edge := &instance.Edges[i]; edge.To != nil && !isNew(edge.To) && c.isNewlyUnmet(edge) {
				texts = append(texts, strings.TrimPrefix(edge.Mismatch(), instance.Label()+" "))
			}
		}
	}
	return texts
}

func (c *comparison) isNewlyUnmet(edge *graph.Edge) bool {
	return edge.IsOutOfRange() && c.Old.Project.Manager == c.New.Project.Manager && !slices.ContainsFunc(c.Old.Graph.Copies(edge.From.Name), func(old *graph.Package) bool {
		was := old.Edge(edge.Name)
		return was != nil && was.IsOutOfRange()
	})
}

func (c *comparison) newScript(p pair) []string {
	if !c.isReplaced(p) {
		return nil
	}
	if now, _ := install(&c.New, p.after[0]); !now.HasScript {
		return nil
	}
	for _, old := range c.Old.Graph.Copies(p.after[0].Name) {
		if was, isKnown := install(&c.Old, old); was.HasScript || !isKnown {
			return nil
		}
	}
	text := "has a new install script"
	if scripts := scriptsOf(manifestOf(&c.New, p.after[0])); scripts != "" {
		text += " (" + scripts + ")"
	}
	return []string{text}
}

func (c *comparison) lostPlatform(p pair) []string {
	before, after := p.before.first(), p.after.first()
	switch {
	case before == nil || c.Old.Project.Manager != c.New.Project.Manager:
	case after != nil && before.Install.Libc != "" && after.Install.Libc == "" && after.Install.OS != "":
		return []string{`loses its "libc" field, so an install no longer tells the glibc build from the musl one`}
	case after == nil && before.Install.OS+before.Install.CPU != "" && len(c.New.Graph.Copies(before.Name)) == 0:
		for _, edge := range before.Dependents {
			for _, dependent := range c.New.Graph.Copies(edge.From.Name) {
				if still := dependent.Edge(edge.Name); still != nil && still.To == nil || still == nil && sameRelease(dependent, edge.From) && !dependent.IsLocal() {
					return []string{fmt.Sprintf("is gone from the lockfile, but %s still needs it on %s", dependent.Label(), strings.TrimSpace(before.Install.OS+" "+before.Install.CPU))}
				}
			}
		}
	}
	return nil
}

func changedModules(p pair) []string {
	if p.before == nil || p.after == nil {
		return nil
	}
	was, is := p.before[0].Install.Modules, p.after[0].Install.Modules
	addresses := slices.DeleteFunc(slices.Sorted(maps.Keys(is)), func(address string) bool { return was[address] == "" || was[address] == is[address] })
	if len(addresses) == 0 {
		return nil
	}
	return []string{"has a different hash for " + withoutSecrets(source.List(addresses, 2))}
}
