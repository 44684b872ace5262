package state

import (
	"context"
	"path"
	"slices"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	loading "github.com/mapview-app/mapview/resolve/load"
	"github.com/mapview-app/mapview/ui/internal/watch"
)

// mostSaved tells a save from a checkout, after which little would be left to share.
const mostSaved = 100

// takeIn brings the project up to date with some files of this system. Without any, it reloads.
func (s *State) takeIn(files []string) {
	s.saved = slices.Compact(slices.Sorted(slices.Values(append(files, s.saved...))))
	before, given, saved := s.Project, s.given, s.saved
	isSettled := before != nil && s.Load.Stage == "" && s.Load.Err == nil && s.Outdated == nil && before.Origin.isLive()
	if !isSettled || len(files) == 0 || len(saved) > mostSaved {
		s.reloadIfWatched()
		return
	}
	s.loading.Run(func(context.Context) func() {
		project := before.after(saved)
		if project == nil {
			return s.reloadIfWatched
		}
		rules, err := project.rules(given)
		if err != nil {
			return s.reloadIfWatched
		}
		return func() {
			s.swap(project, rules)
			s.verify(project)
		}
	})
}

// verify reloads if the disk has changed where nobody was watching, as in a folder of images or of build output.
// It comes after the new answers, since it takes longer than they do.
func (s *State) verify(project *Project) {
	read := project.targets.Read
	s.loading.Run(func(context.Context) func() {
		if project.IsOutdated(read) {
			return s.reloadIfWatched
		}
		targets := watch.Targets{Read: read}.With(project.findTargets())
		return func() {
			project.targets = targets
			s.watch(targets)
		}
	})
}

// after is the project with some files as the disk has them now. It is nil where only a reload will do, which also reports any fault.
func (p *Project) after(files []string) *Project {
	changes := make([]tree.Change, len(files))
	for i, name := range files {
		var ok bool
		if changes[i], ok = changeOnDisk(tree.FromOS(p.Root, name)); !ok {
			return nil
		}
	}
	return p.with(changes...)
}

// with is nil if the changes leave no project at this root.
func (p *Project) with(changes ...tree.Change) *Project {
	resolver, err := p.Resolver.With(changes...)
	if err != nil || resolver.Project().Root != p.Root || !resolver.Project().Exists {
		return nil
	}
	next := *p
	next.Project, next.Resolver, next.Loader = resolver.Project(), resolver, loading.New(resolver)
	next.Graph, next.GraphErr = next.Project.Graph()
	next.listSources()
	return &next
}

// changeOnDisk refuses a link, and a lockfile, which comes with an install or a commit.
func changeOnDisk(file string) (change tree.Change, ok bool) {
	kind, err := tree.Disk().Stat(file)
	if err != nil || kind != tree.File && kind != tree.Missing || slices.Contains(model.LockfileNames(), path.Base(file)) {
		return change, false
	}
	if kind == tree.Missing {
		return tree.Change{Path: file, Removed: true}, true
	}
	text, err := tree.Disk().Read(file, script.MaxSize)
	return tree.Change{Path: file, Text: string(text)}, err == nil
}
