package diffpage

import (
	"context"
	"slices"

	"github.com/mapview-app/mapview/diffview"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/scopes"
	"github.com/mapview-app/mapview/ui/internal/kit"
)

// showScopeMap draws the new side's scopes, and marks those in which a specifier that matches the filter has another answer.
func (r *result) showScopeMap() {
	report := r.report
	rows := map[string][]diffview.Item{}
	changed := map[string]*diffview.ScopeChange{}
	for i := range report.Scopes {
		scope := &report.Scopes[i]
		for j := range scope.Rows {
			if scope.In == "" && scope.New != nil && r.matches(scope.Rows[j].Specifier) {
				changed[scope.New.ID], rows[scope.New.ID] = scope, append(rows[scope.New.ID], diffview.Item{Row: &scope.Rows[j]})
			}
		}
	}
	r.scopes.SetChart(scopes.Chart{})
	advice := kit.Muted("  Click a marked scope for its old and new answers. The filter picks the specifiers.")
	r.raise(r.scopes, kit.Line(kit.Strong("Where answers change"), advice))
	r.scopes.OnOpen = func(s *scopes.Scope) {
		if id := s.Package.ID; changed[id] != nil {
			r.showScopes([]diffview.ItemGroup{{Title: []diffview.Span{{Text: changed[id].Name}}, Scope: changed[id], Items: rows[id]}})
		}
	}
	r.scopes.PathOf = func(s *scopes.Scope) string {
		project := report.New.Project
		if project.ImportMap != "" {
			return s.From
		}
		return tree.Short(project.Root, project.InstalledPath(s.Package.Dir))
	}
	r.preparing.Run(func(ctx context.Context) func() {
		root, err := scopes.Of(ctx, report.New.Project, false)
		if err != nil {
			return func() { r.showLines(nil, nil, kit.Line(kit.Text(tree.ShortError(report.New.Project.Root, err)))) }
		}
		failing := &scopes.Answer{Outcome: scopes.Fails, Letter: "×", Text: "a specifier now fails", Strong: map[*scopes.Scope]bool{}}
		moved := &scopes.Answer{Letter: "~", Text: "an answer changes", Strong: map[*scopes.Scope]bool{}}
		for _, s := range root.All() {
			if s.Package != nil && changed[s.Package.ID] != nil {
				answer := moved
				if slices.ContainsFunc(rows[s.Package.ID], func(it diffview.Item) bool {
					return it.Row.NewFails && !it.Row.OldFails && it.Row.Old != "" && it.Row.New != notBuilt
				}) {
					answer = failing
				}
				answer.Scopes, answer.Strong[s] = append(answer.Scopes, s), true
			}
		}
		return func() {
			answers := slices.DeleteFunc([]*scopes.Answer{moved, failing}, func(a *scopes.Answer) bool { return len(a.Scopes) == 0 })
			r.scopes.SetChart(scopes.Chart{Top: root, Answers: answers})
		}
	})
}
