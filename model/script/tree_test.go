package script_test

import (
	"strconv"
	"strings"
	"testing"

	"github.com/mapview-app/mapview/model/jstree"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/source"
)

var kindNames = map[jstree.Kind]string{
	jstree.Other: "other", jstree.Template: "template", jstree.Array: "array", jstree.Object: "object", jstree.Property: ":",
	jstree.Group: "group", jstree.Member: ".", jstree.Call: "call", jstree.New: "new", jstree.Import: "import", jstree.Optional: "?.",
	jstree.Chain: "chain", jstree.Postfix: "postfix", jstree.Function: "function", jstree.Arrow: "=>", jstree.Block: "block",
	jstree.ForOf: "of", jstree.ForIn: "in", jstree.Enum: "enum", jstree.ExportAssign: "export=", jstree.ImportMeta: "meta",
}

func shapeOf(n *jstree.Node) string {
	switch {
	case n == nil:
		return "_"
	case n.Kind == jstree.String:
		return "'" + n.Token + "'"
	case n.Kind > jstree.Other && n.Kind <= jstree.This:
		return n.Token
	}
	words := []string{n.Token}
	if name := kindNames[n.Kind]; name != "" {
		words[0] = name
	}
	for _, part := range n.Parts {
		if n.Kind != jstree.Other {
			words = append(words, shapeOf(part))
		}
	}
	return "(" + strings.Join(words, " ") + ")"
}

func TestTheShapeOfATree(t *testing.T) {
	for code, want := range map[string]string{
		"a + b * c ** d ** e - f < g | h":                     "(| (< (- (+ a (* b (** c (** d e)))) f) g) h)",
		"a || b && !-c ?? d++":                                "(?? (|| a (&& b (! (- c)))) (postfix d))",
		"a = b ? c : d ? e : f += 1, g":                       "(, (= a (? b c (? d e (+= f 1)))) g)",
		"a.b[c](...d)?.e.f?.(1)!":                             "(chain (call (?. (. (. (?. (call (. (. a 'b') c) (... d))) 'e') 'f')) 1))",
		"new A.B<T>(1).c":                                     "(. (new (call (. A 'B') 1)) 'c')",
		"x = `a\r\n${b as `c${D}`}\\u0041`":                   "(= x (template 'a\n' b 'A'))",
		"x = [, { a, 'b': 1, [c]: 2, ...d, get e() {} }]":     "(= x (array _ (object (: 'a' a) (: 'b' 1) (: c 2) (... d) (: 'e' (other)))))",
		"let { a = 1, b: [, ...c] }: T = d, e":                "(let (= (object (: 'a' (= a 1)) (: 'b' (array _ (... c)))) d) e)",
		"x = async <T>(a: T = 1, ...b): U => c => c":          "(= x (=> _ (array (= a 1) (... b)) (=> _ (array c) c)))",
		"x = a ? (b) : c => d":                                "(= x (? a (group b) (=> _ (array c) d)))",
		"function f(): void; function f(this: T, a?) {}":      "(function f (array a) (block))",
		"if (a) ; else if (b) c; else { d }":                  "(if a (block) (if b (block c) (block d)))",
		"for (;;) break; for (const a of b) {} for (c in d);": "(for _ _ _ (block (break))) (of (const a) b (block)) (in c d (block))",
		"switch (a) { case 1: b; default: }":                  "(switch a (case 1 b) (default _))",
		"try {} finally {} try {} catch (e) {}":               "(try (block) _ _ (block)) (try (block) (array e) (block))",
		"enum E { A, B = 2 } declare const x: { (a): 1 }":     "(enum E (: 'A') (: 'B' 2))",
		"interface I { [a]: 1; b(c): 2 } type T = (a) => 1":   "",
		"@d class A extends B { c = 1 } namespace N { f() }":  "(class A B (: 'c' 1))",
		"import a = require('a'); export = import.meta":       "(a (require a (call require 'a'))) (export= (meta))",
		"import a from 'a'; export default import('b')":       "(default (import 'b'))",
	} {
		_, body := script.ParseTree(&source.File{Path: "/a.ts", Text: code})
		if got := shapeOf(body); got != strings.Replace("(block "+want+")", " )", ")", 1) {
			t.Errorf("%s\ngot  %s\nwant %s", code, got, want)
		}
	}
}

func runOfLessThan(count int) *source.File {
	return &source.File{Path: "/a.ts", Text: "x = " + strings.Repeat("a<", count) + "b; require('c')"}
}

// Read again from each "<", this would pass the limit on ambiguous syntax.
func TestARunOfLessThanIsReadOnce(t *testing.T) {
	if m := script.Parse(runOfLessThan(9000)); m.Err != nil || len(m.Requests) != 1 {
		t.Errorf("got %d imports, and %v", len(m.Requests), m.Err)
	}
}

func BenchmarkRunOfLessThan(b *testing.B) {
	for _, count := range []int{900, 9000} {
		b.Run(strconv.Itoa(count), func(b *testing.B) {
			file := runOfLessThan(count)
			for b.Loop() {
				script.Parse(file)
			}
		})
	}
}
