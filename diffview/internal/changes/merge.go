package changes

import (
	"path"
	"slices"
)

// Add takes in the report of another project in the same repository. dir is its folder, from this one's root.
func (r *Report) Add(other *Report, dir string) {
	r.Projects = append(r.Projects, dir)
	r.ImportCount += other.ImportCount
	for _, change := range other.Imports {
		change.File, change.In = path.Join(dir, change.File), dir
		r.Imports = append(r.Imports, change)
	}
	SortImports(r.Imports)
	for _, use := range other.UnexaminedImports {
		use.File = path.Join(dir, use.File)
		r.UnexaminedImports = append(r.UnexaminedImports, use)
	}
	for _, change := range other.Packages {
		change.In = dir
		r.Packages = append(r.Packages, change)
	}
	for _, change := range other.Surfaces {
		change.Package.In = dir
		r.Surfaces = append(r.Surfaces, change)
	}
	for _, scope := range other.Scopes {
		scope.Name, scope.In = dir+": "+scope.Name, dir
		r.Scopes = append(r.Scopes, scope)
	}
	for _, gap := range other.Unexamined {
		if gap.IsFile {
			gap.Package = path.Join(dir, gap.Package)
		}
		if !slices.Contains(r.Unexamined, gap) {
			r.Unexamined = append(r.Unexamined, gap)
		}
	}
	for _, note := range other.Notes {
		r.Notes = append(r.Notes, dir+": "+note)
	}
}
