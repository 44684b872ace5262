package traceview

import (
	"context"
	"regexp"
	"strconv"
	"strings"

	"github.com/mapview-app/mapview/model/fileurl"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve"
	"github.com/mapview-app/mapview/ui/internal/state"
)

var lineAndColumn = regexp.MustCompile(`:(\d+)(?::(\d+))?["']?$`)

// importAt finds the import that "file:line" or "file:line:column" points at. Of several on the line, it is the
// first that ends after the column. The place has only a From if the line has none, and nothing if there is no such file.
func importAt(project *state.Project, location string) state.Place {
	numbers := lineAndColumn.FindStringSubmatch(strings.TrimSpace(location))
	if numbers == nil {
		return state.Place{}
	}
	file := resolve.PastedReferrer(location)
	if fileurl.IsFile(file) {
		file, _ = fileurl.ToPath(file) // The trace says what is wrong with a URL that has no path.
	}
	file = tree.FromOS(project.Root, file)
	if !script.IsSource(file) || !project.Files.At(file).IsFile() {
		return state.Place{}
	}
	line, _ := strconv.Atoi(numbers[1])
	column, _ := strconv.Atoi(numbers[2]) // Without one, the line's first import is meant.
	place := state.Place{From: tree.Short(project.Root, file)}
	for _, found := range project.ModuleAt(file).Requests {
		if found.At.Line() != line {
			continue
		}
		place.Specifier, place.Written = found.Specifier, found.Kind
		if found.At.Column()+len(found.At.Text()) > column {
			break
		}
	}
	return place
}

// specifierEdited tidies what was pasted. What is typed a key at a time is left alone until Enter, and understood all the same.
func (v *View) specifierEdited() {
	pasted := len(v.specifier.Text) > len(v.typed)+1 || !strings.HasPrefix(v.specifier.Text, v.typed) && !strings.HasPrefix(v.typed, v.specifier.Text)
	v.locating.Cancel()
	if pasted {
		v.tidy()
	}
	v.refresh()
}

// tidy leaves the specifier alone in its field, and moves the rest of a statement or a location to where it belongs.
func (v *View) tidy() {
	specifier, written := resolve.PastedImport(v.specifier.Text)
	if specifier != v.specifier.Text {
		v.specifier.Fill(specifier)
	}
	if written != "" {
		v.mode, v.written = "", written
		return
	}
	v.locate(v.specifier.Text, func(found state.Place) {
		if found.From != "" {
			v.ask(found)
		}
	})
}

func (v *View) fromEdited() {
	v.locate(v.from.Text, func(found state.Place) {
		if found.Specifier != "" {
			v.mode, v.written = "", found.Written
			v.specifier.Fill(found.Specifier)
			v.refresh()
		}
	})
	v.refresh()
}

func (v *View) locate(location string, use func(state.Place)) {
	if project := v.state.Project; project != nil {
		v.locating.Run(func(context.Context) func() {
			found := importAt(project, location)
			return func() { use(found) }
		})
	}
}
