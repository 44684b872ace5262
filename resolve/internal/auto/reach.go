package auto

import (
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/parallel"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/dispatch"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/tools"
)

// reach is what a tool loads of the project's own files, and the folders of the installed packages that those import.
type reach struct {
	// files has each real path with the one by which the tool knows the file. They differ only if it follows no links.
	files    map[string]string
	packages map[string]bool
}

func (c *Chooser) reaching(file string) func(*tools.Tool) bool {
	return func(t *tools.Tool) bool { return !strings.HasSuffix(file, "/") && c.reachOf(t).files[file] != "" }
}

func (c *Chooser) reachOf(t *tools.Tool) *reach {
	return c.reaches.Get(t, func() *reach {
		r := &reach{files: map[string]string{}, packages: map[string]bool{}}
		for next := c.entriesOf(t); len(next) > 0; {
			var level []string
			for _, known := range next {
				file := known
				if node := c.project.Files.At(known); node.IsFile() {
					file = node.Path()
				}
				switch {
				case tree.InNodeModules(file):
					r.packages[packageDir(file)] = true
				case r.files[file] == "" && (t.Stops == nil || !t.Stops(file)):
					r.files[file], level = known, append(level, known)
				}
			}
			next = slices.Concat(parallel.Map(level, func(file string) []string { return c.targetsOf(t, file) })...)
		}
		return r
	})
}

// entriesOf takes all of its territory for a tool that does not say where it starts.
func (c *Chooser) entriesOf(t *tools.Tool) []string {
	entries := slices.Clone(t.Entries)
	if t.Claims == nil && (len(t.Entries) > 0 || len(t.Territory) == 0) {
		return entries
	}
	for _, file := range c.sources() {
		// A test beside a page is no page.
		if t.Role == tools.Builds && isTest(file) {
			continue
		}
		if t.Claims != nil && t.Claims(file) || t.Claims == nil && t.Holds(file) && !liesAside(c.home(file), file) && !servesTests(c.home(file), file) {
			entries = append(entries, file)
		}
	}
	return entries
}

func (c *Chooser) targetsOf(t *tools.Tool, file string) (targets []string) {
	for _, in := range c.importsOf(file) {
		if in.TypeOnly || t.Eager && in.Kind == script.Dynamic {
			continue
		}
		// With nothing installed, a look into a package could mean a download that the question does not need.
		if dir := c.finder.Installed(file, in.Specifier); c.project.Locked && dir != nil && tree.InNodeModules(dir.Path()) {
			targets = append(targets, dir.Path()+"/")
		} else if found := dispatch.Ask(c.project, t.For(file), in.Specifier, file, modeOf(t, in)); found.Path != "" {
			targets = append(targets, c.knownAs(t, file, in.Specifier, found.Path))
		}
	}
	return targets
}

// knownAs is the path under which a tool goes on from a file that an import has led to.
func (c *Chooser) knownAs(t *tools.Tool, from, specifier, found string) string {
	if !t.KeepsLinks {
		return found
	}
	written := []string{path.Join(tree.Parent(from), specifier)}
	if name, _ := manifest.SplitSpecifier(specifier); setup.IsBare(specifier) {
		written = nil
		for dir := range tree.Upward(tree.Parent(from)) {
			written = append(written, path.Join(dir, "node_modules", name))
		}
	}
	for _, name := range written {
		for _, dir := range []string{name, tree.Parent(name)} {
			if folder := c.project.Files.At(dir); folder.IsDir() && tree.Within(folder.Path(), found) && (dir == name || !setup.IsBare(specifier)) {
				return path.Join(dir, tree.Rel(folder.Path(), found))
			}
		}
	}
	return found
}

func (c *Chooser) listSources() []string {
	// What cannot be listed is reported by a check.
	names, _ := c.project.Sources()
	for i := range names {
		names[i] = tree.Join(c.project.Root, names[i])
	}
	return names
}
