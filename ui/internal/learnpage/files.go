package learnpage

import (
	"maps"
	"path"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"github.com/mapview-app/mapview/model/jsondoc"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
	"github.com/mapview-app/mapview/ui/internal/sourcepane"
	"github.com/mapview-app/mapview/ui/lesson"
)

// files lists a lesson's files, beside an editor for the selected one.
type files struct {
	*fyne.Container
	list, title, problem *kit.List
	editor               *widget.Entry
	pane, strip          *fyne.Container
	course               *course
	names                []string
	// name is the key in the lesson's files of the one in the editor.
	name   string
	edited func()
}

func newFiles(edited func()) *files {
	f := &files{list: kit.NewList(), title: kit.NewParagraph(), problem: kit.NewParagraph(), editor: widget.NewMultiLineEntry(), edited: edited}
	f.title.Wrap, f.editor.TextStyle.Monospace, f.editor.Wrapping = false, true, fyne.TextWrapBreak
	f.list.OnSelect = func(row int) { f.open(f.names[row]) }
	f.strip = kit.Band(kit.NewFill(look.BadWash), f.problem)
	f.pane = kit.Column(kit.Band(kit.NewFill(look.Panel), kit.Pad(2, 0, f.title)), f.strip, kit.Pad(4, 4, f.editor))
	f.Container = kit.Split(0.47, kit.Titled(kit.NewParagraph(kit.Line(kit.Strong("Files"))), f.list), f.pane)
	return f
}

func (f *files) edits() map[string]string { return f.course.attempts[f.course.page].edits }

func (f *files) show(c *course) {
	f.course, f.names = c, slices.Sorted(maps.Keys(c.Files))
	f.list.SetLazy(len(f.names), f.row)
	if len(f.names) == 0 {
		f.open("")
	}
	page, _ := c.current()
	f.list.Select(max(slices.Index(f.names, firstToRead(page, f.names)), 0))
	if _, attempt := c.current(); attempt.revealed {
		f.openNamed(page.After)
	}
}

// openNamed opens the manifest that a text invites the learner to edit, if it names one.
func (f *files) openNamed(text string) {
	f.list.Select(slices.Index(f.names, namedManifest(text, f.names)))
}

// namedManifest is the last JSON file that a text names, or empty.
func namedManifest(text string, names []string) string {
	for _, span := range slices.Backward(kit.Inline(text, "")) {
		if span.Mono && path.Ext(span.Text) == ".json" && slices.Contains(names, span.Text) {
			return span.Text
		}
	}
	return ""
}

// firstToRead picks a file by what the page says, and never by its outcome, which would give the answer away.
func firstToRead(page lesson.Page, names []string) string {
	wanted := []string{namedManifest(page.Prose, names), page.ImportMap, page.PackageMap}
	copies := slices.DeleteFunc(slices.Clone(names), func(name string) bool {
		at := strings.LastIndex(name, "node_modules/")
		folder, isManifest := strings.CutSuffix(name, "/package.json")
		return at < 0 || !isManifest || !strings.HasPrefix("node_modules/"+page.Specifier+"/", folder[at:]+"/")
	})
	if len(copies) == 1 {
		wanted = append(wanted, copies[0])
	}
	if strings.HasPrefix(page.Specifier, "#") {
		wanted = append(wanted, "package.json")
	}
	for _, name := range append(wanted, page.From, "package.json") {
		if slices.Contains(names, name) {
			return name
		}
	}
	return ""
}

func (f *files) row(i int) kit.Row {
	name := f.names[i]
	row := kit.Row{Cells: []kit.Cell{kit.Name(1, kit.Code(name))}}
	if link, _, isLink := strings.Cut(name, " -> "); isLink {
		row.Cells = []kit.Cell{kit.Name(1, kit.Code(link)), kit.Aside(kit.Muted("link"))}
	} else if _, isEdited := f.edits()[name]; isEdited {
		row.Cells = append(row.Cells, kit.Aside(kit.Text("edited").In(look.Warn)))
	}
	return row
}

func (f *files) open(name string) {
	text, isEdited := f.edits()[name]
	if !isEdited {
		text = f.course.Files[name]
	}
	f.name, f.editor.OnChanged, f.editor.PlaceHolder = name, nil, "This file is empty."
	f.editor.Enable()
	if _, target, isLink := strings.Cut(name, " -> "); isLink || name == "" || strings.HasSuffix(name, "/") {
		f.editor.PlaceHolder = "There is nothing in this folder."
		if isLink {
			f.editor.PlaceHolder = "A link to " + target
		}
		f.editor.Disable()
	}
	f.editor.CursorRow, f.editor.CursorColumn = 0, 0
	f.editor.SetText(text)
	f.editor.OnChanged = f.changed
	f.describe()
}

func (f *files) changed(text string) {
	f.edits()[f.name] = text
	if text == f.course.Files[f.name] {
		delete(f.edits(), f.name)
	}
	f.describe()
	f.edited()
}

func (f *files) reset() {
	clear(f.edits())
	f.open(f.name)
	f.edited()
}

func (f *files) describe() {
	title := kit.Row{Cells: []kit.Cell{kit.Name(1, kit.Code(f.name))}}
	if len(f.edits()) > 0 {
		title.Cells, title.Open = append(title.Cells, kit.Aside(kit.Strong("Reset the files").In(look.Accent))), f.reset
	} else if !f.editor.Disabled() {
		title.Cells = append(title.Cells, kit.Aside(kit.Muted("yours to edit")))
	}
	f.title.SetRows([]kit.Row{title})
	// Only an edit is judged: a lesson may ask what a broken manifest does.
	var problems []kit.Row
	if text, isEdited := f.edits()[f.name]; isEdited && path.Ext(f.name) == ".json" {
		parse := jsondoc.Parse
		if base := path.Base(f.name); strings.HasPrefix(base, "tsconfig") || base == "jsconfig.json" || base == "deno.json" {
			parse = jsondoc.ParseWithComments
		}
		if _, err := parse(source.Decode(tree.Join(lesson.Root, f.name), []byte(text))); err != nil {
			problems = sourcepane.ErrorRows(tree.Parent(err.Path), err)
		}
	}
	f.problem.SetRows(problems)
	f.strip.Hidden = problems == nil
	f.pane.Layout.Layout(f.pane.Objects, f.pane.Size())
	f.strip.Refresh()
	f.list.Redraw()
}
