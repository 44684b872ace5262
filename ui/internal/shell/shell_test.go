package shell

import (
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/widget"

	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/state"
	"github.com/mapview-app/mapview/ui/internal/uitest"
)

type window struct {
	*uitest.Loop
	*Shell
}

func start(t *testing.T) window {
	loop := uitest.New(t)
	sh := New(loop.State())
	loop.Show(loop.Window.Content())
	return window{loop, sh}
}

func visible(object fyne.CanvasObject) []fyne.CanvasObject {
	if !object.Visible() {
		return nil
	}
	objects := []fyne.CanvasObject{object}
	if parent, ok := object.(*fyne.Container); ok {
		for _, child := range parent.Objects {
			objects = append(objects, visible(child)...)
		}
	}
	return objects
}

func (w window) text() string {
	var text strings.Builder
	for _, object := range visible(w.Window.Content()) {
		if list, ok := object.(*kit.List); ok {
			text.WriteString(list.String() + "\n")
		}
	}
	return text.String()
}

func (w window) tap(t *testing.T, label string) {
	t.Helper()
	for _, object := range visible(w.Window.Content()) {
		if button, ok := object.(*widget.Button); ok && button.Text == label {
			test.Tap(button)
			return
		}
	}
	t.Fatalf("no button %q", label)
}

func TestFolderWithoutProjectOffersTheDemo(t *testing.T) {
	w := start(t)
	w.Open(w.state, uitest.Files(map[string]string{"notes.txt": ""}))
	w.Expect(w.text, "There is no package.json or lockfile in /app")
	w.tap(t, "Open the demo")
	w.Expect(w.text, "shop  ·  npm  ·  ")
	w.Expect(w.text, "Resolves server.node.mjs")
	if least := w.Window.Content().MinSize(); least.Width > 1280 || least.Height > 720 {
		t.Errorf("the window needs %v", least)
	}
}

func TestAnswerLeadsToItsPackage(t *testing.T) {
	w := start(t)
	w.Open(w.state, state.Demo())
	w.Expect(w.text, "Resolves")
	for _, object := range visible(w.Window.Content()) {
		if list, ok := object.(*kit.List); ok && strings.Contains(list.String(), "Resolves") {
			list.Click(0)
		}
	}
	w.Expect(w.text, "lumen-dom  4.2.0")
	w.Expect(w.text, "Can import")
	w.state.Go(state.Place{View: state.Trace})
	w.Expect(w.text, "Resolves server.node.mjs")
}

func TestBadSettingsShowTheirLineAndKeepTheOpenProject(t *testing.T) {
	w := start(t)
	w.Open(w.state, state.Demo())
	w.state.Go(state.Place{View: state.Diff})
	w.Open(w.state, uitest.Files(map[string]string{"package.json": "{}", "mapview.toml": "version = 1\nprofle = 'node24'\n"}))
	w.Expect(w.text, "mapview.toml:2:1")
	w.Expect(w.text, "profle = 'node24'")
	w.tap(t, "Back to shop")
	w.Expect(w.text, "added cent-math")
}

func TestBrokenLockfileLeavesTracingUsable(t *testing.T) {
	w := start(t)
	w.Open(w.state, uitest.Files(map[string]string{
		"package.json": "{}", "package-lock.json": "{\n\"lockfileVersion\": 3,\n oops}", "node_modules/a/index.js": "",
	}))
	w.state.Go(state.Place{View: state.Graph})
	w.Expect(w.text, "Cannot read the packages\npackage-lock.json:3:")
	w.state.Go(state.Place{View: state.Trace, Specifier: "a"})
	w.Expect(w.text, "Resolves index.js")
	w.Expect(w.text, "Warning package-lock.json:3:")
}
