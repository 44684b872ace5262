package sourcepane

import (
	"strings"
	"testing"

	"fyne.io/fyne/v2"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/ui/internal/look"
	"github.com/mapview-app/mapview/ui/internal/uitest"
)

func TestMarkScrollsToTheSpan(t *testing.T) {
	const wanted = `"node": "./a.js"`
	for name, filler := range map[string]string{"lines": "\t\"é\": 1,\r\n", "minified": `"é":1,`} {
		t.Run(name, func(t *testing.T) {
			loop, pane := uitest.New(t), New()
			loop.Show(pane.Container)
			file := &source.File{Path: "/app/package.json", Text: "{" + strings.Repeat(filler, 5000) + "\n" + wanted + "}"}
			start := strings.Index(file.Text, wanted)
			pane.Mark("/app", source.Span{File: file, Start: start, End: start + len(wanted)})

			at, marked := pane.firstMarked(), ""
			for _, span := range pane.Lines.Row(at).Cells[2].Spans {
				if span.Fill != "" {
					marked += span.Text
				}
			}
			if marked != wanted || !pane.Lines.InSight(at) {
				t.Errorf("marked %q; in sight: %v", marked, pane.Lines.InSight(at))
			}
		})
	}
}

func TestJSONColours(t *testing.T) {
	text := "{\"a\\\"\" : \"b:\", \"c\": [true], \"open\n1"
	got, start := map[string]fyne.ThemeColorName{}, 0
	for _, token := range jsonTokens(text) {
		got[text[start:token.end]], start = token.ink, token.end
	}
	for part, want := range map[string]fyne.ThemeColorName{
		`"a\""`: look.Key, `"b:"`: look.String, "true": look.Literal, `"open`: look.String, "1": look.Literal,
	} {
		if got[part] != want {
			t.Errorf("%s is %q, want %q", part, got[part], want)
		}
	}
}

type withholding struct{}

func (withholding) Withholds(*source.File) string { return "git ignores it" }

func TestAFileThatMayHoldASecretIsNotShown(t *testing.T) {
	loop, pane := uitest.New(t), New()
	loop.Show(pane.Container)
	file := &source.File{Path: "/app/local.js", Text: "\ntoken = 'INVENTED'", Guard: withholding{}}
	pane.Mark("/app", file.LineSpan(2))
	if shown := pane.Lines.String(); strings.Contains(shown, "INVENTED") || !strings.Contains(shown, "git ignores it") {
		t.Errorf("the pane shows %q", shown)
	}
}
