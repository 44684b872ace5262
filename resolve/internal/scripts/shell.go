package scripts

import (
	"maps"
	"path"
	"slices"
	"strconv"
	"strings"
	"sync"

	"mvdan.cc/sh/v3/syntax"

	"github.com/mapview-app/mapview/model/tree"
)

// Unknown stands in a word for a part that only running the shell would give.
const Unknown = "\x00"

// IsUnknown reports whether a word has a part that is Unknown.
func IsUnknown(word string) bool { return strings.Contains(word, Unknown) }

// shell is the state of one line or file of shell. Every branch is taken, once.
type shell struct {
	*reader
	// outer has the working folder and the exported variables.
	outer Command
	depth int
	// file is $0 and arguments are "$@". In a line, which has no file, the arguments go to the last command instead.
	file      string
	arguments []string
	last      *syntax.CallExpr
	variables map[string]string
	// certain are the assignments that run exactly once, being in no branch, loop or function.
	certain map[*syntax.Assign]bool
}

// read takes a line of shell. outer gives its folder and its variables, and arguments to add to its last command.
func (r *reader) read(line string, outer Command, depth int) { r.readFile("", line, outer, depth) }

func (r *reader) readFile(file, text string, outer Command, depth int) {
	r.scriptsRead++
	this := running{outer.Dir, text}
	if slices.Contains(r.running, this) || r.isPast(len(text), longestScript, outer, "bytes of a script") ||
		r.isPast(depth, mostNesting, outer, "scripts in a row") || r.isPast(r.scriptsRead, mostScripts, outer, "scripts") {
		return
	}
	r.running = append(r.running, this)
	defer func() { r.running = r.running[:len(r.running)-1] }()
	parser := parsers.Get().(*syntax.Parser)
	parsed, err := parser.Parse(strings.NewReader(text), "")
	parsers.Put(parser)
	if err != nil {
		return
	}
	s := shell{reader: r, outer: outer, depth: depth, file: file, arguments: outer.Args, variables: map[string]string{}}
	s.outer.Args, s.certain = nil, certainAssignments(parsed)
	if file != "" && keepsArguments(parsed) {
		for i, argument := range s.arguments {
			s.variables[strconv.Itoa(i+1)] = argument
		}
	}
	if file == "" && len(s.arguments) > 0 {
		for node := range syntax.Preorder(parsed) {
			if call, ok := node.(*syntax.CallExpr); ok {
				s.last = call
			}
		}
	}
	syntax.Walk(parsed, s.visit)
	r.lastExported = s.outer.Env
}

func (s *shell) visit(node syntax.Node) bool {
	switch node := node.(type) {
	case *syntax.Subshell:
		s.runApart(node.Stmts)
		return false
	case *syntax.CmdSubst:
		s.runApart(node.Stmts)
		return false
	case *syntax.WordIter:
		s.variables[node.Name.Value] = Unknown
	case *syntax.DeclClause:
		for _, assign := range node.Args {
			s.assign(assign, node.Variant.Value == "export")
		}
	case *syntax.CallExpr:
		s.call(node)
	}
	return s.steps <= mostSteps
}

// runApart runs statements whose folder and variables end with them.
func (s *shell) runApart(statements []*syntax.Stmt) {
	s.step(s.outer)
	inner := *s
	inner.variables = maps.Clone(s.variables)
	for _, statement := range statements {
		syntax.Walk(statement, inner.visit)
	}
}

func (s *shell) assign(assign *syntax.Assign, isExported bool) {
	if assign.Name == nil {
		return
	}
	name := assign.Name.Value
	if assign.Array != nil {
		s.assignArray(assign)
	} else if !assign.Naked {
		value := s.text(assign.Value)
		// A second value may be that of another branch.
		if before, isSet := s.variables[name]; isSet && before != value || assign.Index != nil || assign.Append {
			value = Unknown
		}
		s.variables[name] = value
	}
	if isExported {
		s.outer.set(name, s.variables[name])
	}
}

func (s *shell) call(call *syntax.CallExpr) {
	c := s.outer
	for _, assign := range call.Assigns {
		if len(call.Args) == 0 {
			s.assign(assign, false)
		} else if assign.Name != nil {
			c.set(assign.Name.Value, s.text(assign.Value))
		}
	}
	c.Args = s.words(call.Args)
	if call == s.last {
		c.Args = append(c.Args, s.arguments...)
	}
	switch {
	case len(c.Args) == 0:
	case has("cd pushd popd", c.Args[0]):
		s.outer.Dir = s.folder(c.Args[1:])
	case len(c.Args) == 2 && c.Args[0] == "set" && assignment.MatchString(c.Args[1]):
		s.outer.takeAssignments(c.Args[1:])
	case has("source .", c.Args[0]) && !IsUnknown(c.Dir):
		s.lastExported = nil
		s.unwrap(c, s.depth)
		for name, value := range s.lastExported {
			s.outer.set(name, value)
		}
	case !IsUnknown(c.Dir):
		s.unwrap(c, s.depth)
	}
}

