package static

import (
	"errors"
	"path"
	"regexp"
	"strconv"
	"strings"

	"github.com/mapview-app/mapview/model/fileurl"
	"github.com/mapview-app/mapview/model/jsondoc"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/profile"
)

// resolveSteps is the cost of the search for an import.
const resolveSteps = 200

type module struct {
	*program
	// object is the CommonJS module object. Its exports are an ES module's namespace too.
	object Value
}

// maySee keeps a stranger's configuration from showing the names of the machine's files in a trace.
func (m *Machine) maySee(name string) bool {
	return (tree.Within(m.host.Root, name) || tree.InNodeModules(name)) && !strings.Contains(name+"/", "/.git/")
}

func (m *Machine) readFile(file *tree.Node) (*source.File, Value) {
	if !m.maySee(file.Path()) {
		return nil, m.Unknown("it reads a file outside the project")
	}
	read := readingOf.OfContent(file)
	text, err := read.text, read.err
	if _, isLarge := errors.AsType[*tree.TooLargeError](err); isLarge {
		return nil, m.Unknown(file.Name() + " is too long for a configuration")
	} else if err != nil {
		return nil, m.Unknown(tree.ShortError(m.host.Root, err))
	}
	if why := text.WhyWithheld(); why != "" {
		return nil, m.Unknown(tree.Short(m.host.Root, file.Path()) + " may hold a secret, since " + why)
	}
	m.step(100 + len(text.Text)/itemsPerStep)
	m.spend(len(text.Text))
	m.read = append(m.read, file.Path())
	return text, Value{}
}

// load gives what require would.
func (m *Machine) load(file *tree.Node) Value {
	if loaded := m.modules[file]; loaded != nil {
		return loaded.object.property("exports")
	}
	text, unread := m.readFile(file)
	if text == nil {
		if unread.At.IsZero() {
			unread.At = (&source.File{Path: file.Path()}).Whole()
		}
		return unread
	}
	loaded := &module{object: m.Object(Entry{Key: "exports", Value: m.Object()})}
	m.modules[file] = loaded
	if m.undo != nil {
		m.undo = append(m.undo, func() { delete(m.modules, file) })
	}
	m.place = text.LineSpan(1)
	if ext := path.Ext(file.Name()); ext == ".json" || ext == ".jsonc" || ext == "" || ext == file.Name() {
		m.put(loaded.object, "exports", m.parseJSON(text), source.Span{})
	} else {
		m.evaluate(loaded, programOf.OfContent(file))
	}
	return loaded.object.property("exports")
}

func (m *Machine) evaluate(loaded *module, parsed *program) {
	if parsed.body == nil {
		m.put(loaded.object, "exports", m.faulty(parsed.fault()), source.Span{})
		return
	}
	text := parsed.file
	loaded.program = parsed
	outer := m.unsure
	defer func() { m.unsure = outer }()
	top := &scope{Machine: m, module: loaded}
	top.function = top
	exports := loaded.object.property("exports")
	for name, value := range map[string]Value{
		"module": loaded.object, "exports": exports, "this": {}, "require": m.requireFrom(text.Path),
		"__filename": Text(text.Path), "__dirname": Text(tree.Parent(text.Path)),
	} {
		top.declare(name, value)
	}
	top.declareVars(parsed.body)
	top.link(exports)
	top.statements(parsed.body.Parts)
	m.unsure = outer
	top.exportOwn(exports)
}

func (m *Machine) faulty(err error) Value {
	if located, ok := errors.AsType[*source.Error](err); ok {
		return m.Unknown(located.Cause).at(located.Span)
	}
	return m.Unknown(err.Error())
}

func (m *Machine) parseJSON(text *source.File) Value {
	doc, fault := jsondoc.ParseWithComments(text)
	if fault != nil {
		return m.faulty(fault)
	}
	return m.fromJSON(doc)
}

// JSON converts a part of a JSON file, such as the "jest" of a package.json.
func (m *Machine) JSON(doc *jsondoc.Value) Value {
	return m.run(func() Value { return m.fromJSON(doc) })
}

