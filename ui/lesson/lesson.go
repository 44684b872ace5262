// Package lesson reads, runs and writes lessons: small projects in memory, with prose and questions that the real
// resolver answers.
package lesson

import (
	"io/fs"
	"path"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/mapview-app/mapview/assets"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/trace"
)

// Root is the folder in which a lesson's files lie, in a tree of their own.
const Root = "/lesson"

const version = 1

// maxSize is the size of the largest lesson file.
const maxSize = 16 << 20

// Lesson is one lesson file. It never changes once it is parsed.
type Lesson struct {
	// ID is a built-in lesson's name, and the file's path for any other.
	ID      string `toml:"-"`
	Version int    `toml:"version"`
	Title   string `toml:"title"`
	Summary string `toml:"summary,omitempty"`
	// Rules are the names, as in trace.Step, of the rules that the lesson teaches.
	Rules []string `toml:"rules,omitempty"`
	// Files is a project, as for tree.NewMemory.
	Files map[string]string `toml:"files,omitempty"`
	Pages []Page            `toml:"pages"`

	file *source.File
}

// Page is some prose, with an import to trace or two folders to compare if it wants one.
type Page struct {
	Prose string `toml:"prose,multiline"`

	Specifier  string   `toml:"specifier,omitempty"`
	From       string   `toml:"from,omitempty"`
	Mode       string   `toml:"mode,omitempty"`
	Profile    string   `toml:"profile,omitempty"`
	Conditions []string `toml:"conditions,omitempty"`
	ImportMap  string   `toml:"import-map,omitempty"`
	BaseURL    string   `toml:"base-url,omitempty"`
	PackageMap string   `toml:"package-map,omitempty"`
	// Compare names further profiles under which to show the import.
	Compare []string `toml:"compare,omitempty"`
	// Diff has the old and the new folder, in place of a specifier.
	Diff []string `toml:"diff,omitempty"`

	// Question, if set, keeps the answer hidden until the learner has predicted it.
	Question string   `toml:"question,omitempty"`
	Choices  []string `toml:"choices,omitempty"`
	// Ask is askFormat, askLoad, or empty for a question about where the import leads.
	Ask string `toml:"ask,omitempty"`
	// After is shown with the answer.
	After string `toml:"after,omitempty,multiline"`
	// Expect is the answer that the prose assumes. It is checked, and never shown as the answer.
	Expect string `toml:"expect,omitempty"`
}

// askFormat makes a page's answer the module's format, and askLoad whether it loads.
const (
	askFormat = "format"
	askLoad   = "load"
)

// Query is the page's import.
func (p Page) Query() trace.Query {
	return trace.Query{
		Specifier: p.Specifier, From: p.From, Mode: trace.Mode(p.Mode), Profile: p.Profile, Conditions: p.Conditions,
		ImportMap: p.ImportMap, BaseURL: p.BaseURL, PackageMap: p.PackageMap,
	}
}

// IsProse reports whether the page has nothing to run.
func (p Page) IsProse() bool { return p.Specifier == "" && p.Diff == nil }

// BuiltIn lists mapview's own lessons in their order.
func BuiltIn() []*Lesson {
	lessons, _ := builtIn() // A test sees to it that there is no fault.
	return slices.Clone(lessons)
}

var builtIn = sync.OnceValues(func() (lessons []*Lesson, faults []error) {
	names, _ := fs.Glob(assets.Lessons, "lessons/*.toml")
	for _, name := range names {
		stored, _ := assets.Lessons.ReadFile(name)
		l, err := Parse(source.Decode(name, stored))
		if err != nil {
			faults = append(faults, err)
			continue
		}
		_, l.ID, _ = strings.Cut(strings.TrimSuffix(path.Base(name), ".toml"), "-")
		lessons = append(lessons, l)
	}
	return lessons, faults
})

// Named finds a built-in lesson by its ID or by its number, counted from 1, or returns nil.
func Named(name string) *Lesson {
	number, _ := strconv.Atoi(name)
	for i, l := range BuiltIn() {
		if l.ID == name || number == i+1 {
			return l
		}
	}
	return nil
}
