package script_test

import (
	"slices"
	"testing"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/source"
)

func TestCallsFollowAVariableThroughItsBlock(t *testing.T) {
	for text, want := range map[string][]string{
		`async function a() { const z = await import("z"); z.default(); } function b() { const z = 1; z.other(); }`: {"default"},
		`async function a() { const z = (await import("z")).default; z(); }`:                                        {"default"},
		`(await import("z")).pack();`: {"pack"},
		`async function a() { const z = await import("z"); { const z = 1; z.other(); } }`: nil,
		`wrap(await import("z")).pack();`:                                                 nil,
		`import("z").then();`:                                                             nil,
	} {
		var members []string
		for _, call := range script.CallsOf(script.Parse(&source.File{Path: "a.mjs", Text: text}).Requests[0]) {
			members = append(members, call.Member)
		}
		if !slices.Equal(members, want) {
			t.Errorf("%s calls %q, want %q", text, members, want)
		}
	}
}
