package loader

import (
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/rehearsal"
	"github.com/mapview-app/mapview/resolve/internal/switches"
	"github.com/mapview-app/mapview/resolve/trace"
)

// noteSuspicions has the imports that would explain a message which names them.
func (w *walk) noteSuspicions(v *visit, lookout Lookout) {
	for _, e := range v.module.edges {
		if e.to == nil || e.request.ReExports || !e.to.expand().isParsed() || w.passesOver(e) {
			continue
		}
		bindings := e.request.Names
		if e.request.Kind == script.Require {
			bindings = []script.Binding{{Name: "*", At: e.request.At}}
		}
		for _, b := range bindings {
			named := Misuse{File: v.module.path, Specifier: e.request.Specifier, Names: []string{b.As, b.Name}}
			if b.As != "" && elementIn(v.module.record.File.Text, b.As) >= 0 {
				named.Use = Renders
			}
			if b.TypeOnly || b.At.IsZero() || !lookout.IsNamed(named) {
				continue
			}
			if p, found := w.suspicionOf(e, b, lookout.Member); p != nil {
				p.isDoubt, p.name, found.specifier, found.use = true, b.As, e.request.Specifier, named.Use
				by := v.chain.then(e)
				found.start = w.startOf(v.module, by)
				w.noteMisuse(*p, v.module, by, found)
			}
		}
	}
}

// suspicionOf takes the member that a message names, if it names one.
func (w *walk) suspicionOf(e *edge, b script.Binding, member string) (*problem, *misuse) {
	isWhole := b.Name == "*" || b.Name == "default"
	// A message that has the name of another import from the same module is about that.
	if !isWhole && member != "" && member != b.Name && member != b.As {
		return nil, nil
	}
	say := e.from.host.state.Sentence
	if lacks, _ := e.from.host.namesLacking(e.to); !e.to.isInstalled() && b.As != "" && (b.Name == "*" || !lacks(b.Name)) {
		if back := w.wayBack(e); back != nil {
			const text = "%p imports %s from %p, which imports it in turn, so one of them runs before the other has set its exports"
			last := back.edge
			fix := remedy{text: say("Move the import of %q out of %p, or move %s to a file that imports neither", last.request.Specifier, last.from.path, b.As)}
			fix.at = last.request.At
			return e.from.problem(importCycle, b.At, text, e.from.path, b.As, e.to.path), &misuse{remedies: []remedy{fix}}
		}
	}
	if b.Unused || !e.to.isScript() {
		return nil, nil
	}
	if b.Name == "default" && e.to.isPlainCommonJS() {
		if p, found := suspectDefault(e, b); p != nil {
			return p, found
		}
	}
	if lacks, _ := e.from.host.namesLacking(e.to); b.Name != "*" && lacks(b.Name) {
		// The advice for a missing export applies.
		return e.from.problem(missingExport, b.At, "%s is undefined, since %p has no export named %q", b.As, e.to.path, b.Name), &misuse{missing: b.Name}
	}
	if !isWhole {
		member = b.Name
	}
	return suspectMember(e, b, member)
}

