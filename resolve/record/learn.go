package record

import (
	"cmp"
	"context"
	"slices"
	"strconv"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve"
	"github.com/mapview-app/mapview/resolve/internal/engine"
	"github.com/mapview-app/mapview/resolve/internal/setup"
)

// draft is the project with some mapview.toml, and its answers.
type draft struct {
	resolver *resolve.Resolver
	answers
}

func (d draft) config() model.Config { return d.resolver.Project().Config }

// mostRounds bounds the passes over the builds. One program may make another worth adding, and a second recording must find nothing to add.
const mostRounds = 3

// learn adds a program for each build whose imports mapview gets wrong or only guesses, if that makes its answers better.
func (r *recording) learn(ctx context.Context, current draft, task string) draft {
	for range mostRounds {
		before := current.resolver
		for _, b := range r.builds {
			if ctx.Err() == nil && r.isUnsettled(b, current.answers) {
				current = r.learnFrom(b, r.programName(b, task), current)
			}
		}
		if current.resolver == before {
			break
		}
	}
	return current
}

// isUnsettled passes over a right guess in a file that a tool's own Node process loads, such as a configuration.
func (r *recording) isUnsettled(b *build, a answers) bool {
	startsInProject := slices.ContainsFunc(b.entries, func(file string) bool { return r.own[file] })
	for i, in := range r.imports {
		isOpen := a.standings[i] == differs || a.standings[i] == guessedRight && (!b.runsUnbundled || startsInProject)
		if isOpen && slices.Contains(in.builds, b) {
			return true
		}
	}
	return false
}

// programName is the same in each recording of a command, so that a later one finds its program.
func (r *recording) programName(b *build, task string) string {
	name := "recorded"
	isAlike := func(other *build) bool { return other != b && other.word == b.word }
	parts := []string{plainWord(task), b.word}
	if slices.ContainsFunc(r.builds, isAlike) {
		parts = append(parts, cmp.Or(plainWord(b.name), plainWord(b.side)))
	}
	twins := slices.DeleteFunc(slices.Clone(r.builds[:slices.Index(r.builds, b)]), func(other *build) bool {
		return !isAlike(other) || other.name != b.name || other.side != b.side
	})
	if len(twins) > 0 {
		parts = append(parts, strconv.Itoa(len(twins)+1))
	}
	for _, part := range parts {
		if part != "" {
			name += "-" + part
		}
	}
	return name
}

// attempt is one way to write a build's program.
type attempt struct {
	base          string
	entries       []string
	ignoresConfig bool
}

// learnFrom prefers what takes the least from mapview's own reading: a program that starts only in packages, and so leaves the project's
// files to the programs that were found, and a profile on top of the tool's configuration, which then goes on being read.
func (r *recording) learnFrom(b *build, name string, current draft) draft {
	a := addition{program: model.DeclaredProgram{Name: name, Role: b.role()}}
	own, installed := r.entriesOf(b), r.installedEntriesOf(b, current.answers)
	a.custom.Summary = b.label()
	bases := b.profiles()
	// The bound is on all that a program has, or each round and each recording would add as many again.
	room := mostInferred
	at := slices.IndexFunc(current.config().Programs, func(p model.DeclaredProgram) bool { return p.Name == name })
	isKnown := at >= 0
	if isKnown {
		had := current.config().Programs[at]
		bases = []string{had.Profile}
		installed = slices.DeleteFunc(installed, func(entry string) bool { return slices.Contains(had.Entries, entry) })
		room -= len(slices.DeleteFunc(slices.Clone(had.Entries), func(entry string) bool { return !tree.InNodeModules("/" + entry) }))
	}
	installed = installed[:max(min(len(installed), room), 0)]
	best := current
	all := slices.Concat(own, installed)
	var attempts []attempt
	for _, base := range bases {
		attempts = append(attempts, attempt{base, installed, false}, attempt{base, all, false}, attempt{base, all, true})
	}
	for _, attempt := range attempts {
		isFutile := len(attempt.entries) == 0 && !isKnown || attempt.ignoresConfig && (b.runsUnbundled || b.borrows)
		if isFutile || !r.isUnsettled(b, best.answers) {
			continue
		}
		a.custom.Extends, a.custom.IgnoreConfig = attempt.base, attempt.ignoresConfig || b.borrows
		a.program.Entries = attempt.entries
		if tried, ok := r.complete(a, b, current); ok && r.improves(tried.answers, current.answers) && r.improves(tried.answers, best.answers) {
			best = tried
		}
	}
	return best
}

// role keeps a test runner or a script from answering for the files that it shares with a build.
func (b *build) role() string {
	switch {
	case b.tests:
		return "tests"
	case b.runsUnbundled:
		return "runs"
	}
	return ""
}

// complete gives an addition the settings that its program lacks, and then what the plugins do.
func (r *recording) complete(a addition, b *build, current draft) (draft, bool) {
	bare, err := a.applyTo(current)
	if err != nil {
		return draft{}, false
	}
	lacking := r.lacking(b, setupOf(bare, a.program.Name))
	lacking.Extends, lacking.Summary, lacking.IgnoreConfig = a.custom.Extends, a.custom.Summary, a.custom.IgnoreConfig
	a.custom = lacking
	best, ok := r.try(a, current)
	// What an alias makes reachable may have imports that need another.
	for round := 0; ok && round < mostRounds; round++ {
		var isChanged bool
		if a.custom, isChanged = r.withPlugins(a.custom, b, best.answers); !isChanged {
			break
		}
		tried, isValid := r.try(a, current)
		if !isValid || tried.count(differs) >= best.count(differs) {
			break
		}
		best = tried
	}
	return best, ok
}

func (r *recording) try(a addition, current draft) (draft, bool) {
	resolver, err := a.applyTo(current)
	if err != nil {
		return draft{}, false
	}
	return draft{resolver: resolver, answers: r.ask(resolver)}, true
}

func (a addition) applyTo(current draft) (*resolve.Resolver, error) {
	return current.resolver.With(tree.Change{Path: model.ConfigName, Text: a.into(current.config())})
}

func setupOf(resolver *resolve.Resolver, program string) *setup.Setup {
	return &(*engine.Resolver)(resolver).Chooser().Programs().Named(program).Setup
}
