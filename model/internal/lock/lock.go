// Package lock is the shape that the readers of all lockfile formats share. Each format has a package below this one,
// with one function: Read(lock.Input) (*lock.File, error).
package lock

import (
	"fmt"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/internal/workspace"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
)

// Input is a lockfile and the project around it.
type Input struct {
	Text *source.File
	// Root is the project's folder. Some formats leave the workspaces, or their names, to the manifests.
	Root *tree.Node
	// Npmrc has the settings in the project's .npmrc, some of which decide the layout.
	Npmrc map[string]string
}

// File is what a lockfile says.
type File struct {
	// Version is the lockfile's own format version.
	Version string
	// Packages include the root, whose ID and Place are ".". Every local package has a Place.
	Packages []*graph.Package
	// FixesLayout reports that every package has a Place, as npm and Bun record it.
	FixesLayout bool
	// Links are the links of a fixed layout, by their place.
	Links map[string]*graph.Package
	// Sharing is for a layout that is not fixed.
	Sharing Sharing
	// PacksCopies reports that a copy of a folder has only the files that would be published.
	PacksCopies bool
	// LacksPeers reports that only a package's own manifest tells which peers it has.
	LacksPeers bool
	// LacksPlatforms reports the same of the platforms that it is for.
	LacksPlatforms bool
	// AllPlatforms reports that the project asks for the packages of other platforms too.
	AllPlatforms bool
	// Recorded is set if the workspaces' edges are the lockfile's copy of their manifests, which may since have changed.
	Recorded *Recorded
	// Stale has a sentence for each disagreement with the manifests that the reader itself came across.
	Stale []string
	// Warnings name what was not understood, and what the lockfile refers to but lacks.
	Warnings []error

	ids, foreign map[string]bool
	// untold counts the warnings past mostWarnings.
	untold int
}

// NewFixed starts a file that gives every package a place.
func NewFixed(version string) *File {
	return &File{Version: version, FixesLayout: true, Links: map[string]*graph.Package{}}
}

// Recorded is what it takes to hold a lockfile's copy of the manifests against the manifests.
type Recorded struct {
	// Workspaces and Catalogs are those that the project declares today.
	Workspaces workspace.Patterns
	Catalogs   Catalogs
	// Rewrites reports whether the package manager changes a dependency before it records it. It may be nil.
	Rewrites func(name string) bool
}

// Stalef records a disagreement with the manifests.
func (f *File) Stalef(format string, args ...any) {
	f.Stale = append(f.Stale, fmt.Sprintf(format, args...))
}

// A lockfile may have a fault in every entry, and nobody reads that many.
const mostWarnings = 200

// Warnf records something that the reader could not use.
func (f *File) Warnf(at source.Span, format string, args ...any) {
	if len(f.Warnings) >= mostWarnings {
		f.untold++
		return
	}
	f.Warnings = append(f.Warnings, at.Errorf(format, args...))
}
