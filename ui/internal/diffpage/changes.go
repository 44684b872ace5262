package diffpage

import (
	"path"
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"

	"github.com/mapview-app/mapview/diffview"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/ui/diagram"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
)

// entry is a row of the list of changes.
type entry struct {
	row kit.Row
	// show fills the detail.
	show func()
	// section is set for a section's heading, and release for a package.
	section string
	release string
}

const (
	packagesTitle = "Packages"
	gapsTitle     = "Not examined"
	wordWidth     = 82
)

// headed puts entries under a heading, which shows the first of them unless it has an overview.
func headed(title string, count int, overview func(), entries []entry) []entry {
	if len(entries) == 0 {
		return nil
	}
	if overview == nil {
		overview = entries[0].show
	}
	return slices.Insert(entries, 0, entry{row: kit.Heading(title, strconv.Itoa(count)), show: overview, section: title})
}

func changeRow(word kit.Span, name string, aside ...kit.Span) kit.Row {
	return kit.Row{Cells: []kit.Cell{kit.Fixed(wordWidth, word), kit.Name(1, kit.Code(name)), kit.Aside(aside...)}}
}

// brief keeps the end of a text that must leave room for a name.
func brief(text string) kit.Span {
	const longest = 19
	if runes := []rune(text); len(runes) > longest {
		text = "…" + string(runes[len(runes)-longest+1:])
	}
	return kit.Muted(text)
}

var importInks = map[diffview.ImportKind]fyne.ThemeColorName{
	diffview.Broken: look.Bad, diffview.FormatChanged: look.Warn, diffview.Moved: look.Accent, diffview.Fixed: look.Good,
}

func (r *result) importEntries() (entries []entry) {
	for _, change := range r.report.Imports {
		if !r.matches(string(change.Kind), change.Specifier, change.Place()) {
			continue
		}
		word := kit.Strong(string(change.Kind)).In(importInks[change.Kind])
		entries = append(entries, entry{row: changeRow(word, change.Specifier, brief(path.Base(change.Place()))), show: func() {
			r.raise(r.traces.Container, kit.Row{Cells: []kit.Cell{
				kit.Flex(word, kit.Code("  "+change.Statement()), kit.Muted("  in  "), kit.Code(change.Place())),
				kit.Aside(kit.Muted("Each trace is at the step where they part")),
			}})
			r.traces.Show(change.Old, change.New, change.OldStep, change.NewStep)
		}})
	}
	return headed("Your imports", len(entries), nil, entries)
}

var surfaceWords = map[diffview.SurfaceKind]kit.Span{
	diffview.ESMOnly:         kit.Text("ESM-only").In(look.Warn),
	diffview.ExportsAdded:    kit.Text("hides files").In(look.Warn),
	diffview.SubpathsRemoved: kit.Text("offers less").In(look.Warn),
	diffview.Redirected:      kit.Text("redirects").In(look.Accent),
	diffview.ExportsRemoved:  kit.Text("opens up").In(look.Good),
	diffview.SubpathsAdded:   kit.Text("offers more").In(look.Good),
}

func (r *result) surfaceEntries() (entries []entry) {
	for _, change := range r.report.Surfaces {
		word, name, versions := surfaceWords[change.Kind], change.Package.Name(), change.Package.Versions()
		if !r.matches(word.Text, name, change.Text) && !r.matches(change.Items...) {
			continue
		}
		entries = append(entries, entry{row: changeRow(word, name, brief(versions)), show: func() {
			var lines []kit.Row
			for _, item := range change.Items {
				lines = append(lines, kit.Line(kit.Code(item)))
			}
			r.showLines(lines, kit.Line(kit.Strong(name), kit.Muted("  "+versions+"  "), kit.Text(change.Text).In(word.Ink)))
		}})
	}
	return headed("What packages offer", len(entries), nil, entries)
}

var toneInks = map[diagram.Tone]fyne.ThemeColorName{diagram.Good: look.Good, diagram.Bad: look.Bad, diagram.Accent: look.Accent, diagram.Warning: look.Warn}

func (r *result) packageEntries() (entries []entry) {
	count := 0
	for _, group := range r.report.Groups() {
		var members []entry
		for _, change := range group.Changes {
			texts := []string{string(change.Kind), change.Name() + "@" + change.Versions(), change.Cause}
			for _, flag := range change.Flags {
				texts = append(texts, string(flag.Kind), flag.Text)
			}
			if r.matches(texts...) {
				members, count = append(members, r.packageRows(change, group)...), count+1
			}
		}
		if len(members) > 0 {
			title := kit.Line(kit.Muted("Through "), kit.Strong(group.Cause))
			if group.Cause == "" {
				title = kit.Line(kit.Muted(group.Title()))
			}
			entries = append(append(entries, entry{row: title, show: members[0].show}), members...)
		}
	}
	return headed(packagesTitle, count, func() {
		r.raise(r.canvas, kit.Line(kit.Strong("The changed packages"), kit.Muted("  and all that lead to them. Removed ones hang where they were.")), r.legend())
		r.draw(r.report.Packages...)
		r.canvas.Fit()
	}, entries)
}

