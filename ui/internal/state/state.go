// Package state is what the views share: the project, the rules in force and the place that the user is at.
// Views know nothing of each other, and lead to each other through it. It belongs to the UI goroutine.
package state

import (
	"cmp"
	"context"
	"slices"
	"sync/atomic"

	"fyne.io/fyne/v2"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
	"github.com/mapview-app/mapview/ui/internal/job"
	"github.com/mapview-app/mapview/ui/internal/prefs"
	"github.com/mapview-app/mapview/ui/internal/watch"
	"github.com/mapview-app/mapview/ui/lesson"
)

// View names a page of the window.
type View string

// The views.
const (
	Overview View = "Overview"
	Trace    View = "Trace"
	Graph    View = "Graph"
	Scopes   View = "Scopes"
	Map      View = "Map"
	Diff     View = "Diff"
	Check    View = "Check"
	Learn    View = "Learn"
	Publish  View = "Publish"
)

// AllLessons is the Lesson of the place that lists them. No file has this path.
const AllLessons = "."

// Place is somewhere that the user can be. It is a plain value that outlives a reload, so it can be kept and gone back to.
// A place with only a View is wherever the user left that view.
type Place struct {
	View View
	// Specifier, From and Mode are an import to trace. From is relative to the project's root.
	// An empty Mode is what the tool makes of the import, which is Written in a way that may be known.
	Specifier, From string
	Mode            trace.Mode
	Written         script.ImportKind
	// Line is the one to show of From, where there is no Specifier.
	Line int
	// Expect is a file that the import was expected to lead to, relative to the root or absolute.
	Expect string
	// Compare shows the import under every profile, in place of its one trace.
	Compare bool
	// With has the profiles to compare it under, with commas between them. It is empty for all.
	With string
	// History is the most commits to examine for the timeline beside the trace, and 0 for no timeline.
	History int
	// Pasted is text for the Trace view to make sense of, such as an error message.
	Pasted string
	// Load shows what the import loads, in place of its trace. With no Specifier it is what From loads, and with neither, the program.
	// Lazy follows the lazy imports too.
	Load, Lazy bool
	// Why is a package or file to show the chain of imports to. NoLoad keeps the trace from following its import.
	Why    string
	NoLoad bool
	// All lists what a load or a diff would only count.
	All bool
	// Profile and Conditions become the rules when the place is visited. Conditions has commas between its names, so that places
	// can be compared. A Profile with no Conditions switches them all off; Conditions with no Profile keep the one in force.
	Profile, Conditions string
	// Program goes with a Profile of auto. A Profile with no Program leaves each file to its own.
	Program string
	// Borrows keeps those rules only while this import is on show.
	Borrows bool
	// Package is the ID of a package in the graph.
	Package string
	// Focus, Toward and Depth become the graph's filter when the place is visited. Focus has one ID to a line.
	Focus, Toward string
	Depth         int
	// OnDisk nests the scope map as its packages lie on disk. Bytes does too, and sizes it by bytes.
	OnDisk, Bytes bool
	// Duplicates opens the Scopes view on its table of duplicates, whatever specifier it was left with.
	Duplicates bool
	// Old and New name the two sides of a comparison, as diffview.Sides reads them.
	Old, New string
	// Change is the selected row of a comparison. Commits shows the list of commits to pick from in its place.
	Change  string
	Commits bool
	// Try has the arguments of mapview try, whose report takes the place of a comparison. Upgrades shows their ranking instead.
	Try      string
	Upgrades bool
	// Map is the kind of map to compare, if not the usual one.
	Map string
	// Tarball is what the Publish view checks in place of the project's packages. There Package is a name, and Cell is the selected one.
	Tarball, Cell string
	// Lesson is the ID of a built-in lesson, or the absolute path of a lesson's file. Page counts from 0.
	Lesson string
	Page   int
}

// Rules say how imports resolve.
type Rules struct {
	Profile    string
	Conditions []string
	// Program, if set, answers for every file. The Profile is then auto.
	Program string
	// maps come with the project, and are not the user's to pick.
	maps Maps
}

