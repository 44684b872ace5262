package diffview_test

import (
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/mapview-app/mapview/diffview"
	"github.com/mapview-app/mapview/model"
)

// withManifests is an upgrade of the package a, whose two versions have some further fields.
func withManifests(t *testing.T, before, after string) map[string]string {
	files := upgrade(t)
	files["old/node_modules/a/package.json"] = `{"name": "a", "version": "1.0.0", ` + before + `}`
	files["new/node_modules/a/package.json"] = `{"name": "a", "version": "2.0.0", ` + after + `}`
	return files
}

func pageOf(t *testing.T, r *diffview.Report, name string) diffview.PackagePage {
	at := slices.IndexFunc(r.Packages, func(change diffview.PackageChange) bool { return change.Name() == name })
	if at < 0 {
		t.Fatalf("%s did not change", name)
	}
	return r.Pages().Package(r.Packages[at])
}

func partOf(page diffview.PackagePage, title string) diffview.PagePart {
	for _, part := range page.Parts {
		if part.Title == title {
			return part
		}
	}
	return diffview.PagePart{}
}

func TestExportsStandSideBySideInTheirOwnOrder(t *testing.T) {
	r := compare(t, withManifests(t,
		`"main": "old.js", "exports": {".": {"node": {"import": "./n.mjs"}, "require": "./old.js", "default": "./d.js"},
			"./gone": ["./g.js"]}`,
		`"type": "module", "exports": {".": {"node": {"import": "./n.js"}, "default": "./d.js", "require": "./new.js"},
			"./private": null}`))
	var got []string
	for _, row := range partOf(pageOf(t, r, "a"), "Exports").Exports {
		got = append(got, strings.Join([]string{row.Key, row.Conditions, row.Old, row.New}, "|"))
	}
	want := []string{
		".|node › import|./n.mjs|./n.js", ".|require (moved)|./old.js|", ".|default|./d.js|./d.js", ".|require (moved)||./new.js",
		"./private|||null", "./gone|[0]|./g.js|", `"type"|||module`, `"main"||old.js|`,
	}
	if !slices.Equal(got, want) {
		t.Errorf("got:\n%s", strings.Join(got, "\n"))
	}
}

func TestManySubpathsThatStayTheSameAreFolded(t *testing.T) {
	var same string
	for i := range 20 {
		same += fmt.Sprintf(`, "./%d": "./%[1]d.js"`, i)
	}
	r := compare(t, withManifests(t, `"exports": {".": "./old.js"`+same+"}", `"exports": {".": "./new.js"`+same+"}"))
	if part := partOf(pageOf(t, r, "a"), "Exports"); len(part.Exports) != 1 || len(part.SameExports) != 20 {
		t.Errorf("%d rows show, and %d are folded", len(part.Exports), len(part.SameExports))
	}
}

func TestAVersionThatCannotBeReadIsNotTakenForOneWithoutExports(t *testing.T) {
	files := withManifests(t, `"exports": "./old.js"`, `"exports": "./new.js"`)
	maps.DeleteFunc(files, func(name, _ string) bool { return strings.HasPrefix(name, "old/node_modules/") })
	part := partOf(pageOf(t, compare(t, files), "a"), "Exports")
	if len(part.Exports) > 0 || !strings.HasPrefix(part.Remark, "a@1.0.0 was not read, since ") {
		t.Errorf("got %+v", part)
	}
}

