package diagram

import (
	"fmt"
	"strings"
	"unicode"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/source"
)

// language is a graph description language, as format strings. Nodes are numbered, so a name is only ever a label.
type language struct {
	head, foot, node, workspace, frame, frameEnd string
	// edges take the two nodes. A labelled one takes its label too.
	edge, labelled string
	escape         func(string) string
}

var dot = language{
	head: "digraph packages {\n  rankdir=LR\n  node [shape=box]\n", foot: "}\n",
	node: `n%d [label="%s"]`, workspace: `n%d [label="%s", style="rounded,bold"]`,
	frame: `subgraph cluster_%d { label="%s"`, frameEnd: "}",
	edge: "n%d -> n%d", labelled: `n%d -> n%d [style=dashed, label="%s"]`,
	escape: strings.NewReplacer(`\`, `\\`, `"`, `\"`, "&", "&amp;").Replace,
}

var mermaid = language{
	head: "flowchart LR\n",
	node: `n%d["%s"]`, workspace: `n%d(["%s"])`,
	frame: `subgraph s%d["%s"]`, frameEnd: "end",
	edge: "n%d --> n%d", labelled: `n%[1]d -.->|%[3]s| n%[2]d`,
	escape: escapeMermaid,
}

// escapeMermaid spells all that could be read as HTML, Markdown or a directive as an entity.
func escapeMermaid(text string) string {
	var escaped strings.Builder
	for _, r := range text {
		if unicode.IsLetter(r) || unicode.IsDigit(r) || strings.ContainsRune("@/.-+ ×", r) {
			escaped.WriteRune(r)
		} else {
			fmt.Fprintf(&escaped, "#%d;", r)
		}
	}
	return escaped.String()
}

func (s *Scene) text(l language) string {
	var text strings.Builder
	text.WriteString(l.head)
	var frameEnds []int
	indent := func() string { return strings.Repeat("  ", 1+len(frameEnds)) }
	for i := range s.Cards {
		card := &s.Cards[i]
		node, label := l.node, l.escape(source.Printable(strings.TrimSpace(card.fullName()+" "+card.tagWord())))
		if card.isWorkspace() {
			node = l.workspace
		}
		if card.Holds > 0 {
			fmt.Fprintf(&text, indent()+l.frame+"\n", card.Package.Index, "scope of "+l.escape(source.Printable(fullName(card.Package))))
			frameEnds = append(frameEnds, i+card.Holds)
		}
		fmt.Fprintf(&text, indent()+node+"\n", card.Package.Index, label)
		for len(frameEnds) > 0 && frameEnds[len(frameEnds)-1] == i {
			frameEnds = frameEnds[:len(frameEnds)-1]
			text.WriteString(indent() + l.frameEnd + "\n")
		}
	}
	for i := range s.Cards {
		for edge := range s.edges(&s.Cards[i]) {
			if edge.Kind == graph.Prod {
				fmt.Fprintf(&text, "  "+l.edge+"\n", edge.From.Index, edge.To.Index)
			} else {
				fmt.Fprintf(&text, "  "+l.labelled+"\n", edge.From.Index, edge.To.Index, edge.Kind)
			}
		}
	}
	return text.String() + l.foot
}

func (c *Card) fullName() string {
	if c.IsFold() {
		return c.Package.Name + " (" + c.Package.Version + ")"
	}
	return fullName(c.Package)
}

func fullName(p *graph.Package) string {
	if p.Name == "" {
		return p.ID
	}
	return p.Label()
}
