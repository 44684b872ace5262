package rehearsal

import (
	"strings"
	"testing"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/source"
)

func moduleOf(text string) *Module {
	record := script.Parse(&source.File{Path: "a.js", Text: text})
	code := Parse(record)
	if code == nil {
		return nil
	}
	m := &Module{Code: code, Environment: script.Environment{"typeof define": "undefined"}}
	for i := range record.Requests {
		m.Imports = append(m.Imports, &Import{Request: &record.Requests[i], From: m, To: m})
	}
	return m
}

func describe(s *Shape) string {
	if s == nil {
		return "?"
	}
	return [...]string{IsUndefined: "undefined", IsObject: "object", IsFunction: "function", IsTrue: "true"}[s.Kind]
}

// shapes has what module.exports is, and its member "run".
var shapes = map[string]string{
	`module.exports = function () {}`:                                    "function undefined",
	`exports.run = () => {}; exports.other = 1`:                          "object function",
	`exports.other = 1`:                                                  "object undefined",
	`module.exports = {}`:                                                "object ?",
	`module.exports = class { static run() {} }`:                         "function function",
	`module.exports = class extends Base {}`:                             "function ?",
	`exports.other = 1; if (x) exports.run = 1`:                          "object ?",
	`exports.other = 1; fill(exports)`:                                   "object ?",
	`exports.init = () => { exports.run = 1 }`:                           "object ?",
	`module.exports = { init() { this.run = 1 } }`:                       "object ?",
	`exports.other = 1; for (const k of keys) exports[k] = 1`:            "object ?",
	`exports.other = 1; try { module.exports = f } catch {}`:             "? ?",
	`setTimeout(() => { module.exports = 1 }); exports.other = 1`:        "? ?",
	`module.exports = { other: 1, ...more }`:                             "object ?",
	`exports.other = 1; Object.defineProperty(exports, 'run', { get })`:  "object ?",
	`if (x) return; module.exports = () => {}`:                           "? ?",
	`exports.other = 1; (function () { arguments[0].run = 1 })(exports)`: "object ?",
	`(function (f) { typeof define === 'function' ? define(f) : module.exports = f() })(() => ({ run() {} }))`: "object function",
}

func TestExportsAreKnownOnlyWhereTheCodeMakesThemPlain(t *testing.T) {
	for text, want := range shapes {
		s := Exports(moduleOf(text), "")
		if got := describe(s) + " " + describe(s.Member("run")); got != want {
			t.Errorf("%s: got %s, want %s", text, got, want)
		}
	}
}

func TestARehearsalEndsWithItsBudget(t *testing.T) {
	budget := Budget(1000)
	Run(moduleOf("function f() { f(); f(); f() } "+strings.Repeat("f();", 10)), &budget)
	if budget > 0 || budget < -1000 {
		t.Errorf("%d nodes are left", budget)
	}
}

func FuzzRun(f *testing.F) {
	for text := range shapes {
		f.Add(text)
	}
	f.Add(`import * as a from './a'; export default class A extends a.B { static { require('./a').x() } #p = 1; get y() {} } l: for (var [i] in j) break l`)
	f.Fuzz(func(t *testing.T, text string) {
		m := moduleOf(text)
		if m == nil {
			return
		}
		Exports(m, "")
		for m.Format = range Compiled + 1 {
			budget := Budget(100_000)
			for _, failure := range Run(m, &budget) {
				if failure.Via == nil || failure.At.End > len(text) {
					t.Fatalf("%+v", failure)
				}
			}
		}
	})
}
