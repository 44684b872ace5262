package tree_test

import (
	"errors"
	"fmt"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"pgregory.net/rapid"

	"github.com/mapview-app/mapview/model/parallel"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/model/tree/treetest"
)

var sample = map[string]string{
	"a/file.js": "text", "a/é.js": "", "a/Twin": "", "a/twin": "", "empty/": "", "a/node_modules/x/index.js": "",
	"link -> a": "", "a/up -> ../empty": "", "chain -> link/file.js": "", "dangling -> gone": "", "loop -> loop": "",
	"deep/er/ -> ../a": "",
}

func eachTree(t *testing.T, files map[string]string, test func(t *testing.T, root *tree.Node)) {
	t.Run("memory", func(t *testing.T) { test(t, tree.NewIndex(tree.NewMemory("/root", files)).At("/root")) })
	t.Run("disk", func(t *testing.T) { test(t, tree.NewIndex(tree.Disk()).At(treetest.Write(t, files))) })
}

func TestFindFollowsLinksToTheRealPath(t *testing.T) {
	eachTree(t, sample, func(t *testing.T, root *tree.Node) {
		for name, want := range map[string]string{
			"a/file.js": "a/file.js", "link/file.js": "a/file.js", "chain": "a/file.js", "link/up": "empty", "a//./é.js": "a/é.js",
			"deep/er/..": ".", "a/twin": "a/twin", "a/Twin": "a/Twin",
			"dangling": "", "a/file.js/": "", "a/gone/..": "",
		} {
			got := ""
			if found, err := root.Find(name); err != nil {
				t.Errorf("%s: %v", name, err)
			} else if found != nil {
				got = tree.Rel(root.Path(), found.Path())
			}
			if got != want {
				t.Errorf("%s leads to %q, want %q", name, got, want)
			}
		}
		if _, err := root.Find("loop"); !errors.Is(err, tree.ErrLinkLoop) {
			t.Errorf("a loop gave %v", err)
		}
	})
}

func TestTheLimitOnLinksHoldsWhateverIsCached(t *testing.T) {
	files := map[string]string{"0": ""}
	for i := range 41 {
		files[fmt.Sprintf("%d -> %d", i+1, i)] = ""
	}
	eachTree(t, files, func(t *testing.T, root *tree.Node) {
		for range 2 {
			if _, err := root.Find("41"); !errors.Is(err, tree.ErrLinkLoop) {
				t.Errorf("41 links gave %v", err)
			}
			if !root.At("40").IsFile() {
				t.Error("40 links lead nowhere")
			}
		}
	})
}

func TestFilesLeavesOutNodeModulesAndLinkedFolders(t *testing.T) {
	eachTree(t, sample, func(t *testing.T, root *tree.Node) {
		got, err := root.Files(nil)
		if want := []string{"a/file.js", "a/Twin", "a/twin", "a/é.js", "chain"}; err != nil || !slices.Equal(got, want) {
			t.Errorf("got %q, %v; want %q", got, err, want)
		}
	})
}

func TestAFileOverItsLimitIsRefusedByName(t *testing.T) {
	eachTree(t, sample, func(t *testing.T, root *tree.Node) {
		if _, err := root.At("a/file.js").Bytes(3); err == nil || !strings.Contains(err.Error(), "file.js: cannot be read: larger than") {
			t.Errorf("got %v", err)
		}
	})
}

func TestAnIndexKeepsWhatItHasSeen(t *testing.T) {
	dir := treetest.Write(t, map[string]string{"a": ""})
	index := tree.NewIndex(tree.Disk())
	derived := 0
	fact := tree.NewFact(func(*tree.Node) int { derived++; return derived })
	fact.Of(index.At(dir + "/a"))
	if err := os.Remove(filepath.Join(tree.ToOS(dir), "a")); err != nil {
		t.Fatal(err)
	}
	if file := index.At(dir + "/a"); file == nil || fact.Of(file) != 1 {
		t.Error("the index changed under its reader")
	}
}

