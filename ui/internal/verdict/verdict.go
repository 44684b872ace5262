// Package verdict shows what an import comes to, in the same word, sign and colour in every view.
package verdict

import (
	"cmp"
	"fyne.io/fyne/v2"

	"github.com/mapview-app/mapview/resolve"
	"github.com/mapview-app/mapview/resolve/trace"
	"github.com/mapview-app/mapview/ui/internal/look"
)

// Mark is a verdict as it is drawn.
type Mark struct {
	Sign, Word string
	Ink, Wash  fyne.ThemeColorName
}

var (
	resolves = Mark{"✓", "Resolves", look.Good, look.GoodWash}
	fails    = Mark{"✗", "Fails", look.Bad, look.BadWash}
	unknown  = Mark{"?", "Unknown", look.Warn, look.WarnWash}
)

// failing has the mark of an import that does not resolve, by its status.
var failing = map[trace.Status]Mark{
	trace.Ignored:    {"–", "Ignored", look.Muted, look.Panel},
	trace.Supplied:   {"–", "Supplied", look.Muted, look.Panel},
	trace.Optional:   {"–", "Optional", look.Muted, look.Panel},
	trace.NotBuilt:   {"?", "Not built", look.Warn, look.WarnWash},
	trace.Unanswered: unknown,
	trace.Doubt:      {"?", "Doubt", look.Warn, look.WarnWash},
	trace.Fault:      fails,
}

// MarkOf goes by the failure alone where there is no status, as for a query that cannot be asked.
func MarkOf(failure *trace.Failure, status trace.Status) Mark {
	mark, isJudged := failing[status]
	switch {
	case failure == nil:
		return resolves
	case isJudged:
		return mark
	case failure.IsOpen():
		return unknown
	}
	return fails
}

// OfEntry judges a row of a scope that fails. It belongs in the background.
func OfEntry(resolver *resolve.Resolver, scope resolve.Scope, entry resolve.Entry, q trace.Query) trace.Status {
	q.From, q.Specifier, q.Mode = scope.From, entry.Specifier, cmp.Or(q.Mode, trace.Import)
	return resolver.Judge(q).Status
}
