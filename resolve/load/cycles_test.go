package load_test

import (
	"strings"
	"testing"

	"github.com/mapview-app/mapview/resolve/load"
	"github.com/mapview-app/mapview/resolve/trace"
)

// filesOf takes "a.mjs b.cjs, b.cjs" for a.mjs, which loads b.cjs, and b.cjs, which loads nothing.
func filesOf(graph string) map[string]string {
	files := map[string]string{}
	for module := range strings.SplitSeq(graph, ",") {
		names := strings.Fields(module)
		files[names[0]] = ""
		for _, name := range names[1:] {
			if strings.HasSuffix(names[0], ".mjs") {
				files[names[0]] += "import './" + name + "'\n"
			} else {
				files[names[0]] += "require('./" + name + "')\n"
			}
		}
	}
	return files
}

// Each graph was run from its first file, by Node 20, 22, 24 and 26. The answer is the file whose import fails.
func TestCyclesThroughRequire(t *testing.T) {
	for graph, want := range map[string]string{
		"m.cjs a.mjs, a.mjs m.cjs":                    "a.mjs",
		"m.mjs a.cjs, a.cjs m.mjs":                    "a.cjs",
		"m.cjs a.mjs, a.mjs b.cjs, b.cjs a.mjs":       "b.cjs",
		"m.mjs b.cjs, b.cjs a.mjs, a.mjs b.cjs":       "a.mjs",
		"m.mjs b.cjs, b.cjs a.mjs, a.mjs m.mjs":       "a.mjs",
		"m.cjs a.mjs, a.mjs c.mjs, c.mjs m.cjs":       "c.mjs",
		"m.mjs a.mjs b.cjs, a.mjs m.mjs, b.cjs a.mjs": "b.cjs",
		"m.mjs b.cjs a.mjs, b.cjs a.mjs, a.mjs b.cjs": "a.mjs",
		"m.mjs b.cjs a.mjs, b.cjs a.mjs, a.mjs m.mjs": "",
		"m.mjs b.cjs a.mjs, b.cjs a.mjs, a.mjs":       "",
		"m.cjs a.mjs, a.mjs b.cjs, b.cjs m.cjs":       "",
	} {
		first := trace.Query{From: strings.Fields(graph)[0], Profile: "node24"}
		loaded, err := loaderOf(t, filesOf(graph)).File(t.Context(), first, load.Options{})
		if err != nil {
			t.Fatal(err)
		}
		got := ""
		for _, failure := range loaded.Failures {
			if failure.Code != "ERR_REQUIRE_CYCLE_MODULE" {
				t.Errorf("%s: %s", graph, failure.Message)
			}
			got += strings.TrimPrefix(failure.At.File.Path, "/app/")
		}
		if got != want {
			t.Errorf("%s: got %q, want %q", graph, got, want)
		}
	}
}
