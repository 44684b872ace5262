package model

import (
	"errors"
	"slices"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/importmap"
	"github.com/mapview-app/mapview/model/internal/installed"
	"github.com/mapview-app/mapview/model/internal/lock"
	"github.com/mapview-app/mapview/model/internal/npmrc"
	"github.com/mapview-app/mapview/model/packagemap"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
)

// ErrNoProject is behind the error for the graph of a folder that is in no project.
var ErrNoProject = errors.New("no project here: there is no package.json or lockfile in this folder or above it")

// reading is a graph with what came up while it was read.
type reading struct {
	graph    *graph.Graph
	file     *lock.File
	warnings []error
	drift    []string
}

func (p *Project) readPackageMap() (*reading, error) {
	m, err := packagemap.Load(p.Files.At(p.PackageMap))
	if err != nil {
		return nil, err
	}
	return &reading{graph: m.Graph(p.Files)}, nil
}

func (p *Project) readImportMap() (*reading, error) {
	m, err := importmap.Load(p.Files, p.ImportMap, "")
	if err != nil {
		return nil, err
	}
	read := &reading{graph: m.Graph(p.Name)}
	for _, warning := range m.Warnings {
		read.warnings = append(read.warnings, warning)
	}
	return read, nil
}

func readLockfile(files *tree.Index, path string, format *lockFormat, root *tree.Node, amend amendment) (*reading, error) {
	text, err := files.Text(path, lock.MaxSize)
	if err != nil {
		return nil, err
	}
	in := lock.Input{Text: text, Root: root, Npmrc: npmrc.InProject(files, root.Path())}
	file, err := format.read(in)
	if err != nil {
		return nil, err
	}
	return finish(file, in, amend)
}

func finish(file *lock.File, in lock.Input, amend amendment) (*reading, error) {
	if amend != nil {
		if err := amend(file, in); err != nil {
			return nil, err
		}
	}
	if err := file.Finish(in); err != nil {
		return nil, err
	}
	return &reading{graph: graph.New(file.Packages), file: file, warnings: file.Warnings}, nil
}

func (p *Project) bindToInstall() (*reading, error) {
	if !p.Exists {
		cause := ErrNoProject.Error()
		if inner := p.Nested(); len(inner) > 0 {
			cause += "; try " + source.Command("cd", inner[0])
			if len(inner) > 1 {
				cause += ", since there are projects in " + source.List(inner, 6)
			}
		}
		return nil, &source.Error{Path: p.Root, Cause: cause, Err: ErrNoProject}
	}
	if p.ImportMap != "" {
		return p.readImportMap()
	}
	if p.lockfile == nil {
		return p.scanUnlocked()
	}
	read, err := p.lockfile()
	if err != nil {
		return nil, err
	}
	drift, broken := installed.Stale(read.graph, read.file, p.Files.At(p.Root))
	read.drift, read.warnings = drift, append(read.warnings, broken...)
	if !p.Locked {
		drift, broken := installed.Bind(read.graph, p.Files.At(p.Root))
		if err := installed.Unreadable(p.Files.At(p.Root)); err != nil {
			broken = []error{err}
		}
		read.drift, read.warnings = append(read.drift, drift...), append(read.warnings, broken...)
	}
	read.warnings = withoutRepeats(read.warnings)
	return read, nil
}

// scanUnlocked says so if the graph is bare only because nothing records the project's dependencies.
func (p *Project) scanUnlocked() (*reading, error) {
	read, err := p.scan()
	if err != nil || p.PackageMap != "" || p.isInstalled() {
		return read, err
	}
	for _, member := range read.graph.Workspaces() {
		if slices.ContainsFunc(member.Edges, func(e graph.Edge) bool { return e.To == nil && (e.Kind == graph.Prod || e.Kind == graph.Dev) }) {
			return &reading{graph: read.graph, warnings: append(slices.Clone(read.warnings), &source.Error{
				Path: tree.Join(member.Dir, "package.json"), Cause: "its dependencies are unknown, since nothing is installed and there is no lockfile",
			})}, nil
		}
	}
	return read, nil
}

// withoutRepeats tells once of a broken manifest that several readers came across.
func withoutRepeats(warnings []error) []error {
	seen := map[string]bool{}
	return slices.DeleteFunc(warnings, func(warning error) bool {
		text := warning.Error()
		repeated := seen[text]
		seen[text] = true
		return repeated
	})
}
