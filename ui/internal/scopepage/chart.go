package scopepage

import (
	"context"

	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/why"
	"github.com/mapview-app/mapview/resolve/scopes"
	"github.com/mapview-app/mapview/resolve/trace"
	"github.com/mapview-app/mapview/ui/internal/state"
)

// chartOf resolves in every scope, so it belongs in the background.
func chartOf(ctx context.Context, project *state.Project, root *scopes.Scope, q trace.Query, place state.Place) (scopes.Chart, error) {
	var answers []*scopes.Answer
	if q.Specifier != "" {
		var err error
		if answers, err = scopes.Ask(ctx, project.Resolver, root, q); err != nil {
			return scopes.Chart{}, err
		}
	}
	if !place.OnDisk && !place.Bytes {
		return scopes.ByDependency(project.Project, root, q.Specifier, answers), nil
	}
	chart := scopes.OnDisk(project.Project, root, q.Specifier, answers)
	chart.InBytes = place.Bytes && project.ImportMap == ""
	return chart, nil
}

// reasonsFor says why a package has several copies.
func reasonsFor(project *state.Project, specifier string) []why.Reason {
	name, _ := manifest.SplitSpecifier(specifier)
	if project.Graph == nil || name == "" || len(project.Graph.Copies(name)) < 2 {
		return nil
	}
	answer, err := why.Explain(project.Project, name)
	if err != nil {
		return nil
	}
	return answer.Reasons
}
