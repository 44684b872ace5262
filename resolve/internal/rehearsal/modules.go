package rehearsal

import (
	"slices"

	"github.com/mapview-app/mapview/model/jstree"
	"github.com/mapview-app/mapview/model/script"
)

// instance is a module in one play.
type instance struct {
	*Module
	state state
	scope *scope
	// module is CommonJS's variable of that name.
	module *value
	// functions are those that its code has surely made, and holdsSuspects reports that one of them may misuse an import.
	functions     []*value
	holdsSuspects bool
	// lentBy is the last import that got its exports before it had ended, and lentAt is the stack at that time.
	lentBy *Import
	lentAt []*Import
}

type state uint8

const (
	waiting state = iota
	begun
	finished
	// untold is for a module that code which may not run has loaded.
	untold
)

func (in *instance) exports() *value {
	if in.module.hasEscaped {
		return nil
	}
	return in.module.members["exports"]
}

// instanceOf declares a module's variables, as linking does.
func (p *play) instanceOf(m *Module) *instance {
	if in := p.instances[m]; in != nil {
		return in
	}
	outer := p.mode
	p.mode = mode{}
	defer func() { p.mode = outer }()
	in := &instance{Module: m, module: p.newObject()}
	p.instances[m] = in
	wrapper := &scope{frame: &frame{module: in}}
	in.scope = wrapper.inner()
	if m.Format == CommonJS {
		exports := p.newObject()
		exports.exportsOf, in.module.isOpen, in.module.members["exports"], wrapper.frame.this = in, true, exports, exports
		p.initialize(p.declare(wrapper, "module"), in.module)
		p.initialize(p.declare(wrapper, "exports"), exports)
	}
	if m.Bystander != nil {
		return in
	}
	p.declareTopLevel(in.scope, m.Code, wrapper)
	for _, v := range in.scope.variables {
		v.owner = in
	}
	for _, imported := range m.Imports {
		p.bindNames(in, imported)
	}
	return in
}

func (p *play) bindNames(in *instance, imported *Import) {
	for _, b := range imported.Names {
		if imported.ReExports || b.TypeOnly {
			continue
		}
		var given *value
		p.declare(in.scope, b.As).imported = func(at *jstree.Node) *value {
			if p.frame.module == p.running {
				p.via = imported
			}
			if imported.To != nil {
				return p.exported(imported.To, b.Name, at)
			}
			if given == nil {
				given = p.given(imported, b.Name)
			}
			return given
		}
		in.holdsSuspects = in.holdsSuspects || imported.Gives != nil
	}
}

// exported is a name of an ES module that takes part, or its namespace.
func (p *play) exported(m *Module, name string, at *jstree.Node) *value {
	if m.Format == CommonJS || m.Declarer == nil {
		p.escape(p.instanceOf(m).module)
		return nil
	}
	if name == "*" {
		// A compiler's namespace is an object that code can add to, so only a name that is declared is known.
		return &value{kind: object, namespace: func(name string, at *jstree.Node) *value { return p.exported(m, name, at) }}
	}
	declarer, local := m.Declarer(name)
	if declarer == nil {
		return nil
	}
	in := p.instanceOf(declarer)
	v := in.scope.variables[local]
	if declarer.Bystander != nil && in.state == waiting && !p.isUnsure {
		v = p.unsetVariable(in, local)
	}
	switch {
	case v == nil || v.imported != nil:
		return nil
	// Not even its functions are there, since it has not been required.
	case in.Format == Compiled && in.state == waiting && v.value.is(function) && !p.isUnsure && p.via != nil:
		return p.readEarly(v, name, at)
	case declarer.Bystander != nil && v.isSet:
		return nil
	}
	return p.read(v, name, at)
}

// unsetVariable is one of a bystander's, as it is before that runs.
func (p *play) unsetVariable(in *instance, name string) *variable {
	code := in.Bystander()
	if code == nil {
		return nil
	}
	s := &scope{frame: &frame{module: &instance{Module: in.Module}}}
	p.declareTopLevel(s, code, nil)
	v := s.variables[name]
	if v != nil {
		v.owner = in
	}
	return v
}

