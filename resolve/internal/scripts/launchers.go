package scripts

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/tree"
)

// wrappers run the rest of their line. Each has the flags of its own that take a value.
var wrappers = map[string]string{
	"cross-env": "", "env": "-u", "time": "", "exec": "", "nohup": "", "xvfb-run": "", "dumb-init": "", "tini": "",
	"npx": "-p --package", "bunx": "", "pnpx": "", "corepack": "",
	"dotenv": "-e -c -v", "env-cmd": "-f --file -e",
	"c8": coverageFlags,
}

const coverageFlags = "-r --reporter -x --exclude -n --include -e --extension -o --report-dir --reports-dir --temp-dir --temp-directory " +
	"-c --config --nycrc-path --src --lines --branches --functions --statements -i --require"

// A launcher takes a command that starts others.
type launcher func(r *reader, c Command, depth int)

func launcherOf(program string) launcher {
	switch program {
	case "npm", "pnpm", "yarn":
		return (*reader).manager
	case "bun":
		return (*reader).bun
	case "node":
		return (*reader).node
	case "sh", "bash", "zsh", "dash", "source", ".":
		return (*reader).shellCommand
	case "concurrently", "conc", "cross-env-shell":
		return (*reader).eachLine
	case "npm-run-all", "npm-run-all2", "run-s", "run-p":
		return (*reader).eachScript
	case "dotenvx":
		return (*reader).afterSubcommand
	case "ts-node", "tsx":
		return (*reader).loader
	case "nyc":
		return (*reader).nyc
	case "nodemon":
		return (*reader).nodemon
	case "pm2", "pm2-runtime", "pm2-dev", "forever", "node-dev", "supervisor":
		return (*reader).processManager
	}
	return nil
}

// NodeFlags are those of Node's own that take a value.
const NodeFlags = "-r --require --import --loader --experimental-loader -C --conditions --env-file --env-file-if-exists --watch-path " +
	"--test-reporter --test-reporter-destination --test-name-pattern --test-skip-pattern --test-concurrency --test-timeout " +
	"--test-coverage-include --test-coverage-exclude --test-global-setup --test-shard --disable-warning --title -e --eval -p --print --run"

// node sees through "node node_modules/.bin/jest".
func (r *reader) node(c Command, depth int) {
	flags, rest := c.SplitAtOperand(NodeFlags)
	if len(rest) == 0 || !strings.Contains(rest[0], "node_modules/") {
		r.add(c)
		return
	}
	c.NodeArgs = slices.Concat(c.NodeArgs, flags)
	c.Args = append([]string{strings.TrimSuffix(path.Base(rest[0]), path.Ext(rest[0]))}, rest[1:]...)
	r.unwrap(c, depth)
}

// loader sees through "ts-node node_modules/.bin/tape", which is tape with that loader.
func (r *reader) loader(c Command, depth int) {
	flags, rest := c.SplitAtOperand(NodeFlags + " -P --project --tsconfig")
	if len(rest) == 0 || !strings.Contains(rest[0], "node_modules/") {
		r.add(c)
		return
	}
	c.NodeArgs = slices.Concat(c.NodeArgs, []string{"--require", c.Program}, flags)
	c.Args = rest
	r.node(c, depth)
}

func (r *reader) afterSubcommand(c Command, depth int) {
	if rest := skipFlags(c.Args, ""); len(rest) > 0 {
		c.Args = skipFlags(rest[1:], "-f --env-file -e --env")
		r.unwrap(c, depth)
	}
}

func (r *reader) eachLine(c Command, depth int) {
	lines := c.takeAssignments(c.Args)
	c.Args = nil
	for _, line := range lines {
		if manager, pattern, isShort := strings.Cut(line, ":"); isShort && has("npm pnpm yarn bun node", manager) {
			r.runMatching(pattern, c, depth)
		} else if !strings.HasPrefix(line, "-") {
			r.read(line, c, depth+1)
		}
	}
}

func (r *reader) eachScript(c Command, depth int) {
	for _, pattern := range c.Operands("--max-parallel --npm-path") {
		r.runMatching(pattern, c, depth)
	}
}

