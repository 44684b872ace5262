package tools

import (
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/resolve/internal/scripts"
)

// fileRunner is a command that runs a file on Node.
type fileRunner struct {
	programs string
	hook     hookKind
	// subcommands may come before the flags, and valued are its own flags that take a value.
	subcommands, valued string
}

const tsNodeFlags = "-P --project -O --compiler-options --dir --cwd --compiler -I --ignore --transpiler --watch --ignore-watch"

var fileRunners = []fileRunner{
	{programs: "node"},
	// It gives a script require and __dirname, and compiles TypeScript.
	{programs: "zx", hook: unknownHook},
	{programs: "tsx esno esmo", hook: tsxHook, subcommands: "watch", valued: "--tsconfig --ignore --include --exclude"},
	{programs: "ts-node ts-node-dev tsnd ts-node-script ts-node-cwd ts-node-transpile-only", hook: tsNodeRequireHook, valued: tsNodeFlags},
	{programs: "ts-node-esm", hook: tsNodeImportHook, valued: tsNodeFlags},
	{
		programs: "babel-node jiti vite-node swc-node sucrase-node tsm esr tsimp oxnode", hook: transpilerHook, subcommands: "run",
		valued: "-x --extensions --presets --plugins --config-file --ignore --only -c --config -m --mode --root",
	},
}

func runtimeReaders() (list []*reader) {
	for _, runner := range fileRunners {
		list = append(list, &reader{name: "Node.js", programs: runner.programs, profiles: "tsx", variant: runner.variant, read: runner.read})
	}
	return append(list,
		&reader{name: "Bun", programs: "bun", variant: byArguments, isImplied: isBunProject, isAlsoImplied: true, read: readBun},
		&reader{
			name: "Deno", programs: "deno", idle: "fmt lint task publish install add remove doc coverage info upgrade eval",
			variant: byArguments, isImplied: isDenoProject, isAlsoImplied: true, read: readDeno,
		},
		&reader{name: "PM2", packages: "pm2", programs: "pm2", configs: "ecosystem.config.*", read: readPM2},
	)
}

// split gives the flags for the runner, and then the file with its arguments.
func (runner fileRunner) split(c scripts.Command) (flags, rest []string) {
	if len(c.Args) > 0 && has(runner.subcommands, c.Args[0]) {
		c.Args = c.Args[1:]
	}
	return c.SplitAtOperand(scripts.NodeFlags + " " + runner.valued)
}

// variant leaves out the file's own arguments.
func (runner fileRunner) variant(c scripts.Command) string {
	flags, rest := runner.split(c)
	if len(rest) > 0 && !c.Has("--test") {
		rest = []string{path.Clean(rest[0])}
	}
	return strings.Join(slices.Concat(c.NodeArgs, flags, rest), " ")
}

func (runner fileRunner) read(r *reading) (tools []*Tool) {
	flags, rest := runner.split(r.Command)
	l := r.launchWith(flags...)
	l.hook, r.IsUnsure = runner.hook, slices.ContainsFunc(l.flags.Args, scripts.IsUnknown)
	switch {
	case slices.Contains(flags, "--test"):
		tools = r.nodeTestRunner(l, scripts.Command{Args: rest}.Operands(scripts.NodeFlags))
		for _, t := range tools {
			applyFeatureFlags(t, l.flags)
		}
	case len(rest) > 0:
		tools = r.runningFile(r.path(rest[0]), l)
	}
	return slices.DeleteFunc(tools, func(t *Tool) bool { return r.wanted != "" && t.Rules.Name != r.wanted })
}

// runningFile is nil for a file that a build makes, whose sources the compiler's reader answers for.
func (r *reading) runningFile(written string, l launch) []*Tool {
	file := r.locate(written, r.path("_"))
	// The search takes a.js for a.ts, which Node alone does not.
	if !r.isOwn(file) || r.project.Ignores(written) || l.hook == noHook && script.IsTypeScript(file) && path.Ext(written) == ".js" {
		return nil
	}
	l.registrars, l.isForDevelopers = append(l.registrars, file), isForDevelopers(r.home, file)
	t, _ := r.launched(Runs, l)
	applyFeatureFlags(t, l.flags)
	t.Entries, t.Part = append([]string{file}, t.Entries...), path.Base(file)
	return []*Tool{t}
}

func readPM2(r *reading) (tools []*Tool) {
	apps := r.settings(r.namedOrFirstConfig(r.Flag("--config"))).Get("apps").Items()
	for _, app := range apps[:min(len(apps), mostUses)] {
		file := app.Get("script").Str()
		if file == "" {
			continue
		}
		flags, _ := app.Get("node_args").Strings()
		more, _ := app.Get("interpreter_args").Strings()
		l := r.launchWith(strings.Fields(strings.Join(append(flags, more...), " "))...)
		if interpreter := app.Get("interpreter"); script.IsTypeScript(file) || interpreter.IsSet() && interpreter.Str() != "node" {
			l.hook = transpilerHook
		}
		tools = append(tools, r.runningFile(r.path(path.Join(app.Get("cwd").Str(), file)), l)...)
	}
	return tools
}
