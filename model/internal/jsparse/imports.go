package jsparse

import (
	"slices"

	"github.com/mapview-app/mapview/model/internal/jslex"
	"github.com/mapview-app/mapview/model/jstree"
)

// importDeclaration is https://tc39.es/ecma262/#sec-imports, with TypeScript's forms.
func (p *parser) importDeclaration(how declaring) {
	r := request{Request: Request{Kind: Static}, callee: none, firstName: len(p.bindings), isLate: p.sawCode}
	p.isModule = p.isModule || p.scopes == 0
	p.Next()
	if p.Kind == jslex.String {
		p.noteSyntax(importStatement)
		p.fromClause(r)
		return
	}
	if p.marksTypes() && p.startsImportClause() {
		r.TypeOnly = true
		p.Next()
	} else if word := p.Token(); (word == "defer" || word == "source") && p.startsImportClause() {
		p.Next()
	}
	if p.TypeScript && p.Kind.IsName() && p.Peek().Kind == jslex.Equals {
		p.importEquals(r, how)
		return
	}
	if !r.TypeOnly {
		p.noteSyntax(importStatement)
	}
	p.importClause(r.TypeOnly)
	r.mayBeDropped = p.TypeScript && !p.isFlow && !r.TypeOnly && !p.inAmbient
	p.expect(jslex.From)
	p.fromClause(r)
}

// startsImportClause tells the modifier in "import type A from" from the name in "import type from".
func (p *parser) startsImportClause() bool {
	next := p.Peek()
	if next.Kind == jslex.From {
		return next.Peek().Kind != jslex.String
	}
	return next.Kind == jslex.OpenBrace || next.Kind == jslex.Star || next.Kind.IsName()
}

func (p *parser) importClause(typeOnly bool) {
	if p.Kind.IsName() {
		p.addImported(Binding{Name: "default", As: p.Token(), At: p.span(), TypeOnly: typeOnly})
		p.Next()
		if !p.eat(jslex.Comma) {
			return
		}
	}
	if p.eat(jslex.Star) {
		p.expect(jslex.As)
		p.addImported(Binding{Name: "*", As: p.Token(), At: p.span(), TypeOnly: typeOnly})
		p.word()
		return
	}
	p.expect(jslex.OpenBrace)
	for p.until(jslex.CloseBrace) {
		p.addImported(p.listedName(typeOnly))
	}
}

func (p *parser) addImported(b Binding) {
	if b.As == "" {
		p.fail("a name")
		return
	}
	p.bindings = append(p.bindings, b)
	if p.TypeScript {
		p.track(b.As)
	}
	if id, isTracked := p.lookUp(b.As); isTracked && int(id) < len(environmentNames) && !b.TypeOnly {
		p.declared = append(p.declared, declaration{name: id})
	}
}

// listedName reads one item between braces: "a", "a as b", or either after "type".
func (p *parser) listedName(typeOnly bool) Binding {
	if p.marksTypes() {
		words := 0
		for l := p.Peek(); words < 4 && (l.Kind.IsWord() || l.Kind == jslex.String); l.Next() {
			words++
		}
		// Any of the words may be "as" or "type", so only their number tells.
		if words%2 == 1 {
			typeOnly = true
			p.Next()
		}
	}
	b := Binding{At: p.span(), TypeOnly: typeOnly}
	b.Name = p.nameOrString()
	b.As = b.Name
	if p.eat(jslex.As) {
		b.As = p.nameOrString()
	}
	p.separator(jslex.CloseBrace)
	return b
}

// fromClause reads the specifier and the attributes that end a statement.
func (p *parser) fromClause(r request) {
	if !p.require(jslex.String) {
		return
	}
	r.At, r.lastName, r.TypeOnly = p.span(), len(p.bindings), r.TypeOnly || p.inAmbient
	r.Specifier = p.nameOrString()
	if keyword := p.Token(); keyword == "with" && p.Peek().Kind == jslex.OpenBrace || keyword == "assert" && !p.NewLine {
		p.Next()
		p.attributes(&r.Request, keyword)
	}
	p.requests = append(p.requests, r)
	p.semicolon()
}

