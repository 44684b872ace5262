package lock_test

import (
	"fmt"
	"os"
	"strconv"
	"strings"
	"testing"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/internal/lock"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/model/tree/treetest"
)

// repeated writes a format for each number below count, which stands in for every %d.
func repeated(count int, format string) string {
	var text strings.Builder
	for i := range count {
		text.WriteString(strings.ReplaceAll(format, "%d", strconv.Itoa(i)))
	}
	return text.String()
}

func TestTooManyPackages(t *testing.T) {
	const want = "more than 200,000 packages, which is mapview's limit"
	// Each large file is unfinished, so the count can only have come before the parse.
	object, block := repeated(200_002, `"package-number-%d": {},`), repeated(200_002, "  package-number-%d: {}\n")
	checkRefusals(t, []refusal{
		{"package-lock.json", `{"lockfileVersion": 3, "packages": {` + object, want},
		{"bun.lock", "{ // \"\n\"packages\": {" + object, want},
		{"deno.lock", `{"version": "3", "packages": {"npm": {` + object, want},
		{"pnpm-lock.yaml", pnpmHead + "packages:\n" + block + "'", want},
		{"yarn.lock", berryHead + repeated(200_001, "a@%d:\n  version: 1\n") + "'", want},
		{"yarn.lock", repeated(200_001, "a@%d:\n"), want},
	})
}

func TestALargeFileWithinTheLimitIsCountedRightly(t *testing.T) {
	for _, text := range []string{
		`{"a": {` + repeated(150_000, `"node_modules/%d": {"a": "b:\":{", "c": {}},`) + `"z": {}}, "b": {` + repeated(150_000, `"%d": 1,`),
		"a:\n" + repeated(150_000, "  ? package-%d\n  : b: c\n    d: e\n  # f:\n") + "b:\n" + repeated(150_000, "  package-%d:\n    c: d\n"),
	} {
		if err := (lock.Input{Text: &source.File{Text: text}}).CheckUnparsed(); err != nil {
			t.Errorf("%.40q: %v", text, err)
		}
	}
}

func TestTooLargeAFile(t *testing.T) {
	dir := treetest.Write(t, map[string]string{"yarn.lock": ""})
	if err := os.Truncate(tree.ToOS(dir+"/yarn.lock"), 256<<20+1); err != nil {
		t.Fatal(err)
	}
	if _, err := model.Open(tree.Disk(), dir); err == nil || !strings.Contains(err.Error(), "yarn.lock: cannot be read: larger than 256 MB") {
		t.Errorf("got %v", err)
	}
}

func TestTooDeepAFile(t *testing.T) {
	brackets := strings.Repeat("[", 201) + "1" + strings.Repeat("]", 201)
	var stairs strings.Builder
	for i := range 202 {
		stairs.WriteString(strings.Repeat(" ", i) + "a:\n")
	}
	npm := func(levels int) string {
		return `{"lockfileVersion": 3, "packages": {"` + strings.Repeat("node_modules/@s/a/", levels-1) + `node_modules/a": {}}}`
	}
	const want = "more than 200 levels"
	checkRefusals(t, []refusal{
		{"package-lock.json", `{"a": ` + brackets + "}", want},
		{"bun.lock", `{"a": ` + brackets + "}", want},
		{"deno.lock", `{"a": ` + brackets + "}", want},
		{"pnpm-lock.yaml", pnpmHead + "a: " + brackets, ":2:1: " + want},
		{"pnpm-lock.yaml", pnpmHead + stairs.String(), want},
		{"yarn.lock", berryHead + "a: " + strings.Repeat("[", 100_000), want},
		{"package-lock.json", npm(201), want},
		{"package-lock.json", `{"lockfileVersion": 1, "dependencies": {"a": {"version": "file:` + strings.Repeat("a/", 201) + `"}}}`, want},
		{"bun.lock", `{"lockfileVersion": 1, "workspaces": {}, "packages": {"` + strings.Repeat("a/", 200) + `a": ["a@1.0.0"]}}`, want},
		{"pnpm-lock.yaml", pnpmHead + "importers:\n  " + strings.Repeat("a/", 201) + ": {}\n", want},
	})
	if got := describe(map[string]string{"package-lock.json": npm(200)}, root); !strings.Contains(got, "node_modules/a: a registry") {
		t.Errorf("200 levels: got %.200s", got)
	}
}

