package static

import (
	"slices"
	"strings"
	"sync"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/profile"
)

// Host is the world that a configuration sees.
type Host struct {
	Files *tree.Index
	// Root confines what is read. Dir is the working folder.
	Root, Dir string
	// Env has the variables that are set. Args follow the program's name in process.argv.
	Env  map[string]string
	Args []string
	// Budget is the project's.
	Budget *Budget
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
	running      bool
	steps, bytes allowance
	depth        int
	// compiled has the regular expressions that have been paid for.
	compiled map[string]bool
	// place is the last text that was evaluated.
	place source.Span
	// tries counts the try blocks around the current statement.
	tries int
	// mayHaveThrown is set once the innermost of them may have been left, and is why.
	mayHaveThrown Value
	clock         int
	// changes counts those to a variable, a property or an array that is seen after the branch which made them.
	changes int
	// unsure is the innermost unknown condition that the current statement depends on.
	unsure branch
	// undo, while it is not nil, collects the way back from each change to what is older than frozen.
	undo   []func()
	frozen int
}

// New makes a machine.
func New(host Host) *Machine {
	m := &Machine{host: host, modules: map[*tree.Node]*module{}, compiled: map[string]bool{}}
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

// Exports gives all that a file exports.
func (m *Machine) Exports(file *tree.Node) Value {
	return m.run(func() Value { return m.load(file) })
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

// thrown unwinds the evaluation as far as a try block.
type thrown struct{ Value }

var noPlace source.Span

func (m *Machine) run(work func() Value) Value {
	m.mu.Lock()
	defer m.mu.Unlock()
	return m.within(work)
}

// Unknown makes a value that cannot be worked out.
func (m *Machine) Unknown(why string) Value {
	m.spend(2*valueBytes + len(why))
	return Value{Kind: Unknown, At: m.place, ref: &object{why: why}}
}

// clipped is a name as a reason may have it.
func clipped(name string) string {
	const longest = 100
	if len(name) <= longest {
		return name
	}
	return strings.ToValidUTF8(name[:longest], "") + "…"
}

// fail is for what would throw. Outside a try block the evaluation goes on: the real configuration does load,
// so it is the world that mapview lacks, such as a variable, that is at fault.
func (m *Machine) fail(why string) Value {
	if m.tries > 0 && !m.unsure.isOpen() {
		panic(thrown{m.Unknown(why)})
	}
	return m.noteMayThrow(m.Unknown(why))
}

// noteMayThrow is for an operation that is not followed, or that throws only under an unknown condition.
func (m *Machine) noteMayThrow(cause Value) Value {
	if m.tries > 0 && !m.mayHaveThrown.IsSet() {
		m.mayHaveThrown = cause
		// The rest of this very statement may not run either.
		m.open(cause)
	}
	return cause
}

// cannotUse is the result of an operation on a value that does not allow it.
func (m *Machine) cannotUse(v Value) Value {
	switch {
	case v.Kind == Unknown:
		return m.noteMayThrow(v.vague())
	case v.Kind == Undefined && v.text != "":
		return m.Unknown("it depends on the environment variable " + clipped(v.text) + ", which the script does not set").at(v.At)
	}
	return m.noteMayThrow(m.Unknown("it is computed in a way that mapview does not follow"))
}

func (m *Machine) allocate(kind Kind) Value {
	m.spend(2 * valueBytes)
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
	m.noteMayThrow(m.handOver(function, args))
	if from := function.ref.origin; from.pkg == "" && changesArguments(from.member) {
		m.spoil(args.at(0), function)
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

// handOver is for what is not followed, and so may call each callback among its arguments, any number of times.
func (m *Machine) handOver(unread Value, args arguments) Value {
	for _, arg := range args {
		if arg.Kind == Function && !arg.ref.origin.named {
			m.repeatedly(unread, func() { m.call(arg, Value{}, arguments{unread.vague(), unread.vague(), unread.vague()}) })
		}
	}
	return unread
}
