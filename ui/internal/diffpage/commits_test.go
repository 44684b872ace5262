package diffpage

import (
	"os/exec"
	"strings"
	"testing"
	"time"

	"fyne.io/fyne/v2/test"

	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/state"
	"github.com/mapview-app/mapview/ui/internal/uitest"
)

func runGit(t *testing.T, dir string, args ...string) string {
	t.Helper()
	settings := []string{"-C", dir, "-c", "user.name=test", "-c", "user.email=test@example.com"}
	output, err := exec.CommandContext(t.Context(), "git", append(settings, args...)...).CombinedOutput()
	if err != nil {
		t.Fatalf("git %v: %v\n%s", args, err, output)
	}
	return strings.TrimSpace(string(output))
}

// merged has paint at 1, then at 2, then a commit of documents, and then a merge that takes paint by way of 3 to 4. It is on main.
func merged(t *testing.T, loop *uitest.Loop) state.Origin {
	origin := loop.Repository(
		uitest.Commit{Branch: "one", Files: uitest.Locked("paint", "1.0.0")},
		uitest.Commit{Branch: "two", Files: uitest.Locked("paint", "2.0.0")},
		uitest.Commit{Branch: "main", Files: map[string]string{"README.md": ""}},
		uitest.Commit{Branch: "three", Files: uitest.Locked("paint", "3.0.0")},
		uitest.Commit{Branch: "four", Files: uitest.Locked("paint", "4.0.0")})
	runGit(t, tree.ToOS(origin.Path), "checkout", "main")
	runGit(t, tree.ToOS(origin.Path), "merge", "--no-ff", "-m", "Take paint 4", "four")
	return origin
}

func TestAPickedCommitIsComparedWithItsParent(t *testing.T) {
	loop, v := start(t)
	origin := merged(t, loop)
	loop.Open(v.state, origin)
	v.Visit(v.state.Place)
	r := v.result
	// The branch changes nothing, so the commits are on offer at once.
	loop.Expect(loop.Text, "is the first commit, so there is nothing before it")
	written := runGit(t, tree.ToOS(origin.Path), "log", "-1", "--format=%cI", "two")
	made, _ := time.Parse(time.RFC3339, written)
	row := kit.Date(made) + " " + runGit(t, tree.ToOS(origin.Path), "rev-parse", "two")[:9] + " Work on two"
	text := loop.Text()
	if !strings.Contains(text, row) || strings.Contains(text, "Work on main") || strings.Contains(text, "Work on three") {
		t.Errorf("want %s, and only the branch's own changes to the lockfile:\n%s", row, text)
	}
	follow(t, v.suggested.list, "Work on two")
	loop.Expect(loop.Text, "upgraded paint 1.0.0 → 2.0.0")
	loop.Expect(r.verdict.String, "Work on two")

	loop.Tap("Pick a commit")
	loop.Expect(loop.Text, "Take paint 4")
	test.Tap(v.commits.everyTab)
	loop.Expect(loop.Text, "Work on main")
	test.Type(v.commits.filter, "take")
	if text := v.commits.list.String(); strings.Contains(text, "Work on") {
		t.Errorf("filtered to:\n%s", text)
	}
	follow(t, v.commits.list, "Take paint 4")
	loop.Expect(loop.Text, "upgraded paint 2.0.0 → 4.0.0")
	loop.Expect(r.verdict.String, "a merge, against its first parent")

	v.state.Back()
	loop.Until(v.commits.Visible, loop.Text)
	if !v.Escape() {
		t.Error("Escape left the list open")
	}
	loop.Expect(loop.Text, "upgraded paint 1.0.0 → 2.0.0")
}

func TestAMergedCommitWithNoOldSideGetsItsParent(t *testing.T) {
	loop, v := start(t)
	loop.Open(v.state, merged(t, loop))
	v.state.Go(state.Place{View: state.Diff, New: "three"})
	loop.Expect(loop.Text, "upgraded paint 2.0.0 → 3.0.0")
	v.state.Go(state.Place{View: state.Diff, New: "one"})
	loop.Expect(loop.Text, "is the first commit")
}

func TestTheEdgeOfAShallowCloneIsNotTakenForTheFirstCommit(t *testing.T) {
	loop, v := start(t)
	origin, clone := merged(t, loop), t.TempDir()
	runGit(t, clone, "clone", "--no-local", "--depth=1", tree.ToOS(origin.Path), ".")
	origin.Path = tree.FromOS("/", clone)
	loop.Open(v.state, origin)
	loop.Tap("Pick a commit")
	loop.Expect(v.commits.list.String, `is missing; this is a shallow clone, so deepen it with "git fetch --unshallow"`)
	if follow(t, v.commits.list, "Take paint 4"); !v.commits.Visible() {
		t.Error("a commit with no parent was picked")
	}
}