// Toggled adds a condition to the rules, or takes it out if it is there.
func (r Rules) Toggled(condition string) Rules {
	if at := slices.Index(r.Conditions, condition); at >= 0 {
		r.Conditions = slices.Delete(slices.Clone(r.Conditions), at, at+1)
	} else {
		r.Conditions = append(slices.Clone(r.Conditions), condition)
	}
	return r
}

// Without switches off a condition that the profile has, or on again.
func (r Rules) Without(condition string) Rules { return r.Toggled("!" + condition) }

// WithoutProgram is for a question about the whole project, which no one program can answer.
func (r Rules) WithoutProgram() Rules {
	r.Program = ""
	return r
}

// Signal tells its listeners of a change.
type Signal struct{ listeners []func() }

// Listen adds a listener.
func (s *Signal) Listen(listener func()) { s.listeners = append(s.listeners, listener) }

func (s *Signal) emit() {
	for _, listener := range s.listeners {
		listener()
	}
}

// State is one window's state. Views read its fields, and change them through its methods.
type State struct {
	Window   fyne.Window
	Dispatch job.Dispatch

	// Project is nil until one has loaded. It stays while another loads, or fails to.
	Project *Project
	// Programs are nil until they have been found. After a reload they are the earlier ones, until they have been found again.
	Programs *trace.Programs
	Load     Load
	Rules    Rules
	Place    Place
	// Outdated is why the project could not be read again after its files changed, and is nil while it is up to date.
	Outdated error
	// Downloading says what is being downloaded, and is empty when nothing is.
	Downloading string
	// Message is what the user was last told, and is empty once they have dismissed it.
	Message string
	// MessageAction, if it has a label, is offered beside the message.
	MessageAction Action
	// Problems are nil until the project has been checked. After a save they are the earlier ones, until it has been checked again.
	Problems *Problems
	// Preferences last only for this run, unless Recall has read them.
	Preferences *prefs.Store
	// Progress, likewise, is which lessons are done.
	Progress *lesson.Progress

	ProjectChanged, LoadChanged, RulesChanged, PlaceChanged, MessageChanged, PreferencesChanged Signal
	// HistoryChanged follows every change of Place, an amendment too.
	HistoryChanged                   Signal
	ProgramsChanged, ProblemsChanged Signal

	// given are the rules from the command line, which outrank each project's own.
	given Rules
	// initial are the rules that the project opened with.
	initial         Rules
	loading, going  *job.Latest
	findingPrograms *job.Latest
	lastCheck       atomic.Pointer[finishedCheck]
	stopDownloads   context.CancelFunc
	// behind and ahead are the places for Back and Forward, with the nearest last.
	behind, ahead []Place
	watch         func(watch.Targets)
	// saved are the files that have changed since the project was last swapped in.
	saved []string
	// applied are the fixes that can be undone, with the latest last.
	applied []edit
	loan    *loan
}

// New makes the state of a window with no project.
func New(window fyne.Window, dispatch job.Dispatch, given Rules) *State {
	s := &State{
		Window: window, Dispatch: dispatch, Place: Place{View: Trace},
		Rules:       Rules{Profile: cmp.Or(given.Profile, profile.Auto), Conditions: given.Conditions},
		Preferences: &prefs.Store{}, Progress: &lesson.Progress{}, watch: func(watch.Targets) {},
		given: given, loading: job.New(dispatch), going: job.New(dispatch), findingPrograms: job.New(dispatch),
	}
	s.ProjectChanged.Listen(s.findPrograms)
	s.ProjectChanged.Listen(func() { s.lastCheck.Store(nil) })
	return s
}

// SetRules changes how imports resolve.
func (s *State) SetRules(rules Rules) { s.setRules(rules, nil) }

func (s *State) setRules(rules Rules, lent *loan) {
	rules.maps = s.Rules.maps
	s.Rules, s.loan = rules, lent
	s.RulesChanged.emit()
}

// Action is something that a message offers to do.
type Action struct {
	Label string
	Do    func()
}

// Tell shows the user a message until they dismiss it. An empty one dismisses the last.
func (s *State) Tell(message string) { s.Offer(message, Action{}) }

// Offer is Tell with an action.
func (s *State) Offer(message string, action Action) {
	s.Message, s.MessageAction = message, action
	s.MessageChanged.emit()
}
