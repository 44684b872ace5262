package static

import (
	"math/rand/v2"
	"regexp"
	"strings"
)

// grammar has the forms of each kind of code. A capital letter after "#" stands for code of that kind.
// Each list starts with the forms that have no such part, up to a "--".
var grammar = map[byte]string{
	// Text.
	'S': "'' ¦ 'a' ¦ 'src/a.b.js' ¦ '/x/../y/' ¦ '@app/*' ¦ 'größe/src' ¦ 'a😀b' ¦ ' 12 ' ¦ '1e3' ¦ '0x1f' ¦ 'Ab-ab' ¦ '.rc' ¦ '\\ufeffx\\n' ¦ s ¦ t ¦ '\\x41\\u{e9}' ¦ '..' ¦ '/' ¦ 'a//b.' ¦ -- ¦ " +
		"#S + #S ¦ (#S + #A) ¦ `${#A}-${#N}` ¦ (#S).slice(#N) ¦ (#S).slice(#N, #N) ¦ (#S).substring(#N, #N) ¦ (#S).substring(#N) ¦ (#S).charAt(#N) ¦ (#S).trim() ¦ " +
		"(#S).toUpperCase() ¦ (#S).toLowerCase() ¦ (#S).replace(#R, #T) ¦ (#S).replace(#S, #T) ¦ (#S).replaceAll(#S, #T) ¦ (#S).replaceAll(#R, #T) ¦ " +
		"(#S).replace(#R, (...g) => g.length + ':' + g[1]) ¦ (#S).concat(#A, #S) ¦ (#L).join(#S) ¦ (#L).join() ¦ String(#A) ¦ (typeof (#A)) ¦ (#S).padStart(#N) ¦ " +
		"path.join(#S, #S) ¦ path.resolve('/r', #S, #S) ¦ path.dirname(#S) ¦ path.basename(#S) ¦ path.basename(#S, #S) ¦ path.extname(#S) ¦ path.normalize(#S) ¦ " +
		"path.relative('/' + #S, '/' + #S) ¦ path.parse(#S).name ¦ path.parse(#S).dir ¦ path.parse(#S).ext ¦ (#B ? #S : #S) ¦ (#R).source ¦ " +
		"new URL(#S, 'file:///r/c.js').pathname ¦ new URL(#S, 'file:///r/c.js').href",
	// A replacement.
	'T': "'' ¦ 'x' ¦ '$1' ¦ '[$&]' ¦ '$<n>' ¦ '$$' ¦ '$`' ¦ \"$'\" ¦ '$2$01$10' ¦ '$0$' ¦ '$<' ¦ --",
	'R': "/a/ ¦ /a/g ¦ /(?<n>[a-z])(.)/ ¦ /(a)|(b)/g ¦ /^@app\\/(.*)$/ ¦ /\\s+/g ¦ /\\w+$/ ¦ /B/i ¦ /x*/g ¦ /./g ¦ /\\.[^.]+$/ ¦ /(?=b)/ ¦ /a/y ¦ /^x$/m ¦ /\\d|\\b/ ¦ r ¦ /[^]/ ¦ -- ¦ new RegExp(#S)",
	// A number.
	'N': "0 ¦ 1 ¦ 2 ¦ 5 ¦ (-1) ¦ (-3) ¦ 1.5 ¦ (-0.5) ¦ NaN ¦ 1e21 ¦ 1e-7 ¦ 0x1f ¦ 1_000 ¦ 4294967297 ¦ n ¦ -- ¦ (#N + #N * #N) ¦ (#N - #N - #N) ¦ (#N / #N) ¦ (#N % #N) ¦ (2 ** #N) ¦ " +
		"(#A * 1) ¦ (+(#A)) ¦ (-(#N)) ¦ (~#N) ¦ (#N | #N & #N) ¦ (#N ^ #N) ¦ (#N << #N) ¦ (#N >> 1) ¦ (#N >>> 0) ¦ (#S).length ¦ (#L).length ¦ (#S).indexOf(#S) ¦ (#S).lastIndexOf(#S) ¦ " +
		"(#L).indexOf(#A) ¦ (n++) ¦ (--n) ¦ (n += #N) ¦ l.push(#A) ¦ l.unshift(#A) ¦ (#E).size ¦ (#L).reduce((a, b, i) => a + i, #N) ¦ (#L).findIndex(x => (n++, x))",
	'B': "true ¦ false ¦ hidden ¦ hidden ¦ -- ¦ (!(#A)) ¦ (#A === #A) ¦ (#A == #A) ¦ (#A != #A) ¦ (#A < #A) ¦ (#S >= #S) ¦ (#N <= #N) ¦ (#B && #B || #B) ¦ (#S).startsWith(#S) ¦ (#S).endsWith(#S) ¦ " +
		"(#S).includes(#S) ¦ (#L).includes(#A) ¦ (#R).test(#S) ¦ (#K in #O) ¦ Object.hasOwn(#O, #K) ¦ (#O).hasOwnProperty(#K) ¦ Array.isArray(#A) ¦ Boolean(#A) ¦ (delete o[#K]) ¦ " +
		"(#L).some(x => (n++, #B)) ¦ (#L).every(x => (n++, x)) ¦ (#E).has(#A) ¦ e.delete(#A) ¦ Reflect.set(o, #K, #A) ¦ path.isAbsolute(#S)",
	// A key.
	'K': "'a' ¦ 'b' ¦ 'c' ¦ 1 ¦ '0' ¦ '01' ¦ 'length' ¦ 'toString' ¦ 'then' ¦ -- ¦ #S ¦ #N",
	// A list.
	'L': "[] ¦ [1, 2, 3] ¦ ['b', 'a', 10, 9] ¦ l ¦ l ¦ [null, undefined, NaN] ¦ [1, , 2] ¦ -- ¦ [#A, #A] ¦ [...#L, #A] ¦ [...#E] ¦ (#L).map(x => #A) ¦ (#L).map((x, i) => [x, i]) ¦ (#L).filter(x => #B) ¦ " +
		"(#L).filter(Boolean) ¦ (#L).flatMap(x => #A) ¦ (#L).flat() ¦ (#L).flat(#N) ¦ (#L).concat(#A, #L) ¦ (#L).slice(#N, #N) ¦ (#L).splice(#N) ¦ (#L).splice(#N, #N, #A) ¦ (#L).reverse() ¦ (#L).sort() ¦ " +
		"[3, 1, #N].sort((a, b) => b - a) ¦ (#L).fill(#N) ¦ (#S).split(#S) ¦ (#S).split(#R) ¦ (#S).split('/', #N) ¦ ((#S).match(#R) ?? []) ¦ ((#R).exec(#S) || []) ¦ Object.keys(#O) ¦ Object.values(#O) ¦ " +
		"Object.entries(#O) ¦ Object.keys(#A) ¦ Array.from(#E) ¦ Array.from(#L, (x, i) => i) ¦ (#B ? #L : #L) ¦ fs.map(f => f()) ¦ structuredClone(#L)",
	// A Set.
	'E': "e ¦ new Set() ¦ -- ¦ new Set(#L) ¦ (#E).add(#A)",
	'O': "({}) ¦ ({ b: 1, a: 'x', 1: null }) ¦ o ¦ o ¦ ({ n, s }) ¦ -- ¦ ({ a: #A, [#K]: #A }) ¦ ({ ...#O, c: #A, ...#A }) ¦ ({ a: 1, ...(#B && #O) }) ¦ Object.assign(#O, #A) ¦ " +
		"Object.fromEntries((#L).map((x, i) => ['k' + i, x])) ¦ (({ a, ...rest }) => rest)(#O) ¦ (#B ? #O : #O) ¦ structuredClone(#O) ¦ JSON.parse('{\"a\": [1], \"a\": 2}')",
	// Anything.
	'A': "null ¦ undefined ¦ 0 ¦ 'a' ¦ v ¦ -- ¦ #S ¦ #S ¦ #N ¦ #N ¦ #B ¦ #L ¦ #O ¦ (#O)[#K] ¦ (#L)[#N] ¦ (#S)[#N] ¦ (#L).at(#N) ¦ (#L).pop() ¦ (#L).shift() ¦ (#L).find(x => #B) ¦ (#A)?.a?.b ¦ (#A)?.[#K] ¦ " +
		"(#A ?? #A) ¦ (#A || #A) ¦ (#B && #A) ¦ (#A, #A) ¦ (void #N) ¦ (v = #A) ¦ (v ??= #A) ¦ (o[#K] = #A) ¦ (o.a ||= #A) ¦ ((x = #A, ...y) => [x, y])(#A, #A) ¦ " +
		"(function () { return arguments[1] })(#A, #A) ¦ ({ a: 1, f() { return this.a } }).f() ¦ (() => { #X return #A })() ¦ (#L).forEach(x => { #X })",
	// A statement.
	'X': "n++; ¦ s += 'x'; ¦ -- ¦ v = #A; ¦ s = #S; ¦ n = #N; ¦ #X #X ¦ (#A); ¦ l[n++] = #A; ¦ l.length = 1; ¦ [v, t = 'd'] = [#A, undefined]; ¦ ({ a: v = #A } = #O); ¦ if (#B) { #X } else { #X } ¦ " +
		"if (#B) return #A; ¦ for (const x of #L.slice(0, 3)) { v = x; #X } ¦ for (const k in #O) s += k; ¦ for (let i = 0; i < 2; i++) { fs.push(() => i); #X } ¦ for (var j = 0; j < 2; j++) fs.push(() => j); ¦ " +
		"for (let i = 0; i < 3; i++) { if (#B) continue; n++; if (#B) break; s += i } ¦ { let i = 0; do { #X } while (++i < 2) } ¦ { let v = #N; n = v; } ¦ " +
		"switch (#A) { case 0: #X case 'a': n++; break; default: #X } ¦ try { #X v = (#A).a.b; #X } catch { #X } ¦ try { v = JSON.parse(#S); n++ } catch { s = 'no' } finally { #X } ¦ " +
		"try { if (#B) throw 1; #X } catch (error) { #X } ¦ e.add(#A); ¦ e.clear(); ¦ Object.assign(l, #L);",
}

var hole = regexp.MustCompile(`#[A-Z]`)

func generate(dice *rand.Rand, kind byte, depth int) string {
	plain, nested, _ := strings.Cut(grammar[kind], " ¦ --")
	forms := strings.Split(plain, " ¦ ")
	if nested != "" && depth > 0 && dice.IntN(5) > 0 {
		forms = strings.Split(nested, " ¦ ")[1:]
	}
	return hole.ReplaceAllStringFunc(forms[dice.IntN(len(forms))], func(part string) string { return generate(dice, part[1], depth-1) })
}

// generateProgram makes the body of a function, which gives an expression's value and what its variables have become.
func generateProgram(dice *rand.Rand) string {
	const start = "let s = 'ab', t = 'a/b', n = 1, v, l = [1, 'a'], o = { a: { b: 2 }, c: 3 }, e = new Set([0, 'a']), r = /a/g, fs = [];\n"
	depth, statement := 1+dice.IntN(3), ""
	if dice.IntN(2) == 0 {
		statement = generate(dice, 'X', depth)
	}
	return start + statement + "\nreturn [" + generate(dice, 'A', depth+1) + ", s, t, n, v, l, o, [...e], fs.map(f => f())];"
}
