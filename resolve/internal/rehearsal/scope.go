package rehearsal

import "github.com/mapview-app/mapview/model/jstree"

type scope struct {
	outer     *scope
	variables map[string]*variable
	// frame is the call or the module whose code this is.
	frame *frame
}

// frame is one run of a function's or a module's body.
type frame struct {
	module    *instance
	this      *value
	arguments []*value
	result    *value
	// region is that of its first statement.
	region          int
	mayHaveReturned bool
}

type variable struct {
	value *value
	// owner is set at the top level of a module.
	owner *instance
	// imported, if set, stands in for the value.
	imported func(at *jstree.Node) *value
	region   int

	isSet, isLexical bool
	// isVolatile reports that a deferred function assigns it, and isShared that one reads it.
	isVolatile, isShared bool
}

func (s *scope) inner() *scope { return &scope{outer: s, frame: s.frame} }

func (s *scope) find(name string) *variable {
	for ; s != nil; s = s.outer {
		if v := s.variables[name]; v != nil {
			return v
		}
	}
	return nil
}

func (p *play) declare(s *scope, name string) *variable {
	if s.variables == nil {
		s.variables = map[string]*variable{}
	}
	if s.variables[name] == nil {
		s.variables[name] = &variable{region: p.region}
	}
	return s.variables[name]
}

// hoist declares what a block has before any of it runs.
func (p *play) hoist(s *scope, statements []*jstree.Node) {
	for _, n := range statements {
		isDefault := n.Is(jstree.ExportDefault)
		if isDefault {
			p.declare(s, "default").isLexical = true
			n = n.Part(0)
		}
		switch {
		case n.Is(jstree.Function):
			declared := p.newFunction(s, n)
			if isDefault {
				p.initialize(s.variables["default"], declared)
			}
			if n.Part(0) != nil {
				p.initialize(p.declare(s, n.Part(0).Token), declared)
			}
		case n.Is(jstree.Class) && n.Part(0) != nil:
			p.declare(s, n.Part(0).Token).isLexical = true
		case n.Is(jstree.Enum):
			// The members of a const enum are compiled into their uses.
			p.declare(s, n.Part(0).Token).isSet = n.Token == "const"
		case n.Is(jstree.Variables) && n.Token != "var":
			for _, name := range jstree.Bound(n) {
				p.declare(s, name).isLexical = true
			}
		}
	}
}

func (p *play) initialize(v *variable, to *value) {
	if v.isSet && v.value != nil && v.region != p.region {
		p.assign(v, to)
		return
	}
	v.value, v.isSet = to, true
	if v.isShared || v.isVolatile {
		p.escape(to)
	}
}

func (p *play) assign(v *variable, to *value) {
	switch {
	case v == nil || v.imported != nil:
		p.escape(to)
	case v.region == p.region:
		v.isSet = false
		p.initialize(v, to)
	default:
		old := v.value
		v.value, v.isSet, v.isVolatile = nil, true, v.isVolatile || p.isDeferred
		p.escape(old, to)
	}
}

func (p *play) read(v *variable, name string, at *jstree.Node) *value {
	v.isShared = v.isShared || p.isDeferred
	switch {
	case v.imported != nil:
		return v.imported(at)
	case v.isVolatile, v.owner != nil && v.owner.state == untold:
		return nil
	case v.isSet:
		return v.value
	case v.owner == nil || v.owner == p.running || v.owner.state == finished || p.isDeferred || p.via == nil:
		return nil
	}
	return p.readEarly(v, name, at)
}

// readEarly is for a variable of a module that has not run as far as its declaration.
func (p *play) readEarly(v *variable, name string, at *jstree.Node) *value {
	origin := p.early(v.owner, name)
	format := v.owner.Format
	if v.isLexical && format != Compiled && !p.isUnsure {
		origin.Early.IsUninitialized = true
		p.fail(Failure{Use: Reads, IsSure: format != Bundled, Origin: *origin}, at)
	}
	if p.isUnsure {
		return nil
	}
	return &value{origin: origin}
}
