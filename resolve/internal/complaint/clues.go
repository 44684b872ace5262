package complaint

import (
	"bufio"
	"bytes"
	"regexp"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/source"
)

// Excerpt keeps the start and the end of what is written to it, for a log in which no wording is known.
type Excerpt struct{ start, end []byte }

// excerptBytes is even, so that a cut leaves UTF-16 whole.
const excerptBytes = 64 << 10

func (e *Excerpt) Write(text []byte) (int, error) {
	own := min(len(text), excerptBytes-len(e.start))
	e.start, e.end = append(e.start, text[:own]...), append(e.end, text[own:]...)
	if len(e.end) > 4*excerptBytes {
		e.end = slices.Clone(e.end[(len(e.end)-excerptBytes)&^1:])
	}
	return len(text), nil
}

// Clues are what a message mentions, each once and in order.
type Clues struct {
	// Names stand in quotes or are scoped packages, and Paths are of files as they were printed.
	Names, Paths []string
	// Lines are the first few that sound like an error, or the only one.
	Lines []string
}

var (
	alarming    = regexp.MustCompile(`(?i)error\b|\bERR_|\b(?:fail(?:ed|s)?|cannot|can't|could ?n[o']t|unable|not (?:found|be)|missing|invalid|unresolved)\b`)
	quotedName  = regexp.MustCompile("(?:^|[^\\w])['\"`“‘]([^\\s'\"`“”‘’]{2,200})['\"`”’]|(?:^|\\s)(@[\\w.-]+/[\\w./-]*\\w)")
	printedFile = regexp.MustCompile(paths.Replace(`PATH\.(?:[cm]?[jt]sx?|vue|svelte|astro|s?css|sass|less|json|node)\b`))
)

// Clues reads the lines that sound like an error, and the few after each.
func (e *Excerpt) Clues() (found Clues) {
	const linesAfter, most, mostLines, longestMessage = 8, 30, 3, 300
	input := lineReader{Reader: bufio.NewReaderSize(source.NewReader(bytes.NewReader(slices.Concat(e.start, e.end))), longestLine)}
	// Memory has no error but its end.
	lines, _ := input.readLines(6 * excerptBytes)
	if len(lines) == 0 {
		return found
	}
	add := func(list *[]string, item string) {
		if len(*list) < most && !slices.Contains(*list, item) {
			*list = append(*list, item)
		}
	}
	left := 0
	for line := range strings.Lines(plain(lines)) {
		if left--; alarming.MatchString(line) {
			left = linesAfter
		}
		if isAlone := len(lines) <= 2 && strings.TrimSpace(line) != ""; (left == linesAfter || isAlone) && len(found.Lines) < mostLines {
			found.Lines = append(found.Lines, strings.ToValidUTF8(strings.TrimSpace(line[:min(len(line), longestMessage)]), ""))
		}
		if left <= 0 {
			continue
		}
		for _, groups := range quotedName.FindAllStringSubmatch(line, most) {
			add(&found.Names, groups[1]+groups[2])
		}
		for _, file := range printedFile.FindAllString(line, most) {
			add(&found.Paths, file)
		}
	}
	return found
}
