package advice

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/sergi/go-diff/diffmatchpatch"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/engine"
	"github.com/mapview-app/mapview/resolve/internal/literal"
	"github.com/mapview-app/mapview/resolve/trace"
)

// trial says whether the patched project is rid of the fault, and what the import then leads to.
type trial func(patched *engine.Resolver) (trace.Result, bool)

// leadsTo is the trial of a query, which must then give a file, or any answer if that is empty.
func leadsTo(q trace.Query, file string) trial {
	return func(patched *engine.Resolver) (trace.Result, bool) {
		result := patched.Resolve(q)
		return result, result.Failure == nil && (file == "" || result.Path == file)
	}
}

// resolves is the trial of the import itself.
func (a *advisor) resolves() trial { return leadsTo(a.t.Asked(), "") }

// rewrite gives the edits for a file, if an object literal in it is the one to change.
type rewrite func(object *literal.Value) []literal.Edit

func edits(all ...literal.Edit) []literal.Edit { return all }

// setting is the rewrite that gives the last of some keys a value. Double quotes in that become the file's own.
func setting(value string, keys ...string) rewrite {
	return func(object *literal.Value) []literal.Edit { return edits(object.Set(object.Requote(value), keys...)) }
}

// adding is setting for one more item of an array.
func adding(item string, keys ...string) rewrite {
	return func(object *literal.Value) []literal.Edit { return edits(object.Add(object.Requote(item), keys...)) }
}

// mostObjects bounds the literals of one file that are tried in turn.
const mostObjects = 6

// patch offers a rewrite of one of the user's files, if it passes its trial.
func (a *advisor) patch(file string, change rewrite, passes trial, format string, args ...string) bool {
	text, err := a.Project().Files.Text(file, manifest.MaxSize)
	if file == "" || err != nil {
		return false
	}
	objects := literal.Objects(text)
	return slices.ContainsFunc(objects[:min(len(objects), mostObjects)], func(object *literal.Value) bool {
		return a.offerEdits(change(object), passes, format, args...)
	})
}

func (a *advisor) offerEdits(made []literal.Edit, passes trial, format string, args ...string) bool {
	if a.skipsPatches || len(made) == 0 || slices.Contains(made, literal.Edit{}) {
		return false
	}
	file := made[0].At.File
	if !isUsers(a.Project().Root, file) {
		return false
	}
	changed := literal.Apply(file.Text, made)
	result, ok := try(a.Resolver, file.Path, changed, passes)
	if ok {
		patch := patchFor(a.Project(), file, changed)
		a.t.Fixes = append(a.t.Fixes, trace.Fix{Text: a.state.Sentence(format, args...), Span: made[0].At, Result: result, Patch: patch})
	}
	return ok
}

// isUsers reports whether a file is the user's to edit, and may be shown.
func isUsers(root string, file *source.File) bool {
	return file != nil && !tree.InNodeModules(file.Path) && tree.Within(root, file.Path) && file.WhyWithheld() == ""
}

// patchFor is empty where no patch of plain text would apply, as for a file in UTF-16.
func patchFor(project *model.Project, file *source.File, changed string) string {
	node, name := project.Files.At(file.Path), tree.Short(project.Root, file.Path)
	if !node.IsFile() || strings.ContainsAny(name, `"\`) || source.Printable(name) != name {
		return ""
	}
	stored, err := node.Bytes(manifest.MaxSize)
	byteOrderMark, isText := strings.CutSuffix(string(stored), file.Text)
	if err != nil || !isText || file.UTF16 {
		return ""
	}
	if patch := Unified(name, string(stored), byteOrderMark+changed); utf8.ValidString(patch) {
		return patch
	}
	return ""
}

func try(r *engine.Resolver, file, text string, passes trial) (trace.Result, bool) {
	patched, err := r.Trying(tree.Change{Path: file, Text: text})
	if err != nil {
		return trace.Result{}, false
	}
	return passes(patched)
}

// Unified has a line of context, and is as git apply takes it.
func Unified(name, old, changed string) string {
	differ := diffmatchpatch.New()
	left, right, table := differ.DiffLinesToChars(old, changed)
	var lines []string
	for _, d := range differ.DiffCharsToLines(differ.DiffMain(left, right, false), table) {
		mark := map[diffmatchpatch.Operation]string{diffmatchpatch.DiffDelete: "-", diffmatchpatch.DiffInsert: "+", diffmatchpatch.DiffEqual: " "}[d.Type]
		for line := range strings.Lines(d.Text) {
			if !strings.HasSuffix(line, "\n") {
				line += "\n\\ No newline at end of file\n"
			}
			lines = append(lines, mark+line)
		}
	}
	isShown := func(i int) bool {
		return slices.ContainsFunc(lines[max(i-1, 0):min(i+2, len(lines))], func(line string) bool { return line[0] != ' ' })
	}
	out := fmt.Sprintf("--- a/%s\n+++ b/%s\n", name, name)
	for from, oldLine, newLine := 0, 1, 1; from < len(lines); {
		to, count := from, map[byte]int{}
		for ; to < len(lines) && isShown(to) == isShown(from); to++ {
			count[lines[to][0]]++
		}
		oldCount, newCount := count[' ']+count['-'], count[' ']+count['+']
		if isShown(from) {
			out += fmt.Sprintf("@@ -%d,%d +%d,%d @@\n%s", oldLine, oldCount, newLine, newCount, strings.Join(lines[from:to], ""))
		}
		from, oldLine, newLine = to, oldLine+oldCount, newLine+newCount
	}
	return out
}
