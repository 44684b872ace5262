package load_test

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve"
	"github.com/mapview-app/mapview/resolve/load"
	"github.com/mapview-app/mapview/resolve/trace"
)

func loaderOf(tb testing.TB, files map[string]string) *load.Loader {
	tb.Helper()
	files["package.json"] = `{"name": "app"}`
	project, err := model.Open(tree.NewMemory("/app", files), "/app")
	if err != nil {
		tb.Fatal(err)
	}
	resolver, err := resolve.New(project)
	if err != nil {
		tb.Fatal(err)
	}
	return load.New(resolver)
}

func loadFirst(ctx context.Context, tb testing.TB, files map[string]string) (*trace.Load, error) {
	tb.Helper()
	return loaderOf(tb, files).File(ctx, trace.Query{From: "/app/0.mjs", Profile: "node24"}, load.Options{Sizes: true})
}

func mustLoad(tb testing.TB, files map[string]string) *trace.Load {
	tb.Helper()
	loaded, err := loadFirst(tb.Context(), tb, files)
	if err != nil {
		tb.Fatal(err)
	}
	return loaded
}

// ring has each module import the next, and the last import the first.
func ring(size int, statement string) map[string]string {
	files := map[string]string{}
	for i := range size {
		files[fmt.Sprintf("%d.mjs", i)] = fmt.Sprintf("%s './%d.mjs'; export const name%d = 1;", statement, (i+1)%size, i)
	}
	return files
}

func TestEntriesShareTheirModules(t *testing.T) {
	loader := loaderOf(t, map[string]string{
		"a.mjs": "import './shared.mjs'; import('./b.mjs'); import('./later.mjs')", "b.mjs": "import './shared.mjs'",
		"shared.mjs": "", "later.mjs": "import { absent } from './shared.mjs'",
	})
	var entries []trace.Query
	for _, name := range []string{"a.mjs", "b.mjs", "a.mjs"} {
		entries = append(entries, trace.Query{From: name, Profile: "node24"})
	}
	// A lazy question leaves nothing behind for an eager one.
	for _, want := range []struct {
		isLazy        bool
		modules, lazy int
	}{{true, 4, 1}, {false, 3, 0}} {
		loaded, err := loader.Files(t.Context(), entries, load.Options{Sizes: true, Lazy: want.isLazy})
		if err != nil {
			t.Fatal(err)
		}
		got := loaded.Packages[0]
		if loaded.Fails() || got.Modules != want.modules || got.LazyModules != want.lazy || len(loaded.Doubts) != want.lazy {
			t.Errorf("want %+v, got %+v", want, loaded)
		}
	}
}

func TestALongChainKeepsItsEnds(t *testing.T) {
	files := ring(5000, "import")
	files["4999.mjs"] += "import 'absent';"
	loaded := mustLoad(t, files)
	if modules, _ := loaded.Size(); len(loaded.Failures) != 1 || modules != 5000 {
		t.Fatalf("%d failures in %d modules", len(loaded.Failures), modules)
	}
	chain, length := loaded.Failures[0].Chain, 0
	for _, hop := range chain {
		length += 1 + hop.Skipped
	}
	if len(chain) != 200 || length != 5000 || chain[0].Query.From != "/app/0.mjs" || chain[199].Query.Specifier != "absent" {
		t.Errorf("%d hops stand for %d, from %+v to %+v", len(chain), length, chain[0], chain[len(chain)-1])
	}
}

func TestARingOfStarsExportsEveryNameOnce(t *testing.T) {
	if got, want := mustLoad(t, ring(3, "export * from")).Exports, []string{"name0", "name1", "name2"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestABarrelOfManyNamesKeepsItsConflicts(t *testing.T) {
	files := ring(30, "export * from")
	files["0.mjs"] += "export * from './other.mjs';"
	files["other.mjs"] = "export const name9 = 2; export { name8 } from './8.mjs'; export default 1;"
	if got := mustLoad(t, files).Exports; len(got) != 29 || slices.Contains(got, "name9") || !slices.Contains(got, "name8") {
		t.Errorf("got %q", got)
	}
}

func TestAnImportFindsWhatRequireHasLoadedWhateverItsExtension(t *testing.T) {
	files := map[string]string{"0.mjs": "import './a.cjs';", "a.cjs": "require('./b.es');", "b.es": "import './c.mjs';", "c.mjs": "import './b.es';"}
	if loaded := mustLoad(t, files); loaded.Fails() {
		t.Errorf("got %+v", loaded.Failures)
	}
	// An import statement is linked before the require runs.
	files["0.mjs"] += "import './b.es';"
	if loaded := mustLoad(t, files); !loaded.Fails() {
		t.Errorf("got %+v", loaded)
	}
}

func TestFailuresPastTheLimitAreCounted(t *testing.T) {
	var text strings.Builder
	for i := range 1007 {
		fmt.Fprintf(&text, "import 'absent-%d';\n", i)
	}
	if loaded := mustLoad(t, map[string]string{"0.mjs": text.String()}); len(loaded.Failures) != 1000 || loaded.Omitted != 7 {
		t.Errorf("%d failures, and %d omitted", len(loaded.Failures), loaded.Omitted)
	}
}

func TestACancelledLoadIsNoAnswer(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := loadFirst(ctx, t, ring(3, "import")); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func BenchmarkRing(b *testing.B) {
	for _, statement := range []string{"import", "export * from"} {
		for _, size := range []int{1000, 10_000, 100_000} {
			b.Run(fmt.Sprint(strings.Fields(statement)[0], "/", size), func(b *testing.B) {
				files := ring(size, statement)
				for b.Loop() {
					mustLoad(b, files)
				}
			})
		}
	}
}

func BenchmarkBundleOf20MB(b *testing.B) {
	var text strings.Builder
	for i := 0; text.Len() < 20e6; i++ {
		fmt.Fprintf(&text, "export function name%d(a, b) { return a.map((c) => c + b * %d).filter(Boolean); }\n", i, i)
	}
	for b.Loop() {
		mustLoad(b, map[string]string{"0.mjs": text.String()})
	}
}
