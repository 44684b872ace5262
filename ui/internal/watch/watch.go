// Package watch tells when the files that describe a project have changed and come to rest.
// It watches folders, since a watch on a file ends when an editor replaces the file.
package watch

import (
	"errors"
	"io/fs"
	"slices"
	"syscall"
	"time"

	"github.com/fsnotify/fsnotify"
)

// Watcher follows one set of targets at a time.
type Watcher struct {
	events  *fsnotify.Watcher
	targets chan Targets
	done    chan struct{}
}

// New starts a watcher, which calls the two functions on a goroutine of its own.
// changed gets the files that were written or removed, or none if more than those may have changed.
func New(changed func(files []string), failed func(error)) (*Watcher, error) {
	events, err := fsnotify.NewWatcher()
	if err != nil {
		return nil, err
	}
	w := &Watcher{events: events, targets: make(chan Targets, 1), done: make(chan struct{})}
	go w.run(changed, failed)
	return w, nil
}

// Set replaces the targets, without waiting. Only one goroutine may call it.
func (w *Watcher) Set(targets Targets) {
	select {
	case <-w.targets:
	default:
	}
	w.targets <- targets
}

// Close ends the watcher.
func (w *Watcher) Close() {
	_ = w.events.Close() // Nothing was written.
	<-w.done
}

func (w *Watcher) run(changed func(files []string), failed func(error)) {
	defer close(w.done)
	var (
		targets Targets
		fresh   []string
		rest    time.Duration
		rested  <-chan time.Time
		files   []string
		isWider bool
	)
	wait := func(least time.Duration, isOfOneFile bool) {
		rest, isWider = max(rest, least), isWider || !isOfOneFile
		rested = time.After(rest)
	}
	for {
		select {
		case targets = <-w.targets:
			wasWatched := w.events.WatchList()
			fresh = slices.DeleteFunc(fresh, func(folder string) bool { return targets.IsSource == nil || !targets.IsSource(folder, true) })
			if err := w.follow(append(targets.watched(), fresh...)); err != nil {
				failed(err)
			} else if targets.changedUnseen(wasWatched) {
				wait(restAfterEdit, false)
			}
		case event, open := <-w.events.Events:
			if !open {
				return
			}
			made := targets.newFolders(event)
			if fresh = append(fresh, made...); len(made) > 0 || event.Has(fsnotify.Create) && slices.Contains(targets.Folders, event.Name) {
				_ = w.follow(append(targets.watched(), fresh...)) // The Set that follows the change reports a failure.
				wait(restAfterEdit, false)
			}
			if least := targets.restAfter(event); least > 0 {
				files = append(files, event.Name)
				wait(least, targets.isOfOneFile(event))
			}
		case err := <-w.events.Errors:
			if errors.Is(err, fsnotify.ErrEventOverflow) {
				wait(restAfterInstall, false)
			}
		case <-rested:
			if isWider {
				files = nil
			}
			changed(files)
			rest, rested, files, isWider = 0, nil, nil, false
		}
	}
}

// harmless are the failures to watch that need no word: the folder cannot be read either, and the one above sees it mended.
var harmless = []error{fs.ErrNotExist, fs.ErrPermission, syscall.ENOTDIR, syscall.ELOOP, fsnotify.ErrClosed}

func (w *Watcher) follow(folders []string) (failure error) {
	for _, folder := range w.events.WatchList() {
		if !slices.Contains(folders, folder) {
			_ = w.events.Remove(folder) // It fails if the folder has gone, and the watch with it.
		}
	}
	for _, folder := range folders {
		err := w.events.Add(folder)
		if err != nil && !slices.ContainsFunc(harmless, func(known error) bool { return errors.Is(err, known) }) {
			failure = &fs.PathError{Op: "watch", Path: folder, Err: err}
		}
	}
	return failure
}
