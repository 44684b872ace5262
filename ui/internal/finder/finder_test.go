package finder

import (
	"fmt"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"github.com/mapview-app/mapview/ui/internal/state"
	"github.com/mapview-app/mapview/ui/internal/uitest"
)

func TestWholeNamesComeFirst(t *testing.T) {
	var items []item
	for _, text := range []string{"r/e/a/c/t.js", "react-dom@1.0.0", "vue@3.0.0", "src/React.js", "react@19.1.0"} {
		items = append(items, item{text: text})
	}
	var got []string
	for _, found := range search(t.Context(), "react", items[:2], items[2:]) {
		got = append(got, found.text)
	}
	if want := "[react@19.1.0 src/React.js react-dom@1.0.0 r/e/a/c/t.js]"; fmt.Sprint(got) != want {
		t.Errorf("got %v", got)
	}
}

func TestKeysWorkTheList(t *testing.T) {
	loop := uitest.New(t)
	s := loop.State()
	f := New(s)
	loop.Open(s, state.Demo())
	var ran string
	commands := []Command{{Name: "render one", Run: func() { ran = "one" }}, {Name: "render two", Run: func() { ran = "two" }}}
	f.Show(commands)
	test.Type(f.field, ">render")
	loop.Expect(f.hint.String, "2 results")
	f.field.TypedKey(&fyne.KeyEvent{Name: fyne.KeyDown})
	f.field.TypedKey(&fyne.KeyEvent{Name: fyne.KeyReturn})
	if ran != "two" || f.isOpen() {
		t.Errorf("ran %q; open: %v", ran, f.isOpen())
	}

	f.Show(commands)
	test.Type(f.field, "src/render.js")
	f.field.TypedShortcut(editShortcut)
	loop.Expect(func() string { return s.Message }, "Cannot open src/render.js in the editor: the demo is built into mapview")

	f.Show(commands)
	test.Type(f.field, "qqqq")
	loop.Expect(f.results.String, "No package, file or command matches")
	f.field.TypedKey(&fyne.KeyEvent{Name: fyne.KeyReturn})
	if !f.isOpen() {
		t.Error("Enter on nothing closed the finder")
	}
	f.field.TypedKey(&fyne.KeyEvent{Name: fyne.KeyEscape})
	if f.isOpen() {
		t.Error("Escape left the finder open")
	}
}

func BenchmarkSearchAmong50000Files(b *testing.B) {
	items := make([]item, 50_000)
	for i := range items {
		items[i].text = fmt.Sprintf("packages/feature-%d/src/components/Button%d.tsx", i%300, i)
	}
	// Few of the files match the first text, a tenth the second, and all the third.
	for _, c := range [][2]string{{"button1234", "/Button1234.tsx"}, {"button12", "/Button12.tsx"}, {"src", "/Button0.tsx"}} {
		b.Run(c[0], func(b *testing.B) {
			var hits []hit
			for b.Loop() {
				hits = search(b.Context(), c[0], items)
			}
			b.ReportMetric(float64(len(hits)), "hits")
			if !strings.HasSuffix(hits[0].text, c[1]) {
				b.Errorf("the best is %s", hits[0].text)
			}
		})
	}
}
