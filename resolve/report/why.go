package report

import (
	"fmt"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/why"
)

// WhyText shows each copy of a package with at most the given number of chains.
func WhyText(answer *why.Answer, mostChains int, style Style) string {
	var out strings.Builder
	fmt.Fprintf(&out, "%s: %s\n", style.Paint(Strong, answer.Name), source.Count(len(answer.Copies), "copy"))
	for _, reason := range answer.Reasons {
		tone := Plain
		if reason.Kind == why.Deduplicate {
			tone = Good
		}
		fmt.Fprintf(&out, "  %s\n", style.Paint(tone, reason.Text))
	}
	for _, c := range answer.Copies {
		out.WriteString("\n" + style.Paint(Strong, c.Label()))
		if c.ID != c.Label() {
			out.WriteString("  " + style.Paint(Faint, c.ID))
		}
		out.WriteString("\n")
		if askers := askersOf(c); len(askers) > 0 {
			fmt.Fprintf(&out, "  %s\n", style.Paint(Faint, "asked for by "+source.List(askers, 6)))
		}
		for _, want := range c.Wants {
			if isOutOfRange(want) {
				fmt.Fprintf(&out, "  %s\n", style.Paint(Warning, "out of range: "+want.From.Label()+" asks for "+want.Asks))
			}
		}
		for _, chain := range c.Chains[:min(len(c.Chains), mostChains)] {
			fmt.Fprintf(&out, "  %s\n", style.Paint(Plain, chainText(chain)))
		}
		if more := len(c.Chains) - mostChains; more > 0 {
			fmt.Fprintf(&out, "  %s\n", style.Paint(Faint, "and from "+source.Count(more, "more workspace")+", which --all lists"))
		} else if len(c.Chains) == 0 && c.Source != graph.Workspace {
			out.WriteString("  No workspace depends on it.\n")
		}
	}
	return out.String()
}

// isOutOfRange also knows the ranges that only a manifest has.
func isOutOfRange(want why.Want) bool {
	edge := *want.Edge
	edge.Range = want.Asks
	return edge.IsOutOfRange()
}

func askersOf(c why.Copy) []string {
	var askers []string
	for _, want := range c.Wants {
		askers = append(askers, strings.TrimSuffix(want.From.Label()+" ("+want.Asks+")", " ()"))
	}
	return slices.Compact(askers)
}

// chainText is a chain on one line, with the kind of each edge that is not a plain dependency.
func chainText(chain why.Chain) string {
	parts := []string{chain[0].From.Name}
	for _, edge := range chain {
		part := edge.To.Label()
		if edge.Kind != graph.Prod {
			part += " (" + string(edge.Kind) + ")"
		}
		parts = append(parts, part)
	}
	return strings.Join(parts, " → ")
}

// Why is a why.Answer in JSON.
type Why struct {
	Name    string      `json:"name"`
	Copies  []WhyCopy   `json:"copies"`
	Reasons []WhyReason `json:"reasons"`
}

// WhyCopy is one copy of a Why. A chain lists IDs, from a workspace to the copy.
type WhyCopy struct {
	ID         string         `json:"id"`
	Name       string         `json:"name"`
	Version    string         `json:"version"`
	Source     graph.Source   `json:"source"`
	Dependents []WhyDependent `json:"dependents"`
	Chains     [][]string     `json:"chains"`
}

// WhyDependent is a package that asks for a WhyCopy.
type WhyDependent struct {
	ID         string     `json:"id"`
	Kind       graph.Kind `json:"kind"`
	Range      string     `json:"range,omitempty"`
	OutOfRange bool       `json:"outOfRange,omitempty"`
}

// WhyReason is one reason of a Why.
type WhyReason struct {
	Kind why.Kind `json:"kind"`
	Text string   `json:"text"`
}

// WhyOf converts an answer.
func WhyOf(answer *why.Answer) Why {
	out := Why{Name: answer.Name, Copies: []WhyCopy{}, Reasons: []WhyReason{}}
	for _, reason := range answer.Reasons {
		out.Reasons = append(out.Reasons, WhyReason(reason))
	}
	for _, c := range answer.Copies {
		converted := WhyCopy{ID: c.ID, Name: c.Name, Version: c.Version, Source: c.Source, Dependents: []WhyDependent{}, Chains: [][]string{}}
		for _, want := range c.Wants {
			converted.Dependents = append(converted.Dependents, WhyDependent{ID: want.From.ID, Kind: want.Kind, Range: want.Asks, OutOfRange: isOutOfRange(want)})
		}
		for _, chain := range c.Chains {
			ids := []string{chain[0].From.ID}
			for _, edge := range chain {
				ids = append(ids, edge.To.ID)
			}
			converted.Chains = append(converted.Chains, ids)
		}
		out.Copies = append(out.Copies, converted)
	}
	return out
}
