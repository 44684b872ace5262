package main

import (
	"context"
	"fmt"
	"maps"
	"math/rand/v2"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"github.com/mapview-app/mapview/diffview"
	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve"
	"github.com/mapview-app/mapview/resolve/check"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/resolve/trace"
)

const toolRoot = "/app"

// toolProject is an archive in testdata/tools.
type toolProject struct {
	name  string
	files map[string]string
	// lines each have a referrer, a specifier, a profile, a mode and an answer.
	lines [][]string
}

func toolProjects(t testing.TB) (projects []toolProject) {
	t.Helper()
	read := func(name string, into *toolProject) {
		archive, err := txtar.ParseFile(name)
		if err != nil {
			t.Fatal(err)
		}
		for _, file := range archive.Files {
			into.files[file.Name] = string(file.Data)
		}
		for line := range strings.Lines(string(archive.Comment)) {
			if !strings.HasPrefix(line, "#") {
				into.lines = append(into.lines, strings.Fields(line))
			}
		}
	}
	names, _ := filepath.Glob("../../testdata/tools/*.txtar")
	for _, name := range names {
		project := toolProject{name: filepath.Base(name), files: map[string]string{}}
		read("../../testdata/tools/packages.txtar", &project)
		read(name, &project)
		if project.lines != nil {
			projects = append(projects, project)
		}
	}
	if len(projects) == 0 {
		t.Fatal("found no projects")
	}
	return projects
}

func resolverFor(t testing.TB, files map[string]string) *resolve.Resolver {
	t.Helper()
	project, err := model.Options{}.Open(tree.NewMemory(toolRoot, files), toolRoot)
	if err != nil {
		t.Fatal(err)
	}
	resolver, err := resolve.New(project)
	if err != nil {
		t.Fatal(err)
	}
	return resolver
}

func answerIn(result trace.Result) string {
	if result.Failure != nil && !result.Failure.IsOpen() {
		return "fails"
	}
	return report.Destination(toolRoot, result)
}

func TestAutoAnswersAsEachToolDoes(t *testing.T) {
	for _, project := range toolProjects(t) {
		resolver := resolverFor(t, project.files)
		for _, line := range project.lines {
			traced := resolver.Trace(trace.Query{From: line[0], Specifier: line[1], Profile: profile.Auto})
			if got := []string{line[0], line[1], traced.Query.Profile, string(traced.Query.Mode), answerIn(traced.Result)}; !slices.Equal(got, line) {
				t.Errorf("%s: want %s\n%s", project.name, line, report.Text(traced, report.Style{}))
			}
		}
	}
}

// shuffled gives a project random imports from among its own, and then takes some files away from a copy.
func (p toolProject) shuffled(random *rand.Rand) (before, after map[string]string) {
	before = maps.Clone(p.files)
	forms := []string{"import %q\n", "import %q\n", "require(%q)\n", "import(%q)\n"}
	for range 2 * len(p.lines) {
		file, specifier := p.lines[random.IntN(len(p.lines))][0], p.lines[random.IntN(len(p.lines))][1]
		if slices.Contains([]string{".js", ".ts", ".tsx", ".mjs", ".cjs"}, path.Ext(file)) && !strings.Contains(file, "config") && !strings.Contains(before[file], specifier) {
			before[file] += fmt.Sprintf(forms[random.IntN(len(forms))], specifier)
		}
	}
	after = maps.Clone(before)
	for _, name := range slices.Sorted(maps.Keys(after)) {
		if after[name] == "" && random.IntN(3) == 0 && !strings.HasPrefix(name, "node_modules/") {
			delete(after, name)
		}
	}
	return before, after
}

