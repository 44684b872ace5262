package git

import (
	"cmp"
	"context"
	"fmt"
	"strconv"
	"strings"
	"time"

	"github.com/mapview-app/mapview/model/internal/gitcmd"
	"github.com/mapview-app/mapview/model/tree"
)

// Commit is one step of a branch's own history, in which a merge counts as one change.
type Commit struct {
	Hash, Subject string
	Time          time.Time
	// Parent is the first one's hash, and empty for the oldest commit that the clone has.
	Parent  string
	IsMerge bool
}

// Short is the start of the hash.
func (c Commit) Short() string { return c.Hash[:min(len(c.Hash), 9)] }

// Log lists the commits that lead to a revision, newest first, and come after another if that is not empty.
// If there are patterns, which are globs from the top, it lists only the commits that changed a file which one matches.
func (r *Repository) Log(ctx context.Context, revision, after string, patterns []string, most int) ([]Commit, error) {
	newest, err := r.commit(revision)
	if err != nil {
		return nil, err
	}
	args := []string{"log", "--first-parent", "--no-show-signature", "--no-patch", "--format=%H%x00%P%x00%ct%x00%s", "--max-count=" + strconv.Itoa(most), newest}
	if after != "" {
		oldest, err := r.commit(after)
		if err != nil {
			return nil, err
		}
		args = append(args, "^"+oldest)
	}
	args = append(args, "--")
	for _, pattern := range patterns {
		args = append(args, ":(glob)"+pattern)
	}
	listing, err := gitcmd.In(ctx, tree.ToOS(r.Root), args...).Output()
	var commits []Commit
	for line := range strings.Lines(string(listing)) {
		if fields := strings.Split(strings.TrimSuffix(line, "\n"), "\x00"); len(fields) == 4 {
			parent, _, isMerge := strings.Cut(fields[1], " ")
			commit := Commit{Hash: fields[0], Parent: parent, IsMerge: isMerge, Time: timeOf(fields[2]), Subject: fields[3]}
			commits = append(commits, commit)
		}
	}
	return commits, cmp.Or(ctx.Err(), err)
}

func timeOf(unixSeconds string) time.Time {
	seconds, err := strconv.ParseInt(unixSeconds, 10, 64)
	if err != nil {
		return time.Time{}
	}
	return time.Unix(seconds, 0).UTC()
}

// ParentOf gives the hash of a commit's first parent, or says why there is none to compare with.
func (r *Repository) ParentOf(c Commit) (string, error) {
	if c.Parent != "" {
		return c.Parent, nil
	}
	// The log of a shallow clone hides the parents at its edge, but the commit itself still names them.
	object, err := r.run("cat-file", "--end-of-options", "commit", c.Hash)
	if err != nil {
		return "", err
	}
	if header, _, _ := strings.Cut(object, "\n\n"); strings.Contains(header, "\nparent ") {
		return "", fmt.Errorf("the parent of %s is missing%s", c.Short(), r.whyHistoryIsShort())
	}
	return "", fmt.Errorf("%s is the first commit, so there is nothing before it to compare with", c.Short())
}

// TreeOf opens a commit by its whole hash, as Log gives it. It starts no program of its own, unlike At.
func (r *Repository) TreeOf(hash string) *Tree { return r.treeOf(hash, Commit{Hash: hash}.Short()) }

// IsShallow reports a clone that lacks the older commits.
func (r *Repository) IsShallow() bool {
	shallow, _ := r.run("rev-parse", "--is-shallow-repository")
	return shallow == "true"
}
