package explain

import (
	"path"
	"slices"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/internal/complaint"
	"github.com/mapview-app/mapview/resolve/report"
)

// twoInstances looks for a package that one program loads twice.
func (e *explainer) twoInstances(c complaint.Complaint) (d diagnosis) {
	isMeant := func(name string) bool {
		return slices.ContainsFunc(c.Symptom.Packages, func(pattern string) bool {
			fits, _ := path.Match(pattern, name)
			return fits
		})
	}
	if d.Twice = e.loader.Twice(e.ctx, e.Query, e.programsOf(c), isMeant); d.Twice != nil {
		d.Cause, d.program = report.TwiceText(d.Twice[0]), d.Twice[0].Programs[0]
		return d
	}
	d.checked = []string{"No program loads " + source.List(c.Symptom.Packages, 3) + " twice"}
	return d
}
