package trace

import "github.com/mapview-app/mapview/model/source"

// LoadOutcome says whether a module loads.
type LoadOutcome string

// The outcomes. LoadUnknown is for files that could not be read, where no failure was found in the rest.
const (
	Loads       LoadOutcome = "loads"
	LoadFails   LoadOutcome = "fails"
	LoadUnknown LoadOutcome = "unknown"
)

// Load is what happens after an import has resolved: everything that is sure to run when its module loads.
type Load struct {
	Outcome LoadOutcome
	// Failures are sure to run and to fail. Doubts may not run, or have a computed specifier. Unread could not be followed.
	// Each list has the nearest first.
	Failures, Doubts, Unread []LoadProblem
	// Omitted counts the problems past the limit of those lists.
	Omitted int
	// Exports is what "import * as" would list, sorted. It is nil under require, and where the tool decides that only as it runs.
	Exports []string
	// Receives is set for a default import of CommonJS, where the tool's rule is known.
	Receives *Received
	// Packages has what each package adds, the largest first. The project's own files count as their workspace's.
	Packages []LoadedPackage
	Twice    []LoadedTwice
	// Why is the shortest chain to the package or file that was asked about. It is nil if that is not loaded.
	// It has a lazy hop only if no other chain leads there.
	Why []Hop
}

// Received is what a default import of CommonJS gets.
type Received struct {
	// Value is "module.exports" or "module.exports.default".
	Value string
	// Kind is "a function", "an object" or "undefined". It is empty if the module's code does not make that plain.
	Kind string
	// Because follows that word in a sentence.
	Because string
}

// Cycle is how modules that import each other come to run.
type Cycle struct {
	// Imports lead from the first module of the cycle to the one that fails, and on to the import through which it takes the name.
	Imports []Hop
	// Order has their files, and the one that declares the name, in the order in which their code starts to run.
	Order []string
	// Running is the file whose code is running, and Declarer the one that has not set the name yet.
	Running, Declarer string
}

// Hop is one import in a chain.
type Hop struct {
	// Query traces the import.
	Query Query
	// At is the import in its file. It is zero for one that the referrer does not have yet.
	At source.Span
	// To is the file or URL that it leads to. It is empty if the import does not resolve.
	To string
	// Skipped counts the hops before this one that a very long chain leaves out.
	Skipped int
	// Lazy reports that the import, or one of the skipped ones, was followed though it is not sure to run on loading.
	Lazy bool
}

// LoadProblem is one thing that fails, or may.
type LoadProblem struct {
	// Code is the tool's own, or MISSING_EXPORT, ESM_SYNTAX_IN_COMMONJS, COMMONJS_IN_ESM, NOT_JAVASCRIPT, NOT_CALLABLE,
	// IMPORT_CYCLE or INTEROP.
	// It is COMPUTED for a computed specifier, and UNKNOWN for what could not be read.
	Code, Message string
	// Name is the export that is missing, or that is used too early or as what it is not.
	Name string
	// Cycle is set for IMPORT_CYCLE.
	Cycle *Cycle
	// At is the text that fails: an import, or a line of the file that the last import loads.
	At source.Span
	// Chain leads from the first import to the one at fault. It is empty if the program's first file fails itself.
	Chain []Hop
	// Err is a *tree.UnavailableError, if a package's files are what could not be read.
	Err error
	// Verdict is that of a failure, of what is unread, and of any import in the project's own files that does not resolve.
	Verdict Verdict
	// Cause, if set, is what lies behind the message, and Fixes are what the project's author can do. Only the first failures have them.
	Cause string
	Fixes []Fix
}

// LoadedPackage is one package's share of a load.
type LoadedPackage struct {
	// Label is the name and version, and Dir is the package's folder.
	Label, Dir     string
	Modules, Bytes int
	// LazyModules and LazyBytes are the part of those that only lazy imports reach.
	LazyModules, LazyBytes int
}

// LoadedTwice is a package of which a program gets two instances, each with its own state.
type LoadedTwice struct {
	Name string
	// BothFormats reports one copy that is loaded as an ES module and as CommonJS. Otherwise there are two copies.
	BothFormats bool
	Chains      [2][]Hop
	// Versions are those at the ends of the chains.
	Versions [2]string
	// Fixes say how to get one instance. Only the first few of the packages for which that matters have them.
	Fixes []Fix
	// Programs are those that load it twice, in a check. The chains are the first one's.
	Programs []string
	// IsPeer reports that a loaded package takes it as a peer, and so expects one instance.
	IsPeer bool
}

// Size adds up the packages.
func (l *Load) Size() (modules, bytes int) {
	for _, p := range l.Packages {
		modules, bytes = modules+p.Modules, bytes+p.Bytes
	}
	return modules, bytes
}

// Fails reports that the module does not load. It accepts nil.
func (l *Load) Fails() bool { return l != nil && l.Outcome == LoadFails }
