package cjsnames

import (
	"slices"
	"strings"
	"testing"
)

// The answers are those of Node 20's detection, and after the arrow those of Node 24's where it differs.
var examples = map[string]string{
	"exports.a = 1; module.exports['b c'] = exports.d = 2; x.exports.no = 1; exports[no] = 1":     "a,b c,d",
	"function f(exports) { if (0) exports.a == 1 }":                                               "a",
	"module.exports = { a, b: c, 'd': e, ...f, ...require('x'), g() {}, no }":                     "a,b,d,g x",
	"module.exports = { no: 1, neither }":                                                         "",
	"module.exports = { a: b , no }":                                                              "a",
	"module.exports = { a: require('x'), no }":                                                    "a → a x",
	"module.exports = { get a() {} }":                                                             "get → ",
	"module.exports = require('no'); module.exports = require('x').y":                             "x",
	"Object.assign(exports, { no }); const all = { no }; module.exports = all":                    "",
	"Object.defineProperty(exports, 'a', { enumerable: true, get: function () { return b.c; } })": "a",
	"Object.defineProperty(exports, 'no', { enumerable: !0, value: 1 })":                          "",
	"exports.a = 1; Object.defineProperty(exports, 'a', { get: () => b })":                        " → a",
	"tslib.__exportStar(require('x'), exports); { __exportStar(require('no')) }":                  "x",
	"var _x = require('x'); Object.keys(_x).forEach(function (k) { if (k === 'default' || k === '__esModule') return; if (k in exports && exports[k] === _x[k]) return; exports[k] = _x[k]; });": "x",
	"var x = require('x'); Object.keys(x).forEach(function (k) { if (k !== 'default' && !exports.hasOwnProperty(k)) exports[k] = x[k]; });":                                                      "x",
	"if (a) /exports.no = '/.test(b); c = `${ { d: 1 } } exports.no = 1` / 2; exports.a = 1 // exports.no = 1":                                                                                   "a",
	"exports.no = 1; export {}": "",
}

func TestWhatNodeDetects(t *testing.T) {
	for text, want := range examples {
		var got []string
		for _, line := range []int{20, 24} {
			found := In(text, line)
			got = append(got, strings.TrimSpace(strings.Join(found.Names, ",")+" "+strings.Join(found.ReExports, ",")))
		}
		if joined := strings.Join(slices.Compact(got), " → "); joined != want {
			t.Errorf("%s\n got %q\nwant %q", text, joined, want)
		}
	}
}

func TestNode18GivesUpOnAHelperWithNoArgument(t *testing.T) {
	const text = "function __exportStar() {} exports.a = 1"
	if old, later := In(text, 18), In(text, 20); len(old.Names) != 0 || len(later.Names) != 1 {
		t.Errorf("got %v and %v", old, later)
	}
}

func FuzzIn(f *testing.F) {
	for text := range examples {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		for _, name := range In(text, 18+len(text)%8).Names {
			if !strings.Contains(text, name) && !strings.Contains(text, `\`) {
				t.Errorf("%q is not in the text", name)
			}
		}
	})
}
