package jsparse

import (
	"strings"

	"github.com/mapview-app/mapview/model/internal/jslex"
	"github.com/mapview-app/mapview/model/jstree"
	"github.com/mapview-app/mapview/model/source"
)

// The tree is optional. Each function here that the grammar calls is small enough to be inlined, so a record pays one test of a flag.

// AddWithTree is Add, and also gives the script as a Block. That is nil if the script cannot be parsed.
func AddWithTree(m *Module, script source.Span, dialect Dialect) *jstree.Node {
	root := &jstree.Node{Kind: jstree.Block, Start: script.Start}
	dialect.root = root
	if Add(m, script, dialect); m.Err != nil {
		return nil
	}
	return root
}

func (p *parser) startTree() {
	if p.root != nil {
		p.root.Parts = nil
		p.builds, p.unclosed = true, []*jstree.Node{p.root}
	}
}

// level is the number of nodes that are still taking parts.
type level int

func (p *parser) level() level { return level(len(p.unclosed)) }

// open starts a node at the current token. It gives the level at which to close it.
func (p *parser) open(kind jstree.Kind) level {
	if p.builds {
		return p.openNode(kind, false)
	}
	return p.level()
}

// wrap is open for a node whose first part is the one that has just ended.
func (p *parser) wrap(kind jstree.Kind) level {
	if p.builds {
		return p.openNode(kind, true)
	}
	return p.level()
}

// close ends all nodes that were opened at or after a level.
func (p *parser) close(at level) { p.unclosed = p.unclosed[:at] }

// leaf adds the current token.
func (p *parser) leaf(kind jstree.Kind) {
	if p.builds {
		p.addToken(kind, &p.Lexer)
	}
}

// absent stands for a part that the code leaves out.
func (p *parser) absent() {
	if p.builds {
		p.add(nil)
	}
}

// mute keeps what follows out of the tree, until its result is put back into builds.
func (p *parser) mute() (builds bool) {
	builds, p.builds = p.builds, false
	return builds
}

func (p *parser) innermost() *jstree.Node { return p.unclosed[len(p.unclosed)-1] }

func (p *parser) add(n *jstree.Node) { p.innermost().Parts = append(p.innermost().Parts, n) }

func (p *parser) openNode(kind jstree.Kind, wraps bool) level {
	at, n := p.level(), &jstree.Node{Kind: kind, Token: p.Token(), Start: p.Start}
	// After a failure there may be nothing to wrap.
	if wraps && p.failure == nil {
		first := p.takeLast()
		n.Start, n.Parts = first.Start, append(make([]*jstree.Node, 0, 2), first)
	}
	p.add(n)
	p.unclosed = append(p.unclosed, n)
	return at
}

func (p *parser) takeLast() *jstree.Node {
	parent := p.innermost()
	last := parent.Parts[len(parent.Parts)-1]
	parent.Parts = parent.Parts[:len(parent.Parts)-1]
	return last
}

var lineBreaks = strings.NewReplacer("\r\n", "\n", "\r", "\n")

func (p *parser) addToken(kind jstree.Kind, token *jslex.Lexer) {
	text := token.Token()
	switch {
	case token.Kind == jslex.Template:
		text = jslex.Unescape(lineBreaks.Replace(text[1 : len(text)-len("`")]))
	case token.Kind == jslex.TemplateHead:
		text = jslex.Unescape(lineBreaks.Replace(text[1 : len(text)-len("${")]))
	case kind == jstree.String || kind == jstree.Name:
		text = token.Value()
	}
	p.add(&jstree.Node{Kind: kind, Token: text, Start: token.Start})
}

// leafAt adds a token that the parser has passed.
func (p *parser) leafAt(kind jstree.Kind, start int) {
	if p.builds && p.failure == nil {
		p.addToken(kind, new(jslex.Start(p.Text, start)))
	}
}

