package tools

import (
	"maps"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/static"
	"github.com/mapview-app/mapview/resolve/profile"
)

// TestProgramsStartWhereTheirToolsDo holds the lines "# program NAME exact|approximate FILE…" of testdata/tools.
func TestProgramsStartWhereTheirToolsDo(t *testing.T) {
	names, _ := filepath.Glob("../../../testdata/tools/*.txtar")
	for _, name := range names {
		archive, err := txtar.ParseFile(name)
		if err != nil {
			t.Fatal(err)
		}
		var got map[string]string
		for line := range strings.Lines(string(archive.Comment)) {
			if line, isProgram := strings.CutPrefix(strings.TrimSpace(line), "# program "); isProgram {
				if got == nil {
					got = describeStarts(t, archive)
				}
				if program, want, _ := strings.Cut(line, " "); got[program] != want {
					t.Errorf("%s: %s is %q, want %q, among %s", filepath.Base(name), program, got[program], want, slices.Sorted(maps.Keys(got)))
				}
			}
		}
	}
}

// describeStarts says of each program whether it is exact, and which files it enters or claims.
func describeStarts(t *testing.T, archive *txtar.Archive) map[string]string {
	t.Helper()
	const root = "/app"
	files := map[string]string{}
	for _, file := range archive.Files {
		files[file.Name] = string(file.Data)
	}
	project, err := model.Options{}.Open(tree.NewMemory(root, files), root)
	if err != nil {
		t.Fatal(err)
	}
	finder, described := NewFinder(project, NodeVersion{Profile: profile.Default}, new(static.Budget)), map[string]string{}
	for name := range files {
		if !has("package.json project.json", path.Base(name)) {
			continue
		}
		for _, program := range finder.In(path.Join(root, path.Dir(name)), "") {
			words := []string{"exact"}
			if program.Rules.Approximate {
				words[0] = "approximate"
			}
			for _, name := range slices.Sorted(maps.Keys(files)) {
				if file := path.Join(root, name); slices.Contains(program.Entries, file) || program.Claims != nil && program.Claims(file) {
					words = append(words, name)
				}
			}
			described[program.Name] = strings.Join(words, " ")
		}
	}
	return described
}
