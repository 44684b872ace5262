package static

import (
	"bytes"
	"strconv"
	"strings"

	"github.com/tdewolff/parse/v2/js"

	"github.com/mapview-app/mapview/model/source"
)

func (s *scope) eval(expression js.IExpr) Value {
	s.enter()
	defer s.leave()
	switch e := expression.(type) {
	case nil:
		return Value{}
	case *js.Var:
		return s.get(string(e.Name()))
	case *js.LiteralExpr:
		return s.literal(*e)
	case js.LiteralExpr:
		return s.literal(e)
	case *js.TemplateExpr:
		return s.template(e)
	case *js.GroupExpr:
		return s.eval(e.X)
	case *js.ArrayExpr:
		var items []Value
		for _, element := range e.List {
			items = s.append(items, element.Value, element.Spread)
		}
		return s.List(items...).at(arguments(items).at(0).At)
	case *js.ObjectExpr:
		return s.object(e)
	case *js.DotExpr, *js.IndexExpr:
		_, value := s.access(e)
		return value
	case *js.CallExpr:
		return s.callExpression(e)
	case *js.NewExpr:
		function := s.eval(e.X)
		if function.Kind == Function && !function.ref.origin.named {
			return s.Unknown("it makes an instance of its own")
		}
		return s.call(function, Value{}, s.arguments(e.Args))
	case *js.ArrowFunc:
		return s.closure(e.Params, &e.Body, true)
	case *js.FuncDecl:
		if !e.Generator {
			return s.namedClosure(e)
		}
	case *js.MethodDecl:
		if !e.Generator && !e.Get && !e.Set {
			return s.closure(e.Params, &e.Body, false)
		}
	case *js.CondExpr:
		return s.conditional(s.eval(e.Cond), func() Value { return s.eval(e.X) }, func() Value { return s.eval(e.Y) })
	case *js.UnaryExpr:
		return s.unary(e)
	case *js.BinaryExpr:
		return s.operate(e)
	case *js.CommaExpr:
		var last Value
		for _, part := range e.List {
			last = s.eval(part)
		}
		return last
	case *js.VarDecl:
		s.declareAll(e)
		return Value{}
	case *js.ImportMetaExpr:
		return s.importMeta()
	}
	return s.Unknown("it uses a class, a getter or a generator")
}

// reach moves the place to a token.
func (s *scope) reach(token []byte) source.Span {
	span := s.module.span(token)
	if !span.IsZero() {
		s.place = span
	}
	return span
}

func (s *scope) literal(e js.LiteralExpr) Value {
	s.reach(e.Data)
	switch e.TokenType {
	case js.StringToken:
		return s.text(unquote(e.Data))
	case js.TrueToken, js.FalseToken:
		return Boolean(e.TokenType == js.TrueToken).at(s.place)
	case js.NullToken:
		return Value{Kind: Null, At: s.place}
	case js.ThisToken:
		return s.get("this")
	case js.ImportToken:
		return s.importFunction()
	case js.RegExpToken:
		end := bytes.LastIndexByte(e.Data, '/')
		return s.regexp(string(e.Data[1:end]), string(e.Data[end+1:]))
	}
	if n, err := strconv.ParseFloat(string(e.Data), 64); err == nil {
		return Value{Kind: Number, At: s.place, number: n}
	}
	return s.cannotUse(Value{})
}

func (s *scope) template(e *js.TemplateExpr) Value {
	if e.Tag != nil {
		return s.Unknown("it uses a tagged template")
	}
	var parts []Value
	for _, part := range e.List {
		s.reach(part.Value)
		parts = append(parts, s.text(unescape(part.Value[1:len(part.Value)-len("${")])), s.eval(part.Expr))
	}
	s.reach(e.Tail)
	return s.concat(append(parts, s.text(unescape(e.Tail[1:len(e.Tail)-1]))), "")
}

func (m *Machine) concat(parts []Value, separator string) Value {
	texts := make([]string, len(parts))
	for i, part := range parts {
		text, ok := part.asText()
		if !ok {
			return m.cannotUse(part)
		}
		m.spend(len(text) + len(separator))
		texts[i] = text
	}
	return m.text(strings.Join(texts, separator)).at(arguments(parts).at(0).At)
}

func (s *scope) append(items []Value, expression js.IExpr, spread bool) []Value {
	if spread {
		return append(items, s.iterate(s.eval(expression))...)
	}
	return append(items, s.eval(expression))
}

