package jsparse

import (
	"cmp"
	"slices"
	"sync"

	"github.com/mapview-app/mapview/model/internal/jslex"
	"github.com/mapview-app/mapview/model/source"
)

// SyntaxError is the error for a script that is not valid. One that cannot be read, or that passes a limit, may well be.
type SyntaxError struct{ error }

func (e SyntaxError) Unwrap() error { return e.error }

// parsers keeps the working lists, which are most of what a file would allocate.
var parsers = sync.Pool{New: func() any { return &parser{names: names{tracked: map[string]int32{}}} }}

// Add parses one script of the module's file, which for most files is all of it.
func Add(m *Module, script source.Span, dialect Dialect) {
	p := parsers.Get().(*parser)
	defer p.release()
	directives := p.read(script, dialect, nil, false)
	if p.failure != nil && p.awaitIsDoubtful && p.keywordSyntax == 0 {
		p.read(script, dialect, nil, true)
	}
	if p.mayBeFlow() {
		directives = p.readFlow(script)
		dialect = p.Dialect
	}
	if late := p.lateImports(); late != nil {
		p.read(script, dialect, late, p.awaitIsName)
	}
	dialect.root = nil
	m.parts = append(m.parts, part{script, dialect, p.awaitIsName})
	m.Directives = append(m.Directives, directives...)
	if m.Syntax == "" {
		found, at := p.detected()
		m.Syntax, m.SyntaxAt, m.SyntaxIsDeclaration = found.String(), at, found >= firstRedeclaration
	}
	m.NotJavaScript, m.NotErasable = cmp.Or(m.NotJavaScript, p.tokenAt(p.notJavaScriptAt)), cmp.Or(m.NotErasable, p.tokenAt(p.notErasableAt))
	if !p.isModule {
		m.Ambient = append(m.Ambient, p.ambient...)
	}
	m.Augments = m.Augments || p.isModule && len(p.ambient) > 0
	m.ListsExports, m.AssignsExports = m.ListsExports || p.listsExports, m.AssignsExports || p.assignsExports
	if err := p.err(); err != nil {
		m.Err = cmp.Or(m.Err, err)
		return
	}
	if p.awaitAt != none && m.Await.IsZero() {
		m.Await = source.Span{File: p.file, Start: int(p.awaitAt), End: int(p.awaitAt) + len("await")}
	}
	m.Requests, m.Exports = p.appendRequests(m.Requests), append(m.Exports, p.exports...)
	p.addUses(m)
}

// read parses a script from its start, tracking the given names too.
func (p *parser) read(script source.Span, dialect Dialect, tracked []string, awaitIsName bool) (directives []string) {
	p.reset()
	p.Lexer, p.Dialect, p.file = jslex.Start(script.File.Text[:script.End], script.Start), dialect, script.File
	p.awaitAt, p.awaitIsName, p.rereadsLeft = none, awaitIsName, mostRereads+rereadsPerByte*(script.End-script.Start)
	p.frames = append(p.frames, frame{})
	p.startTree()
	for _, name := range environmentNames {
		p.track(name)
	}
	for _, name := range tracked {
		p.track(name)
	}
	for p.Kind == jslex.String {
		text := p.Token()
		if next := p.Peek(); !next.NewLine && next.Kind != jslex.Semicolon && next.Kind != jslex.EOF {
			break
		}
		directives = append(directives, text[1:len(text)-1])
		p.statement()
	}
	for p.Kind != jslex.EOF {
		p.statement()
	}
	return directives
}

func (p *parser) reset() {
	clear(p.requests)
	clear(p.bindings)
	clear(p.exports)
	clear(p.tracked)
	clear(p.tests)
	clear(p.uses)
	clear(p.wrapperUses)
	*p = parser{
		names:    names{tracked: p.tracked, latest: p.latest[:0], uses: p.uses[:0], declared: p.declared[:0]},
		requests: p.requests[:0], bindings: p.bindings[:0], exports: p.exports[:0], frames: p.frames[:0], choices: p.choices[:0],
		tests: p.tests[:0], wrapperUses: p.wrapperUses[:0],
	}
}

// release lets go of the file's text.
func (p *parser) release() {
	p.reset()
	parsers.Put(p)
}

func (p *parser) err() error {
	switch {
	case p.cause != "":
		return &source.Error{Path: p.file.Path, Cause: p.cause, Unread: true}
	case p.failure != nil:
		at := source.Span{File: p.file, Start: p.failure.at.Start, End: p.failure.at.End}
		return SyntaxError{at.Errorf("cannot be parsed: %s", p.failure.message())}
	}
	return nil
}

// lateImports lists every imported name if one seems unused only because the code before its import was read without it.
func (p *parser) lateImports() (all []string) {
	if p.failure != nil || p.isFlow || !slices.ContainsFunc(p.requests, func(r request) bool {
		return r.isLate && slices.ContainsFunc(p.namesOf(r), func(b Binding) bool { return !b.TypeOnly && !p.isUsed(b.As) })
	}) {
		return nil
	}
	for name := range p.tracked {
		all = append(all, name)
	}
	return all
}
