package shell

import (
	"strings"
	"testing"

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

func TestFolderWithoutProjectOffersTheDemo(t *testing.T) {
	w := start(t)
	w.Open(w.state, uitest.Files(map[string]string{"notes.txt": ""}))
	w.Expect(w.Text, "There is no package.json or lockfile in /app")
	w.Tap("Open the demo")
	w.Expect(w.Text, "shop  ·  npm  ·  ")
	w.Expect(w.Text, "Resolves server.node.mjs")
	if least := w.Window.Content().MinSize(); least.Width > 1280 || least.Height > 720 {
		t.Errorf("the window needs %v", least)
	}
}

func TestAFolderOfProjectsOffersThem(t *testing.T) {
	w := start(t)
	w.Open(w.state, uitest.Files(map[string]string{
		".git/HEAD": "", "client/package.json": `{"name": "the-client"}`, "server/package.json": `{"name": "the-server"}`,
	}))
	w.Expect(w.Text, "Projects in this folder")
	w.follow(t, "server")
	w.Expect(w.Text, "the-server  ·  ")
}

func TestAnswerLeadsToItsPackage(t *testing.T) {
	w := start(t)
	w.Open(w.state, state.Demo())
	w.Expect(w.Text, "Resolves")
	for _, object := range w.InSight() {
		if list, ok := object.(*kit.List); ok && strings.Contains(list.String(), "Resolves") {
			list.Click(0)
		}
	}
	w.Expect(w.Text, "lumen-dom  4.2.0")
	w.Expect(w.Text, "Can import")
	w.state.Go(state.Place{View: state.Trace})
	w.Expect(w.Text, "Resolves server.node.mjs")
}

func TestBadSettingsShowTheirLineAndKeepTheOpenProject(t *testing.T) {
	w := start(t)
	w.Open(w.state, state.Demo())
	w.state.Go(state.Place{View: state.Diff})
	w.Open(w.state, uitest.Files(map[string]string{"package.json": "{}", "mapview.toml": "version = 1\nprofle = 'node24'\n"}))
	w.Expect(w.Text, "mapview.toml:2:1")
	w.Expect(w.Text, "profle = 'node24'")
	w.Tap("Back to shop")
	w.Expect(w.Text, "added cent-math")
}

func TestBrokenLockfileLeavesTracingUsable(t *testing.T) {
	w := start(t)
	w.Open(w.state, uitest.Files(map[string]string{
		"package.json": "{}", "package-lock.json": "{\n\"lockfileVersion\": 3,\n oops}", "node_modules/a/index.js": "",
	}))
	w.state.Go(state.Place{View: state.Graph})
	w.Expect(w.Text, "Cannot read the packages\npackage-lock.json:3:")
	w.state.Go(state.Place{View: state.Trace, Specifier: "a"})
	w.Expect(w.Text, "Resolves index.js")
	w.Expect(w.Text, "Warning package-lock.json:3:")
	w.Open(w.state, uitest.Files(map[string]string{"mapview.toml": "oops"}))
	if strings.Contains(w.Text(), "Warning") {
		t.Errorf("the warning stands over another project's failure:\n%s", w.Text())
	}
	w.Tap("Back to app")
	w.Expect(w.Text, "Warning package-lock.json:3:")
}