func TestEveryCommandChoosesTheSameRules(t *testing.T) {
	held := map[string]int{}
	for _, project := range toolProjects(t) {
		// Each has its own, so that a new archive leaves the others' cases as they were.
		random := rand.New(rand.NewPCG(14, 1))
		for range 4 {
			before, after := project.shuffled(random)
			was, is := resolverFor(t, before), resolverFor(t, after)
			checked, err := check.Run(context.Background(), is, check.Options{})
			if err != nil {
				t.Fatal(err)
			}
			side := func(files map[string]string) diffview.Side {
				return diffview.Side{Folder: model.Folder{Tree: tree.NewMemory(toolRoot, files), Path: toolRoot}}
			}
			changes, err := diffview.Compare(context.Background(), side(before), side(after), diffview.Options{Query: trace.Query{Profile: profile.Auto}})
			if err != nil {
				t.Fatal(err)
			}
			sources, _ := is.Project().Sources()
			for _, file := range sources {
				for _, found := range is.Project().ModuleAt(file).Distinct() {
					if found.IsErased() {
						continue
					}
					q := trace.Query{Specifier: found.Specifier, From: file, Profile: profile.Auto, Format: true}
					traced := is.Trace(q)
					// An address that its tool leaves alone is no import.
					if !found.Kind.IsScript() && traced.Verdict.Status == trace.Ignored {
						continue
					}
					held[answerIn(traced.Result)]++
					if fault := disagreement(q, found, traced, was.Resolve(q), is, checked, changes); fault != "" {
						t.Errorf("%s: %s, but trace says:\n%s", project.name, fault, report.Text(traced, report.Style{}))
					}
				}
			}
		}
	}
	if held["fails"] < 20 || held["unknown"] == 0 || len(held) < 20 {
		t.Errorf("the projects are too much alike: %v", held)
	}
}

func disagreement(q trace.Query, found script.Request, traced *trace.Trace, before trace.Result, r *resolve.Resolver, checked *check.Report, changes *diffview.Report) string {
	summary := func(profile string, mode trace.Mode, result trace.Result) string {
		return fmt.Sprint(profile, " ", mode, " ", answerIn(result))
	}
	of := func(t *trace.Trace) string { return summary(t.Query.Profile, t.Query.Mode, t.Result) }
	choice, _ := r.Choose(q)
	compared, _ := r.Compare(q, []string{"node24", traced.Query.Profile})
	result := r.Resolve(q)
	for name, got := range map[string]string{
		"resolve": summary(result.Chosen, choice.Mode, result), "compare": of(compared.Groups[0].Traces[0]), "asking again": of(r.Trace(traced.Asked())),
	} {
		if got != of(traced) {
			return name + " gives " + got
		}
	}
	at := slices.IndexFunc(checked.Findings, func(f check.Finding) bool {
		return f.File == q.From && f.At.Start == found.At.Start && f.Kind != check.Undeclared
	})
	if (at >= 0) != (traced.Failure != nil) {
		return fmt.Sprint("check has a finding: ", at >= 0)
	}
	if at >= 0 && of(r.Trace(checked.Findings[at].Query)) != of(traced) || at >= 0 && checked.Findings[at].Profiles[0] != traced.Query.Profile {
		return fmt.Sprintf("check has %+v", checked.Findings[at])
	}
	at = slices.IndexFunc(changes.Imports, func(c diffview.ImportChange) bool {
		return c.File == q.From && c.At.Start == found.At.Start && c.Kind == diffview.Broken && !c.New.Query.TypeOnly
	})
	if breaks := before.Failure == nil && answerIn(result) == "fails"; breaks != (at >= 0) || at >= 0 && of(changes.Imports[at].New) != of(traced) {
		return fmt.Sprint("diff says that it breaks: ", at >= 0)
	}
	return ""
}

// FuzzConfiguration gives every reader a configuration that may be anything.
func FuzzConfiguration(f *testing.F) {
	projects := toolProjects(f)
	isConfig := func(name string) bool {
		return strings.Contains(name, "config") || name == "tools/pack.js" || name == "angular.json"
	}
	for i, project := range projects {
		for name, text := range project.files {
			if isConfig(name) {
				f.Add(uint8(i), text)
			}
		}
	}
	f.Fuzz(func(t *testing.T, which uint8, text string) {
		project := projects[int(which)%len(projects)]
		files := maps.Clone(project.files)
		for name := range files {
			if isConfig(name) && !strings.Contains(name, "sconfig") {
				files[name] = text
			}
		}
		resolver := resolverFor(t, files)
		for _, line := range project.lines {
			q := trace.Query{From: line[0], Specifier: line[1], Profile: profile.Auto, Format: true}
			if traced, plain := resolver.Trace(q), resolver.Resolve(q); answerIn(traced.Result) != answerIn(plain) {
				t.Errorf("resolve gives %s, and trace:\n%s", answerIn(plain), report.Text(traced, report.Style{}))
			}
		}
	})
}
