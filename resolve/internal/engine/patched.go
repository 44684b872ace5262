package engine

import (
	"slices"
	"sync"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/tree"
)

// overlay is a tree in which one file has another text. Nothing is written.
type overlay struct {
	tree.Tree
	file, text string
}

func (o overlay) Read(file string, limit int64) ([]byte, error) {
	if file == o.file {
		return []byte(o.text), nil
	}
	return o.Tree.Read(file, limit)
}

// patches keeps the latest few, since hundreds of imports may want the same fix and each patch reads the project anew.
type patches struct {
	mu     sync.Mutex
	latest []patch
}

const mostPatches = 8

type patch struct {
	file, text string
	resolver   func() (*Resolver, error)
}

// Patched answers for the project as it would be if one file had another text.
func (r *Resolver) Patched(file, text string) (*Resolver, error) {
	return r.patches.remember(patch{file, text, sync.OnceValues(func() (*Resolver, error) {
		project, err := model.Open(overlay{r.project.Files.Tree(), file, text}, r.project.Root)
		if err != nil {
			return nil, err
		}
		return New(project)
	})}).resolver()
}

// remember gives the patch of the same text that is already there, if one is.
func (p *patches) remember(next patch) patch {
	p.mu.Lock()
	defer p.mu.Unlock()
	if at := slices.IndexFunc(p.latest, func(known patch) bool { return known.file == next.file && known.text == next.text }); at >= 0 {
		next = p.latest[at]
		p.latest = slices.Delete(p.latest, at, at+1)
	}
	p.latest = slices.Insert(p.latest[:min(len(p.latest), mostPatches-1)], 0, next)
	return next
}
