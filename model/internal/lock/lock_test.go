package lock_test

import (
	"fmt"
	"os"
	"path/filepath"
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

// TestFixtures holds each project in testdata/lockfiles against its last file, "want". UPDATE=1 rewrites that.
// The first file is the lockfile, which must read the same however it is stored or named.
func TestFixtures(t *testing.T) {
	names, _ := filepath.Glob("../../../testdata/lockfiles/*.txtar")
	if len(names) == 0 {
		t.Fatal("no fixtures")
	}
	for _, name := range names {
		t.Run(filepath.Base(name), func(t *testing.T) {
			archive, err := txtar.ParseFile(name)
			if err != nil {
				t.Fatal(err)
			}
			files := map[string]string{}
			for _, file := range archive.Files {
				files[file.Name] = string(file.Data)
			}
			if os.Getenv("UPDATE") != "" {
				files["want"] = describe(files, root)
				archive.Files[len(archive.Files)-1].Data = []byte(files["want"])
				if err := os.WriteFile(name, txtar.Format(archive), 0o644); err != nil {
					t.Fatal(err)
				}
			}
			lockfile, text := archive.Files[0].Name, string(archive.Files[0].Data)
			utf16, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(text)
			for form, stored := range map[string]string{
				"clean": text, "CRLF": strings.ReplaceAll(text, "\n", "\r\n"), "BOM": "\uFEFF" + text, "UTF-16": utf16, "no final newline": strings.TrimSpace(text),
			} {
				files[lockfile] = stored
				if got := describe(files, root); got != files["want"] {
					t.Errorf("%s: got\n%s\nwant\n%s", form, got, files["want"])
				}
			}
			for end := len(text) / 4; end < len(text)*3/4; end++ {
				files[lockfile] = text[:end]
				if got := describe(files, root); !strings.Contains(got, "error: ") && !strings.Contains(got, "warning: ") && !strings.Contains(got, "drift: ") {
					t.Errorf("cut after %q: no complaint", text[max(end-30, 0):end])
				}
			}
			files[lockfile], files["renamed"] = text, text
			want, _, _ := strings.Cut(strings.ReplaceAll(files["want"], lockfile, "renamed"), "drift:")
			if got := describe(files, root+"/renamed"); got != want {
				t.Errorf("renamed: got\n%s\nwant\n%s", got, want)
			}
		})
	}
}

const (
	pnpmHead  = "lockfileVersion: '9.0'\n"
	berryHead = "__metadata:\n  version: 8\n"
)

func TestRefusals(t *testing.T) {
	bomb := pnpmHead + "a0: &a0 [x, x]\n"
	for i := range 40 {
		bomb += fmt.Sprintf("a%d: &a%[1]d [*a%d, *a%[2]d]\n", i+1, i)
	}
	var crowd strings.Builder
	for i := range 200_001 {
		fmt.Fprintf(&crowd, "a@%d:\n", i)
	}
	for _, c := range []struct{ file, text, want string }{
		{"pnpm-lock.yaml", pnpmHead + "<<<<<<< HEAD\n", ":2:1: a merge conflict marker"},
		{"yarn.lock", "a@1:\n<<<<<<< HEAD\n", ":2:1: a merge conflict marker"},
		{"bun.lock", "{\n<<<<<<< HEAD\n", ":2:1: a merge conflict marker"},
		{"pnpm-lock.yaml", "lockfileVersion: '12.0'\n", ":1:1: lockfile version 12.0 is unknown"},
		{"yarn.lock", "# yarn lockfile v2\n", "version 2 is unknown"},
		{"yarn.lock", "__metadata:\n  version: 99\n", ":2:1: lockfile version 99 is unknown"},
		{"bun.lock", `{"lockfileVersion": 9}`, "version 9 is unknown"},
		{"deno.lock", `{"version": "2"}`, "version 2 is unknown"},
		{"package-lock.json", `{"lockfileVersion": 9}`, "version 9 is unknown"},
		{"bun.lockb", "#!/usr/bin/env bun\nbun-lockfile-format-v0\n\x00", "bun install --save-text-lockfile"},
		{"pnpm-lock.yaml", "", "cut off"},
		{"pnpm-lock.yaml", pnpmHead, "cut off"},
		{"pnpm-lock.yaml", "---\n" + pnpmHead + "importers:\n  .:\n    packageManagerDependencies: {}\n---\n", "cut off"},
		{"pnpm-lock.yaml", pnpmHead + "packages:\n  a@1.0.0:\n    resolution: {integ", "cut off"},
		{"pnpm-lock.yaml", pnpmHead + "importers:\n  .: {}\npackages:\n  a@1.0.0:\n    resolution: {integrity: x}\n", "cut off"},
		{"pnpm-lock.yaml", "lockfileVersion: 5.4\ndependencies:\n  a: 1.0.0\n", "cut off"},
		{"yarn.lock", "a@1:\n  version \"1.0.0\"\n  dependencies:\n    b \"1\"\n    c \"1\"\n", "cut off"},
		{"yarn.lock", "a@1:\n  version \"1.0", ":2:3: a string is not closed"},
		{"yarn.lock", berryHead, "cut off"},
		{"pnpm-lock.yaml", bomb, "aliases expand"},
		{"pnpm-lock.yaml", pnpmHead + "a: &a [*a]\n", "200 levels"},
		{"pnpm-lock.yaml", pnpmHead + "a: " + strings.Repeat("[", 201) + "x" + strings.Repeat("]", 201), ":2:1: more than 200 levels"},
		{"yarn.lock", crowd.String(), "200,000 packages"},
	} {
		got := describe(map[string]string{c.file: c.text}, root)
		if !strings.HasPrefix(got, "error: /app/"+c.file) || !strings.Contains(got, c.want) {
			t.Errorf("%s %.60q: got %.200q, want an error with %q", c.file, c.text, got, c.want)
		}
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
