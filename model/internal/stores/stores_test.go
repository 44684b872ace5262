package stores

import (
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/mapview-app/mapview/model/tree"
)

func made(t *testing.T, parts ...string) string {
	t.Helper()
	dir := filepath.Join(parts...)
	if err := os.MkdirAll(dir, 0o700); err != nil {
		t.Fatal(err)
	}
	return dir
}

func TestPnpmsStoreIsFoundAboveTheProjectAndNotInIt(t *testing.T) {
	disk := t.TempDir()
	root := made(t, disk, "code", "app")
	made(t, root, ".pnpm-store")
	if want, got := made(t, disk, ".pnpm-store"), storeOnDisk(tree.FromOS("/", root)); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestYarnsCacheForRootIsSearched(t *testing.T) {
	defer func(usual string) { rootsYarnCache = usual }(rootsYarnCache)
	rootsYarnCache = t.TempDir()
	want := made(t, rootsYarnCache, "v6")
	if found := Find(tree.FromOS("/", t.TempDir())); !slices.ContainsFunc(found.yarn, func(l *listing) bool { return l.dir == want }) {
		t.Errorf("%s is not searched", want)
	}
}
