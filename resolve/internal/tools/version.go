package tools

import (
	"strconv"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/jsondoc"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/tree"
)

// version is a tool's exact version. It is empty where that is not known, and then counts as the one that the profile describes.
type version string

func (v version) before(other string) bool {
	return v != "" && graph.CompareVersions(v.release(), other) < 0
}

func (v version) atLeast(other string) bool {
	return v != "" && graph.CompareVersions(v.release(), other) >= 0
}

func (v version) release() string {
	release, _, _ := strings.Cut(string(v), "-")
	return release
}

func (v version) major() int {
	text, _, _ := strings.Cut(string(v), ".")
	major, _ := strconv.Atoi(text)
	return major
}

// label is a tool's name with its major and minor version.
func (v version) label(name string) string {
	parts := strings.SplitN(string(v), ".", 3)
	return strings.TrimSpace(name + " " + strings.Join(parts[:min(len(parts), 2)], "."))
}

// declarer is the declaration of one of the packages in the nearest manifest that has any, or nil.
func (f *Finder) declarer(home, packages string) *jsondoc.Member {
	for _, dir := range f.Homes(home) {
		m := f.manifest(dir)
		for name := range strings.FieldsSeq(packages) {
			if declared := m.Declaration(name); declared != nil {
				return declared
			}
		}
	}
	return nil
}

// installed is the real folder of a package as it is seen from another, or nil.
func (f *Finder) installed(from, name string) *tree.Node {
	for _, modules := range f.moduleFoldersAbove(from) {
		if pkg := modules.At(name); pkg.IsDir() {
			return pkg
		}
	}
	return nil
}

// moduleFoldersAbove lists the node_modules folders in and above a folder, the nearest first.
func (f *Finder) moduleFoldersAbove(dir string) []*tree.Node {
	return f.moduleFolders.Get(dir, func() (folders []*tree.Node) {
		for _, folder := range f.project.Files.Upward(dir) {
			if modules := folder.At("node_modules"); modules.IsDir() {
				folders = append(folders, modules)
			}
		}
		return folders
	})
}

// versionOf is the installed version of the first of the packages that has one, or else the locked one. It downloads nothing.
func (f *Finder) versionOf(from, packages string) version {
	for name := range strings.FieldsSeq(packages) {
		dir := f.installed(from, name)
		switch {
		case dir == nil:
		case !f.project.Locked:
			if m, _ := manifest.In(dir); m != nil {
				return version(m.Field("version").Str())
			}
		case f.project.PackageAt(dir.Path()) != nil:
			return version(f.project.PackageAt(dir.Path()).Version)
		}
	}
	if f.project.Lockfile == "" || f.declarer(from, packages) == nil {
		return ""
	}
	if g, err := f.project.Graph(); err == nil {
		for name := range strings.FieldsSeq(packages) {
			if copies := g.Copies(name); len(copies) == 1 {
				return version(copies[0].Version)
			}
		}
	}
	return ""
}

// versionUnder is the version of a package that another brings along.
func (f *Finder) versionUnder(from, owner, name string) version {
	if dir := f.installed(from, owner); dir != nil {
		from = dir.Path()
	}
	return f.versionOf(from, name)
}

// versionOrOldest falls back to the first version of a declared range such as ^1.2.3.
func (f *Finder) versionOrOldest(from, name string) version {
	declared := f.declarer(from, name)
	if known := f.versionOf(from, name); known != "" || declared == nil {
		return known
	}
	oldest := strings.TrimLeft(declared.Str(), "^~")
	if strings.Count(oldest, ".") != 2 || strings.Trim(oldest, "0123456789.") != "" {
		return ""
	}
	return version(oldest)
}
