package watch

import (
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/fsnotify/fsnotify"
)

// An install pauses between its steps for longer than an editor does between the writes of one save.
// A source file's wait is the shortest, since it costs little to take that in twice.
const (
	restAfterSave    = 25 * time.Millisecond
	restAfterEdit    = 200 * time.Millisecond
	restAfterInstall = time.Second
)

// installRecords are what package managers keep in node_modules. Other hidden names there are the caches of build tools.
var installRecords = []string{".package-lock.json", ".modules.yaml", ".yarn-state.yml", ".yarn-integrity", ".pnpm", ".bun", ".deno"}

// Targets are the files with one of the names, in any of the folders. In node_modules, every package is one.
type Targets struct {
	Folders, Names []string
	// Suspects are paths that could not be read. Whatever happens to one counts, a change of permissions too.
	Suspects []string
	// Read is when the reading of the files began. A later change counts, even if it came before the watch.
	Read time.Time
	// IsSource, if set, tells the further files that count, in the folders and in any new one. It is also asked about a new folder.
	IsSource func(path string, isDir bool) bool
}

// With adds the paths of other targets.
func (t Targets) With(other Targets) Targets {
	if t.IsSource == nil {
		t.IsSource = other.IsSource
	}
	t.Folders, t.Names, t.Suspects = slices.Concat(t.Folders, other.Folders), slices.Concat(t.Names, other.Names), slices.Concat(t.Suspects, other.Suspects)
	return t
}

// newFolders are the folders for sources that an event has made. No reading lists them until they hold a file.
func (t Targets) newFolders(event fsnotify.Event) (folders []string) {
	const most = 50
	if t.IsSource == nil || !event.Has(fsnotify.Create) {
		return nil
	}
	// What cannot be read now is reported by the reload that follows.
	_ = filepath.WalkDir(event.Name, func(name string, entry fs.DirEntry, err error) error {
		if err == nil && entry.IsDir() {
			if len(folders) == most || !t.IsSource(name, true) {
				return filepath.SkipDir
			}
			folders = append(folders, name)
		}
		return nil
	})
	return folders
}

// changedUnseen reports whether anything has changed since the reading, in a folder that nobody was watching.
func (t Targets) changedUnseen(wasWatched []string) bool {
	isNewer := func(name string) bool {
		info, err := os.Lstat(name)
		// A date in the future would be newer than every reading.
		return err == nil && info.ModTime().After(t.Read) && info.ModTime().Before(time.Now())
	}
	for _, folder := range t.watched() {
		if slices.Contains(wasWatched, folder) {
			continue
		}
		if slices.Contains(t.Folders, folder) && isNewer(folder) || slices.ContainsFunc(t.Names, func(name string) bool { return isNewer(filepath.Join(folder, name)) }) {
			return true
		}
	}
	return false
}

// watched adds the nearest folder above each suspect that exists, which sees the suspect, or the way to it, come back.
func (t Targets) watched() []string {
	folders := slices.Clone(t.Folders)
	for _, suspect := range t.Suspects {
		dir := filepath.Dir(suspect)
		for ; dir != filepath.Dir(dir); dir = filepath.Dir(dir) {
			if _, err := os.Stat(dir); err == nil {
				break
			}
		}
		folders = append(folders, dir)
	}
	return folders
}

func (t Targets) leadsToSuspect(name string) bool {
	return slices.ContainsFunc(t.Suspects, func(suspect string) bool {
		return suspect == name || strings.HasPrefix(suspect, name+string(filepath.Separator))
	})
}

// restAfter is how long all must be still after an event, and is zero for one that does not matter.
func (t Targets) restAfter(event fsnotify.Event) time.Duration {
	name, parent := filepath.Base(event.Name), filepath.Base(filepath.Dir(event.Name))
	switch {
	case event.Op == fsnotify.Chmod && !t.leadsToSuspect(event.Name) && !slices.Contains(t.Folders, event.Name):
		return 0
	case name == "node_modules", slices.Contains(installRecords, name), slices.Contains(installRecords, parent),
		parent == "node_modules" && !strings.HasPrefix(name, "."):
		return restAfterInstall
	case t.leadsToSuspect(event.Name), slices.Contains(t.Names, name), slices.Contains(t.Folders, event.Name) && !event.Has(fsnotify.Write):
		return restAfterEdit
	case t.IsSource != nil && t.IsSource(event.Name, false):
		return restAfterSave
	}
	return 0
}

// isOfOneFile is false for an event that stands for more than its own path: an install, a folder, or a change of permissions.
func (t Targets) isOfOneFile(event fsnotify.Event) bool {
	return t.restAfter(event) < restAfterInstall && !t.leadsToSuspect(event.Name) && !slices.Contains(t.Folders, event.Name)
}
