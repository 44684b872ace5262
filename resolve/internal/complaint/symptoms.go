package complaint

import (
	"regexp"
	"strconv"
	"strings"
	"sync"
)

// SymptomKind says what to look for behind a message that names no import.
type SymptomKind string

// Symptom is the part of a wording that makes it one: its message points away from the import that causes it.
type Symptom struct {
	Kind SymptomKind `toml:"kind"`
	// Packages are those that the message is known to be about, though it does not name them. A name may end in "*".
	Packages []string `toml:"packages"`
	// Otherwise says what else gives the same message, for a project in which no cause is found.
	Otherwise []string `toml:"otherwise"`
}

// StackFrame is one line of a stack, as it was printed. Function may be empty.
type StackFrame struct {
	Function, File string
	Line, Column   int
}

// mostFrames bounds what is kept of a stack.
const mostFrames = 30

// stackLine is a frame of V8's, of Vitest's, or of Firefox's and Safari's.
var stackLine = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(paths.Replace(`(?m)^\s*(?:(?:at|❯) (?:async |new )?(?:([^\n()]*?) \(?)?|([^\s@]*)@)(?:[a-z-]+:///?(?:\([\w-]+\)/)?)??(PATH):(\d+):(\d+)`))
})

func stackIn(text string) string {
	return strings.Join(stackLine().FindAllString(text, mostFrames), "\n")
}

// Stack lists the frames after a symptom's message, the innermost first.
func (c Complaint) Stack() (frames []StackFrame) {
	for _, groups := range stackLine().FindAllStringSubmatch(c.stack, -1) {
		// Both are digits, and one that overflows names no line.
		line, _ := strconv.Atoi(groups[4])
		column, _ := strconv.Atoi(groups[5])
		frames = append(frames, StackFrame{groups[1] + groups[2], groups[3], line, column})
	}
	return frames
}
