// Package browserobject reads the object form of a manifest's "browser" for an import map, which can follow it with no bundler.
// The field is described in https://github.com/defunctzombie/package-browser-field-spec.
package browserobject

import (
	"path"
	"strings"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/fileurl"
	"github.com/mapview-app/mapview/model/jsondoc"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/dispatch"
	"github.com/mapview-app/mapview/resolve/internal/packages"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

// Swap is one member of the object. Each side is a file's path, or else a bare specifier. To is empty for false.
type Swap struct {
	From, To string
	At       source.Span
}

// In lists the swaps of the package in a folder.
func In(dir *tree.Node) (swaps []Swap) {
	m, _ := manifest.In(dir)
	members := m.Field("browser").Members()
	for i := range members {
		value := &members[i].Value
		if isFalse := value.Kind() == jsondoc.Bool && !value.IsTrue(); isFalse || value.Str() != "" {
			swaps = append(swaps, Swap{side(dir, members[i].Key), side(dir, value.Str()), members[i].Span()})
		}
	}
	return swaps
}

// side completes a path as require does. A name without a dot in front is a path only if a file has just that name.
func side(dir *tree.Node, written string) string {
	endings := []string{""}
	if strings.HasPrefix(written, ".") {
		endings = append(endings, ".js", "/index.js")
	}
	for _, ending := range endings {
		if file := dir.At(path.Clean(written + ending)); file.IsFile() {
			return file.Path()
		}
	}
	if setup.IsBare(written) {
		return written
	}
	return path.Join(dir.Path(), written)
}

// Setup is a profile that follows each package's object.
func Setup(project *model.Project, rules *profile.Profile) *setup.Setup {
	plain, index := setup.Of(rules), packages.In(project)
	swapOf := func(near, from string) setup.Outcome {
		dir, _ := index.Scope(tree.Parent(near))
		for _, swap := range In(dir) {
			if swap.From == from {
				return swap.outcome()
			}
		}
		return setup.Outcome{}
	}
	ask := func(specifier, from string) setup.Outcome {
		isBare := setup.IsBare(specifier)
		if outcome := swapOf(from, specifier); isBare && outcome.Verdict != setup.Passes {
			return outcome
		}
		file := dispatch.Ask(project, plain, specifier, from, trace.Import).Path
		if file == "" {
			return setup.Outcome{}
		}
		// What "exports" gives is final, since it has a condition for browsers.
		if _, owner := index.Scope(tree.Parent(file)); isBare && owner.Field("exports") != nil {
			return setup.Outcome{}
		}
		return swapOf(file, file)
	}
	return &setup.Setup{Rules: rules, Before: []setup.Rule{{Setting: "browser", Name: `The field "browser"`, Ask: ask}}}
}

func (s Swap) outcome() setup.Outcome {
	outcome := setup.Outcome{Verdict: setup.Rewrites, Targets: []string{s.To}, At: s.At}
	if s.To == "" {
		outcome.Verdict, outcome.Targets = setup.Empties, nil
	} else if !setup.IsBare(s.To) {
		outcome.Targets[0] = fileurl.FromPath(s.To, true)
	}
	return outcome
}
