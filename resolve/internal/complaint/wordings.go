package complaint

import (
	"io/fs"
	"path"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/mapview-app/mapview/assets"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tomldoc"
)

// These stand first among a tool's profiles for whichever of Node's lines, or of TypeScript's modes, the project has.
const (
	ProjectsNode       = "node"
	ProjectsTypeScript = "ts-"
)

// Tool is one file of assets/errors.
type Tool struct {
	Name string `toml:"name"`
	// Profiles are those that the tool may stand for, the likeliest first.
	// Without any, they are those of the tool whose words it passes on, or else the file's own program applies.
	Profiles []string `toml:"profiles"`
	// Reader names the reader of its configuration. The programs which that finds then come in place of the profiles.
	Reader string `toml:"reader"`
	// IsFramework marks a tool whose profiles no other has, so that a project's programs show it.
	IsFramework bool `toml:"framework"`
	// Lints marks a tool that only checks imports, by a resolver of its own.
	Lints bool `toml:"lints"`
	// Types marks a compiler, and Strict a tool that refuses a package which the importer does not declare.
	Types  bool `toml:"types"`
	Strict bool `toml:"strict"`
	// AnyTool marks a file of symptoms, which are put down to whichever tool is speaking.
	AnyTool bool `toml:"any-tool"`
	// Telltales add to the words without which a block of a log is not searched.
	Telltales []string `toml:"telltales"`

	// Package is the one whose version is the tool's, and Earlier is what its earlier versions lack.
	Package string    `toml:"package"`
	Earlier []Earlier `toml:"earlier"`
	// Settings are those that a fix names, and that its earlier versions lack.
	Settings []Setting `toml:"settings"`
	// NeedsOldOpenSSL is the range of its versions that crash under Node 17 and later.
	NeedsOldOpenSSL string `toml:"needs-old-openssl"`
	// Output names the folders that only it writes.
	Output []string `toml:"output"`

	// Marker starts the tool's output, Trailer ends it, and Nearby is found around its errors.
	Marker  pattern `toml:"marker"`
	Trailer pattern `toml:"trailer"`
	Nearby  pattern `toml:"nearby"`
	// Headings fill what is still empty from the last match above a message, beyond its neighbours too.
	Headings []pattern `toml:"headings"`
	// Takes names the files of the tools whose words this one passes on as its own.
	Takes    []string  `toml:"takes"`
	Wordings []wording `toml:"wordings"`

	file string
}

// Earlier is something that a tool lacks before a version, which may be empty if that depends on the import.
type Earlier struct {
	Before string `toml:"before"`
	Lacks  Lack   `toml:"lacks"`
	// Extensions are those that it does not find.
	Extensions []string `toml:"extensions"`
	// When completes "it fails that way".
	When string `toml:"when"`
	Fix  string `toml:"fix"`
}

// Lack is what an earlier version of a tool cannot resolve.
type Lack string

// The lacks.
const (
	Exports    Lack = "exports"
	Builtins   Lack = "built-ins"
	Extensions Lack = "extensions"
	Imports    Lack = "imports"
	NodePrefix Lack = "node-prefix"
)

// Takers lists the tools that pass this one's words on.
func (t *Tool) Takers() (takers []*Tool) {
	// Whoever has a tool has read them all.
	all, _ := tools()
	for _, other := range all {
		if slices.Contains(other.Takes, t.file) {
			takers = append(takers, other)
		}
	}
	return takers
}

// wording is one way to say that an import fails. Its groups have the names of a Complaint's fields.
// A last group named "beyond" must match, and is no part of the message.
type wording struct {
	Message pattern `toml:"message"`
	// AnyLanguage marks a message that is matched by its code alone. Its place then says which import it is about.
	AnyLanguage bool `toml:"any-language"`
	// Code is the load's, for an import that resolves.
	Code string `toml:"code"`
	// Note is the code of a trace's note that marks the import, for a message that names none. Cause then explains it.
	Note  string `toml:"note"`
	Cause string `toml:"cause"`
	// Symptom is set for a message that names no import.
	Symptom *Symptom `toml:"symptom"`
	// Fix is for a message whose words alone prove the Cause, wherever the import leads. It need not name an import.
	// Both may have {dependent} for that group.
	Fix string `toml:"fix"`
	// IsEntry marks a message about the file that a program starts from, and IsConfigured one about a name in a configuration.
	IsEntry      bool `toml:"entry"`
	IsConfigured bool `toml:"configured"`
	// IsLoose marks words that other errors have too. They count only in a log that has no other, and only if a cause is found.
	IsLoose bool `toml:"loose"`
	// IsByImport marks words that require never has.
	IsByImport bool `toml:"by-import"`
	// Before and After fill what is still empty, from the nearest match in the text on that side.
	Before []pattern `toml:"before"`
	After  []pattern `toml:"after"`
}

// pattern is a regular expression, in which some words in capitals stand for others.
type pattern struct{ *regexp.Regexp }

var (
	phrases = strings.NewReplacer(
		"FRAME", `at (?:[^\n()]*\()?(?P<frame>PATH):\d+:\d+`,
		"TSC", `(?P<from>PATH)[(:](?P<line>\d+)[,:]\d+\)?:?(?: -)? (?:error )?$`,
		"WEBPACK", `(?:^|\s)(?P<from>\.\.?/PATH)(?:[: ](?P<line>\d+):[\d-]+)?(?: \d+:[\d-]+)?\s+(?:[×-] )?(?:\w*Error: )?$`,
	)
	// A path has spaces only in the middle of a folder's name, as in a Windows user's.
	paths = strings.NewReplacer(
		"PATH", "(?:file:/*)?(?:https?://[^/\\s]+)?(?:[A-Za-z]:[\\\\/]+Users[\\\\/]+\\w+ \\w+)?(?:[A-Za-z]:)?(?:[^\\s'\"`():,;]|\\([\\w.-]+\\)[\\\\/])+",
		"SPACED", `[^\n'"]*`,
	)
)

func (p *pattern) UnmarshalText(text []byte) (err error) {
	p.Regexp, err = regexp.Compile(paths.Replace(phrases.Replace(string(text))))
	return err
}

var tools = sync.OnceValues(func() (all []*Tool, err error) {
	names, err := fs.Glob(assets.Errors, "errors/*.toml")
	if err != nil {
		return nil, err
	}
	for _, name := range names {
		text, err := fs.ReadFile(assets.Errors, name)
		if err != nil {
			return nil, err
		}
		t := &Tool{file: strings.TrimSuffix(path.Base(name), ".toml")}
		if err := tomldoc.Decode(source.Decode(name, text), 1, t); err != nil {
			return nil, err
		}
		all = append(all, t)
	}
	return all, nil
})
