package jsparse

import (
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/source"
)

// environmentNames are tracked in every file, the wrapper's first.
var environmentNames = slices.Concat(wrapperNames, []string{"define", "process", "window", "document", "Deno", "Bun", "jest", "vi"})

// placed is a stretch of code that matters only if a name in it is the global one. use is that name's, or none.
type placed struct {
	use        int32
	start, end int
	at         site
}

func (p *parser) isOwnFunction(use int32) bool {
	return use != none && p.uses[use].isBound && !p.uses[use].isRequire
}

// typeOf is "typeof" before a tracked name, which is no error even if the name is not defined.
func (p *parser) typeOf(v value) value {
	if last := len(p.wrapperUses) - 1; last >= 0 && p.wrapperUses[last].use == v.index && p.wrapperUses[last].end == int(v.end) {
		p.wrapperUses = p.wrapperUses[:last]
	}
	if p.is(v, "exports") || p.is(v, "module") || p.is(v, "define") {
		p.frames[p.frame].testsLoader = true
	}
	if !p.isTestable(v) {
		return value{}
	}
	return p.keep(asked, p.ask(v, "typeof "))
}

var mockCalls = []string{"jest.mock", "jest.doMock", "jest.setMock", "jest.unstable_mockModule", "vi.mock", "vi.doMock"}

// noteMock takes a call's first argument, their number, and the text of the last.
func (p *parser) noteMock(callee, argument value, count int, last string) {
	switch {
	case callee.kind != global || !slices.Contains(mockCalls, p.Text[callee.start:callee.end]):
	case argument.isText():
		p.mocks = append(p.mocks, p.textOf(argument))
		isVitest := strings.HasPrefix(p.Text[callee.start:], "vi.")
		if isVitest && count == 2 && !strings.HasPrefix(last, "{") || !isVitest && count == 3 && strings.Contains(last, "virtual") && !strings.Contains(last, "false") {
			at := source.Span{File: p.file, Start: int(argument.start), End: int(argument.end)}
			p.virtualMocks = append(p.virtualMocks, Binding{Name: p.textOf(argument), At: at})
		}
	case argument.kind == promise && argument.start < argument.end:
		p.mocks = append(p.mocks, p.requests[argument.start].Specifier)
	}
}

// addUses needs every scope to be closed, and settleFrames.
func (p *parser) addUses(m *Module) {
	m.Mocks, m.VirtualMocks = append(m.Mocks, p.mocks...), append(m.VirtualMocks, p.virtualMocks...)
	use := func(at placed) Use {
		return Use{source.Span{File: p.file, Start: at.start, End: at.end}, p.settled(at.at)}
	}
	for _, at := range p.computed {
		if !p.isOwnFunction(at.use) {
			m.Computed = append(m.Computed, use(at))
		}
	}
	for _, found := range p.patterns {
		if !p.isOwnFunction(found.callee) {
			m.Patterns = append(m.Patterns, found.Pattern)
		}
	}
	// One that is sure to run settles it, and a CommonJS file may have thousands.
	const most = 16
	for _, at := range p.wrapperUses {
		found := use(at)
		if p.uses[at.use].isBound || found.Timing >= Lazy || found.Guarded || found.isOpen {
			continue
		}
		if found.Timing == Sure || len(m.CommonJSGlobals) < most {
			m.CommonJSGlobals = append(m.CommonJSGlobals, found)
		}
		if found.Timing == Sure {
			break
		}
	}
}
