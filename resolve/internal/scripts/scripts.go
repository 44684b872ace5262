// Package scripts finds the programs that a package runs: by its "scripts", a task runner's targets, or the files that deploy it.
package scripts

import (
	"cmp"
	"fmt"
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/jsondoc"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
)

const (
	// longestScript bounds the parser's recursion.
	longestScript = 64 << 10
	// mostScripts counts each call of one.
	mostScripts = 20_000
	mostSteps   = 100_000
	// mostNesting is how many scripts may call each other in a row.
	mostNesting = 32
	// longestFile bounds a file that is searched for commands.
	longestFile = 1 << 20
)

// Project is where commands run.
type Project struct {
	Files *tree.Index
	Root  string
	// Read refuses a file that may hold a secret.
	Read func(file string, limit int64) (*source.File, error)
	// Workspace gives the folder of the workspace of a name, or else is empty.
	Workspace func(name string) string
}

// Line is a task that only a tool's reader can find.
type Line struct {
	Name, Text string
	At         source.Span
}

// Commands lists those of the package in a folder and of some further tasks, in order, with wrappers such as npx taken off.
// If one of mapview's limits leaves some out, limit says which, and where.
func (p Project) Commands(home string, tasks ...Line) (commands []Command, limit *source.Error) {
	r := reader{Project: p, home: home}
	members := r.manifestIn(home).Field("scripts").Members()
	for i := range members {
		r.runScript(home, members[i].Key, Command{Script: members[i].Key, Source: PackageScript, At: members[i].Span()}, 0)
	}
	if seed := r.manifestIn(home).Field("prisma").Member("seed"); seed != nil {
		r.read(seed.Str(), Command{Dir: home, Script: "seed", Source: Task, At: seed.Span()}, 0)
	}
	for _, task := range tasks {
		r.read(task.Text, Command{Dir: home, Package: home, Script: task.Name, Source: Task, At: task.At}, 0)
	}
	r.readDenoTasks()
	r.readNxTargets()
	r.readDeployment()
	return r.commands, r.limit
}

type reader struct {
	Project
	home     string
	commands []Command
	// scriptsRead and steps count the work done so far.
	scriptsRead, steps int
	// running has the scripts that are being read, so that one which calls itself is read once.
	running []running
	limit   *source.Error
	// lastExported has the variables with which the last script ended. One that is sourced leaves them to its caller.
	lastExported map[string]string
}

type running struct{ dir, text string }

// isPast notes the first limit that a command passes.
func (r *reader) isPast(count, limit int, c Command, what string) bool {
	if count > limit && r.limit == nil {
		cause := fmt.Sprintf("mapview reads no more than %d %s, so it does not know all that this package runs", limit, what)
		r.limit = &source.Error{Path: tree.Join(r.home, "package.json"), Span: c.At, Cause: cause, Unread: true}
		if !c.At.IsZero() {
			r.limit.Path = c.At.File.Path
		}
	}
	return count > limit
}

// step counts one command, and reports whether it is within the limit.
func (r *reader) step(c Command) bool {
	r.steps++
	return !r.isPast(r.steps, mostSteps, c, "commands")
}

func (p Project) manifestIn(dir string) *manifest.Manifest {
	m, _ := manifest.In(p.Files.At(dir))
	return m
}

// ownText is nil unless the file is one of the project's, and can be read.
func (p Project) ownText(file string) *source.File {
	node := p.Files.At(file)
	if !node.IsFile() || !tree.Within(p.Root, node.Path()) || tree.InNodeModules(node.Path()[len(p.Root):]) {
		return nil
	}
	text, _ := p.Read(node.Path(), longestFile)
	return text
}

func (p Project) json(file string) *jsondoc.Value {
	text := p.ownText(file)
	if text == nil {
		return nil
	}
	doc, _ := jsondoc.ParseWithComments(text)
	return doc
}

// runScript reads a script of the package in a folder. outer gives its variables and further arguments.
func (r *reader) runScript(dir, name string, outer Command, depth int) {
	m := r.manifestIn(dir)
	line := m.Field("scripts").Get(name).Str()
	if wired := m.Field("wireit").Get(name); line == "wireit" {
		line = wired.Get("command").Str()
		for _, variable := range wired.Get("env").Members() {
			outer.set(variable.Key, cmp.Or(variable.Str(), variable.Get("default").Str()))
		}
	}
	outer.Dir, outer.Package = dir, dir
	r.read(line, outer, depth)
}

// DenoConfigs are the names of Deno's configuration.
var DenoConfigs = []string{"deno.json", "deno.jsonc"}

func (r *reader) readDenoTasks() {
	for _, name := range DenoConfigs {
		tasks := r.json(tree.Join(r.home, name)).Get("tasks").Members()
		for i := range tasks {
			line := cmp.Or(tasks[i].Str(), tasks[i].Get("command").Str())
			r.read(line, Command{Dir: r.home, Script: tasks[i].Key, Source: Task, At: tasks[i].Span()}, 0)
		}
	}
}

// unwrap takes a command whose program is still the first of its arguments.
func (r *reader) unwrap(c Command, depth int) {
	c.Args = c.takeAssignments(c.Args)
	if !r.step(c) || len(c.Args) == 0 {
		return
	}
	written := c.Args[0]
	c.Program, c.Args = programName(written), c.Args[1:]
	if strings.Contains(written, "/") && r.runByPath(tree.FromOS(c.Dir, written), c, depth) {
		return
	}
	if valued, isWrapper := wrappers[c.Program]; isWrapper {
		c.Args, c.MayDownload = skipFlags(c.Args, valued), c.MayDownload || has("npx bunx pnpx", c.Program)
		r.unwrap(c, depth)
	} else if launch := launcherOf(c.Program); launch != nil {
		launch(r, c, depth)
	} else {
		r.add(c)
	}
}

// programName takes off a folder, and the version that npx may be given.
func programName(written string) string {
	name, _, _ := strings.Cut(path.Base(written), "@")
	return name
}

func (r *reader) add(c Command) {
	c.NodeArgs = slices.Concat(strings.Fields(c.Env["NODE_OPTIONS"]), c.NodeArgs)
	c.IsUnsure = c.IsUnsure || slices.ContainsFunc(c.Args, IsUnknown)
	env := map[string]string{}
	for name, value := range c.Env {
		if !IsUnknown(value) {
			env[name] = value
		}
	}
	if len(env) < len(c.Env) {
		c.Env = env
	}
	r.commands = append(r.commands, c)
}
