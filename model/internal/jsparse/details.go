package jsparse

import (
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/internal/jslex"
	"github.com/mapview-app/mapview/model/source"
)

// details are the facts that only a failure makes anyone ask for. They take a second reading, so the record does not pay for them.
type details struct {
	hooksLoading, hidesExports, definesDefault bool
	// used has the imported names that the code refers to, and globals those that it assigns to the global object.
	used, globals map[string]bool
	// words has the names of properties, and the strings.
	words map[string]bool
}

// part is one script of a file.
type part struct {
	source.Span
	Dialect
	awaitIsName bool
}

// HooksLoading reports that the file teaches Node to load more: it assigns to require.extensions, Module._extensions,
// Module._resolveFilename or Module._load, or calls register or registerHooks of node:module.
func (m *Module) HooksLoading() bool {
	// This spares nearly every file the second reading.
	mayHook := strings.Contains(m.File.Text, "extensions") || slices.ContainsFunc(m.Requests, isOfNodeModule)
	return mayHook && m.details().hooksLoading
}

// Uses reports that the file refers to a name that it imports, where no inner declaration hides it.
func (m *Module) Uses(imported Binding) bool { return m.details().used[imported.As] }

// DefinesGlobal reports an assignment to that property of globalThis or global.
func (m *Module) DefinesGlobal(name string) bool {
	return strings.Contains(m.File.Text, "global") && m.details().globals[name]
}

// MayExport is false of a name that a file which was compiled to CommonJS cannot give its exports. For "default", it is true only
// if the file shows one, since an importer may get the whole module instead.
func (m *Module) MayExport(name string) bool {
	if name == "default" {
		return m.details().definesDefault
	}
	return m.details().words[name]
}

// HidesExports reports that CommonJS code uses module.exports, or copies an object into exports, and so may have any name.
func (m *Module) HidesExports() bool { return m.details().hidesExports }

func (m *Module) details() *details {
	if d := m.detailed.Load(); d != nil {
		return d
	}
	d := &details{used: map[string]bool{}, globals: map[string]bool{}, words: map[string]bool{}}
	var imported []string
	for _, r := range m.Requests {
		for _, b := range r.Names {
			if !r.ReExports {
				imported = append(imported, b.As)
			}
		}
	}
	p := parsers.Get().(*parser)
	defer p.release()
	for _, script := range m.parts {
		script.keepsMentions, script.detailed = true, d
		p.read(script.Span, script.Dialect, imported, script.awaitIsName)
		for _, name := range imported {
			d.used[name] = d.used[name] || p.failure != nil || p.isUsed(name) || p.MarkupUses != nil && p.MarkupUses(name)
		}
		p.noteMentions(m.Requests)
	}
	m.detailed.Store(d)
	return d
}

// noteWord keeps the current token, which is a string or the name of a property.
func (p *parser) noteWord() {
	if p.detailed != nil && (p.Kind == jslex.String || p.Kind.IsWord()) {
		p.detailed.words[p.Value()] = true
	}
}

// noteKey is noteWord in an object literal.
func (p *parser) noteKey() {
	if p.detailed != nil {
		p.noteWord()
		p.detailed.definesDefault = p.detailed.definesDefault || p.Kind == jslex.Default
	}
}

func (p *parser) noteMentions(requests []Request) {
	d, holders := p.detailed, p.holdersOfNodeModule(requests)
	for _, m := range p.mentions {
		if m.value != 0 {
			continue
		}
		name, l := p.Text[m.start:m.end], jslex.Start(p.Text, m.end)
		member, _, after := callAfter(l)
		if held, isHolder := holders[name]; isHolder {
			d.hooksLoading = d.hooksLoading || isHook(held+member, after)
		}
		switch name {
		case "require":
			d.hooksLoading = d.hooksLoading || member == "extensions" && assignsItem(after)
		case "globalThis", "global":
			d.globals[member] = d.globals[member] || after.Kind.IsAssignment()
		case "module":
			d.hidesExports = d.hidesExports || member == "exports"
		case "exports":
			d.hidesExports = d.hidesExports || strings.HasSuffix(strings.TrimRight(p.Text[:m.start], "( \t\r\n"), "assign")
			d.definesDefault = d.definesDefault || skipTokens(&l, ",") && l.Kind == jslex.String && l.Value() == "default"
		}
	}
}

func isOfNodeModule(r Request) bool { return r.Specifier == "module" || r.Specifier == "node:module" }

// holdersOfNodeModule gives the variables that hold a member of node:module, each with that member, or with nothing for all of it.
func (p *parser) holdersOfNodeModule(requests []Request) map[string]string {
	holders := map[string]string{}
	for _, r := range requests {
		if !isOfNodeModule(r) || r.At.End > len(p.Text) {
			continue
		}
		for _, b := range r.Names {
			holders[b.As] = memberOfNodeModule(b.Name)
		}
		l := jslex.Start(p.Text, r.At.End)
		if r.Kind == Static || !skipTokens(&l, ")") {
			continue
		}
		member, _, after := callAfter(l)
		p.detailed.hooksLoading = p.detailed.hooksLoading || isHook(member, after)
		for _, m := range p.mentions {
			if m.value > 0 && m.value < r.At.Start && isCallOf(jslex.Start(p.Text, m.value), r) {
				holders[p.Text[m.start:m.end]] = memberOfNodeModule(m.key + member)
			}
		}
	}
	return holders
}

// memberOfNodeModule is empty for the names that stand for the whole module.
func memberOfNodeModule(name string) string {
	if name == "default" || name == "*" || name == "Module" {
		return ""
	}
	return name
}

// isCallOf reports that the tokens are the require, or the awaited import(), of a request.
func isCallOf(l jslex.Lexer, r Request) bool {
	skipTokens(&l, "await")
	l.Next()
	return skipTokens(&l, "(") && l.Start == r.At.Start
}

// isHook takes a member of node:module, and what follows it.
func isHook(member string, after jslex.Lexer) bool {
	isCalled := after.Kind == jslex.OpenParen || after.Kind == jslex.QuestionDot
	switch member {
	case "register", "registerHooks":
		return isCalled
	case "_resolveFilename", "_load":
		return after.Kind.IsAssignment()
	}
	return member == "_extensions" && assignsItem(after)
}

func assignsItem(l jslex.Lexer) bool {
	l.Text = l.Text[:min(len(l.Text), l.End+longestPattern)]
	if !skipTokens(&l, "[") {
		return false
	}
	skipList(&l)
	return skipTokens(&l, "]") && l.Kind.IsAssignment()
}

// IsSilenced reports @ts-ignore or @ts-expect-error in a comment on the line above a request, or @ts-nocheck in one that starts its file.
func (r Request) IsSilenced() bool {
	if r.At.IsZero() {
		return false
	}
	file := r.At.File
	above := strings.TrimSpace(file.LineSpan(max(r.At.Line()-1, 1)).Text())
	isComment := strings.HasPrefix(above, "/") || strings.HasPrefix(above, "*")
	directive := strings.TrimLeft(above, "/* \t")
	return isComment && (strings.HasPrefix(directive, "@ts-ignore") || strings.HasPrefix(directive, "@ts-expect-error")) ||
		strings.Contains(file.Text[:jslex.Start(file.Text, 0).Start], "@ts-nocheck")
}
