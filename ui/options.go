package ui

import (
	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/trace"
	"github.com/mapview-app/mapview/ui/internal/state"
)

// Options say what the window opens on. Every path is an absolute one in the disk's tree.
type Options struct {
	Start Place
	// Revision, Fetch and Demo are as --rev, --fetch and --demo.
	Revision    string
	Fetch, Demo bool
	// Profile and Conditions, if set, override the project's settings.
	Profile    string
	Conditions []string
	// Program, if set, is the one that answers for every file of the first project.
	Program string
	// ImportMap, BaseURL and PackageMap are as in a trace.Query, and apply to the first project.
	ImportMap, BaseURL, PackageMap string
	// Version is that of the program.
	Version string
}

// Place is a project, a view and what that shows.
type Place struct {
	// Path is a folder or file of the project. Without one, the window offers to pick a project.
	Path string
	// View is the name of a tab, such as "Trace", "Compare" for the trace under every profile, or "Load" for what the import loads.
	// With no Specifier, a load is that of the file or page From, and with neither, that of the program.
	View string
	// Specifier, From and Mode are an import to trace, and Expect is a file that it was expected to lead to.
	Specifier, From, Expect string
	Mode                    trace.Mode
	// Package is the ID of a package in the graph.
	Package string
	// Old and New name the sides of a diff.
	Old, New string
	// Lesson is the ID of a built-in lesson, or the path of a lesson file.
	Lesson string
	// History is the most commits for a trace's timeline to examine. Depth is the levels of the graph to draw.
	History, Depth int
	// Focus has the IDs of the packages that the graph starts from, one to a line, and Toward is what to draw of them.
	// Map is the kind of map that a diff compares. With has the profiles to compare, with commas between them.
	Focus, Toward, Map, With string
	// Bytes sizes the scope map by bytes.
	// All lists what a load or a diff would only count, and NoLoad keeps a trace from following its import.
	Bytes, All, NoLoad bool
	// Why is the package or file whose chain of imports a load shows.
	Why string
	// Lazy has a load follow the lazy imports too.
	Lazy bool
	// OnDisk nests the scope map as its packages lie on disk.
	OnDisk bool
	// Pasted is an error message for the Trace view to explain.
	Pasted string
	// Try has the arguments of mapview try, for the Diff view. Upgrades has that view rank the outdated dependencies.
	Try      string
	Upgrades bool
	// Tarball is a tarball or a folder for the Publish view to check.
	Tarball string
}

func (o Options) origin() state.Origin {
	p := o.Start
	origin := state.Origin{Folder: model.Folder{Tree: tree.Disk(), Path: p.Path}, Revision: o.Revision, Fetch: o.Fetch}
	if o.Demo {
		origin = state.Demo()
	}
	origin.Maps = state.Maps{ImportMap: o.ImportMap, BaseURL: o.BaseURL, PackageMap: o.PackageMap}
	origin.Program = o.Program
	origin.Start = state.Place{
		View: state.View(p.View), Specifier: p.Specifier, From: p.From, Mode: p.Mode, Expect: p.Expect,
		Package: p.Package, Old: p.Old, New: p.New, Lesson: p.Lesson,
		History: p.History, Depth: p.Depth, Focus: p.Focus, Toward: p.Toward, Map: p.Map, With: p.With, Bytes: p.Bytes,
		All: p.All, NoLoad: p.NoLoad, Why: p.Why, Lazy: p.Lazy, OnDisk: p.OnDisk, Pasted: p.Pasted, Try: p.Try, Upgrades: p.Upgrades,
		Tarball: p.Tarball,
	}
	if p.View == "Compare" || p.View == "Load" {
		origin.Start.View, origin.Start.Compare, origin.Start.Load = state.Trace, p.View == "Compare", p.View == "Load"
	}
	return origin
}
