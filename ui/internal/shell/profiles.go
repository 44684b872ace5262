package shell

import (
	"slices"

	"fyne.io/fyne/v2"

	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/programview"
	"github.com/mapview-app/mapview/ui/internal/state"
)

const (
	ownProfiles        = "This project's"
	nodeProfiles       = "Node and Deno"
	typeScriptProfiles = "TypeScript"
	toolProfiles       = "Bundlers and other tools"
	browserProfiles    = "Browsers"
	historicalProfiles = "Historical"
)

func sectionOf(p *profile.Profile) string {
	switch {
	case !slices.Contains(profile.Names(), p.Name):
		return ownProfiles
	case p.Historical:
		return historicalProfiles
	case p.Family == profile.Node:
		return nodeProfiles
	case p.Family == profile.TypeScript:
		return typeScriptProfiles
	case p.Family == profile.Browser:
		return browserProfiles
	}
	return toolProfiles
}

// ruleItems has the project's programs between auto and the profiles.
func (h *header) ruleItems() []*fyne.MenuItem {
	return slices.Insert(h.profileItems(), 1, programview.Submenu(h.state.KnownPrograms(), h.state.Rules.Program, h.pickProgram)...)
}

func (h *header) pickProgram(name string) {
	h.state.SetRules(state.Rules{Profile: profile.Auto, Program: name, Conditions: h.state.Rules.Conditions})
}

// programChoices lists every program, for the finder.
func (h *header) programChoices() []*fyne.MenuItem {
	return programview.Choices(h.state.KnownPrograms(), h.state.Rules.Program, h.pickProgram)
}

// profileItems has a submenu for each family, since one list of them all would outgrow the window.
func (h *header) profileItems() []*fyne.MenuItem {
	names, named := profile.Names(), profile.Named
	if project := h.state.Project; project != nil {
		names, named = project.Resolver.Profiles(), project.Resolver.Profile
	}
	choices := map[string][]*fyne.MenuItem{}
	for _, name := range names {
		p, _ := named(name) // A listed name is known.
		label, section := name, sectionOf(p)
		if p.Approximate {
			label += "  (approximate)"
		}
		choices[section] = append(choices[section], h.choice(name, label))
	}
	items := []*fyne.MenuItem{h.choice(profile.Auto, profile.Auto+"  (the program that loads each file)")}
	for _, section := range []string{ownProfiles, nodeProfiles, typeScriptProfiles, toolProfiles, browserProfiles, historicalProfiles} {
		if len(choices[section]) > 0 {
			inForce := slices.ContainsFunc(choices[section], func(item *fyne.MenuItem) bool { return item.Checked })
			items = append(items, &fyne.MenuItem{Label: section, Checked: inForce, ChildMenu: fyne.NewMenu("", choices[section]...)})
		}
	}
	return items
}

func (h *header) choice(name, label string) *fyne.MenuItem {
	return kit.Choice(label, name == h.state.Rules.Profile && h.state.Rules.Program == "", func() {
		h.state.SetRules(state.Rules{Profile: name, Conditions: h.state.Rules.Conditions})
	})
}

// profileChoices lists every profile, for the finder.
func (h *header) profileChoices() []*fyne.MenuItem {
	items := h.profileItems()
	choices := items[:1:1]
	for _, section := range items[1:] {
		choices = append(choices, section.ChildMenu.Items...)
	}
	return choices
}
