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

// Render gives GitHub's workflow commands: one on the line of each changed import, and one on the lockfile for each risk and for
// what went unexamined. A step shows only ten of each level, so each cause comes once before any comes again.
// dir is the project's folder in its repository.
func Render(r *changes.Report, dir string) string {
	var firsts, repeats strings.Builder
	for _, cause := range outline.ByCause(r.Imports) {
		out := &firsts
		for _, change := range cause {
			var lines []string
			for _, detail := range outline.ImportItem(change).Details {
				lines = append(lines, detail.Label+": "+source.Printable(outline.Plain(detail.Line)))
			}
			out.WriteString(report.Annotation(importLevels[change.Kind], path.Join(dir, change.File), change.At, string(change.Kind)+": "+change.Statement(), strings.Join(lines, "\n")))
			out = &repeats
		}
	}
	for _, doubt := range changes.ReviewOf(r).Doubts {
		text := source.Printable(doubt.Failure) + "\n" + source.Printable(doubt.Unknown)
		firsts.WriteString(report.Annotation("warning", path.Join(dir, doubt.File), doubt.At, "may fail: "+doubt.Statement(), text))
	}
	lockfile := path.Join(dir, path.Base(r.New.Project.Lockfile))
	for _, it := range outline.RiskItems(r) {
		level, file, text := "warning", lockfile, it.Line[len(it.Line)-1].Text
		if it.Tone == report.Bad {
			level = "error"
		}
		if it.Package.In != "" {
			file = path.Join(dir, it.Package.In, "package.json")
		}
		for _, detail := range it.Details {
			text += "\nalso: " + outline.Plain(detail.Line)
		}
		firsts.WriteString(report.Annotation(level, file, source.Span{}, it.Package.Name()+" "+it.Package.Versions(), text))
	}
	if len(r.Unexamined) > 0 {
		firsts.WriteString(report.Annotation("warning", lockfile, source.Span{}, "Not examined", changes.UnexaminedInWords(r)+" could not be examined"))
	}
	return firsts.String() + repeats.String()
}
