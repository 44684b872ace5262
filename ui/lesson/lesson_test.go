package lesson

import (
	"errors"
	"io/fs"
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/resolve/trace"
)

func TestBuiltInLessonsHold(t *testing.T) {
	lessons, faults := builtIn()
	if err := errors.Join(faults...); err != nil || len(lessons) == 0 {
		t.Errorf("%d lessons: %v", len(lessons), err)
	}
	for _, l := range lessons {
		if err := l.Check(); err != nil {
			t.Error(err)
		}
		for i, page := range l.Pages {
			if !page.IsProse() && page.Expect == "" {
				t.Errorf("%s, page %d, has no expect", l.ID, i+1)
			}
			if shown := l.Run(l.Files, i).Trace; shown != nil {
				for step := range shown.Steps {
					if e := ExplainIn(shown, step); e.Words == "" || e.At < 0 || e.Lesson == nil {
						t.Errorf("%s, page %d: the rule %q lacks words, a place or a lesson", l.ID, i+1, e.Rule)
					}
				}
			}
		}
	}
}

// TestEveryRecordedRuleIsExplained reads the resolver's source, so as to find the rules that no lesson reaches too.
func TestEveryRecordedRuleIsExplained(t *testing.T) {
	named, resolver := regexp.MustCompile(`\b[Rr]ule: +"([^"]+)"`), os.DirFS("../../resolve")
	recorded := map[string]bool{linkRule: true}
	err := fs.WalkDir(resolver, ".", func(name string, _ fs.DirEntry, err error) error {
		if err != nil || !strings.HasSuffix(name, ".go") || strings.HasSuffix(name, "_test.go") {
			return err
		}
		text, err := fs.ReadFile(resolver, name)
		for _, match := range named.FindAllSubmatch(text, -1) {
			recorded[string(match[1])] = true
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	for rule := range recorded {
		if e := explain(trace.Step{Rule: rule}, nil); e.Words == "" || e.At < 0 || e.Lesson == nil {
			t.Errorf("%q: has words %t, a place %t, a lesson %t", rule, e.Words != "", e.At >= 0, e.Lesson != nil)
		}
	}
	for topic := range words {
		if rule, _, _ := strings.Cut(topic, "@"); !recorded[rule] {
			t.Errorf("no step records %q", rule)
		}
	}
}

const sample = `version = 1
title = "Sample"
[files]
"node_modules/p/package.json" = '{"exports": {"import": "./a.mjs", "require": "./b.cjs"}}'
"node_modules/p/a.mjs" = ""
"node_modules/p/b.cjs" = ""
[[pages]]
prose = '''
expect = "choices"
[[pages]]'''
[[pages]]
specifier = "p"
mode = "require"
question = "Which?"
choices = ["node_modules/p/a.mjs", "node_modules/p/b.cjs"]
expect = "node_modules/p/b.cjs"
`

func parsed(t *testing.T, text string) *Lesson {
	t.Helper()
	l, err := Parse(source.Decode("l.toml", []byte(text)))
	if err != nil {
		t.Fatal(err)
	}
	return l
}

func TestFaultsHaveTheirLine(t *testing.T) {
	for _, c := range []struct{ from, to, line, cause string }{
		{"version = 1", "", "1", "starts with version"},
		{"version = 1", "version = 2", "1", "version 2 is unknown"},
		{`"Sample"`, `""`, "2", "no title"},
		{`"Sample"`, `"Sample"` + "\nrules = ['ESM_RESOLV']", "3", `did you mean "ESM_RESOLVE"`},
		{`"node_modules/p/a.mjs" =`, `"../a.mjs" =`, "5", "inside the lesson"},
		{`"node_modules/p/b.cjs" =`, `"node_modules/p/a.mjs/b" =`, "6", "which is not a folder"},
		{`"node_modules/p/b.cjs" =`, `"node_modules/p/a.mjs -> b" =`, "6", "the same path"},
		{"question =", "questoin =", "14", `did you mean "question"`},
		{`mode = "require"`, `mode = "load"`, "13", "unknown mode"},
		{`mode = "require"`, `profile = "node1"`, "11", "node1"},
		{`mode = "require"`, `mode = "import"`, "16", `page 2: it expects "node_modules/p/b.cjs", but the answer is "node_modules/p/a.mjs"`},
		{`, "node_modules/p/b.cjs"]`, `, "c"]`, "15", "no choice is the right answer"},
		{`specifier = "p"`, `diff = ["a"]`, "12", "two folders"},
	} {
		l, err := Parse(source.Decode("l.toml", []byte(strings.Replace(sample, c.from, c.to, 1))))
		if err == nil {
			err = l.Check()
		}
		if err == nil || !strings.HasPrefix(err.Error(), "l.toml:"+c.line+":") || !strings.Contains(err.Error(), c.cause) {
			t.Errorf("%s: got %v, want line %s and %q", c.to, err, c.line, c.cause)
		}
	}
}

func TestALockfileCannotReachTheMachinesCaches(t *testing.T) {
	outcome := parsed(t, sample).Run(map[string]string{
		"package.json":      `{"dependencies": {"p": "1"}}`,
		"package-lock.json": `{"lockfileVersion": 3, "packages": {"": {"dependencies": {"p": "1"}}, "node_modules/p": {"version": "1.0.0"}}}`,
	}, 1)
	if outcome.Err == nil || !strings.Contains(outcome.problem(), "p@1.0.0, whose files are in no node_modules") {
		t.Errorf("got %+v", outcome)
	}
}

func TestWalk(t *testing.T) {
	for _, c := range []struct {
		typed, shown, hidden string
		err                  error
	}{
		{"\n2\n\n", "You got 1 of 1 prediction right", "Not this time", nil},
		{"\n7\n1\n\n", "Not this time. The answer: node_modules/p/b.cjs", "Right.", nil},
		{"\ns\ne\n1\n\n", "Node's require", "You got", nil},
		{"\nq\n", "2) node_modules/p/b.cjs", "The answer", ErrUnfinished},
		{"", "The answer: node_modules/p/b.cjs", "Done.", ErrUnfinished},
	} {
		var out strings.Builder
		err := parsed(t, sample).Walk(strings.NewReader(c.typed), &out, report.Style{})
		if !errors.Is(err, c.err) || !strings.Contains(out.String(), c.shown) || strings.Contains(out.String(), c.hidden) {
			t.Errorf("%q gives %v and:\n%s", c.typed, err, &out)
		}
	}
}

func TestStepsHaveTheNumbersOfThePrintedTrace(t *testing.T) {
	l := parsed(t, sample)
	shown := l.Run(l.Files, 1).Trace
	printed, parts := report.Text(shown, report.Style{}), 0
	for i, number := range stepNumbers(shown.Steps) {
		if strings.Contains(number, ".") {
			parts++
		} else if !strings.Contains(printed, " "+number+"  "+shown.Steps[i].Text) {
			t.Errorf("step %s is not %q in:\n%s", number, shown.Steps[i].Text, printed)
		}
	}
	if parts == 0 {
		t.Error("the sample has no step with parts")
	}
}

func TestProgressKeepsWhatAnotherRunSaved(t *testing.T) {
	home := t.TempDir()
	for _, name := range []string{"HOME", "XDG_CONFIG_HOME", "AppData"} {
		t.Setenv(name, home)
	}
	window, _ := OpenProgress()
	terminal, _ := OpenProgress()
	if err := errors.Join(window.MarkDone("a"), terminal.MarkDone("b")); err != nil {
		t.Fatal(err)
	}
	if later, err := OpenProgress(); err != nil || !later.IsDone("a") || !later.IsDone("b") || later.IsDone("c") {
		t.Errorf("got %+v, %v", later, err)
	}
}

func TestMainIsExplainedByItsOwnLesson(t *testing.T) {
	e := explain(trace.Step{Rule: "PACKAGE_RESOLVE", Kind: trace.Field}, nil)
	if e.Rule != "PACKAGE_RESOLVE" || e.Lesson.Title != "The main field" || !strings.Contains(e.Words, "`main`") {
		t.Errorf("got %s, %q, %q", e.Rule, e.Lesson.Title, e.Words)
	}
}
