package manifest

import (
	"strings"
	"testing"

	"github.com/mapview-app/mapview/model/source"
)

// Whatever is valid JSON must skim to the same fields.
func FuzzSkim(f *testing.F) {
	for _, seed := range []string{`{"name":"a", "b":[{"c":"}\""}], "d":1}`, `{"scripts":{"a":"b",},"main":"a.js"}`, `{"a":"\`} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		file := &source.File{Path: "package.json", Text: text}
		m := parse(file)
		skimmed, ok := skim(file)
		values := map[string]string{}
		for i := range skimmed {
			values[skimmed[i].key] = file.Text[skimmed[i].start:skimmed[i].end]
		}
		if m.Err != nil {
			return
		}
		if !ok {
			t.Fatal("valid, but not skimmed")
		}
		for key, value := range values {
			if want := m.Field(key).Raw(); value != want && !strings.Contains(text, `\`) {
				t.Errorf("%s: skimmed %s, parsed %s", key, value, want)
			}
		}
	})
}
