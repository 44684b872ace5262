package verdict

import (
	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/resolve/internal/auto"
)

// IsIgnored reports whether mapview.toml leaves out an import, by its specifier or by its file.
func IsIgnored(project *model.Project, specifier, file string) bool {
	c := Case{Project: project, Import: auto.Import{Specifier: specifier, File: file}}
	return c.ignored().Status != ""
}
