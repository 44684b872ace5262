// Package annotations renders a report for GitHub Actions.
package annotations

import (
	"path"
	"strings"

	"github.com/mapview-app/mapview/diffview/internal/changes"
	"github.com/mapview-app/mapview/diffview/internal/outline"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/report"
)

var importLevels = map[changes.ImportKind]string{changes.Broken: "error", changes.FormatChanged: "warning", changes.Moved: "notice", changes.Fixed: "notice"}

// Render gives GitHub's workflow commands: one on the line of each changed import, and one on the lockfile for
// each alarming flag and for what went unexamined. dir is the project's folder in its repository.
func Render(r *changes.Report, dir string) string {
	var out strings.Builder
	for _, change := range r.Imports {
		var lines []string
		for _, detail := range outline.ImportItem(change).Details {
			lines = append(lines, detail.Label+": "+source.Printable(outline.Plain(detail.Line)))
		}
		out.WriteString(report.Annotation(importLevels[change.Kind], path.Join(dir, change.File), change.At, string(change.Kind)+": "+change.Statement(), strings.Join(lines, "\n")))
	}
	lockfile := path.Join(dir, path.Base(r.New.Project.Lockfile))
	for _, change := range r.Packages {
		for _, flag := range change.Flags {
			if flag.IsAlarming() {
				out.WriteString(report.Annotation("error", lockfile, source.Span{}, change.Name()+" "+change.Versions(), flag.Text))
			}
		}
	}
	if len(r.Unexamined) > 0 {
		out.WriteString(report.Annotation("warning", lockfile, source.Span{}, "Not examined", changes.UnexaminedInWords(r)+" could not be examined"))
	}
	return out.String()
}
