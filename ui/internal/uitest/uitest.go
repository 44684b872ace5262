// Package uitest runs views under Fyne's test driver, with the test's goroutine as the UI goroutine.
package uitest

import (
	"strings"
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"github.com/mapview-app/mapview/ui/internal/look"
)

// Loop holds what background work has dispatched, until the test runs it.
// The test driver's own fyne.Do would run it at once, on the wrong goroutine.
type Loop struct {
	Window fyne.Window
	t      *testing.T
	queue  chan func()
}

// New starts a test application with one window.
func New(t *testing.T) *Loop {
	app := test.NewTempApp(t)
	app.Settings().SetTheme(look.Theme(look.Light))
	window := app.NewWindow("")
	window.Resize(fyne.NewSize(1280, 720))
	return &Loop{Window: window, t: t, queue: make(chan func(), 1024)}
}

// Show fills the window.
func (l *Loop) Show(content fyne.CanvasObject) {
	l.Window.SetContent(content)
	l.Window.Resize(fyne.NewSize(1280, 720))
}

// Dispatch is the dispatcher to inject.
func (l *Loop) Dispatch(f func()) { l.queue <- f }

// Until runs dispatched functions until the condition holds. If it never does, the test fails with the description.
func (l *Loop) Until(done func() bool, describe func() string) {
	l.t.Helper()
	for giveUp := time.After(20 * time.Second); !done(); {
		select {
		case f := <-l.queue:
			f()
		case <-giveUp:
			l.t.Fatalf("gave up waiting; have:\n%s", describe())
		}
	}
}

// Expect runs dispatched functions until the text holds the wanted part.
func (l *Loop) Expect(text func() string, want string) {
	l.t.Helper()
	l.Until(func() bool { return strings.Contains(text(), want) }, func() string { return text() + "\nwant: " + want })
}
