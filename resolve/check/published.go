package check

import (
	"context"

	"github.com/mapview-app/mapview/resolve"
	"github.com/mapview-app/mapview/resolve/internal/engine"
	"github.com/mapview-app/mapview/resolve/internal/published"
)

type (
	// PublishedOptions say which packages to check, and under which profiles.
	PublishedOptions = published.Options
	// PublishedReport is what the users of each package get.
	PublishedReport = published.Report
	// PublishedPackage is a table of one package's entries by tools.
	PublishedPackage = published.Package
	// PublishedRow is one entry of that table.
	PublishedRow = published.Row
	// PublishedFinding is one cause of what is wrong in it.
	PublishedFinding = published.Finding
)

// ErrNothingPublished is for a project in which every package is private or has no name.
var ErrNothingPublished = published.ErrNothingPublished

// Published loads each entry of a project's packages as a user would after installing their tarballs.
func Published(ctx context.Context, r *resolve.Resolver, options PublishedOptions) (*PublishedReport, error) {
	return published.Run(ctx, (*engine.Resolver)(r), options)
}
