package json

import (
	"github.com/mapview-app/mapview/diffview/internal/changes"
	"github.com/mapview-app/mapview/diffview/internal/outline"
)

type jsonDoubt struct {
	jsonUse
	Failure string `json:"failure"`
	Unknown string `json:"unknown,omitempty"`
}

func doubtInJSON(doubt changes.ImportDoubt) jsonDoubt {
	return jsonDoubt{jsonUse: useInJSON(doubt.Use), Failure: doubt.Failure, Unknown: doubt.Unknown}
}

type jsonAccepted struct {
	Package string `json:"package"`
	Kind    string `json:"kind"`
	Finding string `json:"finding"`
	Reason  string `json:"reason"`
}

func acceptedInJSON(a changes.Accepted) jsonAccepted { return jsonAccepted(a) }

type jsonProgram struct {
	Name     string       `json:"name"`
	Bytes    int          `json:"bytes"`
	Packages []jsonLoaded `json:"packages"`
	Twice    []string     `json:"twice,omitempty"`
}

type jsonLoaded struct {
	Name     string `json:"name"`
	OldBytes int    `json:"oldBytes"`
	NewBytes int    `json:"newBytes"`
}

func programInJSON(p changes.ProgramChange) jsonProgram {
	packages := outline.Mapped(p.Packages, func(change changes.LoadChange) jsonLoaded { return jsonLoaded(change) })
	return jsonProgram{Name: p.Name, Bytes: p.Growth(), Packages: packages, Twice: p.Twice}
}

func mappingsInJSON(scopes []changes.ScopeChange) []jsonMapping {
	mappings := []jsonMapping{}
	for _, scope := range scopes {
		for _, row := range scope.Rows {
			mappings = append(mappings, jsonMapping{
				Scope: scope.Name, Specifier: row.Specifier, Old: orNull(row.Old), New: orNull(row.New),
				Unexamined: row.Unexamined, Used: row.IsUsed, Condition: changes.ConditionOf(row),
			})
		}
	}
	return mappings
}
