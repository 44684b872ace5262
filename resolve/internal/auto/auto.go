// Package auto answers "whose rules apply here?" for one import in one file: the program, its configuration and the mode.
package auto

import (
	"cmp"
	"path"
	"slices"
	"strconv"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/memo"
	"github.com/mapview-app/mapview/resolve/internal/modules"
	"github.com/mapview-app/mapview/resolve/internal/programs"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/static"
	"github.com/mapview-app/mapview/resolve/internal/tools"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

// Chooser chooses for one project. It is safe for concurrent use.
type Chooser struct {
	*setups
	project  *model.Project
	graph    *modules.Graph
	programs *programs.Map
	named    memo.Table[[2]string, *tools.Tool]
}

// New makes a chooser. profileNamed finds a profile that mapview.toml gives a program.
func New(project *model.Project, node tools.NodeVersion, budget *static.Budget, profileNamed func(string) *profile.Profile) *Chooser {
	c := &Chooser{setups: newSetups(project, node, budget), project: project, graph: modules.New(project)}
	c.programs = programs.New(project, c.graph, c.finder, programs.Settings{
		Declared: func() []*tools.Tool { return c.declaredPrograms(profileNamed) },
		SetupFor: c.setupFor,
	})
	return c
}

// Edited is the chooser for a project that With has made of this one's. It shares all the programs, and the edges of all other files.
// It is nil if more has changed than the text of source files, or if a tool's settings may depend on what has.
//
// The two then have one set of settings. All those of a program are read first, so the only ones that this chooser can come
// to see with a newer text are those of a tool that is not in use, and what a hook loads on demand.
func (c *Chooser) Edited(project *model.Project) *Chooser {
	var files []string
	isAlike := func(was, is *tree.Node) bool {
		c.programs.All()
		files = append(files, is.Path())
		return tools.TraitsOf(was) == tools.TraitsOf(is)
	}
	if !c.witness.Follow(c.project.Files, project.Files, isAlike) {
		return nil
	}
	graph := c.graph.Edited(project)
	return &Chooser{setups: c.setups, project: project, graph: graph, programs: c.programs.Edited(project, graph, files)}
}

// Graph is the project's module graph.
func (c *Chooser) Graph() *modules.Graph { return c.graph }

// Programs knows which program reaches each file.
func (c *Chooser) Programs() *programs.Map { return c.programs }

// Finder reads the project's scripts and configurations.
func (c *Chooser) Finder() *tools.Finder { return c.finder }

// ConfigFiles reads every tool's configuration, and lists the project's files that have a part in one, or would if they were there.
func (c *Chooser) ConfigFiles() []string {
	c.programs.All()
	files := append(c.finder.ConfigFiles(), c.tsconfigs()...)
	slices.Sort(files)
	return slices.DeleteFunc(slices.Compact(files), tree.InNodeModules)
}

// Node is the project's Node, with no flags.
func (c *Chooser) Node() *setup.Setup { return &c.finder.Node().Setup }

// Import is what is asked about. File is a real path, and ends in a slash if it stands for any file in a folder.
type Import struct {
	Specifier, File string
	// Kind is empty if the syntax is not known.
	Kind     script.ImportKind
	TypeOnly bool
	// Written is the import as the file has it. Its Request is nil if the file does not have it.
	Written modules.Import
}

// Pinned is the profile that mapview.toml gives a file, and is empty if there is none. at is the pattern that matched, if one did.
func (c *Chooser) Pinned(file string) (name string, at source.Span) {
	config := c.project.Config
	for i, entry := range config.Files {
		for j, pattern := range entry.Match {
			if setup.Covers([]string{pattern}, tree.Rel(c.project.Root, file)) {
				return c.unlessAuto(entry.Profile), config.At("files", strconv.Itoa(i), "match", strconv.Itoa(j))
			}
		}
	}
	return c.unlessAuto(config.Profile), at
}

// unlessAuto lets a project that has a profile of its own named auto keep it.
func (c *Chooser) unlessAuto(name string) string {
	if _, isOwn := c.project.Config.Profiles[name]; name == profile.Auto && !isOwn {
		return ""
	}
	return name
}

// Choose gives the rules of the program that answers for an import, or else of the one that is named.
func (c *Chooser) Choose(in Import, program *tools.Tool) Choice {
	in = c.AsWritten(in)
	if choice, isName := c.forName(in); isName {
		return choice
	}
	var loader programs.Answerer
	switch {
	case program != nil:
		loader = c.programs.Under(program, in.File)
	case in.Kind.IsStyle():
		loader = c.programs.OfStyles(in.File)
	default:
		loader = c.programs.Of(in.File)
	}
	choice := c.choiceOf(loader, in)
	if !in.Kind.IsScript() {
		return choice
	}
	switch {
	case loader.Program.ChecksOnly() && program != nil:
	case in.TypeOnly || isDeclaration(in.File):
		choice = c.forTypesOf(loader, in)
	case !loader.Program.ChecksOnly() && c.isDropped(choice):
		in.TypeOnly = true
		choice = c.forTypesOf(loader, in)
	}
	if choice.Program.ChecksOnly() {
		choice = c.unlessNoTypes(choice, loader)
	}
	if choice.Mode == "" && choice.Setup.Rules.Family != profile.Node {
		choice.Mode = c.likelyMode(in.File)
	}
	return choice
}

// Under is an import under a tool, whether or not that reaches the file.
func (c *Chooser) Under(t *tools.Tool, in Import) Choice {
	return c.choiceOf(programs.Answerer{Program: t}, in)
}

func (c *Chooser) choiceOf(a programs.Answerer, in Import) Choice {
	under := c.ForKind(c.setupFor(a.Program, in.File), in)
	return Choice{Import: in, Answerer: a, Setup: under, Mode: modeOf(under, in), Origin: a.Program.Origin, At: a.Program.At}
}

// Ask resolves an import under a choice that has a setup.
func (c *Chooser) Ask(choice Choice) trace.Result {
	mode := cmp.Or(choice.Mode, trace.Import)
	if choice.Written.Request == nil || choice.Written.Index < 0 {
		return c.graph.Under(choice.Setup).AskFor(&script.Request{Specifier: choice.Specifier, Kind: choice.Kind}, choice.File, mode)
	}
	return c.graph.Under(choice.Setup).Node(choice.File, c.project.ModuleAt(choice.File)).Edge(choice.Written.Index, mode)
}

// MaySupply is false if no rule of a tool's would make a virtual module of an import, or turn it into another.
func (c *Chooser) MaySupply(t *tools.Tool, in Import) bool {
	under := c.setupFor(t, in.File)
	applies := func(rule setup.Rule) bool { return rule.Ask(in.Specifier, in.File).Verdict != setup.Passes }
	return c.project.PnP != nil || slices.ContainsFunc(under.Before, applies) || slices.ContainsFunc(under.After, applies)
}

// modeOf is empty where neither the import's syntax nor a compiler decides. under may be nil.
func modeOf(under *setup.Setup, in Import) trace.Mode {
	if in.Kind != "" {
		return under.ModeOf(in.File, in.Kind)
	}
	switch {
	case !under.Compiled(in.File):
		return ""
	case under.Requires(in.File, script.Static):
		return trace.Require
	case under.Rules.Family == profile.Node || under.Rules.Traits.ModeByFormat:
		return trace.Import
	}
	return ""
}

// likelyMode is for a specifier that a file does not have yet: it goes by how the file imports others.
func (c *Chooser) likelyMode(file string) trace.Mode {
	imports := modules.ImportsIn(c.project.Files.At(file))
	hasOtherKinds := slices.ContainsFunc(imports, func(in modules.Import) bool { return in.Kind == script.Static || in.Kind == script.Dynamic })
	if path.Ext(file) == ".cjs" || len(imports) > 0 && !hasOtherKinds {
		return trace.Require
	}
	return trace.Import
}

// AsWritten looks in the referrer for how it imports the specifier, as far as the question does not say.
func (c *Chooser) AsWritten(in Import) Import {
	if in.Written.Request != nil {
		return in
	}
	isMeant := func(written modules.Import) bool {
		return written.Specifier == in.Specifier && (in.Kind == "" || in.Kind == written.Kind)
	}
	imports := modules.ImportsIn(c.project.Files.At(in.File))
	if !slices.ContainsFunc(imports, isMeant) {
		imports = c.NamedIn(in.File)
	}
	if at := slices.IndexFunc(imports, isMeant); at >= 0 {
		in.Kind, in.TypeOnly, in.Written = imports[at].Kind, in.TypeOnly || imports[at].TypeOnly, imports[at]
	}
	in.Kind = cmp.Or(in.Kind, likelyStyleKind(in.File, in.Specifier))
	return in
}

func isDeclaration(name string) bool { return setup.Matches("*.d.*ts", path.Base(name)) }
