package watch

import (
	"path/filepath"
	"slices"
	"testing"
	"time"

	"github.com/fsnotify/fsnotify"
)

func TestWhichEventsMatter(t *testing.T) {
	targets := Targets{Folders: []string{filepath.FromSlash("/app/ui")}, Names: []string{"package.json"}}
	for _, c := range []struct {
		name string
		op   fsnotify.Op
		want time.Duration
	}{
		{"package.json", fsnotify.Write, restAfterEdit},
		{"package.json", fsnotify.Create, restAfterEdit},
		{"package.json", fsnotify.Chmod, 0},
		{"ui", fsnotify.Remove, restAfterEdit},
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

func TestOldFoldersAreLetGo(t *testing.T) {
	w, err := New(func() {}, func(error) {})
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
