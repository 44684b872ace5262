// Package setup holds what a project's configuration changes about a tool's rules. Each part keeps the text that set it.
package setup

import (
	"errors"
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/tsconfig"
	"github.com/mapview-app/mapview/resolve/profile"
)

// Setup is one tool as one project has it. It must not be changed once a query has used it.
type Setup struct {
	// Rules are the tool's profile, with the project's conditions, extensions and main fields.
	Rules *profile.Profile
	// Tool is the tool's name and version, for a sentence. Version is exact, and may be empty.
	Tool, Version string
	// ConfigFile is the configuration that was read first. It is empty if there is none.
	ConfigFile string
	// Changes say where Rules part from the built-in profile.
	Changes []Change

	// Before are asked in order before the tool's own search, and After once that has failed.
	Before, After []Rule
	// Refusals are asked once a module is found.
	Refusals []Refusal
	// Styles is nil for a tool whose rules for style sheets are not known.
	Styles *Styles
	// Modules take the place of node_modules: each is a folder's name, looked for on the way up, or an absolute path.
	Modules   []string
	ModulesAt source.Span
	// MainFiles take the place of "index".
	MainFiles []string
	// KeepsLinks leaves a module at the path by which it was found.
	KeepsLinks bool
	// TSConfig, if set, finds the configuration whose "paths" apply to a file.
	TSConfig func(file string) (*tsconfig.Config, error)
	// IsLoose reports that an ES module may leave out extensions after all.
	IsLoose func(file string) bool
	// Output is set where Node runs what TypeScript makes of the sources.
	Output *Output
	// Replacements put one file in the place of another, by its path.
	Replacements map[string]Replacement

	// Unread are the lists of Rules that could not be read. Each spoils the answers that depend on it.
	Unread struct{ Conditions, Extensions, MainFields *Doubt }
	// Doubts are the plugins that were not read. Any of them may supply what the tool does not find.
	Doubts []*Doubt
	// Brings are packages that the tool lets a project import without declaring them.
	Brings []string

	Loading
}

// Of is a profile with no configuration.
func Of(rules *profile.Profile) *Setup { return &Setup{Rules: rules} }

// Change is one setting that is worth a step.
type Change struct {
	Setting, Text string
	At            source.Span
}

// Replacement is a file that stands in for another.
type Replacement struct {
	With string
	At   source.Span
}

// Doubt is a part of a configuration that could not be read. As an error, it completes "The answer is unknown, since".
type Doubt struct {
	Text string
	At   source.Span
	// Package is the plugin's, if it is one.
	Package string
}

func (d *Doubt) Error() string { return d.Text }

// IsDoubt reports whether an error is a part of a configuration that could not be read.
func IsDoubt(err error) bool {
	_, isDoubt := errors.AsType[*Doubt](err)
	return isDoubt
}

// Output says how TypeScript's output lies to its sources.
type Output struct {
	// SourceDir is compiled into Dir. They are the same if the output lies beside the sources.
	SourceDir, Dir string
	// RewritesImports is rewriteRelativeImportExtensions.
	RewritesImports bool
	// Carried are the extensions of the other files that reach Dir. It is nil if all may.
	Carried []string
	// Misread are the sources that Node starts at, if they become CommonJS in .js files where "type" is "module".
	Misread []string
}

var compiledFrom = map[string][]string{".js": {".ts", ".tsx"}, ".mjs": {".mts"}, ".cjs": {".cts"}, ".jsx": {".tsx"}}

// Sources lists the files from which the compiler would make one of this name.
func (o *Output) Sources(name string) (sources []string) {
	if o == nil || tree.InNodeModules(name) {
		return nil
	}
	if o.Dir != o.SourceDir && tree.Within(o.Dir, name) {
		name = o.SourceDir + name[len(o.Dir):]
	}
	ext := path.Ext(name)
	for _, from := range compiledFrom[ext] {
		sources = append(sources, strings.TrimSuffix(name, ext)+from)
	}
	return sources
}

// Moved is where a path that leaves the sources leads once its folder is compiled. It is empty for any other, and accepts nil.
func (o *Output) Moved(from, name string) string {
	if o == nil || o.Dir == o.SourceDir || !tree.Within(o.SourceDir, from) || tree.Within(o.SourceDir, name) || tree.InNodeModules(from+"/") {
		return ""
	}
	return path.Join(o.Dir, from[len(o.SourceDir):], tree.Rel(from, name))
}

// Compiles reports whether a file is a source, which the output does not have under that name.
func (o *Output) Compiles(name string) bool {
	ext := path.Ext(name)
	return o != nil && (ext == ".ts" || ext == ".tsx" || ext == ".mts" || ext == ".cts") && !tree.InNodeModules(name)
}

// Lacks reports whether a file among the sources has no namesake in the output.
func (o *Output) Lacks(name string) bool {
	if o.Compiles(name) {
		return !o.RewritesImports
	}
	return o != nil && o.Carried != nil && tree.Within(o.SourceDir, name) && !tree.Within(o.Dir, name) &&
		!tree.InNodeModules(name) && !slices.Contains(o.Carried, path.Ext(name))
}
