package static

import (
	"cmp"
	"math"
	"slices"
	"unicode/utf16"

	"github.com/mapview-app/mapview/model/jstree"
)

var typeNames = map[Kind]string{Undefined: "undefined", Bool: "boolean", Number: "number", String: "string", Function: "function"}

func (s *scope) unary(e *jstree.Node) Value {
	switch e.Token {
	case "delete":
		t := s.targetOf(e.Part(0))
		return s.deleteMember(t.owner, t.key)
	case "++", "--":
		t := s.targetOf(e.Part(0))
		before := s.binary("*", s.fetch(t), number(1))
		after := s.binary(e.Token[:1], before, number(1))
		if s.store(t, after); e.Kind == jstree.Postfix {
			return before
		}
		return after
	}
	switch v := s.eval(e.Part(0)); {
	case e.Token == "await":
		return v
	case e.Token == "void":
		return Value{}
	case v.Kind == Unknown:
		return v.vague()
	case e.Token == "!":
		return Boolean(!v.IsTrue())
	case e.Token == "typeof":
		return Text(cmp.Or(typeNames[v.Kind], "object"))
	case e.Token == "-":
		return s.binary("*", v, number(-1))
	case e.Token == "+":
		return s.binary("*", v, number(1))
	case e.Token == "~":
		return s.binary("^", v, number(-1))
	}
	return s.cannotUse(Value{})
}

// operate evaluates the right operand only if the operator needs it.
func (s *scope) operate(operator string, left Value, operand *jstree.Node) Value {
	keep, right := func() Value { return left }, func() Value { return s.eval(operand) }
	switch operator {
	case "&&":
		if left.Kind == Unknown {
			keep = func() Value { return Boolean(false) }
		}
		return s.conditional(left, right, keep)
	case "||":
		return s.conditional(left, keep, right)
	case "??":
		return s.conditional(s.binary("==", left, Value{}), right, keep)
	}
	return s.binary(operator, left, right())
}

func (m *Machine) binary(operator string, a, b Value) Value {
	m.step(min(len(a.text), len(b.text)) / bytesPerStep)
	switch {
	case a.Kind == Unknown:
		return a.vague()
	case b.Kind == Unknown:
		return b.vague()
	case operator == "===" || operator == "!==":
		return Boolean(same(a, b) == (operator == "==="))
	case (operator == "==" || operator == "!=") && (a.Kind == b.Kind || !a.IsSet() || !b.IsSet()):
		return Boolean((same(a, b) || !a.IsSet() && !b.IsSet()) == (operator == "=="))
	case operator == "+" && (a.Kind == String || b.Kind == String):
		return m.concat([]Value{a, b}, "")
	case operator == "in" && b.Kind == Object:
		return m.hasProperty(b, a)
	case a.Kind == String && b.Kind == String && comparisons[operator] != nil:
		return Boolean(comparisons[operator](float64(compareTexts(a.text, b.text)), 0))
	}
	m.step((len(a.text) + len(b.text)) / 4)
	x, okX := a.asNumber()
	y, okY := b.asNumber()
	switch {
	case !okX || !okY:
	case comparisons[operator] != nil:
		return Boolean(comparisons[operator](x, y))
	case arithmetic[operator] != nil:
		return Value{Kind: Number, number: arithmetic[operator](x, y)}
	}
	return m.cannotUse(Value{})
}

var comparisons = map[string]func(x, y float64) bool{
	"<":  func(x, y float64) bool { return x < y },
	"<=": func(x, y float64) bool { return x <= y },
	">":  func(x, y float64) bool { return x > y },
	">=": func(x, y float64) bool { return x >= y },
	"==": func(x, y float64) bool { return x == y },
	"!=": func(x, y float64) bool { return x != y },
}

var arithmetic = map[string]func(x, y float64) float64{
	"+":  func(x, y float64) float64 { return x + y },
	"-":  func(x, y float64) float64 { return x - y },
	"*":  func(x, y float64) float64 { return x * y },
	"/":  func(x, y float64) float64 { return x / y },
	"%":  math.Mod,
	"|":  func(x, y float64) float64 { return float64(asInt32(x) | asInt32(y)) },
	"&":  func(x, y float64) float64 { return float64(asInt32(x) & asInt32(y)) },
	"^":  func(x, y float64) float64 { return float64(asInt32(x) ^ asInt32(y)) },
	"<<": func(x, y float64) float64 { return float64(asInt32(x) << (asInt32(y) & 31)) },
	">>": func(x, y float64) float64 { return float64(asInt32(x) >> (asInt32(y) & 31)) },
}

// compareTexts orders by UTF-16 code units, as JavaScript does.
func compareTexts(a, b string) int {
	if isASCII(a) || isASCII(b) {
		return cmp.Compare(a, b)
	}
	return slices.Compare(utf16.Encode([]rune(a)), utf16.Encode([]rune(b)))
}
