package diffpage

import (
	"fmt"
	"net/url"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"fyne.io/fyne/v2"

	"github.com/mapview-app/mapview/diffview"
	"github.com/mapview-app/mapview/ui/internal/state"
	"github.com/mapview-app/mapview/ui/internal/uitest"
)

// toolUpgrade compares two installs. A tool swaps its helper, takes its platform's build along, and moves the file that two imports get.
func toolUpgrade(t *testing.T) (*uitest.Loop, *View) {
	files := map[string]string{"package.json": "{}"}
	for side, text := range map[string]*strings.Replacer{
		"old": strings.NewReplacer("VERSION", "1.0.0", "HELPER", "left"), "new": strings.NewReplacer("VERSION", "2.0.0", "HELPER", "right"),
	} {
		const root = `{"dependencies": {"tool": "*", "plugin": "*", "alone": "*"}}`
		for name, content := range map[string]string{
			"package.json": root, "a.js": `require("tool")`, "b.js": `require("tool")`,
			"package-lock.json": `{"lockfileVersion": 3, "packages": {"": ` + root + `,
				"node_modules/tool": {"version": "VERSION", "dependencies": {"HELPER": "*"}, "optionalDependencies": {"tool-linux": "*"}},
				"node_modules/HELPER": {"version": "1.0.0"}, "node_modules/alone": {"version": "VERSION"},
				"node_modules/plugin": {"version": "1.0.0", "peerDependencies": {"tool": "*"}},
				"node_modules/tool-linux": {"version": "VERSION", "optional": true, "os": ["linux"]}}}`,
			"node_modules/tool/package.json": `{"name": "tool", "version": "VERSION", "exports": {"require": "./HELPER.js"},
				"repository": "o/tool"}`,
			"node_modules/tool/HELPER.js": "", "node_modules/tool/CHANGELOG.md": "",
			"node_modules/HELPER/package.json": `{"name": "HELPER", "version": "1.0.0"}`,
		} {
			files[side+"/"+text.Replace(name)] = text.Replace(content)
		}
	}
	loop, v := start(t)
	loop.Window.Resize(fyne.NewSize(1280, 1000))
	loop.Open(v.state, uitest.Files(files))
	v.state.Go(state.Place{View: state.Diff, Old: "old", New: "new"})
	loop.Expect(v.result.changes.String, "Packages")
	return loop, v
}

func TestAPackagesPageLeadsOnAndBack(t *testing.T) {
	loop, v := toolUpgrade(t)
	r := v.result
	r.choose(t, "▾ upgraded tool 1.0.0 → 2.0.0")
	loop.Expect(r.title.String, "tool   1.0.0 → 2.0.0")
	for _, want := range []string{
		"Your imports that reach it   2\n" + `moved require("tool")  in 2 places`,
		". require  − ./left.js  + ./right.js", "Brings   1\nadded right 1.0.0", "Drops   1\nremoved left 1.0.0",
	} {
		loop.Expect(r.sheet.lines.String, want)
	}
	var opened []string
	r.openLink = func(address *url.URL) error {
		opened = append(opened, address.String())
		return nil
	}
	follow(t, r.sheet.lines, "changelog")
	if fmt.Sprint(opened) != "[https://github.com/o/tool/blob/HEAD/CHANGELOG.md]" {
		t.Errorf("opened %v", opened)
	}

	follow(t, r.sheet.lines, "removed left")
	loop.Expect(r.title.String, "through tool")
	if selected := r.changes.Row(r.changes.Selected()).String(); !strings.HasPrefix(selected, "removed left") {
		t.Errorf("the list has %q selected", selected)
	}
	v.state.Back()
	loop.Expect(r.title.String, "tool   1.0.0 → 2.0.0")
	follow(t, r.sheet.lines, "in 2 places")
	follow(t, r.sheet.lines, "b.js:1")
	if !r.traces.Visible() || !strings.Contains(r.title.String(), "Also in b.js:1") {
		t.Errorf("the import led to %s", r.title)
	}
	follow(t, r.title, "tool 1.0.0 → 2.0.0")
	loop.Expect(loop.Text, "Brings")
}

