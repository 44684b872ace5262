package static

import (
	"fmt"
	"math/rand/v2"
	"path"
	"strings"
	"testing"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/tree"
)

func machineFor(files map[string]string) (*Machine, *tree.Index) {
	project, err := model.Open(tree.NewMemory("/app", files), "/app")
	if err != nil {
		panic(err)
	}
	index := project.Files
	return New(Host{Files: index, Budget: new(Budget), Root: "/app", Dir: "/app", Env: map[string]string{"SET": "yes"}, Resolve: func(specifier, from string) *tree.Node {
		for _, ending := range []string{"", ".js", ".ts"} {
			if file := index.At(path.Join(path.Dir(from), specifier) + ending); strings.HasPrefix(specifier, ".") && file.IsFile() {
				return file
			}
		}
		return nil
	}}), index
}

const prelude = "import path from 'node:path'; import fs from 'fs'; import { hidden } from 'opaque';\n"

func evaluate(code string) Value {
	m, index := machineFor(map[string]string{
		"config.ts": code, "data.json": `{"a": [1, "x"]}`, "cjs.js": "exports.n = 2", "esm.ts": "export const a: string = 'A'; export default 7; export * from './more'",
		"more.ts": "export function b() { return 'B' }", "src/one/a.js": "", "src/two.js": "", ".env": "TOKEN=secret", "../outside.json": `"secret"`,
	})
	return m.Load(index.At("/app/config.ts"))
}

// show writes an unknown value as "?", with what it may be.
func show(v Value) string {
	var parts []string
	switch v.Kind {
	case Unknown:
		for _, option := range v.ref.options {
			parts = append(parts, show(option))
		}
		return strings.TrimSuffix("?("+strings.Join(parts, "|")+")", "()")
	case Array:
		for _, item := range v.Items() {
			parts = append(parts, show(item))
		}
		return "[" + strings.Join(parts, ",") + "]"
	case Object:
		for _, entry := range v.Entries() {
			parts = append(parts, entry.Key+":"+show(entry.Value))
		}
		return "{" + strings.Join(parts, ",") + "}"
	case Undefined:
		return "undefined"
	}
	text, _ := v.asText()
	return text
}

func TestWhatCanBeWorkedOut(t *testing.T) {
	for code, want := range map[string]string{
		"export default { a: 1, ['b' + 1]: `x${2 * 3}`, ...{ c: null } } satisfies object":                                               "{a:1,b1:x6,c:null}",
		"export default [path.resolve('src', '../lib'), path.join(__dirname, 'a/'), import.meta.dirname]":                                "[/app/lib,/app/a/,/app]",
		"import u from 'url'; export default u.fileURLToPath(new URL('./a b/', import.meta.url))":                                        "/app/a b/",
		"const { a = 1, ...rest } = { b: 2 }, [x, , ...y] = [1, 2, 3]; export default [a, rest, x, y]":                                   "[1,{b:2},1,[3]]",
		"export default Object.fromEntries(['a', 'b'].map((k, i) => [`@${k}`, i]))":                                                      "{@a:0,@b:1}",
		"export default ['@/*'.replace('/*', ''), 'a-b'.replace(/(\\w)-(?=b)/, '$1$1'), 'a.b'.split('.')]":                               "[@,aab,[a,b]]",
		"export default [process.env.SET, process.env.UNSET ?? 'none', process.env.UNSET ? 1 : 2]":                                       "[yes,none,2]",
		"let v = 1, n = 2; try { let v = v + 1; n = v } catch { n += 3 }; export default n":                                              "5",
		"let v = 1; try { v = 2; const v = 3 } catch { v += 4 }; export default v":                                                       "5",
		"const l = [1, 2]; export default [0, 0].flatMap(() => l.reverse())":                                                             "[2,1,1,2]",
		"export default await (async () => f(3))(); function f(n) { return n ? n * f(n - 1) : 1 }":                                       "6",
		"let s = ''; for (const k in { a: 1, b: 2 }) s += k; for (let i = 0; i < 9; i++) { if (i > 1) break; s += i }; export default s": "ab01",
		"function f(x) { switch (x) { case 1: case 2: return 'low'; default: return 'high' } }; export default [f(1), f(3)]":             "[low,high]",
		"let v; try { v = require('./gone') } catch { v = 'caught' }; export default v":                                                  "caught",
		"import d from './data.json'; import c from './cjs'; import e, { a, b } from './esm'; export default [d.a, c.n, e, a, b()]":      "[[1,x],2,7,A,B]",
		"export default fs.readdirSync('src', { withFileTypes: true }).filter(e => e.isDirectory()).map(e => e.name)":                    "[one]",
		"export default JSON.parse(fs.readFileSync('data.json', 'utf8')).a[1]":                                                           "x",
		"const o: any = {}; export default [o.a?.b.c, o.f?.(), [...new Set([1, 1, 2])], [3, 1].sort((a, b) => a - b)]":                   "[undefined,undefined,[1,2],[1,3]]",
		"enum E { A = 'a' }; export default E.A":                                                                                         "a",
		"const f = []; for (let i = 0; i < 2; i++) f.push(() => i); export default f.map(g => g())":                                      "[0,1]",
		"const s = new Set([1, 2]); s.delete(1); export default [...s]":                                                                  "[2]",
		"export default ['größe/src'.slice(5), 'abc'.substring(2, 0), 'ab'.replace(/(?<n>b)/, '[$<n>]')]":                                "[/src,ab,a[b]]",
		"let v = 1; try { JSON.parse('{a') } catch { v = 2 }; export default v":                                                          "2",
		"if (!process.env.KEY) throw new Error('no key'); export default 1":                                                              "1",
		"import { mergeConfig } from 'vite'; export default mergeConfig({ alias: { a: 'x' } }, { alias: [{ find: 'b' }] })":              "{alias:[{find:b},{find:a,replacement:x}]}",
		"import { merge } from 'webpack-merge'; export default merge({ a: [1], o: { x: 1 } }, { a: [2], o: { y: 2 } })":                  "{a:[1,2],o:{x:1,y:2}}",
	} {
		if got := show(evaluate(prelude + code)); got != want {
			t.Errorf("%s\ngot  %s\nwant %s", code, got, want)
		}
	}
}

