package report

import (
	"slices"
	"strconv"
	"strings"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/trace"
)

// GitHub finds mentions, issue numbers, emoji and addresses after it has read the escapes, so those get a space of no width.
var markdownEscapes = strings.NewReplacer(
	`\`, `\\`, "`", "\\`", "*", `\*`, "_", `\_`, "[", `\[`, "]", `\]`, "|", `\|`, "~", `\~`, "$", `\$`, "+", `\+`, "!", `\!`,
	"<", "&lt;", ">", "&gt;", "&", "&amp;", "@", "@&#8203;", "#", `\#&#8203;`, ": ", ": ", ":", ":&#8203;", "www.", "www&#8203;.",
)

// MarkdownText makes text stay text in Markdown, as GitHub renders it.
func MarkdownText(text string) string {
	text = markdownEscapes.Replace(source.Printable(text))
	if strings.HasPrefix(text, "-") {
		return `\` + text
	}
	return text
}

// MarkdownCode is text as inline code, which no backtick in it can end.
func MarkdownCode(text string) string {
	text = source.Printable(text)
	if fence := fenceFor(text, 1); len(fence) > 1 || text == "" {
		return fence + " " + text + " " + fence
	}
	return "`" + text + "`"
}

func fenceFor(text string, least int) string {
	fence := strings.Repeat("`", least)
	for strings.Contains(text, fence) {
		fence += "`"
	}
	return fence
}

// Markdown is a trace for a bug report: the answer, the steps, and the command that gives them.
func Markdown(t *trace.Trace) string {
	verdict := " resolves to "
	if t.Failure.IsOpen() {
		verdict = " is "
	} else if t.Failure != nil {
		verdict = " fails with "
	}
	body := "$ " + source.Printable(Command(t)) + "\n" + Text(t, Style{})
	fence := fenceFor(body, 3)
	return MarkdownCode(Statement(t.Query)) + verdict + MarkdownCode(Destination(t.Root, t.Result)) + " under " + MarkdownText(t.Query.Profile) + ".\n\n" +
		fence + "console\n" + body + fence + "\n"
}

// Command is the command line that gives a trace, when run in the project's root.
func Command(t *trace.Trace) string {
	q := t.Query
	var words []string
	flag := func(name, value string) {
		if value != "" && value != "." {
			words = append(words, "--"+name, value)
		}
	}
	flag("from", tree.Short(t.Root, q.From))
	flag("mode", string(q.Mode))
	flag("profile", q.Profile)
	flag("conditions", strings.Join(q.Conditions, ","))
	flag("import-map", tree.Short(t.Root, q.ImportMap))
	flag("base-url", q.BaseURL)
	flag("package-map", tree.Short(t.Root, q.PackageMap))
	flag("rev", t.Revision)
	if strings.HasPrefix(q.Specifier, "-") {
		return source.Command(slices.Concat([]string{"mapview", "trace"}, words, []string{"--", q.Specifier})...)
	}
	return source.Command(append([]string{"mapview", "trace", q.Specifier}, words...)...)
}

// Annotation is a workflow command that makes GitHub show a message at a place in a file of the repository.
// The level is "error", "warning" or "notice". at may be zero.
func Annotation(level, file string, at source.Span, title, message string) string {
	inMessage := strings.NewReplacer("%", "%25", "\r", "%0D", "\n", "%0A")
	inProperty := strings.NewReplacer("%", "%25", "\r", "%0D", "\n", "%0A", ":", "%3A", ",", "%2C")
	properties := "file=" + inProperty.Replace(source.Printable(file))
	if !at.IsZero() {
		properties += ",line=" + strconv.Itoa(at.Line()) + ",col=" + strconv.Itoa(at.Column())
	}
	lines := strings.Split(message, "\n")
	for i := range lines {
		lines[i] = source.Printable(lines[i])
	}
	return "::" + level + " " + properties + ",title=" + inProperty.Replace(source.Printable(title)) + "::" + inMessage.Replace(strings.Join(lines, "\n")) + "\n"
}
