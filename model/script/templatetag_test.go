package script_test

import "testing"

func TestImportsAroundEmbersTemplates(t *testing.T) {
	checkRequests(t, []example{
		{"a.gjs", "import A from './a'\n<template><A /> it's {{import 'no'}}</template>\nimport('./b')", "./a {default>A}, ./b dynamic lazy"},
		{"a.gjs", "import './a'; export default class { x = 1\n<template><template></template></template>\ny() {} }", "./a"},
		{"a.gjs", "// <template>\nconst tag = '<template>', quote = /'/\nimport './a'\n<template></template>", "./a"},
		{"a.gts", "import { A, T } from './a'\nexport default <template>\n<A />\n</template> satisfies T", "./a {A (T)}"},
	})
}

func TestARecordOfEmbersQuotesTheRealText(t *testing.T) {
	const text = "const a = <template>é</template>; import './a'"
	m := parse("a.gjs", text)
	if at := m.Requests[0].At; m.File.Text != text || at.File != m.File || at.Text() != "'./a'" {
		t.Errorf("got %q in %q", at.Text(), m.File.Text)
	}
	if parse("a.gjs", "<template>").Err == nil {
		t.Error("a template with no end is no error")
	}
}
