// Package trace holds a question about an import, its answer, and the steps that led there.
// The terminal, JSON, the window and the lessons all render these same values.
package trace

import (
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/source"
)

// Mode is how a module is asked for.
type Mode string

// The modes.
const (
	Import  Mode = "import"
	Require Mode = "require"
)

// Other is the opposite mode.
func (m Mode) Other() Mode {
	if m == Import {
		return Require
	}
	return Import
}

// Query asks where an import leads. Only Specifier is needed.
type Query struct {
	Specifier string `json:"specifier"`
	// From is the referrer: a URL, or a path that is absolute or relative to the project's root.
	// A folder stands for a file in it. It defaults to the root.
	From string `json:"from,omitempty"`
	// Mode defaults to what the import becomes under the profile's tool.
	Mode Mode `json:"mode,omitempty"`
	// Written is the import's syntax, and TypeOnly reports that it serves only types. They default to what the referrer has.
	Written  script.ImportKind `json:"written,omitempty"`
	TypeOnly bool              `json:"typeOnly,omitempty"`
	// Profile defaults to the project's. profile.Auto stands for that of the tool that handles the referrer.
	Profile string `json:"profile,omitempty"`
	// Program names the program whose rules apply, in place of the one that auto would choose.
	Program string `json:"program,omitempty"`
	// Conditions are active in addition to the profile's, and "!name" switches one of those off. If nil, those in mapview.toml apply.
	Conditions []string `json:"conditions,omitempty"`
	// Format asks for the module's format too, which may mean reading the file.
	Format bool `json:"format,omitempty"`
	// ImportMap is the path of an import map, a deno.json or a page, and BaseURL is where that is served from.
	ImportMap string `json:"importMap,omitempty"`
	BaseURL   string `json:"baseURL,omitempty"`
	// PackageMap is the path of a Node package map.
	PackageMap string `json:"packageMap,omitempty"`
}

// Format is how a module is loaded, in Node's words.
type Format string

// The formats.
const (
	Module             Format = "module"
	CommonJS           Format = "commonjs"
	JSON               Format = "json"
	Builtin            Format = "builtin"
	Wasm               Format = "wasm"
	Addon              Format = "addon"
	ModuleTypeScript   Format = "module-typescript"
	CommonJSTypeScript Format = "commonjs-typescript"
)

// IsModule reports whether the format is an ES module, in JavaScript or TypeScript.
func (f Format) IsModule() bool { return f == Module || f == ModuleTypeScript }

// IsCommonJS reports whether the format is CommonJS, in JavaScript or TypeScript.
func (f Format) IsCommonJS() bool { return f == CommonJS || f == CommonJSTypeScript }

// InWords is the format as people say it.
func (f Format) InWords() string {
	switch f {
	case Module:
		return "ES module"
	case CommonJS:
		return "CommonJS"
	case JSON:
		return "JSON"
	case Builtin:
		return "built-in"
	case Wasm:
		return "WebAssembly"
	case Addon:
		return "native addon"
	case ModuleTypeScript:
		return "TypeScript ES module"
	case CommonJSTypeScript:
		return "TypeScript CommonJS"
	}
	return string(f)
}

// Result is the answer to a query: a URL, or a Failure.
type Result struct {
	// URL is a real path as a file: URL, node:NAME for a built-in, empty: for a disabled module, virtual:SPECIFIER for one
	// that a framework or a plugin supplies, external:SPECIFIER for one that a bundler leaves out, or any other URL.
	URL string
	// Path is the file's real path in the project's tree, if the URL is a file's.
	Path string
	// Format is empty if it was not asked for, or if the file has none.
	Format  Format
	Failure *Failure
	// Chosen is the profile that auto stood for. It is empty for any other query.
	Chosen string
	// Program names the program that auto answered for. Guess reports that no program reaches the file, or that its tool has no exact profile.
	Program string
	Guess   bool
}

// Failure says why a query has no URL.
type Failure struct {
	// Code is the code of the error that the tool throws, or the error's name if it has no code.
	Code string
	// Message is the cause in one sentence.
	Message string
	Cause   Cause
	// Span is the text that caused it, if any did.
	Span source.Span
	// Path is the file or folder that was looked for, and Package is the folder of the package that was asked.
	Path, Package string
	// Subject is that of the step that failed, such as the name of a package that is not installed.
	Subject string
	// Err is the error behind a failure that IsOpen.
	Err error
	// Likely is the answer if a configuration that could not be read changes nothing. It is nil for any other failure.
	Likely *Result
}

func (f *Failure) Error() string { return f.Message }

// Likeliest is the failure that an unknown answer probably is, or else the failure itself.
func (f *Failure) Likeliest() *Failure {
	if f.Likely != nil && f.Likely.Failure != nil {
		return f.Likely.Failure
	}
	return f
}

// Unwrap gives Err.
func (f *Failure) Unwrap() error { return f.Err }

// IsOpen reports that the question was not answered: the import may well resolve. It accepts nil.
func (f *Failure) IsOpen() bool { return f != nil && (f.Cause == Unknown || f.Cause == BadQuery) }

// Cause is a kind of failure, in the same words for every tool.
type Cause string

// The causes.
const (
	Unknown          Cause = "unknown"
	BadQuery         Cause = "bad-query"
	InvalidSpecifier Cause = "invalid-specifier"
	InvalidManifest  Cause = "invalid-manifest"
	InvalidTarget    Cause = "invalid-target"
	InvalidMap       Cause = "invalid-map"
	NoSuchBuiltin    Cause = "no-such-builtin"
	Ambient          Cause = "ambient"
	NoSuchPackage    Cause = "no-such-package"
	NoSuchFile       Cause = "no-such-file"
	IsFolder         Cause = "is-folder"
	NoEntryPoint     Cause = "no-entry-point"
	NotExported      Cause = "not-exported"
	NotInImports     Cause = "not-in-imports"
	NoCondition      Cause = "no-condition"
	Excluded         Cause = "excluded"
	TargetMissing    Cause = "target-missing"
	NotMapped        Cause = "not-mapped"
	// Refused is for a module that the tool finds and will not take, such as one outside Create React App's src.
	Refused Cause = "refused"
)
