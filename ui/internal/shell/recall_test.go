package shell

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/mapview-app/mapview/ui/internal/state"
	"github.com/mapview-app/mapview/ui/internal/uitest"
)

// recalling starts a window for a user whose settings folder holds the files.
func recalling(t *testing.T, files map[string]string) (w window, dir string) {
	for _, name := range []string{"HOME", "XDG_CONFIG_HOME", "AppData"} {
		t.Setenv(name, t.TempDir())
	}
	dir, err := os.UserConfigDir()
	must(t, err)
	dir = filepath.Join(dir, "mapview")
	for name, text := range files {
		replace(t, dir, name, text)
	}
	loop := uitest.New(t)
	s := loop.State()
	s.Recall()
	t.Cleanup(s.Preferences.Wait)
	w = window{loop, New(s)}
	loop.Show(loop.Window.Content())
	return w, dir
}

func TestDamagedSettingsAreNamedAndSavedOnceMended(t *testing.T) {
	w, dir := recalling(t, map[string]string{"preferences.toml": "theme = ", "progress.toml": "version = 99"})
	w.Expect(w.Text, "preferences.toml:1:")
	w.Expect(w.Text, "progress.toml")
	w.Open(w.state, state.Demo())
	w.Expect(w.Text, "Resolves")
	replace(t, dir, "preferences.toml", "version = 1\nwidth = 900")
	w.findAndOpen("dark theme")
	w.state.Preferences.Wait()
	if saved, _ := os.ReadFile(filepath.Join(dir, "preferences.toml")); !strings.Contains(string(saved), "theme = 'Dark'\nwidth = 900") {
		t.Errorf("saved %q", saved)
	}
}

func TestUnwritablePreferencesAreNamed(t *testing.T) {
	w, dir := recalling(t, nil)
	must(t, os.MkdirAll(filepath.Dir(dir), 0o700))
	// Permissions would not stop root.
	must(t, os.Symlink("unmounted/mapview", dir))
	w.findAndOpen("dark theme")
	w.Expect(w.Text, "Your preferences are not remembered")
	w.Expect(w.Text, dir)
	if w.state.Preferences.Theme != "Dark" {
		t.Errorf("the theme is %q", w.state.Preferences.Theme)
	}
}
