// Package scopes answers "who gets which copy?": it nests a project's scopes, and asks one specifier in each.
package scopes

import (
	"cmp"
	"context"
	"path"
	"strings"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/tree"
)

// Scope is a part of the project in which one table of specifiers holds, or a folder of such parts.
type Scope struct {
	// Name is a package's, a folder's, or an import map's prefix.
	Name string
	// Package is nil for a folder of packages, such as node_modules.
	Package *graph.Package
	// From is a referrer that lies in it.
	From  string
	Outer *Scope
	Inner []*Scope
	// Size is its own, without that of the inner scopes: 1, its bytes, or the entries of an import map's scope.
	Size int64
}

// All lists a scope and those inside it, each before its inner ones.
func (s *Scope) All() []*Scope {
	all := []*Scope{s}
	for i := 0; i < len(all); i++ { // The list grows.
		all = append(all, all[i].Inner...)
	}
	return all
}

func (s *Scope) add(inner *Scope) { inner.Outer, s.Inner = s, append(s.Inner, inner) }

// Of nests the scopes of a project. Measuring them in bytes reads every folder, and needs the packages' files.
func Of(ctx context.Context, project *model.Project, inBytes bool) (*Scope, error) {
	g, err := project.Layout()
	if err != nil {
		return nil, err
	}
	if project.ImportMap != "" {
		return ofImportMap(g), nil
	}
	root := &Scope{Name: project.Name, Package: g.Root(), From: project.Root + "/"}
	byDir := map[string]*Scope{project.Root: root}
	var all []*Scope
	for _, p := range g.Packages[1:] {
		if p.Dir != "" && byDir[p.Dir] == nil {
			byDir[p.Dir] = &Scope{Name: cmp.Or(p.Name, p.ID), Package: p, From: p.Dir + "/"}
			all = append(all, byDir[p.Dir])
		}
	}
	for _, s := range all {
		outerOf(s.Package.Dir, root, byDir).add(s)
	}
	for _, s := range append(all, root) {
		if s.Size = 1; inBytes {
			if s.Size, err = project.BytesOf(ctx, s.Package); err != nil {
				return nil, err
			}
		}
	}
	return root, nil
}

// stores are the folders in which package managers keep every package side by side.
var stores = map[string]string{
	".pnpm": "pnpm's store", ".bun": "Bun's store", ".deno": "Deno's store", ".store": "the store", ".yarn": "Yarn's cache",
}

// outerOf finds the nearest scope above a folder. It makes one for a store, and for the root's node_modules.
func outerOf(dir string, root *Scope, byDir map[string]*Scope) *Scope {
	for above := range tree.Upward(tree.Parent(dir)) {
		name := stores[path.Base(above)]
		if above == root.From+"node_modules" {
			name = "node_modules"
		}
		if byDir[above] == nil && name != "" {
			byDir[above] = &Scope{Name: name}
			root.add(byDir[above])
		}
		if byDir[above] != nil {
			return byDir[above]
		}
	}
	if byDir[""] == nil {
		byDir[""] = &Scope{Name: "outside the project"}
		root.add(byDir[""])
	}
	return byDir[""]
}

func ofImportMap(g *graph.Graph) *Scope {
	byPrefix := map[string]*Scope{}
	var all []*Scope
	for _, p := range g.Workspaces() {
		byPrefix[p.Resolved] = &Scope{Name: p.Name, Package: p, From: p.Resolved, Size: int64(max(1, len(p.Edges)))}
		all = append(all, byPrefix[p.Resolved])
	}
	for _, s := range all[1:] {
		outer := all[0]
		for prefix := s.From; outer == all[0] && prefix != ""; {
			prefix = prefix[:strings.LastIndexByte(prefix[:len(prefix)-1], '/')+1]
			outer = cmp.Or(byPrefix[prefix], outer)
		}
		outer.add(s)
	}
	return all[0]
}
