package scripts

import (
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/source"
)

// Command is one run of a program.
type Command struct {
	Program string
	Args    []string
	// NodeArgs are for the Node that runs the program.
	NodeArgs []string
	Env      map[string]string
	// Dir is the working folder.
	Dir string
	// Script is the name of the script, and At is where that is written.
	Script string
	At     source.Span
}

// Flags lists the values of a flag, written as "--flag value" or "--flag=value".
func (c Command) Flags(names ...string) (values []string) {
	for i, arg := range c.Args {
		name, value, isJoined := strings.Cut(arg, "=")
		switch {
		case !slices.Contains(names, name):
		case isJoined:
			values = append(values, value)
		case i+1 < len(c.Args) && !strings.HasPrefix(c.Args[i+1], "-"):
			values = append(values, c.Args[i+1])
		}
	}
	return values
}

// Flag is the last of the Flags, or empty.
func (c Command) Flag(names ...string) string {
	if values := c.Flags(names...); len(values) > 0 {
		return values[len(values)-1]
	}
	return ""
}

// Has reports whether one of the words is among the arguments.
func (c Command) Has(words ...string) bool {
	return slices.ContainsFunc(c.Args, func(arg string) bool { return slices.Contains(words, arg) })
}

// Operands are the arguments that are no flags, nor the values of those in valued, which is a list with spaces.
func (c Command) Operands(valued string) (operands []string) {
	for words := c.Args; ; words = words[1:] {
		words = skipFlags(words, valued)
		if len(words) == 0 {
			return operands
		}
		operands = append(operands, words[0])
	}
}
