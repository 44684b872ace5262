package static

import (
	"sync/atomic"

	"github.com/mapview-app/mapview/resolve/internal/jsregexp"
)

// A step takes about 100 ns. Each operation is charged the steps and the bytes that it really takes.
const (
	// An evaluation, which is the load of a configuration or one call of its functions, has these at most.
	mostSteps = 1_000_000
	mostDepth = 400
	mostBytes = 64 << 20
	// It has these for free, so that a large project of plain configurations and hooks never runs out.
	freeSteps = 5_000
	freeBytes = 256 << 10
	// All that goes beyond comes out of these, which a project has once.
	projectSteps = 15_000_000
	projectBytes = 256 << 20

	// valueBytes is what one property or item takes.
	valueBytes = 128
	// bytesPerStep is how much text is hashed, searched or compared in one step, and itemsPerStep how many items are copied or looked at.
	bytesPerStep = 64
	itemsPerStep = 8
)

// Budget is the time and memory for all that is evaluated for one project. The zero Budget is full, and is safe for concurrent use.
type Budget struct {
	Regexps      jsregexp.Compiler
	steps, bytes atomic.Int64
}

// allowance is what one evaluation has used of steps or of bytes, and how much it has been given.
type allowance struct{ used, granted int }

// extend takes a little more than is needed from what the project has left, so that few operations need to ask.
func (a *allowance) extend(drawn *atomic.Int64, most, mostOfProject int, what string) {
	if a.used > most {
		panic(exhausted("working it out takes more " + what + " than mapview allows"))
	}
	more := min(a.used+a.used/4, most) - a.granted
	if drawn.Add(int64(more)) > int64(mostOfProject) {
		panic(exhausted("the project's configurations together take more " + what + " than mapview allows"))
	}
	a.granted += more
}

// exhausted unwinds an evaluation, and says why its result is unknown.
type exhausted string

// within gives some work an allowance of its own.
func (m *Machine) within(work func() Value) (result Value) {
	m.running, m.steps, m.bytes = true, allowance{granted: freeSteps}, allowance{granted: freeBytes}
	m.depth, m.tries, m.unsure, m.mayHaveThrown = 0, 0, branch{}, Value{}
	defer func() {
		// What a reader makes next is written nowhere.
		defer func() { m.place = noPlace }()
		m.running, m.unsure = false, branch{}
		switch caught := recover().(type) {
		case nil:
		case exhausted:
			result = m.Unknown(string(caught))
		default:
			panic(caught)
		}
	}()
	return work()
}

func (m *Machine) step(count int) {
	if m.steps.used += count; m.steps.used > m.steps.granted && m.running {
		m.steps.extend(&m.host.Budget.steps, mostSteps, projectSteps, "steps")
	}
}

func (m *Machine) stepOver(text string) { m.step(len(text) / bytesPerStep) }

func (m *Machine) spend(bytes int) {
	m.step(bytes / (4 * valueBytes))
	if m.bytes.used += bytes; m.bytes.used > m.bytes.granted && m.running {
		m.bytes.extend(&m.host.Budget.bytes, mostBytes, projectBytes, "memory")
	}
}

func (m *Machine) enter() {
	if m.depth++; m.depth > mostDepth {
		panic(exhausted("working it out takes deeper nesting than mapview allows"))
	}
	m.step(1)
}

func (m *Machine) leave() { m.depth-- }