// declareTopLevel leaves out a var that names one of the wrapper's parameters. wrapper may be nil.
func (p *play) declareTopLevel(s *scope, code *Code, wrapper *scope) {
	for _, name := range code.varsIn(code.body) {
		if wrapper.find(name) == nil {
			p.declare(s, name)
		}
	}
	p.hoist(s, code.body.Parts)
}

// load runs a module, unless it has begun.
func (p *play) load(in *instance) {
	if in.state != waiting || !p.spend() {
		return
	}
	if in.Bystander != nil {
		in.state = finished
		for _, imported := range in.Imports {
			if imported.To != nil {
				p.load(p.instanceOf(imported.To))
			}
		}
		return
	}
	in.state, p.started = begun, append(p.started, in)
	pending := slices.DeleteFunc(slices.Clone(in.Imports), func(i *Import) bool { return i.Kind != script.Static || i.To == nil })
	loadBefore := func(offset int) {
		for ; len(pending) > 0 && (in.Format != Compiled || pending[0].At.Start < offset); pending = pending[1:] {
			p.follow(pending[0])
		}
	}
	running, frame, outer := p.running, p.frame, p.mode
	p.running, p.frame, p.mode = in, in.scope.frame, mode{}
	for _, statement := range in.Code.body.Parts {
		if statement != nil {
			loadBefore(statement.Start)
		}
		if p.execute(in.scope, statement) {
			break
		}
	}
	loadBefore(len(in.Code.Record.File.Text))
	in.state, p.running, p.frame, p.mode = finished, running, frame, outer
}

func (p *play) follow(imported *Import) {
	p.stack = append(p.stack, imported)
	p.load(p.instanceOf(imported.To))
	p.stack = p.stack[:len(p.stack)-1]
}

// require is a call with a literal.
func (p *play) require(specifier string, at *jstree.Node) *value {
	from := p.frame.module
	n := slices.IndexFunc(from.Imports, func(i *Import) bool { return i.Kind == script.Require && i.At.Start == at.Start })
	if n < 0 || from.Imports[n].Specifier != specifier {
		return nil
	}
	imported := from.Imports[n]
	switch {
	case imported.To == nil && p.seeksShape:
		return &value{kind: foreign, required: imported}
	case imported.To == nil:
		from.holdsSuspects = from.holdsSuspects || imported.Gives != nil
		return p.given(imported, "*")
	}
	to := p.instanceOf(imported.To)
	if p.isUnsure {
		p.loseTrack(to)
		p.escape(to.module)
		return nil
	}
	p.follow(imported)
	p.via = imported
	if to.Bystander != nil && to.Format == CommonJS {
		return nil
	}
	if to.Format != CommonJS {
		return p.exported(to.Module, "*", at)
	}
	exports := to.exports()
	if to.state == begun && exports.is(object) {
		exports.exportsOf, from.holdsSuspects = to, true
		to.lentBy, to.lentAt = imported, slices.Clone(p.stack)
	}
	return exports
}

// loseTrack is for a module that may have been loaded. It may have changed any other that it imports.
func (p *play) loseTrack(in *instance) {
	if in.state != waiting {
		return
	}
	in.state = untold
	p.escape(in.module)
	for _, imported := range in.Imports {
		if imported.To != nil {
			to := p.instanceOf(imported.To)
			p.loseTrack(to)
			p.escape(to.module)
		}
	}
}

func (p *play) early(declarer *instance, name string) *Origin {
	p.frame.module.holdsSuspects = true
	return &Origin{Via: p.via, Name: name, Early: &Early{Declarer: declarer.Module, Stack: slices.Clone(p.stack)}}
}

// earlyExports is nil unless another module got some exports before they were complete, and they still are not.
func (p *play) earlyExports(exports *value, name string) *Origin {
	owner := exports.exportsOf
	isIncomplete := owner.state == begun && owner != p.running && !p.isDeferred || exports.isReplaced()
	if !isIncomplete || owner.lentBy == nil || owner == p.frame.module {
		return nil
	}
	return &Origin{Via: owner.lentBy, Name: name, Early: &Early{Declarer: owner.Module, Stack: owner.lentAt}}
}

// survey goes through a module's functions, now that all that they may use is set.
func (p *play) survey(in *instance) {
	for _, made := range in.functions {
		made.isReleased = false
		p.release(made)
	}
}
