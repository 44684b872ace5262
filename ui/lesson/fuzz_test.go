package lesson

import (
	"io"
	"strings"
	"testing"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/report"
)

func FuzzLesson(f *testing.F) {
	const head = "version = 1\ntitle = 'a'\n[files]\n'a/package.json' = '{}'\n'b -> a' = ''\n'm.json' = '{\"imports\":{}}'\n[[pages]]\nprose = '`a`'\n"
	f.Add(head + "specifier = './a'\nquestion = '?'\nchoices = ['MODULE_NOT_FOUND', 'a']\ncompare = ['vite']")
	f.Add(head + "diff = ['a', 'b']")
	f.Add(head + "specifier = 'a'\nimport-map = 'm.json'\nexpect = 'TypeError'")
	f.Fuzz(func(t *testing.T, text string) {
		l, err := Parse(source.Decode("/l.toml", []byte(text)))
		if err == nil {
			err = l.Check()
		}
		if err != nil {
			if !strings.HasPrefix(err.Error(), "/l.toml:") {
				t.Errorf("the error names no file: %v", err)
			}
		} else if err := l.Print(io.Discard, report.Style{}); err != nil {
			t.Errorf("it passes its check, but cannot be printed: %v", err)
		}
	})
}
