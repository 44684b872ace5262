package diagram

import (
	"image/color"
	"slices"
	"strconv"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/resolve/scopes"
)

// frame alternates its colour with its depth, so that each stands out from the one around it.
func (w scopePainting) frame(t tile) {
	w.shape(t, w.Palette.CardBorder, [...]color.RGBA{w.Palette.Background, mix(w.Palette.Band, w.Palette.Badge, 0.4)}[t.depth%2])
	at, right := t.rect.Min.Add(Point{tilePadding, frameTitle/2 + 1}), t.rect.Max.X-tilePadding
	title := shortScopeName(t.scope)
	for outer := t.scope.Outer; t.depth == 0 && outer != nil; outer = outer.Outer {
		title = outer.Name + " › " + title
	}
	at.X = w.write(medium(), tileTextSize, title, at, right, mix(w.Palette.Text, w.Palette.Muted, 0.4))
	const countedAtAGlance = 6
	if w.Map.chart.InBytes {
		w.aside("  "+bytesIn(t.scope.All()), at, right)
	} else if t.depth > 0 && t.packages > countedAtAGlance {
		w.aside("  "+strconv.Itoa(t.packages), at, right)
	}
}

// aside is written only if it fits whole.
func (w scopePainting) aside(text string, at Point, right float64) {
	if at.X+regular().width(text, tileTextSize) <= right {
		w.write(regular(), tileTextSize, text, at, right+1, w.Palette.Muted)
	}
}

func bytesIn(all []*scopes.Scope) string {
	var total int64
	for _, s := range all {
		total += s.Size
	}
	return report.ByteSize(int(total))
}

// firstLine is where a tile's name starts, and the number of lines that it has room for.
func (t tile) firstLine() (at Point, lines int) {
	height := t.rect.Size().Y
	lines = max(1, 1+int((height+tileGap-tileHeight+0.01)/tileLine))
	top := min((height-float64(lines-1)*tileLine)/2, tileLine)
	return t.rect.Min.Add(Point{tilePadding, top}), lines
}

func (w scopePainting) leaf(t tile) {
	s, answer := t.scope, w.byPackage[t.scope.Package]
	w.shape(t, w.wash(answer), w.wash(answer))
	// Small text would be lost in a large tile.
	const enlargement, largeHeight = 1.4, 210
	needed := max(narrowestTile, medium().width(scopeLabel(s), tileTextSize)+4*tilePadding)
	if size := t.rect.Size(); size.Y > largeHeight && size.X > enlargement*needed {
		w.Scale, t.rect = w.Scale*enlargement, Rect{t.rect.Min.times(1 / enlargement), t.rect.Max.times(1 / enlargement)}
	}
	at, lines := t.firstLine()
	right, start := t.rect.Max.X-tilePadding, at
	if answer.Answer != nil && lines == 1 {
		start.X = w.write(medium(), tileTextSize, answer.Letter, at, right, w.textInk(answer)) + tileGap
	}
	name := s.Name
	if lines == 1 {
		name = shortScopeName(s)
	}
	// What follows an npm scope, or the start of an address, is what tells neighbours apart.
	if at := strings.LastIndexByte(strings.TrimSuffix(name, "/"), '/'); at > 0 && start.X+medium().width(name, tileTextSize) > right {
		name = "…" + name[at:]
	}
	start.X = w.write(medium(), tileTextSize, name, start, right, w.Palette.Text)
	if version := scopeVersion(s); version != "" {
		w.aside("  "+version, start, right)
	}
	if answer.Answer != nil && lines > 1 {
		at.Y, lines = at.Y+tileLine, lines-1
		end := w.write(medium(), tileTextSize, answer.Letter, at, right, w.textInk(answer))
		w.write(regular(), tileTextSize, " "+w.answerText(answer), Point{end, at.Y}, right, w.textInk(answer))
	}
	if lines > 1 {
		w.write(regular(), tileTextSize, w.detail(s), at.Add(Point{Y: tileLine}), right, w.Palette.Muted)
	}
}

func (w scopePainting) answerText(answer scopeAnswer) string {
	switch {
	case answer.Outcome != scopes.Gets || w.Map.chart.Specifier == "":
		return answer.Text
	case answer.isStrong:
		return "gets " + answer.Text
	}
	return "would get " + answer.Text
}

// detail is a scope's size in a picture to scale, and otherwise what it asks for.
func (w scopePainting) detail(s *scopes.Scope) string {
	switch edge := s.Declares(w.Map.chart.Specifier); {
	case w.Map.chart.InBytes:
		return report.ByteSize(int(s.Size))
	case edge == nil || edge.Range == "" || edge.To != nil && edge.To.Source == graph.Remote:
		return ""
	case edge.Kind == graph.Peer:
		return "peer " + edge.Range
	default:
		return "asks for " + edge.Range
	}
}

// answerCount is how many scopes of a fold have one answer.
type answerCount struct {
	scopeAnswer
	count int
}

// tally counts the scopes that have each answer, in the legend's order.
func (w scopePainting) tally(all []*scopes.Scope) (counts []answerCount, packages int) {
	counts = make([]answerCount, len(w.Answers))
	for _, s := range all {
		if s.Package != nil {
			packages++
		}
		if answer, has := w.byPackage[s.Package]; has {
			answer.isStrong = answer.isStrong || counts[answer.index].isStrong
			counts[answer.index] = answerCount{answer, counts[answer.index].count + 1}
		}
	}
	return slices.DeleteFunc(counts, func(c answerCount) bool { return c.count == 0 }), packages
}

// fold draws a tile that stands for several scopes. It has a colour only if they all have the same answer.
func (w scopePainting) fold(t tile) {
	all := t.scope.All()
	counts, packages := w.tally(all)
	inside := w.Palette.Band
	if len(counts) == 1 && counts[0].count == packages {
		inside = w.wash(counts[0].scopeAnswer)
	}
	w.shape(t, w.Palette.Line, inside)
	at, lines := t.firstLine()
	right := t.rect.Max.X - tilePadding
	end := w.write(medium(), tileTextSize, shortScopeName(t.scope)+" ›", at, right, w.Palette.Text)
	if w.Map.chart.InBytes {
		w.aside("  "+bytesIn(all), Point{end, at.Y}, right)
	}
	if lines == 1 {
		return
	}
	at.Y += tileLine
	if len(counts) == 0 && !t.isFold {
		w.write(regular(), tileTextSize, source.Count(packages, "scope"), at, right, w.Palette.Muted)
	}
	for i, c := range counts {
		text := " ×" + strconv.Itoa(c.count) + "   "
		if len(counts) < lines {
			if whole := " ×" + strconv.Itoa(c.count) + "  " + c.Text; at.X+medium().width(c.Letter+whole, tileTextSize) <= right {
				text = whole
			}
		} else if i < len(counts)-1 && at.X+medium().width(c.Letter+text+"A ×00", tileTextSize) > right {
			w.write(regular(), tileTextSize, "…", at, right, w.Palette.Muted)
			return
		}
		end = w.write(medium(), tileTextSize, c.Letter, at, right, w.textInk(c.scopeAnswer))
		end = w.write(regular(), tileTextSize, text, Point{end, at.Y}, right, w.textInk(c.scopeAnswer))
		if len(counts) < lines {
			at.Y += tileLine
		} else {
			at.X = end
		}
	}
}
