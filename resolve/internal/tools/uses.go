package tools

import (
	"cmp"
	"path"
	"reflect"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/resolve/internal/scripts"
)

// signs are what shows which tools a package uses.
type signs struct {
	home     string
	commands map[*reader][]scripts.Command
	// mayHaveConfig is true of the readers for which the package's folder has a file or folder of the right name.
	mayHaveConfig map[*reader]bool
}

func (f *Finder) signsIn(home string) signs {
	index := indexedReaders()
	found := signs{home: home, commands: map[*reader][]scripts.Command{}, mayHaveConfig: map[*reader]bool{}}
	for _, command := range f.Commands(home) {
		for _, r := range index.byProgram[command.Program] {
			if len(command.Args) == 0 || !has(r.idle, command.Args[0]) {
				found.commands[r] = append(found.commands[r], command)
			}
		}
	}
	entries, _ := f.project.Files.At(home).Entries()
	for _, entry := range entries {
		for _, r := range index.byEntry[entry.Name] {
			found.mayHaveConfig[r] = true
		}
	}
	return found
}

// isUsedWithoutScript is true of a tool that has a configuration, if the project declares it or its profile was asked for.
func (f *Finder) isUsedWithoutScript(r *reader, in signs, isAsked bool, found []*Tool) bool {
	if r.isImplied != nil && r.isImplied(f, in.home) {
		return true
	}
	if !in.mayHaveConfig[r] || f.firstFile(in.home, r.configNames()...) == "" {
		return false
	}
	isAnothers := r.underliesOthers && slices.ContainsFunc(found, func(t *Tool) bool { return t.Role == Builds })
	isAnothers = isAnothers || r.isRunByAnother != nil && r.isRunByAnother(f, in.home)
	return isAsked || !isAnothers && f.declarer(in.home, r.packages) != nil
}

// mostUses bounds the configurations of one tool that are read for one package.
const mostUses = 40

// distinctUses keeps one of the commands that lead to the same configuration and the same files. The production build comes first.
func distinctUses(r *reader, commands []scripts.Command) (uses []scripts.Command) {
	if len(commands) < 2 {
		return commands
	}
	slices.SortStableFunc(commands, func(a, b scripts.Command) int { return cmp.Compare(rank(a), rank(b)) })
	type identity struct{ dir, config, variant string }
	seen := map[identity]bool{}
	for _, c := range commands {
		key := identity{dir: c.Dir, config: path.Clean(c.Flag("--config", "-c"))}
		if r.variant != nil {
			key.variant = r.variant(c)
		}
		if !seen[key] && len(uses) < mostUses {
			seen[key], uses = true, append(uses, c)
		}
	}
	return uses
}

func rank(c scripts.Command) int {
	isForDevelopment := c.Has("dev", "serve", "start", "watch", "--watch", "development", "--mode=development") ||
		strings.HasSuffix(c.Program, "-dev-server") || c.Env["NODE_ENV"] == "development"
	switch {
	case c.Script == "build" || c.Script == "test":
		return 0
	case strings.Contains(c.Script, "prod") || c.Env["NODE_ENV"] == "production":
		return 1
	case !isForDevelopment && (strings.Contains(c.Script, "build") || c.Has("build")):
		return 2
	}
	return 3
}

// withoutRepeats keeps the first of the programs that differ only in their script, as "build" and "watch" may.
func (f *Finder) withoutRepeats(home string, found []*Tool) (kept []*Tool) {
	for _, t := range found {
		if !slices.ContainsFunc(kept, func(earlier *Tool) bool { return haveSameRules(earlier, t) && f.haveSameFiles(home, earlier, t) }) {
			kept = append(kept, t)
		}
	}
	return kept
}

func haveSameRules(a, b *Tool) bool {
	isSameTool := a.Tool == b.Tool && a.Role == b.Role && a.Part == b.Part && a.ConfigFile == b.ConfigFile
	return isSameTool && a.Sides == nil && len(a.Before) == len(b.Before) && len(a.After) == len(b.After) &&
		reflect.DeepEqual(a.Rules, b.Rules)
}

func (f *Finder) haveSameFiles(home string, a, b *Tool) bool {
	differs := func(file string) bool { return a.IsClaimed(file) != b.IsClaimed(file) }
	return slices.Equal(a.Entries, b.Entries) && (a.Claims == nil && b.Claims == nil || !slices.ContainsFunc(f.sourcesUnder(home), differs))
}
