package lambda

import (
	"iter"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/mapview-app/mapview/model/source"
)

// value is a node of a YAML file. It is zero where a key is missing, so that cmp.Or finds the first that is set.
type value struct {
	node *yaml.Node
	file *source.File
}

func (v value) isSet() bool { return v.node != nil }

func (v value) is(kind yaml.Kind) bool { return v.isSet() && v.node.Kind == kind }

func (v value) span() source.Span {
	if !v.isSet() {
		return source.Span{}
	}
	return v.file.LineSpan(v.node.Line)
}

func (v value) members() iter.Seq2[string, value] {
	return func(yield func(string, value) bool) {
		for i := 0; v.is(yaml.MappingNode) && i+1 < len(v.node.Content); i += 2 {
			if !yield(v.node.Content[i].Value, value{v.node.Content[i+1], v.file}) {
				return
			}
		}
	}
}

func (v value) at(key string) value {
	for name, member := range v.members() {
		if name == key {
			return member
		}
	}
	return value{}
}

// isSpelledOut is false of a mapping whose keys come from elsewhere: a variable, an alias or a merge.
func (v value) isSpelledOut() bool {
	return !v.isSet() || v.is(yaml.MappingNode) && !v.at("<<").isSet()
}

// literal is not known of a variable, or of a tag such as !Ref.
func (v value) literal() (text string, isKnown bool) {
	if !v.is(yaml.ScalarNode) || !strings.HasPrefix(v.node.Tag, "!!") || strings.Contains(v.node.Value, "${") {
		return "", false
	}
	return v.node.Value, true
}

func (v value) says(word string) bool {
	text, _ := v.literal()
	return text == word
}

// literals takes a missing list for an empty one.
func (v value) literals() (items []value, isKnown bool) {
	if !v.is(yaml.SequenceNode) {
		return nil, !v.isSet()
	}
	for _, node := range v.node.Content {
		item := value{node, v.file}
		if _, isKnown := item.literal(); !isKnown {
			return nil, false
		}
		items = append(items, item)
	}
	return items, true
}
