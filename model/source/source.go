// Package source holds the text of a file, places in it, and errors that point at those places.
package source

import (
	"fmt"
	"slices"
	"strings"
	"sync"
	"unicode/utf8"

	"golang.org/x/text/encoding/unicode"
)

// File is the decoded text of one file.
type File struct {
	Path string
	Text string
	// UTF16 reports that the file was stored as UTF-16, which some tools refuse.
	UTF16 bool
	// Guard is nil for a text that may always be shown.
	Guard Guard

	indexed    sync.Once
	lineStarts []int
	isASCII    bool
}

// Guard knows which files may hold a secret.
type Guard interface {
	// Withholds says why a file's text must not be shown, as in "git ignores it". It is empty if it may be.
	Withholds(*File) string
}

// WhyWithheld is empty for a file whose text may be shown.
func (f *File) WhyWithheld() string {
	if f.Guard == nil {
		return ""
	}
	return f.Guard.Withholds(f)
}

const nearTheTop = 8 << 10

// lineAt gives the line of an offset, from 0, and where that line starts and ends.
func (f *File) lineAt(offset int) (line, start, end int) {
	// Most places are imports, near the top, which are not worth an index of the file.
	if offset <= min(nearTheTop, len(f.Text)) {
		before := f.Text[:offset]
		start, end = strings.LastIndexByte(before, '\n')+1, len(f.Text)
		if length := strings.IndexByte(f.Text[offset:], '\n'); length >= 0 {
			end = offset + length + 1
		}
		return strings.Count(before, "\n"), start, end
	}
	f.indexed.Do(func() {
		f.lineStarts, f.isASCII = []int{0}, utf8.RuneCountInString(f.Text) == len(f.Text)
		for text := range strings.SplitAfterSeq(f.Text, "\n") {
			f.lineStarts = append(f.lineStarts, f.lineStarts[len(f.lineStarts)-1]+len(text))
		}
	})
	line, _ = slices.BinarySearch(f.lineStarts[:len(f.lineStarts)-1], offset+1)
	return line - 1, f.lineStarts[line-1], f.lineStarts[line]
}

// Decode turns stored bytes into UTF-8 text without a byte-order mark, whose lines end in LF or CRLF.
func Decode(path string, stored []byte) *File { return DecodeString(path, string(stored)) }

// DecodeString is Decode without a copy of the bytes.
func DecodeString(path, stored string) *File {
	file := &File{Path: path}
	if order, ok := utf16Order(stored); ok {
		if text, err := unicode.UTF16(order, unicode.UseBOM).NewDecoder().String(stored); err == nil {
			stored, file.UTF16 = text, true
		}
	}
	file.Text = strings.TrimPrefix(stored, byteOrderMark)
	if !strings.Contains(file.Text, "\n") {
		file.Text = strings.ReplaceAll(file.Text, "\r", "\n")
	}
	return file
}

const byteOrderMark = "\uFEFF"

// Every format that mapview reads starts with ASCII, so a zero in every other byte gives UTF-16 away without a mark.
func utf16Order(b string) (unicode.Endianness, bool) {
	switch {
	case len(b) < 2:
		return unicode.LittleEndian, false
	case b[0] == 0xFF && b[1] == 0xFE, len(b) >= 4 && b[0] != 0 && b[1] == 0 && b[2] != 0 && b[3] == 0:
		return unicode.LittleEndian, true
	case b[0] == 0xFE && b[1] == 0xFF, len(b) >= 4 && b[0] == 0 && b[1] != 0 && b[2] == 0 && b[3] != 0:
		return unicode.BigEndian, true
	}
	return unicode.LittleEndian, false
}

// Span is a range of bytes in a file. The zero Span points nowhere.
type Span struct {
	File       *File
	Start, End int
}

// IsZero reports whether the span points nowhere.
func (s Span) IsZero() bool { return s.File == nil }

// Line is the line on which the span starts, counted from 1.
func (s Span) Line() int {
	line, _, _ := s.File.lineAt(s.Start)
	return line + 1
}

// Column is the character at which the span starts in its line, counted from 1.
func (s Span) Column() int {
	_, start, _ := s.File.lineAt(s.Start)
	if s.Start > nearTheTop && s.File.isASCII {
		return 1 + s.Start - start
	}
	return 1 + utf8.RuneCountInString(s.File.Text[start:s.Start])
}

// Text is what the span covers, which for the zero Span is nothing.
func (s Span) Text() string {
	if s.IsZero() {
		return ""
	}
	return s.File.Text[s.Start:s.End]
}

// Excerpt is the span's first line, trimmed. Of a long line, as in a minified file, it keeps the part at the span.
// For a file that may hold a secret, it says only that.
func (s Span) Excerpt() string {
	const longest = 100
	if why := s.File.WhyWithheld(); why != "" {
		return "(not shown, since " + why + ")"
	}
	_, start, end := s.File.lineAt(s.Start)
	line := strings.TrimSpace(s.File.Text[start:end])
	if len(line) <= longest {
		return line
	}
	line = strings.TrimSuffix(s.File.Text[s.Start:min(s.End, end)], "\n")
	if len(line) > longest {
		return strings.ToValidUTF8(line[:longest], "") + "…"
	}
	return strings.TrimSpace(line)
}

// Whole covers all of the file.
func (f *File) Whole() Span { return Span{File: f, End: len(f.Text)} }

// LineSpan covers the given line, counted from 1, or the last line if there are fewer.
func (f *File) LineSpan(line int) Span {
	start := 0
	for ; line > 1; line-- {
		next := strings.IndexByte(f.Text[start:], '\n')
		if next < 0 {
			break
		}
		start += next + 1
	}
	text, _, _ := strings.Cut(f.Text[start:], "\n")
	return Span{File: f, Start: start, End: start + len(strings.TrimSuffix(text, "\r"))}
}

// Error says what is wrong with a file, and where.
type Error struct {
	Path string
	// Span is zero when the fault is the whole file's.
	Span  Span
	Cause string
	// Unread reports that mapview could not or would not read the file, which may be sound for all that.
	Unread bool
	// Err is the error that Cause tells of, if there is one.
	Err error
}

func (e *Error) Unwrap() error { return e.Err }

func (e *Error) Error() string {
	if e.Span.IsZero() {
		return e.Path + ": " + e.Cause
	}
	return fmt.Sprintf("%s:%d:%d: %s", e.Path, e.Span.Line(), e.Span.Column(), e.Cause)
}

// Errorf makes an error that points at the span.
func (s Span) Errorf(format string, args ...any) *Error {
	return &Error{Path: s.File.Path, Span: s, Cause: s.File.cause(format, args)}
}

// Errorf makes an error about the whole file.
func (f *File) Errorf(format string, args ...any) *Error {
	return &Error{Path: f.Path, Cause: f.cause(format, args)}
}

// cause leaves out the arguments for a file that may hold a secret, since they may be its text.
func (f *File) cause(format string, args []any) string {
	if len(args) > 0 {
		if why := f.WhyWithheld(); why != "" {
			return "cannot be parsed; the details are not shown, since " + why
		}
	}
	return fmt.Sprintf(format, args...)
}

// Conflict finds the first marker of an unresolved merge, or returns nil.
func (f *File) Conflict() *Error {
	const marker = "<<<<<<<"
	start := 0
	if !strings.HasPrefix(f.Text, marker) {
		start = strings.Index(f.Text, "\n"+marker) + 1
		if start == 0 {
			return nil
		}
	}
	return Span{File: f, Start: start, End: start + len(marker)}.Errorf("a merge conflict marker; finish the merge first")
}
