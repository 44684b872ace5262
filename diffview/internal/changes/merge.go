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
	for _, doubt := range other.Doubts {
		doubt.File = path.Join(dir, doubt.File)
		r.Doubts = append(r.Doubts, doubt)
	}
	for _, program := range other.Programs {
		program.Name = dir + ": " + program.Name
		r.Programs = append(r.Programs, program)
	}
	r.Accepted, r.IsPartlyAssumed = append(r.Accepted, other.Accepted...), r.IsPartlyAssumed || other.IsPartlyAssumed
	r.Checked, r.NotChecked = union(r.Checked, other.Checked), union(r.NotChecked, other.NotChecked)
	for _, change := range other.Packages {
		change.In, change.Uses = dir, slices.Clone(change.Uses)
		for i := range change.Uses {
			change.Uses[i].File = path.Join(dir, change.Uses[i].File)
		}
		r.Packages = append(r.Packages, change)
	}
	for _, change := range other.Surfaces {
		change.Package.In = dir
		r.Surfaces = append(r.Surfaces, change)
	}
	r.Scopes, r.Used = append(r.Scopes, scopesIn(dir, other.Scopes)...), append(r.Used, scopesIn(dir, other.Used)...)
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
