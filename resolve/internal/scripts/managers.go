package scripts

import (
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/tree"
)

// managerFlags are those of the package managers that take a value.
const managerFlags = "-C --dir --prefix --cwd -F --filter --workspace -p --package --loglevel --reporter"

// manager follows a package manager to a script or an installed program, in this package or another.
func (r *reader) manager(c Command, depth int) {
	valued := managerFlags
	// npm reads its own flags anywhere before "--". The others hand on all that follows the script's name.
	takesFlagsAnywhere := c.Program == "npm"
	if takesFlagsAnywhere {
		valued += " -w"
	}
	own, words := c.SplitAtOperand(valued)
	if len(words) > 1 && words[0] == "workspace" {
		own, words = append(own, "--workspace", words[1]), words[2:]
	}
	runsPrograms := !takesFlagsAnywhere
	if len(words) > 0 && has("run run-script exec dlx x", words[0]) {
		c.MayDownload = has("dlx x", words[0]) || words[0] == "exec" && takesFlagsAnywhere
		runsPrograms = runsPrograms || has("exec x", words[0])
		more, rest := Command{Args: words[1:]}.SplitAtOperand(valued)
		own, words = append(own, more...), rest
	}
	if len(words) == 0 {
		return
	}
	args := words[1:]
	takesFlagsAnywhere = takesFlagsAnywhere && !slices.Contains(own, "--")
	if end := slices.Index(args, "--"); takesFlagsAnywhere && end >= 0 {
		own, args = append(own, args[:end]...), args[end:]
	} else if takesFlagsAnywhere {
		own, args = append(own, args...), Command{Args: args}.Operands(valued)
	}
	dir := r.chosenFolder(Command{Args: own, Dir: c.Dir}, valued)
	if dir == "" {
		return
	}
	if dir != c.Dir && r.manifestIn(dir) != nil {
		c.Package = dir
	}
	c.Dir = dir
	args = slices.DeleteFunc(slices.Clone(args), func(word string) bool { return word == "--" })
	if !r.callScript(words[0], args, c, depth) && runsPrograms {
		c.Args = slices.Concat(words[:1], args)
		r.unwrap(c, depth)
	}
}

// chosenFolder is where a package manager's flags have it run. It is empty for many workspaces, or one that is not known.
func (r *reader) chosenFolder(flags Command, valued string) string {
	selectors := flags.Flags("-F", "--filter", "--workspace")
	if has(valued, "-w") {
		selectors = append(selectors, flags.Flags("-w")...)
	} else if flags.Has("-w", "--workspace-root") {
		return r.Root
	}
	dir := tree.FromOS(flags.Dir, flags.Flag("-C", "--dir", "--prefix", "--cwd"))
	switch {
	case flags.Has("-r", "--recursive", "--workspaces", "-ws") && selectors == nil, len(selectors) > 1, IsUnknown(dir):
		return ""
	case selectors == nil:
		return dir
	}
	if named := r.Workspace(selectors[0]); named != "" {
		return named
	}
	if dir = tree.FromOS(dir, strings.Trim(selectors[0], "{}")); r.manifestIn(dir) != nil {
		return dir
	}
	return ""
}

// callScript reports whether the package in the command's folder has the script. With nothing added, it is read under its own name.
func (r *reader) callScript(name string, args []string, c Command, depth int) bool {
	if r.manifestIn(c.Dir).Field("scripts").Get(name).Str() == "" {
		return false
	}
	if c.Args = args; len(args) > 0 || len(c.Env) > 0 {
		r.runScript(c.Dir, name, c, depth+1)
	}
	return true
}

// bun is a runtime where it is given a file or one of its own commands, and otherwise a package manager.
func (r *reader) bun(c Command, depth int) {
	operands := c.Operands(managerFlags + " -r --preload --env-file --conditions -c --config")
	if len(operands) == 0 {
		return
	}
	isOwnCommand := has("test build", operands[0])
	if len(operands) > 1 && operands[0] == "run" {
		operands = operands[1:]
	}
	isScript := r.manifestIn(c.Dir).Field("scripts").Get(operands[0]) != nil
	isFile := path.Ext(operands[0]) != "" || strings.Contains(operands[0], "/")
	if isOwnCommand || isFile && !isScript && !c.Has("--filter", "-F") {
		c.Dir = tree.FromOS(c.Dir, c.Flag("--cwd"))
		r.add(c)
		return
	}
	r.manager(c, depth)
}