// folder is where cd goes with some arguments.
func (s *shell) folder(args []string) string {
	args = skipFlags(args, "")
	if len(args) != 1 || IsUnknown(args[0]) || IsUnknown(s.outer.Dir) && !path.IsAbs(args[0]) {
		return Unknown
	}
	return tree.FromOS(s.outer.Dir, args[0])
}

func (s *shell) words(written []*syntax.Word) (words []string) {
	for _, word := range written {
		parts := word.Parts
		quoted, isQuoted := parts[0].(*syntax.DblQuoted)
		if isQuoted && len(parts) == 1 && len(quoted.Parts) == 1 {
			parts = quoted.Parts
		}
		variable, isVariable := parts[0].(*syntax.ParamExp)
		switch isVariable = isVariable && len(parts) == 1 && variable.Param != nil; {
		case len(words) > longestScript:
			return append(words, Unknown)
		case isVariable && s.file != "" && has("@ *", variable.Param.Value):
			words = append(words, s.arguments...)
		case isVariable && s.isWholeArray(variable):
			items := strings.Split(s.variables[variable.Param.Value], itemMark)
			words = append(words, items[1:len(items)-1]...)
		case isVariable && !isQuoted:
			words = append(words, strings.Fields(s.text(word))...)
		default:
			words = append(words, s.text(word))
		}
	}
	return words
}

func (s *shell) text(word *syntax.Word) string {
	if word == nil {
		return ""
	}
	return s.textOfParts(word.Parts)
}

func (s *shell) textOfParts(parts []syntax.WordPart) string {
	var text strings.Builder
	for _, part := range parts {
		switch part := part.(type) {
		case *syntax.Lit:
			text.WriteString(strings.ReplaceAll(part.Value, `\"`, `"`))
		case *syntax.SglQuoted:
			text.WriteString(part.Value)
		case *syntax.DblQuoted:
			text.WriteString(s.textOfParts(part.Parts))
		case *syntax.ExtGlob:
			text.WriteString(part.Op.String() + part.Pattern.Value + ")")
		case *syntax.ParamExp:
			text.WriteString(s.expand(part))
		case *syntax.CmdSubst:
			text.WriteString(s.output(part))
		}
		if text.Len() > longestScript {
			return Unknown
		}
	}
	return text.String()
}

// expand takes a variable that nothing sets for empty in a line, as it is for whoever just runs the script. A file may set it in many ways.
func (s *shell) expand(variable *syntax.ParamExp) string {
	if variable.Param == nil {
		return Unknown
	}
	name := variable.Param.Value
	value, isSet := s.variables[name]
	switch {
	case strings.HasPrefix(value, itemMark):
		return Unknown
	case isSet:
	case name == "PWD":
		value = s.outer.Dir
	case name == "0" || name == "BASH_SOURCE":
		value = s.file
	default:
		value = s.outer.Env[name]
	}
	hasDefault := variable.Exp != nil && (variable.Exp.Op == syntax.DefaultUnsetOrNull || variable.Exp.Op == syntax.DefaultUnset)
	switch {
	case hasDefault && value == "":
		return s.text(variable.Exp.Word)
	case value == "" && !isSet && s.file != "":
		return Unknown
	case value != "" && (variable.Exp != nil && !hasDefault || variable.Repl != nil || variable.Slice != nil || variable.Length):
		return Unknown
	}
	return value
}

// output knows the commands by which a script finds its own folder, or its tests.
func (s *shell) output(substitution *syntax.CmdSubst) string {
	if !s.step(s.outer) {
		return Unknown
	}
	inner, printed := *s, Unknown
	for _, call := range callsInRow(substitution.Stmts) {
		words := inner.words(call.Args)
		if len(words) == 0 {
			return Unknown
		}
		switch operands := skipFlags(words[1:], ""); {
		case words[0] == "cd":
			inner.outer.Dir = inner.folder(operands)
		case words[0] == "pwd":
			printed = inner.outer.Dir
		case words[0] == "dirname" && len(operands) == 1 && !IsUnknown(operands[0]):
			printed = path.Dir(operands[0])
		case has("realpath readlink", words[0]):
			printed = inner.folder(operands)
		case slices.Equal(words, []string{"git", "rev-parse", "--show-toplevel"}):
			printed = s.Root
		case len(words) > 2 && words[0] == "git" && words[1] == "ls-files":
			printed = patternOfGit(words[2:])
		case words[0] == "find":
			printed = patternOfFind(words[1:])
		default:
			return Unknown
		}
	}
	return printed
}

// callsInRow is nil unless the statements are plain commands, joined by && or a semicolon.
func callsInRow(statements []*syntax.Stmt) (calls []*syntax.CallExpr) {
	for _, statement := range statements {
		switch command := statement.Cmd.(type) {
		case *syntax.CallExpr:
			calls = append(calls, command)
		case *syntax.BinaryCmd:
			both := callsInRow([]*syntax.Stmt{command.X, command.Y})
			if command.Op != syntax.AndStmt || both == nil {
				return nil
			}
			calls = append(calls, both...)
		default:
			return nil
		}
	}
	return calls
}

// parsers spares each script the buffers of a new one.
var parsers = sync.Pool{New: func() any { return syntax.NewParser() }}
