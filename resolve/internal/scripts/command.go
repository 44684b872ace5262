package scripts

import (
	"maps"
	"regexp"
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
	// Dir is the working folder. Package, if set, is the folder of the package in whose name it is run.
	Dir, Package string
	// Script is the name of the script, target or task, Source says which it is, and At is where that is written.
	Script string
	Source Source
	At     source.Span
	// IsUnsure reports that the program gets an argument or a setting that is not known. An unknown argument is left in Args, as Unknown.
	IsUnsure bool
	// MayDownload reports that it is run by what fetches a program which is not installed.
	MayDownload bool
}

// Source is the kind of place that has a command, as a sentence calls it.
type Source string

// The sources.
const (
	PackageScript Source = "the script"
	Task          Source = "the task"
	Target        Source = "the target"
	Process       Source = "the process"
	Job           Source = "the job"
	Container     Source = "its command"
	Shebang       Source = "its #! line"
)

// Origin says where a command is written, after the file's name.
func (c Command) Origin() string {
	if c.Source == Container || c.Source == Shebang {
		return string(c.Source)
	}
	return string(c.Source) + " " + c.Script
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

// SplitAtOperand gives the flags before the first operand, and the words from that on.
func (c Command) SplitAtOperand(valued string) (flags, rest []string) {
	rest = skipFlags(c.Args, valued)
	return slices.Clip(c.Args[:len(c.Args)-len(rest)]), rest
}

func skipFlags(words []string, valued string) []string {
	for len(words) > 0 && strings.HasPrefix(words[0], "-") {
		flag := words[0]
		words = words[1:]
		if flag == "--" {
			break
		}
		if len(words) > 0 && words[0] != "--" && has(valued, flag) {
			words = words[1:]
		}
	}
	return words
}

// has looks for a word in a list with spaces.
func has(list, word string) bool {
	for item := range strings.FieldsSeq(list) {
		if item == word {
			return true
		}
	}
	return false
}

var assignment = regexp.MustCompile(`^[A-Za-z_]\w*=`)

// set leaves alone the variables of the command that this one was copied from.
func (c *Command) set(name, value string) {
	const mostVariables = 100
	if len(c.Env) >= mostVariables {
		return
	}
	env := map[string]string{}
	maps.Copy(env, c.Env)
	env[name] = value
	c.Env = env
}

func (c *Command) takeAssignments(words []string) []string {
	for len(words) > 0 && assignment.MatchString(words[0]) {
		name, value, _ := strings.Cut(words[0], "=")
		c.set(name, value)
		words = words[1:]
	}
	return words
}
