package tools

import (
	"slices"
	"strings"

	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/static"
)

// moduleRules lists module.rules, with those nested in them.
func moduleRules(config static.Value) []static.Value {
	rules := flatPlugins(config.Get("module", "rules"))
	for i := 0; i < len(rules) && len(rules) < mostPlugins; i++ {
		if rules[i].Kind == static.Object {
			rules = slices.Concat(rules, flatPlugins(rules[i].Get("oneOf")), flatPlugins(rules[i].Get("rules")))
		}
	}
	return rules
}

// applies takes a rule's condition that cannot be read for true.
func applies(condition static.Value, file string) bool { return conditionOf(condition)(file) }

func conditionOf(condition static.Value) func(file string) bool {
	options := flatPlugins(condition)
	return func(file string) bool {
		return slices.ContainsFunc(options, func(option static.Value) bool {
			if pattern := option.Pattern(); pattern != nil {
				matches, _ := pattern.Test(file)
				return matches
			}
			return strings.HasPrefix(file, option.Str())
		})
	}
}

// looseModules finds the rules that turn fullySpecified off.
func (r *reading) looseModules(config static.Value) func(file string) bool {
	var loose []func(string) bool
	for _, rule := range moduleRules(config) {
		if !rule.Get("resolve", "fullySpecified").IsFalse() {
			continue
		}
		loose = append(loose, filesOf(rule))
	}
	return func(file string) bool {
		return slices.ContainsFunc(loose, func(covers func(string) bool) bool { return covers(file) })
	}
}

// applyModuleTypes finds the rules that have webpack 4 treat an .mjs file as any other script. One that cannot be read may.
func (t *Tool) applyModuleTypes(config static.Value) {
	for _, rule := range append(moduleRules(config), config) {
		if isStrict := t.TakesOnlyDefault; isUnknown(rule) {
			t.TakesOnlyDefault = nil
		} else if isStrict != nil && rule.Get("type").Str() == "javascript/auto" {
			covers := filesOf(rule)
			t.TakesOnlyDefault = func(file string) bool { return isStrict(file) && !covers(file) }
		}
	}
}

func filesOf(rule static.Value) func(file string) bool {
	hasTest, hasInclude := rule.Get("test").IsSet(), rule.Get("include").IsSet()
	test, include, exclude := conditionOf(rule.Get("test")), conditionOf(rule.Get("include")), conditionOf(rule.Get("exclude"))
	return func(file string) bool {
		return (!hasTest || test(file)) && (!hasInclude || include(file)) && !exclude(file)
	}
}

// varyByRule gives the files of a rule with a "resolve" of its own those options too. Of several such rules, the last counts.
func (r *reading) varyByRule(t *Tool, config static.Value, context string) {
	var covers []func(string) bool
	var variants []*Tool
	for _, rule := range moduleRules(config) {
		own := rule.Get("resolve")
		if own.Kind != static.Object || len(variants) == mostUses || !slices.ContainsFunc(own.Entries(), func(e static.Entry) bool { return e.Key != "fullySpecified" }) {
			continue
		}
		variant, rules := *t, *t.Rules
		variant.Rules, variant.Before, variant.Changes, variant.Doubts = &rules, nil, slices.Clip(t.Changes), slices.Clip(t.Doubts)
		r.applyWebpackResolve(&variant, own, context)
		variant.Before, variant.KeepsLinks = append(variant.Before, t.Before...), variant.KeepsLinks || t.KeepsLinks
		covers, variants = append(covers, filesOf(rule)), append(variants, &variant)
	}
	t.Varies = func(file string) *setup.Setup {
		for i, variant := range slices.Backward(variants) {
			if covers[i](file) {
				return &variant.Setup
			}
		}
		return nil
	}
}