func (s *scope) arguments(args *js.Args) (values arguments) {
	if args != nil {
		for _, arg := range args.List {
			values = s.append(values, arg.Value, arg.Rest)
		}
	}
	return values
}

func (s *scope) key(name *js.PropertyName) Value {
	if name.IsComputed() {
		return s.eval(name.Computed)
	}
	return Text(unquote(name.Literal.Data)).at(s.reach(name.Literal.Data))
}

func (s *scope) object(e *js.ObjectExpr) Value {
	result := s.Object()
	for _, property := range e.List {
		name := property.Name
		if method, ok := property.Value.(*js.MethodDecl); ok {
			name = &method.Name.PropertyName
		}
		if variable, ok := property.Value.(*js.Var); ok && name == nil && !property.Spread {
			name = &js.PropertyName{Literal: js.LiteralExpr{TokenType: js.IdentifierToken, Data: variable.Name()}}
		}
		if property.Spread || name == nil {
			s.assign(result, s.eval(property.Value))
			continue
		}
		key := s.key(name)
		value := s.eval(property.Value)
		if value.Kind == Array {
			value = value.at(key.At)
		}
		s.setMember(result, key, value)
	}
	return result
}

// target evaluates the two sides of a.b or a[b].
func (s *scope) target(expression js.IExpr) (owner, key Value, optional, ok bool) {
	switch e := expression.(type) {
	case *js.DotExpr:
		owner = s.eval(e.X)
		if name, isName := e.Y.(js.LiteralExpr); isName {
			return owner, Text(string(name.Data)).at(s.reach(name.Data)), e.Optional, true
		}
		return owner, s.cannotUse(Value{}), e.Optional, true
	case *js.IndexExpr:
		return s.eval(e.X), s.eval(e.Y), e.Optional, true
	}
	return owner, key, false, false
}

// access evaluates an expression, and gives the object that a call of it would have for this.
func (s *scope) access(expression js.IExpr) (owner, value Value) {
	owner, key, optional, ok := s.target(expression)
	switch {
	case !ok:
		return Value{}, s.eval(expression)
	case !owner.IsSet() && (optional || owner.skipped):
		return owner, Value{skipped: true}
	}
	value = s.member(owner, key)
	if value.Kind == Undefined && promiseMethods[key.text] != nil {
		value = s.Machine.function(promiseMethods[key.text])
	}
	return owner, value
}

func (s *scope) callExpression(e *js.CallExpr) Value {
	this, function := s.access(e.X)
	if !function.IsSet() && (e.Optional || function.skipped) {
		return Value{skipped: true}
	}
	if _, isName := e.X.(*js.Var); isName && function.Kind == Unknown && len(e.Args.List) == 0 {
		s.place = function.At
	}
	place := s.place
	args := s.arguments(&e.Args)
	if _, isMember := e.X.(*js.DotExpr); isMember {
		s.place = place
	}
	return s.call(function, this, args)
}

func (m *Machine) conditional(condition Value, then, otherwise func() Value) Value {
	switch truth, known := condition.truth(); {
	case truth:
		return then()
	case known:
		return otherwise()
	}
	return m.join(condition, m.perhaps(condition, then), m.perhaps(condition, otherwise))
}

// store is the left side of an assignment.
func (s *scope) store(expression js.IExpr, value Value) {
	s.enter()
	defer s.leave()
	switch e := expression.(type) {
	case *js.Var:
		s.set(string(e.Name()), value)
	case *js.GroupExpr:
		s.store(e.X, value)
	case *js.BinaryExpr:
		if value.Kind == Undefined {
			value = s.eval(e.Y)
		}
		s.store(e.X, value)
	case *js.ArrayExpr:
		for i, element := range e.List {
			if element.Spread {
				s.store(element.Value, s.cannotUse(Value{}))
			} else {
				s.store(element.Value, itemAt(s.iterate(value), i))
			}
		}
	case *js.ObjectExpr:
		for _, property := range e.List {
			if property.Name == nil || property.Init != nil {
				s.store(property.Value, s.cannotUse(Value{}))
			} else {
				s.store(property.Value, s.member(value, s.key(property.Name)))
			}
		}
	default:
		if owner, key, _, ok := s.target(expression); ok {
			s.setMember(owner, key, value)
		}
	}
}
