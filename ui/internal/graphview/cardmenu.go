package graphview

import (
	"cmp"
	"strings"

	"fyne.io/fyne/v2"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/ui/diagram"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/state"
)

func (v *View) cardMenu(card *diagram.Card) []*fyne.MenuItem {
	if card.IsFold() {
		return []*fyne.MenuItem{
			fyne.NewMenuItem("Open the fold", func() { v.canvas.Pick(card) }),
			kit.CopyItem("Copy the names", strings.Join(namesIn(card), "\n")),
		}
	}
	pkg := card.Package
	onPanel := func(label string, show func()) *fyne.MenuItem {
		return fyne.NewMenuItem(label, func() {
			v.selectID(pkg.ID)
			show()
		})
	}
	items := []*fyne.MenuItem{
		onPanel("Why is this here?", v.panel.sayWhy),
		onPanel("What does it bring?", func() { v.panel.turnTo(weightTab) }),
	}
	if len(v.state.Project.Graph.Copies(pkg.Name)) > 1 {
		scopes := state.Place{View: state.Scopes, Specifier: pkg.Name}
		items = append(items, fyne.NewMenuItem("Who gets which copy?", func() { v.state.Go(scopes) }))
	}
	items = append(items, fyne.NewMenuItemSeparator(), kit.CopyItem("Copy the name", cmp.Or(pkg.Name, pkg.ID)))
	if pkg.Version != "" {
		items = append(items, kit.CopyItem("Copy the name and version", pkg.Label()))
	}
	if pkg.Dir == "" {
		return items
	}
	return append(items, kit.CopyItem("Copy the full path", tree.ToOS(pkg.Dir)),
		fyne.NewMenuItem("Open the manifest in the editor", func() { v.state.OpenInEditor(tree.Join(pkg.Dir, "package.json"), 0) }))
}

// cardTip has a package's folder, or the first names in a fold.
func (v *View) cardTip(card *diagram.Card) string {
	const mostNames = 8
	project, pkg := v.state.Project, card.Package
	switch names := namesIn(card); {
	case len(names) > mostNames:
		return source.List(names, mostNames)
	case card.IsFold():
		return strings.Join(names, ", ")
	case project.ImportMap != "":
		return cmp.Or(pkg.Resolved, "The top level of the map")
	case pkg.Dir == "" || project.Locked && !pkg.IsLocal():
		return "Not installed"
	case pkg.Dir == project.Root:
		return "The project's root"
	}
	return tree.Short(project.Root, pkg.Dir)
}

func namesIn(card *diagram.Card) (names []string) {
	for _, p := range card.Packages() {
		names = append(names, workspaceName(p))
	}
	return names
}
