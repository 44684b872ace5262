// Package git reads revisions through the git program, which knows worktrees and every pack format.
// It never touches the working tree, and never lets git connect to anything.
package git

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"strings"
	"time"

	"github.com/mapview-app/mapview/model/internal/gitcmd"
	"github.com/mapview-app/mapview/model/tree"
)

// Repository is a git repository on disk.
type Repository struct {
	// Root is the real path of the top of the working tree.
	Root string

	// objects is shared by the trees of one history.
	objects *objects
}

// Open finds the repository that holds a folder of the disk's tree.
func Open(dir string) (*Repository, error) {
	nearest, found := gitcmd.Top(tree.ToOS(dir))
	if !found {
		return nil, fmt.Errorf("%s is not in a git repository", tree.ToOS(dir))
	}
	top, err := (&Repository{Root: tree.FromOS("/", nearest)}).run("rev-parse", "--show-toplevel")
	switch {
	case errors.Is(err, exec.ErrNotFound):
		return nil, errors.New("reading a revision needs the git program, which is not installed or not on the PATH")
	case errors.Is(err, exec.ErrDot):
		return nil, errors.New("the PATH leads to a git in the working folder, and mapview runs none of a project's programs")
	case err != nil:
		return nil, err
	}
	// Elsewhere, the files of every revision would seem to be missing.
	root := tree.RealPath(tree.FromOS("/", top))
	if root == "" || root != tree.RealPath(tree.FromOS("/", nearest)) {
		return nil, fmt.Errorf("git does not take %s for the top of its working tree: its .git is damaged, or core.worktree is set", nearest)
	}
	r := &Repository{Root: root}
	r.objects = &objects{repository: r}
	return r, nil
}

func (r *Repository) command(args ...string) *exec.Cmd {
	return gitcmd.In(context.Background(), tree.ToOS(r.Root), args...)
}

func (r *Repository) run(args ...string) (string, error) {
	output, err := r.command(args...).Output()
	if exit, ok := errors.AsType[*exec.ExitError](err); ok && len(exit.Stderr) > 0 {
		err = errors.New("git: " + string(bytes.TrimSpace(bytes.TrimPrefix(exit.Stderr, []byte("fatal: ")))))
	}
	return strings.TrimSuffix(string(output), "\n"), err
}

// commit gives the full name of the commit that a revision means.
func (r *Repository) commit(revision string) (string, error) {
	if revision == "" || strings.HasPrefix(revision, "-") || strings.HasPrefix(revision, "^") || strings.ContainsAny(revision, "\x00\n") {
		return "", fmt.Errorf("%q is not a revision", revision)
	}
	// Two steps, since a suffix would become part of a search such as :/fix.
	id, err := r.run("rev-parse", "--verify", "--quiet", "--end-of-options", revision)
	if err != nil {
		return "", fmt.Errorf("the revision %q is unknown%s", revision, r.whyHistoryIsShort())
	}
	id, err = r.run("rev-parse", "--verify", "--quiet", id+"^{commit}")
	if err != nil {
		return "", fmt.Errorf("the revision %q names no commit that git has%s", revision, r.whyHistoryIsShort())
	}
	return id, nil
}

// whyHistoryIsShort continues a message about something that the history lacks. It is empty if the history is whole.
func (r *Repository) whyHistoryIsShort() string {
	if r.IsShallow() {
		return `; this is a shallow clone, so deepen it with "git fetch --unshallow" (in GitHub Actions: fetch-depth: 0)`
	}
	if newest, err := r.run("rev-list", "--max-count=1", "--all"); newest == "" && err == nil {
		return "; the repository has no commits yet"
	}
	return ""
}

// MergeBase finds the commit at which two revisions parted.
func (r *Repository) MergeBase(a, b string) (string, error) {
	left, err := r.commit(a)
	if err != nil {
		return "", err
	}
	right, err := r.commit(b)
	if err != nil {
		return "", err
	}
	base, err := r.run("merge-base", left, right)
	if err != nil {
		return "", fmt.Errorf("%s and %s have no merge base%s", a, b, r.whyHistoryIsShort())
	}
	return base, nil
}

// DefaultBranch is the branch that changes are merged into: the remote's if it is known, else a local one.
func (r *Repository) DefaultBranch() (string, error) {
	// Full names, since a stranger's branch or tag may be called origin/main too.
	var refs []string
	remotes := r.remotes()
	// A checkout in CI has no origin/HEAD, and a variable names the base.
	if base := cmp.Or(os.Getenv("GITHUB_BASE_REF"), os.Getenv("CI_MERGE_REQUEST_TARGET_BRANCH_NAME")); base != "" {
		for _, remote := range remotes {
			refs = append(refs, "remotes/"+remote+"/"+base)
		}
		refs = append(refs, "heads/"+base)
		if name := r.firstOf(refs); name != "" {
			return name, nil
		}
		return "", fmt.Errorf("the base of this change, %s, is not in the clone; fetch it (in GitHub Actions: fetch-depth: 0)", base)
	}
	for _, remote := range remotes {
		refs = append(refs, "remotes/"+remote+"/HEAD", "remotes/"+remote+"/main", "remotes/"+remote+"/master")
	}
	refs = append(refs, "heads/main", "heads/master", "heads/trunk")
	if configured, err := r.run("config", "init.defaultBranch"); err == nil {
		refs = append(refs, "heads/"+configured)
	}
	if name := r.firstOf(refs); name != "" {
		return name, nil
	}
	return "", errors.New("there is no default branch, such as main, to compare with" + r.whyHistoryIsShort())
}

// remotes lists origin, or else upstream, or else the only one.
func (r *Repository) remotes() []string {
	listing, _ := r.run("remote")
	if names := strings.Fields(listing); len(names) == 1 && names[0] != "origin" {
		return []string{names[0], "origin"}
	}
	return []string{"origin", "upstream"}
}

func (r *Repository) firstOf(refs []string) string {
	for _, ref := range refs {
		if name, err := r.run("rev-parse", "--verify", "--quiet", "--abbrev-ref=strict", "refs/"+ref); err == nil && name != "" {
			return name
		}
	}
	return ""
}

// Revision is something to offer in a list of revisions.
type Revision struct {
	// Name is a branch, a tag, or a commit's short hash.
	Name, Subject string
	// Time is when the commit or the tag was made.
	Time time.Time
}

// Recent lists the newest branches and tags, and the newest commits that changed a file of one of the given names.
func (r *Repository) Recent(files []string) (refs, commits []Revision, err error) {
	const format = "--format=%(refname:short) %(creatordate:unix) %(subject)"
	listing, err := r.run("for-each-ref", "--sort=-committerdate", "--count=30", format, "refs/heads", "refs/remotes", "refs/tags")
	if err != nil {
		return nil, nil, err
	}
	args := []string{"log", "--max-count=30", "--no-show-signature", "--format=%h %ct %s", "--"}
	for _, file := range files {
		args = append(args, ":(glob)**/"+file)
	}
	log, _ := r.run(args...) // A repository without commits has no log.
	return revisionsIn(listing), revisionsIn(log), nil
}

func revisionsIn(listing string) []Revision {
	var revisions []Revision
	for line := range strings.Lines(listing) {
		name, rest, _ := strings.Cut(strings.TrimSpace(line), " ")
		seconds, subject, _ := strings.Cut(rest, " ")
		revisions = append(revisions, Revision{Name: name, Subject: subject, Time: timeOf(seconds)})
	}
	return revisions
}
