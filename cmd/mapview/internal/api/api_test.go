//go:build cgo

// Package api tests the exported Go names: those of each release still work, and new ones are added on purpose.
package api

import (
	"go/types"
	"maps"
	"os"
	"os/exec"
	"regexp"
	"slices"
	"strings"
	"testing"

	"golang.org/x/exp/apidiff"
	"golang.org/x/tools/go/packages"
)

const (
	module = "github.com/mapview-app/mapview/"
	root   = "../../../.."
)

var releasedCommits = []string{"bdaa404", "51830e0"}

// public loads the packages that other programs can import, by their folders.
func public(t *testing.T, dir string) map[string]*types.Package {
	t.Helper()
	config := &packages.Config{Dir: dir, Mode: packages.NeedName | packages.NeedTypes | packages.NeedImports | packages.NeedSyntax}
	loaded, err := packages.Load(config, "./assets/...", "./model/...", "./resolve/...", "./diffview/...", "./ui/...")
	if err != nil || packages.PrintErrors(loaded) > 0 {
		t.Fatalf("cannot load %s: %v", dir, err)
	}
	byFolder := map[string]*types.Package{}
	for _, p := range loaded {
		if !strings.Contains(p.PkgPath, "/internal/") {
			byFolder[strings.TrimPrefix(p.PkgPath, module)] = p.Types
		}
	}
	return byFolder
}

// names lists each exported name of a package, with the fields and methods of its types, through aliases too.
func names(folder string, pkg *types.Package) (all []string) {
	for _, name := range pkg.Scope().Names() {
		object := pkg.Scope().Lookup(name)
		if !object.Exported() {
			continue
		}
		all = append(all, folder+": "+name)
		if _, isType := object.(*types.TypeName); !isType {
			continue
		}
		var members []types.Object
		if structure, ok := object.Type().Underlying().(*types.Struct); ok {
			for field := range structure.Fields() {
				members = append(members, field)
			}
		}
		if named, ok := types.Unalias(object.Type()).(*types.Named); ok {
			for method := range named.Methods() {
				members = append(members, method)
			}
		}
		for _, member := range members {
			if member.Exported() {
				all = append(all, folder+": "+name+"."+member.Name())
			}
		}
	}
	return all
}

func lines(t *testing.T, file string) []string {
	t.Helper()
	content, err := os.ReadFile(root + "/" + file)
	if err != nil {
		t.Fatal(err)
	}
	return strings.FieldsFunc(string(content), func(r rune) bool { return r == '\n' || r == '\r' })
}

// releasedName takes the name out of a line such as "resolve: Entry embeds trace.Result" or "model: Open(string) (error)".
var releasedName = regexp.MustCompile(`^(\S+: [\w.]+)(?: embeds \*?(?:\w+\.)?(\w+))?`)

// UPDATE=1 rewrites the list of the names that no release has yet.
func TestNamesAreExportedOnPurpose(t *testing.T) {
	const list = "testdata/unreleased-names.txt"
	added := map[string]bool{}
	for folder, pkg := range public(t, root) {
		for _, name := range names(folder, pkg) {
			added[name] = true
		}
	}
	t.Logf("%d names are exported", len(added))
	for _, line := range lines(t, "testdata/released/names.txt") {
		if parts := releasedName.FindStringSubmatch(strings.Replace(line, "[T]", "", 1)); parts != nil {
			name := strings.TrimSuffix(parts[1]+"."+parts[2], ".")
			if !added[name] {
				t.Errorf("released, but gone: %s", line)
			}
			delete(added, name)
		}
	}
	sorted := slices.Sorted(maps.Keys(added))
	if os.Getenv("UPDATE") != "" {
		if err := os.WriteFile(root+"/"+list, []byte(strings.Join(sorted, "\n")+"\n"), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	listed := lines(t, list)
	if unlisted := slices.DeleteFunc(sorted, func(name string) bool { return slices.Contains(listed, name) }); len(unlisted) > 0 {
		t.Errorf("a release would promise these for good; unexport them, or list them with UPDATE=1:\n%s", strings.Join(unlisted, "\n"))
	}
}

// seeThroughAliases files each type that has moved behind an alias under its old package. Otherwise apidiff would call
// the move a break, though every program still compiles, and would not compare the type's fields and methods.
func seeThroughAliases(pkg *types.Package) {
	for _, name := range pkg.Scope().Names() {
		alias, ok := pkg.Scope().Lookup(name).(*types.TypeName)
		if !ok || !alias.Exported() {
			continue
		}
		if moved, ok := types.Unalias(alias.Type()).(*types.Named); ok && strings.Contains(moved.Obj().Pkg().Path(), "/internal/") {
			*moved.Obj() = *types.NewTypeName(alias.Pos(), pkg, name, moved)
		}
	}
}

// comparableAPI loads the public packages as apidiff must see them.
func comparableAPI(t *testing.T, dir string) map[string]*types.Package {
	t.Helper()
	byFolder := public(t, dir)
	for _, pkg := range byFolder {
		seeThroughAliases(pkg)
	}
	return byFolder
}

// unpack returns a folder with the files of a commit.
func unpack(t *testing.T, commit string) string {
	t.Helper()
	if exec.Command("git", "-C", root, "cat-file", "-e", commit).Run() != nil {
		t.Skip("this copy lacks the released commit, so only the names are checked")
	}
	dir := t.TempDir()
	for _, command := range [][]string{{"git", "-C", root, "archive", "-o", dir + "/all.tar", commit}, {"tar", "-C", dir, "-xf", dir + "/all.tar"}} {
		if out, err := exec.Command(command[0], command[1:]...).CombinedOutput(); err != nil {
			t.Fatalf("%v: %v\n%s", command, err, out)
		}
	}
	return dir
}

func TestTheReleasedAPIStillCompiles(t *testing.T) {
	now := comparableAPI(t, root)
	for _, commit := range releasedCommits {
		t.Run(commit, func(t *testing.T) {
			for folder, before := range comparableAPI(t, unpack(t, commit)) {
				if now[folder] == nil {
					t.Errorf("%s is gone", folder)
					continue
				}
				for _, change := range apidiff.Changes(before, now[folder]).Changes {
					if !change.Compatible {
						t.Errorf("%s: %s", folder, change.Message)
					}
				}
			}
		})
	}
}
