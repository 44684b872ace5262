package script_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
)

func parse(name, text string) *script.Module {
	return script.Parse(&source.File{Path: name, Text: text})
}

func names(bindings []script.Binding) string {
	var words []string
	for _, b := range bindings {
		word := b.Name
		if b.As != b.Name {
			word += ">" + b.As
		}
		if b.TypeOnly || b.Unused {
			word = "(" + word + ")"
		}
		words = append(words, word)
	}
	return strings.Join(words, " ")
}

func describe(r script.Request) string {
	words := []string{r.Specifier}
	if r.Kind != script.Static {
		words = append(words, string(r.Kind))
	}
	if len(r.Names) > 0 {
		words = append(words, "{"+names(r.Names)+"}")
	}
	for _, a := range r.Attributes {
		words = append(words, a.Key+"="+a.Value)
	}
	for _, flag := range []struct {
		word  string
		holds bool
	}{
		{"asserts", r.Asserts}, {"re-exports", r.ReExports}, {"type", r.TypeOnly}, {"unused", r.Unused}, {"locates", r.Locates},
		{"conditional", r.Timing == script.Conditional}, {"lazy", r.Timing == script.Lazy}, {"never", r.Timing == script.Never && !r.IsErased()}, {"guarded", r.Guarded},
	} {
		if flag.holds {
			words = append(words, flag.word)
		}
	}
	return strings.Join(words, " ")
}

type example struct{ name, text, want string }

func checkRequests(t *testing.T, examples []example) {
	t.Helper()
	for _, e := range examples {
		m := parse(e.name, e.text)
		var got []string
		for _, r := range m.Requests {
			got = append(got, describe(r))
		}
		if m.Err != nil {
			got = append(got, m.Err.Error())
		}
		if strings.Join(got, ", ") != e.want {
			t.Errorf("%s\n got %s\nwant %s", e.text, strings.Join(got, ", "), e.want)
		}
	}
}

func TestEveryFormOfImport(t *testing.T) {
	checkRequests(t, []example{
		{"a.js", `import d, { a, b as c, "x y" as e } from 'a'; import * as n from "b"; import 'c'`, "a {default>d a b>c x y>e}, b {*>n}, c"},
		{"a.js", `export * from 'a'; export * as n from 'b'; export { default, a as b } from 'c'`, "a {*>} re-exports, b {*>n} re-exports, c {default a>b} re-exports"},
		{"a.js", "import a from 'a' with { type: 'json' }\nimport b from 'b' assert { 'type': 'json' }\nimport 'c'\nassert(a)", "a {default>a} type=json, b {default>b} type=json asserts, c"},
		{"a.js", `await import('a', { with: { type: 'json' } }); await import('b', options)`, "a dynamic type=json, b dynamic"},
		{"a.js", `import defer * as a from 'a'; import source b from 'b'; import source from 'c'; await import.defer('d')`, "a {*>a}, b {default>b}, c {default>source}, d dynamic"},
		{"a.js", "require('a'); require('a'); module.require(`b`); require('c' + '/d'); require('\\x65\\u{66}')", "a require, a require, b require, c/d require, ef require"},
		{"a.js", `require(x ? 'a' : y ? 'b' : f(z ? 'no' : 'no')); require(x); require('./' + x); require('no', 1)`, "a require conditional, b require conditional"},
		{"a.js", `require.resolve('a'); import.meta.resolve('b'); require.resolve('no', { paths }); require.resolve('no/')`, "a require locates, b dynamic locates"},
		{"a.ts", `import a = require('a'); export import b = require('b'); await import('c' as string)`, "a require, b require, c dynamic"},
	})
}

func TestOnlyTheRealRequireCounts(t *testing.T) {
	checkRequests(t, []example{
		{"a.js", `function f(require) { require('no') } require('a'); x.require('no')`, "a require"},
		{"a.js", `function f() { require('no'); { var require } } { let require; require('no') } require('a')`, "a require"},
		{"a.js", `(({ a: [require] }) => require('no'))(); (require => require('no')); (require, require('a'))`, "a require"},
		{"a.js", `try {} catch (require) { require('no') } for (const require of x) require('no'); (function require() { require('no') })`, ""},
		{"a.js", `import require from 'a'; require('no')`, "a {default>require}"},
		{"a.js", `const require = module.createRequire(import.meta.url); require('a')`, "a require"},
		{"a.js", `const require = createRequire(elsewhere); require('no')`, ""},
		{"a.ts", `declare const require: any; type F = (require: T) => void; require('a')`, "a require"},
	})
}

