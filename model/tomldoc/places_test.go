package tomldoc

import (
	"fmt"
	"strings"
	"testing"

	"github.com/mapview-app/mapview/model/source"
)

func TestAPlaceIsNotMisledByTheSameWordElsewhere(t *testing.T) {
	places := PlacesIn(&source.File{Text: `note = """
profile = "x"
"""
profile = "a"
[[files]]
match = ["x"]
[[files]]
match = [
  "y",
  "x",
]
[[files.inner]]
profile = "x"
[profiles."x.y"]
alias = [{ find = "x" },
  { find = "x" }]
`})
	for path, want := range map[string]string{
		"profile": "4 profile", "files 1": "7 [[files]]", "files 1 match 1": `10 "x"`, "files 1 inner 0 profile": "13 profile",
		"files 0 profile": "5 [[files]]", "profiles x.y alias 1 find": "16 find", "absent": `1 note = """`,
	} {
		at := places.At(strings.Fields(path)...)
		if got := fmt.Sprint(at.Line(), " ", strings.TrimSpace(at.Text())); got != want {
			t.Errorf("%s: got %s, want %s", path, got, want)
		}
	}
}
