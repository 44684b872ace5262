package finder

import (
	"context"
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/ui/internal/finder/loose"
	"github.com/mapview-app/mapview/ui/internal/state"
)

type kind string

const (
	commandKind kind = "Command"
	packageKind kind = "Package"
	fileKind    kind = "File"
)

// item is something to be found. It runs a command, or else leads to a place, or else opens its file.
type item struct {
	kind         kind
	text, remark string
	run          func()
	place        state.Place
	file         string
}

type hit struct {
	*item
	match *loose.Match
}

func itemsOf(p *state.Project) (items []item) {
	if p == nil {
		return nil
	}
	var manifests []item
	if p.Graph != nil {
		for _, pkg := range p.Graph.Packages {
			found := item{kind: packageKind, text: pkg.Label(), place: state.Place{View: state.Graph, Package: pkg.ID}}
			if pkg.Dir != "" {
				found.file = path.Join(pkg.Dir, "package.json")
			}
			switch copies := len(p.Graph.Copies(pkg.Name)); {
			case pkg.IsLocal() && found.file != "":
				found.remark = "your own"
				manifests = append(manifests, item{kind: fileKind, text: tree.Short(p.Root, found.file), remark: "open in the editor", file: found.file})
			case copies > 1 && len(pkg.Dependents) > 0:
				found.remark = "for " + pkg.Dependents[0].From.Name
			}
			items = append(items, found)
		}
	}
	for _, file := range p.Importers() {
		items = append(items, item{kind: fileKind, text: file, place: state.Place{View: state.Trace, From: file}, file: file})
	}
	return append(items, manifests...)
}

// search gives what the text loosely matches, the best first. A blank text matches everything, in order.
func search(ctx context.Context, text string, groups ...[]item) (hits []hit) {
	text = strings.ToLower(strings.TrimSpace(text))
	for _, items := range groups {
		if text == "" {
			matches := make([]loose.Match, len(items))
			hits = slices.Grow(hits, len(items))
			for i := range items {
				matches[i].Str = items[i].text
				hits = append(hits, hit{&items[i], &matches[i]})
			}
			continue
		}
		matches := loose.Rank(ctx, strings.ReplaceAll(text, " ", ""), len(items),
			func(i int) string { return items[i].text },
			func(candidate string) int { return tier(text, strings.ToLower(candidate)) })
		hits = merged(hits, matches, items)
	}
	return hits
}

// merged ranks the matches among some items together with earlier hits.
func merged(earlier []hit, matches []loose.Match, items []item) []hit {
	hits := make([]hit, 0, len(earlier)+len(matches))
	for i := range matches {
		match := &matches[i]
		for len(earlier) > 0 && !match.Before(earlier[0].match) {
			hits, earlier = append(hits, earlier[0]), earlier[1:]
		}
		hits = append(hits, hit{&items[match.Index], match})
	}
	return append(hits, earlier...)
}

// tier ranks a whole name above a last part, and that above any other unbroken run, which the loose score alone does not.
func tier(text, candidate string) int {
	isWhole := func(name string) bool {
		rest, ok := strings.CutPrefix(name, text)
		return ok && (rest == "" || strings.ContainsAny(rest[:1], "@ ."))
	}
	switch {
	case isWhole(candidate):
		return 0
	case isWhole(path.Base(candidate)):
		return 1
	case strings.Contains(candidate, text):
		return 2
	}
	return 3
}
