package shell

import (
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/model/tree/treetest"
	"github.com/mapview-app/mapview/ui/internal/state"
	"github.com/mapview-app/mapview/ui/internal/uitest"
)

const (
	resolved   = "Resolves index.js"
	conflicted = "{\n<<<<<<< HEAD\n=======\n>>>>>>> next\n}"
)

var paintTrace = state.Place{View: state.Trace, Specifier: "paint"}

// sound is an installed project with no fault.
func sound() map[string]string {
	files := uitest.Locked("paint", "1.0.0")
	files["src/main.js"], files["node_modules/paint/index.js"] = "require('paint')", ""
	files["node_modules/paint/package.json"] = `{"name": "paint", "version": "1.0.0"}`
	return files
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// watching opens the files from the disk, and follows their changes.
func watching(t *testing.T, files map[string]string) (w window, dir string) {
	w, root := start(t), treetest.Write(t, files)
	t.Cleanup(w.state.Watch())
	w.Open(w.state, state.Origin{Folder: model.Folder{Tree: tree.Disk(), Path: root}, Start: paintTrace})
	return w, tree.ToOS(root)
}

// expectSound waits until the trace has its answer, and no error or warning is left.
func (w window) expectSound() {
	w.Until(func() bool {
		text := w.Text()
		return strings.Contains(text, resolved) && !strings.Contains(text, "Warning") && !strings.Contains(text, "✗")
	}, w.Text)
}

func TestFaultIsNamedUntilItIsMended(t *testing.T) {
	for name, c := range map[string]struct{ file, text, cause, graph string }{
		"conflict":     {"package-lock.json", conflicted, "package-lock.json:2:1  a merge conflict marker", "Cannot read the packages"},
		"cut off":      {"package-lock.json", `{"lockfileVersion": 3, "pack`, "as if cut off", "Cannot read the packages"},
		"empty":        {"package-lock.json", "", "Warning package-lock.json", "Cannot read the packages"},
		"unknown":      {"package-lock.json", `{"lockfileVersion": 9}`, "lockfile version 9 is unknown", "Cannot read the packages"},
		"binary":       {"bun.lockb", "#!/usr/bin/env bun\nbun-lockfile-format-v0\n\x00", "--save-text-lockfile", "Cannot read the packages"},
		"misspelt key": {"mapview.toml", "profle = 'node24'", `"profile"`, "Cannot open"},
		"own manifest": {"package.json", "{oops", "package.json:1:2  invalid JSON", "2 of 2 packages"},
		"dependency":   {"node_modules/paint/package.json", "{oops", "node_modules/paint/package.json:1:2  invalid JSON", "2 of 2 packages"},
	} {
		t.Run(name, func(t *testing.T) {
			files := sound()
			files[c.file] = c.text
			if c.file == "bun.lockb" {
				delete(files, "package-lock.json")
			}
			w, dir := watching(t, files)
			for _, view := range []state.View{state.Map, state.Check, state.Graph} {
				w.show(view)
				w.Expect(w.Text, c.cause)
			}
			w.Expect(w.Text, c.graph)
			w.state.Go(paintTrace)
			if text, belongs := sound()[c.file]; belongs {
				replace(t, dir, c.file, text)
			} else {
				must(t, os.Remove(filepath.Join(dir, c.file)))
			}
			w.expectSound()
			w.show(state.Graph)
			w.Expect(w.Text, "2 of 2 packages")
		})
	}
}

func TestBrokenLockfileWithNothingInstalledOpensOnceMended(t *testing.T) {
	w, dir := watching(t, map[string]string{"package.json": sound()["package.json"], "package-lock.json": conflicted})
	w.Expect(w.Text, "▶ 2   <<<<<<< HEAD")
	replace(t, dir, "package-lock.json", sound()["package-lock.json"])
	w.Expect(w.Text, "the files of paint@1.0.0 are not available")
}

func TestLinkLoopIsNamedUntilItIsMended(t *testing.T) {
	for _, file := range []string{"package-lock.json", "mapview.toml"} {
		t.Run(file, func(t *testing.T) {
			files := sound()
			delete(files, file)
			files[file+" -> "+file] = ""
			w, dir := watching(t, files)
			w.Expect(w.Text, file+"  ")
			w.Expect(w.Text, tree.ErrLinkLoop.Error())
			replace(t, dir, file, sound()[file])
			w.expectSound()
		})
	}
}

func TestInstallBehindALinkLoopIsNotAMissingOne(t *testing.T) {
	files := uitest.Locked("paint", "1.0.0")
	files["node_modules -> node_modules"], files["aside/paint/index.js"] = "", ""
	files["aside/paint/package.json"] = sound()["node_modules/paint/package.json"]
	w, dir := watching(t, files)
	w.Expect(w.Text, "node_modules  cannot be read: "+tree.ErrLinkLoop.Error())
	must(t, os.Remove(filepath.Join(dir, "node_modules")))
	must(t, os.Rename(filepath.Join(dir, "aside"), filepath.Join(dir, "node_modules")))
	w.expectSound()
}

// shut refuses to list a folder, as permissions would for anyone but root.
type shut struct {
	tree.Tree
	dir string
}

func (s *shut) List(dir string) ([]tree.Entry, error) {
	if dir == s.dir {
		return nil, fs.ErrPermission
	}
	return s.Tree.List(dir)
}

func TestUnreadableFolderIsNotAnEmptyOne(t *testing.T) {
	w, origin := start(t), uitest.Files(sound())
	readable := origin.Tree
	origin.Tree = &shut{readable, "/app/src"}
	w.Open(w.state, origin)
	w.Expect(w.Text, "Warning src  ")
	w.Expect(w.Text, "permission denied")
	w.show(state.Check)
	w.Expect(w.Text, "could not be checked")
	w.state.Go(paintTrace)
	w.Expect(w.Text, resolved)
	origin.Tree = readable
	w.Open(w.state, origin)
	w.expectSound()
}

// fleeting is the disk with a file that goes between being listed and being read.
type fleeting struct {
	tree.Tree
	file string
}

func (f *fleeting) Read(file string, limit int64) ([]byte, error) {
	if file == f.file {
		_ = os.Remove(tree.ToOS(file)) // It may have gone already.
	}
	return f.Tree.Read(file, limit)
}

func TestSourceThatVanishesOnceListedIsNotPassedAsSound(t *testing.T) {
	w := start(t)
	root := treetest.Write(t, sound())
	w.Open(w.state, state.Origin{Folder: model.Folder{Tree: &fleeting{tree.Disk(), root + "/src/main.js"}, Path: root}})
	w.show(state.Check)
	w.Expect(w.Text, "1 place could not be checked")
	w.Expect(w.Text, "src/main.js")
	w.state.Reload()
	w.Expect(w.Text, "0 imports in 0 files")
}

func TestVanishedPackageComesBack(t *testing.T) {
	w, dir := watching(t, sound())
	w.expectSound()
	must(t, os.Rename(filepath.Join(dir, "node_modules/paint"), filepath.Join(dir, "aside")))
	must(t, os.Mkdir(filepath.Join(dir, "node_modules/other"), 0o700))
	w.Expect(w.Text, "paint is declared, but not installed")
	must(t, os.Rename(filepath.Join(dir, "aside"), filepath.Join(dir, "node_modules/paint")))
	w.Expect(w.Text, resolved)
}

func TestVanishedProjectIsOutOfDateUntilItComesBack(t *testing.T) {
	w, dir := watching(t, sound())
	w.expectSound()
	w.state.Reload()
	w.loaded()
	must(t, os.Rename(dir, dir+"-aside"))
	w.Expect(w.Text, "no such file or folder")
	w.Tap("Back to " + filepath.Base(dir))
	w.Expect(w.Text, "Answers may be out of date")
	w.Expect(w.Text, resolved)
	must(t, os.Rename(dir+"-aside", dir))
	w.expectSound()
}

func TestUnknownRevisionAtTheStartOffersTheWorkingTree(t *testing.T) {
	w := start(t)
	origin := w.Repository(uitest.Commit{Branch: "main", Files: uitest.Locked("paint", "1.0.0")})
	origin.Revision = "mian"
	w.Open(w.state, origin)
	w.Expect(w.Text, " at mian\n")
	w.Tap("Open the working tree")
	w.Expect(w.Text, "2 packages")
	w.state.Go(state.Place{View: state.Diff, Old: "mian"})
	w.Expect(w.Text, "Cannot compare mian with working tree")
}

func TestMissingGitIsNamed(t *testing.T) {
	const cause = "needs the git program"
	w, path := start(t), os.Getenv("PATH")
	origin := w.Repository(uitest.Commit{Branch: "main", Files: uitest.Locked("paint", "1.0.0")})
	t.Setenv("PATH", "")
	w.Open(w.state, origin)
	w.show(state.Diff)
	w.Expect(w.Text, cause)
	w.state.SetRevision("main")
	w.Expect(w.Text, "Cannot open")
	w.Expect(w.Text, cause)
	t.Setenv("PATH", path)
	w.Tap("Try again")
	w.Expect(w.Text, "is the first commit")
}