// importEquals is TypeScript's import a = require("a"), or import a = b.c.
func (p *parser) importEquals(r request, how declaring) {
	if r.TypeOnly {
		how |= ofType
	} else {
		p.noteFirst(&p.notErasableAt)
	}
	first, node := len(p.mentions), p.open(jstree.Variables)
	p.binding(how)
	p.Next()
	p.noteValue(first, false)
	if p.Token() == "require" && p.Peek().Kind == jslex.OpenParen {
		if !r.TypeOnly {
			p.requireNodes()
		}
		p.Next()
		p.Next()
		p.require(jslex.String)
		r.at = p.here()
		r.Kind, r.At, r.lastName, r.TypeOnly = Require, p.span(), r.firstName, r.TypeOnly || p.inAmbient
		r.Specifier = p.nameOrString()
		p.requests = append(p.requests, r)
		p.expect(jslex.CloseParen)
	} else {
		p.wrap(jstree.Assign)
		p.leaf(jstree.Other)
		p.useName(p.Start, p.End)
		p.qualifiedName()
	}
	p.close(node)
	p.semicolon()
}

func (p *parser) export(b Binding) {
	if !p.inNamespace {
		b.TypeOnly = b.TypeOnly || p.inAmbient
		p.exports = append(p.exports, b)
	}
}

// exportDeclaration is https://tc39.es/ecma262/#sec-exports, with TypeScript's forms.
func (p *parser) exportDeclaration() {
	p.isModule = p.isModule || p.scopes == 0
	p.Next()
	typeOnly := false
	if p.TypeScript && p.Kind == jslex.Type {
		next := p.Peek().Kind
		typeOnly = (next == jslex.OpenBrace || next == jslex.Star) && p.eat(jslex.Type)
	}
	if !typeOnly && !p.inNamespace && !p.exportsNoValue() {
		p.noteSyntax(exportStatement)
	}
	switch {
	case p.Kind == jslex.OpenBrace || p.Kind == jslex.Star:
		p.listsExports = p.listsExports || !p.inNamespace
		p.exportList(typeOnly)
	case p.Kind == jslex.Default:
		p.exportDefault()
	case p.TypeScript && p.Kind == jslex.Import:
		p.importDeclaration(exported)
	case p.TypeScript && p.eat(jslex.Equals):
		p.assignsExports = p.assignsExports || !p.inNamespace
		node := p.open(jstree.ExportAssign)
		p.expressionStatement()
		p.close(node)
	case p.TypeScript && p.eat(jslex.As):
		p.expect(jslex.Namespace)
		p.word()
		p.semicolon()
	case !p.declaration(exported):
		p.fail("")
	}
}

// exportsNoValue reports an export statement that is gone with the types, or that becomes CommonJS.
func (p *parser) exportsNoValue() bool {
	switch p.Kind {
	case jslex.Type, jslex.Interface, jslex.Declare, jslex.Equals, jslex.As:
		return p.TypeScript
	case jslex.Default:
		return p.TypeScript && p.Peek().Kind == jslex.Interface
	}
	return p.isFlow && p.startsOpaqueType()
}

func (p *parser) exportList(typeOnly bool) {
	r := request{Request: Request{Kind: Static, ReExports: true, TypeOnly: typeOnly}, callee: none, firstName: len(p.bindings)}
	if p.Kind == jslex.Star {
		all := Binding{Name: "*", At: p.span(), TypeOnly: typeOnly}
		p.Next()
		if p.eat(jslex.As) {
			all.As = p.nameOrString()
		}
		p.bindings = append(p.bindings, all)
		p.expect(jslex.From)
		p.fromClause(r)
		return
	}
	p.Next()
	for p.until(jslex.CloseBrace) {
		p.bindings = append(p.bindings, p.listedName(typeOnly))
	}
	if p.eat(jslex.From) {
		names := p.bindings[r.firstName:]
		hasOnlyTypes := len(names) > 0 && !slices.ContainsFunc(names, func(b Binding) bool { return !b.TypeOnly })
		r.mayBeDropped = hasOnlyTypes && !typeOnly && !p.isFlow && !p.inAmbient
		p.fromClause(r)
		return
	}
	for _, b := range p.bindings[r.firstName:] {
		if !b.TypeOnly {
			p.sawCode = true
			p.useName(b.At.Start, b.At.End)
		}
		p.export(b)
	}
	p.bindings = p.bindings[:r.firstName]
	p.semicolon()
}

func (p *parser) exportDefault() {
	p.sawCode = true
	p.export(Binding{Name: "default", As: "default", At: p.span(), TypeOnly: p.exportsNoValue()})
	defer p.close(p.open(jstree.ExportDefault))
	p.Next()
	switch p.Kind {
	case jslex.Function, jslex.Class, jslex.Async, jslex.At, jslex.Abstract, jslex.Interface:
		if p.declaration(nameless) {
			return
		}
	case jslex.Name, jslex.Enum:
		if p.isFlow && p.flowDeclaration(nameless) {
			return
		}
	}
	p.assignment(0)
	p.semicolon()
}
