package compare

import (
	"fmt"
	"path"
	"strings"

	"github.com/mapview-app/mapview/diffview/internal/changes"
	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/source"
)

// sameFiles reports whether the lockfiles alone prove that two packages hold the same files.
func (c *comparison) sameFiles(a, b *graph.Package) bool {
	return a != nil && b != nil && !a.IsLocal() && a.Name == b.Name && sameRelease(a, b) && c.patches[a] == c.patches[b] && !c.hashesDiffer(a, b) &&
		!c.manifestsDiffer(a, b)
}

// manifestsDiffer notices an edit to an installed package, where no lockfile says what a version holds.
func (c *comparison) manifestsDiffer(before, after *graph.Package) bool {
	if c.Old.Project.Locked || c.New.Project.Locked || before.IsLocal() || before.Dir == "" || after.Dir == "" {
		return false
	}
	was, errBefore := c.Old.Project.Files.Text(path.Join(before.Dir, "package.json"), manifest.MaxSize)
	is, errAfter := c.New.Project.Files.Text(path.Join(after.Dir, "package.json"), manifest.MaxSize)
	return errBefore == nil && errAfter == nil && linesOf(was) != linesOf(is)
}

// linesOf is a file's text without what an editor or a checkout changes of its own accord.
func linesOf(file *source.File) string {
	var text strings.Builder
	for line := range strings.Lines(file.Text) {
		text.WriteString(strings.TrimSpace(line) + "\n")
	}
	return text.String()
}

// hashesDiffer takes Yarn's checksums into account where they were made in the same way, which their prefix tells.
func (c *comparison) hashesDiffer(a, b *graph.Package) bool {
	was, is := a.Checksum, b.Checksum
	// A newer Yarn has other built-in patches, for the same files from the registry.
	if strings.Contains(a.Patch, "builtin:") || strings.Contains(b.Patch, "builtin:") {
		was, is = a.Install.Unpatched, b.Install.Unpatched
	}
	left, _, _ := strings.Cut(was, "/")
	right, _, _ := strings.Cut(is, "/")
	return graph.HashesDiffer(a, b) || left == right && was != is && c.patches[a] == c.patches[b]
}

func (c *comparison) readPatches() {
	c.patches = map[*graph.Package]string{}
	for _, v := range []*changes.Version{&c.Old, &c.New} {
		for _, p := range v.Graph.Packages {
			for name := range strings.FieldsFuncSeq(p.Patch, func(r rune) bool { return r == '\n' }) {
				if text, err := v.Project.Files.Text(path.Join(v.Project.Root, name), manifest.MaxSize); err == nil {
					c.patches[p] += strings.TrimSuffix(strings.ReplaceAll(text.Text, "\r\n", "\n"), "\n") + "\n"
				} else if !strings.HasPrefix(name, "builtin:") {
					c.patches[p] += name
					// A hash in place of a file's name says all that a comparison needs.
					if strings.ContainsAny(name, "./") {
						c.gaps.addFile(name, fmt.Errorf("the patch of %s cannot be read", p.Label()))
					}
				}
			}
		}
	}
}
