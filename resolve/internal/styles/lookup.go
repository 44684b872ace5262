package styles

import (
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/switches"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

// lookup is the tool's resolver, as it is set up for one kind of import in a style sheet.
type lookup struct {
	extensions, mainFields, conditions []string
	// indexes are the names of a folder's own file.
	indexes []string
	// mode is the one of "import" and "require" that is active too, if either is.
	mode trace.Mode
	// isPlain leaves out the tool's aliases.
	isPlain        bool
	ignoresExports bool
}

// Conditions lists those that are active for a query whose kind is not one of JavaScript's.
func Conditions(r *run.Run) []string {
	s := &search{Run: r, Styles: r.Setup.StyleRules()}
	var used lookup
	switch {
	case !r.Written.IsStyle(), r.Written == script.TailwindPlugin:
		return r.Active()
	case s.Pipeline == setup.SassAlone:
		used = packageImporter
	case s.Pipeline == setup.ViteStyles:
		used = s.viteLookup(r.Written)
	default:
		used = s.webpackLookup()
	}
	active := slices.Concat(used.conditions, []string{string(used.mode)}, r.Conditions)
	return slices.DeleteFunc(active, func(name string) bool { return name == "" || strings.HasPrefix(name, "!") })
}

// ask puts a request to the tool's resolver. A nil lookup leaves that as it is for scripts.
func (s *search) ask(request string, with *lookup) (run.Found, *trace.Failure) {
	defer func(specifier string, mode trace.Mode, rules *profile.Profile, under *setup.Setup) {
		s.Specifier, s.Mode, s.Rules, s.Setup = specifier, mode, rules, under
	}(s.Specifier, s.Mode, s.Rules, s.Setup)
	under := setup.Setup{Rules: s.Rules}
	if s.Setup != nil {
		under = *s.Setup
	}
	// What was not read counts only once every attempt has failed.
	under.Doubts, under.Changes, under.IsLoose = nil, nil, func(string) bool { return true }
	if with != nil {
		s.adapt(&under, with)
		s.Mode = with.mode
	}
	s.Specifier, s.Rules, s.Setup = request, under.Rules, &under
	return s.resolve(s.Run)
}

func (s *search) adapt(under *setup.Setup, with *lookup) {
	// This profile has no built-in modules, so that "constants" may be a style sheet.
	base, _ := profile.Named("webpack")
	rules := *base
	if s.Rules.Family == profile.Bundler && !with.isPlain {
		rules.Switches, rules.Aliases = s.Rules.Switches, s.Rules.Aliases
	}
	rules.Name, rules.Extensions, rules.MainFields, rules.Conditions = s.Rules.Name, with.extensions, with.mainFields, with.conditions
	rules.Switches.BrowserEntry, rules.Switches.PrefersMain, rules.Switches.EmptyBuiltins = "", "", false
	rules.Switches.TSConfigPaths = rules.Switches.TSConfigPaths && !s.IgnoresPaths
	rules.Switches.IgnoresExports = rules.Switches.IgnoresExports || with.ignoresExports
	if !slices.Contains(with.mainFields, "browser") {
		rules.Switches.BrowserObject = switches.BrowserObject("")
	}
	under.Rules, under.MainFiles, under.After, under.Refusals = &rules, append([]string{}, with.indexes...), nil, nil
	under.Unread.Conditions, under.Unread.Extensions, under.Unread.MainFields = nil, nil, nil
	under.Before = slices.DeleteFunc(slices.Clone(under.Before), func(rule setup.Rule) bool {
		return with.isPlain || s.isForScriptsAlone(rule)
	})
	for i, rule := range under.Before {
		if rule.Setting == rootSetting {
			under.Before[i].Ask = withoutPublicFolder(rule)
		}
	}
	if with.isPlain {
		under.Modules = nil
	}
}

// isForScriptsAlone is true of an external, and of a plugin's hook: a style sheet's resolver has only the aliases.
func (s *search) isForScriptsAlone(rule setup.Rule) bool {
	return rule.Setting == "resolveId" || rule.Ask(s.Specifier, s.Referrer()).Verdict == setup.LeavesOut
}

// rootSetting is that of the rule for a path from the root of the site. Its targets are in the root, and in the public folder.
const rootSetting = "root"

func withoutPublicFolder(root setup.Rule) func(specifier, from string) setup.Outcome {
	return func(specifier, from string) setup.Outcome {
		outcome := root.Ask(specifier, from)
		outcome.Targets = outcome.Targets[:min(1, len(outcome.Targets))]
		return outcome
	}
}

// publicFile looks for just the name that is written.
func publicFile(s *search) (run.Found, *trace.Failure) {
	if s.Setup == nil {
		return run.Found{}, nil
	}
	for _, rule := range s.Setup.Before {
		if rule.Setting != rootSetting {
			continue
		}
		if targets := rule.Ask(s.name(), s.Referrer()).Targets; len(targets) > 1 {
			found := s.firstFile(targets[1])
			if found.IsZero() {
				return found, s.Failure(loading).At(rule.At).On(targets[1]).Fail(trace.NoSuchFile, notFound, "The public folder lacks it")
			}
			return found, nil
		}
	}
	return run.Found{}, nil
}

// preferringPath tries a bare request as a path first, unless an alias claims it.
func (s *search) preferringPath(request string, try func(*search, string) (run.Found, *trace.Failure)) (run.Found, *trace.Failure) {
	asWritten := func(s *search) (run.Found, *trace.Failure) { return try(s, request) }
	if !setup.IsBare(request) || s.isAliased(request) {
		return asWritten(s)
	}
	asPath := func(s *search) (run.Found, *trace.Failure) { return try(s, "./"+request) }
	if s.namesPackage() {
		asPath = quietly(asPath)
	}
	return s.firstOf(asPath, asWritten)
}

func (s *search) isAliased(request string) bool {
	return s.Setup != nil && slices.ContainsFunc(s.Setup.Before, func(rule setup.Rule) bool {
		return rule.Ask(request, s.Referrer()).Verdict == setup.Rewrites
	})
}

// through is the attempt that asks the tool's resolver for a request.
func through(request string, with *lookup) attempt {
	return func(s *search) (run.Found, *trace.Failure) {
		return s.preferringPath(request, func(s *search, request string) (run.Found, *trace.Failure) { return s.ask(request, with) })
	}
}

// addressAttempts are for what goes by the tool's rules for scripts.
func (s *search) addressAttempts() []attempt {
	switch {
	case s.Rules.Family == profile.Node && setup.IsBare(s.Specifier):
		return []attempt{func(s *search) (run.Found, *trace.Failure) { return s.ask("./"+s.Specifier, nil) }}
	case s.Written == script.TailwindPlugin:
		forNode := &lookup{
			extensions: []string{".js", ".json", ".node", ".ts"}, mainFields: []string{"main"}, indexes: []string{"index"},
			conditions: []string{"node", "require"}, mode: trace.Import,
		}
		asScript := func(with *lookup) attempt {
			return func(s *search) (run.Found, *trace.Failure) { return s.ask(s.Specifier, with) }
		}
		if s.HasTailwind {
			return []attempt{asScript(nil), quietly(asScript(forNode))}
		}
		return []attempt{asScript(forNode)}
	}
	return []attempt{through(s.Specifier, nil), quietly(through(withoutTilde(s.Specifier), nil))}
}