func TestPaths(t *testing.T) {
	for _, c := range [][2]string{
		{tree.Rel("/a/b", "/a/b/c"), "c"}, {tree.Rel("/a/b", "/a/bc"), "../bc"}, {tree.Rel("/a/b", "/"), "../.."}, {tree.Rel("/", "/a"), "a"},
		{tree.Short("/a", "/a"), "."}, {tree.Parent("/a"), "/"},
		{tree.FromOS("/x", `c:\app\..\b`), "/C:/b"}, {tree.FromOS("/x", "../y"), "/y"},
	} {
		if c[0] != c[1] {
			t.Errorf("got %q, want %q", c[0], c[1])
		}
	}
}

func TestBelowIsJoin(t *testing.T) {
	if got := tree.Below("/a/", "../a"); got != "/a" {
		t.Errorf("got %q", got)
	}
	part := rapid.SampledFrom([]string{"a", "b.js", ".", "..", "", ".x", "..."})
	rapid.Check(t, func(t *rapid.T) {
		dir := rapid.SampledFrom([]string{"/", "/a", "/a/b/c", "/a/", ".", "a/b"}).Draw(t, "dir")
		relative := strings.Join(rapid.SliceOfN(part, 0, 6).Draw(t, "parts"), "/")
		if got, want := tree.Below(dir, relative), path.Join(dir, relative); got != want {
			t.Fatalf("got %q, want %q", got, want)
		}
	})
}

func TestAListingOfSeveralReadsIsWhole(t *testing.T) {
	files := map[string]string{"folder/": "", "link -> folder": ""}
	want := []tree.Entry{{Name: "folder", Kind: tree.Dir}, {Name: "link", Kind: tree.Link}}
	for i := range 500 {
		name := fmt.Sprintf("n%03d%s", i, strings.Repeat("x", i%200))
		files[name], want = "", append(want, tree.Entry{Name: name, Kind: tree.File})
	}
	eachTree(t, files, func(t *testing.T, root *tree.Node) {
		if got, err := root.Entries(); err != nil || !slices.Equal(got, want) {
			t.Errorf("got %d entries, %v", len(got), err)
		}
	})
}

func TestANameHasOneNodeWhateverIsAskedFirst(t *testing.T) {
	names := []string{"a", "b", "c", "d", "e", "f", "gone", "lost"}
	files := map[string]string{"a": "", "b/": "", "c": "", "d": "", "e/": "", "f": ""}
	dir := treetest.Write(t, files)
	rapid.Check(t, func(t *rapid.T) {
		source := rapid.SampledFrom([]tree.Tree{tree.Disk(), tree.NewMemory(dir, files)}).Draw(t, "tree")
		root := tree.NewIndex(source).At(dir)
		asked := rapid.SliceOf(rapid.SampledFrom(append(names, "list"))).Draw(t, "asked")
		found := parallel.Map(asked, func(name string) *tree.Node {
			if name == "list" {
				_, _ = root.Entries()
			}
			return root.At(name)
		})
		for i, name := range asked {
			if exists := len(name) == 1; found[i] != root.At(name) || exists != (found[i] != nil) || exists && found[i].Path() != dir+"/"+name {
				t.Fatalf("%s was %v, and is %v", name, found[i], root.At(name))
			}
		}
		if entries, err := root.Entries(); len(entries) != len(files) || err != nil {
			t.Fatalf("listed %v, %v", entries, err)
		}
	})
}

func TestAMissingFileStaysMissing(t *testing.T) {
	// A tree that wraps the disk is not listed to find a name.
	for _, source := range []tree.Tree{tree.Disk(), struct{ tree.Tree }{tree.Disk()}} {
		dir := treetest.Write(t, nil)
		root := tree.NewIndex(source).At(dir)
		root.At("late")
		if err := os.WriteFile(filepath.Join(tree.ToOS(dir), "late"), nil, 0o600); err != nil {
			t.Fatal(err)
		}
		if files, err := root.Files(nil); root.At("late") != nil || len(files) > 0 || err != nil {
			t.Errorf("the index of %T changed under its reader: %v, %v", source, files, err)
		}
	}
}

