package auto

import (
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/parallel"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/dispatch"
	"github.com/mapview-app/mapview/resolve/internal/tools"
)

// reach is what a tool loads of the project's own files, and the folders of the installed packages that those import.
type reach struct{ files, packages map[string]bool }

func (c *Chooser) reaching(file string) func(*tools.Tool) bool {
	return func(t *tools.Tool) bool { return !strings.HasSuffix(file, "/") && c.reachOf(t).files[file] }
}

func (c *Chooser) reachOf(t *tools.Tool) *reach {
	return c.reaches.Get(t, func() *reach {
		r := &reach{files: map[string]bool{}, packages: map[string]bool{}}
		for next := c.entriesOf(t); len(next) > 0; {
			var level []string
			for _, file := range next {
				switch {
				case strings.Contains(file, "/node_modules/"):
					r.packages[packageDir(file)] = true
				case !r.files[file] && (t.Stops == nil || !t.Stops(file)):
					r.files[file], level = true, append(level, file)
				}
			}
			c.scan(level)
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
		if t.Claims != nil && t.Claims(file) || t.Claims == nil && t.Holds(file) && !liesAside(c.home(file), file) && !servesTests(c.home(file), file) {
			entries = append(entries, file)
		}
	}
	return entries
}

func (c *Chooser) targetsOf(t *tools.Tool, file string) (targets []string) {
	for _, in := range c.importsOf(file) {
		if in.TypeOnly {
			continue
		}
		// With nothing installed, a look into a package could mean a download that the question does not need.
		if dir := c.finder.Installed(file, in.Specifier); c.project.Locked && dir != nil && strings.Contains(dir.Path(), "/node_modules/") {
			targets = append(targets, dir.Path()+"/")
		} else if found := dispatch.Ask(c.project, t.For(file), in.Specifier, file, modeOf(t, in)); found.Path != "" {
			targets = append(targets, found.Path)
		}
	}
	return targets
}

func (c *Chooser) listSources() []string {
	// What cannot be listed is reported by a check.
	names, _ := c.project.Sources()
	for i := range names {
		names[i] = tree.Join(c.project.Root, names[i])
	}
	return names
}

// importsOf has a file's imports that run before those of types.
func (c *Chooser) importsOf(file string) []Import {
	c.scan([]string{file})
	imports, _ := c.scans.Load(file)
	return imports.([]Import)
}

// scan parses the files that have not been, together.
func (c *Chooser) scan(files []string) {
	var names, paths []string
	for _, file := range files {
		if _, done := c.scans.Load(file); done {
			continue
		}
		if script.IsSource(file) && c.project.Files.At(file).IsFile() {
			names, paths = append(names, tree.Rel(c.project.Root, file)), append(paths, file)
		} else {
			c.scans.Store(file, []Import(nil))
		}
	}
	if names != nil {
		for i, scan := range c.project.Imports(names) {
			c.remember(paths[i], scan)
		}
	}
}

func (c *Chooser) remember(file string, scan script.Scan) {
	var imports []Import
	for i, found := range slices.Concat(scan.Imports, scan.TypeOnly) {
		in := Import{Specifier: strings.Clone(found.Specifier), File: file, Kind: found.Kind}
		if i >= len(scan.Imports) {
			in.TypeOnly, in.isUnused = found.SaysType(), !found.SaysType()
		}
		imports = append(imports, in)
	}
	c.scans.Store(file, imports)
}
