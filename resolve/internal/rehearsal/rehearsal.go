// Package rehearsal goes through the code that runs on loading, in its order, and finds where an import lets it down.
//
// It runs nothing. It knows a value only where the code makes that plain, and whatever code it cannot follow may change all that
// it can reach. So a failure that it calls sure does happen, and many that happen are not found.
package rehearsal

import (
	"github.com/mapview-app/mapview/model/jstree"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/source"
)

// Module is a file that takes part.
type Module struct {
	Code   *Code
	Format Format
	// Environment is what is known of the globals.
	Environment script.Environment
	Imports     []*Import
	// Declarer, if set, finds the module and the variable behind an exported name. The module is nil if it takes no part.
	Declarer func(name string) (*Module, string)
	// Bystander is set for a module outside the cycle, of which it only matters whether it has run. It gives the real code, or nil.
	Bystander func() *Code
}

// Format is how a module's imports and variables behave.
type Format uint8

// The formats.
const (
	CommonJS Format = iota
	// Native is an ES module that the engine links, where a variable throws if it is read too early.
	Native
	// Bundled is one whose variables a bundler may turn into var, which is undefined at first.
	Bundled
	// Compiled is one that becomes CommonJS, so that its imports run where they stand.
	Compiled
)

// Import is an import statement or a require.
type Import struct {
	*script.Request
	From *Module
	// To is nil if the target takes no part.
	To *Module
	// Gives, if set, is what such a target gives for a name, or for "*" as a whole. It returns nil if that is not known.
	Gives func(name string) *Shape
}

// Use is what code does with a value.
type Use string

// The uses.
const (
	Reads      Use = "reads"
	Calls      Use = "calls"
	Constructs Use = "constructs"
	Extends    Use = "extends"
)

// Failure is a use that throws.
type Failure struct {
	// In is the module that has the expression At.
	In  *Module
	At  source.Span
	Use Use
	// IsSure reports that the use runs on loading.
	IsSure bool
	// IsUndefined reports that the value is undefined, and not just no function.
	IsUndefined bool
	Origin
}

// Origin says where a value comes from.
type Origin struct {
	// Via is the import that gave it. Name is the name that was imported or read last, and is "*" for a whole module.
	Via  *Import
	Name string
	// Members are what was read of the imported name to get the value.
	Members []string
	// Early is set if the module that declares the value had not run that far.
	Early *Early
}

// Early is the state of a program when a value was taken too early.
type Early struct {
	Declarer *Module
	// Stack leads from the first module to the one that was running.
	Stack []*Import
	// IsUninitialized reports a variable that throws when it is read.
	IsUninitialized bool
}

// Budget is the number of nodes that some rehearsals may still go through. Each ends without a word when it is spent.
type Budget int

// Run rehearses a program that starts at a module. It ends at the first sure failure.
func Run(first *Module, budget *Budget) []Failure {
	p := newPlay(budget)
	p.load(p.instanceOf(first))
	for _, in := range p.started {
		if in.holdsSuspects {
			p.survey(in)
		}
	}
	return p.failures
}

// play is one rehearsal.
type play struct {
	budget    *Budget
	instances map[*Module]*instance
	started   []*instance
	// running is the innermost module whose own code runs, and stack has the imports that led to it.
	running *instance
	stack   []*Import
	// via is the import that was read last, through which a function of another module was reached.
	via *Import

	mode
	frame   *frame
	depth   int
	regions int
	// seeksShape leaves each require as it is, until it turns out to be the module's exports.
	seeksShape bool

	isOver   bool
	failures []Failure
	reported map[*jstree.Node]bool
}

// mode is what is known of whether some code runs.
type mode struct {
	isUnsure bool
	// isDeferred is for a function that unknown code may call at any time, and any number of times.
	isDeferred bool
	// isGuarded is for code whose failure is caught.
	isGuarded bool
	// region numbers a stretch of code that runs as a whole or not at all. Only there does a change to its own values surely hold.
	region int
}

func newPlay(budget *Budget) *play {
	return &play{budget: budget, instances: map[*Module]*instance{}, reported: map[*jstree.Node]bool{}}
}

// spend reports whether the play goes on.
func (p *play) spend() bool {
	*p.budget--
	p.isOver = p.isOver || *p.budget < 0
	return !p.isOver
}

func (p *play) becomeUnsure() {
	p.regions++
	p.isUnsure, p.region = true, p.regions
}

// perhaps goes through code that may not run.
func (p *play) perhaps(code func()) {
	outer := p.mode
	p.becomeUnsure()
	code()
	p.mode = outer
	if p.frame.mayHaveReturned {
		p.becomeUnsure()
	}
}

func (p *play) guarded(code func()) {
	p.perhaps(func() {
		p.isGuarded = true
		code()
	})
}

// misuse is for a use that throws. It counts only if an import is to blame, since anything else may be a gap in what is known.
func (p *play) misuse(v *value, use Use, at *jstree.Node) {
	origin := v.origin
	if v.kind == object && v.exportsOf != nil {
		origin = p.earlyExports(v, "*")
	}
	if origin != nil {
		p.fail(Failure{Use: use, IsSure: !p.isUnsure, IsUndefined: v.kind == undefined, Origin: *origin}, at)
	}
}

func (p *play) fail(f Failure, at *jstree.Node) {
	if p.isGuarded || p.isOver || p.reported[at] && !f.IsSure {
		return
	}
	f.In, f.At = p.frame.module.Module, p.frame.module.Code.pathAt(at)
	p.failures, p.reported[at], p.isOver = append(p.failures, f), true, f.IsSure
}
