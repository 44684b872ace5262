package lesson

import (
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"path"
	"slices"
	"strconv"
	"strings"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tomldoc"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/trace"
)

const linkArrow = " -> "

// Load reads the lesson in a file, and checks it.
func Load(files tree.Tree, path string) (*Lesson, error) {
	file, err := tree.NewIndex(files).Text(path, maxSize)
	if err != nil {
		return nil, err
	}
	l, err := Parse(file)
	if err != nil {
		return nil, err
	}
	return l, l.Check()
}

// Parse reads a lesson, and names the line and the cause of the first fault in its form. It runs no page; Check does.
func Parse(file *source.File) (*Lesson, error) {
	l := &Lesson{ID: file.Path, file: file}
	if err := tomldoc.Decode(file, version, l); err != nil {
		return nil, err
	}
	switch {
	case l.Version == 0:
		return nil, file.LineSpan(1).Errorf("a lesson starts with version = %d", version)
	case strings.TrimSpace(l.Title) == "":
		return nil, l.at("title").Errorf("the lesson has no title")
	case len(l.Pages) == 0:
		return nil, file.LineSpan(1).Errorf("the lesson has no [[pages]]")
	}
	if name, cause := faultInFiles(l.Files); cause != "" {
		return nil, l.at("files", name).Errorf("%s", cause)
	}
	for i, page := range l.Pages {
		if key, cause := page.fault(); cause != "" {
			return nil, l.pageError(i, key, "%s", cause)
		}
	}
	return l, nil
}

// faultInFiles refuses the names that a tree would take in an order that nobody can predict.
func faultInFiles(files map[string]string) (name, cause string) {
	names, taken := slices.Sorted(maps.Keys(files)), map[string]string{}
	for _, name := range names {
		place, target, isLink := strings.Cut(name, linkArrow)
		place = strings.TrimSuffix(place, "/")
		switch {
		case !fs.ValidPath(place) || place == ".":
			return name, fmt.Sprintf(`%q must be a path inside the lesson, with no "." or ".." and no slash at its start`, place)
		case isLink && target == "":
			return name, fmt.Sprintf("the link %q has no target", place)
		case !isFile(name) && files[name] != "":
			return name, fmt.Sprintf(`%q is a link or a folder, so its text must be ""`, name)
		case taken[place] != "":
			return name, fmt.Sprintf("%q and %q are the same path", taken[place], name)
		}
		taken[place] = name
	}
	for _, name := range names {
		place, _, _ := strings.Cut(name, linkArrow)
		for dir := path.Dir(path.Clean(place)); dir != "."; dir = path.Dir(dir) {
			if holder := taken[dir]; holder != "" && holder != dir+"/" {
				return name, fmt.Sprintf("%q lies inside %q, which is not a folder", place, holder)
			}
		}
	}
	return "", ""
}

func isFile(name string) bool {
	return !strings.Contains(name, linkArrow) && !strings.HasSuffix(name, "/")
}

type keyUse struct {
	key   string
	isSet bool
}

func (p Page) fault() (key, cause string) {
	for _, use := range []keyUse{
		{"from", p.From != ""}, {"import-map", p.ImportMap != ""}, {"base-url", p.BaseURL != ""},
		{"package-map", p.PackageMap != ""}, {"compare", p.Compare != nil}, {"ask", p.Ask != ""},
	} {
		if use.isSet && p.Specifier == "" {
			return use.key, use.key + " needs a specifier"
		}
	}
	for _, use := range []keyUse{
		{"question", p.Question != ""}, {"expect", p.Expect != ""}, {"mode", p.Mode != ""},
		{"profile", p.Profile != ""}, {"conditions", p.Conditions != nil},
	} {
		if use.isSet && p.IsProse() {
			return use.key, use.key + " needs a specifier or a diff"
		}
	}
	switch mode := trace.Mode(p.Mode); {
	case p.IsProse() && strings.TrimSpace(p.Prose) == "":
		return "prose", "it has no prose, specifier or diff"
	case p.Diff != nil && p.Specifier != "":
		return "diff", "it may have a specifier or a diff, but not both"
	case p.Diff != nil && len(p.Diff) != 2:
		return "diff", `diff names two folders, as in ["old", "new"]`
	case mode != "" && mode != trace.Import && mode != trace.Require:
		return "mode", fmt.Sprintf("unknown mode %q; the modes are import and require", mode)
	case p.Ask != "" && p.Ask != askFormat && p.Ask != askLoad:
		return "ask", fmt.Sprintf("ask is %q or %q, or is left out to ask where the import leads", askFormat, askLoad)
	case p.Choices != nil && p.Question == "":
		return "choices", "choices need a question"
	case p.Question != "" && len(p.Choices) < 2:
		return "question", "a question needs at least two choices"
	}
	for i, choice := range p.Choices {
		if slices.Contains(p.Choices[:i], choice) {
			return "choices", fmt.Sprintf("the choice %q is there twice", choice)
		}
	}
	return "", ""
}

// Check runs every page on the lesson's own files. It reports each page that cannot be run, whose expect the
// resolver contradicts, or whose choices lack the right answer.
func (l *Lesson) Check() error {
	var faults []error
	for _, rule := range l.Rules {
		if known := ruleNames(); !slices.Contains(known, rule) {
			faults = append(faults, l.at("rules").Errorf("no step has the rule %q%s", rule, source.DidYouMean(rule, known)))
		}
	}
	for i, page := range l.Pages {
		switch outcome := l.Run(l.Files, i); {
		case outcome.Err != nil:
			faults = append(faults, l.pageError(i, "", "%s", outcome.problem()))
		case page.Expect != "" && !outcome.IsRight(page.Expect):
			faults = append(faults, l.pageError(i, "expect", "it expects %q, but the answer is %q", page.Expect, outcome.Answer))
		case page.Choices != nil && !slices.ContainsFunc(page.Choices, outcome.IsRight):
			faults = append(faults, l.pageError(i, "choices", "no choice is the right answer, which is %q", outcome.Answer))
		}
	}
	return errors.Join(faults...)
}

func (l *Lesson) pageError(page int, key, format string, args ...any) error {
	return l.at("pages", strconv.Itoa(page), key).Errorf("page %d: %s", page+1, fmt.Sprintf(format, args...))
}

func (l *Lesson) at(path ...string) source.Span { return tomldoc.PlacesIn(l.file).At(path...) }
