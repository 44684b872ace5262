package setup

import (
	"path"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/switches"
	"github.com/mapview-app/mapview/resolve/trace"
)

// Loading is what a tool does with a file once it has found it.
type Loading struct {
	// Requires, if set, reports whether an import of this kind in a file becomes a require.
	Requires func(file string, kind script.ImportKind) bool
	// NodeEnv is NODE_ENV, and HasDOM reports a test under jsdom or the like.
	NodeEnv string
	HasDOM  bool
	// Compiles reports that TypeScript is compiled before Node sees it, and ChecksTypes that a type error stops that.
	Compiles, ChecksTypes bool
	// CompilesScripts reports that a hook compiles the project's JavaScript too.
	CompilesScripts bool
	// CompilesWhatNodeRefuses reports that a package which Node cannot load is compiled and tried again.
	CompilesWhatNodeRefuses bool
	// SkipsDeclarations reports that TypeScript finds no fault in a declaration file.
	SkipsDeclarations bool
	// RequiresExports reports that a missing export stops a webpack build, which otherwise only warns of it.
	RequiresExports bool
	// TakesOnlyDefault, if set, is true of the files that get nothing but the default of what is no ES module, as .mjs does in webpack 4.
	TakesOnlyDefault func(file string) bool
	// Interop, if set, takes the place of the profile's. Under a compiler it holds for the imports that become a require.
	Interop switches.Interop
	// InteropConfig is the tsconfig that decides it, if one does.
	InteropConfig string
	// HasHooks reports that Node is started with code that may let it load anything.
	HasHooks bool
	// Untransformed, if set, is true of the files that Jest is known to run as they are.
	Untransformed func(file string) bool
	// Inlines, if set, is true of the installed files that Vitest is told not to hand to Node. If it is nil, any may be kept.
	Inlines func(file string) bool
	// SetupFiles run before each entry: a runner's, whose mocks hold in all tests, or the layouts around an app's routes.
	// Any of those may have run, since a user can come from another route.
	SetupFiles []string
	// OtherSide, if set, gives the setup of a framework's other build for a file that belongs to it, and otherwise nil.
	OtherSide func(file string) *Setup
	// DropsServerCode is set where the framework takes the server's code out of the browser's build, and no Split says how.
	DropsServerCode bool
	// Split, if set, takes some imports of a file to a framework's other build.
	Split *Split
	// Handover, if set, leaves some packages to Node.
	Handover *Handover
	// StubsLackNames reports that a named import from the empty module that replaces a built-in stops the build.
	StubsLackNames bool
	// Copied, if set, is a kind of script that the tool takes for an asset.
	Copied *Copied
}

// Copied is a kind of script whose import gives the file's name or address.
type Copied struct {
	Extension, Fix string
	// StopsBuild reports that no configuration can have changed that, and that a named import from such a file is an error.
	StopsBuild bool
}

// Has accepts nil.
func (c *Copied) Has(file string) bool { return c != nil && path.Ext(file) == c.Extension }

// Split is how a framework builds a part of a file for its other side alone.
type Split struct {
	To *Setup
	// Has is true of a specifier that only that part imports. Since says so, after that word in a sentence.
	Has   func(file *tree.Node, specifier string) bool
	Since string
	// Crosses reports that the other side does not start at the file itself, so that a load must follow the import.
	Crosses bool
	// Shares, if set, is true of a specifier that both sides build, though the other does not start at the file.
	Shares func(file *tree.Node, specifier string) bool
}

// SharedWith is the setup of the other side, if that builds an import as well. It accepts nil for either.
func (s *Setup) SharedWith(file *tree.Node, specifier string) *Setup {
	if s == nil || s.Split == nil || s.Split.Shares == nil || !file.IsFile() || !s.Split.Shares(file, specifier) {
		return nil
	}
	return s.Split.To
}

// SplitOff is the setup of the other side, if only that one builds an import. It accepts nil for either.
func (s *Setup) SplitOff(file *tree.Node, specifier string) *Setup {
	if s == nil || s.Split == nil || !file.IsFile() || !s.Split.Has(file, specifier) {
		return nil
	}
	return s.Split.To
}

// SkipsTypesOf is true of a declaration file under skipLibCheck.
func (s *Setup) SkipsTypesOf(file string) bool {
	return s.SkipsDeclarations && Matches("*.d.*ts", path.Base(file))
}

// Compiled reports whether the tool may turn the imports of a file into requires. It accepts nil.
func (s *Setup) Compiled(file string) bool {
	return s != nil && s.Requires != nil && (s.Rules.Traits.Loader == switches.JestLoader || !tree.InNodeModules(file))
}

// ModeOf is the mode of an import once the tool has compiled its file. It accepts nil.
func (s *Setup) ModeOf(file string, kind script.ImportKind) trace.Mode {
	if kind == script.Require || s.Compiled(file) && s.Requires(file, kind) || kind == script.Static && path.Ext(file) == ".cts" {
		return trace.Require
	}
	return trace.Import
}
