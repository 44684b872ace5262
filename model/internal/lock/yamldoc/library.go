package yamldoc

import (
	"cmp"
	"errors"
	"io"
	"regexp"
	"strconv"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/mapview-app/mapview/model/jsondoc"
	"github.com/mapview-app/mapview/model/source"
)

func parseFully(file *source.File) ([]Value, error) {
	const spareValues = 10_000
	return parsePart(file, 0, len(file.Text), 0, spareValues)
}

// parsePart reads whole lines of a file with the library.
func parsePart(file *source.File, start, end, depth, spareValues int) ([]Value, error) {
	// Without aliases a file weighs less than it has bytes, so only aliases can use up this budget.
	c := converter{file: file, lines: []int{start}, budget: end - start + spareValues, anchors: map[*yaml.Node]anchor{}}
	for i := start; i < end; i++ {
		if file.Text[i] == '\n' {
			c.lines = append(c.lines, i+1)
		}
	}
	var docs []Value
	for decoder := yaml.NewDecoder(strings.NewReader(file.Text[start:end])); ; {
		var node yaml.Node
		if err := decoder.Decode(&node); errors.Is(err, io.EOF) {
			return docs, nil
		} else if err != nil {
			return nil, syntaxError(file, err)
		}
		doc := Value{At: c.at(node.Content[0])}
		if _, err := c.convert(&doc, node.Content[0], depth); err != nil {
			return nil, err
		}
		if len(doc.members) > 0 {
			docs = append(docs, doc)
		}
	}
}

var (
	libraryError = regexp.MustCompile(`(?s)^(?:yaml: )?(?:line (\d+): )?(.*)`)
	tabIndent    = regexp.MustCompile(`(?m)^ *\t`)
)

func syntaxError(file *source.File, err error) error {
	parts := libraryError.FindStringSubmatch(err.Error())
	cause := "not valid YAML: " + parts[2]
	switch tab := tabIndent.FindStringIndex(file.Text); {
	case tab != nil && (strings.Contains(cause, "tab character") || strings.Contains(cause, "cannot start any token")):
		return source.Span{File: file, Start: tab[1] - 1, End: tab[1]}.Errorf("not valid YAML: it is indented with a tab, where YAML allows only spaces")
	case strings.Contains(cause, "max depth"):
		cause = tooDeep
	case strings.Contains(cause, "end of stream"), !strings.HasSuffix(file.Text, "\n"):
		cause += "; the file may be cut off"
	}
	if line, err := strconv.Atoi(parts[1]); err == nil {
		return file.LineSpan(line).Errorf("%s", cause)
	}
	return file.Errorf("%s", cause)
}

const tooDeep = "more than 200 levels of nesting, which is mapview's limit"

type converter struct {
	file   *source.File
	lines  []int
	budget int
	// anchors are converted once and then shared, so that a file is refused before its aliases take any memory.
	anchors map[*yaml.Node]anchor
}

type anchor struct {
	members        []Value
	weight, height int
}

// weight counts a long scalar as several values, since each use of it costs as much.
func weight(node *yaml.Node) int {
	const bytesPerValue = 16
	return len(cmp.Or(node.Alias, node).Value) / bytesPerValue
}

func (c *converter) at(node *yaml.Node) source.Span {
	start := c.lines[min(max(node.Line, 1), len(c.lines))-1]
	return source.Span{File: c.file, Start: start, End: start}
}

// convert gives the number of levels below the node.
func (c *converter) convert(into *Value, node *yaml.Node, depth int) (height int, err error) {
	node = cmp.Or(node.Alias, node)
	known, isKnown := c.anchors[node]
	before := c.budget
	c.budget -= max(known.weight, 1+weight(node))
	if c.budget < 0 {
		return 0, into.At.Errorf("YAML aliases expand to more values than the file has bytes, which is mapview's limit")
	}
	if depth+known.height > jsondoc.MaxDepth {
		return 0, into.At.Errorf(tooDeep)
	}
	into.text, into.members = node.Value, known.members
	if isKnown {
		return known.height, nil
	}
	height, err = c.convertMembers(into, node, depth)
	if node.Anchor != "" {
		c.anchors[node] = anchor{into.members, before - c.budget, height}
	}
	return height, err
}

func (c *converter) convertMembers(into *Value, node *yaml.Node, depth int) (height int, err error) {
	step := 1
	if node.Kind == yaml.MappingNode {
		step = 2
	}
	var merged []Value
	into.members = make([]Value, 0, len(node.Content)/step)
	for i := 0; i < len(node.Content); i += step {
		first := node.Content[i]
		member := Value{At: c.at(first)}
		if step == 2 {
			member.Key, c.budget = cmp.Or(first.Alias, first).Value, c.budget-weight(first)
		}
		below, err := c.convert(&member, node.Content[i+step-1], depth+1)
		if err != nil {
			return 0, err
		}
		height = max(height, below+1)
		if step == 2 && first.Tag == "!!merge" {
			merged = append(merged, member)
		} else {
			into.members = append(into.members, member)
		}
	}
	if merged != nil {
		have := map[string]bool{}
		for _, member := range into.members {
			have[member.Key] = true
		}
		into.merge(merged, have)
	}
	return height, nil
}

// merge adds the members of mappings, or of sequences of mappings, whose keys are not there yet.
func (v *Value) merge(sources []Value, have map[string]bool) {
	for _, from := range sources {
		for _, member := range from.members {
			if member.Key == "" {
				v.merge([]Value{member}, have)
			} else if !have[member.Key] {
				have[member.Key], v.members = true, append(v.members, member)
			}
		}
	}
}
