package model

import (
	"context"
	"io"
	"path/filepath"
	"strings"
	"sync"
	"time"

	"github.com/mapview-app/mapview/model/internal/cache"
	"github.com/mapview-app/mapview/model/internal/integrity"
	"github.com/mapview-app/mapview/model/internal/npmrc"
	"github.com/mapview-app/mapview/model/internal/pack"
	"github.com/mapview-app/mapview/model/internal/registry"
	"github.com/mapview-app/mapview/model/internal/releases"
	"github.com/mapview-app/mapview/model/internal/workspace"
	"github.com/mapview-app/mapview/model/tree"
)

// Downloads is the permission to download, which the projects of one question share. It downloads each package once
// and remembers what failed, so make a new one to try again. It must not be copied.
type Downloads struct {
	// Context cancels the downloads.
	Context context.Context
	// Dir is the folder of this system in which the user works, for their npm configuration.
	Dir string
	// Progress, if set, is called from any goroutine, one at a time, when a download starts or ends.
	Progress func(Progress)

	setUp     sync.Once
	client    *registry.Client
	clientErr error
	slots     chan struct{}
	results   once[cache.Key, pack.Files]

	mu       sync.Mutex
	progress Progress
}

// Progress is the state of the downloads so far.
type Progress struct {
	// Package is the one that has just started or ended.
	Package       string
	Started, Done int
}

func (d *Downloads) connect() {
	ctx := d.Context
	if ctx == nil {
		ctx = context.Background()
	}
	d.slots = make(chan struct{}, registry.Parallel)
	managers := map[string]npmrc.Config{}
	for _, manager := range npmrc.Managers {
		managers[manager] = npmrc.Of(manager)
	}
	if d.Dir == "" {
		d.client, d.clientErr = registry.New(ctx, npmrc.User(ctx), managers)
	} else {
		d.client, d.clientErr = registry.New(ctx, npmrc.WithProject(ctx, projectAround(d.Dir)), managers)
	}
}

// projectAround is the folder whose .npmrc npm would read in dir.
func projectAround(dir string) string {
	if absolute, err := filepath.Abs(dir); err == nil {
		if start := tree.NewIndex(tree.Disk()).At(tree.FromOS("/", absolute)); start.IsDir() {
			if root := workspace.Root(start, append(LockfileNames(), "pnpm-workspace.yaml")); root != nil {
				return tree.ToOS(root.Path())
			}
		}
	}
	return dir
}

func (d *Downloads) download(wanted registry.Wanted, hash integrity.Hash, into cache.Cache, key cache.Key) (pack.Files, error) {
	d.setUp.Do(d.connect)
	if d.clientErr != nil {
		return nil, d.clientErr
	}
	return d.results.do(key, func() (pack.Files, error) {
		// Waiting counts as started, so that the total is known early.
		d.count(wanted, &d.progress.Started)
		defer d.count(wanted, &d.progress.Done)
		d.slots <- struct{}{}
		defer func() { <-d.slots }()
		return into.Add(key, func(keep func(io.Reader, integrity.Hash) error) error {
			return d.client.Download(wanted, hash, keep)
		})
	})
}

func (d *Downloads) releases(wanted registry.Wanted, known *releases.List, maxAge time.Duration) (*releases.List, error) {
	d.setUp.Do(d.connect)
	if d.clientErr != nil {
		return nil, d.clientErr
	}
	d.count(wanted, &d.progress.Started)
	defer d.count(wanted, &d.progress.Done)
	d.slots <- struct{}{}
	defer func() { <-d.slots }()
	return d.client.Releases(wanted, known, maxAge)
}

func (d *Downloads) count(wanted registry.Wanted, counter *int) {
	d.mu.Lock()
	defer d.mu.Unlock()
	*counter++
	d.progress.Package = strings.TrimSuffix(wanted.Name+"@"+wanted.Version, "@")
	if d.Progress != nil {
		d.Progress(d.progress)
	}
}

// once computes each key's value one time, however many goroutines ask.
type once[K comparable, V any] struct{ results sync.Map }

func (o *once[K, V]) do(key K, compute func() (V, error)) (V, error) {
	result, _ := o.results.LoadOrStore(key, sync.OnceValues(compute))
	return result.(func() (V, error))()
}
