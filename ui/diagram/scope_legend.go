package diagram

import (
	"slices"
	"strconv"

	"github.com/mapview-app/mapview/resolve/scopes"
)

const (
	chartTitleSize  = 15
	chartTitleLine  = 26
	legendLine      = 26
	mostLegendLines = 3
	swatchSize      = 20
)

// legendKey explains one answer. One with no answer counts those that have no room.
type legendKey struct {
	answer      scopeAnswer
	text, count string
}

func (k legendKey) width() float64 {
	const gap = 22
	return swatchSize + tileGap + medium().width(k.text, tileTextSize) + regular().width(k.count, tileTextSize) + gap
}

// keysOf has the answers of those that ask, and every copy. Where the picture is of the others, it has theirs.
func keysOf(chart scopes.Chart, answers []*scopes.Answer) (keys []legendKey) {
	const longestText = 260
	isAsked := slices.ContainsFunc(answers, func(answer *scopes.Answer) bool { return len(answer.Strong) > 0 })
	for i, answer := range answers {
		key := legendKey{answer: scopeAnswer{answer, i, true}, text: medium().shorten(answer.Text, tileTextSize, longestText)}
		switch askers := len(answer.Strong); {
		case chart.Specifier == "":
			key.count = "  " + strconv.Itoa(len(answer.Scopes))
		case askers == 1:
			key.count = "  1 asks"
		case askers > 1:
			key.count = "  " + strconv.Itoa(askers) + " ask"
		case answer.Copy != nil:
			key.count = "  none asks"
		case chart.Rest != nil && isAsked:
			continue
		}
		keys = append(keys, key)
	}
	return keys
}

// legendLines breaks the keys into at most some lines of a width.
func legendLines(chart scopes.Chart, answers []*scopes.Answer, width float64, most int) (lines [][]legendKey) {
	const roomForMore = 90
	keys, left := keysOf(chart, answers), 0.0
	for i, key := range keys {
		needed := key.width()
		if len(lines) == most && i < len(keys)-1 {
			needed += roomForMore
		}
		if needed > left {
			if len(lines) == most {
				lines[most-1] = append(lines[most-1], legendKey{count: "and " + strconv.Itoa(len(keys)-i) + " more"})
				break
			}
			lines, left = append(lines, nil), width
		}
		lines[len(lines)-1], left = append(lines[len(lines)-1], key), left-key.width()
	}
	return lines
}

// hasRemarkBelow reports that the title leaves the remark no room on its line.
func (m *ScopeMap) hasRemarkBelow(viewport Point) bool {
	needed := medium().width(m.chart.Title, chartTitleSize) + regular().width(m.chart.Remark, tileTextSize) + 3*chartMargin
	return m.chart.Remark != "" && needed > viewport.X
}

func (m *ScopeMap) legendTop(viewport Point) float64 {
	top := float64(chartMargin - 4)
	if m.chart.Title != "" {
		top += chartTitleLine
	}
	if m.hasRemarkBelow(viewport) {
		top += tileLine
	}
	return top
}

func (w scopePainting) heading(viewport Point) {
	chart, right := w.Map.chart, viewport.X-chartMargin
	at := Point{chartMargin, chartMargin - 4 + chartTitleLine/2}
	w.write(medium(), chartTitleSize, chart.Title, at, right, w.Palette.Text)
	if w.Map.hasRemarkBelow(viewport) {
		at.Y += tileLine + 2
	} else {
		at.X = right - regular().width(chart.Remark, tileTextSize) - 1
	}
	w.write(regular(), tileTextSize, chart.Remark, at, right, w.Palette.Copies)

	for i, line := range legendLines(chart, w.Answers, right-chartMargin, max(w.Map.legendLines, 1)) {
		at = Point{chartMargin, w.Map.legendTop(viewport) + (float64(i)+0.5)*legendLine}
		for _, key := range line {
			end := at.X
			if key.answer.Answer != nil {
				w.swatch(key.answer, at)
				end = w.write(medium(), tileTextSize, key.text, at.Add(Point{X: swatchSize + tileGap}), right, w.Palette.Text)
			}
			w.write(regular(), tileTextSize, key.count, Point{end, at.Y}, right, w.Palette.Muted)
			at.X += key.width()
		}
	}
}

func (w scopePainting) swatch(answer scopeAnswer, at Point) {
	r := rectAt(at.X, at.Y-swatchSize/2, swatchSize, swatchSize)
	w.dst.rounded(w.pixels(r), 4*w.Scale, w.textInk(answer))
	start := r.Center().Sub(Point{X: medium().width(answer.Letter, tileTextSize) / 2})
	w.write(medium(), tileTextSize, answer.Letter, start, r.Max.X+swatchSize, w.Palette.Background)
}