func TestTheSummaryHasThePictureWhoseCardsOpenPages(t *testing.T) {
	loop, v := toolUpgrade(t)
	r := v.result
	loop.Expect(r.sheet.lines.String, "4 Packages 1 added    1 removed    2 upgraded")
	if !r.sheet.canvas.Visible() {
		t.Fatal("the picture is hidden")
	}
	removed := r.sheet.picture.Graph.ByID("left@1.0.0")
	if removed == nil || removed.Dependents[0].From.Name != "tool" {
		t.Fatalf("the removed package is drawn as %+v", removed)
	}
	r.sheet.canvas.OnSelect(removed)
	loop.Expect(r.title.String, "left   1.0.0   removed")
	v.state.Back()
	loop.Expect(r.title.String, "Summary")
}

func TestTheVerdictTheHeadingsAndTheRowsCountTheSame(t *testing.T) {
	loop, v := toolUpgrade(t)
	r := v.result
	loop.Expect(r.verdict.String, "2 imports resolve to a different file, 4 package changes")
	loop.Expect(r.changes.String, "▾ Changed imports 2")
	loop.Expect(r.changes.String, "moved tool a.js:1 ×2")
	r.choose(t, "▾ upgraded tool")
	r.changes.Row(r.changes.Selected()).Cells[0].Open()
	_, list, _ := strings.Cut(r.changes.String(), "▾ Packages 4\n")
	list, _, _ = strings.Cut(list, "\n▾")
	total := 0
	for line := range strings.Lines(list) {
		count := 1
		if number := regexp.MustCompile(`^▸.* (\d+)\n?$`).FindStringSubmatch(line); number != nil {
			count, _ = strconv.Atoi(number[1])
		}
		total += count
	}
	if total != 4 || !strings.Contains(list, "▸ upgraded tool 1.0.0 → 2.0.0 3") {
		t.Errorf("the rows count %d:\n%s", total, r.changes)
	}
	r.filter.SetText("right")
	loop.Expect(r.changes.String, "Packages 1 of 4\n▾ Through tool 1.0.0 → 2.0.0 1")
	r.filter.SetText("linux")
	loop.Expect(r.changes.String, "Minor package changes 1 of 2\n▾ Platform builds 1")
}

func TestTheSelectionOutlivesAnotherComparisonOfTheSameSides(t *testing.T) {
	loop, v := toolUpgrade(t)
	r := v.result
	r.choose(t, "added right")
	loop.Expect(r.title.String, "right   1.0.0")
	before := r.report
	v.compare()
	loop.Until(func() bool { return r.report != before }, loop.Text)
	if selected := r.changes.Row(r.changes.Selected()).String(); !strings.HasPrefix(selected, "added right") {
		t.Errorf("the list has %q selected", selected)
	}
}

func TestTheDemosProgramsAndUsedRowsHaveTheirOwnPages(t *testing.T) {
	loop, v := start(t)
	loop.Open(v.state, state.Demo())
	v.Visit(v.state.Place)
	r := v.result
	loop.Expect(r.verdict.String, "Not checked: ")
	r.choose(t, "Summary")
	follow(t, r.sheet.lines, "Map rows that your programs use")
	loop.Expect(r.sheet.lines.String, ", chosen by ")
	loop.Expect(r.changes.String, "▾ Map rows that your programs use")

	isOfPrograms := func(s diffview.Section) bool { return s.Title == "What each program loads" }
	program := r.pages.Sections[slices.IndexFunc(r.pages.Sections, isOfPrograms)].Groups[0].Items[0].Program
	loads := r.pages.Loads(program)
	first := loads[0].Item.Line[0].Text
	r.choose(t, program+"  ")
	if r.sheet.lines.Len() != len(loads) || !strings.Contains(r.sheet.lines.String(), first) {
		t.Errorf("%s has:\n%s", r.title, r.sheet.lines)
	}
	if strings.Contains(r.title.String(), first) {
		t.Errorf("the title repeats the rows:\n%s", r.title)
	}

	r.choose(t, "broken")
	r.changes.Row(r.changes.Selected()).Menu()[0].Action()
	copied := fyne.CurrentApp().Clipboard().Content()
	if !strings.Contains(copied, "[[accept]]") || !strings.Contains(copied, "tiny-id@3.0.0") {
		t.Errorf("copied %q", copied)
	}
}
