package rehearsal

import (
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/jstree"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/internal/memo"
)

// mostBytes leaves out bundles, in which little is plain.
const mostBytes = 512 << 10

// Code is a parsed script. It is safe for concurrent use.
type Code struct {
	Record *script.Module
	body   *jstree.Node
	vars   memo.Table[*jstree.Node, []string]
	this   memo.Table[*jstree.Node, bool]
}

// Parse gives nil for a file that is too large, or cannot be parsed.
func Parse(record *script.Module) *Code {
	if record == nil || record.Err != nil || len(record.File.Text) > mostBytes {
		return nil
	}
	_, body := script.ParseTree(record.File)
	if body == nil {
		return nil
	}
	return &Code{Record: record, body: body}
}

// Unread stands for a module of which only the import statements are followed.
func Unread(record *script.Module) *Code {
	return &Code{Record: record, body: &jstree.Node{Kind: jstree.Block}}
}

func (c *Code) varsIn(body *jstree.Node) []string {
	return c.vars.Get(body, func() []string { return jstree.Vars(body) })
}

func (c *Code) usesThis(function *jstree.Node) bool {
	return c.this.Get(function, func() bool { return slices.ContainsFunc(function.Parts, hasThis) })
}

func hasThis(n *jstree.Node) bool {
	return n != nil && (n.Kind == jstree.This || n.Kind != jstree.Function && slices.ContainsFunc(n.Parts, hasThis))
}

// pathAt covers the name that an expression starts with, and its members.
func (c *Code) pathAt(n *jstree.Node) source.Span {
	for n.Is(jstree.Group) || n.Is(jstree.Sequence) {
		n = n.Parts[len(n.Parts)-1]
	}
	last := n
	if n.Is(jstree.Member) && n.Part(1).Is(jstree.String) {
		last = n.Part(1)
	}
	file := c.Record.File
	rest := file.Text[last.Start:]
	length := len(rest) - len(strings.TrimLeftFunc(rest, IsNameRune))
	return source.Span{File: file, Start: n.Start, End: last.Start + length}
}

// IsNameRune reports whether a character can be in a variable's name.
func IsNameRune(r rune) bool {
	return r == '_' || r == '$' || r > 0x7f || '0' <= r && r <= '9' || 'a' <= r|0x20 && r|0x20 <= 'z'
}
