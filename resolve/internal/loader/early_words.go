package loader

import (
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/literal"
	"github.com/mapview-app/mapview/resolve/internal/rehearsal"
	"github.com/mapview-app/mapview/resolve/trace"
)

// earlyUse is a failure in a cycle that was entered at door.
type earlyUse struct {
	rehearsal.Failure
	*cast
	door *module
}

func (u earlyUse) declarer() *module { return u.modules[u.Early.Declarer] }

func (u earlyUse) running() *module { return u.edges[u.Via].from }

// isOnStack reports that the declarer has begun, and waits for one of its own imports.
func (u earlyUse) isOnStack() bool { return u.waitingImport() != nil }

func (u earlyUse) waitingImport() *edge {
	for _, in := range u.Early.Stack {
		if in.From == u.Early.Declarer {
			return u.edges[in]
		}
	}
	return nil
}

func (u earlyUse) problem() problem {
	running, declarer, used := u.running(), u.declarer(), u.At.Text()
	var thrown string
	switch {
	case u.Early.IsUninitialized && u.Use == rehearsal.Reads && u.IsSure:
		thrown = "Cannot access '" + u.Name + "' before initialization"
	case u.Early.IsUninitialized && u.Use == rehearsal.Reads:
		thrown = u.Name + " is read before initialization, which throws unless the build makes it undefined"
	case !u.IsUndefined:
		thrown = thrownBy(u.Use, used, "an object")
	default:
		thrown = thrownBy(u.Use, used, "undefined")
	}
	text := "%s: in an import cycle, %p runs before %p has set %s"
	if declarer.runsAs() == rehearsal.CommonJS {
		text = "%s: in a circular dependency, %p requires %p before that has set %s"
	}
	name := u.Name
	if name == "*" {
		name = "module.exports"
	}
	p := running.problem(importCycle, u.At, text, thrown, running.path, declarer.path, name)
	p.name = name
	return *p
}

// thrownBy has the words of V8.
func thrownBy(use rehearsal.Use, used, kind string) string {
	switch use {
	case rehearsal.Calls:
		return used + " is not a function"
	case rehearsal.Constructs:
		return used + " is not a constructor"
	case rehearsal.Extends:
		return "Class extends value " + strings.Replace(kind, "an object", "#<Object>", 1) + " is not a constructor or null"
	}
	return "Cannot read properties of undefined (" + used + " is undefined)"
}

func (u earlyUse) cycle() *trace.Cycle {
	var by *chain
	isShown := map[*rehearsal.Module]bool{u.parts[u.door]: true, u.Early.Declarer: true}
	for _, in := range append(slices.Clip(u.Early.Stack), u.Via) {
		by, isShown[in.To] = by.then(u.edges[in]), true
	}
	cycle := &trace.Cycle{Imports: by.hops(), Running: u.running().path, Declarer: u.declarer().path}
	isSeen := map[*rehearsal.Module]bool{}
	var load func(*rehearsal.Module)
	load = func(m *rehearsal.Module) {
		if m == nil || isSeen[m] {
			return
		}
		isSeen[m] = true
		for _, kind := range []script.ImportKind{script.Static, script.Require} {
			if kind == script.Require && isShown[m] {
				cycle.Order = append(cycle.Order, u.modules[m].path)
			}
			for _, in := range m.Imports {
				if in.Kind == kind && u.edges[in].isSure() {
					load(in.To)
				}
			}
		}
	}
	load(u.parts[u.door])
	return cycle
}

func (u earlyUse) remedies() (all []remedy) {
	via, running, declarer := u.edges[u.Via], u.running(), u.declarer()
	say := running.host.state.Sentence
	if via.to != declarer && via.to != nil && !u.isOnStack() && via.request.Kind == script.Static {
		all = append(all, remedy{
			text: say("Import %s from %p itself, and not through %p", u.Name, declarer.path, via.to.path),
			at:   via.request.At, edits: directImport(via, declarer), standsAlone: true,
		})
	}
	if via.request.Kind == script.Require && strings.HasPrefix(path.Base(declarer.path), "index.") && u.Name != "*" {
		all = append(all, remedy{text: say("Require the file that has %s itself, and not %p", u.Name, declarer.path), at: via.request.At})
	}
	switch waiting := u.waitingImport(); {
	case waiting == nil:
	case waiting.request.Kind == script.Require:
		const text = "In %p, set the exports before it requires %q, or move that require into the function that needs it"
		all = append(all, remedy{text: say(text, declarer.path, waiting.request.Specifier), at: waiting.request.At})
	default:
		const text = "Move the import of %q out of %p, or move %s to a file that imports neither"
		all = append(all, remedy{text: say(text, waiting.request.Specifier, declarer.path, u.Name), at: waiting.request.At})
	}
	switch {
	case via.request.Kind == script.Require && !u.IsSure:
		all = append(all, remedy{text: say("In %p, require %q inside the function that uses it", running.path, via.request.Specifier), at: via.request.At})
	case len(all) == 0 || u.IsSure && !u.isOnStack():
		all = append(all, remedy{text: say("Use %s only inside a function that is called later", u.Name), at: u.At})
	}
	return all
}

// directImport names a file in the way that the import names its barrel: with an extension or without.
func directImport(via *edge, declarer *module) []literal.Edit {
	at, file := via.request.At, tree.Rel(tree.Parent(via.from.path), declarer.path)
	file = strings.TrimSuffix(file, path.Ext(file))
	if written := path.Ext(via.request.Specifier); script.IsSource(written) && written == path.Ext(via.to.path) {
		file += path.Ext(declarer.path)
	} else if script.IsSource(written) {
		file += written
	}
	if !strings.HasPrefix(file, "../") {
		file = "./" + file
	}
	if at.IsZero() || strings.ContainsAny(file, "\"'`\\$\n") {
		return nil
	}
	at.Start, at.End = at.Start+1, at.End-1
	return []literal.Edit{{At: at, Text: file}}
}
