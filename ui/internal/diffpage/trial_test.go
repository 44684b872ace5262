package diffpage

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"reflect"
	"testing"

	"github.com/mapview-app/mapview/diffview"
	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/ui/internal/state"
)

func TestTheFieldTakesWhatTheCommandTakes(t *testing.T) {
	want := diffview.Trial{Upgrades: []string{"a@>=2 <4", "@b/c"}, Node: "22", Settings: []string{`exports."./x"=it's`}}
	text := source.Command("mapview", "try", "a@>=2 <4", "--node", "22", "@b/c", "--set", want.Settings[0], "--fetch")
	if got, err := parseTrial(text, model.Folder{}); err != nil || !reflect.DeepEqual(got, want) {
		t.Errorf("%s gives %+v, %v", text, got, err)
	}
	if _, err := parseTrial("--nod 22", model.Folder{}); err == nil {
		t.Error("an unknown flag passes")
	}
}

func TestOneVersionIsOfferedOfEachMajor(t *testing.T) {
	got := newestOfEachMajor("a", []string{"2.1.0", "2.0.0", "1.0.0", "0.2.1", "0.2.0", "0.1.0"})
	if fmt.Sprint(got) != "[a@2.1.0 a@1.0.0 a@0.2.1 a@0.1.0]" {
		t.Errorf("got %v", got)
	}
}

// outdatedProject has a@1, and a@2 inside another dependency, so that no tarball is needed.
func outdatedProject(t *testing.T) state.Origin {
	registry := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		versions := map[string]string{"/a": `"2.0.0": {}, "1.0.0": {}`, "/b": `"1.0.0": {}`}
		fmt.Fprintf(w, `{"versions": {%s}}`, versions[r.URL.Path])
	}))
	t.Cleanup(registry.Close)
	dir := t.TempDir()
	t.Setenv("npm_config_registry", registry.URL)
	t.Setenv("MAPVIEW_CACHE", t.TempDir())
	for name, text := range map[string]string{
		"package.json":                               `{"scripts": {"start": "node main.js"}, "dependencies": {"a": "1", "b": "1"}}`,
		"main.js":                                    `require("a/extra")`,
		"node_modules/a/package.json":                `{"name": "a", "version": "1.0.0"}`,
		"node_modules/a/extra.js":                    "",
		"node_modules/b/package.json":                `{"name": "b", "version": "1.0.0", "dependencies": {"a": "2"}}`,
		"node_modules/b/node_modules/a/package.json": `{"name": "a", "version": "2.0.0"}`,
	} {
		if os.MkdirAll(filepath.Dir(filepath.Join(dir, name)), 0o755) != nil || os.WriteFile(filepath.Join(dir, name), []byte(text), 0o644) != nil {
			t.Fatalf("cannot write %s", name)
		}
	}
	return state.Origin{Folder: model.Folder{Tree: tree.Disk(), Path: tree.FromOS("/", dir)}}
}

func TestUpgradesAskBeforeTheyDownloadAndOpenAsTrials(t *testing.T) {
	loop, v := start(t)
	loop.Open(v.state, outdatedProject(t))
	loop.Tap("Upgrades")
	loop.Expect(loop.Text, "Ask before you upgrade")

	v.state.SetFetch(true)
	loop.Until(func() bool { return v.state.Project.Downloads != nil }, loop.Text)
	v.Visit(v.state.Place)
	loop.Expect(v.upgrades.verdict.String, "Of 1 upgrade, 1 breaks an import")
	follow(t, v.upgrades.list, "1.0.0 → 2.0.0")
	loop.Expect(v.result.verdict.String, "working tree → with a@2.0.0")
	if place := v.state.Place; place.Try != "a@2.0.0" || v.trial.entry.Text != place.Try || fmt.Sprint(v.trial.versions) != "[a@2.0.0 a@1.0.0]" {
		t.Errorf("the place is %+v, with the choices %v", place, v.trial.versions)
	}

	v.trial.try("--node 16")
	loop.Expect(v.fault.Message.String, "has the rules of Node 18")
	loop.Tap("Compare revisions")
	if !v.sidesBar.Visible() || v.state.Place.Try != "" {
		t.Errorf("the trial is still on show: %+v", v.state.Place)
	}
}
