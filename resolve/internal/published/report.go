// Package published checks a project's packages as their users get them: it installs each tarball in a project of its own, in memory,
// and loads every entry there.
package published

import (
	"context"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/trace"
)

// Report is what the users of each package get.
type Report struct {
	Packages []*Package
}

// Package is a table of entries by tools, and what is wrong in it.
type Package struct {
	Name, Version string
	// Dir is the folder or the tarball, relative to the root. Manager is whose rules packed it, and is empty for a tarball.
	Dir, Manager string
	Files        []string
	// Unbuilt is a sentence for a package of which nothing is built yet. It then has no rows and no findings.
	Unbuilt  string
	Columns  []Column
	Rows     []*Row
	Findings []*Finding

	// hook is a script that a real pack would run first.
	hook  string
	trace func(context.Context, trace.Query) *trace.Trace
}

// Column is a tool, and a way to ask it.
type Column struct {
	Profile string     `json:"profile"`
	Mode    trace.Mode `json:"mode"`
}

// Row is a subpath or a command, with a cell for each column.
type Row struct {
	// Name is the subpath, or "bin: " and the command. Pattern is the key of "exports" that it is an instance of, if any.
	Name, Pattern string
	Cells         []Cell
	// Alike counts the further rows that this one stands for in a folded table.
	Alike int
}

// Cell is what one tool makes of one entry.
type Cell struct {
	// Status is Ignored where the entry is not meant for the tool, and Optional where it needs an optional peer.
	Status trace.Status
	// Word is what a table shows, and Reason is the sentence behind it, unless Findings say that.
	Word, Reason string
	// File is what the entry leads to, relative to the package.
	File   string
	Format trace.Format
	// Query has no specifier for a command, and no profile where nothing was asked.
	Query    trace.Query
	Findings []*Finding
}

// Finding is one cause, however many cells it spoils.
type Finding struct {
	Kind Kind
	// Status is Fault, Doubt, Unanswered or NotBuilt, and Fine for a note.
	Status trace.Status
	// File is relative to the root, or to the package in a tarball. At may be zero.
	File        string
	At          source.Span
	Code, Cause string
	// Chain has the imports that lead from the entry to At.
	Chain []string
	Fixes []trace.Fix
	// Entries are the names of the rows that it spoils, and Profiles those of the columns.
	Entries, Profiles []string
	// Query traces the import that fails. It is zero if none does.
	Query trace.Query
}

// Kind is what a finding is about. Its value is the word to show.
type Kind string

const (
	notPacked     Kind = "not-packed"
	missing       Kind = "missing"
	undeclared    Kind = "undeclared"
	unloadable    Kind = "unloadable"
	uninstallable Kind = "uninstallable"
	unapplied     Kind = "unapplied"
	unreachable   Kind = "unreachable"
	wrongTypes    Kind = "types-format"
	untyped       Kind = "untyped"
	neededPeer    Kind = "optional-peer"
	noShebang     Kind = "no-shebang"
	notBuilt      Kind = "not-built"
	notInstalled  Kind = "not-installed"
	unreadable    Kind = "unreadable"
)

// weights has the statuses of findings in the order in which they are listed.
var weights = []trace.Status{trace.Fault, trace.Doubt, trace.Unanswered, trace.NotBuilt, trace.Fine}

func weightOf(status trace.Status) int { return slices.Index(weights, status) }

// Trace answers a cell's or a finding's query in the project of a user, with its load. It reads files.
func (p *Package) Trace(ctx context.Context, q trace.Query) *trace.Trace { return p.trace(ctx, q) }

// Count counts the findings of a status.
func (p *Package) Count(status trace.Status) (count int) {
	for _, f := range p.Findings {
		if f.Status == status {
			count++
		}
	}
	return count
}

// Count counts the findings of a status in all packages.
func (r *Report) Count(status trace.Status) (count int) {
	for _, p := range r.Packages {
		count += p.Count(status)
	}
	return count
}

// HasUnreadable reports that a file or a locked package could not be read.
func (r *Report) HasUnreadable() bool {
	return slices.ContainsFunc(r.Packages, func(p *Package) bool {
		return slices.ContainsFunc(p.Findings, func(f *Finding) bool { return f.Kind == unreadable })
	})
}

// Label is the name and the version.
func (p *Package) Label() string { return strings.TrimSuffix(p.Name+"@"+p.Version, "@") }

// mostUnfolded is how many rows a table may have before those that are alike are folded.
const mostUnfolded = 16

// Folded has one row for the instances of a pattern that fare alike. A long table also has one for the sound rows that do, after its first.
func (p *Package) Folded() (rows []*Row) {
	type look struct{ pattern, words string }
	standsFor := map[look]*Row{}
	for _, row := range p.Rows {
		key := look{row.Pattern, row.words()}
		isSurplus := len(rows) >= mostUnfolded && !slices.ContainsFunc(row.Cells, func(c Cell) bool { return c.Status == trace.Fault })
		if first := standsFor[key]; first != nil {
			first.Alike++
			continue
		}
		shown := new(*row)
		if rows = append(rows, shown); row.Pattern != "" || isSurplus {
			standsFor[key] = shown
		}
	}
	return rows
}

func (r *Row) words() string {
	var words strings.Builder
	for _, cell := range r.Cells {
		words.WriteString(cell.Word + "\n")
	}
	return words.String()
}
