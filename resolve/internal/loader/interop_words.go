package loader

import (
	"fmt"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/internal/literal"
	"github.com/mapview-app/mapview/resolve/internal/rehearsal"
	"github.com/mapview-app/mapview/resolve/internal/switches"
)

// wrongUse is a use of what an import gives, as what it is not.
type wrongUse struct {
	rehearsal.Failure
	*edge
}

func (u wrongUse) kind() string {
	if u.IsUndefined {
		return "undefined"
	}
	return "an object"
}

func (u wrongUse) problem() problem {
	thrown := thrownBy(u.Use, u.At.Text(), u.kind())
	if u.Use == Renders {
		thrown = "Element type is invalid, since " + u.At.Text() + " is " + u.kind()
	}
	p := u.from.problem(interop, u.At, "%s: %s", thrown, u.whatItGets())
	p.name = u.At.Text()
	return *p
}

func (u wrongUse) whatItGets() string {
	say, specifier := u.from.host.state.Sentence, u.request.Specifier
	gives := u.from.host.loader.givenBy(u.edge)
	var text string
	switch isCommonJS := u.to.isPlainCommonJS(); {
	case u.request.Kind == script.Require && isCommonJS:
		text = say("require(%q) gives module.exports, which is %s", specifier, kindOf(gives("*")))
	case u.request.Kind == script.Require:
		text = say("%p is an ES module, so require(%q) gives its namespace", u.to.path, specifier)
	case u.Name == "*" && (len(u.Members) == 0 || u.Members[0] != "default"):
		text = say(`"import *" gives the namespace of %q`, specifier)
	case u.Name != "default" && u.Name != "*":
		text = say("the export %s of %q is %s", u.Name, specifier, kindOf(gives(u.Name)))
	case isCommonJS && receivedBy(u.edge) != nil:
		r := receivedBy(u.edge)
		text = say("the default import of %q is %s, which is %s, because %s", specifier, r.Value, r.Kind, r.Because)
	default:
		text = say("the default export of %q is %s", specifier, kindOf(gives("default")))
	}
	if members := u.membersOfImport(); len(members) > 0 && u.IsUndefined {
		text += ". It has no " + strings.Join(members, ".")
	}
	return text
}

// membersOfImport leaves out the default of a namespace, which counts as the import.
func (u wrongUse) membersOfImport() []string {
	if u.Name == "*" && u.request.Kind == script.Static && len(u.Members) > 0 && u.Members[0] == "default" {
		return u.Members[1:]
	}
	return u.Members
}

func (u wrongUse) binding() script.Binding {
	if at := slices.IndexFunc(u.request.Names, func(b script.Binding) bool { return b.Name == u.Name }); at >= 0 {
		return u.request.Names[at]
	}
	return script.Binding{}
}

// remedies has the likeliest first.
func (u wrongUse) remedies() (all []remedy) {
	h, specifier := u.from.host, u.request.Specifier
	gives := h.loader.givenBy(u.edge)
	given, exports := gives(u.Name), gives("*")
	if u.to.isPlainCommonJS() {
		exports = h.loader.shapeOf(u.to, "", 0)
	}
	add := func(edits []literal.Edit, format string, args ...string) {
		all = append(all, remedy{text: h.state.Sentence(format, args...), at: u.request.At, edits: edits, standsAlone: len(all) == 0})
	}
	inner, local := given.Member("default"), u.binding().As
	switch hasInner := !inner.Is(rehearsal.IsUndefined) && !isMisused(inner, u.Members, true) && (inner != nil || given.Has("default") || u.hasUnreadDefault()); {
	case interopOf(u.edge) == switches.Member && u.Name == "default" && given.Is(rehearsal.IsUndefined) && !exports.Has("__esModule"):
		add(u.turnOnInterop(), `Set "esModuleInterop": true in %p`, h.loading.InteropConfig)
		add(nil, "Or write import %s = require(%q)", local, specifier)
	case inner != nil && inner.IsClass && u.Use == rehearsal.Calls && len(u.Members) == 0:
		add(nil, "The default export of %q is a class, which a call cannot use: import that and write new, as this version's README shows, or install the version that this code was written for", specifier)
	case u.Name == "*" && u.request.Kind == script.Static && len(u.Members) == 0:
		add(u.dropStar(), "Import its default: import %s from %q", local, specifier)
	case len(u.Members) > 0 && u.Members[len(u.Members)-1] == "default" && !isMisused(given, u.Members[:len(u.Members)-1], true):
		add(u.dropDefault(), `Leave out ".default"`)
	case hasInner && u.request.Kind == script.Require:
		add(u.afterRequire(".default"), "Write require(%q).default", specifier)
	case hasInner && u.Name == "default":
		add(u.unwrap(), "%s", u.unwrapText())
	case len(functionsOf(exports)) > 0 && exports.Is(rehearsal.IsObject):
		add(nil, "Take a function by its name: %s has %s", specifier, source.List(functionsOf(exports), 5))
	case given.Is(rehearsal.IsFunction) && u.Name != "*":
		add(nil, "Call %s itself, which is a function, or use a version of the package that has this member", local)
	default:
		add(nil, "Use what %p exports, or a version of the package that has this", u.to.path)
	}
	return all
}

