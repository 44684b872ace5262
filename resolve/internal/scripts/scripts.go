// Package scripts finds the programs that the "scripts" of a package.json run.
package scripts

import (
	"maps"
	"path"
	"regexp"
	"slices"
	"strings"

	"mvdan.cc/sh/v3/syntax"

	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/tree"
)

const (
	// longestScript bounds the parser's recursion.
	longestScript = 16 << 10
	mostCommands  = 2000
	// mostNesting is how many scripts may call each other in a row.
	mostNesting = 4
)

// Of lists the commands of a package in a folder, in order, with wrappers such as cross-env and npx taken off.
func Of(m *manifest.Manifest, dir string) []Command {
	r := reader{manifest: m, home: dir}
	members := m.Field("scripts").Members()
	for i := range members {
		r.read(members[i].Str(), Command{Dir: dir, Script: members[i].Key, At: members[i].Span()}, 0)
	}
	return r.commands
}

type reader struct {
	manifest *manifest.Manifest
	home     string
	commands []Command
	seen     int
}

// read takes a line of shell. outer gives its folder and its variables, and arguments to add to its last command.
func (r *reader) read(line string, outer Command, depth int) {
	r.seen++
	if len(line) > longestScript || depth > mostNesting || r.seen > mostCommands {
		return
	}
	file, err := syntax.NewParser().Parse(strings.NewReader(line), "")
	if err != nil {
		return
	}
	var calls []*syntax.CallExpr
	for node := range syntax.Preorder(file) {
		if call, ok := node.(*syntax.CallExpr); ok {
			calls = append(calls, call)
		}
	}
	extra := outer.Args
	for i, call := range calls {
		c := outer
		c.Args, c.Env = nil, maps.Clone(outer.Env)
		for _, assign := range call.Assigns {
			if assign.Name != nil {
				c.set(assign.Name.Value, textOf(assign.Value))
			}
		}
		for _, word := range call.Args {
			c.Args = append(c.Args, textOf(word))
		}
		if i == len(calls)-1 {
			c.Args = append(c.Args, extra...)
		}
		switch {
		case len(c.Args) == 2 && c.Args[0] == "cd":
			outer.Dir = tree.FromOS(outer.Dir, c.Args[1])
		case len(c.Args) == 2 && c.Args[0] == "set" && assignment.MatchString(c.Args[1]):
			c.takeAssignments(c.Args[1:])
			outer.Env = c.Env
		default:
			r.unwrap(c, depth)
		}
	}
}

func textOf(word *syntax.Word) string {
	if word == nil {
		return ""
	}
	return textOfParts(word.Parts)
}

// textOfParts takes a variable for unset.
func textOfParts(parts []syntax.WordPart) string {
	var text strings.Builder
	for _, part := range parts {
		switch part := part.(type) {
		case *syntax.Lit:
			text.WriteString(strings.ReplaceAll(part.Value, `\"`, `"`))
		case *syntax.SglQuoted:
			text.WriteString(part.Value)
		case *syntax.DblQuoted:
			text.WriteString(textOfParts(part.Parts))
		case *syntax.ParamExp:
			if part.Exp != nil && (part.Exp.Op == syntax.DefaultUnsetOrNull || part.Exp.Op == syntax.DefaultUnset) {
				text.WriteString(textOf(part.Exp.Word))
			}
		}
	}
	return text.String()
}

var assignment = regexp.MustCompile(`^[A-Za-z_]\w*=`)

func (c *Command) set(name, value string) {
	if c.Env == nil {
		c.Env = map[string]string{}
	}
	c.Env[name] = value
}

func (c *Command) takeAssignments(words []string) []string {
	for len(words) > 0 && assignment.MatchString(words[0]) {
		name, value, _ := strings.Cut(words[0], "=")
		c.set(name, value)
		words = words[1:]
	}
	return words
}

// wrappers run the rest of their line. Each has the flags of its own that take a value.
var wrappers = map[string]string{
	"cross-env": "", "env": "", "time": "", "exec": "", "npx": "-p --package", "bunx": "", "pnpx": "",
	"dotenv": "-e -c -v", "dotenvx": "-f", "env-cmd": "-f --file -e", "nyc": "-r --reporter", "c8": "-r --reporter", "xvfb-run": "",
}