// legend names the colours, since cards lose their words when they are small.
func (r *result) legend() kit.Row {
	var spans []kit.Span
	counts := r.report.Counts()
	for _, kind := range []diffview.PackageKind{diffview.Added, diffview.Removed, diffview.Upgraded, diffview.Downgraded, diffview.Changed} {
		if n := counts[string(kind)]; n > 0 {
			ink := toneInks[packageTones[kind]]
			spans = append(spans, kit.Code("● ").In(ink), kit.Text(strconv.Itoa(n)+" "+string(kind)+"    ").In(ink))
		}
	}
	return kit.Line(spans...)
}

// packageRows are a package's row, and one for each of its flags.
func (r *result) packageRows(change diffview.PackageChange, group diffview.Group) []entry {
	word, name := kit.Text(string(change.Kind)).In(toneInks[packageTones[change.Kind]]), releaseOf(change)
	var through kit.Span
	if change.Cause != "" && change.Cause != change.Name() {
		through = kit.Muted("  through " + change.Cause)
	}
	title := []kit.Row{kit.Line(word, kit.Strong("  "+change.Name()), kit.Text("  "+change.Versions()), through)}
	show := func() {
		r.raise(r.canvas, title...)
		// A card that was clicked stays under the pointer.
		if card := r.canvas.Selected(); card == nil || card != r.picture.cards[name] {
			r.draw(group.Changes...)
			r.canvas.Select(r.picture.cards[name])
		}
	}
	entries := []entry{{row: changeRow(word, change.Name(), brief(change.Versions())), show: show, release: name}}
	for _, flag := range change.Flags {
		text := kit.Muted(flag.Text)
		if flag.IsAlarming() {
			text = kit.Strong("! " + flag.Text).In(look.Bad)
		}
		title = append(title, kit.Line(text))
		entries = append(entries, entry{row: kit.Row{Cells: []kit.Cell{kit.Fixed(wordWidth), kit.Flex(text)}}, show: show})
	}
	return entries
}

func (r *result) scopeEntries() (entries []entry) {
	var scopes []diffview.ScopeChange
	for _, scope := range r.report.Scopes {
		if !r.matches(scope.Name) {
			scope.Rows = slices.DeleteFunc(slices.Clone(scope.Rows), func(row diffview.Row) bool { return !r.matches(row.Specifier, row.Old, row.New) })
		}
		if len(scope.Rows) > 0 {
			row := kit.Row{Cells: []kit.Cell{kit.Name(1, kit.Code(scopeName(scope))), kit.Aside(kit.Muted(source.Count(len(scope.Rows), "row")))}}
			scopes, entries = append(scopes, scope), append(entries, entry{row: row, show: func() { r.showScopes(scope) }})
		}
	}
	return headed(mapNames[r.report.Map], len(entries), func() { r.showScopes(scopes...) }, entries)
}

// gapEntries has one entry for the imports, and one for each reason, since most gaps share theirs.
func (r *result) gapEntries() (entries []entry) {
	var titles []string
	var all []kit.Row
	lines, count := map[string][]kit.Row{}, 0
	add := func(title, text string) {
		if r.matches(gapsTitle, title, text) {
			if lines[title] == nil {
				titles = append(titles, title)
			}
			lines[title], count = append(lines[title], kit.Line(kit.Code("? ").In(look.Warn), kit.Code(text))), count+1
		}
	}
	for _, use := range r.report.UnexaminedImports {
		add("Imports whose outcome may have changed", use.Place()+"  "+use.Statement())
	}
	for _, gap := range r.report.Unexamined {
		// The window has a button in place of the flag.
		add("Since "+strings.Replace(gap.Reason, "--fetch would download", "“Download…” would get", 1), gap.Package)
	}
	for _, title := range titles {
		heading := kit.Heading(title, strconv.Itoa(len(lines[title])))
		all = append(append(all, heading), lines[title]...)
		row := kit.Row{Cells: []kit.Cell{kit.Flex(kit.Code("? ").In(look.Warn), kit.Text(title)), heading.Cells[1]}}
		entries = append(entries, entry{row: row, show: func() { r.showLines(lines[title], heading) }})
	}
	return headed(gapsTitle, count, func() {
		r.showLines(all, kit.Line(kit.Strong(gapsTitle), kit.Muted("  These may hide further changes.")))
	}, entries)
}
