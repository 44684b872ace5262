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
	for _, doubt := range other.review.Doubts {
		doubt.File = path.Join(dir, doubt.File)
		r.review.Doubts = append(r.review.Doubts, doubt)
	}
	for _, program := range other.review.Programs {
		program.Name = dir + ": " + program.Name
		r.review.Programs = append(r.review.Programs, program)
	}
	r.review.Accepted, r.review.IsPartlyAssumed = append(r.review.Accepted, other.review.Accepted...), r.review.IsPartlyAssumed || other.review.IsPartlyAssumed
	r.review.Checked, r.review.NotChecked = union(r.review.Checked, other.review.Checked), union(r.review.NotChecked, other.review.NotChecked)
	for _, change := range other.Packages {
		change.In, change.uses = dir, slices.Clone(change.uses)
		for i := range change.uses {
			change.uses[i].File = path.Join(dir, change.uses[i].File)
		}
		r.Packages = append(r.Packages, change)
	}
	for _, change := range other.Surfaces {
		change.Package.In = dir
		r.Surfaces = append(r.Surfaces, change)
	}
	r.Scopes, r.review.Used = append(r.Scopes, scopesIn(dir, other.Scopes)...), append(r.review.Used, scopesIn(dir, other.review.Used)...)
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

func scopesIn(dir string, scopes []ScopeChange) []ScopeChange {
	scopes = slices.Clone(scopes)
	for i := range scopes {
		scopes[i].Name, scopes[i].In = dir+": "+scopes[i].Name, dir
	}
	return scopes
}

func union(list, more []string) []string {
	for _, text := range more {
		if !slices.Contains(list, text) {
			list = append(list, text)
		}
	}
	return list
}
