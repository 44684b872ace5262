package tools

import (
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/static"
)

// scanner is a plugin that imports what it finds in some folders: a [[scanner]] of assets/tools.toml.
type scanner struct {
	Packages []string `toml:"packages"`
	Option   string   `toml:"option"`
	Folder   string   `toml:"folder"`
	Files    []string `toml:"files"`
}

// enterScanned claims the files that a plugin finds by itself, as routes or as components that need no import.
func (r *reading) enterScanned(t *Tool, p static.Value, root string) {
	for _, s := range known().Scanners {
		if !setup.Covers(s.Packages, p.Package()) {
			continue
		}
		folders := written(orDefault(p.Arg(0).Get(s.Option), s.Folder))
		for _, folder := range folders[:min(len(folders), mostUses)] {
			switch {
			case folder == "" || strings.HasPrefix(folder, "!"):
			case isPattern(folder):
				t.claim(scanned(root, folder, folder+"/*"))
			default:
				t.claim(scanned(tree.FromOS(root, folder), s.Files...))
			}
		}
	}
}

// allowGlobImports serves a plugin that lets a relative specifier be a pattern. It enters what those in the tool's territory match.
func (r *reading) allowGlobImports(t *Tool, p static.Value) {
	isGlob := func(specifier string) bool { return !setup.IsBare(specifier) && strings.Contains(specifier, "*") }
	t.Before = append(t.Before, setup.Rule{Setting: "virtual modules", Name: p.Package(), At: p.At, Ask: func(specifier, _ string) setup.Outcome {
		if !isGlob(specifier) {
			return setup.Outcome{}
		}
		return setup.Outcome{Verdict: setup.Provides}
	}})
	var patterns []string
	for _, dir := range t.Territory[:min(len(t.Territory), mostUses)] {
		files := slices.DeleteFunc(r.matching(dir, []string{"**"}), isNoSource)
		for _, file := range files[:min(len(files), mostDocuments)] {
			for _, request := range script.ModuleOf(r.project.Files.At(file)).Distinct() {
				if isGlob(request.Specifier) {
					patterns = append(patterns, tree.FromOS(tree.Parent(file), request.Specifier))
				}
			}
		}
	}
	t.Entries = append(t.Entries, slices.DeleteFunc(r.matching(r.Dir, patterns), isNoSource)...)
}