func TestWhenAnImportRuns(t *testing.T) {
	var examples []example
	for want, texts := range map[string][]string{
		"": {
			"@", "{ @ }", "(function () { @ })()", "!function () { @ }()", "(() => @).call(this)", "if (@) x", "@ && x", "if (true) @", "class A { static a = @ }",
			"class A extends @ {}", "try {} finally { @ }", "try { @ } finally {}", "function f() { return } @", "`${@}`",
			"(function (run) { typeof exports === 'object' ? run() : 0 })(function () { @ })",
		},
		" conditional": {
			"if (x) @", "if (x); else @", "x && @", "x || @", "x ?? @", "x ? @ : 0", "x ? 0 : @", "x ||= @", "x?.y(@)", "while (x) @", "for (x of y) @",
			"switch (x) { case 1: @ }", "try {} catch { @ }", "const { a = @ } = x", "if (x) return; @", "out: { if (x) break out; @ }",
		},
		" lazy": {
			"function f() { @ }", "x = () => @", "x = { get y() { return @ } }", "class A { a = @ }", "(async () => { @ })()", "(function* () { @ })()",
			"try { f = () => @ } catch {}", "(function (run) { later(run) })(function () { @ })", "function f() { (() => @)() }",
		},
		" never":   {"if (false) @", "0 && (x = @)", "!0 || @", "if ('a' === 'b') @", "x && !1 ? @ : 0", "if (1); else @"},
		" guarded": {"try { @ } catch {}", "try { (() => @)() } catch {}", "try { try { @ } finally {} } catch {}"},
	} {
		for _, text := range texts {
			examples = append(examples, example{"a.js", strings.Replace(text, "@", "require('a')", 1), "a require" + want})
		}
	}
	checkRequests(t, append(examples, []example{
		{"a.js", "await import('a'); import('b'); await import('c').then(f)", "a dynamic, b dynamic lazy, c dynamic"},
		{"a.js", "try { await import('a'); import('b') } catch {}", "a dynamic guarded, b dynamic lazy"},
		{"a.js", "import('a').then(f).catch(g); await import('b').then(f, g)", "a dynamic lazy guarded, b dynamic guarded"},
	}...))
}

func TestImportsOfTypes(t *testing.T) {
	checkRequests(t, []example{
		{"a.ts", `import type A from 'a'; export type { B } from 'b'; import type C = require('c'); let x: typeof import('d')`, "a {(default>A)} type, b {(B)} re-exports type, c require type, d type"},
		{"a.ts", `import { A, b, type C } from 'a'; import D from 'd'; let x: A<D> = b as typeof D`, "a {(A) b (C)}, d {(default>D)} unused"},
		{"a.ts", `import { a } from 'a'; function f(a) { return a } x.a = { a: 1 }`, "a {(a)} unused"},
		{"a.ts", `import { a, b, c, d } from 'a'; export { a }; x = { b }; @c class X extends d {}`, "a {a b c d}"},
		{"a.ts", `run(late); import { late } from 'a'`, "a {late}"},
		{"a.ts", `import type from 'a'; import { type, type as, type as as } from 'b'; type(as)`, "a {default>type}, b {type (as) type>as}"},
		{"a.ts", `import type A from 'a' with { "resolution-mode": "require" }`, "a require {(default>A)} resolution-mode=require type"},
		{"a.tsx", `import { A, b, c } from 'a'; <A><b/><c.d/></A>`, "a {A (b) c}"},
		{"a.ts", `export { type A } from 'a'; export { type B, b } from 'b'`, "a {(A)} re-exports unused, b {(B) b} re-exports"},
		{"a.svelte", `<script lang="ts">import X from 'a'; import { type B } from 'b'</script>`, "a {default>X}, b {(B)} unused"},
		{"a.vue", `<script setup lang="ts">import { MyBox, vFocus } from 'a'; import { Shape } from 'b'; let x: Shape</script><my-box v-focus/>`, "a {MyBox vFocus}, b {(Shape)} unused"},
		{"a.vue", `<template><Textarea /><iframe/><Title>a</Title><Script>a b</Script></template><script src="./a.js" /><script>import 'a'</script>`, "./a.js component-part, a"},
		{"a.vue", `<script lang="ts">import { one } from 'a'</script><script setup lang="ts">one()</script>`, "a {one}"},
	})
}

