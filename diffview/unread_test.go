package diffview_test

import (
	"fmt"
	"io/fs"
	"maps"
	"strings"
	"testing"

	"github.com/mapview-app/mapview/diffview"
	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/report"
)

// withFault is a tree in which one file or folder cannot be read.
type withFault struct {
	tree.Tree
	path string
}

func (w withFault) Read(name string, limit int64) ([]byte, error) {
	if name == w.path {
		return nil, fs.ErrPermission
	}
	return w.Tree.Read(name, limit)
}

func (w withFault) List(dir string) ([]tree.Entry, error) {
	if dir == w.path {
		return nil, fs.ErrPermission
	}
	return w.Tree.List(dir)
}

func compareIn(t testing.TB, files tree.Tree) (*diffview.Report, error) {
	before, after, err := diffview.Sides(model.Folder{Tree: model.SelfContained(files), Path: "/"}, "old", "new")
	if err != nil {
		return nil, err
	}
	return diffview.Compare(t.Context(), before, after, diffview.Options{})
}

// upgrade is a workspace whose one import resolves to a different file.
func upgrade(t testing.TB) map[string]string {
	files := map[string]string{}
	for side, version := range map[string]string{"old": "1.0.0", "new": "2.0.0"} {
		maps.Copy(files, map[string]string{
			side + "/package.json": `{"dependencies": {"a": "*"}}`, side + "/package-lock.json": lockfile(t, version, []string{"a"}), side + "/src/main.js": `require("a")`,
			side + "/node_modules/a/package.json": fmt.Sprintf(`{"name": "a", "version": %q, "main": "%s.js"}`, version, side), side + "/node_modules/a/" + side + ".js": "",
		})
	}
	return files
}

func TestNoUnreadableFileHidesAChange(t *testing.T) {
	for _, locked := range []bool{true, false} {
		files, paths := upgrade(t), map[string]bool{}
		maps.DeleteFunc(files, func(name, _ string) bool { return !locked && strings.HasSuffix(name, "lock.json") })
		for name := range files {
			for name = "/" + name; name != "/"; name = tree.Parent(name) {
				paths[name] = true
			}
		}
		for path := range paths {
			changes, err := compareIn(t, withFault{tree.NewMemory("/", files), path})
			if err != nil {
				if !strings.Contains(err.Error(), "permission denied") {
					t.Errorf("%s (locked: %v): the error hides the cause: %v", path, locked, err)
				}
			} else if counts := changes.Counts(); counts["unexamined"] == 0 && (counts["moved"] != 1 || counts["upgraded"] != 1) {
				t.Errorf("%s (locked: %v):\n%s", path, locked, changes.Text(report.Style{}, true))
			}
		}
	}
}

func TestWhatDoesNotParseIsNotUnchanged(t *testing.T) {
	for name, want := range map[string]string{
		"old/src/main.js": "1 import resolves to a different file", "new/src/main.js": "1 file not examined",
		"old/package-lock.json": "old: /old/package-lock.json", "new/package-lock.json": "new: /new/package-lock.json",
	} {
		files := upgrade(t)
		files[name] = `{"cut": [require(`
		changes, err := compareIn(t, tree.NewMemory("/", files))
		got := fmt.Sprint(err)
		if err == nil {
			got, _ = changes.Verdict()
		}
		if !strings.Contains(got, want) {
			t.Errorf("%s: got %q, want %q", name, got, want)
		}
	}
}

func TestALostLockfileDoesNotRemoveEveryPackage(t *testing.T) {
	files := upgrade(t)
	maps.DeleteFunc(files, func(name, _ string) bool {
		return strings.HasPrefix(name, "new/node_modules") || name == "new/package-lock.json"
	})
	if _, err := compareIn(t, tree.NewMemory("/", files)); err == nil || !strings.Contains(err.Error(), "new: it has no lockfile that can be read") {
		t.Errorf("got %v", err)
	}
	files["new/package.json"] = "{}"
	if changes, err := compareIn(t, tree.NewMemory("/", files)); err != nil || changes.Counts()["removed"] != 1 {
		t.Errorf("a dependency that is really gone: %v", err)
	}
}

func TestAManifestThatOutrunsItsLockfileIsNotUnchanged(t *testing.T) {
	files := upgrade(t)
	files["new/package-lock.json"], files["new/package.json"] = files["old/package-lock.json"], `{"dependencies": {"a": "*", "b": "*"}}`
	if changes := compare(t, files); changes.IsEmpty() || changes.Counts()["unexamined"] != 1 {
		t.Error(changes.Text(report.Style{}, true))
	}
}
