package pages

import (
	"github.com/mapview-app/mapview/diffview/internal/changes"
	"github.com/mapview-app/mapview/diffview/internal/outline"
	"github.com/mapview-app/mapview/resolve/report"
)

// LoadRow is one package's part in what a program gains and loses.
type LoadRow struct {
	// Item has a word and the package's name. Its Package is set if exactly one change has that name.
	Item outline.Item
	// Sizes is its source before and after, and Growth is the difference.
	Sizes, Growth string
	// Share is the difference against the program's largest, from -1 to 1.
	Share float64
}

// Loads has a row for each package of which a program loads more or less.
func (p *Pages) Loads(program string) (rows []LoadRow) {
	loads, largest := p.loadsOf(program), 1
	for _, load := range loads {
		largest = max(largest, load.NewBytes-load.OldBytes, load.OldBytes-load.NewBytes)
	}
	for _, load := range loads {
		growth := load.NewBytes - load.OldBytes
		row := LoadRow{Growth: outline.SignedSize(growth), Share: float64(growth) / float64(largest)}
		row.Item = outline.Item{Line: []outline.Span{code(load.Name)}, Package: p.onlyChangeOf(load.Name), Tone: report.Faint}
		switch sizes := report.ByteSize(load.OldBytes) + " → " + report.ByteSize(load.NewBytes); {
		case load.OldBytes == 0:
			row.Item.Label, row.Item.Tone = "adds", report.Warning
		case load.NewBytes == 0:
			row.Item.Label, row.Item.Tone = "drops", report.Good
		case growth > 0:
			row.Item.Label, row.Sizes = "grows", sizes
		default:
			row.Item.Label, row.Sizes = "shrinks", sizes
		}
		rows = append(rows, row)
	}
	return rows
}

func (p *Pages) loadsOf(program string) []changes.LoadChange {
	for _, change := range changes.ReviewOf(p.report).Programs {
		if change.Name == program {
			return change.Packages
		}
	}
	return nil
}

func (p *Pages) onlyChangeOf(name string) (only *changes.PackageChange) {
	for i, change := range p.report.Packages {
		if change.Name() == name && only != nil {
			return nil
		} else if change.Name() == name {
			only = &p.report.Packages[i]
		}
	}
	return only
}

// Besides has the details of a program's item that follow those which its Loads repeat: what it adds, drops and changes.
func (p *Pages) Besides(it outline.Item) []outline.Item {
	type presence struct{ before, after bool }
	repeated := map[presence]bool{}
	for _, load := range p.loadsOf(it.Program) {
		repeated[presence{load.OldBytes > 0, load.NewBytes > 0}] = true
	}
	return it.Details[min(len(repeated), len(it.Details)):]
}
