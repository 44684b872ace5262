package pages

import (
	"github.com/mapview-app/mapview/diffview/internal/changes"
	"github.com/mapview-app/mapview/diffview/internal/outline"
)

func (p *Pages) importsPart(change changes.PackageChange) Part {
	part := Part{Title: "Your imports that it changes"}
	for _, changed := range p.report.Imports {
		if changed.Because != nil && changed.In == change.In && changed.Because.Old == change.Old && changed.Because.New == change.New {
			it := outline.ImportItem(changed)
			it.Details = nil
			part.Items = append(part.Items, it)
		}
	}
	if len(part.Items) == 0 {
		part.Remark = "None of those that could be examined."
	}
	return part
}
