// Package workspace finds a project's root and its workspaces.
package workspace

import (
	"errors"
	"fmt"
	"path"
	"slices"
	"strings"

	"github.com/bmatcuk/doublestar/v4"

	"github.com/mapview-app/mapview/model/internal/lock/yamldoc"
	"github.com/mapview-app/mapview/model/jsondoc"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
)

// Patterns are globs for workspace folders. One that starts with "!" excludes.
type Patterns []string

// PatternsOf reads a "workspaces" field, which is a list or has one under "packages" or "members".
func PatternsOf(field *jsondoc.Value) Patterns {
	return slices.Concat(field.Strings(), field.Get("packages").Strings(), field.Get("members").Strings())
}

// Matcher gives a test of whether a folder, relative to the root, is a workspace. The last pattern that matches decides.
func (patterns Patterns) Matcher() func(place string) bool {
	// Some projects list thousands of folders by name, so those are looked up.
	named, globs, order := map[string]int{}, []string{}, []int{}
	for i, pattern := range patterns {
		if glob := cleanGlob(strings.TrimPrefix(pattern, "!")); !isGlob(glob) {
			named[glob] = i + 1
		} else if !branchesTooOften(glob) {
			globs, order = append(globs, glob), append(order, i+1)
		}
	}
	return func(place string) bool {
		last := named[place]
		for i, glob := range globs {
			if order[i] > last && doublestar.MatchUnvalidated(glob, place) {
				last = order[i]
			}
		}
		return last > 0 && !strings.HasPrefix(patterns[last-1], "!")
	}
}

func isGlob(text string) bool { return strings.ContainsAny(text, "*?[{") }

// branchesTooOften reports whether a glob's braces multiply to more alternatives than can be tried for each folder.
func branchesTooOften(glob string) bool {
	const most = 1000
	alternatives := 1
	for group := range strings.SplitSeq(glob, "{") {
		alternatives *= 1 + strings.Count(group, ",")
		if alternatives > most {
			return strings.Contains(glob, "{")
		}
	}
	return false
}

// Check refuses a pattern that is not matched against anything.
func (patterns Patterns) Check(root *tree.Node) error {
	if at := slices.IndexFunc(patterns, branchesTooOften); at >= 0 {
		return &source.Error{Path: root.Path(), Cause: fmt.Sprintf("the workspace pattern %.40q has more than 1,000 alternatives, which is mapview's limit", patterns[at])}
	}
	return nil
}

func cleanGlob(glob string) string {
	// "@(a|b)" is another way to write "{a,b}".
	for before, rest, ok := strings.Cut(glob, "@("); ok; before, rest, ok = strings.Cut(glob, "@(") {
		choices, after, _ := strings.Cut(rest, ")")
		glob = before + "{" + strings.ReplaceAll(choices, "|", ",") + "}" + after
	}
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
	patterns := slices.Concat(PatternsOf(m.Field("workspaces")), PatternsOf(deno.Get("workspace")), PnpmPatterns(pnpm))
	return patterns, errors.Join(manifestErr, denoErr, pnpmErr, patterns.Check(root))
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
	if len(included) > 0 {
		excluded = append(excluded, "!**/bower_components/**")
	}
	return append(included, excluded...)
}

// Find lists the folders that the patterns match and that hold a package, relative to the root and sorted.
func (patterns Patterns) Find(root *tree.Node) []string {
	var places []string
	// Of the package managers, only Yarn 1 is known to.
	followsLinks := Has(root, "yarn.lock") && !Has(root, ".yarnrc.yml")
	isWorkspace := patterns.Matcher()
	var visit func(dir *tree.Node, place string, depth int)
	visit = func(dir *tree.Node, place string, depth int) {
		if place != "." && IsPackage(dir) && isWorkspace(place) {
			places = append(places, place)
		}
		if depth == 0 {
			return
		}
		entries, _ := dir.Entries() // An unreadable folder shows up as a dependency that is not installed.
		for _, entry := range entries {
			// A link counts as a workspace, but is not searched, since it may lead in a circle.
			if inner := path.Join(place, entry.Name); entry.Kind == tree.Link && followsLinks && isWorkspace(inner) && IsPackage(dir.At(entry.Name)) {
				places = append(places, inner)
			} else if entry.Kind == tree.Dir && entry.Name != "node_modules" && !strings.HasPrefix(entry.Name, ".") {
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
		case !isGlob(glob):
			base, depth = path.Join(base, glob), 0
		}
		visit(root.At(base), base, depth)
	}
	slices.Sort(places)
	return slices.Compact(places)
}

// IsPackage reports whether a folder has a manifest.
func IsPackage(dir *tree.Node) bool {
	return Has(dir, "package.json") || HasAny(dir, DenoConfigs)
}

// HasAny reports whether a folder has one of the named files.
func HasAny(dir *tree.Node, names []string) bool {
	return slices.ContainsFunc(names, func(name string) bool { return Has(dir, name) })
}

// Has reports whether a folder has a file. One behind a loop of links cannot be read, but is not missing.
func Has(dir *tree.Node, name string) bool {
	file, err := dir.Find(name)
	return file.IsFile() || errors.Is(err, tree.ErrLinkLoop)
}
