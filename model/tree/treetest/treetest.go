// Package treetest puts a test's files on disk.
package treetest

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/mapview-app/mapview/model/tree"
)

// Write lays out files, named as for tree.NewMemory, in a temporary folder, and gives its real path in the disk's tree.
func Write(t testing.TB, files map[string]string) string {
	t.Helper()
	root := t.TempDir()
	for name, content := range files {
		if err := write(root, name, content); err != nil {
			t.Fatal(err)
		}
	}
	return tree.RealPath(tree.FromOS("/", root))
}

func write(root, name, content string) error {
	name, target, isLink := strings.Cut(name, " -> ")
	place := filepath.Join(root, name)
	if err := os.MkdirAll(filepath.Dir(place), 0o755); err != nil {
		return err
	}
	switch {
	case isLink:
		return os.Symlink(target, place)
	case strings.HasSuffix(name, "/"):
		return os.MkdirAll(place, 0o755)
	}
	return os.WriteFile(place, []byte(content), 0o644)
}
