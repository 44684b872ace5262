package diffpage

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/mapview-app/mapview/diffview"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/ui/internal/job"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
	"github.com/mapview-app/mapview/ui/internal/phrase"
	"github.com/mapview-app/mapview/ui/internal/sourcepane"
	"github.com/mapview-app/mapview/ui/internal/state"
)

// upgradeList ranks the outdated direct dependencies. It fills as they are tried, and each opens as a trial.
type upgradeList struct {
	kit.Deck
	state                 *state.State
	wash                  *kit.Fill
	verdict, list         *kit.List
	stop, again, download *widget.Button
	ranked, offer         *fyne.Container
	fault                 *sourcepane.Fault
	ranking               *job.Latest
	shown                 diffview.Ranking
	// isCurrent is false once the project or its rules have changed.
	isCurrent, isRunning bool
}

func newUpgradeList(s *state.State) *upgradeList {
	u := &upgradeList{
		state: s, wash: kit.NewFill(look.Panel), verdict: kit.NewParagraph(), list: kit.NewList(),
		offer: newDownloadOffer(s), fault: sourcepane.NewFault(), ranking: job.New(s.Dispatch),
	}
	u.list.Wrap = true
	u.stop = widget.NewButtonWithIcon("Stop", theme.MediaStopIcon(), u.halt)
	u.again = widget.NewButtonWithIcon("Start again", theme.ViewRefreshIcon(), u.rank)
	u.download = widget.NewButtonWithIcon("Download…", theme.DownloadIcon(), s.AskToFetch)
	u.download.Importance = widget.HighImportance
	actions := container.NewCenter(kit.Pad(0, kit.Gap, container.NewHBox(u.download, u.stop, u.again)))
	u.ranked = kit.Column(kit.Band(u.wash, kit.Pad(6, 0, kit.Flow(4, kit.Stretch(verdictWidth, u.verdict), actions))), u.list)
	u.Deck = kit.NewDeck(u.ranked, u.offer, u.fault.Container)
	return u
}

// outdate gives up the ranking, which starts anew when the list is next shown.
func (u *upgradeList) outdate() {
	u.ranking.Cancel()
	u.isCurrent, u.isRunning = false, false
}

func (u *upgradeList) visit() {
	if !u.isCurrent && u.state.Project != nil {
		u.rank()
	}
}

func (u *upgradeList) rank() {
	project := u.state.Project
	folder, options := here(u.state), optionsOf(u.state, "", "")
	u.isCurrent, u.isRunning = true, true
	u.show(diffview.Ranking{})
	u.ranking.Run(func(ctx context.Context) func() {
		var ranking diffview.Ranking
		side, err := sideOf(folder, project.Origin.Revision)
		if err == nil {
			ranking, err = diffview.RankUpgrades(ctx, side, options, func(sofar diffview.Ranking) {
				u.ranking.Post(ctx, func() { u.show(sofar) })
			})
		}
		return func() {
			switch u.isRunning = false; {
			case needsDownload(err):
				u.Raise(u.offer)
			case err != nil && !errors.Is(err, context.Canceled):
				u.Raise(u.fault.Container)
				u.fault.Set("Cannot list the upgrades", project.Root, err)
			default:
				u.show(ranking)
			}
		}
	})
}

func (u *upgradeList) halt() {
	u.ranking.Cancel()
	u.isRunning = false
	u.show(u.shown)
}

func (u *upgradeList) show(ranking diffview.Ranking) {
	u.shown = ranking
	sections := ranking.Outline()
	done, total := ranking.Progress()
	text, severity := ranking.Verdict()
	style := severities[severity]
	switch {
	case u.isRunning && done == total:
		text, style.sign, style.ink, style.wash = "Listing the versions of your dependencies", "…", look.Muted, look.Panel
	case u.isRunning:
		text, style.sign, style.ink, style.wash = fmt.Sprintf("Trying upgrade %d of %d", done+1, total), "…", look.Muted, look.Panel
	}
	u.wash.SetColor(style.wash)
	answer := kit.Row{Cells: []kit.Cell{kit.Fixed(signWidth, kit.Code(style.sign).In(style.ink)), kit.Flex(kit.Strong(text))}}
	u.verdict.SetRows([]kit.Row{answer, belowVerdict(kit.Muted(ranking.Coverage()))})
	u.stop.Hidden, u.again.Hidden = !u.isRunning, u.isRunning || done == total && total > 0
	u.download.Hidden = u.state.Project.Origin.Fetch || !slices.ContainsFunc(sections, func(s diffview.Section) bool { return s.Groups[0].Fetchable })
	u.list.Replace(u.rows(sections))
	u.Raise(u.ranked)
	u.ranked.Refresh()
}

var upgradeSigns = map[report.Tone]string{report.Bad: "✗", report.Warning: "?", report.Good: "✓"}

func (u *upgradeList) rows(sections []diffview.Section) (rows []kit.Row) {
	const widest = 300
	var nameWidth float32
	for _, section := range sections {
		for _, it := range section.Groups[0].Items {
			nameWidth = min(widest, max(nameWidth, kit.Code(it.Label).Width()+2*kit.Gap))
		}
	}
	for _, section := range sections {
		rows = append(rows, kit.Heading(section.Title, strconv.Itoa(section.Count())))
		for _, it := range section.Groups[0].Items {
			rows = append(rows, u.rowsOf(it, nameWidth)...)
		}
	}
	return rows
}

// rowsOf puts an upgrade's first detail on the line of its name.
func (u *upgradeList) rowsOf(it diffview.Item, nameWidth float32) (rows []kit.Row) {
	const versionsWidth, remarkWidth, labelWidth = 160, 140, 68
	remark := kit.Muted(strings.TrimSpace(textOf(it.Line[1:])))
	lead := []kit.Cell{
		kit.Fixed(signWidth, kit.Code(upgradeSigns[it.Tone]).In(phrase.Ink(it.Tone))), kit.Fixed(nameWidth, kit.Code(it.Label).In(look.Accent)),
		kit.Fixed(versionsWidth, kit.Code(it.Line[0].Text)), kit.Fixed(remarkWidth, remark),
	}
	if len(it.Details) == 0 {
		return []kit.Row{{Cells: append(lead, kit.Flex()), Open: u.opener(it)}}
	}
	for _, detail := range it.Details {
		for _, line := range append([]diffview.Item{detail}, detail.Details...) {
			cells := append(slices.Clip(lead), kit.Fixed(labelWidth, labelOf(line)), kit.Flex(phrase.Spans(line.Line)...))
			rows = append(rows, kit.Row{Cells: cells, Open: u.opener(detail, it)})
			lead = []kit.Cell{kit.Fixed(signWidth), kit.Fixed(nameWidth), kit.Fixed(versionsWidth), kit.Fixed(remarkWidth)}
		}
	}
	return rows
}

func labelOf(detail diffview.Item) kit.Span {
	if detail.Tone == report.Plain {
		return kit.Muted(detail.Label)
	}
	return wordOf(detail)
}

// opener tries what the first of some items offers. It is nil if none offers anything.
func (u *upgradeList) opener(items ...diffview.Item) func() {
	for _, it := range items {
		if it.Try != nil {
			return func() { u.state.Go(placeOfTrial(source.Command(it.Try...))) }
		}
	}
	return nil
}
