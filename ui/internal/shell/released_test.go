package shell

import (
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"github.com/mapview-app/mapview/ui/internal/prefs"
	"github.com/mapview-app/mapview/ui/lesson"
)

// released gives a file as a release wrote it. Users have such files, so a fixture is never written again: a new format gets another.
func released(t *testing.T, name string) string {
	t.Helper()
	text, err := os.ReadFile(filepath.Join("../../../testdata/released", name))
	must(t, err)
	return string(text)
}

func TestReleasedPreferencesOpenWholeAndSurviveASave(t *testing.T) {
	w, _ := recalling(t, map[string]string{"preferences.toml": released(t, "preferences-v1.toml")})
	w.state.Prefer(func(*prefs.Values) {})
	w.state.Preferences.Wait()
	saved, err := prefs.Open()
	must(t, err)
	for _, got := range []prefs.Values{w.state.Preferences.Values, saved.Values} {
		want := prefs.Values{
			Version: got.Version, Theme: "Dark", Width: 1440, Height: 900, Recent: []string{"/srv/shop", "/srv/l'été #2/index.html", `C:\Projects\shop`},
		}
		if !reflect.DeepEqual(got, want) || w.state.Message != "" {
			t.Errorf("got %+v, and the message %q", got, w.state.Message)
		}
	}
	if w.appearance() != "Dark" {
		t.Errorf("the theme is %s", w.appearance())
	}
}

func TestReleasedProgressOpensWholeAndSurvivesASave(t *testing.T) {
	w, _ := recalling(t, map[string]string{"progress.toml": released(t, "progress-v1.toml")})
	writer, err := lesson.OpenProgress()
	must(t, err)
	must(t, writer.MarkDone("another"))
	saved, err := lesson.OpenProgress()
	must(t, err)
	for id := range strings.FieldsSeq(`specifiers node-modules require-and-import main format exports conditions patterns imports-and-self
		links duplicates dual-packages import-maps import-map-scopes package-maps typescript bundlers lockfile-diff proposal-esm-import-map
		proposal-file-specifiers proposal-resolution-table proposal-exports proposal-package-name-map proposal-url-mappings`) {
		if lesson.Named(id) == nil || !w.state.Progress.IsDone(id) || !saved.IsDone(id) {
			t.Errorf("the lesson %s is gone, or is no longer done", id)
		}
	}
}
