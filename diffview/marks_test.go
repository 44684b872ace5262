package diffview_test

import (
	"testing"

	"github.com/mapview-app/mapview/diffview"
)

func TestMarksCoverWholeWords(t *testing.T) {
	show := func(segments []diffview.Segment) (text string) {
		for _, segment := range segments {
			if segment.Changed {
				segment.Text = "[" + segment.Text + "]"
			}
			text += segment.Text
		}
		return text
	}
	before, after := diffview.Row{Old: "é@1.10.0/dist/index.js", New: "é@1.20.0/dist/index.mjs"}.Marks()
	if got, want := show(before)+" "+show(after), "é@1.[10].0/dist/index.[js] é@1.[20].0/dist/index.[mjs]"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}
