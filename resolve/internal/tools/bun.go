package tools

import (
	"path"
	"slices"
	"strings"

	"github.com/pelletier/go-toml/v2"

	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/scripts"
	"github.com/mapview-app/mapview/resolve/internal/setup"
)

const bunFlags = "-r --preload --require --import --env-file --conditions -c --config --cwd --tsconfig-override --define -d --port " +
	"-t --test-name-pattern --timeout --rerun-each --reporter --reporter-outfile --coverage-reporter --coverage-dir " +
	"--outdir --outfile --target --format -e --external --root --sourcemap"

func isBunProject(f *Finder, home string) bool {
	return has("bun.lock bun.lockb", path.Base(f.project.Lockfile)) || f.declarer(home, "@types/bun bun-types") != nil
}

// bunfig is bunfig.toml, as far as it says which files run.
type bunfig struct {
	Preload []string
	Test    struct {
		Root    string
		Preload []string
	}
}

func (f *Finder) bunfigIn(dir string) (config bunfig) {
	if text, err := f.project.Settings(tree.Join(dir, "bunfig.toml"), longestSettings); err == nil {
		// What comes before a fault, or a lone string for a list, is still read.
		_ = toml.Unmarshal([]byte(text.Text), &config)
	}
	return config
}

func readBun(r *reading) []*Tool {
	operands := r.Operands(bunFlags)
	if len(operands) > 1 && operands[0] == "run" {
		operands = operands[1:]
	}
	config := r.bunfigIn(r.Dir)
	switch {
	case r.Program == "":
		// With no script, only a test that asks for Bun's runner is known to be Bun's.
		return r.bunTests(config, func(file string) bool { return r.isUnclaimedAtHome(file) && r.importsAny(file, "bun:test") })
	case len(operands) == 0:
		return nil
	case operands[0] == "test":
		return r.bunTests(config, func(file string) bool {
			isPart := func(filter string) bool { return strings.Contains(file, strings.TrimPrefix(filter, "./")) }
			return len(operands) == 1 || slices.ContainsFunc(operands[1:], isPart)
		})
	case operands[0] == "build":
		t := r.bunTool(Builds, nil)
		t.Rules.Approximate = t.Rules.Approximate || r.Flag("--target") != "bun" && !r.Has("--compile")
		return r.startingAt(t, operands[1:]...)
	}
	return r.startingAt(r.bunTool(Runs, config.Preload), operands[0])
}

func (r *reading) bunTests(config bunfig, isChosen func(file string) bool) []*Tool {
	isTest := globs(r.path(config.Test.Root), "**/*[._]{test,spec}.?([cm])[jt]s?(x)")
	claims := func(file string) bool { return isTest(file) && isChosen(file) }
	if !slices.ContainsFunc(r.sourcesUnder(r.Dir), claims) {
		return nil
	}
	t := r.bunTool(Tests, config.Test.Preload)
	t.Claims = claims
	return []*Tool{t}
}

func (r *reading) bunTool(role Role, preloads []string) *Tool {
	t := r.otherRuntime(role, "bun", r.Flag("-c", "--config", "--tsconfig-override"))
	for _, preload := range slices.Concat(preloads, r.Flags("-r", "--preload")) {
		if file := r.locate(r.path(preload), r.path("_")); r.isOwn(file) {
			t.Entries = append(t.Entries, file)
		}
		t.Doubts = append(t.Doubts, &setup.Doubt{Text: "Bun preloads " + preload + ", which may register a plugin", At: t.At})
	}
	return t
}

// otherRuntime is one that has its own profile. unread is a file of settings that the command gives it, if there is one.
func (r *reading) otherRuntime(role Role, profile, unread string) *Tool {
	t := r.tool(role, profile)
	applyConditions(t, r.Command)
	if unread != "" {
		t.Rules.Approximate = true
		t.Doubts = []*setup.Doubt{{Text: "the script gives " + t.Tool + " " + unread + ", which mapview does not read", At: r.At}}
	}
	return t
}

// startingAt is nil unless one of the operands names a file that no build makes.
func (r *reading) startingAt(t *Tool, operands ...string) []*Tool {
	preloads := t.Entries
	t.Entries = nil
	for _, operand := range operands {
		if !r.project.Ignores(r.path(operand)) && !scripts.IsUnknown(operand) {
			r.enter(t, r.path(operand))
		}
	}
	if t.Entries == nil {
		return nil
	}
	t.Entries, t.Part = append(t.Entries, preloads...), path.Base(t.Entries[0])
	return []*Tool{t}
}
