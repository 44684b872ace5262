package jsparse

// reading is a way to read what is ambiguous at its first token.
type reading uint8

const (
	asArrow reading = iota
	asTypeArguments
	asFunctionType
	asConstraint
	asAttributes
	asMatch
)

type deadEnd struct {
	offset int
	reading
}

// attempt tries one reading. If parse fails or refuses, it takes back all that parse did.
func (p *parser) attempt(how reading, parse func() bool) bool {
	if p.failure != nil || p.deadEnds[deadEnd{p.Start, how}] {
		return false
	}
	lexer, context, notes := p.Lexer, p.context, p.notes
	requests, frames, uses, declared := len(p.requests), len(p.frames), len(p.uses), len(p.declared)
	scopes, wrapperUses, computed := p.scopes, len(p.wrapperUses), len(p.computed)
	tree := p.markTree()
	p.attempts++
	ok := parse()
	p.attempts--
	if ok && p.failure == nil {
		return true
	}
	reread := p.Start - lexer.Start
	if p.failure != nil {
		reread = p.failedAt - lexer.Start
	}
	p.Lexer, p.context, p.notes, p.scopes = lexer, context, notes, scopes
	clear(p.requests[requests:])
	p.requests, p.frames, p.declared = p.requests[:requests], p.frames[:frames], p.declared[:declared]
	p.wrapperUses, p.computed = p.wrapperUses[:wrapperUses], p.computed[:computed]
	p.forgetUses(uses)
	p.rewindTree(tree)
	p.chargeRereading(how, reread)
	return false
}

func (p *parser) noteDeadEnd(at deadEnd, bytes int) {
	const worthRemembering = 24
	if bytes < worthRemembering {
		return
	}
	if p.deadEnds == nil {
		p.deadEnds = map[deadEnd]bool{}
	}
	p.deadEnds[at] = true
}

func (p *parser) chargeRereading(how reading, bytes int) {
	p.noteDeadEnd(deadEnd{p.Start, how}, bytes)
	p.rereadsLeft -= bytes
	if p.rereadsLeft < 0 || p.cause != "" {
		p.passLimit(tooAmbiguous)
	}
}