func TestAliasesAndBracesDoNotMultiplyTheWork(t *testing.T) {
	bomb, merges, tower := "a0: &a0 [x, x]\n", "a0: &a0 {x: 1}\n", "a0: &a0 x\n"
	for i := range 40 {
		bomb += fmt.Sprintf("a%d: &a%[1]d [*a%d, *a%[2]d]\n", i+1, i)
		merges += fmt.Sprintf("a%d: &a%[1]d {<<: [*a%d, *a%[2]d]}\n", i+1, i)
		tower += fmt.Sprintf("a%d: &a%[1]d [[[[[[*a%d]]]]]]\n", i+1, i)
	}
	long := "a: &a " + strings.Repeat("x", 100_000) + "\n"
	checkRefusals(t, []refusal{
		{"pnpm-lock.yaml", pnpmHead + bomb, "aliases expand"},
		{"yarn.lock", berryHead + merges, "aliases expand"},
		{"pnpm-lock.yaml", pnpmHead + long + repeated(100, "v%d: *a\n"), "aliases expand"},
		{"pnpm-lock.yaml", pnpmHead + long + repeated(100, "k%d: {*a : 1}\n"), "aliases expand"},
		{"pnpm-lock.yaml", pnpmHead + tower, "200 levels"},
		{"pnpm-lock.yaml", pnpmHead + "a: &a [*a]\n", "200 levels"},
		{"package-lock.json", `{"lockfileVersion": 3, "packages": {"": {"workspaces": ["` + strings.Repeat("{a,a}", 40) + `"]}}}`, "more than 1,000 alternatives"},
	})
}

func TestWarningsAreBounded(t *testing.T) {
	text := `{"lockfileVersion": 3, "packages": {` + repeated(1000, `"node_modules/p%d": {"dependencies": {"gone": "1"}},`) + `"": {}}}`
	got := describe(map[string]string{"package-lock.json": text}, root)
	if strings.Count(got, "warning: ") != 201 || !strings.HasSuffix(got, "package-lock.json: 800 problems besides those listed\n") {
		t.Errorf("%d warnings, ending in %q", strings.Count(got, "warning: "), got[len(got)-80:])
	}
}

// Each layer doubles the sets of peers that the layers below it can be given.
func TestPeersDoNotMultiplyTheWork(t *testing.T) {
	const layers = 40
	var text strings.Builder
	entry := func(name, version, fields string) {
		fmt.Fprintf(&text, "\"%s@npm:%s\":\n  version: %[2]s\n  resolution: \"%[1]s@npm:%[2]s\"\n%s", name, version, fields)
	}
	both := func(layer int) string { return fmt.Sprintf("  dependencies:\n    l%d-1: 1\n    l%[1]d-2: 1\n", layer) }
	text.WriteString(berryHead + "\"app@workspace:.\":\n  resolution: \"app@workspace:.\"\n" + both(0))
	peers := "  peerDependencies:\n"
	for layer := range layers {
		for _, version := range []string{"1", "2"} {
			entry(fmt.Sprint("p", layer), version, "")
			entry(fmt.Sprint("l", layer, "-", version), "1", both((layer+1)%layers)+fmt.Sprintf("    p%d: %s\n", layer, version)+peers)
		}
		peers += fmt.Sprintf("    p%d: '*'\n", layer)
	}
	got := describe(map[string]string{"yarn.lock": text.String()}, root)
	if !strings.Contains(got, "peer dependencies combine in more ways than mapview's limit") {
		t.Errorf("no word of the limit in %.300q", got)
	}
}

func BenchmarkPnpm(b *testing.B) {
	const count = 3000
	var packages, snapshots strings.Builder
	for i := range count {
		fmt.Fprintf(&packages, "  p%d@1.0.0:\n    resolution: {integrity: sha512-%088d}\n    engines: {node: '>=18'}\n\n", i, i)
		fmt.Fprintf(&snapshots, "  p%d@1.0.0:\n    dependencies:\n      p%d: 1.0.0\n      p%d: 1.0.0\n\n", i, (i+1)%count, (i+7)%count)
	}
	files := tree.NewMemory(root, map[string]string{
		"pnpm-lock.yaml": pnpmHead + "importers:\n  .: {}\npackages:\n" + packages.String() + "snapshots:\n" + snapshots.String(),
	})
	for b.Loop() {
		p, err := model.Open(files, root)
		if err != nil {
			b.Fatal(err)
		}
		if g, _ := p.Graph(); len(g.Packages) != count+1 {
			b.Fatalf("%d packages", len(g.Packages))
		}
	}
}
