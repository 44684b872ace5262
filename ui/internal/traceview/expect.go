package traceview

import (
	"context"
	"slices"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/ui/internal/state"
)

// offered is what the files on offer were gathered for.
type offered struct {
	project *state.Project
	owner   *graph.Package
}

// offerFiles completes "why not this file?" with the files of the package that was asked, and the project's own.
func (v *View) offerFiles(owner *graph.Package) {
	project := v.state.Project
	// Most keystrokes leave the owner as it was, and the files take long to sort.
	if project == v.offered.project && owner == v.offered.owner {
		return
	}
	v.offered = offered{project, owner}
	v.gathering.Run(func(context.Context) func() {
		const most = 20_000
		var files []string
		var folders []*tree.Node
		if owner != nil && owner.Dir != "" && owner.Dir != project.Root && project.Files.At(owner.Dir).IsDir() {
			folders = append(folders, project.Files.At(owner.Dir))
		}
		for ; len(folders) > 0 && len(files) < most; folders = folders[1:] {
			entries, _ := folders[0].Entries() // What cannot be listed is not offered.
			for _, listed := range entries {
				entry := folders[0].At(listed.Name)
				switch {
				case entry.IsFile() && entry.Parent() == folders[0]:
					files = append(files, owner.Name+"/"+tree.Rel(owner.Dir, entry.Path()))
				case entry.IsDir() && entry.Name() != "node_modules" && entry.Parent() == folders[0]:
					folders = append(folders, entry)
				}
			}
		}
		files = slices.Compact(slices.Sorted(slices.Values(slices.Concat(files, project.Sources))))
		return func() { v.expect.SetCandidates(files) }
	})
}
