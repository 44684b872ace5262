package static

import (
	"slices"
	"sync"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/profile"
)

// The budget of one evaluation.
const (
	mostSteps = 1_000_000
	mostDepth = 400
	mostBytes = 64 << 20
	// valueBytes is what one property or item is charged.
	valueBytes = 128
	// bytesPerStep is how much text is searched or compared in the time of one step.
	bytesPerStep = 64
)

// Host is the world that a configuration sees.
type Host struct {
	Files *tree.Index
	// Root confines what is read. Dir is the working folder.
	Root, Dir string
	// Env has the variables that are set. Args follow the program's name in process.argv.
	Env  map[string]string
	Args []string
	// Resolve finds the file for an import, or nil.
	Resolve func(specifier, from string) *tree.Node
	// Glob, if set, lists the project's files that patterns from a folder match. One that starts with "!" takes files out again.
	Glob func(dir string, patterns []string) []string
}

// Machine evaluates the files of one configuration. Its methods are safe for concurrent use.
type Machine struct {
	mu   sync.Mutex
	host Host

	modules map[*tree.Node]*module
	// read are the files that were evaluated, and calls are the calls into packages that were not.
	read  []string
	calls []Value
	// chained has the calls on what those calls gave too.
	chained []Value
	env     Value
	// loadsDotenv is set once variables may come from a .env file, which is never read.
	loadsDotenv bool

	// The budget counts only while the machine is running, not while a reader makes values for it.
	running             bool
	steps, depth, bytes int
	// place is the last text that was evaluated.
	place source.Span
	// tries counts the try blocks around the current statement.
	tries int
	clock int
	// unsure is the innermost unknown condition that the current statement depends on.
	unsure branch
	// undo, while it is not nil, collects the way back from each change to what is older than frozen.
	undo   []func()
	frozen int
}

// New makes a machine.
func New(host Host) *Machine {
	m := &Machine{host: host, modules: map[*tree.Node]*module{}}
	m.env = m.Object()
	m.env.ref.flavour = environment
	for name, value := range host.Env {
		m.put(m.env, name, Text(value), source.Span{})
	}
	return m
}

// Load gives a file's default export, or its module.exports.
func (m *Machine) Load(file *tree.Node) Value {
	return m.run(func() Value { return defaultOf(m.load(file)) })
}

// Call calls a function, such as a configuration that takes the mode. Any other value is its own result.
func (m *Machine) Call(function Value, args ...Value) Value {
	if function.Kind != Function {
		return function
	}
	return m.run(func() Value { return m.call(function, Value{}, args) })
}

// Ask is Call for a hook, which is asked about many imports in no fixed order: whatever it changes is changed back,
// once read has seen the result.
func (m *Machine) Ask(function Value, args func() []Value, read func(result Value)) {
	m.mu.Lock()
	defer m.mu.Unlock()
	calls, files := len(m.calls), len(m.read)
	m.clock++
	m.undo, m.frozen = []func(){}, m.clock
	read(m.within(func() Value { return m.call(function, m.Unknown("it asks the tool itself"), args()) }))
	for _, undo := range slices.Backward(m.undo) {
		undo()
	}
	m.undo, m.calls, m.read = nil, m.calls[:calls], m.read[:files]
}

// Apply calls a function from inside a Func.
func (m *Machine) Apply(function Value, args ...Value) Value { return m.call(function, Value{}, args) }

// Set sets a property from inside a Func.
func (m *Machine) Set(object Value, key string, value Value) { m.put(object, key, value, value.At) }

// Read lists the files that were evaluated.
func (m *Machine) Read() []string {
	m.mu.Lock()
	defer m.mu.Unlock()
	return slices.Clone(m.read)
}

// Calls lists the results of the calls into a package.
func (m *Machine) Calls(pkg string) []Value {
	m.mu.Lock()
	defer m.mu.Unlock()
	return slices.DeleteFunc(slices.Clone(m.calls), func(call Value) bool { return call.Package() != pkg })
}

// Receivers lists the results of the calls into packages that were passed one of the objects, and so may have changed it.
func (m *Machine) Receivers(objects ...Value) []Value {
	m.mu.Lock()
	defer m.mu.Unlock()
	node, _ := profile.Named(profile.Default)
	return slices.DeleteFunc(slices.Clone(m.calls), func(call Value) bool {
		return call.Package() == "" || node.IsBuiltin(call.Package()) || !slices.ContainsFunc(call.Args(), func(arg Value) bool {
			return arg.Kind == Object && slices.ContainsFunc(objects, arg.Is)
		})
	})
}

// exhausted and thrown unwind the evaluation.
type (
	exhausted string
	thrown    struct{ Value }
)

func (m *Machine) run(work func() Value) Value {
	m.mu.Lock()
	defer m.mu.Unlock()
	return m.within(work)
}

