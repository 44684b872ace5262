package tools

import (
	"path"
	"regexp"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/scripts"
)

// keepOutput are the commands that change no import in what a compiler has made: they copy, clean, check, test or start it.
const keepOutput = compilers + " nest rimraf rm del del-cli cp cpy cpx copyfiles ncp shx mv mkdir mkdirp chmod echo touch cd exit true " +
	"cat ls pwd printf set test [ " +
	"eslint prettier biome xo oxlint publint attw tsd typedoc prisma git " +
	"jest vitest mocha ava tap uvu jasmine c8 nyc playwright nodemon electron pm2 " +
	"npm pnpm yarn bun npm-run-all run-s run-p concurrently cross-env"

// pathRewriters make "paths" work in the output, and nothing else unless they are told to.
const pathRewriters = "tsc-alias resolve-tspaths tscpaths tsconfig-replace-paths"

// mayRewriteOutput reports that the script goes on to a command that may change or replace what the compiler has made,
// as a bundler into the same folder does, or a tool that adds extensions.
func (r *reading) mayRewriteOutput(c compilation) bool {
	commands := slices.DeleteFunc(slices.Clone(r.Commands(r.home)), func(other scripts.Command) bool {
		return r.Script == "" || other.Script != r.Script && other.Script != "post"+r.Script
	})
	own := slices.IndexFunc(commands, func(other scripts.Command) bool { return other.Program == r.Program })
	return own >= 0 && slices.ContainsFunc(commands[own+1:], func(later scripts.Command) bool {
		switch {
		case has(pathRewriters, later.Program):
			return later.Has("-f", "--resolve-full-paths") || c.Document().Get("tsc-alias").Get("resolveFullPaths").IsTrue()
		case later.Program == "node":
			return !r.startsOutput(later, c) && r.mayFindOutput(later)
		}
		return !has(keepOutput, later.Program)
	})
}

// startsOutput tells Node running the compiled code, or its tests, from Node running a script of the build.
func (r *reading) startsOutput(node scripts.Command, c compilation) bool {
	_, rest := node.SplitAtOperand(scripts.NodeFlags)
	return len(rest) == 0 || node.Has("--test") || r.sourcesOf(c.output, tree.FromOS(node.Dir, rest[0])) != nil
}

// findsScripts matches the functions of Node's that list a folder or move one, a script's extension, and the command line.
var findsScripts = regexp.MustCompile(`\b((readdir|opendir|glob|rename|cp)(Sync)?|argv)\b|\.[cm]?js\b`)

// mayFindOutput is false of a script that uses only Node's modules for files and paths, and neither lists a folder nor names a script.
func (r *reading) mayFindOutput(node scripts.Command) bool {
	_, rest := node.SplitAtOperand(scripts.NodeFlags)
	file := r.locate(tree.FromOS(node.Dir, rest[0]), r.path("_"))
	text, err := r.project.Settings(file, manifest.MaxSize)
	if err != nil || findsScripts.MatchString(text.Text) {
		return true
	}
	for _, request := range script.ModuleOf(r.project.Files.At(file)).Distinct() {
		name := strings.TrimPrefix(request.Specifier, "node:")
		if !has("fs fs/promises path url process os", name) && path.Ext(name) != ".json" {
			return true
		}
	}
	return false
}

// mayAddManifest reports that the script also writes or copies a file, which may be a package.json that sets the output's "type".
func (r *reading) mayAddManifest() bool {
	return slices.ContainsFunc(r.Commands(r.home), func(c scripts.Command) bool {
		isPart := c.Script == r.Script || c.Script == "post"+r.Script
		return isPart && has("echo printf cat cp cpy cpx copyfiles ncp shx mv", c.Program)
	})
}
