package diagram

import (
	"slices"
	"strconv"

	"github.com/mapview-app/mapview/model/graph"
)

// ByDuplicates counts each card's copies in the graph that is drawn, which is a project's or a program's.
// It also marks a version that is out of range in the project, since that is too grave to wait until it is asked for.
func ByDuplicates(drawn, project *graph.Graph) Colouring {
	outOfRange := Tag{Word: "out of range", Tone: Bad}
	isOutOfRange := func(p *graph.Package) bool {
		installed := project.ByID(p.ID)
		return installed != nil && slices.ContainsFunc(installed.Dependents, (*graph.Edge).IsOutOfRange)
	}
	twice := Tag{Word: "×2: two copies in the project"}
	if drawn != project {
		twice.Word = "×2: two copies are loaded"
	}
	return Colouring{
		Legend: []Tag{twice, outOfRange},
		Tag: func(packages []*graph.Package) Tag {
			outside, _ := partition(packages, isOutOfRange)
			switch name := packages[0].Name; {
			case len(outside) > 0 && len(packages) > 1:
				return Tag{Word: strconv.Itoa(len(outside)) + " " + outOfRange.Word, Tone: Bad}
			case len(outside) > 0:
				return outOfRange
			case len(packages) == 1 && name != "" && len(drawn.Copies(name)) > 1:
				return Tag{Word: "×" + strconv.Itoa(len(drawn.Copies(name)))}
			}
			return Tag{}
		},
	}
}
