package jsparse

import (
	"slices"

	"github.com/mapview-app/mapview/model/internal/jslex"
	"github.com/mapview-app/mapview/model/source"
)

// request is a Request while its file is being read.
type request struct {
	Request
	at site
	// firstName and lastName bound its names in the parser's bindings.
	firstName, lastName int
	// callee is the use of require behind it, which may turn out to be the file's own function. It is none otherwise.
	callee int32
	// isFloating is true of an import() that nothing awaits, whose failure no try block sees.
	isFloating bool
	// mayBeDropped is true of a statement that TypeScript keeps only for the sake of its names, and isLate if code comes before it.
	mayBeDropped, isLate bool
}

func (p *parser) namesOf(r request) []Binding { return p.bindings[r.firstName:r.lastName] }

// addCalls records a call, which starts at an offset, for each string that its first argument may be.
func (p *parser) addCalls(argument value, r request, start, argumentStart int) {
	if !argument.isText() && argument.kind != choice && !r.Locates {
		p.computed = append(p.computed, placed{use: r.callee, start: start, end: p.PreviousEnd, at: r.at})
		p.noteHoles(r, start, argumentStart)
	}
	specifiers := []value{argument}
	if argument.kind == choice {
		specifiers = p.choices[argument.start:argument.end]
		r.at.Run = r.at.perhaps()
	}
	for _, v := range specifiers {
		if !v.isText() {
			continue
		}
		r.Specifier, r.At = p.textOf(v), source.Span{File: p.file, Start: int(v.start), End: int(v.end)}
		// A resolve of "a/" or "." asks for a folder.
		if last := r.Specifier[max(len(r.Specifier)-1, 0):]; !r.Locates || last != "/" && last != "." && last != "" {
			p.requests = append(p.requests, r)
		}
	}
}

// attributes reads { type: "json" }, and takes note of the word before it.
func (p *parser) attributes(r *Request, keyword string) {
	r.Asserts = keyword == "assert"
	p.expect(jslex.OpenBrace)
	for p.until(jslex.CloseBrace) {
		key := p.nameOrString()
		p.expect(jslex.Colon)
		p.require(jslex.String)
		r.Attributes = append(r.Attributes, Attribute{key, p.nameOrString()})
		p.separator(jslex.CloseBrace)
	}
}

// literalOptions reads the second argument of import() if it is just { with: { type: "json" } }.
func (p *parser) literalOptions(r *Request) bool {
	var read Request
	ok := p.attempt(asAttributes, func() bool {
		p.expect(jslex.OpenBrace)
		keyword := p.nameOrString()
		p.expect(jslex.Colon)
		p.attributes(&read, keyword)
		p.eat(jslex.Comma)
		p.expect(jslex.CloseBrace)
		return (keyword == "with" || keyword == "assert") && (p.Kind == jslex.Comma || p.Kind == jslex.CloseParen)
	})
	if ok {
		r.Attributes, r.Asserts = read.Attributes, read.Asserts
	}
	return ok
}

func (p *parser) nameOrString() string {
	if p.Kind != jslex.String && !p.Kind.IsWord() {
		p.fail("a name")
		return ""
	}
	text := p.Value()
	p.Next()
	return text
}

// appendRequests finishes the requests, now that every scope and function is closed.
func (p *parser) appendRequests(list []Request) []Request {
	p.markUnused()
	p.closeScope(scope{}, true)
	p.settleFrames()
	bindings, first := slices.Clone(p.bindings), len(list)
	list = slices.Grow(list, len(p.requests))
	for _, r := range p.requests {
		if p.isOwnFunction(r.callee) {
			continue
		}
		r.Names, r.Run = bindings[r.firstName:r.lastName:r.lastName], p.settled(r.at)
		if r.isFloating {
			r.Run = r.at.Run
			r.Timing = max(r.Timing, Lazy)
		}
		if r.IsErased() {
			r.Run = Run{Timing: Never}
			r.Kind = modeOfTypes(r.Request)
		}
		list = append(list, r.Request)
	}
	// A call is recorded at its end, after any that its arguments hold.
	slices.SortStableFunc(list[first:], func(a, b Request) int { return a.At.Start - b.At.Start })
	return list
}

// markUnused follows TypeScript's import elision.
func (p *parser) markUnused() {
	for i := range p.requests {
		r := &p.requests[i]
		if !r.mayBeDropped {
			continue
		}
		r.Unused = true
		names := p.namesOf(*r)
		for n := range names {
			names[n].Unused = !names[n].TypeOnly && !p.isUsed(names[n].As) && (p.MarkupUses == nil || !p.MarkupUses(names[n].As))
			r.Unused = r.Unused && (names[n].TypeOnly || names[n].Unused)
		}
	}
}

// modeOfTypes reads "resolution-mode", which makes a type's import resolve as a require or an import() would.
func modeOfTypes(r Request) ImportKind {
	switch r.Attribute("resolution-mode") {
	case "":
		return r.Kind
	case "require":
		return Require
	}
	return Dynamic
}
