package report

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve"
	"github.com/mapview-app/mapview/resolve/trace"
)

// HopText is one import of a chain: its place, and the import.
func HopText(root string, h trace.Hop) (place, statement string) {
	return cmp.Or(Place(root, h.At), tree.Short(root, h.Query.From)), Statement(h.Query)
}

// LoadSummary is a load in a few words, such as "loads 12 modules, 48 kB".
func LoadSummary(l *trace.Load) string {
	switch modules, bytes := l.Size(); {
	case isDoubtful(l):
		return "probably does not load: " + l.Failures[0].Code
	case l.Fails():
		return "does not load: " + l.Failures[0].Code
	case l.Outcome == trace.LoadUnknown:
		return "whether it loads is unknown"
	case modules > 0:
		return "loads " + source.Count(modules, "module") + ", " + ByteSize(bytes) + lazyShare(l)
	}
	return "loads"
}

// isDoubtful is true of a load that fails only under rules which are a guess.
func isDoubtful(l *trace.Load) bool {
	return l.Fails() && !slices.ContainsFunc(l.Failures, func(p trace.LoadProblem) bool { return p.Verdict.Status != trace.Doubt })
}

func loadMark(l *trace.Load) (string, Tone) {
	switch {
	case l.Outcome == trace.LoadUnknown, isDoubtful(l):
		return "?", Warning
	case l.Fails():
		return "FAIL", Bad
	}
	return "OK", Good
}

func lazyShare(l *trace.Load) string {
	modules, bytes := lazySize(l)
	if modules == 0 {
		return ""
	}
	return "; only lazy imports reach " + strconv.Itoa(modules) + " of them, " + ByteSize(bytes)
}

func lazySize(l *trace.Load) (modules, bytes int) {
	for _, p := range l.Packages {
		modules, bytes = modules+p.LazyModules, bytes+p.LazyBytes
	}
	return modules, bytes
}

func isLazy(chain []trace.Hop) bool {
	return slices.ContainsFunc(chain, func(h trace.Hop) bool { return h.Lazy })
}

func timingOf(chain []trace.Hop) string {
	if isLazy(chain) {
		return "lazy"
	}
	return "eager"
}

// ByteSize is a size in B, kB or MB.
func ByteSize(bytes int) string {
	switch {
	case bytes >= 1_000_000:
		return fmt.Sprintf("%.1f MB", float64(bytes)/1e6)
	case bytes >= 1000:
		return strconv.Itoa((bytes+500)/1000) + " kB"
	}
	return strconv.Itoa(bytes) + " B"
}

// LoadText is a load for a terminal, under a heading that says what was loaded. why is the package or file that was asked about, if any.
// Unless all is set, a long list ends early.
func LoadText(root, heading, rules, why string, l *trace.Load, style Style, all bool) string {
	w := textWriter{Trace: &trace.Trace{Root: root, Load: l}, Style: style}
	most := func(usual int) int {
		if all {
			return math.MaxInt
		}
		return usual
	}
	w.line(w.Paint(Strong, heading))
	w.line(w.Paint(Faint, "under "+rules), "\n")
	summary := LoadSummary(l)
	mark, tone := loadMark(l)
	w.headline(mark, tone, strings.ToUpper(summary[:1])+summary[1:])
	w.failures(most(10), "--all lists them")
	w.problems(l.Unread, trace.Verdict{}, most(5), "place that could not be read", "--all lists them")
	if why != "" {
		w.why(why)
		return w.out.String()
	}
	w.twice(most(5))
	w.doubts(most(3))
	w.packages(most(12))
	return w.out.String()
}

// CausesText has the evidence for a cause that is no single import, and its fixes. It is empty if there is none.
func CausesText(root string, problems []trace.LoadProblem, twice []trace.LoadedTwice, fixes []trace.Fix, style Style) string {
	w := textWriter{Trace: &trace.Trace{Root: root, Load: &trace.Load{Twice: twice}}, Style: style}
	if len(problems) > 0 || len(twice) == 0 && len(fixes) > 0 {
		w.line()
	}
	w.problems(problems, trace.Verdict{}, 5, "problem", "mapview check --load lists them")
	w.twice(len(twice))
	w.fixes(fixes)
	return w.out.String()
}

// ProblemText is a problem's message, after the cause behind it if there is one.
func ProblemText(p trace.LoadProblem) string {
	if p.Cause == "" {
		return p.Message
	}
	return p.Cause + ". " + p.Message
}

// failures goes on under a headline that has the first one's code.
func (w *textWriter) failures(most int, hint string) {
	if failures := w.Load.Failures; len(failures) > 0 {
		w.line(margin, w.Paint(Plain, ProblemText(failures[0])))
		w.details(failures[0], trace.Verdict{})
		w.problems(failures[1:], failures[0].Verdict, most-1, "failure", hint)
	}
}

// problems takes the verdict that was told last, so as not to repeat it.
func (w *textWriter) problems(problems []trace.LoadProblem, told trace.Verdict, most int, noun, hint string) {
	for _, p := range problems[:min(len(problems), most)] {
		mark, tone, text := "FAIL", Bad, p.Code+": "+ProblemText(p)
		if p.Code == "UNKNOWN" {
			mark, tone, text = "?", Warning, ProblemText(p)
		} else if p.Verdict.Status == trace.Doubt {
			mark, tone = "?", Warning
		}
		w.line(w.Paint(tone, Pad(mark, len(margin))), w.Paint(Plain, text))
		w.details(p, told)
		told = p.Verdict
	}
	w.more(len(problems)-most, noun, hint)
}

