package graphview

import (
	"context"
	"errors"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve"
	"github.com/mapview-app/mapview/ui/diagram"
	"github.com/mapview-app/mapview/ui/internal/job"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
	"github.com/mapview-app/mapview/ui/internal/sourcepane"
	"github.com/mapview-app/mapview/ui/internal/state"
)

// tab is a page of the panel. Its value is the word to show.
type tab string

const (
	weightTab    tab = "Brings"
	scopeTab     tab = "Scope"
	usesTab      tab = "Loaded by"
	exportsTab   tab = "Exports"
	relationsTab tab = "Dependents"
	manifestTab  tab = "Manifest"
)

// panel is the inspector: it describes the selected package.
type panel struct {
	*fyne.Container
	state   *state.State
	focusOn func(diagram.Toward, ...*graph.Package)
	light   func([]*graph.Package)

	shown *graph.Package
	// program is the one on show, or nil.
	program *diagram.Program
	// details are nil while they are being read.
	details *details
	// uses are nil until their tab is shown, since finding them reads the whole project.
	uses             []section
	reading, finding *job.Latest

	tab                 tab
	tabs                map[tab]*kit.Tab
	facts, list, notice *kit.List
	filter              *kit.Entry
	try                 *widget.Button
	exports             *exportsTable
	manifest            *sourcepane.Pane
	listed              *fyne.Container
	pages               kit.Deck
}

// details are what takes reading files to know.
type details struct {
	sections map[tab][]section
	surface  *resolve.Surface
	manifest *source.File
	// lack says why there is no surface or no manifest.
	lack string
	// fetchable reports that a download would mend the lack.
	fetchable bool
}

func newPanel(s *state.State, focusOn func(diagram.Toward, ...*graph.Package), light func([]*graph.Package)) *panel {
	p := &panel{
		state: s, focusOn: focusOn, light: light, tab: scopeTab, tabs: map[tab]*kit.Tab{},
		reading: job.New(s.Dispatch), finding: job.New(s.Dispatch),
		facts: kit.NewParagraph(), list: kit.NewList(), notice: kit.NewList(), filter: kit.NewEntry(),
		exports: newExportsTable(s), manifest: sourcepane.New(),
	}
	p.notice.Wrap = true
	p.filter.PlaceHolder, p.filter.TextStyle.Monospace = "Filter", true
	p.filter.OnChanged = func(string) { p.turnTo(p.tab) }
	focus := func(label string, toward diagram.Toward) fyne.CanvasObject {
		return widget.NewButton(label, func() { focusOn(toward, p.shown) })
	}
	why := widget.NewButton("Why is this here?", p.sayWhy)
	why.Importance = widget.HighImportance
	p.try = widget.NewButton("Try a version", func() { s.Go(state.Place{View: state.Diff, Try: importedAs(p.shown) + "@latest"}) })
	buttons := kit.Flow(4, why, focus("Draw dependents", diagram.Dependents), focus("Draw dependencies", diagram.Dependencies), p.try)
	tabs := kit.Flow(0)
	for _, name := range []tab{scopeTab, weightTab, usesTab, relationsTab, exportsTab, manifestTab} {
		p.tabs[name] = kit.NewTab(string(name), func() { p.turnTo(name) })
		tabs.Add(p.tabs[name])
	}
	p.listed = kit.Column(kit.Pad(6, kit.Gap, p.filter), p.list)
	p.pages = kit.NewDeck(p.listed, p.exports.Container, p.manifest.Container, p.notice)
	p.Container = kit.Column(
		kit.Pad(6, 0, p.facts), kit.Pad(2, kit.Gap, buttons), kit.Band(kit.NewFill(look.Page), tabs), p.pages.Container)
	return p
}

// importedAs is the name by which a package's first dependent asks for it, which may be an alias.
func importedAs(pkg *graph.Package) string { return pkg.Dependents[0].Name }

