package report

import (
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve"
	"github.com/mapview-app/mapview/resolve/trace"
)

// Members names a group's profiles: first those that give its answer in both modes, then those that do in one.
// An approximate profile has a "~" before its name.
func Members(g resolve.Group) []string {
	byModes := map[string][]string{}
	for _, t := range g.Traces {
		modes, name := string(t.Query.Mode), t.Query.Profile
		if slices.ContainsFunc(g.Traces, func(other *trace.Trace) bool { return other != t && other.Query.Profile == name }) {
			modes = "both"
		}
		if t.Approximate {
			name = "~" + name
		}
		if !slices.Contains(byModes[modes], name) {
			byModes[modes] = append(byModes[modes], name)
		}
	}
	var lines []string
	for _, modes := range []string{"both", string(trace.Import), string(trace.Require)} {
		if names := byModes[modes]; len(names) > 0 {
			slices.SortFunc(names, func(a, b string) int { return strings.Compare(strings.TrimPrefix(a, "~"), strings.TrimPrefix(b, "~")) })
			lines = append(lines, strings.Replace(modes, "both", "both modes", 1)+": "+strings.Join(names, ", "))
		}
	}
	return lines
}

// ComparisonText is a comparison for a terminal.
func ComparisonText(c *resolve.Comparison, style Style) string {
	own := c.Groups[0].Traces[0]
	w := textWriter{Trace: own, Style: style}
	w.line(w.Paint(Strong, `"`+own.Query.Specifier+`"`), " from ", w.Paint(Plain, tree.Short(own.Root, own.Query.From)), ": ",
		source.Count(len(c.Groups), "answer"))
	basis := "compared with " + own.Query.Profile + " under " + string(own.Query.Mode) + InProgram(own)
	if own.Guess {
		basis += ", which is a guess"
	}
	w.line(w.Paint(Faint, basis))
	anyApproximate := false
	for _, g := range c.Groups {
		t := g.Traces[0]
		w.line()
		if mark, tone := Mark(t); t.Failure != nil {
			w.headline(mark, tone, t.Failure.Message)
		} else {
			w.line(w.Paint(tone, Pad(mark, len(margin))), w.Paint(Strong, Destination(t.Root, t.Result)), "  ", w.Paint(Faint, t.Format.InWords()))
		}
		for _, members := range Members(g) {
			w.line(margin, w.Paint(Plain, members))
		}
		anyApproximate = anyApproximate || slices.ContainsFunc(g.Traces, func(t *trace.Trace) bool { return t.Approximate })
		for _, text := range ReceivedUnder(g) {
			w.line(margin, w.Paint(Warning, text))
		}
		for _, text := range LoadFailures(g) {
			w.line(margin, w.Paint(Bad, text))
		}
		if g.Parting != "" {
			w.line(w.Paint(Accent, Pad("Why", len(margin))), w.Paint(Plain, g.Parting))
		}
	}
	for _, note := range c.Notes {
		w.line()
		w.aside(Warning, "Note", note.Text, note.Span)
	}
	if anyApproximate {
		w.line("\n", w.Paint(Faint, "~ approximate: this profile is not tested against its real tool"))
	}
	return w.out.String()
}

// Comparison is a comparison in JSON.
type Comparison struct {
	Specifier string `json:"specifier"`
	From      string `json:"from"`
	// Program and Guess are those of the answer with which the others are compared.
	Program string            `json:"program,omitempty"`
	Guess   bool              `json:"guess,omitempty"`
	Groups  []ComparisonGroup `json:"groups"`
	Notes   []Remark          `json:"notes"`
}

// ComparisonGroup is one answer of a Comparison.
type ComparisonGroup struct {
	Answer
	Members []ComparisonMember `json:"members"`
	Parting string             `json:"parting,omitempty"`
}

// ComparisonMember is a profile and a mode, with its own form of the group's answer.
type ComparisonMember struct {
	Profile     string       `json:"profile"`
	Mode        trace.Mode   `json:"mode"`
	Approximate bool         `json:"approximate,omitempty"`
	Verdict     trace.Status `json:"verdict,omitempty"`
	Answer
}

// ComparisonOf converts a comparison.
func ComparisonOf(c *resolve.Comparison) Comparison {
	own := c.Groups[0].Traces[0]
	out := Comparison{Specifier: own.Query.Specifier, From: tree.ToOS(own.Query.From), Notes: notesOf(own.Root, c.Notes)}
	out.Program, out.Guess = own.Program, own.Guess
	for _, g := range c.Groups {
		group := ComparisonGroup{Answer: AnswerOf(g.Traces[0].Result), Parting: g.Parting}
		for _, t := range g.Traces {
			member := ComparisonMember{Profile: t.Query.Profile, Mode: t.Query.Mode, Approximate: t.Approximate, Answer: AnswerOf(t.Result)}
			member.Verdict, member.Load = t.Verdict.Status, LoadOf(own.Root, t.Load)
			if member.Load != nil {
				member.Load.Exports, member.Load.Doubts = nil, nil
			}
			group.Members = append(group.Members, member)
		}
		out.Groups = append(out.Groups, group)
	}
	return out
}
