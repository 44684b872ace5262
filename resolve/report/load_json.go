package report

import (
	"strings"

	"github.com/mapview-app/mapview/model/fileurl"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/trace"
)

// Load is a load in JSON.
type Load struct {
	Outcome     trace.LoadOutcome `json:"outcome"`
	Exports     []string          `json:"exports,omitzero"`
	Receives    *received         `json:"receives,omitempty"`
	Failures    []LoadProblem     `json:"failures"`
	Doubts      []LoadProblem     `json:"doubts,omitempty"`
	Unread      []LoadProblem     `json:"unread,omitempty"`
	Omitted     int               `json:"omitted,omitempty"`
	Modules     int               `json:"modules,omitempty"`
	Bytes       int               `json:"bytes,omitempty"`
	LazyModules int               `json:"lazyModules,omitempty"`
	LazyBytes   int               `json:"lazyBytes,omitempty"`
	Packages    []loadedPackage   `json:"packages,omitempty"`
	Twice       []LoadedTwice     `json:"twice,omitempty"`
	Why         []hop             `json:"why,omitzero"`
	WhyTiming   string            `json:"whyTiming,omitempty"`
}

type hop struct {
	From      string     `json:"from,omitempty"`
	Line      int        `json:"line,omitempty"`
	Specifier string     `json:"specifier,omitempty"`
	Mode      trace.Mode `json:"mode,omitempty"`
	URL       string     `json:"url,omitempty"`
	Skipped   int        `json:"skipped,omitempty"`
	Lazy      bool       `json:"lazy,omitempty"`
}

// LoadProblem is a problem in JSON. It has the import at fault as its own fields, and again as the end of its chain.
type LoadProblem struct {
	Code    string       `json:"code"`
	Message string       `json:"message"`
	Name    string       `json:"name,omitempty"`
	Verdict trace.Status `json:"verdict,omitempty"`
	hop
	Source *Source  `json:"source,omitempty"`
	Chain  []hop    `json:"chain"`
	Cause  string   `json:"cause,omitempty"`
	Fixes  []Remark `json:"fixes,omitempty"`
	// Order and Cycle are those of an import cycle.
	Order []string `json:"order,omitempty"`
	Cycle []hop    `json:"cycle,omitempty"`
}

type received struct {
	Value   string `json:"value"`
	Kind    string `json:"kind,omitempty"`
	Because string `json:"because"`
}

type loadedPackage struct {
	Package     string `json:"package"`
	Dir         string `json:"dir"`
	Modules     int    `json:"modules"`
	Bytes       int    `json:"bytes"`
	LazyModules int    `json:"lazyModules,omitempty"`
	LazyBytes   int    `json:"lazyBytes,omitempty"`
}

// LoadedTwice is a package with two instances in JSON.
type LoadedTwice struct {
	Name     string    `json:"name"`
	Kind     string    `json:"kind"`
	Chains   [2][]hop  `json:"chains"`
	Lazy     bool      `json:"lazy,omitempty"`
	Programs []string  `json:"programs,omitempty"`
	Versions [2]string `json:"versions"`
	Fixes    []Remark  `json:"fixes,omitempty"`
}

// TwiceOf converts the packages that are loaded twice.
func TwiceOf(root string, all []trace.LoadedTwice) (out []LoadedTwice) {
	for _, t := range all {
		kind := "copies"
		if t.BothFormats {
			kind = "formats"
		}
		chains := [2][]hop{hopsOf(t.Chains[0]), hopsOf(t.Chains[1])}
		out = append(out, LoadedTwice{t.Name, kind, chains, isLazy(t.Chains[0]) || isLazy(t.Chains[1]), t.Programs, t.Versions, FixesOf(root, t.Fixes)})
	}
	return out
}

// LoadOf converts a load. It accepts nil.
func LoadOf(root string, l *trace.Load) *Load {
	if l == nil {
		return nil
	}
	out := &Load{
		Outcome: l.Outcome, Exports: l.Exports, Omitted: l.Omitted, Twice: TwiceOf(root, l.Twice),
		Failures: problemsOf(root, l.Failures), Doubts: problemsOf(root, l.Doubts), Unread: problemsOf(root, l.Unread),
	}
	out.Receives = (*received)(l.Receives)
	out.Modules, out.Bytes = l.Size()
	out.LazyModules, out.LazyBytes = lazySize(l)
	for _, p := range l.Packages {
		out.Packages = append(out.Packages, loadedPackage{p.Label, tree.Short(root, p.Dir), p.Modules, p.Bytes, p.LazyModules, p.LazyBytes})
	}
	if l.Why != nil {
		out.Why, out.WhyTiming = hopsOf(l.Why), timingOf(l.Why)
	}
	return out
}

func problemsOf(root string, problems []trace.LoadProblem) []LoadProblem {
	out := make([]LoadProblem, len(problems))
	for i, p := range problems {
		out[i] = LoadProblem{
			Code: p.Code, Message: p.Message, Name: p.Name, Source: sourceOf(root, p.At), Chain: hopsOf(p.Chain),
			Verdict: p.Verdict.Status, Cause: p.Cause, Fixes: FixesOf(root, p.Fixes),
		}
		switch {
		case len(p.Chain) > 0 && p.Code != "COMPUTED":
			out[i].hop = out[i].Chain[len(p.Chain)-1]
			out[i].Skipped = 0
		case !p.At.IsZero():
			out[i].hop = hop{From: urlOf(p.At.File.Path), Line: p.At.Line()}
		}
		out[i].Lazy = isLazy(p.Chain)
		if p.Cycle != nil {
			out[i].Cycle = hopsOf(p.Cycle.Imports)
			for _, file := range p.Cycle.Order {
				out[i].Order = append(out[i].Order, urlOf(file))
			}
		}
	}
	return out
}

func hopsOf(hops []trace.Hop) []hop {
	out := make([]hop, len(hops))
	for i, h := range hops {
		out[i] = hop{From: urlOf(h.Query.From), Specifier: h.Query.Specifier, Mode: h.Query.Mode, URL: urlOf(h.To), Skipped: h.Skipped}
		out[i].Lazy = h.Lazy
		if !h.At.IsZero() {
			out[i].Line = h.At.Line()
		}
	}
	return out
}

func urlOf(pathOrURL string) string {
	if !strings.HasPrefix(pathOrURL, "/") {
		return pathOrURL
	}
	return fileurl.FromPath(pathOrURL, false)
}