func TestWhatIsUnknownSpoilsOnlyWhatItCouldChange(t *testing.T) {
	for code, want := range map[string]string{
		"const l = [1, 2]; hidden.forEach(() => l.pop()); export default l[0] === 1":        "?",
		"const l = [1, ...hidden]; l.reverse().push(2); export default l.includes(2)":       "true",
		"let v = 1; try { [hidden(), v = 2] } catch {}; export default v":                   "?(1|2)",
		"export default { a: hidden(), b: 1 }":                                              "{a:?,b:1}",
		"export default { a: 1, ...hidden, b: 2 }":                                          "{a:?(1|?),:?,b:2}",
		"export default hidden ? { a: 1, b: 2 } : { a: 1, b: 3 }":                           "{a:1,b:?(2|3)}",
		"export default { a: 1, ...(hidden && { b: 2 }) }":                                  "{a:1,b:?(undefined|2)}",
		"const o = { a: 1 }; if (hidden) o.b = 2; export default o":                         "{a:1,b:?(undefined|2)}",
		"const l = [1]; if (hidden) l.push(2); export default [l, l[0], l[1], l.length]":    "[[1,?(2)],1,?,?]",
		"function f() { if (hidden) return 1; return 2 }; export default f()":               "?(1|2)",
		"let n = 0; function f() { if (hidden) return; n = 1 }; f(); export default n":      "?(0|1)",
		"let n = 0; for (const x of [1, 2]) { if (hidden) break; n = x }; export default n": "?(0|1|2)",
		"const o = {}; for (const k of hidden) o[k] = 1; export default o":                  "{:?}",
		"const o = {}; hidden.forEach(k => { o[k] = 1 }); export default o":                 "{:?}",
		"let x = 1; hidden(() => { x = 2 }); export default x":                              "?(1|2)",
		"const o = { a: 1 }; o[hidden] = 2; export default o.a":                             "?(1|?)",
		"export default [path.join('a', process.env.UNSET), `${process.env.UNSET}/a`]":      "[?,?]",
		"import 'dotenv/config'; export default [process.env.SET, process.env.UNSET]":       "[yes,?]",
		"const o = { a: 1 }; Reflect.set(o, 'a', 2); export default o.a":                    "?(1|?)",
		"let v = 1; try { hidden(); v = 2 } catch {}; export default v":                     "?(1|2)",
		"const a = [1], b = hidden ? a : []; b.push(2); export default a":                   "[?]",
		"export default [process.platform, Date.now(), Math.random()]":                      "[?,?,?]",
		"export default [fs.readFileSync('.env'), require('../outside.json')]":              "[?,?]",
	} {
		if got := show(evaluate(prelude + code)); got != want {
			t.Errorf("%s\ngot  %s\nwant %s", code, got, want)
		}
	}
}

func TestAValueKeepsItsPlace(t *testing.T) {
	config := evaluate("interface I {\n  a: 1\n}\nconst é: string = '😀', o = { 'x-y': f('a', 2), z: 1 }\nfunction f() {}\nexport default o\n")
	entry := config.Entries()[0]
	if got := fmt.Sprint(entry.At.Line(), " ", entry.At.Text()); got != "4 'x-y': f('a', 2)" {
		t.Errorf("got %s", got)
	}
}

