package rehearsal

import (
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/jstree"
)

// value is nil if nothing is known of it.
type value struct {
	kind kind
	// text is a string's, and for a boolean is "true" or empty.
	text string
	// origin is set for what comes from an import, and may be the wrong thing.
	origin *Origin

	// members has nil for one whose value is not known.
	members map[string]*value
	// isOpen reports that it may have other members, and hasEscaped that unknown code may change those that it has.
	isOpen, hasEscaped bool
	// isShared reports that a deferred function reads its members, and so may change any that are added.
	isShared bool
	region   int
	// exportsOf is the module that has had this object as its exports.
	exportsOf *instance

	// code is a function or a class.
	code       *jstree.Node
	closure    *scope
	isReleased bool

	// namespace gives a member of a module's namespace.
	namespace func(name string, at *jstree.Node) *value
	// shape is what another package's value is known to have.
	shape *Shape
	// required is the import behind a foreign value.
	required *Import
}

type kind uint8

const (
	undefined kind = iota
	null
	boolean
	text
	object
	function
	// foreign is another module's exports, left unread.
	foreign
)

var typeNames = [...]string{undefined: "undefined", null: "object", boolean: "boolean", text: "string", object: "object", function: "function"}

const moduleMark = "__esModule"

// inherited are the members that every object or function has.
var inherited = strings.Fields(`constructor hasOwnProperty isPrototypeOf propertyIsEnumerable toLocaleString toString valueOf __proto__
	__defineGetter__ __defineSetter__ __lookupGetter__ __lookupSetter__ apply arguments bind call caller length name prototype`)

func booleanOf(is bool) *value {
	if is {
		return &value{kind: boolean, text: "true"}
	}
	return &value{kind: boolean}
}

func (p *play) newObject() *value {
	return &value{kind: object, members: map[string]*value{}, region: p.region}
}

func (v *value) is(kind kind) bool { return v != nil && v.kind == kind }

func (v *value) hasMembers() bool { return v.is(object) || v.is(function) }

func (v *value) isNullish() bool { return v.is(undefined) || v.is(null) }

func (v *value) isKnown() bool { return v != nil && v.kind != foreign }

func (v *value) isTruthy() bool { return v.hasMembers() || v.text != "" }

// escape hands values to code that is not followed.
func (p *play) escape(values ...*value) {
	for _, v := range values {
		if !v.hasMembers() && !v.is(foreign) || v.hasEscaped {
			continue
		}
		v.hasEscaped, v.isOpen = true, true
		p.release(v)
		for _, name := range v.memberNames() {
			p.escape(v.members[name])
		}
	}
}

// memberNames are sorted, so that findings never vary.
func (v *value) memberNames() []string {
	names := make([]string, 0, len(v.members))
	for name := range v.members {
		names = append(names, name)
	}
	slices.Sort(names)
	return names
}

// member reads one. at is the expression of the object.
func (p *play) member(v *value, name string, at *jstree.Node) *value {
	switch {
	case v.isNullish():
		p.misuse(v, Reads, at)
		return nil
	case !v.hasMembers():
		p.escape(v)
		return nil
	case v.namespace != nil:
		return v.namespace(name, at)
	}
	v.isShared = v.isShared || p.isDeferred
	found, has := v.members[name]
	switch {
	case has && (!v.hasEscaped || name == moduleMark):
		return p.throughExports(v, name, found)
	case v.hasEscaped, slices.Contains(inherited, name):
		return nil
	case v.shape != nil:
		return p.memberOfShape(v, name)
	// A deferred function may run once the member is there.
	case v.isOpen, p.isDeferred && !v.isReplaced():
		return nil
	}
	return p.throughExports(v, name, &value{})
}

// throughExports blames the cycle for a member that is undefined because its module has not set it yet.
func (p *play) throughExports(exports *value, name string, found *value) *value {
	if !found.is(undefined) || exports.exportsOf == nil {
		return found
	}
	origin := p.earlyExports(exports, name)
	switch {
	case origin == nil:
		return found
	case p.isDeferred && !exports.isReplaced():
		return nil
	case !strings.Contains(exports.exportsOf.Code.Record.File.Text, name):
		// It would be missing at any time.
		return &value{}
	}
	return &value{origin: origin}
}

// isReplaced is true of exports in whose place their module has put others.
func (v *value) isReplaced() bool {
	return v.exportsOf != nil && v.exportsOf.state == finished && v.exportsOf.exports() != v
}

func (p *play) setMember(v *value, name string, to *value) {
	switch {
	case !v.hasMembers() || v.namespace != nil || name == "__proto__":
		p.escape(v, to)
	case v.region == p.region:
		v.members[name] = to
		if v.hasEscaped || v.isShared {
			p.escape(to)
		}
	case p.isDeferred:
		p.escape(v, to)
	default:
		p.escape(v.members[name], to)
		v.members[name] = nil
	}
}
