package scopepage

import (
	"fmt"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"github.com/mapview-app/mapview/ui/internal/look"
	"github.com/mapview-app/mapview/ui/internal/state"
	"github.com/mapview-app/mapview/ui/internal/uitest"
)

// among10000Packages has 100 direct dependencies, which bring 100 packages each. Half of those ask for ink.
func among10000Packages() state.Origin {
	files := map[string]string{}
	var direct []string
	for i := range 100 {
		var brought []string
		for j := range 100 {
			name := fmt.Sprintf("part-%d-%d", i, j)
			install(files, name, "1.0.0", "", []string{"ink", "1"}[:j%2*2]...)
			brought = append(brought, name, "1")
		}
		install(files, fmt.Sprint("tool-", i), "1.0.0", "", brought...)
		direct = append(direct, fmt.Sprintf(`"tool-%d": "1"`, i))
	}
	install(files, "ink", "1.0.0", "")
	files["package.json"] = `{"name": "app", "dependencies": {` + strings.Join(direct, ", ") + `}}`
	return uitest.Files(files)
}

// BenchmarkKeystroke times what a key and its answer take of the UI goroutine, and apart from that the whole wait for the answer.
func BenchmarkKeystroke(b *testing.B) {
	app, queue := test.NewTempApp(b), make(chan func(), 1024)
	app.Settings().SetTheme(look.Theme(look.Light))
	s := state.New(app.NewWindow(""), func(f func()) { queue <- f }, state.Rules{})
	v := New(s)
	s.Window.SetContent(v.Content())
	s.Window.Resize(fyne.NewSize(1400, 900))
	for s.Open(among10000Packages()); s.Load.Stage != ""; {
		(<-queue)()
	}
	s.Go(state.Place{View: state.Scopes, Specifier: "ink"})
	for v.Visit(s.Place); v.drawn != v.place(); {
		(<-queue)()
	}
	for _, countsWaiting := range []bool{false, true} {
		b.Run(map[bool]string{false: "in the window", true: "until the answer"}[countsWaiting], func(b *testing.B) {
			for range b.N {
				v.specifier.Fill("in")
				v.drawn = state.Place{}
				for v.specifier.TypedRune('k'); v.drawn != v.place(); {
					if !countsWaiting {
						b.StopTimer()
					}
					apply := <-queue
					b.StartTimer()
					apply()
				}
			}
		})
	}
}
