package lesson

import (
	"bytes"
	"errors"
	"fmt"
	"maps"
	"path"
	"slices"
	"strings"
	"unicode"

	"github.com/pelletier/go-toml/v2"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve"
	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/resolve/trace"
)

// FromTrace writes a lesson that holds just the files that a trace touched, each cut down as far as leaves the trace
// the same. It runs what it has written, and fails if that decides anything differently.
func FromTrace(r *resolve.Resolver, t *trace.Trace) ([]byte, error) {
	if t.Failure.IsOpen() {
		return nil, fmt.Errorf("the import has no known answer: %w", t.Failure)
	}
	written, err := save(r, t)
	if err == nil || t.Chosen == "" {
		return written, err
	}
	// The profile's name alone does not bring back the tool, so the lesson needs the files that lead auto to it.
	asked := *t
	asked.Query = t.Asked()
	return save(r, &asked)
}

func save(r *resolve.Resolver, t *trace.Trace) ([]byte, error) {
	entries, err := touched(r, t)
	if err != nil {
		return nil, err
	}
	places := mountsFor(t.Root, entries)
	l := &Lesson{Version: version, Pages: []Page{pageOf(t, places)}}
	l.Files, err = copyFiles(r.Project().Files, entries, places)
	if err != nil {
		return nil, err
	}
	whole := l.Run(l.Files, 0)
	if err := sameDecisions(t, whole, places); err != nil {
		return nil, err
	}
	l.reduce(whole.Trace)
	l.Title, l.Pages[0].Expect = "Where "+report.Statement(whole.Trace.Query)+" leads", whole.Answer

	written, err := l.encode()
	if err != nil {
		return nil, err
	}
	if len(written) > maxSize {
		return nil, errors.New("the files that decide the import are too large for a lesson")
	}
	reread, err := Parse(source.Decode("the lesson", written))
	if err != nil {
		return nil, err
	}
	if err := sameDecisions(t, reread.Run(reread.Files, 0), places); err != nil {
		return nil, err
	}
	return written, nil
}

// encode puts the files last, and writes those of several lines so that they can be read and edited.
func (l *Lesson) encode() ([]byte, error) {
	head := *l
	head.Files = nil
	written, err := toml.Marshal(head)
	if err != nil {
		return nil, err
	}
	written = append(written, "\n[files]\n"...)
	for _, name := range slices.Sorted(maps.Keys(l.Files)) {
		text, literal := l.Files[name], ""
		needsEscape := func(r rune) bool { return r != '\n' && unicode.IsControl(r) }
		if strings.HasSuffix(text, "\n") && !strings.Contains(text, "'''") && !strings.ContainsFunc(text, needsEscape) {
			text, literal = "", "'''\n"+text+"'''\n"
		}
		entry, err := toml.Marshal(map[string]string{name: text})
		if err != nil {
			return nil, err
		}
		if literal != "" {
			entry = append(bytes.TrimSuffix(entry, []byte("''\n")), literal...)
		}
		written = append(written, entry...)
	}
	return written, nil
}

func pageOf(t *trace.Trace, places mounts) Page {
	q := t.Query
	page := Page{
		Prose:     "This import was saved from a real project, with only the files that decide it.",
		Specifier: places.text(q.Specifier), From: places.name(q.From), Mode: string(q.Mode), Profile: q.Profile,
		Conditions: q.Conditions, ImportMap: places.name(q.ImportMap), BaseURL: places.text(q.BaseURL), PackageMap: places.name(q.PackageMap),
	}
	if page.From == "." {
		page.From = ""
	}
	return page
}

func copyFiles(index *tree.Index, entries map[string]tree.Kind, places mounts) (map[string]string, error) {
	files := map[string]string{}
	for _, name := range slices.Sorted(maps.Keys(entries)) {
		switch entries[name] {
		case tree.Dir:
			files[places.name(name)+"/"] = ""
		case tree.Link:
			target, err := index.Tree().ReadLink(name)
			if err != nil {
				return nil, &source.Error{Path: name, Cause: err.Error()}
			}
			files[places.name(name)+linkArrow+places.link(name, target)] = ""
		default:
			files[places.name(name)] = places.text(copyOf(index.At(name)))
		}
	}
	return files, nil
}

// link makes a link's target relative. One that leaves the lesson led nowhere, or its target would have been touched.
func (all mounts) link(name, target string) string {
	if !path.IsAbs(target) {
		target = path.Join(tree.Parent(name), target)
	}
	target = all.path(target)
	if !tree.Within(Root, target) {
		target = Root + "/nowhere"
	}
	return tree.Rel(tree.Parent(all.path(name)), target)
}

// copyOf has only the module syntax of a file that may hold a secret.
// A file that cannot be read may have mattered only by being there. Running the lesson shows whether it did.
func copyOf(file *tree.Node) string {
	if text, err := file.Text(script.MaxSize); err == nil && text.WhyWithheld() != "" {
		if script.ModuleOf(file).Syntax != "" {
			return "export {};\n"
		}
		return ""
	}
	stored, _ := file.Bytes(script.MaxSize)
	return asText(stored)
}

const wasmMagic = "\x00asm"

func asText(stored []byte) string {
	if bytes.HasPrefix(stored, []byte(wasmMagic)) {
		return wasmMagic
	}
	return strings.ToValidUTF8(string(stored), "\uFFFD")
}

func sameDecisions(original *trace.Trace, copied Outcome, places mounts) error {
	if copied.Err != nil {
		return fmt.Errorf("the files that the trace touched do not run on their own: %s", copied.problem())
	}
	moved := original.Result
	moved.URL, moved.Path = places.text(moved.URL), places.path(moved.Path)
	if want := report.Destination(Root, moved); want != copied.Answer || original.Format != copied.Trace.Format {
		return fmt.Errorf("on their own, the files that the trace touched give %s, and not %s",
			strings.TrimSpace(copied.Answer+" "+string(copied.Trace.Format)), strings.TrimSpace(want+" "+string(original.Format)))
	}
	expected := &trace.Trace{Steps: slices.Clone(original.Steps)}
	for i, step := range expected.Steps {
		expected.Steps[i].Subject = places.text(step.Subject)
	}
	if a, b := trace.Parting(expected, copied.Trace); a >= 0 || b >= 0 {
		return errors.New("on their own, the files that the trace touched reach its answer by other steps")
	}
	return nil
}
