package script_test

import (
	"strings"
	"testing"

	"github.com/mapview-app/mapview/model/script"
)

func describePattern(p script.Pattern) string {
	text := strings.Join(p.Globs, " ")
	if p.Filter != "" {
		text += " /" + p.Filter + "/"
	}
	if p.IsEager {
		text += " eager"
	}
	if p.IsText {
		text += " text"
	}
	return text
}

func TestPatterns(t *testing.T) {
	for _, e := range []example{
		{"a.js", `import.meta.glob('./a/*.js'); import.meta.globEager("/b/**")`, "./a/*.js, /b/** eager"},
		{"a.ts", "import.meta.glob<T>(['@/a/*', `!**/b.js`], { import: f(1, 2), eager: true })", "@/a/* !**/b.js eager"},
		{"a.js", `import.meta.glob('./a', { query: '?raw' }); import.meta.glob('./b', { as: 'url', eager: false })`, "./a text, ./b text"},
		{"a.js", `import.meta.glob('./a', { query: { raw: true } }); import.meta.glob('./b', { query: '?draw' })`, "./a text, ./b"},
		{"a.js", `import.meta.glob(['./*.js', '!./b.js'], { base: '../c' })`, "../c/*.js !../c/b.js"},
		{"a.js", `import.meta.glob(a); import.meta.glob('./a' + b); if (false) import.meta.glob('./a'); a.glob('./a')`, ""},
		{"a.js", `require.context('./a/', false, /[/']\.js$/i); require.context('.')`, `./a/* /[/']\.js$/ eager, ./**/* eager`},
		{"a.js", `require.context('./a', true, filter, 'lazy'); (require => require.context('./no'))`, "./a/**/*"},
		{"a.js", `import.meta.webpackContext('./a', { recursive: false, regExp: /b/, mode: 'lazy' })`, "./a/* /b/"},
		{"a.js", "import(`./a/${b}/${c}${d}.js`); require('../a/' + b.c(1 + 2, '/') + '.json')", "./a/*/*.js, ../a/*.json eager"},
		{"a.js", "import(`@/[id]/${a.replace(/[')]/, `${b}`)}.svg?raw`, { with: c })", `@/\[id\]/*.svg text`},
		{"a.js", "import(a + '/b'); import(`a-${b}`); import(`https://a/${b}`); require.resolve('./a/' + b); import(a)", ""},
		{"a.js", `new Worker(new URL('./a.js', import.meta.url), {}); new SharedWorker(new URL('./b', import.meta.url))`, "./a.js, ./b"},
		{"a.js", `f(new URL('a.ts?x', import.meta.url)); new URL('./a.png', import.meta.url)`, "./a.ts"},
		{"a.js", `new URL('./a.js', b); new Worker('./a.js')`, ""},
		{"a.ts", "x = (a = import(`./a/${b}`)); y = (a = import(`./c/${b}`)) => a", "./a/*, ./c/*"},
		{"a.vue", `<script setup>import.meta.glob('./*.vue')</script>`, "./*.vue"},
	} {
		m := parse(e.name, e.text)
		var got []string
		for _, p := range m.Patterns {
			got = append(got, describePattern(p))
		}
		if strings.Join(got, ", ") != e.want || m.Err != nil {
			t.Errorf("%s\n got %s (%v)\nwant %s", e.text, strings.Join(got, ", "), m.Err, e.want)
		}
	}
	if got := parse("a.js", `x = import.meta.glob('./a').b`).Patterns[0].At.Text(); got != `import.meta.glob('./a')` {
		t.Errorf("the pattern is at %s", got)
	}
}

func TestIsTypeScript(t *testing.T) {
	for name, want := range map[string]bool{"a.ts": true, ".tsx": true, "a.d.cts": true, "a.mts": true, "a.charts": false, "a.ts/b": false} {
		if script.IsTypeScript(name) != want {
			t.Errorf("%s: want %v", name, want)
		}
	}
}
