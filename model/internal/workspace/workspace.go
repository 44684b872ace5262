// Package workspace finds a project's root and its workspaces.
package workspace

import (
	"errors"
	"path"
	"slices"
	"strings"

	"github.com/bmatcuk/doublestar/v4"

	"github.com/mapview-app/mapview/model/internal/lock/yamldoc"
	"github.com/mapview-app/mapview/model/jsondoc"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/tree"
)

// Patterns are globs for workspace folders. One that starts with "!" excludes.
type Patterns []string

// PatternsOf reads a "workspaces" field, which is a list or has one under "packages" or "members".
func PatternsOf(field *jsondoc.Value) Patterns {
	return slices.Concat(field.Strings(), field.Get("packages").Strings(), field.Get("members").Strings())
}

// Match reports whether a folder, relative to the root, is a workspace.
func (patterns Patterns) Match(place string) bool {
	matched := false
	for _, pattern := range patterns {
		glob, excludes := strings.CutPrefix(pattern, "!")
		if doublestar.MatchUnvalidated(cleanGlob(glob), place) {
			matched = !excludes
		}
	}
	return matched
}

func cleanGlob(glob string) string {
	return strings.TrimPrefix(path.Clean(strings.ReplaceAll(glob, `\`, "/")), "/")
}

// DenoConfigs are the names of Deno's configuration file.
var DenoConfigs = []string{"deno.json", "deno.jsonc"}

// DenoConfig reads the Deno configuration in a folder, or returns nil if there is none.
func DenoConfig(dir *tree.Node) (*jsondoc.Value, error) {
	for _, name := range DenoConfigs {
		if file := dir.At(name); file.IsFile() {
			text, err := file.Text(manifest.MaxSize)
			if err != nil {
				return nil, err
			}
			config, syntaxErr := jsondoc.ParseWithComments(text)
			if syntaxErr != nil {
				return nil, syntaxErr
			}
			return config, nil
		}
	}
	return nil, nil
}

// Declared gives the workspace patterns of a folder, whichever package manager's file holds them.
func Declared(root *tree.Node) (Patterns, error) {
	m, manifestErr := manifest.Valid(root)
	deno, denoErr := DenoConfig(root)
	pnpm, pnpmErr := yamldoc.Settings(root.At("pnpm-workspace.yaml"))
	return slices.Concat(PatternsOf(m.Field("workspaces")), PatternsOf(deno.Get("workspace")), PnpmPatterns(pnpm)), errors.Join(manifestErr, denoErr, pnpmErr)
}

// PnpmPatterns reads the patterns from the settings in pnpm-workspace.yaml, where an exclusion holds wherever it stands.
func PnpmPatterns(settings *yamldoc.Value) Patterns {
	var included, excluded Patterns
	for _, pattern := range settings.Strings("packages") {
		if strings.HasPrefix(pattern, "!") {
			excluded = append(excluded, pattern)
		} else {
			included = append(included, pattern)
		}
	}
	return append(included, excluded...)
}

// Find lists the folders that the patterns match and that hold a package, relative to the root and sorted.
func (patterns Patterns) Find(root *tree.Node) []string {
	var places []string
	var visit func(dir *tree.Node, place string, depth int)
	visit = func(dir *tree.Node, place string, depth int) {
		if place != "." && IsPackage(dir) && patterns.Match(place) {
			places = append(places, place)
		}
		if depth == 0 {
			return
		}
		entries, _ := dir.Entries() // An unreadable folder shows up as a dependency that is not installed.
		for _, entry := range entries {
			if entry.Kind == tree.Dir && entry.Name != "node_modules" && !strings.HasPrefix(entry.Name, ".") {
				visit(dir.At(entry.Name), path.Join(place, entry.Name), depth-1)
			}
		}
	}
	for _, pattern := range patterns {
		if strings.HasPrefix(pattern, "!") {
			continue
		}
		base, glob := doublestar.SplitPattern(cleanGlob(pattern))
		depth := 1 + strings.Count(glob, "/")
		switch {
		case strings.Contains(glob, "**"):
			depth = -1
		case !strings.ContainsAny(glob, "*?[{"):
			base, depth = path.Join(base, glob), 0
		}
		visit(root.At(base), base, depth)
	}
	slices.Sort(places)
	return slices.Compact(places)
}

// IsPackage reports whether a folder has a manifest.
func IsPackage(dir *tree.Node) bool {
	return dir.At("package.json").IsFile() || HasAny(dir, DenoConfigs)
}

// HasAny reports whether a folder has one of the named files.
func HasAny(dir *tree.Node, names []string) bool {
	return slices.ContainsFunc(names, func(name string) bool { return dir.At(name).IsFile() })
}

// Root finds the root of the project that holds a folder, or returns nil. A folder with one of the markers,
// such as a lockfile, is a root; a package without one belongs to a workspace root above it that names it.
func Root(start *tree.Node, markers []string) *tree.Node {
	if outer, _, inside := strings.Cut(start.Path()+"/", "/node_modules/"); inside {
		start = start.At(tree.Rel(start.Path(), path.Clean("/"+outer)))
	}
	var nearest *tree.Node
	var packages []string
	for dir := start; ; dir = dir.Parent() {
		marked := HasAny(dir, markers)
		if marked && nearest == nil {
			return dir
		}
		if marked || IsPackage(dir) {
			patterns, _ := Declared(dir) // The error is reported if this turns out to be the root.
			if slices.ContainsFunc(packages, func(inner string) bool { return patterns.Match(tree.Rel(dir.Path(), inner)) }) {
				return dir
			}
			if nearest == nil || marked && isTypeMarker(nearest) {
				nearest = dir
			}
			if marked {
				return nearest
			}
			packages = append(packages, dir.Path())
		}
		if dir == dir.Parent() {
			return nearest
		}
	}
}

// isTypeMarker recognises a package.json such as dist/{"type":"module"}, which sets a format but starts no project.
func isTypeMarker(dir *tree.Node) bool {
	m, _ := manifest.Valid(dir)
	return m != nil && m.Name == "" && m.Field("dependencies") == nil && m.Field("devDependencies") == nil
}
