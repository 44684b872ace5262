package advice

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/sergi/go-diff/diffmatchpatch"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/jsondoc"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/engine"
	"github.com/mapview-app/mapview/resolve/trace"
)

// change replaces a span of a file.
type change struct {
	at   source.Span
	text string
}

// overlay is a tree in which one file has another text. Nothing is written.
type overlay struct {
	tree.Tree
	file, text string
}

func (o overlay) Read(file string, limit int64) ([]byte, error) {
	if file == o.file {
		return []byte(o.text), nil
	}
	return o.Tree.Read(file, limit)
}

// patch offers changes to one of the user's files, if the query then leads to a file that suits. The changes must not overlap.
func (a *advisor) patch(changes []change, q trace.Query, suits func(file string) bool, format string, args ...string) bool {
	file := changes[0].at.File
	if file == nil || strings.Contains(file.Path, "/node_modules/") {
		return false
	}
	text := applied(file.Text, changes)
	project, err := model.Open(overlay{a.Project().Files.Tree(), file.Path, text}, a.Project().Root)
	if err != nil {
		return false
	}
	resolver, err := engine.New(project)
	if err != nil {
		return false
	}
	result := resolver.Resolve(q)
	if result.Path == "" || suits != nil && !suits(result.Path) {
		return false
	}
	a.t.Fixes = append(a.t.Fixes, trace.Fix{Text: a.state.Sentence(format, args...), Span: changes[0].at, Result: result, Patch: unified(tree.Short(project.Root, file.Path), file.Text, text)})
	return true
}

func applied(text string, changes []change) string {
	// From the end, so that the earlier offsets hold.
	for _, c := range slices.SortedStableFunc(slices.Values(changes), func(x, y change) int { return y.at.Start - x.at.Start }) {
		text = text[:c.at.Start] + c.text + text[c.at.End:]
	}
	return text
}

// unified is one hunk, with a line of context, as git apply takes it.
func unified(name, old, changed string) string {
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
	start := 1
	for len(lines) > 1 && lines[0][0] == ' ' && lines[1][0] == ' ' {
		lines, start = lines[1:], start+1
	}
	for n := len(lines); n > 1 && lines[n-1][0] == ' ' && lines[n-2][0] == ' '; n-- {
		lines = lines[:n-1]
	}
	count := map[byte]int{}
	for _, line := range lines {
		count[line[0]]++
	}
	return fmt.Sprintf("--- a/%s\n+++ b/%s\n@@ -%d,%d +%d,%d @@\n%s", name, name, start, count[' ']+count['-'], start, count[' ']+count['+'], strings.Join(lines, ""))
}

// setting gives an object's key a value, in the object's own layout.
func setting(object *jsondoc.Value, key, value string) change {
	if old := object.Get(key); old != nil {
		return change{old.Span(), value}
	}
	at, text := object.Span(), strconv.Quote(key)+": "+value
	inside := at.Text()[1:]
	at.Start++
	at.End = at.Start
	if len(object.Members()) == 0 {
		return change{at, " " + text + " "}
	}
	return change{at, inside[:len(inside)-len(strings.TrimLeft(inside, " \t\r\n"))] + text + ","}
}

// removing takes out a member that has a neighbour, with the comma between them.
func removing(object *jsondoc.Value, key string) change {
	members := object.Members()
	i := slices.IndexFunc(members, func(m jsondoc.Member) bool { return m.Key == key })
	at := members[i].Span()
	if i > 0 {
		at.Start = members[i-1].Span().End
	} else {
		at.End = members[1].Span().Start
	}
	return change{at: at}
}
