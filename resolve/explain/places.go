package explain

import (
	"net/url"
	"path"
	"regexp"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/tree"
)

var origins = regexp.MustCompile(`^(?:file:/*|https?://[^/]+(?:/@fs)?|\[project\])?/*(?:[A-Za-z]:)?`)

// elision is the dots that someone has put for the start of a path, as in "..dist/a.js".
var elision = regexp.MustCompile(`^(?:\.{2,}|…)([^./\\])`)

// normal is a printed path with slashes, and without what only its own machine or server knows. It never starts with "..".
func normal(printed string) string {
	if strings.Contains(printed, "://") {
		if plain, err := url.PathUnescape(printed); err == nil {
			printed = plain
		}
	}
	printed, _, _ = strings.Cut(strings.ReplaceAll(printed, `\`, "/"), "?")
	return path.Clean("/" + origins.ReplaceAllString(elision.ReplaceAllString(strings.TrimSuffix(printed, "."), "$1"), ""))
}

// isAbsolute is also true of a path whose start someone has replaced, as by "[...]" or "<project>".
func isAbsolute(printed string) bool {
	return strings.IndexAny(printed, "<$%~…") == 0 || strings.HasPrefix(printed, "[.") || strings.HasPrefix(printed, "...") ||
		elision.MatchString(printed) ||
		strings.HasPrefix(printed, "/") || strings.HasPrefix(printed, "file:") || len(printed) > 2 && printed[1] == ':' && strings.ContainsAny(printed[2:3], `/\`)
}

// inProject finds what a printed path may stand for here. For an absolute one that is its longest end which exists.
// A relative one may start in any workspace.
func (e *explainer) inProject(printed string, is func(*tree.Node) bool) (found []string) {
	if printed == "" {
		return nil
	}
	project, name := e.resolver.Project(), normal(printed)
	for end := name; end != ""; {
		if node := project.Files.At(project.Root + end); is(node) && tree.Within(project.Root, node.Path()) {
			found = append(found, node.Path())
			break
		}
		first, _, _ := strings.Cut(end[1:], "/")
		// A package's index.js is not the project's.
		if first == "node_modules" || !isAbsolute(printed) {
			break
		}
		end = end[1+len(first):]
	}
	if !isAbsolute(printed) {
		for _, file := range slices.Concat(e.sources, e.sheets) {
			if strings.HasSuffix(file, name) && !slices.Contains(found, file) {
				found = append(found, file)
			}
		}
	}
	// Whatever stands before a package's folder may be the project's name.
	if at := strings.Index(name, "/node_modules/"); found == nil && at > 0 && !isAbsolute(printed) {
		return e.inProject(name, is)
	}
	return found
}

// isSame reports that a printed path is one of this project's, which need not exist.
func (e *explainer) isSame(printed, local string) bool {
	root := e.resolver.Project().Root
	if local == "" || !tree.Within(root, local) {
		return false
	}
	name, end := normal(printed), path.Clean("/"+tree.Rel(root, local))
	if !isAbsolute(printed) && (strings.HasSuffix(end, name) || !tree.InNodeModules(end)) {
		return strings.HasSuffix(end, name)
	}
	before, ok := strings.CutSuffix(name, end)
	return ok && !tree.InNodeModules(before+"/")
}
