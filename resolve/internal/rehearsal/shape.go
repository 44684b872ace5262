package rehearsal

import (
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/jstree"
	"github.com/mapview-app/mapview/model/script"
)

// Shape is what is plain about a value that a module exports. It is nil if nothing is.
type Shape struct {
	Kind ShapeKind
	// IsClass is set for a function that only new may call.
	IsClass bool
	// Members has nil for one whose shape is not known. IsOpen reports that there may be others.
	Members map[string]*Shape
	IsOpen  bool
	// Namespace, if set, stands in for Members.
	Namespace func(name string) *Shape
}

// ShapeKind is the sort of a value.
type ShapeKind uint8

// The kinds. IsTrue is for the mark __esModule.
const (
	IsUndefined ShapeKind = iota
	IsObject
	IsFunction
	IsTrue
)

// Is accepts nil.
func (s *Shape) Is(kind ShapeKind) bool { return s != nil && s.Kind == kind }

// Member accepts nil.
func (s *Shape) Member(name string) *Shape {
	if !s.Is(IsObject) && !s.Is(IsFunction) {
		return nil
	}
	if s.Namespace != nil {
		return s.Namespace(name)
	}
	if found, has := s.Members[name]; has || s.IsOpen || slices.Contains(inherited, name) {
		return found
	}
	return &Shape{}
}

// Has reports that a member is there, whatever it is. It accepts nil.
func (s *Shape) Has(name string) bool {
	if s == nil {
		return false
	}
	member, has := s.Members[name]
	return has && !member.Is(IsUndefined)
}

// IsMarked reports whether the value has __esModule, and whether that is known.
func (s *Shape) IsMarked() (isMarked, isKnown bool) {
	mark := s.Member(moduleMark)
	return mark.Is(IsTrue), mark.Is(IsTrue) || mark.Is(IsUndefined)
}

// Exports is the shape of module.exports, or of an ES module's variable, once the module has loaded.
func Exports(m *Module, variable string) *Shape {
	const mostNodes = 1_000_000
	budget := Budget(mostNodes)
	p := newPlay(&budget)
	p.seeksShape = true
	in := p.instanceOf(m)
	p.load(in)
	p.frame = in.scope.frame
	exported := func() *value {
		if m.Format == CommonJS {
			return in.exports()
		}
		if v := in.scope.variables[variable]; v != nil && !v.isVolatile {
			return v.value
		}
		return nil
	}
	// Any of its functions may have been called by the time that it is used.
	p.lend(exported(), map[*value]bool{})
	if m.Format != CommonJS {
		p.survey(in)
	}
	if p.isOver {
		return nil
	}
	s := shapeOf(exported(), isPlain(m.Code.Record), mostDepth)
	if s != nil && exported().is(foreign) && ownFilesOf(m.Code.Record) > 1 {
		// It hands on one file's exports, to which the others may add.
		opened := *s
		opened.IsOpen = true
		return &opened
	}
	// Exports with nothing in them are there for other code to fill.
	if s.Is(IsObject) && s.Namespace == nil && len(s.Members) == 0 {
		return &Shape{Kind: IsObject, IsOpen: true}
	}
	if v := exported(); m.Format == CommonJS && v.hasMembers() && v.shape == nil && (v.code != nil || !v.hasEscaped) {
		s.ruleOutMarks(m.Code.Record)
	}
	return s
}

// isPlain is false where members may come from what is in no tree, such as a namespace, or from the package's other files.
func isPlain(record *script.Module) bool {
	return record.NotErasable.IsZero() && record.NotJavaScript.IsZero() && len(record.Computed) == 0 && ownFilesOf(record) == 0
}

// ownFilesOf counts the paths that a module loads.
func ownFilesOf(record *script.Module) (count int) {
	for _, request := range record.Distinct() {
		if strings.HasPrefix(request.Specifier, ".") {
			count++
		}
	}
	return count
}

// ruleOutMarks is for a module's own exports, to which no other file adds a default or __esModule.
func (s *Shape) ruleOutMarks(record *script.Module) {
	// Object.assign may copy them from elsewhere.
	if record.MayExport("assign") {
		return
	}
	for _, name := range []string{"default", moduleMark} {
		if !s.Has(name) && !record.MayExport(name) {
			s.Members[name] = &Shape{}
		}
	}
}

// mostDepth reaches exports.default.member.
const mostDepth = 2

// lend lets each function in a value run, and each method change it.
func (p *play) lend(v *value, seen map[*value]bool) {
	if !v.hasMembers() || seen[v] {
		return
	}
	seen[v] = true
	p.release(v)
	for _, name := range v.memberNames() {
		if method := v.members[name]; method.is(function) && method.usesThis() {
			p.escape(v)
		}
		p.lend(v.members[name], seen)
	}
}

func shapeOf(v *value, isPlain bool, depth int) *Shape {
	switch {
	case v.is(foreign) && !v.hasEscaped && v.required.Gives != nil:
		return v.required.Gives("*")
	case v.is(boolean) && v.isTruthy():
		return &Shape{Kind: IsTrue}
	// A member that is undefined is waiting for its value.
	case !v.hasMembers():
		return nil
	case v.shape != nil && len(v.members) == 0 && !v.hasEscaped:
		return v.shape
	}
	s := &Shape{Kind: IsObject, Members: map[string]*Shape{}, IsOpen: v.isOpen || !isPlain || v.shape != nil || v.namespace != nil}
	if v.kind == function {
		s.Kind, s.IsClass = IsFunction, v.code.Is(jstree.Class)
	}
	for name, member := range v.members {
		s.Members[name] = nil
		// Code that is not followed may replace a function, but hardly by something else.
		isKept := !v.hasEscaped || name == moduleMark || member.is(function)
		if depth > 0 && isKept && (name == "default" || !member.is(foreign)) {
			s.Members[name] = shapeOf(member, isPlain, depth-1)
		}
	}
	return s
}

func (p *play) given(imported *Import, name string) *value {
	if imported.Gives == nil {
		return nil
	}
	return p.valueOf(imported.Gives(name), &Origin{Via: imported, Name: name})
}

func (p *play) valueOf(s *Shape, origin *Origin) *value {
	switch {
	case s == nil:
		return nil
	case s.Kind == IsUndefined:
		return &value{origin: origin}
	case s.Kind == IsTrue:
		return booleanOf(true)
	case s.Kind == IsFunction:
		return &value{kind: function, origin: origin, shape: s, members: map[string]*value{}}
	}
	return &value{kind: object, origin: origin, shape: s, members: map[string]*value{}}
}

func (p *play) memberOfShape(v *value, name string) *value {
	origin := *v.origin
	origin.Members = append(slices.Clip(origin.Members), name)
	found := p.valueOf(v.shape.Member(name), &origin)
	v.members[name] = found
	return found
}
