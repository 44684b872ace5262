package static

import (
	"slices"

	"github.com/mapview-app/mapview/model/jstree"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
)

// link loads what a module's import and export statements name, before any of its code runs.
func (s *scope) link(exports Value) {
	record := s.module.record
	if slices.ContainsFunc(record.Exports, func(b script.Binding) bool { return !b.TypeOnly }) {
		exports.ref.flavour = namespace
	}
	for _, request := range record.Requests {
		if request.Kind != script.Static || request.IsErased() {
			continue
		}
		s.place = s.module.phraseAt(request.At.Start)
		imported := s.require(request.Specifier, s.module.file.Path)
		if request.ReExports {
			exports.ref.flavour = namespace
		}
		for _, name := range request.Names {
			switch {
			case name.TypeOnly || name.Unused:
			case !request.ReExports:
				s.declare(name.As, s.named(imported, name.Name))
			case name.As != "":
				s.put(exports, name.As, s.named(imported, name.Name), source.Span{})
			default:
				s.exportAll(exports, imported)
			}
		}
	}
}

// exportAll is "export *", which brings no default, and gives way to a name that the module exports itself.
func (s *scope) exportAll(exports, imported Value) {
	all := cloneObject(s.Machine, imported)
	s.remove(all, "default")
	for _, entry := range all.Entries() {
		if entry.IsGap() {
			s.addGap(exports, entry.Value)
		} else if exports.ref.find(entry.Key) < 0 {
			s.put(exports, entry.Key, entry.Value, entry.At)
		}
	}
}

// exportOwn exports the module's variables, once its code has run.
func (s *scope) exportOwn(exports Value) {
	for _, name := range s.module.record.Exports {
		if !name.TypeOnly && name.Name != "default" {
			s.put(exports, name.As, s.get(name.Name), source.Span{})
		}
	}
}

func (s *scope) exportDefault(n *jstree.Node) {
	exports := s.module.object.property("exports")
	if n == nil || exports.Kind != Object {
		return
	}
	if isDeclaration := (n.Kind == jstree.Function || n.Kind == jstree.Class) && n.Part(0) != nil; isDeclaration {
		s.exec(n)
		n = n.Part(0)
	}
	s.put(exports, "default", s.eval(n), source.Span{})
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

func (s *scope) importMeta() Value {
	file := s.module.file.Path
	return s.Object(
		Entry{Key: "url", Value: Text(fileURL(file))}, Entry{Key: "filename", Value: Text(file)}, Entry{Key: "dirname", Value: Text(tree.Parent(file))},
		Entry{Key: "resolve", Value: s.locator(file, fileURL)}, Entry{Key: "env", Value: s.env},
	)
}

func (s *scope) importDynamically(specifier Value) Value {
	if specifier.Kind != String {
		return s.cannotUse(specifier)
	}
	loaded := s.require(specifier.text, s.module.file.Path)
	if loaded.Kind == Unknown || loaded.Kind == Object && loaded.ref.flavour == namespace {
		return loaded
	}
	wrapped := cloneObject(s.Machine, loaded)
	s.put(wrapped, "default", defaultOf(loaded), source.Span{})
	return wrapped
}
