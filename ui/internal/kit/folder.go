package kit

import (
	"os"
	"path/filepath"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/dialog"
	"fyne.io/fyne/v2/widget"

	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/ui/internal/look"
)

const separator = string(filepath.Separator)

// folderPicker is a field for a path, above the folders that go on from it. Fyne's own dialog has no such field.
type folderPicker struct {
	field   *Entry
	folders *List
}

// PickFolder asks for a folder on disk, starting at near if there is such a folder. Both are tree paths.
func PickFolder(window fyne.Window, near string, picked func(path string)) {
	DismissOffers(window.Canvas())
	p := &folderPicker{field: NewEntry(), folders: NewList()}
	p.field.TextStyle.Monospace, p.field.PlaceHolder = true, "Type or paste a path"
	p.folders.LeavesKeyboard = true
	p.field.OnChanged = func(string) { p.list() }
	form := dialog.NewCustomWithoutButtons("Choose a folder", container.NewBorder(p.field, nil, nil, nil, p.folders), window)
	choose := func() {
		if _, err := os.Stat(p.typed()); err != nil {
			p.folders.SetRows([]Row{Line(Text("There is no folder " + p.typed()).In(look.Bad))})
			return
		}
		form.Hide()
		picked(tree.FromOS("/", p.typed()))
	}
	p.field.OnSubmitted = func(string) { choose() }
	open := &widget.Button{Text: "Open", Importance: widget.HighImportance, OnTapped: choose}
	form.SetButtons([]fyne.CanvasObject{widget.NewButton("Cancel", form.Hide), open})
	start, _ := os.UserHomeDir() // Without one, the list starts at the root.
	if info, err := os.Stat(tree.ToOS(near)); err == nil && info.IsDir() {
		start = tree.ToOS(near)
	}
	p.enter(start)
	form.Show()
	form.Resize(fyne.NewSize(680, 480))
	FocusAll(window.Canvas(), p.field)
}

// typed is the path in the field, which may have been pasted with its quotes, or start with ~.
func (p *folderPicker) typed() string {
	text := strings.Trim(strings.TrimSpace(p.field.Text), `"'`)
	if home, err := os.UserHomeDir(); err == nil && (text == "~" || strings.HasPrefix(text, "~/")) {
		return home + text[1:]
	}
	if working, err := os.Getwd(); err == nil && !filepath.IsAbs(text) {
		return working + separator + text
	}
	return text
}

func (p *folderPicker) enter(dir string) {
	p.field.SetText(strings.TrimSuffix(dir, separator) + separator)
	p.field.Entry.TypedKey(&fyne.KeyEvent{Name: fyne.KeyEnd})
}

func (p *folderPicker) list() {
	dir, begun := filepath.Split(p.typed())
	link := func(name, path string) Row {
		return Row{Cells: []Cell{Flex(Code(name).In(look.Accent))}, Open: func() { p.enter(path) }}
	}
	rows := []Row{link(".."+separator, filepath.Join(dir, ".."))}
	entries, err := os.ReadDir(dir)
	if err != nil {
		rows = append(rows, Line(Muted(err.Error())))
	}
	for _, entry := range entries {
		name, path := entry.Name(), filepath.Join(dir, entry.Name())
		isWanted := strings.HasPrefix(strings.ToLower(name), strings.ToLower(begun)) && (begun != "" || name[0] != '.')
		if isWanted && isFolder(entry, path) {
			rows = append(rows, link(name+separator, path))
		}
	}
	p.folders.SetRows(rows)
}

func isFolder(entry os.DirEntry, path string) bool {
	if entry.Type()&os.ModeSymlink == 0 {
		return entry.IsDir()
	}
	info, err := os.Stat(path)
	return err == nil && info.IsDir()
}