func TestTheBudgetEndsWhatWouldNot(t *testing.T) {
	const longText = "let s = 'a'; for (let i = 0; i < 22; i++) s += s; "
	doublings := strings.Repeat("a = a + a, ", 40)
	const long = "let l = [1]; for (let i = 0; i < 14; i++) l = [...l, ...l]; "
	for code, want := range map[string]string{
		"for (;;) {}":                                                    "more steps",
		"(function f() { f() })()":                                       "deeper nesting",
		"let s = 'x'; for (;;) s += s":                                   "more memory",
		"let l = [1]; for (;;) l = [...l, ...l]":                         "than mapview allows",
		"const a: any = {}; a.a = a; for (;;) structuredClone(a)":        "deeper nesting",
		"export default " + strings.Repeat("!", 40_000) + "1":            "deeper nesting",
		long + "const u = Math.random() ? l : 1; l.map(() => u).flat()":  "more steps",
		longText + "const o = {}; for (let i = 0; i < 1000; i++) o[s]":   "more steps",
		longText + "for (let i = 0; i < 1000; i++) [s].includes(s + '')": "than mapview allows",
		long + "for (let i = 0; i < 9000; i++) l.length":                 "more steps",
		"enum E { a = 'aaaaaaaa', " + doublings + " }":                   "more memory",
		"for (;;) /^(a+)+$/.test('aaaaaaaaaaaaaaaaaaaa!')":               "regular expressions take more than",
		"export default {":                                               "cannot be parsed",
	} {
		if got := evaluate(code); !strings.Contains(got.Why(), want) {
			t.Errorf("%.40s: got %s %q, want %q", code, show(got), got.Why(), want)
		}
	}
}

func TestAHookLeavesNothingBehind(t *testing.T) {
	m, index := machineFor(map[string]string{"a.js": "let n = 0; const seen = []; export default id => { seen.push(id); return [++n, seen] }"})
	hook := m.Load(index.At("/app/a.js"))
	for _, id := range []string{"a", "b"} {
		m.Ask(hook, func() []Value { return []Value{Text(id)} }, func(result Value) {
			if got := show(result); got != "[1,["+id+"]]" {
				t.Errorf("got %s", got)
			}
		})
	}
}

func TestAllMachinesOfAProjectShareOneBudget(t *testing.T) {
	first, index := machineFor(map[string]string{"loops.js": "export default () => { for (;;) {} }", "plain.js": "export default 1"})
	hook, why := first.Load(index.At("/app/loops.js")), ""
	for range projectSteps/(mostSteps-freeSteps) + 1 {
		first.Ask(hook, func() []Value { return nil }, func(result Value) { why = result.Why() })
	}
	second := New(first.host)
	if again := second.Call(second.Load(index.At("/app/loops.js"))); !strings.Contains(why, "together") || again.Why() != why || second.steps.used > 2*freeSteps {
		t.Errorf("got %q, and then %q after %d steps", why, again.Why(), second.steps.used)
	}
	if got := show(second.Load(index.At("/app/plain.js"))); got != "1" {
		t.Errorf("a plain configuration gives %s", got)
	}
}

func TestAReasonIsShortWhateverItNames(t *testing.T) {
	if why := evaluate("let s = 'a'; for (let i = 0; i < 16; i++) s += s; export default [][s]").Why(); len(why) > 200 || why == "" {
		t.Errorf("the reason has %d bytes", len(why))
	}
}

func TestAConfigurationSeesNoneOfTheUsersEnvironment(t *testing.T) {
	t.Setenv("THE_TOKEN", "secret")
	if got := show(evaluate("export default [process.env.THE_TOKEN, Object.keys(process.env)]")); got != "[undefined,[SET]]" {
		t.Errorf("got %s", got)
	}
}

func FuzzLoad(f *testing.F) {
	for _, seed := range []string{
		"export default { a: [1, ...hidden].map(x => `${x}`.slice(-1)), [hidden]: /a/g.exec('a') }",
		"let { a = 1, ...b } = require('./data.json'); [a, b.c] = [b, a]; for (var k in b) delete b[k]; module.exports = b",
		"function f(...a) { switch (a[0]) { case hidden: return 1; default: try { a.b.c } catch (e) { return e } finally {} } } export default f.call(1, 2)",
		"export default 'abc'.replaceAll(/b|/g, m => m + 1).split('', 2).concat(fs.readdirSync('.')).sort().splice(1, 1).reduce((a, b) => a + b)",
		"export * as n from './esm'; export class A {}; do { hidden ??= import('./cjs').then(m => m.n) } while (hidden)",
		"import { mergeConfig as m } from 'vite'; export default m({ alias: [] }, hidden ? Object.assign({}, new URL('a', import.meta.url)) : 1)",
	} {
		f.Add(seed)
	}
	for dice, left := rand.New(rand.NewPCG(1, 0)), 50; left > 0; left-- {
		f.Add("export default (() => {" + generateProgram(dice) + "})()")
	}
	f.Fuzz(func(t *testing.T, code string) {
		got := evaluate(prelude + code)
		if at := got.At; !at.IsZero() && (at.Start < 0 || at.Start > at.End || at.End > len(at.File.Text)) {
			t.Errorf("the span %d to %d lies outside its file", at.Start, at.End)
		}
		if got.Kind == Unknown && got.Why() == "" {
			t.Error("an unknown value has no reason")
		}
	})
}
