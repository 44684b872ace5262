package script_test

import (
	"testing"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
)

func TestModuleSyntaxIsWhatCommonJSCannotHave(t *testing.T) {
	for text, isModule := range map[string]bool{
		"import 'x'":                            true,
		"#!/usr/bin/env node\nexport default 1": true,
		"function f() { import.meta.url }":      true,
		"if (a) { await 1 }":                    true,
		"for await (const a of b) {}":           true,
		"const require = f()":                   true,
		"let { module } = a":                    true,
		"class exports {}":                      true,
		"import a from 'a'; const b = <i/>":     true,
		"function f() { export {} }":            true,
		"let a: number; export {}":              false,
		"await -1; a = `${await 1}`":            false,
		"class A { a = await 1 }":               false,
		"":                                      false,
		"// export default 1":                   false,
		"a = 'import x'; b = /export {/":        false,
		"import('x')":                           false,
		"async function f() { await 1 }":        false,
		"a = async () => await 1":               false,
		"await (a)":                             false,
		"var await = 1; a.export = 2":           false,
		"var require = f()":                     false,
		"{ const module = 1 }":                  false,
		"const a = require('a'); return":        false,
		"a = <i/>;\nexport default a":           false,
	} {
		if got := script.Detect([]byte(text)); (got.Module != "") != isModule {
			t.Errorf("%q: got %+v", text, got)
		}
	}
}

func TestTypesAreStrippedFirst(t *testing.T) {
	for text, isModule := range map[string]bool{
		"import type { A } from 'a'; export type B = A; const c: B = 1": false,
		"import { A } from 'a'; const c: A = 1":                         true,
	} {
		file := tree.NewIndex(tree.NewMemory("/", map[string]string{"a.ts": text})).At("/a.ts")
		if got, err := script.SyntaxOf(file); err != nil || (got.Module != "") != isModule {
			t.Errorf("%q: got %+v, %v", text, got, err)
		}
	}
}