// within gives some work a budget of its own.
func (m *Machine) within(work func() Value) (result Value) {
	m.running = true
	m.steps, m.depth, m.bytes, m.tries, m.unsure = 0, 0, 0, 0, branch{}
	defer func() {
		// What a reader makes next is written nowhere.
		defer func() { m.place = source.Span{} }()
		m.running, m.unsure = false, branch{}
		switch caught := recover().(type) {
		case nil:
		case exhausted:
			result = m.Unknown("working it out takes " + string(caught) + " than mapview allows")
		default:
			panic(caught)
		}
	}()
	return work()
}

func (m *Machine) step(count int) {
	m.steps += count
	if m.steps > mostSteps && m.running {
		panic(exhausted("more steps"))
	}
}

func (m *Machine) spend(bytes int) {
	m.bytes += bytes
	if m.bytes > mostBytes && m.running {
		panic(exhausted("more memory"))
	}
}

func (m *Machine) enter() {
	m.depth++
	if m.depth > mostDepth {
		panic(exhausted("deeper nesting"))
	}
	m.step(1)
}

func (m *Machine) leave() { m.depth-- }

// Unknown makes a value that cannot be worked out.
func (m *Machine) Unknown(why string) Value {
	return Value{Kind: Unknown, At: m.place, ref: &object{why: why}}
}

// fail is for what would throw. Outside a try block the evaluation goes on: the real configuration does load,
// so it is the world that mapview lacks, such as a variable, that is at fault.
func (m *Machine) fail(why string) Value {
	if m.tries > 0 && !m.unsure.isOpen() {
		panic(thrown{m.Unknown(why)})
	}
	return m.Unknown(why)
}

// cannotUse is the result of an operation on a value that does not allow it.
func (m *Machine) cannotUse(v Value) Value {
	switch {
	case v.Kind == Unknown:
		return v.vague()
	case v.Kind == Undefined && v.text != "":
		return m.Unknown("it depends on the environment variable " + v.text + ", which the script does not set").at(v.At)
	}
	return m.Unknown("it is computed in a way that mapview does not follow")
}

func (m *Machine) allocate(kind Kind) Value {
	m.bytes += 2 * valueBytes
	return Value{Kind: kind, At: m.place, ref: &object{born: m.clock}}
}

// Object makes an object.
func (m *Machine) Object(entries ...Entry) Value {
	v := m.allocate(Object)
	for _, entry := range entries {
		if entry.IsGap() {
			m.addGap(v, entry.Value)
		} else {
			m.put(v, entry.Key, entry.Value, entry.At)
		}
	}
	return v
}

// List makes an array.
func (m *Machine) List(items ...Value) Value {
	v := m.allocate(Array)
	m.spend(len(items) * valueBytes)
	v.ref.items = items
	return v
}

// Texts makes an array of strings.
func (m *Machine) Texts(texts ...string) Value {
	items := make([]Value, len(texts))
	for i, text := range texts {
		items[i] = m.text(text)
	}
	return m.List(items...)
}

// Func makes a function for a configuration to call.
func (m *Machine) Func(call func(args []Value) Value) Value {
	return m.function(func(_ *Machine, _ Value, args arguments) Value { return call(args) })
}

func (m *Machine) function(call native) Value {
	v := m.allocate(Function)
	v.ref.call = call
	return v
}

func (m *Machine) text(text string) Value {
	m.spend(len(text))
	return Value{Kind: String, At: m.place, text: text}
}

// native is a function of any kind, written in Go or in the configuration.
type native func(m *Machine, this Value, args arguments) Value

type arguments []Value

func (a arguments) at(i int) Value {
	if i < len(a) {
		return a[i]
	}
	return Value{}
}

func (a arguments) from(i int) arguments { return a[min(i, len(a)):] }

func (m *Machine) call(function, this Value, args arguments) Value {
	m.enter()
	defer m.leave()
	switch {
	case function.Kind == Function:
		return function.ref.call(m, this, args)
	case function.Kind != Unknown:
		return m.fail("it calls something that is not a function")
	case len(function.ref.options) > 0:
		return m.each(function, func(option Value) Value { return m.call(option, this, args) })
	}
	// What is not read may call a callback, any number of times.
	for _, arg := range args {
		if arg.Kind == Function && !arg.ref.origin.named {
			m.perhaps(function, func() Value {
				return m.call(arg, Value{}, arguments{function.vague(), function.vague(), function.vague()})
			})
		}
	}
	result := function.vague()
	result.ref.origin.member, result.ref.args = function.ref.origin.member, args
	m.spend((len(args) + 2) * valueBytes)
	if function.ref.origin.named {
		m.calls = append(m.calls, result)
	}
	m.noteChained(function, result.at(m.place))
	return result.at(m.place)
}