// runMatching takes a pattern for the names of scripts, which arguments may follow.
func (r *reader) runMatching(written string, c Command, depth int) {
	words := strings.Fields(written)
	if len(words) == 0 || len(words) == 1 && len(c.Env) == 0 {
		return
	}
	asPath := strings.NewReplacer(":", "/", "**", "*").Replace
	for _, name := range r.manifestIn(c.Dir).Field("scripts").Keys() {
		if !r.step(c) {
			return
		}
		if matches, _ := path.Match(asPath(words[0]), asPath(name)); matches {
			r.callScript(name, words[1:], c, depth)
		}
	}
}

// nyc has Node load the modules under its option "require" first, which is where many a project registers Babel or ts-node.
func (r *reader) nyc(c Command, depth int) {
	flags, rest := c.SplitAtOperand(coverageFlags)
	own := Command{Args: flags}
	modules := own.Flags("-i", "--require")
	file := cmp.Or(own.Flag("--nycrc-path"), ".nycrc")
	config := cmp.Or(r.json(tree.FromOS(c.Dir, file)), r.json(tree.FromOS(c.Dir, file+".json")), r.manifestIn(c.Dir).Field("nyc"))
	c.NodeArgs = slices.Clip(c.NodeArgs)
	for _, module := range append(modules, config.Get("require").Strings()...) {
		c.NodeArgs = append(c.NodeArgs, "--require", module)
	}
	c.Args = rest
	r.unwrap(c, depth)
}

const nodemonFlags = NodeFlags + " --exec -x --watch -w --ext --ignore -i --config --delay -d --signal"

// nodemon runs a file, or else the package's "main", with the program that it is given or that the file's extension implies.
func (r *reader) nodemon(c Command, depth int) {
	config := r.json(tree.FromOS(c.Dir, cmp.Or(c.Flag("--config"), "nodemon.json")))
	if config == nil {
		config = r.manifestIn(c.Dir).Field("nodemonConfig")
	}
	for _, variable := range config.Get("env").Members() {
		c.set(variable.Key, variable.Str())
	}
	line, operands := cmp.Or(c.Flag("--exec", "-x"), config.Get("exec").Str()), c.Operands(nodemonFlags)
	if main := r.manifestIn(c.Dir).Field("main").Str(); line == "" && operands == nil {
		operands = []string{cmp.Or(main, "index.js")}
	}
	if line == "" {
		extension := strings.TrimPrefix(path.Ext(operands[0]), ".")
		line = cmp.Or(config.Get("execMap").Get(extension).Str(), interpreterOf(operands[0]))
	}
	c.NodeArgs, c.Args = slices.Concat(c.NodeArgs, preloadFlags(c)), operands
	r.read(line, c, depth+1)
}

// interpreterOf is what nodemon and its like run a file with.
func interpreterOf(file string) string {
	if path.Ext(file) == ".ts" {
		return "ts-node"
	}
	return "node"
}

// preloadFlags are the flags that a watcher hands on to Node, as far as they bear on imports.
func preloadFlags(c Command) (flags []string) {
	for _, name := range []string{"-r", "--require", "--import", "--loader", "--experimental-loader", "--conditions"} {
		for _, value := range c.Flags(name) {
			flags = append(flags, name, value)
		}
	}
	return flags
}

// processManager keeps a file running. pm2 may be given a list of apps instead, which is left for its reader.
func (r *reader) processManager(c Command, depth int) {
	operands := c.Operands(NodeFlags + " --name -n -i --instances --env --interpreter --node-args --only -w -l -o -c")
	if len(operands) > 0 && has("start restart reload startOrRestart startOrReload", operands[0]) {
		operands = operands[1:]
	}
	if len(operands) == 0 {
		return
	}
	if file := operands[0]; strings.Contains(file, ".config.") || has(".json .yml .yaml", path.Ext(file)) {
		c.Program, c.Args = "pm2", []string{"--config", file}
		r.add(c)
		return
	}
	interpreter := cmp.Or(c.Flag("--interpreter"), interpreterOf(operands[0]))
	c.Args = slices.Concat([]string{interpreter}, preloadFlags(c), strings.Fields(c.Flag("--node-args")), operands[:1])
	r.unwrap(c, depth)
}
