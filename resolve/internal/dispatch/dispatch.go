// Package dispatch takes a query through a tool's configuration and then through its family's rules.
package dispatch

import (
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/browser"
	"github.com/mapview-app/mapview/resolve/internal/bundler"
	"github.com/mapview-app/mapview/resolve/internal/deno"
	"github.com/mapview-app/mapview/resolve/internal/node"
	"github.com/mapview-app/mapview/resolve/internal/proposal"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/styles"
	"github.com/mapview-app/mapview/resolve/internal/tsconfig"
	"github.com/mapview-app/mapview/resolve/internal/typescript"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

// Answer runs a query whose defaults are filled in.
func Answer(r *run.Run) trace.Result {
	defer func(specifier string) { r.Specifier = specifier }(r.Specifier)
	applyAlias(r)
	if r.Dir == "" || r.Setup == nil && !setup.IsForBundlers(r.Written) {
		return r.Result(byFamily(r))
	}
	specifier, isAliased := r.Specifier, r.Aliased
	result := r.Result(byKind(r))
	if result.Failure != nil && setup.IsDoubt(result.Failure.Err) {
		hopeful := r.Presuming()
		hopeful.Specifier, hopeful.Aliased = specifier, isAliased
		result.Failure.Likely = new(hopeful.Result(byKind(hopeful)))
	}
	return result
}

// Ask resolves an import in a file under a setup.
func Ask(project *model.Project, under *setup.Setup, specifier, file string, mode trace.Mode) trace.Result {
	return Answer(&run.Run{
		Query: trace.Query{Specifier: specifier, From: file, Mode: mode, Profile: under.Rules.Name, Conditions: project.Config.Conditions},
		Rules: under.Rules, Setup: under, Files: project.Files, PnP: project.PnP, Root: project.Root, Dir: tree.Parent(file),
	})
}

func byKind(r *run.Run) (run.Found, *trace.Failure) {
	if setup.IsForBundlers(r.Written) {
		return styles.Resolve(r, configured)
	}
	return configured(r)
}

func byFamily(r *run.Run) (run.Found, *trace.Failure) {
	if r.PnP != nil {
		return underPnP(r)
	}
	return byRules(r)
}

func byRules(r *run.Run) (run.Found, *trace.Failure) {
	switch r.Rules.Family {
	case profile.Browser:
		return browser.Resolve(r)
	case profile.Proposal:
		return proposal.Resolve(r)
	case profile.TypeScript:
		return typescript.Resolve(r)
	case profile.Bundler:
		return bundler.Resolve(r)
	}
	if r.Rules.Switches.DenoConfig {
		return deno.Resolve(r)
	}
	return node.Resolve(r)
}

// applyAlias replaces the specifier, or its start, by the longest of the "aliases" of a profile in mapview.toml.
func applyAlias(r *run.Run) {
	key := ""
	for candidate := range r.Rules.Aliases {
		if len(candidate) > len(key) && tree.Within(strings.TrimSuffix(candidate, "/"), r.Specifier) {
			key = candidate
		}
	}
	if key == "" {
		return
	}
	target := strings.TrimSuffix(r.Rules.Aliases[key], "/")
	if target == "." || strings.HasPrefix(target, "./") || strings.HasPrefix(target, "../") {
		target = tree.FromOS(r.Root, target)
	}
	r.Specifier, r.Aliased = target+r.Specifier[len(strings.TrimSuffix(key, "/")):], true
	r.Step(run.Topic{Kind: trace.Alias, Rule: "resolve.alias"}, trace.Chosen).About("alias").Say("The alias %q in %s makes it %p", key, model.ConfigName, r.Specifier)
}

// IsRedirected reports whether a configuration may send a bare specifier elsewhere than to the package of its name.
func IsRedirected(r *run.Run) bool {
	applyAlias(r)
	if r.Aliased {
		return true
	}
	if r.Rules.Switches.TSConfigPaths {
		if entry, _ := tsconfig.MatchPaths(r.TSConfig(tsconfig.Nearest).Option("paths").Value(), r.Specifier); entry != nil {
			return true
		}
	}
	return r.Setup != nil && slices.ContainsFunc(r.Setup.Before, func(rule setup.Rule) bool {
		return rule.Ask(r.Specifier, r.Referrer()).Verdict == setup.Rewrites
	})
}
