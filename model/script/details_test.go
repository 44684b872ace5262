package script_test

import "testing"

func TestHooksLoading(t *testing.T) {
	for text, want := range map[string]bool{
		`require.extensions['.svg'] = f`:                                       true,
		`const M = require('module'); M._extensions[a[0]] = f`:                 true,
		`require('node:module').register('./a.js')`:                            true,
		`const { registerHooks: add } = await import('node:module'); add({})`:  true,
		`import { register } from 'node:module'; register('./a.js')`:           true,
		`import module from 'node:module'; module.registerHooks?.({})`:         true,
		`f(require.extensions['.js']) // require.extensions['.svg'] = f`:       false,
		`import { createRequire } from 'module'; app.register(a); register(b)`: false,
		`this._extensions[a] = b`:                                              false,
	} {
		if parse("a.js", text).HooksLoading() != want {
			t.Errorf("%s: want %v", text, want)
		}
	}
}

func TestUsesOfAnImportedName(t *testing.T) {
	for code, want := range map[string]bool{
		"log(1)": true, "x = { log }": true, "export { log }": true, "x = <log.A/>": true,
		"console.log(1)": false, "login('log') // log": false, "function f(log) { log() }": false, "x = { log: 1 }": false,
	} {
		m := parse("a.js", "import { log } from 'a'\n"+code)
		if m.Uses(m.Requests[0].Names[0]) != want {
			t.Errorf("%s: want %v", code, want)
		}
	}
}

func TestWhatCodeAssigns(t *testing.T) {
	m := parse("a.js", "globalThis.require ??= a; global.module == b; exports.c = 1; f(exports, 'd') // global.exports = module.exports, e")
	if !m.DefinesGlobal("require") || m.DefinesGlobal("module") || m.DefinesGlobal("exports") {
		t.Error("only require is made global")
	}
	if !m.MayExport("c") || !m.MayExport("d") || m.MayExport("e") || m.MayExport("default") || m.HidesExports() {
		t.Error("only c and d may be exported")
	}
	if m := parse("a.js", "Object.assign(exports, a); f(exports, 'default')"); !m.HidesExports() || !m.MayExport("default") {
		t.Error("anything may be exported")
	}
}

func TestOnlyACommentSilencesTypeScript(t *testing.T) {
	for above, want := range map[string]bool{
		"// @ts-ignore": true, "/* @ts-expect-error: no types */": true, "// @ts-nocheck\nf()": true,
		"f('@ts-ignore')": false, "f()\n// @ts-nocheck": false,
	} {
		if parse("a.ts", above+"\nimport 'a'").Requests[0].IsSilenced() != want {
			t.Errorf("%s: want %v", above, want)
		}
	}
}
