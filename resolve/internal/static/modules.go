package static

import (
	"errors"
	"path"
	"regexp"
	"strconv"
	"strings"

	"github.com/tdewolff/parse/v2/js"

	"github.com/mapview-app/mapview/model/fileurl"
	"github.com/mapview-app/mapview/model/jsondoc"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/profile"
)

type module struct {
	*program
	// object is the CommonJS module object. Its exports are an ES module's namespace too.
	object Value
	// exported maps each name that is exported to the variable that holds it.
	exported [][2]string
}

// mayRead keeps a stranger's configuration from showing the machine's files, or the project's secrets, in a trace.
func (m *Machine) mayRead(name string) bool {
	return (tree.Within(m.host.Root, name) || tree.InNodeModules(name)) &&
		!strings.Contains(name+"/", "/.git/") && !strings.HasPrefix(path.Base(name), ".env") && path.Base(name) != ".npmrc"
}

func (m *Machine) readFile(file *tree.Node) (*source.File, Value) {
	if !m.mayRead(file.Path()) {
		return nil, m.Unknown("it reads a file outside the project, or one with secrets")
	}
	read := readingOf.OfContent(file)
	text, err := read.text, read.err
	if _, isLarge := errors.AsType[*tree.TooLargeError](err); isLarge {
		return nil, m.Unknown(file.Name() + " is too long for a configuration")
	} else if err != nil {
		return nil, m.Unknown(tree.ShortError(m.host.Root, err))
	}
	m.step(1000 + len(text.Text)/4)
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
		m.evaluate(loaded, readingOf.OfContent(file))
	}
	return loaded.object.property("exports")
}

func (m *Machine) evaluate(loaded *module, read *reading) {
	text := read.text
	var err error
	loaded.program, err = read.program()
	if err != nil {
		m.put(loaded.object, "exports", m.faulty(err), source.Span{})
		return
	}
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
	top.statements(loaded.ast.List)
	m.unsure = outer
	for _, pair := range loaded.exported {
		m.put(exports, pair[0], top.get(pair[1]), source.Span{})
	}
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
			return m.opaque(strings.TrimPrefix(specifier, "node:"))
		}
	}
	file := m.host.Resolve(specifier, from)
	if file == nil {
		return m.fail("it imports " + strconv.Quote(specifier) + ", which is not installed or cached")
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
		if file := m.host.Resolve(specifier.text, from); file != nil {
			return m.text(as(file.Path())).at(specifier.At)
		}
		missing := m.fail("it looks for " + strconv.Quote(specifier.text) + ", which is not there")
		missing.ref.origin.pkg = specifier.text
		return missing
	})
}

func fileURL(name string) string { return fileurl.FromPath(name, false) }

func (s *scope) importMeta() Value {
	file := s.module.file.Path
	return s.Object(
		Entry{Key: "url", Value: Text(fileURL(file))}, Entry{Key: "filename", Value: Text(file)}, Entry{Key: "dirname", Value: Text(tree.Parent(file))},
		Entry{Key: "resolve", Value: s.locator(file, fileURL)}, Entry{Key: "env", Value: s.env},
	)
}

func (s *scope) importFunction() Value {
	return s.Func(func(args []Value) Value {
		loaded := s.call(s.requireFrom(s.module.file.Path), Value{}, args)
		if loaded.Kind == Unknown || loaded.Kind == Object && loaded.ref.flavour == namespace {
			return loaded
		}
		wrapped := s.Object()
		s.assign(wrapped, loaded)
		s.put(wrapped, "default", defaultOf(loaded), source.Span{})
		return wrapped
	})
}

func (s *scope) imported(written []byte) Value {
	s.reach(written)
	return s.require(unquote(written), s.module.file.Path)
}

func (s *scope) named(exports Value, name string) Value {
	switch name {
	case "*":
		return exports
	case "default":
		return defaultOf(exports)
	}
	return s.member(exports, Text(name))
}

func (s *scope) importNames(statement *js.ImportStmt) {
	exports := s.imported(statement.Module)
	if statement.Default != nil {
		s.declare(string(statement.Default), defaultOf(exports))
	}
	for _, alias := range statement.List {
		if alias.Binding != nil {
			s.declare(string(alias.Binding), s.named(exports, sourceName(alias)))
		}
	}
}

func sourceName(alias js.Alias) string {
	if alias.Name == nil {
		return unquote(alias.Binding)
	}
	return unquote(alias.Name)
}

func (s *scope) export(statement *js.ExportStmt) {
	exports := s.module.object.property("exports")
	if exports.Kind != Object {
		return
	}
	exports.ref.flavour = namespace
	own := func(name, variable string) { s.module.exported = append(s.module.exported, [2]string{name, variable}) }
	switch declaration := statement.Decl.(type) {
	case nil:
	case *js.VarDecl:
		for _, element := range declaration.List {
			s.bindElement(element, Value{}, func(name string, value Value) { s.declare(name, value); own(name, name) })
		}
	default:
		name := "default"
		if function, ok := declaration.(*js.FuncDecl); ok && !statement.Default {
			name = string(function.Name.Name())
		} else if class, ok := declaration.(*js.ClassDecl); ok && !statement.Default {
			name = string(class.Name.Name())
		}
		s.put(exports, name, s.eval(declaration), source.Span{})
	}
	var from Value
	if statement.Module != nil {
		from = s.imported(statement.Module)
	}
	for _, alias := range statement.List {
		switch name := unquote(alias.Binding); {
		case alias.Binding == nil:
		case statement.Module == nil:
			own(name, sourceName(alias))
		case name == "*":
			s.assign(exports, from)
		default:
			s.put(exports, name, s.named(from, sourceName(alias)), source.Span{})
		}
	}
}
