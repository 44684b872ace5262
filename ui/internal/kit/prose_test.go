package kit

import (
	"slices"
	"testing"
)

func TestProse(t *testing.T) {
	var got []string
	for _, row := range Prose("\nOne `a`\nline.\r\n\r\nA lone ` and:\n- first\n  item\n- second\n") {
		got = append(got, row.String())
	}
	if want := []string{"One a line.", "", "A lone ` and:", "• first item", "• second"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}
