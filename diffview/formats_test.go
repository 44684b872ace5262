package diffview_test

import (
	"encoding/json"
	"fmt"
	"regexp"
	"strings"
	"testing"

	"github.com/mapview-app/mapview/diffview"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/report"
)

// lockfile has the given packages at one version, each a dependency of the root.
func lockfile(t testing.TB, version string, names []string) string {
	dependencies := map[string]string{}
	packages := map[string]any{"": map[string]any{"dependencies": dependencies}}
	for _, name := range names {
		dependencies[name], packages["node_modules/"+name] = "*", map[string]string{"version": version}
	}
	text, err := json.Marshal(map[string]any{"lockfileVersion": 3, "packages": packages})
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

func compare(t testing.TB, files map[string]string) *diffview.Report {
	changes, err := compareIn(t, tree.NewMemory("/", files))
	if err != nil {
		t.Fatal(err)
	}
	return changes
}

func TestAStrangersTextStaysText(t *testing.T) {
	const hostile = "`<img src=x>[a](https://example.com) @team #1\x1b[2J\n::error::x"
	source := "import " + strings.ReplaceAll(fmt.Sprintf("%q", "./"+hostile), "/example", "example")
	changes := compare(t, map[string]string{
		"old/package-lock.json": lockfile(t, "1.0.0", []string{"a"}), "new/package-lock.json": lockfile(t, hostile, []string{"a", "<b>"}),
		"new/package.json": "{}", "new/<i>\n::x.js": "import './gone.js'\n" + source, "old/gone.js": "",
	})
	if len(changes.Imports) != 1 || len(changes.Packages) != 2 {
		t.Fatalf("the report lacks the text to test:\n%s", changes.Text(report.Style{}, true))
	}
	for name, text := range map[string]string{
		"text": changes.Text(report.Style{}, true), "patch": changes.Patch(), "annotations": changes.Annotations("."),
		"Markdown": changes.Markdown(), "HTML": changes.HTML(),
	} {
		if strings.Contains(text, "\x1b") || strings.Contains(text, "\n::x") || strings.Contains(text, "\n::error::x") {
			t.Errorf("%s has a control character from a name:\n%s", name, text)
		}
	}
	if page := changes.HTML(); strings.Contains(page, "<img") || strings.Contains(page, "<i>") {
		t.Errorf("HTML has a tag from a name:\n%s", page)
	}
	outsideCode := regexp.MustCompile("`` .*? ``|(^|[^\\\\])`[^`]*`").ReplaceAllString(changes.Markdown(), "")
	for _, live := range []string{"<img", "<i>", "[a](", "@team", "#1", "https://"} {
		if strings.Contains(outsideCode, live) {
			t.Errorf("Markdown has %q outside code:\n%s", live, changes.Markdown())
		}
	}
}

func manyPackages(t testing.TB, count int) map[string]string {
	names := make([]string, count)
	for i := range names {
		names[i] = fmt.Sprintf("package-%d", i)
	}
	return map[string]string{"old/package-lock.json": lockfile(t, "1.0.0", names), "new/package-lock.json": lockfile(t, "2.0.0", names)}
}

func TestMarkdownFitsACommentAndSaysWhatItCut(t *testing.T) {
	changes := compare(t, manyPackages(t, 3000))
	changes.Unabridged = true
	markdown := changes.Markdown()
	if len(markdown) > 65536 || len(markdown) < 60000 || !strings.Contains(markdown, "of 3000 under “Packages”") ||
		strings.Count(markdown, "<details>") != strings.Count(markdown, "</details>") {
		t.Errorf("%d bytes, ending in %s", len(markdown), markdown[len(markdown)-300:])
	}
	if short := compare(t, manyPackages(t, 3)).Markdown(); strings.Contains(short, "Cut to fit") {
		t.Errorf("a short report was cut:\n%s", short)
	}
}
