package report_test

import (
	"encoding/json"
	"errors"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/report"
)

// Released versions wrote with encoding/json.
func TestJSONIsWrittenAsTheStandardLibraryDoes(t *testing.T) {
	type inner struct {
		Text  string          `json:"text,omitempty"`
		Count int             `json:"count,omitempty"`
		Is    bool            `json:"is,omitempty"`
		List  []string        `json:"list"`
		Table map[string]bool `json:"table"`
	}
	type document struct {
		inner
		Parts []*inner `json:"parts,omitempty"`
	}
	rapid.Check(t, func(t *rapid.T) {
		value := document{inner: rapid.Make[inner]().Draw(t, "inner"), Parts: rapid.Make[[]*inner]().Draw(t, "parts")}
		value.Text += rapid.SampledFrom([]string{"", "<a&b>", "\u2028", "\xff", "\x7f\b"}).Draw(t, "oddity")
		var got, want strings.Builder
		standard := json.NewEncoder(&want)
		standard.SetEscapeHTML(false)
		standard.SetIndent("", "  ")
		err := errors.Join(standard.Encode(value), report.WriteJSON(&got, value))
		// A stray byte is the same character either way.
		if err != nil || got.String() != strings.ReplaceAll(string(source.PrintableJSON([]byte(want.String()))), `\ufffd`, "\ufffd") {
			t.Fatalf("got %s, want %s: %v", &got, &want, err)
		}
	})
}
