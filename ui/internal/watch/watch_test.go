package watch

import (
	"os"
	"path/filepath"
	"slices"
	"testing"
	"time"

	"github.com/fsnotify/fsnotify"
)

func TestWhichEventsMatter(t *testing.T) {
	targets := Targets{Folders: []string{filepath.FromSlash("/app/ui")}, Names: []string{"package.json"}, Suspects: []string{filepath.FromSlash("/app/src/shut")}}
	for _, c := range []struct {
		name string
		op   fsnotify.Op
		want time.Duration
	}{
		{"package.json", fsnotify.Write, restAfterEdit},
		{"package.json", fsnotify.Create, restAfterEdit},
		{"package.json", fsnotify.Chmod, 0},
		{"ui", fsnotify.Remove, restAfterEdit},
		{"src/shut", fsnotify.Chmod, restAfterEdit},
		{"src", fsnotify.Create, restAfterEdit},
		{"src/sh", fsnotify.Create, 0},
		{"ui", fsnotify.Chmod, restAfterEdit},
		{"build.log", fsnotify.Write, 0},
		{"node_modules", fsnotify.Remove, restAfterInstall},
		{"node_modules/a", fsnotify.Create, restAfterInstall},
		{"node_modules/.pnpm/a@1.0.0", fsnotify.Create, restAfterInstall},
		{"node_modules/.vite-temp", fsnotify.Create, 0},
	} {
		if got := targets.restAfter(fsnotify.Event{Name: filepath.FromSlash("/app/" + c.name), Op: c.op}); got != c.want {
			t.Errorf("%v of %s: rests %v", c.op, c.name, got)
		}
	}
}

func TestChangeDuringTheReadingCounts(t *testing.T) {
	dir := t.TempDir()
	if err := os.WriteFile(filepath.Join(dir, "package.json"), nil, 0o600); err != nil {
		t.Fatal(err)
	}
	targets := Targets{Folders: []string{dir}, Names: []string{"package.json"}, Read: time.Now().Add(time.Minute)}
	if targets.changedUnseen(nil) {
		t.Error("a change before the reading counts")
	}
	targets.Read = time.Now().Add(-time.Minute)
	if targets.changedUnseen([]string{dir}) {
		t.Error("a change that was seen counts twice")
	}
	changed := make(chan bool, 1)
	w, err := New(func([]string) { changed <- true }, func(err error) { t.Error(err) })
	if err != nil {
		t.Fatal(err)
	}
	defer w.Close()
	w.Set(targets)
	select {
	case <-changed:
	case <-time.After(20 * time.Second):
		t.Error("the change was missed")
	}
}

func TestOldFoldersAreLetGo(t *testing.T) {
	w, err := New(func([]string) {}, func(error) {})
	if err != nil {
		t.Fatal(err)
	}
	defer w.Close()
	for range 100 {
		dir := t.TempDir()
		if err := w.follow([]string{dir, filepath.Join(dir, "missing")}); err != nil || !slices.Equal(w.events.WatchList(), []string{dir}) {
			t.Fatalf("watching %v: %v", w.events.WatchList(), err)
		}
	}
}