func TestALinkIsAPlainWebAddressOrNothing(t *testing.T) {
	const inGitHub = "https://github.com/o/r/blob/HEAD/CHANGELOG.md https://github.com/o/r/releases"
	const inFolder = "https://github.com/o/r/blob/HEAD/packages/a/CHANGELOG.md https://github.com/o/r/releases"
	for repository, want := range map[string]string{
		`"o/r"`: inGitHub, `"github:o/r#main"`: inGitHub, `"git@github.com:o/r.git"`: inGitHub, `"git://github.com/o/r.git"`: inGitHub,
		`{"url": "git+ssh://git@github.com/o/r.git"}`:                          inGitHub,
		`"https://user:secret@www.GitHub.com/o/r/?a=b"`:                        inGitHub,
		`{"url": "git+https://github.com/o/r.git", "directory": "packages/a"}`: inFolder,
		`"https://github.com/o/r/tree/main/packages/a"`:                        inFolder,
		`{"url": "o/r", "directory": "../../../x"}`:                            "https://github.com/o/r/releases",
		`"gitlab:o/r"`:                           "https://gitlab.com/o/r/-/blob/HEAD/CHANGELOG.md https://gitlab.com/o/r/-/releases",
		`"https://github.com@example.com/o/r"`:   "https://example.com/o/r",
		`"git+http://git.example.com/o/r.git"`:   "http://git.example.com/o/r",
		`"javascript://github.com/o/r"`:          "",
		`"javascript:alert(1)"`:                  "",
		`"file:///etc/passwd"`:                   "",
		`"ssh://git.example.com/o/r"`:            "",
		`"https://gіthub.com/o/r"`:               "",
		`"https://192.0.2.1/o/r"`:                "",
		`"https://example.com:8080/o/r"`:         "",
		`"https://github.com/o/../../x"`:         "",
		`"https://github.com/o/r\"><img src=x>"`: "",
		`17`:                                     "",
	} {
		files := withManifests(t, `"main": "old.js"`, `"main": "new.js", "repository": `+repository)
		files["new/node_modules/a/CHANGELOG.md"] = ""
		var got []string
		for _, link := range pageOf(t, compare(t, files), "a").Links {
			got = append(got, link.Address)
		}
		if strings.Join(got, " ") != want {
			t.Errorf("%s gives %q", repository, got)
		}
	}
	files := withManifests(t, `"main": "old.js"`, `"main": "new.js", "repository": "o/r"`)
	if links := pageOf(t, compare(t, files), "a").Links; len(links) != 1 || links[0].Site() != "github.com/o/r/releases" {
		t.Errorf("with no changelog among its files: %v", links)
	}
}

// toolUpgrade has a tool that swaps a dependency and takes its platform's build along, and a plugin that only gets a new peer.
func toolUpgrade() map[string]string {
	files := map[string]string{}
	for side, text := range map[string]*strings.Replacer{
		"old": strings.NewReplacer("VERSION", "1.0.0", "HELPER", "left"), "new": strings.NewReplacer("VERSION", "2.0.0", "HELPER", "right"),
	} {
		const root = `{"dependencies": {"tool": "*", "plugin": "*"}}`
		files[side+"/package.json"] = root
		files[side+"/package-lock.json"] = text.Replace(`{"lockfileVersion": 3, "packages": {"": ` + root + `,
			"node_modules/tool": {"version": "VERSION", "dependencies": {"HELPER": "*"}, "optionalDependencies": {"tool-linux": "*"}},
			"node_modules/HELPER": {"version": "1.0.0", "dependencies": {"HELPER-core": "*"}},
			"node_modules/HELPER-core": {"version": "1.0.0"},
			"node_modules/plugin": {"version": "1.0.0", "peerDependencies": {"tool": "*"}},
			"node_modules/tool-linux": {"version": "VERSION", "optional": true, "os": ["linux"]}}}`)
	}
	return files
}

func TestAPageSaysWhatItsPackageBringsAndDrops(t *testing.T) {
	r := compare(t, toolUpgrade())
	for _, c := range []struct{ name, title, want string }{
		{"tool", "Brings", "right right-core"}, {"tool", "Drops", "left left-core"},
		{"right", "Brings", "right-core"}, {"right", "Drops", ""}, {"left", "Drops", "left-core"},
	} {
		var names []string
		for _, it := range partOf(pageOf(t, r, c.name), c.title).Items {
			names = append(names, it.Package.Name())
		}
		if got := strings.Join(names, " "); got != c.want {
			t.Errorf("%s: %s %q", c.name, c.title, got)
		}
	}
}

func TestAPageNamesWhatItChangesThoughAnotherRowListsIt(t *testing.T) {
	if facts := fmt.Sprint(pageOf(t, compare(t, toolUpgrade()), "tool").Facts); !strings.Contains(facts, "also changes [{tool-linux ") {
		t.Errorf("the facts are %s", facts)
	}
}

