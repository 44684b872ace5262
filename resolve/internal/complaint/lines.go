package complaint

import (
	"bufio"
	"errors"
	"io"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"
)

// longestLine is all that is kept of a line, since a log may have a minified file in one.
const longestLine = 8 << 10

// readLines gives up to count lines, without their colours.
func readLines(r *bufio.Reader, count int) (lines []string, err error) {
	for len(lines) < count && err == nil {
		var start []byte
		start, err = r.ReadSlice('\n')
		line := strings.TrimRight(string(start), "\r\n")
		for errors.Is(err, bufio.ErrBufferFull) {
			_, err = r.ReadSlice('\n')
		}
		if strings.Contains(line, "\x1b") {
			line = escapes.ReplaceAllString(line, "")
		}
		lines = append(lines, line)
	}
	if errors.Is(err, io.EOF) {
		return lines, io.EOF
	}
	return lines, err
}

var escapes = regexp.MustCompile("\x1b(?:\\[[0-9;?]*[A-Za-z]|\\][^\a\x1b]*(?:\a|\x1b\\\\))")

// prefixes are what a CI service or a task runner puts before each line: a time, Heroku's dyno, Docker's step, Compose's service,
// the name in brackets of concurrently, Turborepo's package and task, and pnpm's folder and script.
var prefixes = regexp.MustCompile(`^(?:(?:[^\t]+\t[^\t]+\t)?\[?(?:\d{4}-\d\d-\d\d[T ])?\d\d:\d\d:\d\d[\d.,]*(?:Z|[+-]\d\d:\d\d)?\]?:?(?: |$))?(?:app\[[\w.]+\]:(?: |$)|remote:(?: |$))?(?:#\d+ \d+\.\d+(?: |$))?` +
	`(?:[\w.-]+ +\|(?: |$)|\[[\w@/:. -]+\](?: |$)|[\w@/.-]+:[a-z][\w:-]*:(?: |$)|[\w.-]+/[\w./-]+ [a-z][\w:-]*:(?: |$))?(?:npm (?:error|ERR!) |##\[error\])?`)

// plain joins the lines that a terminal has cut at its width, and takes each one's prefix off.
func plain(lines []string) string {
	widths := make([]int, len(lines))
	for i, line := range lines {
		widths[i] = utf8.RuneCountInString(line)
	}
	width, full := slices.Max(widths), map[string]bool{}
	for i, line := range lines {
		if widths[i] == width {
			full[line] = true
		}
	}
	isWrapped := width >= 60 && len(full) >= 3 || slices.Contains([]int{80, 100, 120, 132}, width)
	var text strings.Builder
	for i, line := range lines {
		if i == 0 || !isWrapped || widths[i-1] != width {
			line = strings.TrimPrefix(line, prefix(line))
		}
		text.WriteString(line)
		if !isWrapped || widths[i] != width {
			text.WriteByte('\n')
		}
	}
	return text.String()
}

// prefix leaves esbuild's "[ERROR]" and the like alone.
func prefix(line string) string {
	found := prefixes.FindString(line)
	if bracket := strings.LastIndexByte(found, '['); bracket >= 0 && strings.HasPrefix(found[bracket:], "[ERROR]") {
		return found[:bracket]
	}
	return found
}
