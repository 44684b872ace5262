// Package packages finds the package that holds a file, or that a name means from a folder.
package packages

import (
	"strings"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/tree"
)

// Finder looks in one project.
type Finder struct{ project *model.Project }

// In makes a finder.
func In(project *model.Project) Finder { return Finder{project} }

// Owner names the package that holds a file, with its version, and gives the file's path inside it.
// For a file in no named package, the name is empty and the path is relative to the project's root.
func (f Finder) Owner(file string) (pkg, inside string) {
	if file == "" {
		return "", ""
	}
	if dir := f.DirOf(file); dir != nil {
		if m, _ := manifest.In(dir); m != nil {
			pkg = m.Label()
		}
		if pkg == "" {
			pkg = dir.Name()
		}
		return pkg, tree.Rel(dir.Path(), file)
	}
	return "", tree.Short(f.project.Root, file)
}

// DirOf is the folder directly in node_modules that holds a path, or else the nearest one with a named manifest.
// Manifests deeper inside an installed package only set its format or redirect a subpath.
func (f Finder) DirOf(name string) *tree.Node {
	// A URL has no folders above it.
	if !strings.HasPrefix(name, "/") {
		return nil
	}
	const modules = "/node_modules/"
	if at := strings.LastIndex(name, modules); at >= 0 {
		installedAs, _ := manifest.SplitSpecifier(name[at+len(modules):])
		if dir := f.project.Files.At(name[:at+len(modules)] + installedAs); dir.IsDir() {
			return dir
		}
		return nil
	}
	for _, dir := range f.project.Files.Upward(name) {
		if m, _ := manifest.In(dir); m != nil && m.Name != "" {
			return dir
		}
	}
	return nil
}

// Scope is the nearest folder at or above dir with a manifest.
func (f Finder) Scope(dir string) (*tree.Node, *manifest.Manifest) {
	for at, folder := range f.project.Files.Upward(dir) {
		if strings.HasSuffix(at, "/node_modules") {
			break
		}
		if m, _ := manifest.In(folder); m != nil {
			return folder, m
		}
	}
	return nil, nil
}

// Named is the package that a name means from dir: the referrer's own, or the nearest installed one.
func (f Finder) Named(dir, name string) *tree.Node {
	if scope, m := f.Scope(dir); m.Field("exports") != nil && m.Name == name {
		return scope
	}
	if name == "" {
		return nil
	}
	return f.Nearest(dir, name)
}

// Nearest is the real folder of the first copy of a package on the way up from dir, or nil.
func (f Finder) Nearest(dir, name string) *tree.Node {
	for _, folder := range f.project.Files.Upward(dir) {
		if pkg := folder.At("node_modules").At(name); pkg.IsDir() {
			return pkg
		}
	}
	return nil
}

// Copy is an installed package, and the folder whose node_modules has it.
type Copy struct {
	Above string
	Dir   *tree.Node
}

// Copies lists the copies of a package that lie on the way up from dir, nearest first.
func (f Finder) Copies(dir, name string) []Copy {
	var found []Copy
	for at, folder := range f.project.Files.Upward(dir) {
		if pkg := folder.At("node_modules").At(name); pkg.IsDir() {
			found = append(found, Copy{Above: at, Dir: pkg})
		}
	}
	return found
}
