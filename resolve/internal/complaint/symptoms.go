package complaint

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"
	"unicode/utf8"
)

// SymptomKind says what to look for behind a message that names no import.
type SymptomKind string

// Symptom is the part of a wording that makes it one: its message points away from the import that causes it.
type Symptom struct {
	Kind SymptomKind `toml:"kind"`
	// Packages are those that the message is known to be about, though it does not name them. A name may end in "*".
	Packages []string `toml:"packages"`
	// Partners give the message too if they get one of those in a version outside their range.
	Partners []string `toml:"partners"`
	// Manager is the package manager that prints it.
	Manager string `toml:"manager"`
	// NamesDependentAbove marks a line in a tree of packages, whose parent is the dependent.
	NamesDependentAbove bool `toml:"names-dependent-above"`
	// IsAside marks a warning, or a message that often has another cause. It counts only in a log that has no other error.
	IsAside bool `toml:"is-aside"`
	// Otherwise says what else gives the same message, for a project in which no cause is found.
	Otherwise []string `toml:"otherwise"`
}

// Sighting is what only a symptom's message has.
type Sighting struct {
	// Symptom is nil for a message that names an import.
	Symptom *Symptom
	// Other is a second path, beside the Target. Mode is set if either has TypeScript's "resolution-mode".
	Other, Mode string
	// Dependent asks for a Range of the Package, and Found is the version that it gets.
	// For a value that is used wrongly, Found is what it was, and Dependent the component that renders it.
	Dependent, Range, Found string
	stack                   string
}

// mostAsides bounds those that are kept of one log.
const mostAsides = 10

// sight takes the text above a symptom's message and after it.
func (c *Complaint) sight(symptom *Symptom, above, after string) {
	if c.Symptom = symptom; symptom == nil {
		return
	}
	c.stack = strings.Join(stackLine().FindAllString(after, mostFrames), "\n")
	if symptom.NamesDependentAbove {
		c.Dependent = parentInTree(above)
	}
}

// parentInTree reads a tree as pnpm draws it, up to a leaf. The parent's "┬" is in the column of the leaf's first line.
func parentInTree(text string) string {
	lines := strings.Split(text, "\n")
	leaf, _, _ := strings.Cut(lines[len(lines)-1], "─")
	for _, line := range slices.Backward(lines) {
		indent, label, isBranch := strings.Cut(line, "┬")
		if isBranch && utf8.RuneCountInString(indent) == utf8.RuneCountInString(leaf)-1 {
			return strings.Join(strings.Fields(label), "@")
		}
	}
	return ""
}

// keep sets an aside apart, so that a hundred warnings do not crowd an error out.
func (r *reader) keep(c Complaint) {
	if !c.IsLoose && (c.Symptom == nil || !c.Symptom.IsAside) {
		r.found = append(r.found, c)
	} else if len(r.asides) < mostAsides {
		r.asides = append(r.asides, c)
	}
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
