package diffview

import (
	"context"
	"io"

	"github.com/mapview-app/mapview/diffview/internal/changes"
	"github.com/mapview-app/mapview/diffview/internal/outline"
	"github.com/mapview-app/mapview/diffview/internal/render/json"
	"github.com/mapview-app/mapview/diffview/internal/render/text"
	"github.com/mapview-app/mapview/diffview/internal/trial"
	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/resolve/trace"
)

// Trial is changes to try together: upgrades, another Node, settings and a patch.
type Trial = trial.Trial

// Try gives the report that Compare would give once a change was made. It writes nothing, and runs no package manager.
func Try(ctx context.Context, side Side, t Trial, options Options) (*Report, error) {
	r, err := trial.Try(ctx, side, t, options)
	return (*Report)(r), err
}

// Ranking is what would become of the imports if each outdated direct dependency were upgraded, alone, to its latest version.
type Ranking struct{ ranking changes.Ranking }

// RankUpgrades tries them all. progress, if set, gets the ranking so far whenever it grows, from one goroutine at a time.
// It gives what it has beside the error of a cancelled context.
func RankUpgrades(ctx context.Context, side Side, options Options, progress func(Ranking)) (Ranking, error) {
	r, err := trial.Rank(ctx, side, options, func(r changes.Ranking) {
		if progress != nil {
			progress(Ranking{r})
		}
	})
	return Ranking{r}, err
}

// Verdict is the whole ranking in one line.
func (r Ranking) Verdict() (string, Severity) { return r.ranking.Verdict() }

// Coverage says what the ranking speaks of, and what it does not.
func (r Ranking) Coverage() string { return r.ranking.Coverage() }

// Progress counts the upgrades that have a verdict, and all that are known of.
func (r Ranking) Progress() (done, total int) {
	return len(r.ranking.Upgrades), len(r.ranking.Upgrades) + r.ranking.Waiting
}

// Counts has the upgrades that break an import, and those that are unknown, by the names that --fail-on takes.
func (r Ranking) Counts() map[string]int {
	return map[string]int{
		string(Broken):         len(r.ranking.With(changes.UpgradeBreaks)),
		changes.UnexaminedKind: len(r.ranking.With(changes.UpgradeUnknown)),
	}
}

// Outline has a section for each verdict that some upgrade has.
func (r Ranking) Outline() []Section { return outline.OfRanking(r.ranking) }

// Text is the ranking for a terminal.
func (r Ranking) Text(style report.Style) string { return text.Ranking(r.ranking, style) }

// WriteJSON writes the ranking for other programs.
func (r Ranking) WriteJSON(w io.Writer) error { return json.WriteRanking(r.ranking, w) }

// HasOtherVersions reports that WorkingVersion has something to try: the import is in the project's own files,
// and names a direct dependency from a registry.
func HasOtherVersions(project *model.Project, q trace.Query) bool { return trial.CanMend(project, q) }

// WorkingVersion looks for the newest version of a dependency, later or earlier than the project's, under which an import of it
// that fails today works and no other breaks. It gives name@version, or nothing if it finds none. It downloads if the project may.
func WorkingVersion(ctx context.Context, project *model.Project, failing trace.Query, options Options) (string, error) {
	return trial.Mend(ctx, project, failing, options)
}
