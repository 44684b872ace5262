package diffpage

import (
	"slices"
	"strings"

	"github.com/mapview-app/mapview/diffview"
	"github.com/mapview-app/mapview/ui/internal/kit"
)

// entry is a row of the list of changes.
type entry struct {
	// key names the row in a place, and stays the same when the comparison is made again.
	key string
	row kit.Row
	// show fills the detail.
	show func()
	// members are what the row folds.
	members      []entry
	startsFolded bool
	// foldsBySign is set where a click on the row's text only shows its detail.
	foldsBySign bool
}

const signWidth = 14

// pathTo is the entry with a key, after those that hold it.
func pathTo(entries []entry, key string) []entry {
	for _, e := range entries {
		if e.key == key {
			return []entry{e}
		}
		if path := pathTo(e.members, key); path != nil {
			return slices.Insert(path, 0, e)
		}
	}
	return nil
}

// isFolded is never true under a filter, which shows all that it finds.
func (r *result) isFolded(e entry) bool {
	return e.startsFolded != r.toggled[e.key] && r.filter.Text == ""
}

// unfolded lists the entries that no fold hides.
func (r *result) unfolded(entries []entry) (shown []entry) {
	for _, e := range entries {
		if len(e.members) == 0 {
			shown = append(shown, e)
			continue
		}
		toggle := func() {
			r.toggled[e.key] = !r.toggled[e.key]
			r.list()
		}
		if e.row = e.row.Foldable(r.isFolded(e), toggle); e.foldsBySign {
			e.row.Open, e.row.Cells[0].Open = nil, toggle
		}
		if shown = append(shown, e); !r.isFolded(e) {
			shown = append(shown, r.unfolded(e.members)...)
		}
	}
	return shown
}

// list shows the rows again, and keeps the selection.
func (r *result) list() {
	entries := r.unfolded(r.tree)
	r.entries = entries
	r.changes.Update(len(entries), func(i int) kit.Row { return entries[i].row })
}

// open selects the row with a key, and reports whether there is one. It opens the folds around the row, and clears a filter that hides it.
func (r *result) open(key string) bool {
	if pathTo(r.tree, key) == nil && r.filter.Text != "" {
		r.filter.SetText("")
	}
	path := pathTo(r.tree, key)
	if path == nil {
		return false
	}
	for _, e := range path[:len(path)-1] {
		r.toggled[e.key] = e.startsFolded
	}
	r.list()
	row := slices.IndexFunc(r.entries, func(e entry) bool { return e.key == key })
	if !r.changes.InSight(row) {
		r.changes.Reveal(row)
	}
	r.changes.Select(row)
	return true
}

// fill makes the entries anew, and opens the one that was selected, or else the first to look at.
func (r *result) fill() {
	r.tree = nil
	if r.filter.Text == "" && (len(r.pages.Packages) > 0 || len(r.sections) > 2) {
		r.tree = append(r.tree, r.summaryEntry())
	}
	for _, section := range r.sections {
		if shown := r.filtered(section); len(shown.Groups) > 0 {
			r.tree = append(r.tree, r.sectionEntry(section, shown))
		}
	}
	r.changes.SetRows(nil)
	r.list()
	switch {
	case r.filter.Text == "" && r.open(r.selected):
	case len(r.tree) > 0:
		r.open(r.firstKey())
	case r.filter.Text != "":
		r.showLines(nil, r.whole(), kit.Line(kit.Strong("No change matches the filter."), kit.Muted("  Escape clears it.")))
	default:
		same := kit.Muted("Both sides have the same packages, and every specifier leads to the same file.")
		r.showLines([]kit.Row{kit.Line(same)}, nil, kit.Line(kit.Strong("No changes")))
	}
}

// firstKey is that of the first broken import, since the answer comes first, or else of the first row that is no heading.
func (r *result) firstKey() string {
	first := r.tree[0]
	if first.key == summaryKey && (r.skipsSummary || r.report.Counts()[string(diffview.Broken)] > 0) {
		first = r.tree[1]
	}
	isWanted := func(e entry) bool { return e.foldsBySign && r.matches(e.row.String()) }
	for len(first.members) > 0 && !isWanted(first) {
		first = first.members[0]
	}
	return first.key
}

// matches reports whether the filter lets through something that has these texts.
func (r *result) matches(texts ...string) bool {
	wanted := strings.ToLower(strings.TrimSpace(r.filter.Text))
	return slices.ContainsFunc(texts, func(text string) bool { return strings.Contains(strings.ToLower(text), wanted) })
}

func textOf(line []diffview.Span) string {
	var text strings.Builder
	for _, s := range line {
		text.WriteString(s.Text)
	}
	return text.String()
}

// filtered keeps the items that match the filter, themselves or by their group's title.
func (r *result) filtered(section diffview.Section) diffview.Section {
	groups := section.Groups
	section.Groups = nil
	for _, g := range groups {
		if !r.matches(section.Title, textOf(g.Title)) {
			g.Items = slices.DeleteFunc(slices.Clone(g.Items), func(it diffview.Item) bool { return !r.matches(searchable(it)...) })
		}
		if len(g.Items) > 0 {
			// A fold whose own package is filtered out is headed by its title.
			if g.Package != nil && r.pages.Key(*g.Items[0].Package) != r.pages.Key(*g.Package) {
				g.Package = nil
			}
			section.Groups = append(section.Groups, g)
		}
	}
	return section
}

func searchable(it diffview.Item) []string {
	texts := []string{it.Label, textOf(it.Line)}
	switch {
	case it.Surface != nil:
		texts = append(append(texts, surfaceWords[it.Surface.Kind].Text), it.Surface.Items...)
	case it.Package != nil:
		texts = append(texts, it.Package.Name()+"@"+it.Package.Versions())
		for _, flag := range it.Package.Flags {
			texts = append(texts, string(flag.Kind))
		}
	}
	return texts
}