// Each of these hides or fakes an import for a reader that gets the grammar wrong.
func TestAmbiguousSyntax(t *testing.T) {
	var examples []example
	for name, texts := range map[string][]string{
		"a.js": {
			"if (x) /'/.test(y)", "x = (y) / 2 /'1'", "x = {} / 1; {} /'/", "x++ / 2; x = /[/']/v", "x = `${{ a: `'` }}'`", "x = y ?.5 : 1", "x = 1..toFixed() + 0xe+1 + 010.a",
			"x = <a b='\\' c-d={/'/}>it's {/* ' */} <e.f {...g}/></a>", "<!-- it's\n--> it's", "var let, async, of, await, yield; for (let in x); for (async of => 0;;);",
			"await(1); await[0]; await()", "function* f() { yield /'/ } yield / 2", "x = y => {}\n/'/", "class A { static; get; *set() {} static async *#a() {} static {} 'b' = 1 }",
			"var \\u{61}b, é\u200d; x\u2028y", "using x = y; using\nz", "do x; while (0) y", "a: b: { break a }", "with (x) return", "x = a < b > c", "@a.b(1) class A { @c accessor d }",
		},
		"a.ts": {
			"x = <T>(y); x = <T,>(y: T): T => y", "f<A<B<C>>>(1); x = a < b || c > d; y = a < b >= c; z = f<<T>() => T>()", "x = a ? (b) : c => d", "x = a ? (b): c => d : e",
			"type A<in out T> = T extends infer U extends 1 ? `${U}'` : { -readonly [K in keyof T as K]+?: [a?: 1, ...b: 2[]] }", "let a: A<B>= 1, b!: new () => void",
			"abstract class A<T> extends B<T> implements C { [k: string]: 1; constructor(private a, @b() c?) ; abstract d(): asserts this is T; e?(): void }",
			"declare global { var a: 1 } namespace a.b { export const c = 1 } declare module 'm'", "type\nx; declare\ny; type as any; enum E { a = 1, 'b' }", "x! / 2; y = x satisfies Y as const",
		},
		"a.tsx": {"x = <T,>(y) => <A<T> b='1'>it's</A>", "x = <T extends U>(y) => y", "x = <T extends>it's</T>"},
	} {
		for _, text := range texts {
			examples = append(examples, example{name, text + "\n;import 'a' // '", "a"})
		}
	}
	checkRequests(t, examples)
}

func TestErrorsNameThePlace(t *testing.T) {
	checkRequests(t, []example{
		{"a.js", "import 'a'\nlet x = ;", `a.js:2:9: cannot be parsed: Unexpected ";"`},
		{"a.js", "let x T", `a.js:1:7: cannot be parsed: Expected ";" but found "T"`},
		{"a.js", "f(a, {", `a.js:1:7: cannot be parsed: Expected "}" but found end of file`},
		{"a.js", "x = 'a\n'", "a.js:1:5: cannot be parsed: Unterminated string literal"},
		{"a.js", "x /* y", "a.js:1:3: cannot be parsed: Unterminated comment"},
		{"a.jsx", "<a></b>", `a.jsx:1:6: cannot be parsed: Expected the closing tag of <a> but found "b"`},
	})
}

func TestLongChainsHaveAnAnswerAndDeepNestingALimit(t *testing.T) {
	const long = 1_000_000
	for _, link := range []string{"!!!", "a+", "a&&", "a=", "a?b:", "a.", "if(a);else ", "a,", "typeof "} {
		if m := parse("a.ts", strings.Repeat(link, long)+"a;require('a')"); m.Err != nil || len(m.Requests) != 1 {
			t.Errorf("%s: %v", link, m.Err)
		}
	}
	for _, opening := range []string{"(", "[", "{", "a=>", "new ", "if(a)", "`${", "<a>", "a:", "class extends ", "@(", "(a=", "A<{a:", "a<", "a?(b):c=>"} {
		for _, name := range []string{"a.ts", "a.tsx"} {
			m := parse(name, "x;"+strings.Repeat(opening, long))
			if opening == "class extends " {
				m = parse(name, "x="+strings.Repeat(opening, long))
			}
			if m.Err == nil || !strings.Contains(m.Err.Error(), "mapview") {
				t.Errorf("%s in %s: %v", opening, name, m.Err)
			}
		}
	}
}

func TestExports(t *testing.T) {
	for _, e := range []example{
		{"a.js", "export const a = 1, { b, c: [d, e = x], ...f } = y; export function* g() {} export class h {} export { i as j }; export default 1", "a b d e f g h i>j default"},
		{"a.ts", "export type A = 1; export interface B {} export declare const c: 1; export enum D {} export namespace E { export const no = 1 }", "(A) (B) (c) D E"},
	} {
		if got := names(parse(e.name, e.text).Exports); got != e.want {
			t.Errorf("%s\n got %s\nwant %s", e.text, got, e.want)
		}
	}
}

