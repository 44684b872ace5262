package lesson

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"maps"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/resolve/trace"
)

// ErrUnfinished says that the learner left a lesson, or that their input ended, before its last page.
var ErrUnfinished = errors.New("the lesson was not finished")

const lineWidth = 80

type terminal struct {
	*Lesson
	report.Style
	out *bufio.Writer
	// in is nil once nobody is there to answer.
	in           *bufio.Scanner
	hasQuit      bool
	asked, right int
}

// Print writes the whole lesson, with its files and its answers.
func (l *Lesson) Print(out io.Writer, style report.Style) error {
	return (&terminal{Lesson: l, Style: style, out: bufio.NewWriter(out)}).teach()
}

// Walk goes through the lesson with a learner, who predicts each answer. If their input ends, it prints the rest.
func (l *Lesson) Walk(in io.Reader, out io.Writer, style report.Style) error {
	t := &terminal{Lesson: l, Style: style, out: bufio.NewWriter(out), in: bufio.NewScanner(in)}
	if err := t.teach(); err != nil || t.in != nil {
		return err
	}
	return ErrUnfinished
}

func (t *terminal) teach() error {
	t.line(t.Paint(report.Strong, t.Title))
	t.prose(t.Summary)
	t.files()
	for i := 0; i < len(t.Pages) && !t.hasQuit; i++ {
		t.page(i)
	}
	if t.in != nil {
		t.farewell()
	}
	return t.out.Flush()
}

// line leaves an error for Flush to report.
func (t *terminal) line(parts ...string) {
	_, _ = t.out.WriteString(strings.TrimRight(strings.Join(parts, ""), " ") + "\n")
}

func (t *terminal) block(text string) { t.line("\n", strings.TrimRight(text, "\n")) }

// prose fills each paragraph. An indented line or an item of a list starts a line of its own.
func (t *terminal) prose(text string) {
	for paragraph := range strings.SplitSeq(strings.ReplaceAll(text, "\r\n", "\n"), "\n\n") {
		if strings.TrimSpace(paragraph) == "" {
			continue
		}
		t.line()
		filled := ""
		flush := func() {
			if filled != "" {
				t.line(t.Paint(report.Plain, filled))
			}
			filled = ""
		}
		for written := range strings.Lines(paragraph) {
			if strings.HasPrefix(written, "    ") {
				flush()
				t.line(t.Paint(report.Plain, strings.TrimRight(written, "\n")))
				continue
			}
			if strings.HasPrefix(written, "- ") {
				flush()
			}
			for word := range strings.FieldsSeq(written) {
				if utf8.RuneCountInString(filled+word) >= lineWidth {
					flush()
				}
				filled = strings.TrimPrefix(filled+" "+word, " ")
			}
		}
		flush()
	}
}

func (t *terminal) files() {
	if len(t.Files) > 0 {
		t.line()
	}
	for _, name := range slices.Sorted(maps.Keys(t.Files)) {
		text := strings.TrimSpace(strings.ReplaceAll(t.Files[name], "\t", "  "))
		if !strings.Contains(text, "\n") && len(name)+len(text) < lineWidth-4 {
			t.line("  ", t.Paint(report.Accent, name), "  ", t.Paint(report.Plain, text))
			continue
		}
		t.line("  ", t.Paint(report.Accent, name))
		for written := range strings.Lines(text) {
			t.line("      ", t.Paint(report.Plain, strings.TrimRight(written, "\r\n")))
		}
	}
}

func (t *terminal) page(i int) {
	page, outcome := t.Pages[i], t.Run(t.Files, i)
	t.block(t.Paint(report.Faint, fmt.Sprintf("── Page %d of %d ──", i+1, len(t.Pages))))
	t.prose(page.Prose)
	if outcome.Err != nil {
		t.block(t.Paint(report.Bad, outcome.problem()))
		return
	}
	if page.Question != "" {
		t.ask(page, outcome)
		if t.hasQuit {
			return
		}
	}
	if outcome.Trace != nil {
		t.block(report.Text(outcome.Trace, t.Style))
	}
	if outcome.Comparison != nil {
		t.block(report.ComparisonText(outcome.Comparison, t.Style))
	}
	if outcome.Diff != nil {
		t.block(outcome.Diff.Text(t.Style, false))
	}
	t.prose(page.After)
	t.pause(outcome.Trace)
}

