package jsparse

import (
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/internal/jslex"
	"github.com/mapview-app/mapview/model/source"
)

// Flow has no extension of its own, and Babel strips it from a file with no @flow too. So a script is read as Flow
// only once it has failed as JavaScript, which costs valid JavaScript nothing. The syntax is https://flow.org/en/docs/types/.

// flow has its types where TypeScript has them, so it is read as a variant of that.
var flow = Dialect{TypeScript: true, JSX: true, isFlow: true}

// IsFlow reports that the file is no JavaScript until Flow's syntax is taken out. NotJavaScript is then set.
func (m *Module) IsFlow() bool {
	return slices.ContainsFunc(m.parts, func(script part) bool { return script.isFlow })
}

// mayBeFlow is asked after a reading. A tree is made of a configuration, from which nothing strips types.
func (p *parser) mayBeFlow() bool {
	return p.failure != nil && p.cause == "" && !p.TypeScript && p.root == nil && p.MarkupUses == nil
}

// readFlow reads a script again. If it is no Flow either, the error is JavaScript's, unless the script says that it is Flow.
func (p *parser) readFlow(script source.Span) (directives []string) {
	asJavaScript, dialect, awaitIsName := p.notes, p.Dialect, p.awaitIsName
	directives = p.read(script, flow, nil, false)
	if p.failure != nil {
		later, header := p.failure, script.File.Text[script.Start:jslex.Start(p.Text, script.Start).Start]
		directives = p.read(script, dialect, nil, awaitIsName)
		if strings.Contains(header, "@flow") && later.at.Start > p.failure.at.Start {
			p.failure = later
		}
		return directives
	}
	p.notJavaScriptAt, p.notErasableAt, p.ambient = int32(asJavaScript.failure.at.Start)+1, 0, nil
	// Node goes by what comes before its error, and a bundler by what is left without the types.
	if dialect.Plain && asJavaScript.keywordSyntax == 0 {
		p.syntax, p.syntaxAt = 0, 0
	}
	p.dropImportsOfTypes()
	return directives
}

// dropImportsOfTypes leaves what Babel leaves. Only Flow itself resolves the rest, by rules and declarations of its own.
func (p *parser) dropImportsOfTypes() {
	isValue := func(b Binding) bool { return !b.TypeOnly }
	p.requests = slices.DeleteFunc(p.requests, func(r request) bool {
		names := p.namesOf(r)
		return r.TypeOnly || len(names) > 0 && !slices.ContainsFunc(names, isValue)
	})
}

// isWord reports one of Flow's keywords, which the lexer takes for a name.
func (p *parser) isWord(word string) bool { return p.Kind == jslex.Name && p.Token() == word }

// marksTypes is true of the word that makes an import one of types.
func (p *parser) marksTypes() bool {
	return p.Kind == jslex.Type && p.TypeScript || p.Kind == jslex.Typeof && p.isFlow
}