// suspectMember is for a name that no file of a CommonJS package has, as far as the import loads them.
func suspectMember(e *edge, b script.Binding, member string) (*problem, *misuse) {
	h, text := e.from.host, e.from.record.File.Text
	isUsed := b.Name == member || b.As != "" && strings.Contains(text, b.As+"."+member) || e.request.Kind == script.Require && strings.Contains(text, member)
	if member == "" || member == "default" || !isUsed || !e.to.isInstalled() || !e.to.isPlainCommonJS() || e.to.mayHave(member) {
		return nil, nil
	}
	owner, _ := manifest.In(h.state.Files.At(e.to.packageDir()))
	if owner == nil {
		return nil, nil
	}
	p := e.from.problem(interop, b.At, "%s, in %p, has nothing named %q", owner.Label(), e.to.path, member)
	fix := remedy{text: h.state.Sentence("Use a version of %s that has %s, or what this version has in its place", owner.Name, member), at: e.request.At}
	usual := h.with(h.loader.engine.Chooser().Node())
	if file := usual.state.Files.At(usual.rules.Ask(e.request.Specifier, e.from.path, trace.Require).Path); file.IsFile() && file != e.to.file {
		if h.loader.module(usual, file, file.Path(), trace.CommonJS).mayHave(member) {
			p.message += h.state.Sentence(", though its build for Node, %p, has. The conditions of %s choose the other", file.Path(), h.name())
			fix.text = h.state.Sentence("Use %s only where the package's other build is loaded", member)
			if slices.Contains(h.state.Rules.Conditions, "react-server") {
				fix.text = h.state.Sentence(`Start %p with "use client", since a Server Component has no %s`, e.from.path, member)
			}
		}
	}
	return p, &misuse{remedies: []remedy{fix}}
}

// mayHave reports whether a word is a property or a string in a file, or in one that it may load.
func (m *module) mayHave(word string) bool {
	const mostFiles = 200
	seen := map[*tree.Node]bool{m.file: true}
	for queue := []*tree.Node{m.file}; len(queue) > 0; queue = queue[1:] {
		record := script.ModuleOf(queue[0])
		if record.Err != nil || len(record.Computed) > 0 || len(seen) > mostFiles || record.MayExport(word) {
			return true
		}
		for _, request := range record.Requests {
			file := m.host.state.Files.At(m.host.rules.Ask(request.Specifier, queue[0].Path(), trace.Require).Path)
			if file.IsFile() && script.IsSource(file.Path()) && !seen[file] {
				seen[file], queue = true, append(queue, file)
			}
		}
	}
	return false
}

// suspectDefault is for CommonJS whose text has the signs of another default than the one that the tool gives.
func suspectDefault(e *edge, b script.Binding) (*problem, *misuse) {
	use, rule := wrongUse{rehearsal.Failure{At: b.At, Origin: rehearsal.Origin{Name: "default"}}, e}, interopOf(e)
	_, isMarked := e.to.commonJSTable().own["__esModule"]
	isMarked = isMarked || e.to.record.MayExport("__esModule") && e.to.assignsDefault()
	given := e.from.host.loader.givenBy(e)("default")
	var fix remedy
	switch say := e.from.host.state.Sentence; {
	case given.Is(rehearsal.IsFunction):
		return nil, nil
	case rule == switches.Whole && isMarked:
		fix = remedy{text: use.unwrapText(), edits: use.unwrap()}
	case rule == switches.Member && !isMarked && !e.to.assignsDefault():
		fix = remedy{text: say(`Set "esModuleInterop": true in %p`, e.from.host.loading.InteropConfig), edits: use.turnOnInterop()}
	default:
		return nil, nil
	}
	fix.at, fix.standsAlone = e.request.At, true
	r := receivedBy(e)
	text := "The default import of %q is %s, because %s, and the package was compiled from an ES module, whose default is a member of that"
	if rule == switches.Member {
		text = "The default import of %q is %s, because %s, and the package sets no default"
	}
	return e.from.problem(interop, b.At, text, e.request.Specifier, r.Value, r.Because), &misuse{remedies: []remedy{fix}}
}

// wayBack is the shortest chain from an import's target to its file, through the project's own files.
func (w *walk) wayBack(e *edge) *chain {
	const mostSearched = 2000
	seen := map[*module]bool{e.to: true}
	for queue := []*chain{(*chain)(nil).then(e)}; len(queue) > 0 && len(seen) < mostSearched; queue = queue[1:] {
		for _, next := range queue[0].edge.to.edges {
			switch {
			case next.to == nil || !next.isSure() || next.to.isInstalled() || seen[next.to]:
			case next.to == e.from:
				return queue[0].then(next)
			default:
				seen[next.to], queue = true, append(queue, queue[0].then(next))
			}
		}
	}
	return nil
}
