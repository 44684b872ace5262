package git

import (
	"bufio"
	"errors"
	"fmt"
	"os/exec"
	"strings"
	"testing"

	"github.com/mapview-app/mapview/model/tree"
)

func TestFoldersThatShareTheirContentEndAtALimit(t *testing.T) {
	dir := t.TempDir()
	git := func(input string, args ...string) string {
		command := exec.CommandContext(t.Context(), "git", append([]string{"-C", dir, "-c", "user.name=test", "-c", "user.email=test@example.com"}, args...)...)
		command.Stdin = strings.NewReader(input)
		output, err := command.Output()
		if err != nil {
			t.Fatalf("git %s: %v", args[0], err)
		}
		return strings.TrimSpace(string(output))
	}
	git("", "init")
	folder := git("", "mktree")
	for range 40 {
		folder = git(fmt.Sprintf("040000 tree %s\ta\n040000 tree %[1]s\tb\n", folder), "mktree")
	}
	root := tree.RealPath(tree.FromOS("/", dir))
	revision, err := At(root, git("", "commit-tree", "--no-gpg-sign", "-m", "a trillion folders", folder))
	if err != nil {
		t.Fatal(err)
	}
	revision.listed.Store(maxEntries - 100) // Getting there takes seconds.
	if _, err := tree.NewIndex(revision).At(root).Files(nil); err == nil || !strings.Contains(err.Error(), errTooMany.Error()) {
		t.Errorf("got %v", err)
	}
}

func FuzzParseTree(f *testing.F) {
	f.Add([]byte("100644 a b.js\x00hash40000 ..\x00hash120000 c/d\x00hash160000 e\x00hash"))
	f.Fuzz(func(t *testing.T, listing []byte) {
		children, _ := parseTree(listing, len("hash"))
		for name, child := range children {
			if tree.Parent(tree.Below("/dir", name)) != "/dir" || len(child.id) != 2*len("hash") {
				t.Errorf("the folder has %q, as %s", name, child.id)
			}
		}
	})
}

func FuzzReadReply(f *testing.F) {
	for _, reply := range []string{"ab blob 3\none\n", "ab missing\n", "ab blob -2\n", "ab blob 9\ncut", "ab tree 101\n"} {
		f.Add(reply)
	}
	f.Fuzz(func(t *testing.T, reply string) {
		content, err := readReply(bufio.NewReader(strings.NewReader(reply)), 100)
		_, body, _ := strings.Cut(reply, "\n")
		if _, tooLarge := errors.AsType[*tree.TooLargeError](err); err != nil && !tooLarge && !errors.Is(err, errAbsent) {
			t.Errorf("an error that names no cause: %v", err)
		}
		if len(content) > 100 || !strings.HasPrefix(body, string(content)) {
			t.Errorf("got %q", content)
		}
	})
}

func FuzzRevisionsIn(f *testing.F) {
	f.Add("main 1700000000 A subject\nv1 \nab12 17 one\rtwo\n")
	f.Fuzz(func(t *testing.T, listing string) {
		for _, revision := range revisionsIn(listing) {
			if strings.ContainsAny(revision.Name, " \n") || strings.Contains(revision.Subject, "\n") {
				t.Errorf("got %q", revision)
			}
		}
	})
}