// hasUnreadDefault is true of the namespace of an ES module with a default export whose shape is not plain.
func (u wrongUse) hasUnreadDefault() bool {
	return u.Name == "*" && u.from.host.loader.sourceLinker.resolve(u.to, "default").state == found
}

func (u wrongUse) turnOnInterop() []literal.Edit {
	text, err := u.from.host.state.Files.Text(u.from.host.loading.InteropConfig, manifest.MaxSize)
	if err != nil || len(literal.Objects(text)) == 0 {
		return nil
	}
	return []literal.Edit{literal.Objects(text)[0].Set("true", "compilerOptions", "esModuleInterop")}
}

func (u wrongUse) dropStar() []literal.Edit {
	b := u.binding()
	star := strings.LastIndex(b.At.File.Text[:b.At.Start], "*")
	if star < 0 || len(u.request.Names) > 1 {
		return nil
	}
	return []literal.Edit{{At: source.Span{File: b.At.File, Start: star, End: b.At.Start}}}
}

func (u wrongUse) dropDefault() []literal.Edit {
	if at := strings.LastIndex(u.At.Text(), ".default"); at >= 0 {
		return []literal.Edit{{At: source.Span{File: u.At.File, Start: u.At.Start + at, End: u.At.Start + at + len(".default")}}}
	}
	if end := u.request.At.End + len(")"); strings.HasPrefix(u.At.File.Text[u.request.At.End:], ").default") {
		return []literal.Edit{{At: source.Span{File: u.At.File, Start: end, End: end + len(".default")}}}
	}
	return nil
}

func (u wrongUse) afterRequire(text string) []literal.Edit {
	at := u.request.At
	if !strings.HasPrefix(at.File.Text[at.End:], ")") {
		return nil
	}
	at.Start, at.End = at.End+1, at.End+1
	return []literal.Edit{{At: at, Text: text}}
}

func (u wrongUse) unwrapText() string {
	const text = "Take its .default: import %[1]sModule from %[2]q; const %[1]s = %[1]sModule.default ?? %[1]sModule"
	return fmt.Sprintf(text, u.binding().As, u.request.Specifier)
}

// unwrap works under every tool, since a file may be built for two.
func (u wrongUse) unwrap() []literal.Edit {
	b, line := u.binding(), u.request.At.File.LineSpan(u.request.At.Line())
	whole, rest := b.As+"Module", strings.TrimSpace(line.File.Text[u.request.At.End:line.End])
	if b.At.Text() != b.As || rest != "" && rest != ";" || strings.Contains(line.File.Text, whole) {
		return nil
	}
	lineBreak := "\n"
	if strings.HasPrefix(line.File.Text[line.End:], "\r") {
		lineBreak = "\r\n"
	}
	line.Start = line.End
	return []literal.Edit{{At: b.At, Text: whole}, {At: line, Text: lineBreak + "const " + b.As + " = " + whole + ".default ?? " + whole + rest}}
}
