package lock

import (
	"strings"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/jsondoc"
)

// MaxSize is the largest lockfile that mapview reads.
const MaxSize = 256 << 20

const maxPackages = 200_000

// CheckCount refuses a lockfile with too many packages.
func (in Input) CheckCount(packages int) error {
	if packages > maxPackages {
		return in.Text.Errorf("more than 200,000 packages, which is mapview's limit")
	}
	return nil
}

// CheckNesting refuses a place, or a key of Bun's, that lies too deep. Each lookup from there goes through every level.
func (in Input) CheckNesting(place string) error {
	// A level takes up to three names: node_modules, a scope and a package.
	names := 1 + strings.Count(place, "/")
	if names <= jsondoc.MaxDepth || max(names/3, names-strings.Count(place, "node_modules/")-strings.Count(place, "@")) <= jsondoc.MaxDepth {
		return nil
	}
	return in.Text.Errorf("%.40s… lies under more than 200 levels of nesting, which is mapview's limit", place)
}

// CheckPlaces is CheckNesting for each package.
func (in Input) CheckPlaces(packages []*graph.Package) error {
	for _, p := range packages {
		if err := in.CheckNesting(p.Place); err != nil {
			return err
		}
	}
	return nil
}

// CheckUnparsed refuses what it can before the text is parsed, which takes ten times the text's size in memory.
func (in Input) CheckUnparsed() error {
	// In Berry's list, the metadata stand beside the packages.
	const worthAPass, notPackages = 4 << 20, 1
	switch text := strings.TrimSpace(in.Text.Text); {
	case text == "":
		return in.Text.Errorf("the file is empty; restore it, or run an install to regenerate it")
	case len(text) < worthAPass:
		return nil
	case text[0] == '{':
		return in.CheckCount(mostMembers(text))
	default:
		return in.CheckCount(mostSiblings(text) - notPackages)
	}
}

// mostMembers is the size of the largest object in JSON text. It stops counting past the limit.
func mostMembers(text string) (most int) {
	var open []int
	for i := 0; i < len(text) && most <= maxPackages && len(open) <= jsondoc.MaxDepth; i++ {
		switch c, last := text[i], len(open)-1; {
		case c == '"':
			for i++; i < len(text) && text[i] != '"' && text[i] != '\n'; i++ {
				if text[i] == '\\' {
					i++
				}
			}
		case c == '{':
			open = append(open, 0)
		case c == '}' && last >= 0:
			open = open[:last]
		case c == ':' && last >= 0:
			open[last]++
			most = max(most, open[last])
		}
	}
	return most
}

// mostSiblings is the size of the largest block in text that nests by indentation.
func mostSiblings(text string) (most int) {
	type block struct{ indent, keys int }
	open := []block{{}}
	for line := range strings.Lines(text) {
		key := strings.TrimLeft(line, " \t")
		// YAML gives the value of a very long key a line that starts with a colon.
		if !strings.Contains(key, ":") || key[0] == '#' || key[0] == ':' {
			continue
		}
		indent := len(line) - len(key)
		for open[len(open)-1].indent > indent {
			open = open[:len(open)-1]
		}
		if open[len(open)-1].indent < indent {
			open = append(open, block{indent: indent})
		}
		open[len(open)-1].keys++
		most = max(most, open[len(open)-1].keys)
	}
	return most
}
