package dispatch

import (
	"cmp"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

// mostRewrites ends aliases that lead in a circle, and bounds those that each have many targets.
const mostRewrites = 64

type walk struct {
	*run.Run
	// from is the referrer, which stays as it is while a rule has the search start elsewhere.
	from     string
	rewrites *int
	// handed is the mode in which Node loads the module, if the last search was left to it.
	handed *trace.Mode
}

// counters spares each walk an allocation.
type counters struct {
	rewrites int
	handed   trace.Mode
}

func newWalk(r *run.Run) walk {
	shared := new(counters)
	return walk{Run: r, from: r.Referrer(), rewrites: &shared.rewrites, handed: &shared.handed}
}

func (w walk) quietly() walk {
	w.Run = w.Quiet()
	return w
}

// configured leaves a run that records under the rules that gave its answer, which may be those of another side or Node's.
func configured(r *run.Run) (run.Found, *trace.Failure) {
	if own := r.Setup; own.Split != nil && own.SplitOff(r.Files.At(r.Referrer()), r.Specifier) != nil {
		r.Step(run.Topic{Kind: trace.Tool}, trace.Chosen).About("side").Say("The import is built for one side alone, since %s", own.Split.Since)
		if rules := r.Rules; !r.Recording() {
			defer func() { r.Rules, r.Setup = rules, own }()
		}
		r.Rules, r.Setup = own.Split.To.Rules, own.Split.To
	}
	w := newWalk(r)
	found, failure := w.underSetup()
	if *w.handed != "" && r.Recording() {
		node := *r.Setup.Handover.Node
		node.Brings = r.Setup.Brings
		r.Rules, r.Setup = node.Rules, &node
	}
	return found, failure
}

func (w walk) underSetup() (run.Found, *trace.Failure) {
	r := w.Run
	for _, change := range r.Setup.Changes {
		r.Step(run.Topic{Kind: trace.Tool, Rule: change.Setting}, trace.Noted).About(change.Setting).At(change.At).Say("%s", change.Text)
	}
	found, failure := w.resolve(r.Setup.Before)
	if failure != nil && r.Blocked() == nil {
		if rescued, again, ok := w.apply(r.Setup.After, false); ok {
			found, failure = rescued, again
			if failure == nil {
				r.Forgive()
			}
		}
	}
	if failure != nil {
		w.doubt(failure)
		return found, failure
	}
	if failure = w.refusal(found); failure != nil {
		return run.Found{}, failure
	}
	if replacement, ok := r.Setup.Replacements[found.Path]; ok {
		r.Step(run.Topic{Kind: trace.Alias, Rule: "resolve.alias"}, trace.Chosen).About("alias").At(replacement.At).Say("The build replaces that file by %p", replacement.With)
		found = r.File(replacement.With)
		if found.IsZero() {
			return found, r.NoSuchFile(run.Topic{Kind: trace.File}, r.Rules.ErrorCode, replacement.With, "")
		}
	}
	return found, nil
}

func (w walk) resolve(rules []setup.Rule) (run.Found, *trace.Failure) {
	if found, failure, ok := w.apply(rules, true); ok {
		return found, failure
	}
	return w.search()
}

// apply asks each rule in turn, and reports whether one has decided.
func (w walk) apply(rules []setup.Rule, goesOn bool) (found run.Found, failure *trace.Failure, decided bool) {
	for i := range rules {
		outcome := rules[i].Ask(w.Specifier, w.from)
		if outcome.Verdict == setup.Passes || outcome.Verdict == setup.Unknown && w.Presumes {
			continue
		}
		var rest []setup.Rule
		if goesOn {
			rest = after(rules, i)
		}
		if outcome.Verdict == setup.Tries {
			outcome = w.probe(outcome, rest)
			if outcome.Verdict == setup.Passes {
				continue
			}
		}
		rule := rules[i]
		rule.Name, rule.At = cmp.Or(outcome.Name, rule.Name), cmp.Or(outcome.At, rule.At)
		found, failure = w.decide(rule, outcome, rest)
		return found, failure, true
	}
	return found, nil, false
}

// after lists the rules that still apply to what the rule at an index has rewritten.
func after(rules []setup.Rule, at int) []setup.Rule {
	ofSetting := func(rule setup.Rule) bool { return rule.Setting == rules[at].Setting }
	if rules[at].Chained {
		return rules[slices.IndexFunc(rules, ofSetting):]
	}
	for rest := rules[at:]; len(rest) > 0; rest = rest[1:] {
		if !ofSetting(rest[0]) {
			return rest
		}
	}
	return nil
}

// probe keeps the first target that is there, so that a trace is not filled with places where nothing was expected.
func (w walk) probe(outcome setup.Outcome, rest []setup.Rule) setup.Outcome {
	for _, target := range outcome.Targets {
		quiet := w.quietly()
		if _, failure := quiet.follow(target, outcome.Dir, rest); failure == nil || quiet.Blocked() != nil {
			outcome.Verdict, outcome.Targets = setup.Rewrites, []string{target}
			return outcome
		}
	}
	quiet := w.quietly()
	if outcome.Blames && len(outcome.Targets) > 0 {
		if _, failure := quiet.follow(w.Specifier, "", rest); failure != nil && quiet.Blocked() == nil {
			outcome.Verdict, outcome.Targets = setup.Rewrites, outcome.Targets[:1]
			return outcome
		}
	}
	return setup.Outcome{}
}

func (w walk) follow(target, dir string, rest []setup.Rule) (run.Found, *trace.Failure) {
	*w.rewrites++
	if *w.rewrites > mostRewrites {
		return run.Found{}, w.Failure(run.Topic{Kind: trace.Alias}).Fail(trace.InvalidSpecifier, w.notFound(), "The aliases are circular")
	}
	defer func(specifier, dir string) { w.Specifier, w.Dir = specifier, dir }(w.Specifier, w.Dir)
	w.Specifier, w.Dir = target, cmp.Or(dir, w.Dir)
	return w.resolve(rest)
}

func (w walk) notFound() string { return cmp.Or(w.Rules.ErrorCode, "MODULE_NOT_FOUND") }

func (w walk) decide(rule setup.Rule, outcome setup.Outcome, rest []setup.Rule) (found run.Found, failure *trace.Failure) {
	name := rule.Name
	if !rule.At.IsZero() && outcome.Verdict != setup.Provides {
		name = w.Sentence("%s in %p", name, rule.At.File.Path)
	}
	step := w.Step(run.Topic{Kind: trace.Alias, Rule: rule.Setting}, trace.Chosen).About("alias").At(rule.At)
	switch outcome.Verdict {
	case setup.Unknown:
		w.Block(outcome.Doubt)
		return found, nil
	case setup.Empties:
		step.Say("%s is false, so the module is an empty one", name)
		return run.Found{URL: "empty:"}, nil
	case setup.LeavesOut:
		step.About("external").Say("%s marks it as external, so it is loaded at run time", name)
		if node, _ := profile.Named(profile.Default); node.IsBuiltin(w.Specifier) {
			return run.Found{URL: "node:" + strings.TrimPrefix(w.Specifier, "node:"), Format: trace.Builtin}, nil
		}
		return run.Found{URL: "external:" + w.Specifier}, nil
	case setup.Provides:
		step.About("virtual").Say("%s provides this as a virtual module", name)
		return run.Found{URL: "virtual:" + w.Specifier}, nil
	}
	for i, target := range outcome.Targets {
		if i > 0 {
			w.Forgive()
		}
		if target == w.Specifier && outcome.Dir != "" {
			step.Say("%s resolves it from %p", name, outcome.Dir)
		} else {
			w.Aliased = true
			step.Say("%s makes it %p", name, target)
		}
		found, failure = w.follow(target, outcome.Dir, rest)
		if failure == nil {
			return found, nil
		}
	}
	if failure == nil {
		return found, w.Failure(run.Topic{Kind: trace.Alias, Rule: rule.Setting}).At(rule.At).Fail(trace.InvalidTarget, w.notFound(), "%s has no target", name)
	}
	if failure.Span.IsZero() && !rule.At.IsZero() && w.Aliased {
		failure.Span = rule.At
		if failure.Cause == trace.NoSuchFile {
			failure.Message = w.missingTarget(name, failure.Path)
		}
	}
	return found, failure
}

// missingTarget blames the alias alone where its own folder is missing, since every import through it then fails alike.
func (w walk) missingTarget(alias, missing string) string {
	_, rest, _ := strings.Cut(w.Specifier, "/")
	if dir, ok := strings.CutSuffix(missing, "/"+rest); ok && w.Files.At(dir) == nil {
		return w.Sentence("%s leads to %p, and there is no such folder", alias, dir)
	}
	return w.Sentence("%s leads to %p, where there is no such file", alias, missing)
}

// doubt makes a failure unknown if a plugin that was not read may well supply the module.
// No plugin is taken to supply a path, what an alias has claimed, a package that the project declares, or a typo of one.
func (w walk) doubt(failure *trace.Failure) {
	if len(w.Setup.Doubts) == 0 || w.Aliased || !setup.IsBare(w.Specifier) {
		return
	}
	name, _ := manifest.SplitSpecifier(w.Specifier)
	if at := slices.IndexFunc(w.Setup.Doubts, func(doubt *setup.Doubt) bool { return doubt.Package == name }); at >= 0 && failure.Cause != trace.NoSuchPackage {
		w.Block(w.Setup.Doubts[at])
		return
	}
	isUnclaimed := failure.Cause == trace.NoSuchPackage || failure.Cause == trace.NoSuchBuiltin ||
		strings.HasPrefix(name, "#") && (failure.Cause == trace.NotInImports || failure.Cause == trace.InvalidSpecifier)
	// #server is no slip for semver, nor fs for ws.
	node, _ := profile.Named(profile.Default)
	mayBeTypo := !strings.ContainsAny(name, "#~$:") && !node.IsBuiltin(name)
	if !isUnclaimed {
		return
	}
	for dir, folder := range w.Files.Upward(w.Dir) {
		if m, _ := manifest.In(folder); m != nil && (m.Declaration(name) != nil || mayBeTypo && declaresTheLike(m, name)) {
			return
		}
		if dir == w.Root {
			break
		}
	}
	w.Block(w.Setup.Doubts[0])
}

func declaresTheLike(m *manifest.Manifest, name string) bool {
	return slices.ContainsFunc(manifest.DependencyFields[:], func(field string) bool {
		return len(source.Nearest(name, m.Field(field).Keys())) > 0
	})
}
