package state

import (
	"errors"
	"maps"
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/ui/internal/watch"
)

// Watch keeps the project up to date with its files, until stop is called.
func (s *State) Watch() (stop func()) {
	var told bool
	tell := func(err error) {
		if !told {
			s.Tell("Changes to the project may go unnoticed until you reload it: " + err.Error())
		}
		told = true
	}
	changed := func(files []string) { s.Dispatch(func() { s.takeIn(files) }) }
	watcher, err := watch.New(changed, func(err error) { s.Dispatch(func() { tell(err) }) })
	if err != nil {
		tell(err)
		return func() {}
	}
	s.watch = watcher.Set
	return watcher.Close
}

// reloadIfWatched leaves alone a project that was asked for after the change.
func (s *State) reloadIfWatched() {
	if s.Load.Origin.isLive() && (s.Load.Stage == "" || s.Load.Background) {
		s.Reload()
	}
}

// isLive reports whether the origin's files can change.
func (o Origin) isLive() bool { return o.Tree == tree.Disk() && o.Revision == "" }

// targets are the files whose change calls for a reload. The project is nil if the origin did not open.
func (o Origin) targets(p *Project) watch.Targets {
	if !o.isLive() {
		return watch.Targets{}
	}
	names := append([]string{"package.json", "pnpm-workspace.yaml", "deno.json", "deno.jsonc", model.ConfigName}, model.LockfileNames()...)
	folders := map[string]bool{}
	for _, file := range []string{o.Path, o.Maps.ImportMap, o.Maps.PackageMap} {
		if file != "" && tree.NewIndex(o.Tree).At(file).IsFile() {
			names, folders[tree.ToOS(tree.Parent(file))] = append(names, path.Base(file)), true
		}
	}
	if p != nil {
		for _, name := range slices.Concat(p.Resolver.ConfigFiles(), p.NamingFiles) {
			file := tree.FromOS(p.Root, name)
			folders[tree.ToOS(tree.Parent(file))] = true
			if !slices.Contains(names, path.Base(file)) {
				names = append(names, path.Base(file))
			}
		}
	}
	for _, dir := range o.describedIn(p) {
		folders[tree.ToOS(dir)] = true
	}
	targets := watch.Targets{Names: names}
	if p != nil {
		targets.IsSource = p.isSource
		for _, file := range slices.Concat(p.Sources, p.StyleSheets) {
			for dir := path.Dir(file); dir != "." && len(folders) < mostFolders; dir = path.Dir(dir) {
				folders[tree.ToOS(path.Join(p.Root, dir))] = true
			}
		}
	}
	targets.Folders = slices.Collect(maps.Keys(folders))
	return targets
}

// mostFolders leaves some of the system's watches for the user's other tools.
const mostFolders = 1000

// isSource tells the project's own sources and style sheets, and the folders that may hold some.
func (p *Project) isSource(name string, isDir bool) bool {
	file := tree.FromOS(p.Root, name)
	inside, isInside := strings.CutPrefix(file, p.Root+"/")
	if !isInside || strings.Contains("/"+inside, "/.") || tree.InNodeModules("/"+inside+"/") {
		return false
	}
	if isDir {
		return !p.Ignores(file + "/index.js")
	}
	return (script.IsSource(file) || script.IsStyleSheet(file)) && !p.Ignores(file)
}

// suspects are the files and folders that errors name, wherever they are, so that mending one calls for a reload.
func (o Origin) suspects(faults ...error) (targets watch.Targets) {
	if !o.isLive() {
		return targets
	}
	// Each costs a few watches, of which a system has only so many.
	const most = 20
	for _, fault := range faults[:min(len(faults), most)] {
		if located, ok := errors.AsType[*source.Error](fault); ok && path.IsAbs(located.Path) {
			targets.Suspects = append(targets.Suspects, tree.ToOS(located.Path))
		}
	}
	return targets
}

func (o Origin) describedIn(p *Project) (dirs []string) {
	if p == nil {
		// The fault may be in any folder that could be the root.
		files := tree.NewIndex(o.Tree)
		for dir := range tree.Upward(o.folder()) {
			if dir == o.folder() || model.IsPackage(files.At(dir)) {
				dirs = append(dirs, dir)
			}
		}
		return dirs
	}
	dirs = []string{p.Root, path.Join(p.Root, "node_modules"), path.Join(p.Root, "node_modules/.pnpm")}
	if p.Graph != nil {
		for _, workspace := range p.Graph.Workspaces() {
			// The folders on the way tell when a workspace is removed and comes back.
			for dir := path.Join(p.Root, workspace.ID); dir != p.Root; dir = tree.Parent(dir) {
				dirs = append(dirs, dir)
				if !tree.Within(p.Root, dir) {
					break
				}
			}
		}
	}
	return dirs
}
