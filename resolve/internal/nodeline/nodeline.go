// Package nodeline finds the release line of Node that a project runs on.
package nodeline

import (
	"fmt"
	"regexp"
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
func Of(p *model.Project) (node tools.NodeVersion) {
	root := p.Files.At(p.Root)
	for dir := range tree.Upward(p.Root) {
		for _, file := range []string{".nvmrc", ".node-version"} {
			text, err := p.Files.OptionalText(tree.Join(dir, file), manifest.MaxSize)
			if err != nil {
				return tools.NodeVersion{Profile: profile.Default, Origin: "the default, since " + tree.ShortError(p.Root, err)}
			}
			if line, ok := lineInFile(text); ok {
				node.Profile, node.Origin = nearestProfile(line, tree.Rel(p.Root, tree.Join(dir, file)))
				node.Versions = strconv.Itoa(line) + ".x"
				exact := exactVersion.FindStringSubmatchIndex(text.Text)
				if exact != nil {
					node.Versions = text.Text[exact[2]:exact[3]] + ".x"
				}
				if exact != nil && node.Profile == "node"+strconv.Itoa(line) {
					node.Exact, node.At = text.Text[exact[2]:exact[3]]+".0", source.Span{File: text, Start: exact[2], End: exact[3]}
				}
				return node
			}
		}
		if p.Files.At(dir).At(".git") != nil {
			break
		}
	}
	m, _ := manifest.In(root)
	versions := m.Field("engines").Get("node").Str()
	node.Profile, node.Origin = lineInEngines(versions)
	if line, ok := leadingNumber(strings.TrimLeft(versions, "^~>=v ")); ok {
		node.Versions, node.IsOldest = strconv.Itoa(line)+".x", true
	}
	if pinned := pinnedMinor.FindStringSubmatch(versions); pinned != nil && node.Profile == "node"+pinned[1] {
		node.Exact = pinned[1] + "." + pinned[2] + ".0"
	}
	for _, line := range lines {
		// A line past the default is not yet in common use.
		if name := "node" + strconv.Itoa(line); name > node.Profile && name <= profile.Default && graph.Overlap(versions, strconv.Itoa(line)+".x") {
			node.Newest = name
		}
	}
	return node
}

var exactVersion = regexp.MustCompile(`(?m)^\s*v?(\d+\.\d+)`)

// pinnedMinor is a range that allows only one minor release.
var pinnedMinor = regexp.MustCompile(`^\s*[~=v]*(\d+)\.(\d+)(?:\.[\dx*]+)?\s*$`)

func lineInEngines(versions string) (name, origin string) {
	if versions == "" || versions == "*" {
		return profile.Default, "the default"
	}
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

func lineInFile(text *source.File) (line int, ok bool) {
	if text == nil {
		return 0, false
	}
	for written := range strings.Lines(strings.ToLower(text.Text)) {
		written = strings.TrimSpace(written)
		if written == "" || written[0] == '#' {
			continue
		}
		for i, codename := range codenames {
			if strings.TrimPrefix(written, "lts/") == codename {
				return 4 + 2*i, true
			}
		}
		// An alias such as lts/* means another line each year, so it says nothing.
		return leadingNumber(strings.TrimPrefix(written, "v"))
	}
	return 0, false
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
