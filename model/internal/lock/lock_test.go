package lock_test

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"
	"golang.org/x/text/encoding/unicode"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/tree"
)

const root = "/app"

// describe prints all that is known of a project with nothing installed.
func describe(files map[string]string, name string) string {
	p, err := model.Open(tree.NewMemory(root, files), name)
	if err != nil {
		return "error: " + err.Error() + "\n"
	}
	g, err := p.Graph()
	if err != nil {
		return "error: " + err.Error() + "\n"
	}
	var out strings.Builder
	for _, pkg := range g.Packages {
		fmt.Fprintf(&out, "%s: %s %s", pkg.ID, pkg.Label(), pkg.Source)
		for _, fact := range [][2]string{{"resolved", pkg.Resolved}, {"integrity", pkg.Integrity}, {"checksum", pkg.Checksum}, {"patch", pkg.Patch}} {
			if fact[1] != "" {
				fmt.Fprintf(&out, " %s=%q", fact[0], fact[1])
			}
		}
		for i, isSet := range []bool{pkg.Optional, pkg.Bundled, pkg.Dir == ""} {
			if isSet {
				out.WriteString([]string{" optional", " bundled", " unplaced"}[i])
			}
		}
		out.WriteString("\n")
		for _, edge := range pkg.Edges {
			to := "nothing"
			if edge.To != nil {
				to = edge.To.ID
			}
			fmt.Fprintf(&out, "  %s %s %q -> %s\n", edge.Kind, edge.Name, edge.Range, to)
		}
	}
	for _, warning := range p.Warnings() {
		fmt.Fprintf(&out, "warning: %v\n", warning)
	}
	for _, sentence := range p.Drift() {
		fmt.Fprintf(&out, "drift: %s\n", sentence)
	}
	return out.String()
}

// fixture is a project in testdata/lockfiles. Its first file is the lockfile, and its last, "want", is what describe gives.
type fixture struct {
	path, lockfile, text string
	archive              *txtar.Archive
}

func fixtures(t testing.TB, pattern string) []fixture {
	t.Helper()
	paths, _ := filepath.Glob("../../../testdata/lockfiles/" + pattern + ".txtar")
	if len(paths) == 0 {
		t.Fatal("no fixtures match", pattern)
	}
	var all []fixture
	for _, path := range paths {
		archive, err := txtar.ParseFile(path)
		if err != nil {
			t.Fatal(err)
		}
		all = append(all, fixture{path, archive.Files[0].Name, string(archive.Files[0].Data), archive})
	}
	return all
}

// with gives the fixture's files, one of them replaced or added.
func (f fixture) with(name, text string) map[string]string {
	files := map[string]string{}
	for _, file := range f.archive.Files {
		files[file.Name] = string(file.Data)
	}
	files[name] = text
	return files
}

func (f fixture) want() string { return string(f.archive.Files[len(f.archive.Files)-1].Data) }

// TestFixtures also reads each lockfile under another name. UPDATE=1 rewrites what is wanted.
func TestFixtures(t *testing.T) {
	for _, f := range fixtures(t, "*") {
		got := describe(f.with(f.lockfile, f.text), root)
		if os.Getenv("UPDATE") != "" {
			f.archive.Files[len(f.archive.Files)-1].Data = []byte(got)
			if err := os.WriteFile(f.path, txtar.Format(f.archive), 0o644); err != nil {
				t.Fatal(err)
			}
		}
		if got != f.want() {
			t.Errorf("%s: got\n%s\nwant\n%s", f.path, got, f.want())
		}
		want, _, _ := strings.Cut(strings.ReplaceAll(f.want(), f.lockfile, "renamed"), "drift:")
		if got := describe(f.with("renamed", f.text), root+"/renamed"); got != want {
			t.Errorf("%s, renamed: got\n%s\nwant\n%s", f.path, got, want)
		}
	}
}

func inUTF16(text string, order unicode.Endianness, mark unicode.BOMPolicy) string {
	stored, _ := unicode.UTF16(order, mark).NewEncoder().String(text)
	return stored
}

var indentation, column = regexp.MustCompile(`(?m)^ +`), regexp.MustCompile(`:\d+: `)

func withTabs(text string) string {
	return indentation.ReplaceAllStringFunc(text, func(spaces string) string { return strings.Repeat("\t", (len(spaces)+1)/2) })
}

// Each file of each fixture is varied: the lockfile, the manifests, pnpm-workspace.yaml and .yarnrc.yml.
func TestHowAFileIsSavedDoesNotMatter(t *testing.T) {
	for _, f := range fixtures(t, "*") {
		for _, file := range f.archive.Files[:len(f.archive.Files)-1] {
			text := string(file.Data)
			crlf := strings.ReplaceAll(text, "\n", "\r\n")
			forms := map[string]string{
				"CRLF": crlf, "BOM": "\uFEFF" + text, "BOM and CRLF": "\uFEFF" + crlf, "no final newline": strings.TrimSpace(text),
				"PowerShell": inUTF16(crlf, unicode.LittleEndian, unicode.UseBOM), "UTF-16 BE": inUTF16(text, unicode.BigEndian, unicode.UseBOM),
				"UTF-16 unmarked": inUTF16(text, unicode.LittleEndian, unicode.IgnoreBOM),
				"trailing spaces": strings.ReplaceAll(text, "\n", "  \n"), "trailing lines": text + "\n \n",
			}
			isJSON := strings.HasPrefix(text, "{")
			switch {
			case file.Name == "bun.lock", file.Name == "deno.json":
				forms["comments"] = strings.ReplaceAll(text, "\n", " /* a \" */ // b {\n")
			case !isJSON:
				forms["comments"] = strings.ReplaceAll(text, "\n", " # a: b\n") + "# the end:"
			}
			if isJSON || strings.Contains(text, "# yarn lockfile v1") {
				forms["tabs"] = withTabs(text)
			} else if got := describe(f.with(file.Name, withTabs(text)), root); withTabs(text) != text && !strings.Contains(got, "indented with a tab") {
				t.Errorf("%s, %s with tabs: got\n%s", f.path, file.Name, got)
			}
			for form, stored := range forms {
				if got := describe(f.with(file.Name, stored), root); column.ReplaceAllString(got, "") != column.ReplaceAllString(f.want(), "") {
					t.Errorf("%s, %s with %s: got\n%s\nwant\n%s", f.path, file.Name, form, got, f.want())
				}
			}
		}
	}
}
