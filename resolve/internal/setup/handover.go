package setup

import "github.com/mapview-app/mapview/model/source"

// Handover is how a server's build leaves packages to Node, whose rules then hold for the import and for all below it.
type Handover struct {
	Node *Setup
	// Leaves is asked about each import of a package. Its answer holds only if Node finds a script there.
	Leaves func(specifier, from string) Leaving
	Output ExternalOutput
	// NeedsMarkedModule has a file bundled that has an ES module's syntax, but not its extension or "type".
	NeedsMarkedModule bool
	// Option leads to the list, in the tool's configuration, of the packages that are bundled all the same.
	Option []string
	// Doubt, if set, is a plugin or a setting that may have more packages bundled.
	Doubt *Doubt
	// Runs, if set, is true of the entries that the server is known to load.
	Runs func(entry string) bool
}

// Leaving is why a package is left to Node. The zero Leaving has it bundled.
type Leaving struct {
	// Since follows that word in a sentence.
	Since string
	At    source.Span
	// EvenIfLinked holds for a package outside node_modules too.
	EvenIfLinked bool
}

// ExternalOutput is what a build writes for the import of a package that it leaves out.
type ExternalOutput uint8

// The outputs.
const (
	// Statement is the import as it was, so Node links its names.
	Statement ExternalOutput = iota
	// RequireCall is a require.
	RequireCall
	// WholeModule is an import of all that the module has.
	WholeModule
	// CallByFormat is WholeModule for an ES module, and a require for any other.
	CallByFormat
)
