package diffview_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/mapview-app/mapview/resolve/report"
)

func TestAnotherAddressIsAnotherSourceAndShowsNoSecret(t *testing.T) {
	const registry = "https://registry.example.com"
	lockedAt := func(version, address string) string {
		return fmt.Sprintf(`{"lockfileVersion": 3, "packages": {"": {"dependencies": {"a": "*"}}, "node_modules/a": {"version": %q, "resolved": %q}}}`, version, address)
	}
	for _, c := range []struct {
		version, address string
		flags            int
	}{
		{"1.0.0", "", 0},
		{"1.0.0", registry + "/a/-/a-1.0.0.tgz?token=secret", 0},
		{"2.0.0", registry + "/a/-/a-2.0.0.tgz", 0},
		{"1.0.0", registry + "/b/-/b-1.0.0.tgz", 1},
		{"2.0.0", registry + "/@other/a/-/a-2.0.0.tgz", 1},
		{"1.0.0", registry + "/b/-/b-1.0.0.tgz?secret/a/-/a-1.0.0.tgz", 1},
		{"1.0.0", "https://u:secret@other.example.com/a/-/a-1.0.0.tgz", 1},
		{"1.0.0", "https://u:secret@other.example.com/a.tgz?token=secret", 1},
		{"1.0.0", "git+https://secret@example.com/a.git#abc", 1},
	} {
		changes := compare(t, map[string]string{
			"old/package-lock.json": lockedAt("1.0.0", registry+"/a/-/a-1.0.0.tgz"), "new/package-lock.json": lockedAt(c.version, c.address),
		})
		var all strings.Builder
		all.WriteString(changes.Text(report.Style{}, true) + changes.Markdown() + changes.HTML() + changes.Patch() + changes.Annotations("."))
		if err := changes.WriteJSON(&all); err != nil || changes.Counts()["source"] != c.flags || strings.Contains(all.String(), "secret") {
			t.Errorf("%s: %v\n%s", c.address, err, changes.Text(report.Style{}, true))
		}
	}
}
