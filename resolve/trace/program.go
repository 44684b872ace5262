package trace

import (
	"slices"

	"github.com/mapview-app/mapview/model/source"
)

// Side is where a program's code runs.
type Side string

// The sides. TypesSide is for what TypeScript only checks.
const (
	BrowserSide Side = "browser"
	ServerSide  Side = "server"
	EdgeSide    Side = "edge"
	NativeSide  Side = "native"
	TypesSide   Side = "types"
)

// Program is a tool, its settings and its entries. An import has an answer in each program that loads its file.
type Program struct {
	// Name is what a query's Program takes.
	Name string
	// Tool is the tool's name and version, and Profile names its rules.
	Tool, Profile string
	Side          Side
	Role          Role
	// Approximate reports that the tool has no exact profile, so that its answers are guesses.
	Approximate bool
	// Recording, if set, may make them exact.
	Recording *Recording
	// Origin says how the program is known to exist, and At is that line.
	Origin string
	At     source.Span
	// Entries are where it starts, and Files are those of the project's own for which it gives the answer. Both are relative to the root.
	Entries, Files []string
}

// Programs are a project's, with the files that are left over.
type Programs struct {
	List []Program
	// Tooling are those that no source belongs to: the dependencies' commands that scripts run, and the readers of configurations.
	Tooling []Program
	// Pinned are the files to which mapview.toml gives a profile, and Unreached those that no program loads.
	Pinned, Unreached []string
	// Nested are the folders of the projects inside this one, which have a lockfile and programs of their own.
	Nested []string
	// Recording, if set, may settle the rules of the Unreached files.
	Recording *Recording
}

// Files counts the project's files, and those of them whose rules are a guess.
func (p Programs) Files() (all, guesses int) {
	all, guesses = len(p.Pinned)+len(p.Unreached), len(p.Unreached)
	for _, program := range p.List {
		all += len(program.Files)
		if program.Approximate {
			guesses += len(program.Files)
		}
	}
	return all, guesses
}

// Role is what a program is for.
type Role string

// The roles.
const (
	Ships      Role = "ships"
	Tests      Role = "tests"
	Configures Role = "configures"
	Checks     Role = "checks"
	// Command is that of a dependency's command, which a script runs.
	Command Role = "command"
)

// Timing says when an import is made.
type Timing string

// The timings. Guarded is for an import whose failure the file handles.
const (
	Eager    Timing = "eager"
	Lazy     Timing = "lazy"
	Guarded  Timing = "guarded"
	ForTypes Timing = "type"
)

// Edge is one import of a file or a package, at its place.
type Edge struct {
	// From and To are real paths. Specifier is as written, and may be the pattern of an import.meta.glob.
	From, Specifier, To string
	At                  source.Span
	Timing              Timing
	// OnDemand reports a lazy import, even one whose Timing is Guarded.
	OnDemand bool
}

// Chain is the shortest way by which a program reaches a file. It has no edges if the file is an entry.
type Chain struct {
	Program, Tool string
	Side          Side
	Role          Role
	// Entry is the real path of the file at which it starts.
	Entry string
	Edges []Edge
}

// IsLazy reports that the file is loaded only on demand.
func (c Chain) IsLazy() bool {
	return slices.ContainsFunc(c.Edges, func(edge Edge) bool { return edge.OnDemand || edge.Timing == Lazy })
}

// Uses say why a file or a package is loaded.
type Uses struct {
	// Imports are those in the project's own files.
	Imports []Edge
	// Chains has one for each program that loads it, what ships first. Omitted counts the programs past the limit, which were not followed.
	Chains  []Chain
	Omitted int
}
