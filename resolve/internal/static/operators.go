package static

import (
	"cmp"
	"math"
	"strconv"

	"github.com/tdewolff/parse/v2/js"
)

var typeNames = map[Kind]string{Undefined: "undefined", Bool: "boolean", Number: "number", String: "string", Function: "function"}

func (s *scope) unary(e *js.UnaryExpr) Value {
	if owner, key, _, ok := s.deleted(e); ok {
		if name, known := key.asText(); known && owner.Kind == Object {
			s.remove(owner, name)
		} else if owner.Kind == Object {
			s.overwrite(owner, s.cannotUse(key))
		}
		return Boolean(true)
	}
	v := s.eval(e.X)
	switch e.Op {
	case js.AwaitToken:
		return v
	case js.VoidToken:
		return Value{}
	case js.PreIncrToken, js.PostIncrToken, js.PreDecrToken, js.PostDecrToken:
		change := 1
		if e.Op == js.PreDecrToken || e.Op == js.PostDecrToken {
			change = -1
		}
		next := s.binary(js.SubToken, v, number(-change))
		s.store(e.X, next)
		if e.Op == js.PreIncrToken || e.Op == js.PreDecrToken {
			return next
		}
		return v
	}
	switch {
	case v.Kind == Unknown:
	case e.Op == js.NotToken:
		return Boolean(!v.IsTrue())
	case e.Op == js.TypeofToken:
		return Text(cmp.Or(typeNames[v.Kind], "object"))
	case e.Op == js.NegToken:
		return s.binary(js.SubToken, number(0), v)
	case e.Op == js.PosToken:
		return s.binary(js.SubToken, v, number(0))
	case e.Op == js.BitNotToken && v.Kind == Number:
		return number(^int(v.number))
	}
	return s.cannotUse(v)
}

func (s *scope) deleted(e *js.UnaryExpr) (owner, key Value, optional, ok bool) {
	if e.Op != js.DeleteToken {
		return owner, key, false, false
	}
	return s.target(e.X)
}

var compound = map[js.TokenType]js.TokenType{
	js.AddEqToken: js.AddToken, js.SubEqToken: js.SubToken, js.MulEqToken: js.MulToken, js.DivEqToken: js.DivToken,
	js.OrEqToken: js.OrToken, js.AndEqToken: js.AndToken, js.NullishEqToken: js.NullishToken,
	js.BitOrEqToken: js.BitOrToken, js.BitAndEqToken: js.BitAndToken, js.ModEqToken: js.ModToken,
}

func (s *scope) operate(e *js.BinaryExpr) Value {
	if e.Op == js.EqToken {
		value := s.eval(e.Y)
		s.store(e.X, value)
		return value
	}
	op, assigns := compound[e.Op]
	if !assigns {
		op = e.Op
	}
	left := s.eval(e.X)
	keep, right := func() Value { return left }, func() Value { return s.eval(e.Y) }
	var value Value
	switch op {
	case js.AndToken:
		if left.Kind == Unknown {
			keep = func() Value { return Boolean(false) }
		}
		value = s.conditional(left, right, keep)
	case js.OrToken:
		value = s.conditional(left, keep, right)
	case js.NullishToken:
		value = s.conditional(s.binary(js.EqEqToken, left, Value{}), right, keep)
	default:
		value = s.binary(op, left, right())
	}
	if assigns {
		s.store(e.X, value)
	}
	return value
}

func (m *Machine) binary(op js.TokenType, a, b Value) Value {
	switch {
	case a.Kind == Unknown:
		return a.vague()
	case b.Kind == Unknown:
		return b.vague()
	case op == js.EqEqEqToken || op == js.NotEqEqToken:
		return Boolean(same(a, b) == (op == js.EqEqEqToken))
	case (op == js.EqEqToken || op == js.NotEqToken) && (a.Kind == b.Kind || !a.IsSet() || !b.IsSet()):
		return Boolean((same(a, b) || !a.IsSet() && !b.IsSet()) == (op == js.EqEqToken))
	case op == js.AddToken && (a.Kind == String || b.Kind == String):
		return m.concat([]Value{a, b}, "")
	case op == js.InToken && b.Kind == Object:
		return m.hasKey(b, a)
	case a.Kind == String && b.Kind == String && (op == js.LtToken || op == js.GtToken):
		return Boolean(a.text != b.text && a.text < b.text == (op == js.LtToken))
	}
	x, okX := a.asNumber()
	y, okY := b.asNumber()
	if !okX || !okY {
		return m.cannotUse(Value{})
	}
	if truth, ok := map[js.TokenType]bool{
		js.LtToken: x < y, js.LtEqToken: x <= y, js.GtToken: x > y, js.GtEqToken: x >= y, js.EqEqToken: x == y, js.NotEqToken: x != y,
	}[op]; ok {
		return Boolean(truth)
	}
	if result, ok := map[js.TokenType]float64{
		js.AddToken: x + y, js.SubToken: x - y, js.MulToken: x * y, js.DivToken: x / y, js.ModToken: math.Mod(x, y),
	}[op]; ok {
		return Value{Kind: Number, number: result}
	}
	return m.cannotUse(Value{})
}

func (v Value) asNumber() (float64, bool) {
	switch v.Kind {
	case Number, Bool, Null:
		return v.number, true
	case Undefined:
		return math.NaN(), true
	case String:
		n, err := strconv.ParseFloat(cmp.Or(v.text, "0"), 64)
		return n, err == nil
	}
	return 0, false
}
