package explain

import (
	"cmp"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/resolve/internal/complaint"
	"github.com/mapview-app/mapview/resolve/profile"
)

// thrownByTwin is for words that no wording has. They may be a package's own, and a second instance of it then explains them:
// a provider's context, a registry and a class each belong to the instance that made them.
func (e *explainer) thrownByTwin(lines []string) []Error {
	g, err := e.resolver.Project().Layout()
	if err != nil || len(lines) == 0 || e.resolver.Project().Locked {
		return nil
	}
	q := e.Query
	q.Profile = cmp.Or(q.Profile, profile.Auto)
	var names []string
	for _, p := range g.Packages {
		isDirect := slices.ContainsFunc(p.Dependents, func(edge *graph.Edge) bool { return edge.From.IsLocal() })
		if !p.IsLocal() && (isDirect || len(g.Copies(p.Name)) > 1) {
			names = append(names, p.Name)
		}
	}
	if names == nil {
		return nil
	}
	for _, twice := range e.loader.Twice(e.ctx, q, e.loader.Running(q), distinct(names)) {
		line := e.lineThrownBy(twice.Name, lines)
		if line == "" {
			continue
		}
		otherwise := "The words are " + twice.Name + "'s own. It gives them as well if the code is at fault, as when a provider is missing"
		symptom := &complaint.Symptom{Kind: "two-instances", Packages: []string{twice.Name}, Otherwise: []string{otherwise}}
		c := complaint.Complaint{Tool: &complaint.Tool{Name: "The program", AnyTool: true}, Text: line, IsLoose: true}
		c.Symptom = symptom
		return keep([]Error{e.explainSymptom(c)}, Error.isAccountedFor)
	}
	return nil
}

// lineThrownBy finds a line with a run of words that a package's scripts have too. It may be empty.
func (e *explainer) lineThrownBy(name string, lines []string) string {
	const run, shortest = 5, 22
	files := e.scriptsOf(func(p *graph.Package) bool { return p.Name == name })
	for _, line := range lines {
		words := strings.Fields(line)
		for i := 0; i+run <= len(words) && e.ctx.Err() == nil; i++ {
			phrase := strings.Join(words[i:i+run], " ")
			if len(phrase) >= shortest && slices.ContainsFunc(files, func(file string) bool { return e.has(file, phrase) }) {
				return line
			}
		}
	}
	return ""
}
