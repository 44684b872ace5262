package shell

import (
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/widget"

	"github.com/mapview-app/mapview/ui/internal/uitest"
)

// openRepository has packages with no address and no source that imports them, so nothing can be downloaded.
func openRepository(t *testing.T) window {
	w := start(t)
	w.Open(w.state, w.Repository(
		uitest.Commit{Branch: "main", Files: uitest.Locked("paint", "1.0.0")},
		uitest.Commit{Branch: "next", Files: uitest.Locked("paint", "2.0.0")}))
	return w
}

// answer taps the button or menu item of the top overlay whose text starts with the label.
func (w window) answer(t *testing.T, label string) {
	t.Helper()
	for _, object := range test.LaidOutObjects(w.Window.Canvas().Overlays().Top()) {
		if button, ok := object.(*widget.Button); ok && button.Text == label {
			test.Tap(button)
			return
		}
		if menu, ok := object.(*widget.PopUpMenu); ok {
			for _, item := range menu.Items {
				if tappable, ok := item.(fyne.Tappable); ok && strings.Contains(test.RenderObjectToMarkup(item), ">"+label) {
					test.Tap(tappable)
					return
				}
			}
		}
	}
	t.Fatalf("nothing offers %q", label)
}

func (w window) loaded() { w.Until(func() bool { return w.state.Load.Stage == "" }, w.Text) }

func TestRevisionPickerShowsABranchAndReturns(t *testing.T) {
	w := openRepository(t)
	for _, step := range []struct{ button, item, version string }{{workingTree, "main", "1.0.0"}, {"main", workingTree, "2.0.0"}} {
		w.Tap(step.button)
		w.answer(t, step.item)
		w.loaded()
		if got := w.state.Project.Graph.Copies("paint")[0].Version; got != step.version {
			t.Errorf("%s has paint %s, want %s", step.item, got, step.version)
		}
	}
}

func TestUnknownRevisionIsNamedAndKeepsTheProject(t *testing.T) {
	w := openRepository(t)
	w.state.SetRevision("no-such-branch")
	w.loaded()
	if w.state.Load.Err == nil || !strings.Contains(w.Text(), "no-such-branch") || w.state.Project.Origin.Revision != "" {
		t.Errorf("error %v, window:\n%s", w.state.Load.Err, w.Text())
	}
}

func TestDownloadsWaitForAYes(t *testing.T) {
	w := openRepository(t)
	for _, answer := range []string{"Not now", "Download"} {
		w.Tap("Download…")
		if w.state.Load.Origin.Fetch {
			t.Fatal("downloads were allowed before the answer")
		}
		w.answer(t, answer)
		w.loaded()
		if allowed := w.state.Project.Downloads != nil; allowed != (answer == "Download") {
			t.Fatalf("after %q, allowed is %v", answer, allowed)
		}
	}
	downloads := w.state.Project.Downloads
	w.state.SetFetch(false)
	if downloads.Context.Err() == nil {
		t.Error("stopping left the downloads running")
	}
	w.loaded()
}
