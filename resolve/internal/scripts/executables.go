package scripts

import (
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
)

// Executable lists what running a file by its path comes to, going by its #! line.
func (p Project) Executable(home string, text *source.File) []Command {
	interpreter := interpreterIn(text)
	if interpreter == nil {
		return nil
	}
	r := reader{Project: p, home: home}
	c := Command{Dir: home, Script: tree.Rel(home, text.Path), Source: Shebang, At: text.LineSpan(1)}
	c.Args = slices.Concat(interpreter, []string{text.Path})
	r.unwrap(c, 0)
	return r.commands
}

// interpreterIn gives the words of a #! line.
func interpreterIn(text *source.File) []string {
	const longestLine = 256
	rest, ok := strings.CutPrefix(text.Text[:min(len(text.Text), longestLine)], "#!")
	line, _, _ := strings.Cut(rest, "\n")
	words := strings.Fields(line)
	if !ok || len(words) == 0 {
		return nil
	}
	words[0] = path.Base(words[0])
	return words
}

// runByPath reports whether the command's program is a file of the project's own, and follows that to its interpreter.
func (r *reader) runByPath(file string, c Command, depth int) bool {
	text := r.ownText(file)
	if text == nil || r.isPast(depth, mostNesting, c, "scripts in a row") {
		return text != nil
	}
	interpreter := interpreterIn(text)
	switch {
	case interpreter != nil:
	case has(".js .mjs .cjs", path.Ext(file)):
		interpreter = []string{"node"}
	case path.Ext(file) == ".sh":
		interpreter = []string{"sh"}
	default:
		return true
	}
	c.Args = slices.Concat(interpreter, []string{text.Path}, c.Args)
	r.unwrap(c, depth+1)
	return true
}

// shellCommand reads the line or the file that a shell is given.
func (r *reader) shellCommand(c Command, depth int) {
	flags, rest := c.SplitAtOperand("-o -eo -euo")
	if len(rest) == 0 {
		return
	}
	if slices.Contains(flags, "-c") {
		c.Args = nil
		r.read(rest[0], c, depth+1)
	} else if text := r.ownText(tree.FromOS(c.Dir, rest[0])); text != nil {
		c.Args = rest[1:]
		r.readFile(text.Path, text.Text, c, depth+1)
	}
}
