package switches

// Interop is a rule for the default import of CommonJS. A module is marked if it sets __esModule.
type Interop string

// The rules. An empty one is as UnknownInterop.
const (
	UnknownInterop Interop = "unknown"
	// Whole is Node's: module.exports.
	Whole Interop = "whole"
	// Member is TypeScript's without esModuleInterop: module.exports.default.
	Member Interop = "member"
	// Marked is Member for a marked module, and Whole for any other.
	Marked Interop = "marked"
	// MarkedUnlessModule is Whole in a file that Node would take for an ES module, and else Marked.
	MarkedUnlessModule Interop = "marked-unless-module"
	// MarkedWithDefault is Rollup's, which is Whole for a marked module too if that has no default.
	MarkedWithDefault Interop = "marked-with-default"
	// MarkedWithDefaultUnlessModule is Rolldown's.
	MarkedWithDefaultUnlessModule Interop = "marked-with-default-unless-module"
	// OnlyMarked is what is known of a tool whose compiler may follow either Member or Marked.
	OnlyMarked Interop = "only-marked"
)
