package diffpage

import (
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"

	"github.com/mapview-app/mapview/diffview"
	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/source"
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

func TestUpgradesAskBeforeTheyDownloadAndOpenAsTrials(t *testing.T) {
	loop, v := start(t)
	loop.Open(v.state, loop.TwoVersions("1", "2"))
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

	if slices.ContainsFunc(v.trial.choices(), func(item *fyne.MenuItem) bool { return strings.Contains(item.Label, "tsconfig") }) {
		t.Error("Choose offers a setting of a file that the project lacks")
	}

	v.trial.try("--node 16")
	loop.Expect(v.fault.Message.String, "has the rules of Node 18")
	loop.Tap("Compare revisions")
	if !v.sidesBar.Visible() || v.state.Place.Try != "" {
		t.Errorf("the trial is still on show: %+v", v.state.Place)
	}
}

func TestStoppingEarlyDoesNotSayThatNothingIsOutdated(t *testing.T) {
	loop, v := start(t)
	loop.Open(v.state, loop.TwoVersions("1", "2"))
	v.upgrades.rank()
	v.upgrades.halt()
	loop.Expect(v.upgrades.verdict.String, "Stopped before the versions were listed")
}
