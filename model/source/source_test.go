package source_test

import (
	"io"
	"slices"
	"strings"
	"testing"

	"github.com/mapview-app/mapview/model/source"
)

func TestEveryEncodingGivesTheSameText(t *testing.T) {
	for name, stored := range map[string]string{
		"plain": "{é}", "mark": "\uFEFF{é}", "UTF-16LE": "\xFF\xFE{\x00\xE9\x00}\x00", "UTF-16BE": "\xFE\xFF\x00{\x00\xE9\x00}",
	} {
		if got := source.Decode("f", []byte(stored)); got.Text != "{é}" || got.UTF16 != strings.HasPrefix(name, "UTF") {
			t.Errorf("%s: got %+v", name, got)
		}
		if got, err := io.ReadAll(source.NewReader(strings.NewReader(stored))); string(got) != "{é}" {
			t.Errorf("%s as a stream: got %q, %v", name, got, err)
		}
	}
}

func TestPrintableDisarmsATerminal(t *testing.T) {
	if got, want := source.Printable("é\x1b[2J\n\u202E"), `é\u001b[2J\u000a\u202e`; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestNearest(t *testing.T) {
	got := source.Nearest("raect", []string{"redux", "react", "Raect", "preact", "react"})
	if want := []string{"Raect", "react"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestAPlaceIsTheSameNearTheTopAndFarBelow(t *testing.T) {
	for _, line := range []string{"let a = b;\n", "let é = b;\r\n"} {
		const lines = 2000
		file := source.DecodeString("a.js", strings.Repeat(line, lines))
		for n := range lines {
			at := n*len(line) + strings.Index(line, "b")
			if span := (source.Span{File: file, Start: at, End: at + 1}); span.Line() != n+1 || span.Column() != 9 || span.Excerpt() != strings.TrimSpace(line) {
				t.Fatalf("line %d is at %d:%d, in %q", n+1, span.Line(), span.Column(), span.Excerpt())
			}
		}
	}
}

func TestEachWordOfACommandStaysOneWord(t *testing.T) {
	got := source.Command("npm", "a@^1 || 2", "b$(id)", "it's", "", "=x", "\x1b")
	if want := `npm "a@^1 || 2" 'b$(id)' 'it'\''s' '' "=x" '\u001b'`; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestPrintableJSONEscapesWhatJSONAllowsRaw(t *testing.T) {
	if got, want := string(source.PrintableJSON([]byte("\"é\u009b\u202e\u061c\x7f…\"\n"))), `"é\u009b\u202e\u061c\u007f…"`+"\n"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}
