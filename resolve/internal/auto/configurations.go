package auto

import (
	"slices"

	"github.com/mapview-app/mapview/resolve/internal/modules"
	"github.com/mapview-app/mapview/resolve/internal/programs"
	"github.com/mapview-app/mapview/resolve/internal/setup"
)

// ImportsIn lists what a file imports, and then the modules that it names as a configuration or in scripts.
func (c *Chooser) ImportsIn(file string) []modules.Import {
	return append(slices.Clip(modules.ImportsIn(c.project.Files.At(file))), c.NamedIn(file)...)
}

// NamedIn has only those names.
func (c *Chooser) NamedIn(file string) (imports []modules.Import) {
	if node := c.project.Files.At(file); node.IsFile() {
		for _, named := range c.finder.NamedIn(node.Path()) {
			imports = append(imports, modules.Unrecorded(&named.Request))
		}
	}
	return imports
}

// forName gives a name in a configuration the rules of the tool that reads it. It reports whether the import is such a name.
func (c *Chooser) forName(in Import) (Choice, bool) {
	if !setup.IsNamed(in.Kind) {
		return Choice{}, false
	}
	named, isNamed := c.finder.NamedAs(in.File, in.Specifier, in.Kind)
	if !isNamed {
		return Choice{}, false
	}
	t := named.Program
	choice := Choice{Import: in, Answerer: programs.Answerer{Program: t, IsReached: true, IsEntry: true}, Setup: &t.Setup}
	choice.Mode, choice.Origin, choice.At = choice.Setup.ModeOf(in.File, in.Kind), t.Origin, named.At
	return choice, true
}
