package diffview

import (
	"path"
	"strings"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/report"
)

var importLevels = map[ImportKind]string{Broken: "error", FormatChanged: "warning", Moved: "notice", Fixed: "notice"}

// Annotations are GitHub's workflow commands: one on the line of each changed import, and one on the lockfile for
// each alarming flag and for what went unexamined. dir is the project's folder in its repository.
func (r *Report) Annotations(dir string) string {
	var out strings.Builder
	for _, change := range r.Imports {
		var lines []string
		for _, detail := range importItem(change).details {
			lines = append(lines, detail.label+": "+(&textWriter{}).spans(detail.line))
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
		out.WriteString(report.Annotation("warning", lockfile, source.Span{}, "Not examined", r.unexaminedInWords()+" could not be examined"))
	}
	return out.String()
}
