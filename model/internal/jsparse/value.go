package jsparse

import (
	"strings"

	"github.com/mapview-app/mapview/model/internal/jslex"
)

// value is the little that is kept of an expression.
type value struct {
	kind valueKind
	// start and end are offsets in the text, and index is a place in one of the parser's lists. The kind says which hold.
	start, end, index int32
}

type valueKind uint8

const (
	anything valueKind = iota
	truthy
	falsy
	// literal is a string from start to end. So are sum, which adds several, and cast, which has "as" after it.
	literal
	sum
	cast
	// choice is a conditional expression with a literal in some branch: the parser's choices from start to end.
	choice
	// global is a tracked name, and the properties after it, from start to end. index is its use.
	global
	// function has the frame index. So has arrow, which has no parentheses around it and so ends its expression.
	function
	arrow
	// asked is typeof a global name, and tested any other condition on one. index is its place in the parser's tests.
	asked
	tested
	// filledArray is an array literal with at least one item.
	filledArray
	// importMeta has a start, and so have its methods.
	importMeta
	importMetaResolve
	importMetaGlob
	importMetaGlobEager
	importMetaContext
	// promise is an import() of the requests from start to end. So are its methods.
	promise
	promiseCatch
	promiseThen
	promiseFinally
)

func boolean(truth bool) value {
	if truth {
		return value{kind: truthy}
	}
	return value{kind: falsy}
}

func (v value) isText() bool { return v.kind >= literal && v.kind <= cast }

func (v value) truth() (truth, isKnown bool) {
	switch v.kind {
	case truthy, falsy:
		return v.kind == truthy, true
	case literal:
		return int(v.end-v.start) > len(`""`), true
	}
	return false, false
}

// textOf is the string that a literal stands for.
func (p *parser) textOf(v value) string {
	l := jslex.Start(p.Text[:v.end], int(v.start))
	if l.End == int(v.end) {
		return l.Value()
	}
	var text strings.Builder
	for ; l.Kind != jslex.EOF; l.Next() {
		if l.Kind == jslex.String || l.Kind == jslex.Template {
			text.WriteString(l.Value())
		}
	}
	return text.String()
}

// is reports whether a value is the global name, or the property of one, that is written so.
func (p *parser) is(v value, path string) bool {
	return v.kind == global && p.Text[v.start:v.end] == path
}
