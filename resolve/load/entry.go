package load

import (
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/resolve"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

// AsEntry readies a query for File. Under auto, a page that no tool builds is its own import map.
func AsEntry(r *resolve.Resolver, q trace.Query) trace.Query {
	if script.IsPage(q.From) && q.Profile == profile.Auto && q.Program == "" && q.ImportMap == "" && !isBundled(r, q) {
		q.ImportMap = q.From
	}
	return q
}

func isBundled(r *resolve.Resolver, q trace.Query) bool {
	// A query that cannot be asked names no profile, and says why when it is loaded.
	choice, _ := r.Choose(q)
	rules, err := r.Profile(choice.Profile)
	return err != nil || rules.Family == profile.Bundler
}