func TestDirectivesAwaitAndAmbientModules(t *testing.T) {
	m := parse("a.js", "// note\n'use strict'; \"use client\"\n'no'.length; async () => await 1\nfor await (x of y);")
	if got := fmt.Sprint(m.Directives, m.Await.Line()); got != "[use strict use client] 4" {
		t.Errorf("got %s", got)
	}
	const text = "declare module 'a/*' { import b from 'b'; export default b }\n// declare module 'c'\ntype D = import('d').D\n"
	if got := parse("a.d.ts", text).Ambient; len(got) != 1 || got[0].Name != "a/*" || got[0].At.Text() != "'a/*'" {
		t.Errorf("a script declares %v", got)
	}
	if got := parse("a.d.ts", text+"export {}").Ambient; got != nil {
		t.Errorf("a module declares %v", got)
	}
}

func TestDistinctIsGuardedOnlyIfEveryUseIs(t *testing.T) {
	var got []string
	for _, r := range parse("a.ts", "import type A from 'a'; import type C from 'c'; try { require('a'); require('b') } catch {}; require('a'); 0 && require('d')").Distinct() {
		got = append(got, describe(r))
	}
	if want := "a require, b require guarded, c {(default>C)} type"; strings.Join(got, ", ") != want {
		t.Errorf("got %s", strings.Join(got, ", "))
	}
}

func TestARecordIsMadeOnce(t *testing.T) {
	file := tree.NewIndex(tree.NewMemory("/", map[string]string{"a.js": "import 'a'"})).At("/a.js")
	if first := script.ModuleOf(file); len(first.Requests) != 1 || first != script.ModuleOf(file) {
		t.Errorf("got %+v, and then another", first)
	}
}

func TestAnEnvironmentDecidesConditions(t *testing.T) {
	env := script.Environment{"typeof window": "undefined", "typeof exports": "object", "process.env.NODE_ENV": "test", "process.browser": ""}
	for text, want := range map[string]script.Timing{
		"if (typeof window === 'undefined') @":                                      script.Sure,
		"'test' != process.env.NODE_ENV || @":                                       script.Sure,
		"if (!(process.browser === true)) typeof exports == 'object' ? @ : 0":       script.Sure,
		"if (process.browser) x; else if (typeof window !== 'undefined') y; else @": script.Sure,
		"if (x && typeof window !== 'undefined') @":                                 script.Never,
		"function f() { if (process.browser) @ }":                                   script.Never,
		"if (x && typeof window === 'undefined') @":                                 script.Conditional,
		"if (process.env.OTHER) @":                                                  script.Conditional,
		"if (process.browser === false) x; else @":                                  script.Conditional,
		"if ((process.env.NODE_ENV || 'a') === 'test') x; else @":                   script.Conditional,
		"(function (window) { if (typeof window === 'undefined') @ })(x)":           script.Conditional,
		"import process from 'p'; if (!process.browser) @":                          script.Conditional,
	} {
		requests := parse("a.js", strings.Replace(text, "@", "require('a')", 1)).Requests
		if got := requests[len(requests)-1].In(env); got != want {
			t.Errorf("%s: got %d, want %d", text, got, want)
		}
	}
}

func TestWhatLoadingNeedsToKnow(t *testing.T) {
	texts := func(m *script.Module) string {
		var found []string
		for _, u := range append(m.CommonJSGlobals, m.Computed...) {
			found = append(found, u.At.Text())
		}
		return strings.Join(strings.Fields(fmt.Sprint(found, m.Mocks, " ", m.SyntaxAt.Text(), " ", m.NotJavaScript.Text(), " ", m.NotErasable.Text())), " ")
	}
	for _, e := range []example{
		{"a.js", "typeof require; try { module } catch {} f(() => exports); x && require; __dirname; __filename", "[__dirname] []"},
		{"a.js", "const require = createRequire(import.meta.url); require(a); import(`./${b}`); (require => require(c))", "[require(a) import(`./${b}`)] [] meta"},
		{"a.js", "jest.mock('a', f); vi.mock(import('b')); x = <y/>", "[] [a b] <"},
		{"a.ts", "declare enum A {} class B { constructor(private c) {} }", "[] [] private"},
	} {
		if got := texts(parse(e.name, e.text)); got != e.want {
			t.Errorf("%s\n got %s\nwant %s", e.text, got, e.want)
		}
	}
}
