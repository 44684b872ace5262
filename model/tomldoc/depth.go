package tomldoc

import (
	"github.com/pelletier/go-toml/v2/unstable"

	"github.com/mapview-app/mapview/model/jsondoc"
	"github.com/mapview-app/mapview/model/source"
)

// tooDeep finds the first key that has too many parts, or whose value is nested past the limit.
// It stops at a syntax error, which the decoder explains.
func tooDeep(file *source.File) *source.Error {
	var parser unstable.Parser
	for parser.Reset([]byte(file.Text)); parser.NextExpression(); {
		expression := parser.Expression()
		var at source.Span
		depth := 0
		for parts := expression.Key(); parts.Next(); depth++ {
			start := int(parts.Node().Raw.Offset)
			at = source.Span{File: file, Start: start, End: start}
		}
		if expression.Kind == unstable.KeyValue {
			depth += depthOf(expression.Value())
		}
		if depth > jsondoc.MaxDepth {
			return jsondoc.TooDeep(at)
		}
	}
	return nil
}

func depthOf(node *unstable.Node) (depth int) {
	for children := node.Children(); children.Next(); {
		depth = max(depth, depthOf(children.Node()))
	}
	if node.Kind == unstable.Array || node.Kind == unstable.InlineTable {
		depth++
	}
	return depth
}