// sayWhy draws the chains to each copy, and turns to the page that says more.
func (p *panel) sayWhy() {
	copies := p.state.Project.Graph.Copies(p.shown.Name)
	if !slices.Contains(copies, p.shown) {
		copies = []*graph.Package{p.shown}
	}
	p.focusOn(diagram.Why, copies...)
	// Where there are several copies, that is the first thing to explain.
	if len(copies) > 1 && p.program == nil {
		p.turnTo(relationsTab)
	} else {
		p.turnTo(usesTab)
	}
}

func (p *panel) show(pkg *graph.Package) {
	p.shown, p.details, p.uses = pkg, nil, nil
	p.finding.Cancel()
	if pkg == nil {
		p.reading.Cancel()
		return
	}
	project, rules, program := p.state.Project, p.state.Rules, p.program
	p.facts.SetRows(factRows(project, pkg, nil))
	p.try.Hidden = pkg.Source != graph.Registry || len(pkg.Dependents) == 0 || project.ImportMap+project.PackageMap != ""
	p.filter.SetText("")
	p.turnTo(p.tab)
	p.Refresh()
	p.reading.Run(func(context.Context) func() {
		found := p.read(project, rules, pkg)
		found.sections[weightTab] = p.brought(project.Graph, program, pkg)
		return func() {
			p.details = found
			if found.surface != nil {
				p.exports.set(found.surface)
			}
			p.facts.SetRows(factRows(project, pkg, found.surface))
			p.turnTo(p.tab)
			p.Refresh()
		}
	})
}

func (p *panel) read(project *state.Project, rules state.Rules, pkg *graph.Package) *details {
	d := &details{sections: map[tab][]section{
		scopeTab:     {p.scope(project, rules, pkg), p.dependencies(pkg)},
		relationsTab: {p.reasons(project, pkg), p.copies(project.Graph, pkg), p.dependents(pkg), p.chains(pkg)},
	}}
	switch {
	case project.ImportMap != "":
		d.lack = "An import map names addresses, and has no package.json for them."
		return d
	case pkg.Dir == "":
		d.lack = "Unknown, since it is not installed."
		return d
	}
	m, err := manifest.In(project.Files.At(pkg.Dir))
	d.lack = "It has no package.json."
	if m != nil {
		d.manifest, d.lack = m.File, "Its package.json gives it no name to be imported by."
	}
	if m != nil && pkg.Name != "" {
		d.surface, err = project.Resolver.Surface(pkg, rules.Query(state.Place{}), project.Resolver.ConditionsOf(pkg))
	}
	if err != nil {
		d.lack = tree.ShortError(project.Root, err)
	}
	if _, unavailable := errors.AsType[*tree.UnavailableError](err); unavailable && project.Downloads == nil {
		d.lack, d.fetchable = "Unknown, since it is not installed or cached.", true
	}
	return d
}

func (p *panel) turnTo(page tab) {
	p.tab = page
	for name, button := range p.tabs {
		button.SetActive(name == page)
	}
	switch d := p.details; {
	case page == usesTab && p.shown != nil:
		p.showUses()
	case d == nil:
		p.list.SetRows([]kit.Row{kit.Line(kit.Muted("Reading the package…"))})
		p.pages.Raise(p.listed)
	case d.sections[page] != nil:
		// A path is of no use without its end.
		p.list.Wrap = page == relationsTab
		p.fill(d.sections[page])
		p.pages.Raise(p.listed)
	case page == exportsTab && d.surface != nil:
		p.pages.Raise(p.exports.Container)
	case page == manifestTab && d.manifest != nil:
		p.pages.Raise(p.manifest.Container)
		p.manifest.Mark(p.state.Project.Root, source.Span{File: d.manifest})
	default:
		rows := []kit.Row{kit.Line(), kit.Line(kit.Muted(d.lack))}
		if d.fetchable {
			rows = append(rows, kit.Row{Cells: []kit.Cell{kit.Flex(kit.Text("Download…").In(look.Accent))}, Open: p.state.AskToFetch})
		}
		p.notice.SetRows(rows)
		p.pages.Raise(p.notice)
	}
}

func (p *panel) fill(sections []section) { p.list.SetRows(rowsOf(sections, p.filter.Text)) }
