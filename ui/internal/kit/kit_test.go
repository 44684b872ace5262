package kit

import (
	"slices"
	"strconv"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/test"

	"github.com/mapview-app/mapview/ui/internal/uitest"
)

func TestWrapKeepsEveryCharacterWithinTheWidth(t *testing.T) {
	uitest.New(t)
	row := Line(Text("The package's "), Code("node_modules/"+strings.Repeat("ü", 40)+"/package.json"), Text(" has no such key."))
	for _, width := range []float32{120, 200, 333} {
		var joined string
		for _, line := range row.wrap(width) {
			joined += line.String()
			if widthOf(line.Cells[0].Spans) > width-2*Gap {
				t.Errorf("%q is wider than %v", line, width)
			}
		}
		if joined != row.String() {
			t.Errorf("at %v: %q", width, joined)
		}
	}
}

func TestShortenKeepsTheChosenEnd(t *testing.T) {
	uitest.New(t)
	name, room := Code("@scope/package-one"), Code("123456").Width()+1
	for want, cell := range map[string]Cell{"@scop…": Flex(name), "…e-one": Name(1, name)} {
		if got := Line(cell.shorten(room)...).String(); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestLongListMakesOnlyTheRowsInSight(t *testing.T) {
	loop, list := uitest.New(t), NewList()
	loop.Show(list)
	made, opened := map[int]bool{}, -1
	list.SetLazy(100_000, func(i int) Row {
		made[i] = true
		return Row{Cells: []Cell{Flex(Text(strconv.Itoa(i)))}, Open: func() { opened = i }}
	})
	list.Reveal(50_000)
	if !list.InSight(50_000) || !made[50_000] || len(made) > 100 {
		t.Errorf("in sight: %v, after making %d rows", list.InSight(50_000), len(made))
	}
	click := &desktop.MouseEvent{Button: desktop.MouseButtonPrimary}
	click.Position.Y = 50_001.5 * RowHeight
	list.sheet.MouseDown(click)
	list.sheet.MouseUp(click)
	if opened != 50_001 {
		t.Errorf("the click opened row %d", opened)
	}
}

func TestCompleterOffersLooseMatches(t *testing.T) {
	loop, layer := uitest.New(t), container.NewWithoutLayout()
	entry := NewCompleter("", layer, loop.Dispatch)
	var edits []string
	entry.OnEdit = func() { edits = append(edits, entry.Text) }
	loop.Show(container.NewStack(container.NewVBox(entry), layer))
	entry.SetCandidates([]string{"react", "react-dom/server", "react-dom/static"})

	test.Type(entry, "rds")
	loop.Until(entry.Offering, entry.Offers.String)
	if got := entry.Offers.String(); got != "react-dom/server\nreact-dom/static" && got != "react-dom/static\nreact-dom/server" {
		t.Fatalf("offered %q", got)
	}
	second := entry.Offers.Row(1).String()
	entry.TypedKey(&fyne.KeyEvent{Name: fyne.KeyDown})
	entry.TypedKey(&fyne.KeyEvent{Name: fyne.KeyTab})
	if want := []string{"r", "rd", "rds", second}; !slices.Equal(edits, want) || entry.Offering() {
		t.Errorf("edits %q, want %q; still offering: %v", edits, want, entry.Offering())
	}
}

func TestWholePieceOutranksLooseMatch(t *testing.T) {
	count, at := ranked(t.Context(), "Edge", []string{"react-dom/package.json", "e/d/g/e", "react-dom/server.edge.js"})
	if first := at(0); count != 3 || first.Str != "react-dom/server.edge.js" || !slices.Equal(first.MatchedIndexes, []int{17, 18, 19, 20}) {
		t.Errorf("got %d, the first %+v", count, first)
	}
}
