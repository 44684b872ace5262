package main

import (
	"context"
	"fmt"
	"os"

	"golang.org/x/term"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/git"
	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve"
)

// tree is the working tree: the disk, or the demo.
func (a *app) tree() tree.Tree {
	if a.demo {
		now, _ := model.Demo()
		return now.Tree
	}
	return tree.Disk()
}

// open opens the project around the working folder, at --rev if that is given.
func (a *app) open() (*resolve.Resolver, error) {
	files, start := a.tree(), a.dir
	if a.rules.ImportMap != "" {
		start = a.path(a.rules.ImportMap)
	}
	if a.revision != "" {
		var err error
		files, err = git.At(a.dir, a.revision)
		if err != nil {
			return nil, err
		}
	}
	project, err := model.Options{ImportMap: a.rules.ImportMap != "", Fetch: a.downloads()}.Open(files, start)
	if err != nil {
		return nil, a.atRevision(err)
	}
	resolver, err := resolve.New(project)
	return resolver, a.atRevision(err)
}

func (a *app) atRevision(err error) error {
	if err == nil || a.revision == "" {
		return err
	}
	return fmt.Errorf("at %s: %w", a.revision, err)
}

// openGraph opens the project, reads its graph, and warns of what is wrong with it.
func (a *app) openGraph() (*resolve.Resolver, *graph.Graph, error) {
	resolver, err := a.open()
	if err != nil {
		return nil, nil, err
	}
	g, err := resolver.Project().Graph()
	a.warnAbout(resolver.Project(), "")
	return resolver, g, a.atRevision(err)
}

// warnAbout says what is wrong with a project's graph, short of what stops it from being read.
// lead says which project is meant, where there are two.
func (a *app) warnAbout(project *model.Project, lead string) {
	var lines []string
	for _, warning := range project.Warnings() {
		lines = append(lines, lead+tree.ShortError(a.dir, warning))
	}
	a.warnOfSome(lines)
	if drift := project.Drift(); len(drift) > 0 {
		a.warn(fmt.Sprintf("warning: %sthe project is out of sync with its lockfile in %s; for example, %s", lead, source.Count(len(drift), "place"), drift[0]))
	}
}

func (a *app) warnOfSome(lines []string) {
	const most = 10
	for _, line := range lines[:min(len(lines), most)] {
		a.warn("warning: " + line)
	}
	if len(lines) > most {
		a.warn(fmt.Sprintf("warning: and %d more", len(lines)-most))
	}
}

// statusLine shows progress on one line, only on a terminal. An empty text wipes it.
func (a *app) statusLine() func(text string) {
	file, ok := a.stderr.(*os.File)
	if !ok || !term.IsTerminal(int(file.Fd())) {
		return func(string) {}
	}
	return func(text string) { fmt.Fprintf(file, "\r\x1b[K%.78s", source.Printable(text)) }
}

// downloads is nil without --fetch.
func (a *app) downloads() *model.Downloads {
	if !a.fetch {
		return nil
	}
	status := a.statusLine()
	return &model.Downloads{Context: context.Background(), Dir: tree.ToOS(a.dir), Progress: func(p model.Progress) {
		if p.Done < p.Started {
			status(fmt.Sprintf("Downloading %d of %d: %s", p.Done+1, p.Started, p.Package))
		} else {
			status("")
		}
	}}
}
