package report

import (
	"slices"
	"strconv"
	"strings"

	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve"
	"github.com/mapview-app/mapview/resolve/trace"
)

// ReceivedText says what a default import gets, and why.
func ReceivedText(r *trace.Received) string {
	return "The default import is " + receivedValue(r) + ", because " + r.Because
}

func receivedValue(r *trace.Received) string {
	if r.Kind == "" {
		return r.Value
	}
	return r.Value + " (" + r.Kind + ")"
}

// ReceivedUnder names the profiles of a group by what their default import gets. It is empty where they all agree.
func ReceivedUnder(g resolve.Group) (lines []string) {
	var values []string
	byValue := map[string]*resolve.Group{}
	for _, t := range g.Traces {
		if t.Load == nil || t.Load.Receives == nil || t.Query.Mode != g.Traces[0].Query.Mode {
			continue
		}
		value := receivedValue(t.Load.Receives)
		if byValue[value] == nil {
			byValue[value], values = &resolve.Group{}, append(values, value)
		}
		byValue[value].Traces = append(byValue[value].Traces, t)
	}
	if len(values) < 2 {
		return nil
	}
	for _, value := range values {
		lines = append(lines, "The default import is "+value+" under "+strings.Join(Members(*byValue[value]), "; "))
	}
	return lines
}

// TurnText says what has become of a module of a cycle when the failure comes.
func TurnText(c *trace.Cycle, file string) string {
	place, running := slices.Index(c.Order, file), slices.Index(c.Order, c.Running)
	isWaiting := slices.ContainsFunc(c.Imports, func(h trace.Hop) bool { return h.Query.From == file })
	switch {
	case place == running:
		return "uses the name"
	case file == c.Declarer && place < running:
		return "has begun, and sets the name later"
	case file == c.Declarer:
		return "would set the name"
	case place < running && isWaiting:
		return "has begun"
	case place < running:
		return "has run"
	}
	return "has not run"
}

// OrderText is the order in which the modules of a cycle run, in one line.
func OrderText(root string, c *trace.Cycle) string {
	turns := make([]string, len(c.Order))
	for i, file := range c.Order {
		turns[i] = strconv.Itoa(i+1) + ". " + tree.Short(root, file)
		if file == c.Running || file == c.Declarer {
			turns[i] += " (" + TurnText(c, file) + ")"
		}
	}
	return "They run in this order: " + strings.Join(turns, ", ")
}

// IsMisuse reports a failure of code that uses an import, on another line than the import itself.
func IsMisuse(p trace.LoadProblem) bool {
	if p.Code != "INTEROP" && p.Cycle == nil || p.At.IsZero() {
		return false
	}
	return len(p.Chain) == 0 || p.At.File != p.Chain[len(p.Chain)-1].At.File || p.At.Line() != p.Chain[len(p.Chain)-1].At.Line()
}

// RunningText has the lines after the chain of a failure in running code: the use, unless the chain shows it, and the order of a cycle.
func RunningText(root string, p trace.LoadProblem, indent string, style Style) (text string) {
	if IsMisuse(p) && len(p.Chain) > 0 && p.At.File == p.Chain[len(p.Chain)-1].At.File {
		text = indent + style.Paint(Faint, "→ "+Place(root, p.At)+"  ") + style.Paint(Plain, p.At.Excerpt()) + "\n"
	}
	if p.Cycle != nil {
		text += indent + style.Paint(Plain, OrderText(root, p.Cycle)) + "\n"
	}
	return text
}
