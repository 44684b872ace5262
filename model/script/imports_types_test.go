package script_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/source"
)

func scanOf(name, text string) script.Scan {
	return script.Imports([]*source.File{{Path: name, Text: text}})[0]
}

func TestTypeOnlyImports(t *testing.T) {
	for _, c := range []struct{ name, text, want string }{
		{"forms.ts", "import type A from 'a'\nimport { B } from 'b'\nimport { c } from 'c'\nexport type { D } from 'd'\nimport type E = require('e')\nlet x: import('f').F = c", "static 'a', static 'b', static 'd', require 'e', static 'f'"},
		{"mode.ts", `import type A from 'a' with { "resolution-mode": "require" }`, "require 'a'"},
		{"decoys.ts", "// import type A from 'a'\nconst r = /import('b')`/, s = `${1} import('c')`; x.import('d'); import('e' + s)\nimport type F from 'f'", "static 'f'"},
		{"text.tsx", "export const a = <p>it's # é \\ \nimport b from 'b'</p>\nimport type C from 'c'", "static 'c'"},
		{"a.vue", "<script lang=\"ts\">\nimport type B from 'b'\n</script>", "static 'b'"},
	} {
		var got []string
		for _, found := range scanOf(c.name, c.text).TypeOnly {
			got = append(got, fmt.Sprint(found.Kind, " ", found.At.Text()))
		}
		if strings.Join(got, ", ") != c.want {
			t.Errorf("%s:\n got %s\nwant %s", c.name, strings.Join(got, ", "), c.want)
		}
	}
}

func TestIsGuarded(t *testing.T) {
	for text, want := range map[string]bool{
		"try { require('a') } catch {}":               true,
		"try { await import('a') } catch {}":          true,
		"import('a').catch(() => {})":                 true,
		"try { import('a') } catch {}":                false,
		"try { f() } catch { require('a') }":          false,
		"try { require('a') } catch {}; require('a')": false,
		"try { f = () => require('a') } catch {}":     false,
	} {
		if got := scanOf("a.js", text).Imports[0].IsGuarded(); got != want {
			t.Errorf("%s: guarded is %v", text, got)
		}
	}
}

func TestAmbientModules(t *testing.T) {
	const text = "declare module 'a/*' { import b from 'b'; export default b }\n// declare module 'c'\ntype D = import('d').D\n"
	if got := script.AmbientModules(&source.File{Text: text}); !slices.Equal(got, []string{"a/*"}) {
		t.Errorf("a script declares %q", got)
	}
	if got := script.AmbientModules(&source.File{Text: text + "export {}"}); got != nil {
		t.Errorf("a module declares %q", got)
	}
}
