package jsparse

import (
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/internal/jslex"
	"github.com/mapview-app/mapview/model/source"
)

// This is DETECT_MODULE_SYNTAX in https://nodejs.org/api/esm.html#resolution-algorithm-specification.

// construct is something that CommonJS cannot have: a place in constructs.
type construct uint8

const (
	importStatement construct = 1 + iota
	exportStatement
	importMetaProperty
	topLevelAwait
	firstRedeclaration
)

// wrapperNames are the parameters of the function in which Node wraps CommonJS. Only a module can declare them again.
var wrapperNames = []string{"require", "module", "exports", "__filename", "__dirname"}

func (c construct) String() string {
	if c >= firstRedeclaration {
		return "its own declaration of " + wrapperNames[c-firstRedeclaration]
	}
	return [...]string{"", "an import statement", "an export statement", "import.meta", "a top-level await"}[c]
}

func (p *parser) noteSyntax(c construct) {
	if p.inAmbient || p.Plain && p.sawJSX || p.failure != nil {
		return
	}
	if p.syntax == 0 || p.syntax >= firstRedeclaration && c < firstRedeclaration {
		p.syntax, p.syntaxAt = c, int32(p.Start)+1
	}
	if p.keywordSyntax == 0 && c < topLevelAwait {
		p.keywordSyntax, p.keywordAt = c, int32(p.Start)+1
	}
}

func (p *parser) noteRedeclaration() {
	if at := slices.Index(wrapperNames, p.Token()); at >= 0 {
		p.noteSyntax(firstRedeclaration + construct(at))
	}
}

// noteAwait is for an await that starts at an offset. couldBeName says that CommonJS could have the same text.
func (p *parser) noteAwait(at int, couldBeName bool) {
	if p.inFunction {
		return
	}
	if p.awaitAt == none {
		p.awaitAt = int32(at)
	}
	p.awaitIsDoubtful = p.awaitIsDoubtful || couldBeName
	// Node does not recognise V8's error for an await inside a template.
	if !couldBeName && !p.inTemplate {
		p.noteSyntax(topLevelAwait)
	}
}

// detected is the script's syntax. Node believes an await or a declaration only if the whole file then parses as a module.
func (p *parser) detected() (construct, source.Span) {
	if p.failure != nil || p.Plain && p.sawJSX {
		return p.keywordSyntax, p.tokenAt(p.keywordAt)
	}
	return p.syntax, p.tokenAt(p.syntaxAt)
}

func isCreateRequire(name string) bool {
	return strings.HasSuffix(name, "createRequire") || strings.HasSuffix(name, "CreateRequire")
}

// noteFirst keeps the place of the current token, unless an earlier one is kept.
func (p *parser) noteFirst(at *int32) {
	if *at == 0 && !p.inAmbient {
		*at = int32(p.Start) + 1
	}
}

// tokenAt is the token whose place was kept, if one was.
func (p *parser) tokenAt(kept int32) source.Span {
	if kept == 0 {
		return source.Span{}
	}
	l := jslex.Start(p.Text, int(kept)-1)
	return source.Span{File: p.file, Start: l.Start, End: l.End}
}
