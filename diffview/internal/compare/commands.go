package compare

import (
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/diffview/internal/changes"
	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/tree"
)

// usesOfLostCommands lists the commands in the new side's scripts that a direct dependency had, and that it has taken with it or dropped.
// The new side alone cannot tell them from the system's.
func (c *comparison) usesOfLostCommands(pairs []pair) (uses []use) {
	if !c.ByTool || len(c.reach.changed) == 0 {
		return nil
	}
	commands := c.loaders[newSide].OtherCommands()
	if commands == nil {
		return nil
	}
	var lost []string
	for _, p := range pairs {
		if was := p.before.first(); c.reach.changed[was] && (changes.PackageChange{Old: was}).IsDirect() {
			lost = append(lost, c.commandsLostWith(was)...)
		}
	}
	for _, command := range commands {
		if q := command.Query; slices.Contains(lost, q.Specifier) {
			file := tree.Rel(c.New.Project.Root, q.From)
			uses = append(uses, use{Use: changes.Use{File: file, At: command.At, Specifier: q.Specifier, Written: q.Written}, isName: true})
		}
	}
	return uses
}

// commandsLostWith leaves out what the system has too, and what a hoisted package may still provide.
func (c *comparison) commandsLostWith(was *graph.Package) []string {
	return slices.DeleteFunc(commandsOf(&c.Old, was), func(command string) bool {
		hasIt := func(p *graph.Package) bool { return slices.Contains(commandsOf(&c.New, p), command) }
		mayHaveIt := []string{was.Name, command, command + "-cli"}
		return slices.Contains(systemCommands, command) ||
			slices.ContainsFunc(mayHaveIt, func(name string) bool { return slices.ContainsFunc(c.New.Graph.Copies(name), hasIt) })
	})
}

// systemCommands are those that a package may stand in for.
var systemCommands = strings.Fields("node bun deno which open mkdir touch tar zip python go hugo docker-compose")

func commandsOf(v *changes.Version, p *graph.Package) []string {
	m := manifestOf(v, p)
	if m.Field("bin").Str() != "" {
		return []string{path.Base(p.Name)}
	}
	commands := m.Field("bin").Keys()
	if folder := m.Field("directories").Get("bin").Str(); folder != "" && m.Field("bin") == nil {
		// A folder that cannot be listed has no command to lose.
		entries, _ := v.Project.Files.At(path.Join(p.Dir, folder)).Entries()
		for _, entry := range entries {
			commands = append(commands, entry.Name)
		}
	}
	return commands
}
