// Package auto answers "whose rules apply here?" for one import in one file: the tool, its configuration and the mode.
// Every command and view asks it, and nothing else chooses.
package auto

import (
	"cmp"
	"path"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/memo"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/tools"
	"github.com/mapview-app/mapview/resolve/internal/tsconfig"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

// Chooser chooses for one project. It is safe for concurrent use.
type Chooser struct {
	project *model.Project
	finder  *tools.Finder

	sources  func() []string
	allTools func() []*tools.Tool
	ambient  func() []script.Binding
	owners   memo.Table[string, *tools.Tool]
	reaches  memo.Table[*tools.Tool, *reach]
	named    memo.Table[[2]string, *tools.Tool]
	derived  memo.Table[derivation, *setup.Setup]
	typed    memo.Table[standIn, *setup.Setup]
	mocking  memo.Table[*setup.Setup, *setup.Setup]
	mocks    memo.Table[*tools.Tool, map[string][]script.Binding]
}

// derivation is a setup with a profile of mapview.toml laid over it, or with no name the project's ambient modules.
type derivation struct {
	base *setup.Setup
	name string
}

// New makes a chooser.
func New(project *model.Project, node tools.NodeVersion) *Chooser {
	c := &Chooser{project: project, finder: tools.NewFinder(project, node)}
	c.sources, c.allTools, c.ambient = sync.OnceValue(c.listSources), sync.OnceValue(c.listTools), sync.OnceValue(c.ambientModules)
	return c
}

// ConfigFiles reads every tool's configuration, and lists the project's files that have a part in one, or would if they were there.
func (c *Chooser) ConfigFiles() []string {
	c.allTools()
	files, seen := c.finder.ConfigFiles(), map[*tsconfig.Config]bool{nil: true}
	for _, file := range c.sources() {
		for _, find := range []func(*tree.Index, string) (*tsconfig.Config, error){tsconfig.Nearest, tsconfig.For} {
			if config, _ := find(c.project.Files, file); !seen[config] {
				seen[config], files = true, append(files, config.Paths...)
			}
		}
	}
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

	// isUnused marks an import none of whose names is used as a value.
	isUnused bool
}

// Choice is the rules for an import.
type Choice struct {
	Import
	// Setup is nil for a built-in profile with no configuration.
	Setup *setup.Setup
	// Mode is empty where the referrer's format decides, as Node sees it.
	Mode trace.Mode
	// Reason is a sentence, Origin is its last part, and At is the line behind it.
	Reason, Origin string
	At             source.Span
	// Via is the path through a link by which the tool knows the file, if it follows no links. It is empty otherwise.
	Via string

	tool *tools.Tool
}

// Pinned is the profile that mapview.toml gives a file, and is empty if there is none. at is the pattern that matched, if one did.
func (c *Chooser) Pinned(file string) (name string, at source.Span) {
	config := c.project.Config
	for i, entry := range config.Files {
		for j, pattern := range entry.Match {
			if setup.Covers([]string{strings.ReplaceAll(pattern, "**/", "*")}, tree.Rel(c.project.Root, file)) {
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

// Choose finds the tool that really handles an import in a file that mapview.toml does not pin.
func (c *Chooser) Choose(in Import) Choice {
	in = c.AsWritten(in)
	owner := c.owner(in.File)
	choice := c.choiceOf(owner, in)
	switch {
	case in.TypeOnly || isDeclaration(in.File):
		choice = c.choiceOf(cmp.Or(c.checker(in.File), owner), in)
	case owner.Rules.Family != profile.TypeScript && c.isDropped(choice):
		in.TypeOnly = true
		choice = c.choiceOf(cmp.Or(c.checker(in.File), owner), in)
	case owner.Role == tools.Builds:
		choice = c.likelySide(choice)
	case owner == c.finder.Node():
		choice = c.unlessLoaded(choice)
	}
	if choice.Setup.Rules.Family == profile.TypeScript {
		choice = c.unlessNoTypes(choice)
	}
	if choice.Mode == "" && choice.Setup.Rules.Family != profile.Node {
		choice.Mode = c.likelyMode(in.File)
	}
	if owner.KeepsLinks && c.reachOf(owner).files[in.File] != in.File {
		choice.Via = c.reachOf(owner).files[in.File]
	}
	return choice
}

// likelySide is for a file that lies under a bundler's root, though the app does not import it. It may be meant for
// the framework's other side, or for the tests, so an import fails only if it does there too.
func (c *Chooser) likelySide(choice Choice) Choice {
	own := choice.tool
	testers := withRole(c.finder.Around(tree.Parent(choice.File)), tools.Tests)
	if own.Sides == nil && len(testers) == 0 || own.IsClaimed(choice.File) {
		return choice
	}
	if result := c.ask(choice); result.Failure == nil && result.URL != "empty:" || own.Starts() && c.reaching(choice.File)(own) {
		return choice
	}
	for _, t := range slices.Concat(testers, own.Sides) {
		if other := c.choiceOf(t, choice.Import); t != own && c.ask(other).Failure == nil && (t.Role != tools.Tests || c.reaching(choice.File)(t)) {
			return other
		}
	}
	return choice
}

func (c *Chooser) choiceOf(t *tools.Tool, in Import) Choice {
	under := c.setupFor(t, in.File)
	if under.Rules.Family == profile.TypeScript || len(under.Doubts) > 0 {
		under = c.withAmbient(under)
	}
	does := t.Does
	if tree.InNodeModules(in.File) && t != c.finder.Node() {
		does = "handles the project's files that lead to this package"
	} else if t.Role == tools.Tests && (t.Claims == nil || !t.Claims(in.File)) {
		does = "runs this file for the tests"
	}
	reason := under.Tool + " " + strings.Replace(does, "this file", referrer(in.File), 1)
	if t.Does == "" || t.Rules.Family == profile.TypeScript && !in.TypeOnly && !isDeclaration(in.File) {
		reason = "No script runs or bundles " + referrer(in.File) + ", so mapview uses " + under.Tool
	}
	if t.Origin != "" {
		reason += ": " + strings.TrimPrefix(t.Origin, "from ")
	}
	return Choice{Import: in, Setup: under, Mode: modeOf(t, in), Reason: reason, Origin: t.Origin, At: t.At, tool: t}
}

func referrer(file string) string {
	if strings.HasSuffix(file, "/") {
		return "this folder"
	}
	return "this file"
}

// Named gives a profile that was asked for by name the configuration that its tool has in the project.
func (c *Chooser) Named(rules *profile.Profile, in Import) Choice {
	base, chain := c.customChain(rules)
	var t *tools.Tool
	if family := base.Family; (family == profile.Bundler || family == profile.TypeScript) &&
		!slices.ContainsFunc(chain, func(name string) bool { return c.project.Config.Profiles[name].IgnoreConfig }) {
		t = c.named.Get([2]string{base.Name, in.File}, func() *tools.Tool { return c.namedTool(base, in.File) })
	}
	choice := Choice{Import: in, tool: t}
	if t != nil {
		choice.Setup, choice.Import = c.setupFor(t, in.File), c.AsWritten(in)
	}
	choice.Mode = modeOf(t, choice.Import)
	if chain != nil {
		choice.Setup = c.customise(choice.Setup, base, rules.Name, chain)
	}
	return choice
}

func (c *Chooser) namedTool(base *profile.Profile, file string) *tools.Tool {
	if base.Family == profile.TypeScript {
		return c.finder.Checker(c.home(file), base.Name, nil)
	}
	for _, home := range c.finder.Homes(tree.Parent(file)) {
		candidates := c.finder.In(home, base.Name)
		if base.Name == "next-server" || base.Name == "next-client" {
			candidates = slices.DeleteFunc(slices.Clone(candidates), func(t *tools.Tool) bool { return t.Rules.Name != base.Name })
		}
		if len(candidates) > 0 {
			return cmp.Or(first(candidates, claims(file)), c.amongBuilders(candidates, file), first(candidates, holds(file)), candidates[0])
		}
	}
	// A workspace with no tool of its own has the configuration of the app that imports it.
	if !tree.InNodeModules(file) && c.home(file) != c.project.Root && c.owner(file).Rules.Name == base.Name && !c.owner(file).Rules.Approximate {
		return c.owner(file)
	}
	if strings.HasPrefix(base.Name, "jest") {
		return c.finder.BareJest(base.Name)
	}
	return nil
}

func modeOf(t *tools.Tool, in Import) trace.Mode {
	kind := cmp.Or(in.Kind, script.Static)
	isCompiled := t != nil && t.Requires != nil && (t.Role == tools.Tests || !tree.InNodeModules(in.File))
	switch {
	case kind == script.Require, isCompiled && t.Requires(in.File, kind), in.Kind == script.Static && path.Ext(in.File) == ".cts":
		return trace.Require
	case in.Kind != "", isCompiled && (t.Rules.Name == "ts-nodenext" || t.Rules.Family == profile.Node):
		return trace.Import
	}
	return ""
}

// likelyMode is for a specifier that a file does not have yet: it goes by how the file imports others.
func (c *Chooser) likelyMode(file string) trace.Mode {
	imports := c.importsOf(file)
	if path.Ext(file) == ".cjs" || len(imports) > 0 && !slices.ContainsFunc(imports, func(in Import) bool { return in.Kind != script.Require }) {
		return trace.Require
	}
	return trace.Import
}

// AsWritten looks in the referrer for how it imports the specifier, as far as the question does not say.
func (c *Chooser) AsWritten(in Import) Import {
	if in.Kind != "" {
		// A place in a file or a pasted statement gives only the kind.
		if !in.TypeOnly && !strings.HasSuffix(in.File, "js") {
			erased := erasedImport(c.importsOf(in.File), in.Specifier)
			in.TypeOnly = erased.TypeOnly && erased.Kind == in.Kind
		}
		return in
	}
	for _, written := range c.importsOf(in.File) {
		if written.Specifier == in.Specifier {
			written.TypeOnly = written.TypeOnly || in.TypeOnly
			return written
		}
	}
	return in
}

func isDeclaration(name string) bool { return setup.Matches("*.d.*ts", path.Base(name)) }

func first(list []*tools.Tool, fits func(*tools.Tool) bool) *tools.Tool {
	if at := slices.IndexFunc(list, fits); at >= 0 {
		return list[at]
	}
	return nil
}

func claims(file string) func(*tools.Tool) bool {
	return func(t *tools.Tool) bool { return t.IsClaimed(file) }
}

func holds(file string) func(*tools.Tool) bool {
	return func(t *tools.Tool) bool { return t.Holds(file) }
}