func (m *Machine) fromJSON(doc *jsondoc.Value) (v Value) {
	m.step(1)
	switch doc.Kind() {
	case jsondoc.Object:
		v = m.Object()
		members := doc.Members()
		v.ref.entries = make([]Entry, 0, len(members))
		for i := range members {
			m.put(v, members[i].Key, m.fromJSON(&members[i].Value), members[i].Span())
		}
	case jsondoc.Array:
		members := doc.Items()
		items := make([]Value, len(members))
		for i := range members {
			items[i] = m.fromJSON(&members[i].Value)
		}
		v = m.List(items...)
	case jsondoc.String:
		v = m.text(doc.Str())
	case jsondoc.Number:
		n, _ := strconv.ParseFloat(doc.Raw(), 64)
		v = Value{Kind: Number, number: n}
	case jsondoc.Bool:
		v = Boolean(doc.IsTrue())
	case jsondoc.Null:
		v = Value{Kind: Null}
	default:
		return v
	}
	return v.at(doc.Span())
}

func defaultOf(exports Value) Value {
	if exports.Kind == Object && (exports.ref.flavour == namespace || exports.property("__esModule").IsTrue()) {
		return exports.property("default")
	}
	return exports
}

// sharedConfig matches the installed packages that are read: those that hold a configuration, not a program.
var sharedConfig = regexp.MustCompile(`^(@[^/]+/)?([^/@]*-)?(configs?|presets?)($|[-/])|/package\.json$`)

func (m *Machine) require(specifier, from string) Value {
	m.step(resolveSteps + len(specifier))
	node, _ := profile.Named(profile.Default)
	name, _ := manifest.SplitSpecifier(specifier)
	if strings.HasPrefix(name, "dotenv") {
		m.loadsDotenv = true
	}
	if specifier == "@nx/jest/preset" || specifier == "@nrwl/jest/preset" {
		return m.nxJestPreset()
	}
	if !strings.HasPrefix(specifier, ".") && !strings.HasPrefix(specifier, "/") {
		dir := m.installed(name, from)
		// A workspace that is not built yet is as closed as an installed package.
		isOwn := dir != nil && !tree.InNodeModules(dir.Path()) && m.host.Resolve(specifier, from) != nil
		isAlias := dir == nil && m.host.Resolve(specifier, from) != nil
		isShared := dir != nil && sharedConfig.MatchString(specifier) && !hasHelpers(specifier)
		if node.IsBuiltin(specifier) || !isOwn && !isAlias && !isShared {
			if dir == nil && !node.IsBuiltin(specifier) {
				m.noteMayThrow(m.Unknown("it depends on whether " + clipped(name) + " is installed"))
			}
			return m.opaque(strings.TrimPrefix(specifier, "node:"))
		}
	}
	file := m.host.Resolve(specifier, from)
	if file == nil {
		return m.fail("it imports " + strconv.Quote(clipped(specifier)) + ", which is not installed or cached")
	}
	return m.load(file)
}

func (m *Machine) installed(name, from string) *tree.Node {
	for dir := range tree.Upward(tree.Parent(from)) {
		if found := m.host.Files.At(dir).At("node_modules").At(name); found.IsDir() {
			return found
		}
	}
	return nil
}

func (m *Machine) requireFrom(from string) Value {
	require := m.function(func(m *Machine, _ Value, args arguments) Value {
		if args.at(0).Kind != String {
			return m.cannotUse(args.at(0))
		}
		return m.require(args.at(0).text, from)
	})
	m.put(require, "resolve", m.locator(from, func(name string) string { return name }), source.Span{})
	return require
}

func (m *Machine) locator(from string, as func(string) string) Value {
	return m.function(func(m *Machine, _ Value, args arguments) Value {
		specifier := args.at(0)
		if specifier.Kind != String || args.at(1).IsSet() {
			return m.cannotUse(specifier)
		}
		m.step(resolveSteps + len(specifier.text))
		if file := m.host.Resolve(specifier.text, from); file != nil {
			return m.text(as(file.Path())).at(specifier.At)
		}
		missing := m.fail("it looks for " + strconv.Quote(clipped(specifier.text)) + ", which is not there")
		missing.ref.origin.pkg = specifier.text
		return missing
	})
}

func fileURL(name string) string { return fileurl.FromPath(name, false) }
