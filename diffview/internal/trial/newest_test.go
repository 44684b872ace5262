package trial

import (
	"fmt"
	"testing"

	"pgregory.net/rapid"
)

func TestTheSearchFindsWhereTheBreakCameInFewTries(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		var versions []string
		for major := rapid.IntRange(1, 40).Draw(t, "majors"); major > 0; major-- {
			for minor := rapid.IntRange(0, 30).Draw(t, "minors"); minor >= 0; minor-- {
				versions = append(versions, fmt.Sprintf("%d.%d.0", major, minor))
			}
		}
		firstWorking := rapid.IntRange(0, len(versions)).Draw(t, "first working")
		outcomes := map[string]outcome{}
		for _, version := range versions[:firstWorking] {
			outcomes[version] = breaks
		}
		b := bisection{versions: versions, try: func(version string) outcome { return outcomes[version] }}
		if got, want := b.newest(), append(versions, "")[firstWorking]; got != want || len(b.outcomes) > 15 {
			t.Fatalf("got %q in %d tries, want %q", got, len(b.outcomes), want)
		}
	})
}

func TestAVersionThatCannotBeExaminedIsNeverTheAnswer(t *testing.T) {
	outcomes := map[string]outcome{"3.0.0": breaks, "2.2.0": unknown}
	b := bisection{versions: []string{"3.0.0", "2.2.0", "2.1.0", "2.0.0"}, try: func(version string) outcome { return outcomes[version] }}
	if got := b.newest(); got != "2.1.0" || fmt.Sprint(b.unknown()) != "[2.2.0]" {
		t.Errorf("got %q, with %v unknown", got, b.unknown())
	}
}
