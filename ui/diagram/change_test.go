package diagram

import (
	"encoding/json"
	"fmt"
	"strings"
	"testing"

	"github.com/mapview-app/mapview/diffview"
	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/tree"
)

// upgradeOf takes some direct dependencies from 1.0.0 to 1.1.0, and the first to 2.0.0. Each brings one new package.
func upgradeOf(t *testing.T, names ...string) *diffview.Report {
	type locked struct {
		Version      string            `json:"version,omitempty"`
		Dependencies map[string]string `json:"dependencies,omitempty"`
	}
	root := locked{Dependencies: map[string]string{}}
	before, after := map[string]locked{"": root}, map[string]locked{"": root}
	for i, name := range names {
		helper, version := fmt.Sprint("helper-", i), "1.1.0"
		if i == 0 {
			version = "2.0.0"
		}
		root.Dependencies[name], before["node_modules/"+name] = "*", locked{Version: "1.0.0"}
		after["node_modules/"+name] = locked{version, map[string]string{helper: "*"}}
		after["node_modules/"+helper] = locked{Version: "1.0.0"}
	}
	files := map[string]string{}
	for side, packages := range map[string]map[string]locked{"old": before, "new": after} {
		text, err := json.Marshal(packages)
		if err != nil {
			t.Fatal(err)
		}
		files[side+"/package-lock.json"] = `{"lockfileVersion": 3, "packages": ` + string(text) + "}"
	}
	oldSide, newSide, err := diffview.Sides(model.Folder{Tree: model.SelfContained(tree.NewMemory("/", files)), Path: "/"}, "old", "new")
	if err != nil {
		t.Fatal(err)
	}
	report, err := diffview.Compare(t.Context(), oldSide, newSide, diffview.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return report
}

func TestASmallChangeIsAGraph(t *testing.T) {
	report := upgradeOf(t, "a")
	c := ChangeOf(report, report.Packages)
	helper := c.Graph.ByID("helper-0@1.0.0")
	if own, _ := c.At(helper); own == nil || own.Kind != diffview.Added || helper.Dependents[0].From.Name != "a" {
		t.Errorf("the card stands for %+v", own)
	}
	if own, folded := c.At(c.Graph.Root()); own != nil || folded != nil {
		t.Error("the root stands for a change")
	}
}

func TestALargeChangeFitsOneScreenAndCountsEachPackageOnce(t *testing.T) {
	var names []string
	for i := range 150 {
		names = append(names, fmt.Sprint("plain-", i), fmt.Sprint("@scope/part-", i))
	}
	report := upgradeOf(t, names...)
	c := ChangeOf(report, report.Packages)
	if total := totalOf(c.View.tallies); total != (counts{300, 0, 300}) || len(c.View.tallies) > mostTallies {
		t.Errorf("%d cards count %v", len(c.View.tallies), total)
	}
	if first := c.View.tallies[0]; first.name != "plain-0" || first.shelf != majorShelf {
		t.Errorf("the first card is %s", first.name)
	}
	// Opening the largest fold again and again must come to an end.
	for changes := report.Packages; changes != nil; {
		var largest []diffview.PackageChange
		opened := ChangeOf(report, changes)
		for _, card := range opened.Graph.Packages {
			if _, folded := opened.At(card); len(folded) > len(largest) {
				largest = folded
			}
		}
		if len(largest) >= len(changes) {
			t.Fatalf("a fold of %d shows itself", len(changes))
		}
		changes = largest
	}
	svg := ChangeSVG(report, false, func(change diffview.PackageChange) string { return "#" + change.Name() })
	for _, want := range []string{">@scope/*<", ">150 dependencies<", ">1.0.0 → 2.0.0<", ">+300 added<", `<a href="#plain-0">`} {
		if !strings.Contains(svg, want) {
			t.Errorf("the SVG lacks %s", want)
		}
	}
}