func TestTheHTMLHasOneRowForEachPackageThatTheVerdictCounts(t *testing.T) {
	r := compare(t, toolUpgrade())
	page := r.HTML()
	verdict, _ := r.Verdict()
	if !strings.Contains(verdict, "5 package changes") || !strings.Contains(page, "Packages <span class=count>5<") {
		t.Errorf("%s, in:\n%s", verdict, page)
	}
	packages, minor, _ := strings.Cut(page, "<summary>Minor package changes")
	if strings.Count(packages, ` id="package-`) != 5 || strings.Count(minor, ` id="package-`) != 2 {
		t.Errorf("the rows are not 5 and 2:\n%s", page)
	}
}

func TestEveryLinkWithinTheHTMLLeadsSomewhere(t *testing.T) {
	files := withManifests(t, `"main": "old.js"`, `"exports": {"./other": "./new.js"}, "repository": "o/r"`)
	page := compare(t, files).HTMLWith(func(r *diffview.Report, isDark bool, linkOf func(diffview.PackageChange) string) string {
		return fmt.Sprintf(`<svg id="dark-%t"><a href="%s"></a></svg>`, isDark, linkOf(r.Packages[0]))
	})
	for _, link := range regexp.MustCompile(`href="#([^"]*)"`).FindAllStringSubmatch(page, -1) {
		if strings.Count(page, ` id="`+link[1]+`"`) != 1 {
			t.Errorf("%s has no one target", link[0])
		}
	}
	for _, want := range []string{
		`<figure class=light><svg id="dark-false">`, `<figure class=dark><svg id="dark-true">`, `href="https://github.com/o/r/releases"`,
	} {
		if !strings.Contains(page, want) {
			t.Errorf("no %s in:\n%s", want, page)
		}
	}
}

func TestAPageHasTheImportsThatReachItWithTheGravestFirst(t *testing.T) {
	files := withManifests(t, `"exports": {".": "./index.js", "./gone": "./index.js"}`, `"exports": {".": "./index.js"}`)
	for _, side := range []string{"old", "new"} {
		files[side+"/node_modules/a/index.js"] = ""
		files[side+"/src/other.js"], files[side+"/src/worst.js"] = `require("a")`, `require("a/gone")`
	}
	part := partOf(pageOf(t, compare(t, files), "a"), "Your imports that reach it")
	var got []string
	for _, it := range part.Items {
		got = append(got, fmt.Sprint(it.Label, " ", it.Line[0].Text, it.Line[1].Text, " ", len(it.Details)))
	}
	want := []string{`broken require("a/gone")  in src/worst.js:1 0`, `as before require("a")  in 2 places 2`}
	if !slices.Equal(got, want) || part.Count != 3 {
		t.Errorf("%d imports: %q", part.Count, got)
	}
}

func TestAWorkspacesOwnExportsAndImportsStandSideBySide(t *testing.T) {
	r := compare(t, map[string]string{
		"old/package.json": `{"name": "lib", "exports": {".": "./a.js", "./b": "./b.js"}, "imports": {"#c": "./c.js"}}`,
		"new/package.json": `{"name": "lib", "exports": {".": "./a.js"}, "imports": {"#c": "./d.js"}}`,
	})
	page := r.Pages().Package(r.Surfaces[0].Package)
	want := []diffview.ExportRow{
		{Key: ".", Old: "./a.js", New: "./a.js"}, {Key: "#c", Old: "./c.js", New: "./d.js"}, {Key: "./b", Old: "./b.js"},
	}
	if len(page.Parts) != 1 || !slices.Equal(page.Parts[0].Exports, want) || page.Columns != [2]string{"old", "new"} {
		t.Errorf("got %+v under %q", page.Parts, page.Columns)
	}
}

func TestAReleaseThatAWorkspaceSwitchesToIsComparedWithTheOneItLeaves(t *testing.T) {
	now, earlier := model.Demo()
	r, err := diffview.Compare(t.Context(), diffview.Side{Folder: earlier}, diffview.Side{Folder: now}, diffview.Options{})
	if err != nil {
		t.Fatal(err)
	}
	page, pages := pageOf(t, r, "tiny-id"), r.Pages()
	if page.Change.Kind != diffview.Added || page.Columns != [2]string{"2.4.1", "3.0.0"} {
		t.Errorf("it is %s, and its exports are those of %q", page.Change.Kind, page.Columns)
	}
	if because, _ := pages.Because(r.Imports[0]); pages.Key(because) != pages.Key(page.Change) {
		t.Errorf("the broken import leads to %q", pages.Key(because))
	}
}