var leafKinds = [...]jstree.Kind{
	jslex.String: jstree.String, jslex.Template: jstree.String, jslex.Number: jstree.Number, jslex.Regexp: jstree.Regexp,
	jslex.True: jstree.True, jslex.False: jstree.False, jslex.Null: jstree.Null, jslex.This: jstree.This, jslex.With: jstree.Other,
}

// keyLeaf adds a property's name.
func (p *parser) keyLeaf() {
	switch {
	case !p.builds:
	case p.Kind.IsWord():
		p.addToken(jstree.String, &p.Lexer)
	default:
		p.addToken(leafKinds[p.Kind], &p.Lexer)
	}
}

// openFunctionNode starts a function with no name.
func (p *parser) openFunctionNode(kind jstree.Kind, isAsync, isGenerator bool) level {
	at := p.open(kind)
	if p.builds {
		n := p.innermost()
		n.IsAsync, n.IsGenerator, n.Parts = isAsync, isGenerator, make([]*jstree.Node, 1, 3)
	}
	return at
}

// openMember starts a member of a class.
func (p *parser) openMember(isStatic bool) level {
	at := p.open(jstree.Property)
	if p.builds && isStatic {
		p.innermost().Token = "static"
	} else if p.builds {
		p.innermost().Token = ""
	}
	return at
}

// nameFunction gives the current token as its name to the function that was just opened.
func (p *parser) nameFunction() {
	if p.builds {
		p.takeLast()
		p.leaf(jstree.Name)
	}
}

// dropIfBodiless takes out the function that has just ended, if it is an overload.
func (p *parser) dropIfBodiless() {
	if p.builds && p.failure == nil {
		if function := p.takeLast(); function.Part(2) != nil {
			p.add(function)
		}
	}
}

// become changes the kind of the innermost node, for a statement whose start does not tell.
func (p *parser) become(kind jstree.Kind) {
	if p.builds {
		p.innermost().Kind = kind
	}
}

// strengths are the binary operators' precedence, without those of &&, || and ??, which the grammar has by itself.
var strengths = map[string]int{
	"|": 1, "^": 2, "&": 3, "==": 4, "!=": 4, "===": 4, "!==": 4, "<": 5, ">": 5, "<=": 5, ">=": 5, "in": 5, "instanceof": 5,
	"<<": 6, ">>": 6, ">>>": 6, "+": 7, "-": 7, "*": 8, "/": 8, "%": 8, "**": 9,
}

// wrapOperator is for a binary operator in a chain that began at a level. It first ends the operations that bind more tightly.
func (p *parser) wrapOperator(chain level) {
	for p.level() > chain && p.Token() != "**" && strengths[p.innermost().Token] >= strengths[p.Token()] {
		p.close(p.level() - 1)
	}
	p.wrap(jstree.Binary)
}

// treeMark is a state of the tree that a failed attempt goes back to.
type treeMark struct {
	level level
	parts int
}

func (p *parser) markTree() treeMark {
	if !p.builds {
		return treeMark{level: p.level()}
	}
	return treeMark{p.level(), len(p.innermost().Parts)}
}

func (p *parser) rewindTree(to treeMark) {
	if p.close(to.level); p.builds {
		p.innermost().Parts = p.innermost().Parts[:to.parts]
	}
}

// memberNode is for the name after a dot.
func (p *parser) memberNode() {
	node := p.wrap(jstree.Member)
	p.keyLeaf()
	p.close(node)
}

// openAt is open for a node whose first token the parser has passed.
func (p *parser) openAt(kind jstree.Kind, start int) level {
	at := p.open(kind)
	if p.builds {
		first := jslex.Start(p.Text, start)
		p.innermost().Start, p.innermost().Token = start, first.Token()
	}
	return at
}

// requireNodes gives the name that was just declared the value of the call of require that starts here.
func (p *parser) requireNodes() {
	node := p.wrap(jstree.Assign)
	p.open(jstree.Call)
	p.leaf(jstree.Name)
	parenthesis := p.Peek()
	p.leafAt(jstree.String, parenthesis.End)
	p.close(node)
}