func (w *textWriter) details(p trace.LoadProblem, told trace.Verdict) {
	w.chain(p.Chain, p.At)
	w.out.WriteString(RunningText(w.Root, p, margin, w.Style))
	if p.Verdict != told {
		w.verdict(p.Verdict)
	}
	w.fixes(p.Fixes)
}

func (w *textWriter) more(count int, noun, hint string) {
	if count > 0 {
		noun, rest, _ := strings.Cut(noun, " ")
		w.line(margin, w.Paint(Faint, strings.TrimSpace("And "+source.Count(count, "more "+noun)+" "+rest)+"; "+hint))
	}
}

// chain ends with the text at fault, unless that is the last import itself.
func (w *textWriter) chain(hops []trace.Hop, at source.Span) {
	arrow := "  "
	for _, h := range hops {
		if h.Skipped > 0 {
			w.line(margin, w.Paint(Faint, "  … "+source.Count(h.Skipped, "more import")))
		}
		place, statement := HopText(w.Root, h)
		w.line(margin, w.Paint(Faint, arrow+place+"  "), w.Paint(Plain, statement), w.lazyMark(h.Lazy, "  lazy"))
		arrow = "→ "
	}
	if !at.IsZero() && (len(hops) == 0 || at.File != hops[len(hops)-1].At.File) {
		w.line(margin, w.Paint(Faint, arrow+Place(w.Root, at)+"  "), w.Paint(Plain, at.Excerpt()))
	}
}

func (w *textWriter) lazyMark(isShown bool, text string) string {
	if !isShown {
		return ""
	}
	return w.Paint(Accent, text)
}

func (w *textWriter) why(wanted string) {
	hops := w.Load.Why
	text := "The shortest chain to " + wanted + " has " + source.Count(len(hops), "import") + ", and is " + timingOf(hops)
	switch {
	case hops == nil:
		text = "No import, eager or lazy, leads to " + wanted
	case len(hops) == 0:
		text = "The program starts in " + wanted
	case isLazy(hops):
		text += ": no import that is sure to run on loading leads there"
	}
	w.line("\n", w.Paint(Accent, Pad("Why", len(margin))), w.Paint(Plain, text))
	w.chain(hops, source.Span{})
}

// TwiceText says how a package comes to be loaded twice.
func TwiceText(t trace.LoadedTwice) string {
	if t.BothFormats {
		return t.Name + " is loaded both as an ES module and as CommonJS, so it has two instances"
	}
	return t.Name + " is loaded as two copies"
}

// TwiceChains has a line for each import on the ways to the two instances, and for the file at which each way ends.
// The fixes follow.
func TwiceChains(root string, t trace.LoadedTwice, style Style) string {
	w := textWriter{Trace: &trace.Trace{Root: root}, Style: style}
	for i, hops := range t.Chains {
		w.chain(hops, source.Span{})
		if len(hops) > 0 {
			w.line(margin, w.Paint(Faint, "→ "+tree.Short(root, hops[len(hops)-1].To)+versionAt(t, i)))
		}
	}
	w.fixes(t.Fixes)
	return w.out.String()
}

func versionAt(t trace.LoadedTwice, end int) string {
	if t.BothFormats || t.Versions[end] == "" {
		return ""
	}
	return "  " + t.Versions[end]
}

func (w *textWriter) twice(most int) {
	all := w.Load.Twice
	for _, t := range all[:min(len(all), most)] {
		w.line("\n", w.Paint(Warning, Pad("Twice", len(margin))), w.Paint(Plain, TwiceText(t)))
		w.out.WriteString(TwiceChains(w.Root, t, w.Style))
	}
	w.more(len(all)-most, "package loaded twice", "--all lists them")
}

func (w *textWriter) doubts(most int) {
	doubts := w.Load.Doubts
	if len(doubts) > 0 {
		w.line()
	}
	for _, p := range doubts[:min(len(doubts), most)] {
		w.line(w.Paint(Warning, Pad("Doubt", len(margin))), w.Paint(Plain, ProblemText(p)))
		if isLazy(p.Chain) {
			w.chain(p.Chain, p.At)
		} else {
			w.excerpt(p.At)
		}
		w.fixes(p.Fixes)
	}
	w.more(len(doubts)-most, "doubt", "--all lists them")
}

func (w *textWriter) packages(most int) {
	packages := w.Load.Packages
	if len(packages) == 0 || w.Load.Fails() {
		return
	}
	w.line("\n", w.Paint(Faint, fmt.Sprintf("%9s  %7s  %s", "Size", "Modules", "Package")))
	for _, p := range packages[:min(len(packages), most)] {
		share := "  " + ByteSize(p.LazyBytes) + " of it lazy"
		if p.LazyModules == p.Modules {
			share = "  lazy"
		}
		w.line(fmt.Sprintf("%9s  %7d  ", ByteSize(p.Bytes), p.Modules), w.Paint(Plain, p.Label), w.lazyMark(p.LazyModules > 0, share))
	}
	w.more(len(packages)-most, "package", "--all lists them")
}

// LoadFailures names the profiles of a group under which its answer does not load, one line for each cause.
func LoadFailures(g resolve.Group) (lines []string) {
	var codes []string
	byCode := map[string]*resolve.Group{}
	for _, t := range g.Traces {
		if !t.Load.Fails() {
			continue
		}
		code := t.Load.Failures[0].Code
		if byCode[code] == nil {
			byCode[code], codes = &resolve.Group{}, append(codes, code)
		}
		byCode[code].Traces = append(byCode[code].Traces, t)
	}
	for _, code := range codes {
		lines = append(lines, "Does not load ("+code+") under "+strings.Join(Members(*byCode[code]), "; "))
	}
	return lines
}
