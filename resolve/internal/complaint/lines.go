package complaint

import (
	"bufio"
	"bytes"
	"encoding/binary"
	"errors"
	"io"
	"regexp"
	"slices"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

// longestLine is all that is kept of a line, since a log may have a minified file in one.
const longestLine = 8 << 10

// lineReader takes a carriage return for the end of a line too, since a progress bar has no other.
type lineReader struct {
	*bufio.Reader
	// isWide is set while the lines are in UTF-16, as PowerShell appends them to a log in any encoding.
	isWide bool
	// afterReturn is set until the line feed that may belong to a carriage return.
	afterReturn bool
}

// readLines gives up to count lines, without their colours.
func (r *lineReader) readLines(count int) (lines []string, err error) {
	for len(lines) < count && err == nil {
		var line string
		var end byte
		if r.noteWidth(); r.isWide {
			line, end, err = r.readWide()
		} else {
			line, end, err = r.readNarrow()
		}
		isPartOfBreak := r.afterReturn && line == "" && err == nil
		if r.afterReturn = end == '\r'; isPartOfBreak {
			continue
		}
		if strings.Contains(line, "\x1b") {
			line = escapes.ReplaceAllString(line, "")
		}
		lines = append(lines, unfolded(line)...)
	}
	return lines, err
}

var jsonEscapes = strings.NewReplacer(`\\`, `\`, `\n`, "\n", `\"`, `"`, `\t`, " ")

// unfolded gives the lines of an error that a logger has put into one string of JSON.
func unfolded(line string) []string {
	if strings.Contains(line, `\nRequire stack:\n`) || strings.Contains(line, `\n    at `) {
		return strings.Split(jsonEscapes.Replace(line), "\n")
	}
	return []string{line}
}

// noteWidth goes by the start of a line. One that starts with no ASCII is as the one before it.
func (r *lineReader) noteWidth() {
	switch start, _ := r.Peek(4); {
	case bytes.HasPrefix(start, []byte{0xFF, 0xFE}):
		r.isWide = true
	case len(start) == 4 && start[0] != 0 && start[1] == 0 && start[2] != 0 && start[3] == 0:
		r.isWide = true
	case r.isWide:
		ahead, _ := r.Peek(r.Buffered())
		if end := bytes.IndexAny(ahead, "\r\n"); end >= 0 {
			ahead = ahead[:min(end+2, len(ahead))]
		}
		r.isWide = bytes.IndexByte(ahead, 0) >= 0 || !utf8.Valid(ahead)
	}
}

func (r *lineReader) readNarrow() (line string, end byte, err error) {
	for {
		if _, err := r.Peek(1); err != nil {
			return line, 0, err
		}
		ahead, _ := r.Peek(r.Buffered())
		text, _, _ := bytes.Cut(ahead, []byte("\n"))
		text, _, _ = bytes.Cut(text, []byte("\r"))
		line += string(text[:min(len(text), longestLine-len(line))])
		if len(text) < len(ahead) {
			end = ahead[len(text)]
			_, err = r.Discard(len(text) + 1)
			return line, end, err
		}
		if _, err := r.Discard(len(text)); err != nil {
			return line, 0, err
		}
	}
}

func (r *lineReader) readWide() (line string, end byte, err error) {
	var units []uint16
	for {
		var pair [2]byte
		if _, err = io.ReadFull(r, pair[:]); errors.Is(err, io.ErrUnexpectedEOF) {
			err = io.EOF
		}
		switch unit := binary.LittleEndian.Uint16(pair[:]); {
		case err != nil, unit == '\r', unit == '\n':
			return string(utf16.Decode(units)), pair[0], err
		case unit != 0xFEFF && len(units) < longestLine:
			units = append(units, unit)
		}
	}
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
		if isWrapped && widths[i] == width {
			text.WriteString(line)
		} else {
			// PowerShell breaks a line after a space, and keeps that.
			text.WriteString(strings.TrimRight(line, " ") + "\n")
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
