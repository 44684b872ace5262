package script_test

import (
	"strings"
	"testing"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/source"
)

func parseFlow(text string) *script.Module { return script.Parse(source.Decode("/a.js", []byte(text))) }

var flowSyntax = []string{
	"import type A, {B} from 'types'; import typeof * as C from 'types'; import {type D, typeof E as F} from 'types'",
	"export type {A} from 'types'; export type * from 'types'; export type B<+T: {...} = {||}> = ?T[]",
	"export opaque type A: string = string; declare opaque type B; export interface C extends D<*> { m(): void }",
	"type A = {| +a?: 1, -[string]: -2n, [[call]](x: 1): 2, (): void, get b(): T, ...B, @@iterator(): I |}",
	"type A = (string, ?B) => C => void; type D = <T>(...Array<T>) => (E | F)[]; type G = O?.['a']['b']",
	"type A<const in T extends B> = T extends [a?: infer U, +b: 1, ...] ? {[K in keyof T]?: typeof x<K>} : interface {}",
	"const a = (b: any), c = ((d: any): E), f = g as H, i = [1] as const, j = (k: L, m)",
	"const a = async <T>(b?: T, {c}: D = {}): Promise<T> => <E>(it's)</E>",
	"const a = (b): ((string) => void) => c, d = (e): (string) => f, g = h ? (i: J) : k",
	"function a(this: B, c: mixed): boolean %checks { return !!c } function d(e): implies e is F {}",
	"class A<+T> extends B<T> implements C, D { static +a: T; declare b: ?T; -#c: 1 = 1; m<U>(): this {} @@iterator(): I {} }",
	"a<B>(c); new D<_, E>(); f?.<G>(); for (const h: I of j) try {} catch (k: any) {}",
	"declare class A extends B mixins C { static +a: 1; proto b: 2; static (): A } declare function f(string): void",
	"declare module 'm' { import type {A} from 'types'; declare module.exports: () => A; declare export default A }",
	"declare export function f(): void; declare export * from 'types'; declare const a: 1; declare namespace n { declare var b: 2 }",
	"enum A of string { B = 'b', ... } export default enum C { D }",
	"export default component A<T>(a: T, 'data-b' as b?: 1 = 1, c as {d}: E, ...f: G) renders? H { return <I<T> /> }",
	"export hook useA(b: C): D {} type E = component(a: 1, ...F) renders* G; declare hook useH(): hook () => void",
	"const a = match (b) { 1 | -2 => c, {d: const e, ...} if (e) => f, G.H as i => j, _ => match(k) }",
	"match (a) { [1, ...] => { b(); } _ => {} }",
	"type A = 1; component(hook, opaque); match(declare)\n{ type = 1 }",
}

func TestFlowIsRead(t *testing.T) {
	for _, text := range flowSyntax {
		m := parseFlow(text + "\nrequire('last')")
		switch {
		case m.Err != nil:
			t.Errorf("%s: %v", text, m.Err)
		case len(m.Requests) != 1 || m.Requests[0].Specifier != "last" || len(m.Ambient) > 0:
			t.Errorf("%s: requests %v, ambient %v", text, m.Requests, m.Ambient)
		case !m.IsFlow() || m.NotJavaScript.IsZero():
			t.Errorf("%s: taken for JavaScript", text)
		}
	}
}

func TestFlowKeepsWhatRuns(t *testing.T) {
	m := parseFlow(`'use client'
import {type A, unused} from 'a'
export type T = 1
export component B(c: C = require('c')) { return match (c) { _ => import('d') } }
match (e) { 1 => { require('f') } }`)
	var got []string
	for _, r := range m.Requests {
		got = append(got, r.Specifier+":"+[]string{"sure", "conditional", "lazy", "never"}[r.Timing])
	}
	for _, b := range m.Exports {
		if !b.TypeOnly {
			got = append(got, b.As)
		}
	}
	if want := "a:sure c:lazy d:lazy f:conditional B use client"; strings.Join(append(got, m.Directives...), " ") != want {
		t.Errorf("got %q %q, want %q", got, m.Directives, want)
	}
	if m.Uses(m.Requests[0].Names[1]) {
		t.Error("an unused name counts as used")
	}
	if m := parseFlow("import type {A} from 'a'\nmodule.exports = 1"); m.Syntax != "" {
		t.Errorf("CommonJS with types has %s", m.Syntax)
	}
}

func TestWhatIsNoFlow(t *testing.T) {
	for text, want := range map[string]string{
		"a < b > (c); match(d)":              "",
		"let a: T\nlet b = ;":                `Expected ";" but found ":"`,
		"// @flow\nlet a: T\nlet b = ;":      `Unexpected ";"`,
		"namespace A {}":                     `Expected ";" but found "A"`,
		"let a: " + strings.Repeat("(", 1e5): `Expected ";" but found ":"`,
	} {
		m := parseFlow(text)
		if m.IsFlow() || (m.Err == nil) != (want == "") || m.Err != nil && !strings.Contains(m.Err.Error(), want) {
			t.Errorf("%.40s: got %v, want %s", text, m.Err, want)
		}
	}
	if _, tree := script.ParseTree(source.Decode("/a.config.js", []byte("let a: T"))); tree != nil {
		t.Error("a configuration may have types")
	}
}

func TestFlowThatIsCutShort(t *testing.T) {
	for _, text := range flowSyntax {
		for end := range text {
			if m := parseFlow("// @flow\n" + text[:end]); m.Err != nil && m.IsFlow() {
				t.Errorf("%s: is Flow and has %v", text[:end], m.Err)
			}
		}
	}
}
