// Package nodeline finds the release line of Node that a project runs on.
package nodeline

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/tools"
	"github.com/mapview-app/mapview/resolve/profile"
)

// lines are the lines that have a profile.
var lines = []int{18, 20, 22, 24, 26}

// codenames are those of Node's long-term lines, from 4 on.
var codenames = []string{"argon", "boron", "carbon", "dubnium", "erbium", "fermium", "gallium", "hydrogen", "iron", "jod", "krypton", "lithium"}

// Of is the project's Node, and where that is written.
func Of(p *model.Project) tools.NodeVersion {
	if node, isSaid := inVersionFiles(p, ".nvmrc", ".node-version"); isSaid {
		return node
	}
	m, _ := manifest.In(p.Files.At(p.Root))
	engines := m.Field("engines").Get("node")
	if versions := engines.Str(); versions != "" && versions != "*" {
		return inEngines(versions)
	}
	if node, isSaid := inVersionFiles(p, "action.yml", "action.yaml"); isSaid {
		return node
	}
	// These say only what the project's developers have.
	if volta := m.Field("volta").Get("node"); volta != nil {
		if node, isSaid := pinned(volta.Str(), volta.Span(), `"volta"`); isSaid {
			return node
		}
	}
	if node, isSaid := inVersionFiles(p, ".tool-versions", "mise.toml", ".mise.toml"); isSaid {
		return node
	}
	return tools.NodeVersion{Profile: profile.Default, Origin: "the default"}
}

// A file of one version manager has only the version, and one of several tools has it after Node's name.
var (
	aloneInFile = regexp.MustCompile(`(?m)^\s*([^\s#]\S*)`)
	afterName   = regexp.MustCompile(`(?m)^\s*node(?:js)?(?:[ \t]+|[ \t]*=[ \t]*["'])([\w./*]+)`)
	// An action names the Node with which GitHub runs it.
	afterUsing = regexp.MustCompile(`(?m)^\s+using:[ \t]*["']?node(\d+)`)

	versionIn = map[string]*regexp.Regexp{
		".nvmrc": aloneInFile, ".node-version": aloneInFile, ".tool-versions": afterName, "mise.toml": afterName, ".mise.toml": afterName,
		"action.yml": afterUsing, "action.yaml": afterUsing,
	}
)

// inVersionFiles takes the nearest of some files that names a version, up to the top of the repository.
func inVersionFiles(p *model.Project, names ...string) (node tools.NodeVersion, isSaid bool) {
	for dir := range tree.Upward(p.Root) {
		for _, name := range names {
			text, err := p.Files.OptionalText(tree.Join(dir, name), manifest.MaxSize)
			if err != nil {
				return tools.NodeVersion{Profile: profile.Default, Origin: "the default, since " + tree.ShortError(p.Root, err)}, true
			}
			if text == nil {
				continue
			}
			if at := versionIn[name].FindStringSubmatchIndex(text.Text); at != nil {
				span := source.Span{File: text, Start: at[2], End: at[3]}
				if node, isSaid := pinned(text.Text[at[2]:at[3]], span, tree.Rel(p.Root, tree.Join(dir, name))); isSaid {
					return node, true
				}
			}
		}
		if p.Files.At(dir).At(".git") != nil {
			break
		}
	}
	return node, false
}

var toTheMinor = regexp.MustCompile(`^v?(\d+\.\d+)`)

// pinned reads one version, or a line's codename.
func pinned(written string, at source.Span, where string) (node tools.NodeVersion, isSaid bool) {
	line, isSaid := lineOf(strings.ToLower(written))
	if !isSaid {
		return node, false
	}
	node.Profile, node.Origin = nearestProfile(line, where)
	release := strconv.Itoa(line)
	minor := toTheMinor.FindStringSubmatch(written)
	if minor != nil {
		release = minor[1]
	}
	node.Versions = release + ".x"
	if line >= lines[0] && line <= lines[len(lines)-1] && (minor != nil || !slices.Contains(lines, line)) {
		node.Exact, node.At = release, at
	}
	return node, true
}

func inEngines(versions string) (node tools.NodeVersion) {
	node.Profile, node.Origin = lineInEngines(versions)
	if line, ok := leadingNumber(strings.TrimLeft(versions, "^~>=v ")); ok {
		node.Versions, node.IsOldest = strconv.Itoa(line)+".x", true
	}
	if node.Exact = oldestRelease(versions); node.Exact != "" {
		node.IsFloor = graph.Overlap(versions, ">"+node.Exact)
		if line, _, _ := strings.Cut(node.Exact, "."); node.Versions == line+".x" {
			node.Versions = node.Exact + ".x"
		}
	}
	for _, line := range lines {
		// A line past the default is not yet in common use.
		name := "node" + strconv.Itoa(line)
		if name > node.Profile && name <= profile.Default && graph.Overlap(versions, strconv.Itoa(line)+".x") {
			node.Newest = name
		}
	}
	return node
}

// mostMinors is more than any line has had.
const mostMinors = 60

// oldestRelease is a NodeVersion's Exact. A range with a whole line in it, as ">=20.0.0" has, names the line and not its first release.
func oldestRelease(versions string) string {
	for line := lines[0]; line <= lines[len(lines)-1]; line++ {
		allows := func(minor int) bool { return graph.Overlap(versions, fmt.Sprintf("%d.%d.x", line, minor)) }
		switch isWhole := allows(0) && allows(mostMinors); {
		case isWhole && slices.Contains(lines, line):
			return ""
		case isWhole:
			return strconv.Itoa(line)
		case !graph.Overlap(versions, strconv.Itoa(line)+".x"):
			continue
		}
		for minor := range mostMinors {
			if allows(minor) {
				return fmt.Sprintf("%d.%d", line, minor)
			}
		}
	}
	return ""
}

func lineInEngines(versions string) (name, origin string) {
	for _, line := range lines {
		if graph.Overlap(versions, strconv.Itoa(line)+".x") {
			return "node" + strconv.Itoa(line), `the oldest line that "engines" allows`
		}
	}
	if line, ok := leadingNumber(strings.TrimLeft(versions, "^~>=v ")); ok {
		return nearestProfile(line, `"engines"`)
	}
	return profile.Default, "the default"
}

func lineOf(written string) (line int, ok bool) {
	if at := slices.Index(codenames, strings.TrimPrefix(written, "lts/")); at >= 0 {
		return 4 + 2*at, true
	}
	// An alias such as lts/* means another line each year, so it says nothing.
	return leadingNumber(strings.TrimPrefix(written, "v"))
}

func leadingNumber(text string) (int, bool) {
	number, err := strconv.Atoi(text[:len(text)-len(strings.TrimLeft(text, "0123456789"))])
	return number, err == nil
}

func nearestProfile(line int, file string) (name, origin string) {
	nearest := lines[0]
	for _, known := range lines {
		if known <= line {
			nearest = known
		}
	}
	if nearest != line {
		return "node" + strconv.Itoa(nearest), fmt.Sprintf("the nearest to Node %d, from %s", line, file)
	}
	return "node" + strconv.Itoa(line), "from " + file
}

// Profiles lists those of the lines, the oldest first.
func Profiles() []string {
	names := make([]string, len(lines))
	for i, line := range lines {
		names[i] = "node" + strconv.Itoa(line)
	}
	return names
}