// unwrap takes a command whose program is still the first of its arguments.
func (r *reader) unwrap(c Command, depth int) {
	c.Args = c.takeAssignments(c.Args)
	if len(c.Args) == 0 {
		return
	}
	c.Program, c.Args = path.Base(c.Args[0]), c.Args[1:]
	valued, isWrapper := wrappers[c.Program]
	switch {
	case isWrapper:
		c.Args = skipFlags(c.Args, valued)
		if c.Program == "dotenvx" && len(c.Args) > 0 {
			c.Args = skipFlags(c.Args[1:], valued)
		}
		r.unwrap(c, depth)
	case c.Program == "concurrently" || c.Program == "cross-env-shell":
		lines := c.takeAssignments(c.Args)
		c.Args = nil
		for _, line := range lines {
			if !strings.HasPrefix(line, "-") {
				r.read(line, c, depth+1)
			}
		}
	case c.Program == "nodemon" && c.Flag("--exec", "-x") != "":
		line := c.Flag("--exec", "-x")
		c.Args = c.Operands("--exec -x --watch -w --ext -e --ignore -i --config --delay --signal")
		r.read(line, c, depth+1)
	case slices.Contains([]string{"npm", "pnpm", "yarn", "bun"}, c.Program):
		r.manager(c, depth)
	case c.Program == "node":
		r.node(c, depth)
	default:
		r.add(c)
	}
}

func skipFlags(words []string, valued string) []string {
	for len(words) > 0 && strings.HasPrefix(words[0], "-") {
		flag := words[0]
		words = words[1:]
		if flag == "--" {
			break
		}
		if len(words) > 0 && words[0] != "--" && slices.Contains(strings.Fields(valued), flag) {
			words = words[1:]
		}
	}
	return words
}

func (r *reader) manager(c Command, depth int) {
	words := c.Args
	if len(words) > 0 && slices.Contains([]string{"run", "run-script", "exec", "dlx", "x"}, words[0]) {
		words = words[1:]
	}
	if c.Program == "bun" {
		words = skipFlags(words, "")
	}
	if len(words) == 0 || strings.HasPrefix(words[0], "-") {
		return
	}
	line := r.manifest.Field("scripts").Get(words[0]).Str()
	switch rest := slices.DeleteFunc(slices.Clone(words[1:]), func(word string) bool { return word == "--" }); {
	case c.Program == "bun" && (c.Args[0] == "test" || c.Args[0] == "build" || strings.ContainsAny(words[0], "./")):
		r.add(c)
	case line != "" && c.Dir == r.home:
		// With nothing added, the script is read under its own name.
		c.Args = rest
		if len(rest) > 0 || len(c.Env) > 0 {
			r.read(line, c, depth+1)
		}
	case c.Program != "npm" || c.Args[0] == "exec":
		c.Args = slices.Concat(words[:1], rest)
		r.unwrap(c, depth)
	}
}

// NodeFlags are those of Node's own that take a value.
const NodeFlags = "-r --require --import --loader --experimental-loader -C --conditions --env-file --env-file-if-exists --watch-path --test-reporter -e --eval -p --print"

// node sees through "node node_modules/.bin/jest".
func (r *reader) node(c Command, depth int) {
	rest := skipFlags(c.Args, NodeFlags)
	if len(rest) == 0 || !strings.Contains(rest[0], "node_modules/") {
		r.add(c)
		return
	}
	c.NodeArgs = c.Args[:len(c.Args)-len(rest)]
	c.Args = append([]string{strings.TrimSuffix(path.Base(rest[0]), path.Ext(rest[0]))}, rest[1:]...)
	r.unwrap(c, depth)
}

func (r *reader) add(c Command) {
	c.NodeArgs = slices.Concat(strings.Fields(c.Env["NODE_OPTIONS"]), c.NodeArgs)
	r.commands = append(r.commands, c)
}
