package trace

import "github.com/mapview-app/mapview/model/source"

// Status is what an import's result comes to, once the evidence is weighed. Its value is the word to show.
type Status string

// The statuses, in the order in which they are tried.
const (
	// Ignored is left out by mapview.toml.
	Ignored Status = "ignored"
	// Supplied is a module that no file holds, and that a framework, a plugin or a mock provides.
	Supplied Status = "supplied"
	// Optional fails, but the file handles that, or its package may be left out of an install.
	Optional Status = "optional"
	// NotBuilt leads to a file that a build has yet to make.
	NotBuilt Status = "not built"
	// Unanswered depends on something that could not be read.
	Unanswered Status = "unknown"
	// Doubt fails under rules that are a guess, and might work under the real ones.
	Doubt Status = "doubt"
	Fault Status = "fault"
	Fine  Status = "fine"
)

// Verdict is the one judgement of an import. Commands choose only which statuses fail them.
type Verdict struct {
	Status Status
	// Reason is a sentence. For a doubt it says what is not known. Settle says how to find out, or how to build what is missing.
	Reason, Settle string
	// Build is set for NotBuilt, and Lacks for Unanswered.
	Build *Build
	Lacks Lack
}

// Lack is what keeps an import from being answered.
type Lack string

// The lacks.
const (
	// LacksSetting is a part of a configuration that cannot be read without running it.
	LacksSetting Lack = "setting"
	// LacksFile is a file that cannot be read or parsed.
	LacksFile Lack = "file"
	// LacksPackage is a locked package whose files are not on this machine.
	LacksPackage Lack = "package"
	// LacksInstall is for a project, or an example in it, in which nothing is installed.
	LacksInstall Lack = "install"
)

// Build is a missing file that nothing has made yet.
type Build struct {
	// Output is the outermost folder, or else the file, that the build makes.
	Output string
	// IsSubmodule reports that it is rather a git submodule that is not checked out.
	IsSubmodule bool
	// Command makes it, when run in Dir, and At is its script. It is empty if no script seems to.
	Command, Dir string
	At           source.Span
}

// Imported is one import in a file, with its answer.
type Imported struct {
	// Query traces it, and At is the specifier in the file.
	Query  Query
	At     source.Span
	Timing Timing
	// Locates reports require.resolve, import.meta.resolve or an address, which load nothing.
	Locates bool
	// IsName reports a string in a configuration, or a command in a script.
	IsName bool
	// Mode is what the import becomes under its tool.
	Mode Mode
	Result
	Verdict Verdict
}