func TestUpwardGoesByThePathAsWritten(t *testing.T) {
	index := tree.NewIndex(tree.NewMemory("/root", sample))
	for _, start := range []string{"/root/link/node_modules/x", "/root/a/up", "/root/gone/a", "/root/chain/x", "/root/loop/x", "/"} {
		var paths []string
		for at, found := range index.Upward(start) {
			if paths = append(paths, at); found != index.At(at) {
				t.Errorf("from %s, %s is %v", start, at, found)
			}
		}
		if want := slices.Collect(tree.Upward(start)); !slices.Equal(paths, want) {
			t.Errorf("from %s: got %q, want %q", start, paths, want)
		}
	}
	if relative := slices.Collect(tree.Upward("ab/cd")); len(relative) > 3 {
		t.Errorf("a relative path leads through %q", relative)
	}
}

func TestWithLaysChangesOverATree(t *testing.T) {
	before := tree.NewIndex(tree.NewMemory("/app", map[string]string{"a.js": "a", "b.js": "b", "link.js -> a.js": ""}))
	after := before.With(tree.Change{Path: "/app/a.js", Text: "new"}, tree.Change{Path: "/app/b.js", Removed: true}).
		With(tree.Change{Path: "/app/deep/er/c.js"})
	if files, err := after.At("/app").Files(nil); err != nil || !slices.Equal(files, []string{"a.js", "deep/er/c.js", "link.js"}) {
		t.Errorf("the files are %v: %v", files, err)
	}
	for index, want := range map[*tree.Index]string{before: "a", after: "new", after.Edited(tree.Change{Path: "/app/a.js", Text: "z"}): "z"} {
		if text, err := index.Text("/app/link.js", 10); err != nil || text.Text != want {
			t.Errorf("got %v, %v, and not %q", text, err, want)
		}
	}
}

func TestAWitnessFollowsOnlyEditsToWhatItHasNotRead(t *testing.T) {
	first := tree.NewIndex(tree.NewMemory("/app", map[string]string{"read.js": "", "unread.js": ""}))
	witness, alike := tree.NewWitness(first), func(_, _ *tree.Node) bool { return true }
	textOf := func(name string) string {
		text, _ := witness.Files().Text(name, 10)
		return text.Text
	}
	textOf("/app/read.js")
	edit := tree.Change{Path: "/app/unread.js", Text: "new"}
	switch {
	case witness.Follow(first, first.Edited(tree.Change{Path: "/app/read.js"}), alike):
		t.Error("it follows an edit to a file that it has read")
	case witness.Follow(first, first.With(edit), alike):
		t.Error("it follows more than an edit")
	case !witness.Follow(first, first.Edited(edit), alike):
		t.Error("it does not follow an edit")
	case witness.Follow(first, first.Edited(edit), alike):
		t.Error("it follows two branches")
	case textOf("/app/unread.js") != "new":
		t.Error("it reads the old text")
	}
}

func TestIsOutdated(t *testing.T) {
	for name, c := range map[string]struct {
		written string
		want    bool
	}{
		"a file that was read": {"read.js", true}, "a file that was not": {"unread.js", false},
		"a new file": {"new.js", true}, "a change that it was told of": {"told.js", false},
	} {
		root := treetest.Write(t, map[string]string{"read.js": "", "unread.js": "", "told.js": ""})
		made, index := time.Now().Add(-time.Minute), tree.NewIndex(tree.Disk())
		for _, file := range []string{"read.js", "unread.js", "told.js"} {
			if err := os.Chtimes(tree.ToOS(root+"/"+file), made, made.Add(-time.Minute)); err != nil {
				t.Fatal(err)
			}
		}
		_, listErr := index.At(root).Entries()
		_, readErr := index.Text(root+"/read.js", 10)
		if c.written == "told.js" {
			index = index.With(tree.Change{Path: root + "/told.js", Text: "new"})
		}
		if err := errors.Join(listErr, readErr, os.WriteFile(tree.ToOS(root+"/"+c.written), []byte("new"), 0o600)); err != nil {
			t.Fatal(err)
		}
		if got := index.IsOutdated(root, made); got != c.want {
			t.Errorf("%s: outdated is %v", name, got)
		}
	}
}
