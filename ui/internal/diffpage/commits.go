package diffpage

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/git"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/ui/internal/job"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
	"github.com/mapview-app/mapview/ui/internal/state"
)

// mostCommits is how far back each list of commits goes.
const mostCommits = 500

// commitList is the dated list from which one commit is picked, to be compared with its parent.
type commitList struct {
	*fyne.Container
	state                 *state.State
	filter                *kit.Entry
	lockfileTab, everyTab *kit.Tab
	list                  *kit.List
	reading               *job.Latest
	log                   commitLog
	listsEvery            bool
	// current is the hash of the commit that was last compared.
	current string
}

// commitLog is the newest commits of a branch, and the newest that changed a lockfile.
type commitLog struct {
	every, ofLockfiles []git.Commit
	// noParent says, by a commit's hash, why it cannot be compared.
	noParent map[string]error
	err      error
}

func newCommitList(s *state.State) *commitList {
	c := &commitList{state: s, filter: kit.NewEntry(), list: kit.NewList(), reading: job.New(s.Dispatch)}
	c.filter.PlaceHolder, c.filter.TextStyle.Monospace = "Filter by subject, date or hash", true
	c.filter.OnChanged = func(string) { c.fill() }
	c.filter.OnSubmitted = func(string) {
		c.list.Focus()
		c.list.Step(1)
	}
	choose := func(listsEvery bool) func() {
		return func() {
			c.listsEvery = listsEvery
			c.fill()
		}
	}
	c.lockfileTab, c.everyTab = kit.NewTab("Change a lockfile", choose(false)), kit.NewTab("All commits", choose(true))
	advice := kit.NewLabel(kit.Strong("Pick a commit"), kit.Muted("  to compare it with its parent"))
	controls := container.NewBorder(nil, nil, advice, container.NewHBox(c.lockfileTab, c.everyTab), kit.Pad(4, kit.Gap, c.filter))
	c.lockfileTab.SetActive(true)
	c.Container = kit.Column(kit.Band(kit.NewFill(look.Panel), kit.Pad(2, 4, controls)), c.list)
	return c
}

// read lists the commits that lead to the checkout.
func (c *commitList) read(project *state.Project) {
	if c.list.Len() == 0 {
		c.list.SetRows([]kit.Row{kit.Line(kit.Muted("Reading the log…"))})
	}
	c.reading.Run(func(ctx context.Context) func() {
		log := readLog(ctx, project.Root)
		return func() {
			c.log, c.listsEvery = log, c.listsEvery || len(log.ofLockfiles) == 0
			c.fill()
		}
	})
}

func readLog(ctx context.Context, root string) (log commitLog) {
	repository, err := git.Open(root)
	if err != nil {
		return commitLog{err: err}
	}
	var patterns []string
	for _, name := range model.LockfileNames() {
		patterns = append(patterns, "**/"+name)
	}
	log.every, log.err = repository.Log(ctx, "HEAD", "", nil, mostCommits)
	log.ofLockfiles, err = repository.Log(ctx, "HEAD", "", patterns, mostCommits)
	log.err, log.noParent = cmp.Or(log.err, err), map[string]error{}
	for _, commit := range slices.Concat(log.every, log.ofLockfiles) {
		if _, err := repository.ParentOf(commit); err != nil {
			log.noParent[commit.Hash] = err
		}
	}
	return log
}

func (c *commitList) fill() {
	c.lockfileTab.SetActive(!c.listsEvery)
	c.everyTab.SetActive(c.listsEvery)
	commits := c.log.ofLockfiles
	if c.listsEvery {
		commits = c.log.every
	}
	var rows []kit.Row
	wanted, month, marked := strings.ToLower(strings.TrimSpace(c.filter.Text)), "", -1
	for _, commit := range commits {
		if !strings.Contains(strings.ToLower(kit.Date(commit.Time)+" "+commit.Hash+" "+commit.Subject), wanted) {
			continue
		}
		if its := commit.Time.Local().Format("January 2006"); its != month {
			month, rows = its, append(rows, kit.Heading(its, ""))
		}
		if commit.Hash == c.current {
			marked = len(rows)
		}
		rows = append(rows, c.row(commit))
	}
	c.list.SetRows(append(rows, c.ending(commits, len(rows) == 0)...))
	c.list.Mark(marked)
}

func (c *commitList) row(commit git.Commit) kit.Row {
	const dateWidth, hashWidth = 92, 84
	subject := []kit.Span{kit.Text(commit.Subject)}
	if commit.IsMerge {
		subject = append(subject, kit.Text("  "), kit.Badge("merge", look.Muted, look.Panel))
	}
	isThis := func(other git.Commit) bool { return other.Hash == commit.Hash }
	if c.listsEvery && slices.ContainsFunc(c.log.ofLockfiles, isThis) {
		subject = append(subject, kit.Text("  "), kit.Badge("lockfile", look.Accent, look.AccentWash))
	}
	hash := kit.Code(commit.Short()).In(look.Accent)
	open := func() { c.state.Go(placeOfCommit(commit)) }
	if c.log.noParent[commit.Hash] != nil {
		hash.Ink, open = look.Muted, nil
	}
	date := kit.Code(kit.Date(commit.Time)).In(look.Muted)
	return kit.Row{Cells: []kit.Cell{kit.Fixed(dateWidth, date), kit.Fixed(hashWidth, hash), kit.Flex(subject...)}, Open: open}
}

func placeOfCommit(commit git.Commit) state.Place {
	return state.Place{View: state.Diff, Old: git.Commit{Hash: commit.Parent}.Short(), New: commit.Short()}
}

// ending says why the list ends where it does.
func (c *commitList) ending(commits []git.Commit, isEmpty bool) []kit.Row {
	var text string
	switch {
	case c.log.err != nil:
		text = tree.ShortError(c.state.Project.Root, c.log.err)
	case len(commits) == 0:
		text = "no commit changes a lockfile"
	case isEmpty:
		text = "none of these " + source.Count(len(commits), "commit") + " matches the filter"
	case len(commits) == mostCommits:
		text = "it has " + source.Count(mostCommits, "commit") + " at most; for an older one, type its hash as New and leave Old empty"
	case c.log.noParent[commits[len(commits)-1].Hash] != nil && c.filter.Text == "":
		text = c.log.noParent[commits[len(commits)-1].Hash].Error()
	default:
		return nil
	}
	return []kit.Row{kit.Line(kit.Muted("End of the list: " + text + "."))}
}
