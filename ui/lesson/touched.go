package lesson

import (
	"maps"
	"path"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve"
	"github.com/mapview-app/mapview/resolve/trace"
)

// witness is a tree that notes each entry that it was asked for and had.
type witness struct {
	tree.Tree
	mu   sync.Mutex
	seen map[string]tree.Kind
}

func (w *witness) Stat(name string) (tree.Kind, error) {
	kind, err := w.Tree.Stat(name)
	if kind != tree.Missing {
		w.mu.Lock()
		defer w.mu.Unlock()
		w.seen[name] = kind
	}
	return kind, err
}

// Once a folder has been listed, its entries are read without a Stat.

func (w *witness) Read(name string, limit int64) ([]byte, error) {
	w.note(name)
	return w.Tree.Read(name, limit)
}

func (w *witness) ReadLink(name string) (string, error) {
	w.note(name)
	return w.Tree.ReadLink(name)
}

func (w *witness) note(name string) {
	// What cannot be seen is left out, and running the lesson shows whether it mattered.
	_, _ = w.Stat(name)
}

// touched resolves a trace's query again, and those of its fixes, to see which entries they need.
// Of the folders, it lists only those in which nothing else is needed.
func touched(r *resolve.Resolver, t *trace.Trace) (map[string]tree.Kind, error) {
	project := *r.Project()
	w := &witness{Tree: project.Files.Tree(), seen: map[string]tree.Kind{}}
	// With a profile named, no file is read for the project's Node version.
	project.Files, project.Config.Profile = tree.NewIndex(w), t.Query.Profile
	again, err := resolve.New(&project)
	if err != nil {
		return nil, err
	}
	touch := func(name string) {
		if found := project.Files.At(name); name != "" && found != nil {
			w.note(found.Path())
		}
	}
	touch(again.Resolve(t.Query).Path)
	for _, fix := range t.Fixes {
		if fix.Query != nil {
			touch(again.Resolve(*fix.Query).Path)
		}
	}
	for _, step := range t.Steps {
		if !step.Span.IsZero() {
			touch(step.Span.File.Path)
		}
	}
	touch(t.Query.From)
	touch(tree.Join(t.Root, "package.json"))
	if _, isCustom := project.Config.Profiles[t.Query.Profile]; isCustom {
		touch(tree.Join(t.Root, model.ConfigName))
	}
	needed := maps.Clone(w.seen)
	for name := range w.seen {
		delete(needed, tree.Parent(name))
	}
	maps.DeleteFunc(needed, func(name string, kind tree.Kind) bool {
		return kind == tree.Dir && (tree.Within(name, t.Root) || !tree.Within(t.Root, name) && path.Base(name) == "node_modules")
	})
	return needed, nil
}

// mount puts a folder of the machine at a place in a lesson.
type mount struct{ from, to string }

type mounts []mount

// mountsFor makes the lesson's root the nearest folder that holds the project and every entry. Where that would be
// the machine's own root, the paths would be the machine's, so each branch gets a plain name.
func mountsFor(root string, entries map[string]tree.Kind) mounts {
	branches := []string{root}
	for _, name := range slices.Sorted(maps.Keys(entries)) {
		dir, _, _ := strings.Cut(tree.Parent(name)+"/", "/node_modules/")
		dir = path.Clean("/" + dir)
		if i := slices.IndexFunc(branches, func(b string) bool { return holder(b, dir) != "/" || b == "/" || dir == "/" }); i >= 0 {
			branches[i] = holder(branches[i], dir)
		} else {
			branches = append(branches, dir)
		}
	}
	if len(branches) == 1 || branches[0] == "/" {
		return mounts{{from: branches[0], to: Root}}
	}
	all := mounts{{from: branches[0], to: Root + "/project"}}
	for i, branch := range branches[1:] {
		all = append(all, mount{from: branch, to: Root + "/outside-" + strconv.Itoa(i+1)})
	}
	return all
}

func holder(a, b string) string {
	for !tree.Within(a, b) {
		a = tree.Parent(a)
	}
	return a
}

// path is where a path of the machine lies in the lesson's tree. Anything else stays as it is.
func (all mounts) path(name string) string {
	for _, m := range all {
		if path.IsAbs(name) && tree.Within(m.from, name) {
			return path.Join(m.to, tree.Rel(m.from, name))
		}
	}
	return name
}

// name is path as a lesson file writes it.
func (all mounts) name(name string) string {
	if !path.IsAbs(name) {
		return all.text(name)
	}
	return tree.Short(Root, all.path(name))
}

// text moves the absolute paths and file URLs in a text.
func (all mounts) text(text string) string {
	for _, m := range all {
		absolute := regexp.MustCompile(`(^|["'\s]|file://)` + regexp.QuoteMeta(m.from) + `([/"']|$)`)
		text = absolute.ReplaceAllString(text, "${1}"+m.to+"${2}")
	}
	return text
}
