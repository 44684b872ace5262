package traceview

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
	"github.com/mapview-app/mapview/ui/internal/state"
	"github.com/mapview-app/mapview/ui/internal/uitest"
)

// among50000Files opens the view on a large project. Its until runs dispatched work until a condition holds.
func among50000Files(b *testing.B) (v *View, until func(func() bool)) {
	files := map[string]string{
		"package.json":                    `{"name": "app", "type": "module", "dependencies": {"paint": "1"}}`,
		"node_modules/paint/package.json": `{"name": "paint", "version": "1.0.0", "exports": {"./*": "./*.js"}}`,
	}
	for i := range 200 {
		files[fmt.Sprintf("node_modules/paint/brush%d.js", i)] = ""
	}
	for i := range 50_000 {
		files[fmt.Sprintf("packages/feature-%d/src/components/Button%d.js", i%300, i)] = ""
	}
	app, queue := test.NewTempApp(b), make(chan func(), 1024)
	app.Settings().SetTheme(look.Theme(look.Light))
	s := state.New(app.NewWindow(""), func(f func()) { queue <- f }, state.Rules{})
	v = New(s)
	s.Window.SetContent(v.Content())
	s.Window.Resize(fyne.NewSize(1400, 900))
	until = func(done func() bool) {
		for giveUp := time.After(20 * time.Second); !done(); {
			select {
			case f := <-queue:
				f()
			case <-giveUp:
				b.Fatalf("gave up waiting; have:\n%s", v.trace.Answer)
			}
		}
	}
	s.Open(uitest.Files(files))
	until(func() bool { return s.Load.Stage == "" })
	if s.Project == nil || len(s.Project.Sources) != 50_000 {
		b.Fatalf("the load is %+v", s.Load)
	}
	return v, until
}

// BenchmarkKeystroke times a key from its field until the view holds both the new trace and the new offers.
func BenchmarkKeystroke(b *testing.B) {
	v, until := among50000Files(b)
	const referrer = "packages/feature-12/src/components/Button12.js"
	for _, c := range []struct {
		name                 string
		field                *kit.Completer
		typed, answer, first string
	}{
		{"specifier/package", v.specifier, "paint/brsh12", "ERR_MODULE_NOT_FOUND", "paint/brush12"},
		{"specifier/relative", v.specifier, "./Button312", "ERR_MODULE_NOT_FOUND", "./Button312.js"},
		{"referrer/few match", v.from, "button1234", "Resolves brush1.js", "/Button1234.js"},
		{"referrer/a tenth match", v.from, "button12", "Resolves brush1.js", "/Button12.js"},
		{"referrer/all match", v.from, "src", "Resolves brush1.js", "/Button0.js"},
	} {
		b.Run(c.name, func(b *testing.B) {
			before, key := c.typed[:len(c.typed)-1], rune(c.typed[len(c.typed)-1])
			traced := func() bool {
				shown := v.trace.Trace()
				return shown != nil && shown.Query.Specifier == v.specifier.Text && strings.HasSuffix(shown.Query.From, v.from.Text)
			}
			v.ask(state.Place{Specifier: "paint/brush1", From: referrer})
			for b.Loop() {
				b.StopTimer()
				c.field.Fill(before)
				v.refresh()
				until(traced)
				b.StartTimer()
				c.field.TypedRune(key)
				until(func() bool { return traced() && c.field.Offering() })
			}
			c.field.Offers.Click(0)
			if answer := v.trace.Answer.String(); !strings.Contains(answer, c.answer) || !strings.HasSuffix(c.field.Text, c.first) {
				b.Errorf("the first offer is %s, and the answer:\n%s", c.field.Text, answer)
			}
		})
	}
}
