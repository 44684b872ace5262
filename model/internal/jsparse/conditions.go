package jsparse

// Environment is what is known of where a module runs: the value of "typeof window", "process.env.NODE_ENV" and the like.
// An empty value is undefined.
type Environment map[string]string

// test is a condition that an Environment may decide. A nil test is one that none does.
type test struct {
	op          operation
	size        uint8
	text        string
	left, right *test
}

type operation uint8

const (
	// unknownValue is a lookUp of a name that has turned out to be the file's own.
	unknownValue operation = iota
	constant
	lookUp
	negation
	equality
	conjunction
	disjunction
)

// mostTests bounds the parts of one condition and the conditions around one import, and so the work of deciding them.
const mostTests = 48

func (t *test) parts() int {
	if t == nil {
		return 1
	}
	return int(t.size) + 1
}

func truthText(truth bool) string {
	if truth {
		return "true"
	}
	return ""
}

func (t *test) in(env Environment) (value string, isKnown bool) {
	if t == nil {
		return "", false
	}
	left, leftKnown := t.left.in(env)
	right, rightKnown := t.right.in(env)
	switch t.op {
	case constant:
		return t.text, true
	case lookUp:
		value, isKnown = env[t.text]
		return value, isKnown
	case negation:
		return truthText(left == ""), leftKnown
	case equality:
		return truthText(left == right), leftKnown && rightKnown
	case conjunction, disjunction:
		decisive := t.op == disjunction
		if leftKnown && (left != "") == decisive || rightKnown && (right != "") == decisive {
			return truthText(decisive), true
		}
		return truthText(!decisive), leftKnown && rightKnown
	}
	return "", false
}

// isTestable reports whether an environment may decide a value.
func (p *parser) isTestable(v value) bool {
	return v.kind == tested || v.kind == asked || v.kind == global && int(p.uses[v.index].name) < len(environmentNames)
}

func (p *parser) testOf(v value) *test {
	switch {
	case v.kind == tested || v.kind == asked:
		return p.tests[v.index]
	case v.isText():
		return &test{op: constant, text: p.textOf(v)}
	case v.kind == truthy || v.kind == falsy:
		return &test{op: constant, text: truthText(v.kind == truthy)}
	case p.isTestable(v):
		return p.ask(v, "")
	}
	return nil
}

// ask makes the test for a global name, which stays with the name's use until its scope is known.
func (p *parser) ask(v value, prefix string) *test {
	u := &p.uses[v.index]
	if u.test == nil {
		u.test = &test{op: lookUp, text: prefix + p.Text[v.start:v.end]}
	}
	return u.test
}

func (p *parser) keep(kind valueKind, t *test) value {
	p.tests = append(p.tests, t)
	return value{kind: kind, index: int32(len(p.tests) - 1)}
}

// combine gives a value that tests two others, if an environment may decide either.
func (p *parser) combine(op operation, left, right value) value {
	if !p.isTestable(left) && !p.isTestable(right) {
		return value{}
	}
	t := &test{op: op, left: p.testOf(left), right: p.testOf(right)}
	size := t.left.parts() + t.right.parts()
	if size > mostTests {
		return value{}
	}
	t.size = uint8(size)
	return p.keep(tested, t)
}

func (p *parser) not(v value) value {
	if truth, isKnown := v.truth(); isKnown {
		return boolean(!truth)
	}
	return p.combine(negation, v, value{})
}

// logical is left && right, or left || right.
func (p *parser) logical(op operation, left, right value) value {
	decisive := op == disjunction
	leftTruth, leftKnown := left.truth()
	rightTruth, rightKnown := right.truth()
	switch {
	case leftKnown && leftTruth == decisive, rightKnown && rightTruth == decisive:
		return boolean(decisive)
	case leftKnown && rightKnown:
		return boolean(rightTruth)
	}
	return p.combine(op, left, right)
}

// equal compares only with a string or true: undefined, null, false and 0 all look alike here, and && gives only a truth.
func (p *parser) equal(left, right value) value {
	switch {
	case left.isText() && right.isText():
		return boolean(p.textOf(left) == p.textOf(right))
	case left.kind == tested || right.kind == tested:
	case left.isText() || right.isText() || right.kind == truthy:
		return p.combine(equality, left, right)
	}
	return value{}
}

// branch is one condition around some code, and those further out.
type branch struct {
	test  *test
	truth bool
	count uint8
	outer *branch
}

// given is the timing inside a branch that is taken if a condition has this truth.
func (p *parser) given(r Run, condition value, truth bool) Run {
	if known, isKnown := condition.truth(); isKnown {
		if known != truth {
			r.Timing = Never
		}
		return r
	}
	if !p.isTestable(condition) || r.within != nil && r.within.count >= mostTests {
		return r.perhaps()
	}
	inner := &branch{test: p.testOf(condition), truth: truth, outer: r.within}
	if r.within != nil {
		inner.count = r.within.count + 1
	}
	r.Timing, r.within = max(r.Timing, Conditional), inner
	return r
}

// In is the timing once an environment has decided the conditions that it can.
func (r Run) In(env Environment) Timing {
	isDecided := !r.isOpen
	for b := r.within; b != nil; b = b.outer {
		value, isKnown := b.test.in(env)
		if isKnown && (value != "") != b.truth {
			return Never
		}
		isDecided = isDecided && isKnown
	}
	if r.Timing == Conditional && isDecided {
		return Sure
	}
	return r.Timing
}
