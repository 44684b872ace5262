package diffpage

import (
	"context"

	"github.com/mapview-app/mapview/diffview"
	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/git"
	"github.com/mapview-app/mapview/ui/internal/state"
)

// sides is what a place compares.
type sides struct {
	before, after diffview.Side
	// commit is set if the new side is one, and the old side is its parent.
	commit *git.Commit
}

// sidesAt reads a place's names. A commit with no old side gets its parent, where its merge base would be the commit itself.
func sidesAt(ctx context.Context, folder model.Folder, place state.Place) (s sides, err error) {
	s.before, s.after, err = diffview.Sides(folder, place.Old, place.New)
	if err != nil {
		return s, err
	}
	repository, openErr := git.Open(folder.Path)
	if openErr != nil {
		return s, nil
	}
	before, after := commitOf(ctx, repository, s.before), commitOf(ctx, repository, s.after)
	switch {
	case before == nil || after == nil:
	case place.Old == "" && before.Hash == after.Hash:
		parent, err := repository.ParentOf(*after)
		if err != nil {
			s.before.Label = "its parent"
			return s, err
		}
		s.commit = after
		s.before, s.after, err = diffview.Sides(folder, git.Commit{Hash: parent}.Short(), place.New)
		return s, err
	case before.Hash == after.Parent:
		s.commit = after
	}
	return s, nil
}

// commitOf is nil for a side that is no revision.
func commitOf(ctx context.Context, repository *git.Repository, side diffview.Side) *git.Commit {
	if revision, isRevision := side.Tree.(*git.Tree); isRevision {
		if commits, err := repository.Log(ctx, revision.Revision, "", nil, 1); err == nil && len(commits) == 1 {
			return &commits[0]
		}
	}
	return nil
}