func (t *terminal) ask(page Page, outcome Outcome) {
	if asked := outcome.Trace; asked != nil {
		t.block("  " + t.Paint(report.Strong, report.Statement(asked.Query)) + t.Paint(report.Plain, " from "+page.referrer()))
		t.line("  ", t.Paint(report.Faint, "under "+report.Rules(asked)))
	}
	t.prose(page.Question)
	for i, choice := range page.Choices {
		t.line("  ", strconv.Itoa(i+1), ") ", t.Paint(report.Plain, choice))
	}
	verdict := ""
	for t.in != nil {
		reply := t.read(fmt.Sprintf("Your prediction, 1 to %d (s shows the answer, f the files, q quits):", len(page.Choices)))
		if number, _ := strconv.Atoi(reply); number >= 1 && number <= len(page.Choices) {
			reply = page.Choices[number-1]
		}
		if slices.Contains(page.Choices, reply) {
			t.asked, verdict = t.asked+1, t.Paint(report.Warning, "Not this time. ")
			if outcome.IsRight(reply) {
				t.right, verdict = t.right+1, t.Paint(report.Good, "Right. ")
			}
			break
		} else if reply == "s" {
			break
		}
	}
	if !t.hasQuit {
		t.block(verdict + "The answer: " + t.Paint(report.Strong, outcome.AnswerAmong(page.Choices)))
	}
}

func (p Page) referrer() string {
	if p.From == "" {
		return "the project's root"
	}
	return p.From
}

// read prompts for a line, and itself acts on the replies that every prompt takes.
func (t *terminal) read(prompt string) string {
	_, _ = t.out.WriteString("\n" + t.Paint(report.Accent, prompt) + " ")
	if t.out.Flush() != nil || !t.in.Scan() {
		t.in = nil
		t.line()
		return ""
	}
	reply := strings.TrimSpace(t.in.Text())
	switch reply {
	case "q":
		t.in, t.hasQuit = nil, true
	case "f":
		t.files()
	}
	return reply
}

func (t *terminal) pause(shown *trace.Trace) {
	prompt := "Enter goes on (f shows the files, q quits):"
	if shown != nil {
		prompt = "Enter goes on (e explains a step, f shows the files, q quits):"
	}
	for t.in != nil {
		reply := t.read(prompt)
		if reply == "" {
			return
		}
		if shown == nil {
			continue
		}
		numbers := stepNumbers(shown.Steps)
		if step := slices.Index(numbers, strings.TrimLeft(reply, "e ")); step >= 0 {
			t.explain(shown, step)
		} else if strings.HasPrefix(reply, "e") {
			t.line()
			for i, step := range shown.Steps {
				t.line("  ", report.Pad(numbers[i], len("10.10 ")), strings.Repeat("  ", step.Depth), t.Paint(report.Plain, step.Sentence()))
			}
			prompt = "A step's number explains it; Enter goes on:"
		}
	}
}

// stepNumbers are those of the printed trace, which numbers only main steps. The parts of step 3 are 3.1, 3.2 and so on.
func stepNumbers(steps []trace.Step) []string {
	numbers, whole, part := make([]string, len(steps)), 0, 0
	for i, step := range steps {
		if step.Depth == 0 {
			whole, part = whole+1, 0
			numbers[i] = strconv.Itoa(whole)
		} else {
			part++
			numbers[i] = fmt.Sprintf("%d.%d", whole, part)
		}
	}
	return numbers
}

func (t *terminal) explain(shown *trace.Trace, step int) {
	e := ExplainIn(shown, step)
	t.block(t.Paint(report.Strong, e.Rule) + "  " + t.Paint(report.Plain, shown.Steps[step].Sentence()))
	t.prose(e.Words)
	t.block(t.Paint(report.Faint, e.Algorithm))
	for i, text := range e.Outline {
		if i == e.At {
			t.line(t.Paint(report.Accent, "→ "+text))
		} else {
			t.line("  ", text)
		}
	}
	if e.Lesson != nil && e.Lesson != t.Lesson {
		t.block("The lesson on it: mapview learn " + e.Lesson.ID)
	}
}

func (t *terminal) farewell() {
	text := "Done."
	if t.asked > 0 {
		text += fmt.Sprintf(" You got %d of %s right.", t.right, source.Count(t.asked, "prediction"))
	}
	lessons := BuiltIn()
	if i := slices.Index(lessons, t.Lesson); i >= 0 && i+1 < len(lessons) {
		text += " Next: mapview learn " + lessons[i+1].ID
	}
	t.block(text)
}
