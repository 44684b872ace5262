package tomldoc

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/pelletier/go-toml/v2/unstable"

	"github.com/mapview-app/mapview/model/source"
)

// Places knows where each key and item of a file is written.
type Places struct {
	file  *source.File
	spans map[string]source.Span
	// lengths counts the tables of each [[list]] so far.
	lengths map[string]int
}

// PlacesIn reads a file whose depth Pick or Decode has accepted. It keeps what comes before any syntax error.
func PlacesIn(file *source.File) *Places {
	p := &Places{file: file, spans: map[string]source.Span{}, lengths: map[string]int{}}
	var parser unstable.Parser
	parser.Reset([]byte(file.Text))
	var table []string
	for parser.NextExpression() {
		if node := parser.Expression(); node.Kind == unstable.KeyValue {
			p.addValue(p.addKey(table, node), node.Value())
		} else {
			table = p.addKey(nil, node)
			p.spans[joined(table)] = p.header(node)
		}
	}
	return p
}

// At finds a path of keys, with an index for each list, such as "files", "0", "match". If the file lacks it,
// it finds the longest start of it, or else the first line. It accepts nil, for settings that are written nowhere.
func (p *Places) At(path ...string) source.Span {
	if p == nil {
		return source.Span{}
	}
	for ; len(path) > 0; path = path[:len(path)-1] {
		if span, ok := p.spans[joined(path)]; ok {
			return span
		}
	}
	return p.file.LineSpan(1)
}

// withoutIndexes finds the first place for a path that does not say which item of a list it means.
func (p *Places) withoutIndexes(keys []string) source.Span {
	first := source.Span{}
	for path, span := range p.spans {
		named := slices.DeleteFunc(strings.Split(path, "\x00"), func(part string) bool { return strings.Trim(part, "0123456789") == "" })
		if slices.Equal(named, keys) && (first.IsZero() || span.Start < first.Start) {
			first = span
		}
	}
	return cmp.Or(first, p.At(keys...))
}

func joined(path []string) string { return strings.Join(path, "\x00") }

func (p *Places) add(path []string, raw unstable.Range) {
	if _, seen := p.spans[joined(path)]; !seen && raw.Length > 0 {
		p.spans[joined(path)] = source.Span{File: p.file, Start: int(raw.Offset), End: int(raw.Offset + raw.Length)}
	}
}

// addKey gives the whole path of a header's or a value's key.
func (p *Places) addKey(table []string, node *unstable.Node) []string {
	path := slices.Clone(table)
	for parts := node.Key(); parts.Next(); {
		path = append(path, string(parts.Node().Data))
		p.add(path, parts.Node().Raw)
		if node.Kind == unstable.ArrayTable && parts.IsLast() {
			p.lengths[joined(path)]++
		}
		if length := p.lengths[joined(path)]; length > 0 {
			path = append(path, strconv.Itoa(length-1))
			p.add(path, parts.Node().Raw)
		}
	}
	return path
}

// header widens a table's key to its brackets.
func (p *Places) header(table *unstable.Node) source.Span {
	span := source.Span{File: p.file, Start: len(p.file.Text)}
	for parts := table.Key(); parts.Next(); {
		raw := parts.Node().Raw
		span.Start, span.End = min(span.Start, int(raw.Offset)), int(raw.Offset+raw.Length)
	}
	before, after := strings.TrimRight(p.file.Text[:span.Start], " \t"), strings.TrimLeft(p.file.Text[span.End:], " \t")
	span.Start, span.End = len(strings.TrimRight(before, "[")), len(p.file.Text)-len(strings.TrimLeft(after, "]"))
	return span
}

func (p *Places) addValue(path []string, value *unstable.Node) {
	for i, children := 0, value.Children(); children.Next(); i++ {
		switch child := children.Node(); value.Kind {
		case unstable.InlineTable:
			p.addValue(p.addKey(path, child), child.Value())
		case unstable.Array:
			item := append(slices.Clone(path), strconv.Itoa(i))
			p.add(item, child.Raw)
			p.addValue(item, child)
		}
	}
}
