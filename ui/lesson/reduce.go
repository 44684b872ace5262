package lesson

import (
	"bytes"
	"encoding/json"
	"fmt"
	"maps"
	"path"
	"regexp"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/jsondoc"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/resolve/trace"
)

// reducer cuts a one-page lesson's files down. It keeps a cut only if the trace then reads word for word as before.
type reducer struct {
	*Lesson
	want string
}

func (l *Lesson) reduce(whole *trace.Trace) {
	r := reducer{Lesson: l, want: wording(whole)}
	for _, name := range slices.Sorted(maps.Keys(l.Files)) {
		switch file := source.Decode(name, []byte(l.Files[name])); {
		case !isFile(name) || file.Text == wasmMagic:
		case name == l.Pages[0].From && script.IsSource(name) && r.try(name, report.Statement(whole.Query)+";"):
		case path.Base(name) == "package.json":
			r.cutJSON(file, entryFields)
		case slices.Contains([]string{".json", ".jsonc", ".lock"}, path.Ext(name)):
			r.cutJSON(file, nil)
		default:
			for _, text := range standIns(file) {
				if r.try(name, text) {
					break
				}
			}
		}
	}
}

func wording(t *trace.Trace) string {
	parts := []string{t.URL, string(t.Format), report.Destination(t.Root, t.Result), t.Diagnosis, t.Package}
	for _, step := range t.Steps {
		parts = append(parts, string(step.Outcome), step.Sentence())
	}
	for _, note := range t.Notes {
		parts = append(parts, note.Text)
	}
	for _, fix := range t.Fixes {
		parts = append(parts, fix.Text)
	}
	return strings.Join(parts, "\n")
}

func (r reducer) try(name, text string) bool {
	before := r.Files[name]
	r.Files[name] = text
	if outcome := r.Run(r.Files, 0); outcome.Err == nil && wording(outcome.Trace) == r.want {
		return true
	}
	r.Files[name] = before
	return false
}

// entryFields stay in a manifest even if this trace can do without them, since the next question is about them.
var entryFields = []string{"name", "version", "type", "main", "module", "browser", "types", "exports", "imports"}

// mostCuts bounds the members of one object that are tried one by one, since each try is a run.
const mostCuts = 200

// cutJSON drops the members that make no difference, and then those of the objects that are left.
func (r reducer) cutJSON(file *source.File, kept []string) {
	doc, fault := jsondoc.Parse(file)
	if fault != nil {
		doc, fault = jsondoc.ParseWithComments(file)
	}
	if fault != nil || doc.Kind() != jsondoc.Object {
		r.try(file.Path, "{}")
		return
	}
	members := doc.Members()
	texts := memberTexts(members)
	holds := func() bool { return r.try(file.Path, indented(object(texts))) }
	for i, member := range members {
		if whole := texts[i]; !slices.Contains(kept, member.Key) {
			texts[i] = ""
			if !holds() {
				texts[i] = whole
			}
		}
	}
	asked, _ := manifest.SplitSpecifier(r.Pages[0].Specifier)
	for i, member := range members {
		if texts[i] == "" || slices.Contains(kept, member.Key) || member.Kind() != jsondoc.Object || len(member.Members()) > mostCuts {
			continue
		}
		key, inner := strings.TrimSuffix(texts[i], member.Raw()), memberTexts(member.Members())
		for j, whole := range inner {
			if member.Members()[j].Key == asked {
				continue
			}
			before := texts[i]
			inner[j] = ""
			texts[i] = key + object(inner)
			if !holds() {
				inner[j], texts[i] = whole, before
			}
		}
	}
}

func memberTexts(members []jsondoc.Member) []string {
	texts := make([]string, len(members))
	for i := range members {
		texts[i] = members[i].Span().Text()
	}
	return texts
}

func object(members []string) string {
	return "{" + strings.Join(slices.DeleteFunc(slices.Clone(members), func(text string) bool { return text == "" }), ",\n") + "}"
}

// indented leaves JSON with comments as it is.
func indented(text string) string {
	var out bytes.Buffer
	if json.Indent(&out, []byte(text), "", "  ") != nil {
		return text
	}
	return out.String() + "\n"
}

var (
	sketches = []string{
		"", "export {};", `import "node:process";`, "import.meta;", "await 0;", "export {}; await 0;", `import "node:process"; await 0;`,
		"import.meta; await 0;", "let require;", "let module;", "let exports;", "let __filename;", "let __dirname;",
	}
	mapElements = regexp.MustCompile(`(?is)<base\b[^>]*>|<script\b[^>]*importmap[^>]*>.*?</script>`)
)

// standIns are short texts that might do for a file, first those with the same module syntax.
func standIns(file *source.File) []string {
	var alike, others []string
	syntax := script.Detect([]byte(file.Text)).Module
	for _, sketch := range sketches {
		if script.Detect([]byte(sketch)).Module == syntax {
			alike = append(alike, sketch)
		} else {
			others = append(others, sketch)
		}
	}
	var declarations strings.Builder
	for _, declared := range script.Parse(file).Ambient {
		fmt.Fprintf(&declarations, "declare module %q;\n", declared.Name)
	}
	return slices.Concat(alike, others, []string{declarations.String(), strings.Join(mapElements.FindAllString(file.Text, -1), "\n")})
}
