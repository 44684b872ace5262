// Package lambda reads what serverless.yml or a SAM template puts into the upload of each function on AWS Lambda.
package lambda

import (
	"path"
	"strings"

	"github.com/bmatcuk/doublestar/v4"
	"go.yaml.in/yaml/v3"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
)

// TaskRoot is where Lambda unpacks an upload.
const TaskRoot = "/var/task"

// FileNames are those that Read may be given.
var FileNames = []string{"serverless.yml", "serverless.yaml", "template.yaml", "template.yml"}

// Function is one whose upload is a folder of the project. One that is bundled or packed in another way is never listed.
type Function struct {
	Name     string
	Settings *source.File
	// Dir is the folder that is uploaded. DirAt is zero where no line sets it.
	Dir   string
	DirAt source.Span
	// Handler is as it is written: a path from Dir without an extension, a dot, and the name of an export.
	Handler   string
	HandlerAt source.Span
	// Installs reports that packages are installed anew for the upload, and DropsDevDependencies that it is made without those.
	Installs, DropsDevDependencies bool

	patterns []pattern
}

type pattern struct {
	glob     string
	excludes bool
	at       source.Span
}

// Read accepts nil, and lists nothing for a text that is no YAML or that is for another tool.
func Read(text *source.File) []*Function {
	var document yaml.Node
	if text == nil || yaml.Unmarshal([]byte(text.Text), &document) != nil || len(document.Content) == 0 {
		return nil
	}
	top := value{document.Content[0], text}
	return append(serverlessFunctions(top), samFunctions(top)...)
}

// Module is the handler's file from Dir, without an extension. The runtime cuts the last part of the path at its first dot.
func (f *Function) Module() string {
	name, _, _ := strings.Cut(path.Base(f.Handler), ".")
	return path.Join(path.Dir(f.Handler), name)
}

// Excluding is the pattern that leaves out a file in Dir. It is zero if none does.
func (f *Function) Excluding(file string) (at source.Span) {
	for _, p := range f.patterns {
		switch {
		case !doublestar.MatchUnvalidated(p.glob, tree.Rel(f.Dir, file)):
		case p.excludes:
			at = p.at
		default:
			at = source.Span{}
		}
	}
	return at
}

// isNodes is also true where the runtime is left out or is a variable.
func isNodes(runtime value) bool {
	name, isKnown := runtime.literal()
	return !isKnown || strings.HasPrefix(name, "nodejs")
}
