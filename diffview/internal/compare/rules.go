package compare

import (
	"slices"

	"github.com/mapview-app/mapview/diffview/internal/changes"
	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
)

// findChangedRules notes whether an import may change though its file and its package do not: by another tool, or by its settings.
func (c *comparison) findChangedRules(pairs []pair) {
	if !c.ByTool {
		return
	}
	c.changesSettings = slices.ContainsFunc(pairs, c.changesType) || slices.ContainsFunc(c.New.Resolver.ConfigFiles(), func(file string) bool {
		// Every upgrade edits a manifest.
		return tree.Join(tree.Parent(file), "package.json") != file && c.isEdited(tree.Rel(c.New.Project.Root, file))
	})
	c.changesTools = c.node().was != c.node().is || len(c.reach.changed) > 0 && !c.changesSettings && !slices.Equal(toolsOf(&c.Old), toolsOf(&c.New))
	if c.changesTools && c.node().was == c.node().is {
		c.keepsTool = c.programsWithSameTool()
	}
}

func (c *comparison) programsWithSameTool() map[string]bool {
	// A folder that cannot be listed is reported with the sources.
	before, _ := c.Old.Resolver.Programs()
	after, _ := c.New.Resolver.Programs()
	had, isSame := map[string][2]string{}, map[string]bool{}
	for _, p := range before.List {
		had[p.Name] = [2]string{p.Tool, p.Profile}
	}
	for _, p := range after.List {
		isSame[p.Name] = had[p.Name] == [2]string{p.Tool, p.Profile}
	}
	return isSame
}

func (c *comparison) mayChangeAnyImport() bool {
	return c.reach.losesNames || c.changesSettings || c.changesTools
}

func (c *comparison) changesType(p pair) bool {
	if p.before == nil || p.after == nil || !p.any().IsLocal() {
		return false
	}
	return manifestOf(&c.Old, p.before[0]).Field("type").Str() != manifestOf(&c.New, p.after[0]).Field("type").Str()
}

// toolsOf has each tool's name with its version.
func toolsOf(v *changes.Version) (tools []string) {
	// A folder that cannot be listed is reported with the sources.
	programs, _ := v.Resolver.Programs()
	for _, program := range programs.List {
		tools = append(tools, program.Tool)
	}
	slices.Sort(tools)
	return slices.Compact(tools)
}

// isEdited reports that the two sides differ in one of the project's files, which may be on only one of them.
func (c *comparison) isEdited(file string) bool {
	was, errBefore := c.Old.Project.Files.Text(tree.Join(c.Old.Project.Root, file), script.MaxSize)
	is, errAfter := c.New.Project.Files.Text(tree.Join(c.New.Project.Root, file), script.MaxSize)
	if errBefore != nil || errAfter != nil {
		return (errBefore == nil) != (errAfter == nil)
	}
	return was.Text != is.Text
}

// hasBrokenManifest reports a file whose package.json does not parse, so that its format is not known.
func hasBrokenManifest(v *changes.Version, file string) bool {
	for _, dir := range v.Project.Files.Upward(tree.Parent(file)) {
		if m, err := manifest.In(dir); m != nil || err != nil {
			return err != nil
		}
	}
	return false
}

// manifestOf is nil for a package whose files are not at hand.
func manifestOf(v *changes.Version, p *graph.Package) *manifest.Manifest {
	if p.Dir == "" {
		return nil
	}
	m, _ := manifest.In(v.Project.Files.At(p.Dir))
	return m
}
