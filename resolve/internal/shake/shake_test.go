package shake

import (
	"slices"
	"testing"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
)

func route(code string) *tree.Node {
	return tree.NewIndex(tree.NewMemory("/app", map[string]string{"route.tsx": code})).At("/app/route.tsx")
}

func TestOnlyFor(t *testing.T) {
	const imported, loader = "import { Db } from 'db';\n", "export async function loader() { return Db; }\n"
	for _, c := range []struct {
		name, code string
		want       bool
	}{
		{"in the loader", imported + loader + "export default function Page() { return <p>Db</p>; }", true},
		{"in the component too", imported + loader + "export default function Page() { return Db; }", false},
		{"as a tag", imported + loader + "export default () => <Db />;", false},
		{"through helpers", imported + "class A { b = Db }\nfunction* c() { yield A; }\nexport const loader = () => c();", true},
		{"through a shared helper", imported + "const a = () => Db;\nexport const loader = () => a();\nexport default () => a();", false},
		{"in code that nothing uses", imported + loader + "function old() { return Db; }", false},
		{"at the top level", imported + loader + "Db.connect();", false},
		{"hidden by a local name", imported + loader + "export default function Page({ Db }) { return Db; }", true},
		{"by the loader's type", imported + "export const meta: Meta<typeof loader> = () => [];\n" + loader, true},
		{"in an export list", imported + "const a = () => Db;\nfunction Page() {}\nexport { a as loader, Page as default };", true},
		{"among variables", imported + "export const meta = () => 1, loader = () => Db, links = () => meta;", true},
		{"before an enum and a type", imported + loader + "export const enum A { B }\nexport type C = A;\nabstract class D { e = A }", true},
		{"re-exported", "export { loader } from 'db';", true},
		{"re-exported with more", "export { loader, meta } from 'db';", false},
		{"lazily", "export const loader = () => import('db');\nexport default () => 1;", true},
		{"lazily in the component", "export const loader = () => 1;\nexport default () => import('db');", false},
		{"for its effects", "import 'db';\nexport const loader = () => 1;", false},
		{"with no loader", imported + "export default () => Db;", false},
	} {
		file := route(c.code)
		if got := OnlyFor(file, "db", []string{"loader"}); got != c.want || outlineOf(file).isPartial {
			t.Errorf("%s: got %v, want %v; partly read: %v", c.name, got, c.want, outlineOf(file).isPartial)
		}
	}
}

func TestNeeds(t *testing.T) {
	const code = "import { a, b, c, d } from 'p';\nconsole.log(a);\nexport const one = () => b;\nexport function two() { return c; }\nconst old = d;"
	for _, c := range []struct {
		code          string
		exports, want []string
	}{
		{code, nil, []string{"a"}},
		{code, []string{"two"}, []string{"a", "c"}},
		{code, []string{"*"}, []string{"a", "b", "c"}},
		{"export { a as one, b as two } from 'p';", []string{"two"}, []string{"b"}},
		{"export * from 'p';", []string{"two"}, []string{"two"}},
	} {
		file := route(c.code)
		if got := Needs(file, c.exports, &script.ModuleOf(file).Requests[0]); !slices.Equal(got, c.want) {
			t.Errorf("%q for %v: got %v, want %v", c.code, c.exports, got, c.want)
		}
	}
}
