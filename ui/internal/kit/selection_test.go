package kit

import (
	"os"
	"path/filepath"
	"slices"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/test"

	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/ui/internal/uitest"
)

func mouseAt(x float32, line int) *desktop.MouseEvent {
	e := &desktop.MouseEvent{Button: desktop.MouseButtonPrimary}
	e.Position = fyne.NewPos(x, (float32(line)+0.5)*RowHeight)
	return e
}

func drag(list *List, from, to *desktop.MouseEvent) {
	list.sheet.MouseDown(from)
	list.sheet.Dragged(&fyne.DragEvent{PointEvent: to.PointEvent})
	list.sheet.MouseUp(to)
}

func copied(loop *uitest.Loop) string {
	loop.Window.Canvas().Focused().(fyne.Shortcutable).TypedShortcut(&fyne.ShortcutCopy{})
	return fyne.CurrentApp().Clipboard().Content()
}

func TestADragSelectsTextAndOpensNothing(t *testing.T) {
	loop, opened := uitest.New(t), 0
	numbered := func(number, text string) Row {
		return Row{Cells: []Cell{{Spans: []Span{Code(number)}, Width: 40, Gutter: true}, Flex(Code(text))}, Open: func() { opened++ }}
	}
	list := NewParagraph(numbered("1", "import a from 'a'"), numbered("2", "import b from 'b'"))
	loop.Show(list)
	drag(list, mouseAt(Gap+40+Code("import ").Width(), 0), mouseAt(Gap+40+Code("import b").Width(), 1))
	if got := copied(loop); got != "a from 'a'\nimport b" || opened != 0 {
		t.Errorf("copied %q, and opened %d rows", got, opened)
	}
	drag(list, mouseAt(100, 0), mouseAt(102, 0))
	if opened != 1 {
		t.Error("a click with a slip of the hand opened nothing")
	}
}

func TestWrappedTextIsCopiedAsOneLine(t *testing.T) {
	const text = "No node_modules folder above the referrer has a package of that name"
	loop, list := uitest.New(t), NewParagraph(Line(Text(text)), Line(Text("Next")))
	loop.Show(container.NewGridWrap(fyne.NewSize(160, 400), list))
	list.sheet.selectAll()
	if got := copied(loop); got != text+"\nNext" || list.lines() < 4 {
		t.Errorf("copied %q from %d lines", got, list.lines())
	}
}

func TestAPathInAStoreIsShortAndItsWholeIsATooltipAndACopyAway(t *testing.T) {
	const path = "node_modules/.pnpm/ms@2.1.2_peer@1.0.0/node_modules/ms/index.js"
	loop, list := uitest.New(t), NewParagraph(Line(Text("It is not cached; --fetch would get "), Code(path)))
	loop.Show(WithTips(list, loop.Dispatch))
	if got := list.String(); got != "It is not cached; “Download…” would get ms@2.1.2/index.js" {
		t.Error(got)
	}
	list.sheet.MouseMoved(mouseAt(50, 0))
	loop.Expect(loop.Text, path)
	list.sheet.MouseOut()
	if tipsAround(list).box.Visible() {
		t.Error("the tooltip stays")
	}
	items := list.sheet.menu(list.Row(0))
	items[slices.IndexFunc(items, func(item *fyne.MenuItem) bool { return item.Label == "Copy the full path" })].Action()
	if got := fyne.CurrentApp().Clipboard().Content(); got != path {
		t.Error(got)
	}
}

func TestEnterNeverTakesAnOfferForEarlierText(t *testing.T) {
	for typed, want := range map[string]string{"src/b.js": "src/b.js", "src/bj": "src/b.js", "src/new.js": "src/new.js"} {
		loop, layer := uitest.New(t), container.NewWithoutLayout()
		entry := NewCompleter("", layer, loop.Dispatch)
		entry.OnEdit = func() {}
		loop.Show(container.NewStack(container.NewVBox(entry), layer))
		entry.SetCandidates([]string{"src/a.js", "src/b.js"})
		test.Type(entry, "src/")
		loop.Until(entry.Offering, entry.Offers.String)
		test.Type(entry, typed[len("src/"):])
		entry.TypedKey(&fyne.KeyEvent{Name: fyne.KeyReturn})
		if entry.Text != want {
			t.Errorf("%s became %s", typed, entry.Text)
		}
	}
}

func TestAFolderIsPickedByItsPath(t *testing.T) {
	loop, dir, picked := uitest.New(t), t.TempDir(), ""
	if err := os.Mkdir(filepath.Join(dir, "my app"), 0o700); err != nil {
		t.Fatal(err)
	}
	PickFolder(loop.Window, "", func(path string) { picked = path })
	field := loop.Window.Canvas().Focused().(*Entry)
	for name, want := range map[string]string{"gone": "", "my app": tree.FromOS("/", filepath.Join(dir, "my app"))} {
		picked = ""
		field.SetText(`"` + filepath.Join(dir, name) + `"`)
		field.TypedKey(&fyne.KeyEvent{Name: fyne.KeyReturn})
		if picked != want {
			t.Errorf("%s gave %q", name, picked)
		}
	}
}

func TestTheOffersOfANarrowFieldAreWideAndStayInTheView(t *testing.T) {
	loop, layer := uitest.New(t), container.NewWithoutLayout()
	entry := NewCompleter("", layer, loop.Dispatch)
	entry.OnEdit = func() {}
	loop.Show(container.NewStack(container.NewVBox(container.NewBorder(nil, nil, nil, entry)), layer))
	entry.SetCandidates([]string{"@scope/package/dist/index.js"})
	test.Type(entry, "dist")
	loop.Until(entry.Offering, entry.Offers.String)
	left, width := entry.dropdown.Position().X, entry.dropdown.Size().Width
	if width < Code(entry.Offers.String()).Width() || left+width > layer.Size().Width {
		t.Errorf("they start at %v, and are %v wide", left, width)
	}
}
