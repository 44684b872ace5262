package prefs

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

func open(t *testing.T) *Store {
	t.Helper()
	store, err := Open()
	if err != nil {
		t.Fatal(err)
	}
	return store
}

func newHome(t *testing.T) {
	for _, name := range []string{"HOME", "XDG_CONFIG_HOME", "AppData"} {
		t.Setenv(name, t.TempDir())
	}
}

func TestTwoWindowsKeepEachOthersChanges(t *testing.T) {
	newHome(t)
	first, second := open(t), open(t)
	for _, name := range strings.Fields("a b c d e f g h i c") {
		first.Change(func(v *Values) { v.Remember(name) })
	}
	first.Wait()
	second.Change(func(v *Values) { v.Theme = "Dark" })
	second.Wait()
	if got := open(t).Values; got.Version != 1 || got.Theme != "Dark" || !slices.Equal(got.Recent, strings.Fields("c i h g f e d b")) {
		t.Errorf("read back %+v", got)
	}
}

func TestUnreadableFileIsLeftAlone(t *testing.T) {
	for _, text := range []string{"theme = ", "version = 2\ntheme = 'Sepia'\n", "width = 'wide'\n", "\x00\xff"} {
		newHome(t)
		before := open(t)
		before.Change(func(*Values) {})
		before.Wait()
		if err := os.WriteFile(before.file.Path, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
		after, err := Open()
		if err == nil || !strings.Contains(err.Error(), filepath.Base(before.file.Path)) {
			t.Errorf("%q: the error is %v", text, err)
		}
		for _, store := range []*Store{before, after} {
			store.Change(func(v *Values) { v.Theme = "Dark" })
			store.Wait()
			if stored, _ := os.ReadFile(before.file.Path); string(stored) != text || store.Theme != "Dark" {
				t.Errorf("%q became %q, and the theme %q", text, stored, store.Theme)
			}
		}
	}
}
