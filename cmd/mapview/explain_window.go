package main

import (
	"strings"

	"github.com/mapview-app/mapview/model/source"
)

// logCopy keeps the start of a log, to hand a part of it to the window.
type logCopy struct{ start []byte }

func (l *logCopy) Write(more []byte) (int, error) {
	const most = 16 << 20
	l.start = append(l.start, more[:min(len(more), most-len(l.start))]...)
	return len(more), nil
}

// around is all of a short log, and of a long one the text around a message. It is empty if that is not found.
// It must fit in an environment variable, in which the build without a window passes it on.
func (l *logCopy) around(message string) string {
	const before, after, opening = 3000, 7000, 30
	text := source.Decode("", l.start).Text
	if len(text) <= before+after {
		return text
	}
	at := strings.Index(text, message[:min(len(message), opening)])
	if at < 0 {
		return ""
	}
	return strings.ToValidUTF8(text[max(0, at-before):min(len(text), at+after)], "")
}
