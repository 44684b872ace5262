// Package yamldoc reads YAML into values that keep their key order and their place in the file.
package yamldoc

import (
	"errors"
	"io"
	"regexp"
	"strconv"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/mapview-app/mapview/model/jsondoc"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
)

// Value is a scalar, or a mapping or sequence with its members. Every method accepts a nil *Value as an absent one.
type Value struct {
	// Key is empty for a document and for an item of a sequence.
	Key string
	// At is the start of the line on which the member begins.
	At      source.Span
	text    string
	members []Value
}

// Str is the text of a scalar, whatever its type, and empty for anything else.
func (v *Value) Str() string {
	if v == nil {
		return ""
	}
	return v.text
}

// IsTrue reports whether the value is true.
func (v *Value) IsTrue() bool { return v.Str() == "true" }

// Members are a mapping's members or a sequence's items, in the order written.
func (v *Value) Members() []Value {
	if v == nil {
		return nil
	}
	return v.members
}

// Strings are the scalars of the sequence under a key.
func (v *Value) Strings(key string) []string {
	var texts []string
	for _, item := range v.Get(key).Members() {
		texts = append(texts, item.text)
	}
	return texts
}

// Get finds a member by a scan of the keys, or returns nil.
func (v *Value) Get(key string) *Value {
	members := v.Members()
	for i := range members {
		if members[i].Key == key {
			return &members[i]
		}
	}
	return nil
}

// Index gives the members by key, for a mapping that is too large to scan for each.
func (v *Value) Index() map[string]*Value {
	members := v.Members()
	index := make(map[string]*Value, len(members))
	for i := range members {
		index[members[i].Key] = &members[i]
	}
	return index
}

// Settings reads a configuration file, and gives nil if it is absent or empty.
func Settings(file *tree.Node) (*Value, error) {
	if !file.IsFile() {
		return nil, nil
	}
	text, err := file.Text(manifest.MaxSize)
	if err != nil {
		return nil, err
	}
	docs, err := Parse(text)
	if len(docs) == 0 {
		return nil, err
	}
	return &docs[0], nil
}

// Parse reads every document of a file.
func Parse(file *source.File) ([]Value, error) {
	if err := file.Conflict(); err != nil {
		return nil, err
	}
	if docs, ok := parseQuickly(file); ok {
		return docs, nil
	}
	return parseFully(file)
}

func parseFully(file *source.File) ([]Value, error) {
	const spareValues = 10_000
	return parsePart(file, 0, len(file.Text), 0, spareValues)
}

// parsePart reads whole lines of a file with the library.
func parsePart(file *source.File, start, end, depth, spareValues int) ([]Value, error) {
	// Without aliases a file has fewer values than bytes, so only aliases can use up this budget.
	c := converter{file: file, lines: []int{start}, budget: end - start + spareValues}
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
		if err := c.convert(&doc, node.Content[0], depth); err != nil {
			return nil, err
		}
		if len(doc.members) > 0 {
			docs = append(docs, doc)
		}
	}
}

var libraryError = regexp.MustCompile(`(?s)^(?:yaml: )?(?:line (\d+): )?(.*)`)

func syntaxError(file *source.File, err error) error {
	parts := libraryError.FindStringSubmatch(err.Error())
	cause := "not valid YAML: " + parts[2]
	switch {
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
}

func (c *converter) at(node *yaml.Node) source.Span {
	start := c.lines[min(max(node.Line, 1), len(c.lines))-1]
	return source.Span{File: c.file, Start: start, End: start}
}

func (c *converter) convert(into *Value, node *yaml.Node, depth int) error {
	if node.Kind == yaml.AliasNode {
		node = node.Alias
	}
	if c.budget--; c.budget < 0 {
		return into.At.Errorf("YAML aliases expand to more values than the file has bytes, which is mapview's limit")
	}
	if depth > jsondoc.MaxDepth {
		return into.At.Errorf(tooDeep)
	}
	into.text = node.Value
	step := 1
	if node.Kind == yaml.MappingNode {
		step = 2
	}
	var merged []Value
	into.members = make([]Value, 0, len(node.Content)/step)
	for i := 0; i < len(node.Content); i += step {
		member := Value{At: c.at(node.Content[i])}
		if err := c.convert(&member, node.Content[i+step-1], depth+1); err != nil {
			return err
		}
		if step == 2 {
			member.Key = node.Content[i].Value
		}
		if step == 2 && node.Content[i].Tag == "!!merge" {
			merged = append(merged, member)
		} else {
			into.members = append(into.members, member)
		}
	}
	if merged != nil {
		into.merge(merged, map[string]bool{})
	}
	return nil
}

// merge adds the members of mappings, or of sequences of mappings, whose keys are not there yet.
func (v *Value) merge(sources []Value, have map[string]bool) {
	for _, member := range v.members[len(have):] {
		have[member.Key] = true
	}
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
