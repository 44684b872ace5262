// Package shake says which of a file's imports are still needed once some of its exports are gone.
package shake

import (
	"slices"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
)

// OnlyFor reports that a file imports a specifier for nothing but some of its exports, so that the import goes with them.
// Code that those exports never used stays, whether or not anything else does.
func OnlyFor(file *tree.Node, specifier string, exports []string) bool {
	record := script.ModuleOf(file)
	isRemoved := func(b script.Binding) bool { return slices.Contains(exports, b.As) }
	var gone, kept names
	if slices.ContainsFunc(record.Exports, isRemoved) {
		gone, kept = outlineOf(file).without(record, isRemoved)
		gone.mayHaveMore = outlineOf(file).isPartial
	}
	isFound := false
	for _, r := range record.Requests {
		if r.Specifier != specifier || r.IsErased() {
			continue
		}
		if isFound = true; !goesWith(r, isRemoved, gone, kept) {
			return false
		}
	}
	return isFound
}

func goesWith(r script.Request, isRemoved func(script.Binding) bool, gone, kept names) bool {
	switch {
	case r.Kind != script.Static:
		return gone.covers(r.At.Start) && !kept.covers(r.At.Start)
	case r.ReExports:
		return len(r.Names) > 0 && !slices.ContainsFunc(r.Names, func(b script.Binding) bool { return !isRemoved(b) && !b.TypeOnly })
	}
	return slices.ContainsFunc(r.Names, gone.hasImport) && !slices.ContainsFunc(r.Names, kept.hasImport)
}

// Needs lists the names of one import that a file is sure to need, where its importer needs some exports. "*" stands for all.
// It gives none for a file that is no plain script.
func Needs(file *tree.Node, exports []string, r *script.Request) (needed []string) {
	isWanted := func(name string) bool { return slices.Contains(exports, name) || slices.Contains(exports, "*") }
	o := outlineOf(file)
	live := o.reach(localsOf(script.ModuleOf(file), func(b script.Binding) bool { return isWanted(b.As) }), (*statement).onlyRuns)
	for _, b := range r.Names {
		switch {
		case b.TypeOnly:
		case r.ReExports && b.As == "":
			needed = append(needed, exports...)
		case r.ReExports && isWanted(b.As), !r.ReExports && live.hasImport(b):
			needed = append(needed, b.Name)
		}
	}
	return needed
}

// names are those that some statements declare or use.
type names struct {
	has        map[string]bool
	statements []*statement
	// mayHaveMore counts any import among them.
	mayHaveMore bool
}

func (n names) hasImport(b script.Binding) bool { return n.mayHaveMore || n.has[b.As] }

func (n names) covers(offset int) bool {
	return slices.ContainsFunc(n.statements, func(s *statement) bool { return s.start <= offset && offset < s.end })
}

func localsOf(record *script.Module, counts func(script.Binding) bool) (locals []string) {
	for _, b := range record.Exports {
		if counts(b) {
			locals = append(locals, b.Name)
		}
	}
	return locals
}

func (o outline) without(record *script.Module, isRemoved func(script.Binding) bool) (gone, kept names) {
	gone = o.reach(localsOf(record, isRemoved), func(*statement) bool { return false })
	others := localsOf(record, func(b script.Binding) bool { return !isRemoved(b) })
	return gone, o.reach(others, func(s *statement) bool { return !slices.Contains(gone.statements, s) })
}

// reach follows the uses of some names, and of some statements.
func (o outline) reach(queue []string, starts func(*statement) bool) names {
	found, isTaken := names{has: map[string]bool{}}, map[*statement]bool{}
	take := func(s *statement) {
		if !isTaken[s] {
			isTaken[s], found.statements, queue = true, append(found.statements, s), append(queue, s.uses...)
		}
	}
	for _, s := range o.statements {
		if starts(s) {
			take(s)
		}
	}
	for len(queue) > 0 {
		name := queue[0]
		if queue = queue[1:]; !found.has[name] {
			found.has[name] = true
			for _, s := range o.declarers[name] {
				take(s)
			}
		}
	}
	return found
}
