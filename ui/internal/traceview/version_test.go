package traceview

import (
	"slices"
	"strings"
	"testing"

	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/state"
)

func TestFindOneNamesAVersionAndLeadsToItsTrial(t *testing.T) {
	loop, v := open(t)
	also, failing := v.trace.Also, state.Place{View: state.Trace, Specifier: "a/extra", From: "main.js"}
	click := func(link string) {
		t.Helper()
		loop.Expect(also.String, link)
		for i := range also.Len() {
			if row := also.Row(i); strings.Contains(row.String(), link) {
				if at := slices.IndexFunc(row.Cells, func(cell kit.Cell) bool { return cell.Open != nil }); at >= 0 {
					row.Cells[at].Open()
				} else {
					also.Click(i)
				}
				return
			}
		}
	}
	loop.Open(v.state, loop.TwoVersions("2", "1"))
	v.state.Go(failing)
	loop.Expect(also.String, "Allow downloads to find one")

	v.state.SetFetch(true)
	loop.Until(func() bool { return v.state.Project.Downloads != nil }, loop.Text)
	v.Visit(failing)
	click("Find one")
	loop.Expect(also.String, "a@1.0.0 is the newest in which this import works")
	click("Try it")
	if want := (state.Place{View: state.Diff, Try: "a@1.0.0"}); v.state.Place != want {
		t.Errorf("at %+v", v.state.Place)
	}
}
