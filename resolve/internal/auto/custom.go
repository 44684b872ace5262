package auto

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/profile"
)

// customChain gives the built-in profile under one of mapview.toml's, and the names of the profiles on top of that, the lowest first.
func (c *setups) customChain(rules *profile.Profile) (base *profile.Profile, chain []string) {
	name := rules.Name
	for custom, ok := c.project.Config.Profiles[name]; ok; custom, ok = c.project.Config.Profiles[name] {
		name, chain = custom.Extends, append(chain, name)
	}
	if chain == nil {
		return rules, nil
	}
	slices.Reverse(chain)
	base, _ = profile.Named(name)
	return base, chain
}

// customise lays profiles that are known to be sound over a setup, which may be nil.
func (c *setups) customise(under *setup.Setup, base *profile.Profile, name string, chain []string) *setup.Setup {
	return c.derived.Get(derivation{under, name}, func() *setup.Setup {
		s := *cmp.Or(under, setup.Of(base))
		for _, link := range chain {
			s.Rules, _ = s.Rules.Extend(name, c.project.Config.Profiles[link])
			_ = c.Apply(&s, link)
		}
		return &s
	})
}

// Apply adds to a setup the rules of one profile in mapview.toml, or says what is wrong with them.
func (c *setups) Apply(s *setup.Setup, name string) error {
	project := c.project
	custom := project.Config.Profiles[name]
	at := func(setting string, item int) source.Span {
		return project.Config.At("profiles", name, setting, strconv.Itoa(item))
	}
	fromRoot := func(target string) string {
		if target == "." || strings.HasPrefix(target, "./") || strings.HasPrefix(target, "../") {
			return tree.FromOS(project.Root, target)
		}
		return target
	}
	var before []setup.Rule
	for i, pattern := range custom.Externals {
		before = append(before, setup.Rule{Setting: "externals", Name: `"externals"`, At: at("externals", i), Ask: setup.Among([]string{pattern}, setup.Outcome{Verdict: setup.LeavesOut})})
	}
	for i, pattern := range custom.Virtual {
		before = append(before, setup.Rule{Setting: "virtual", Name: "A plugin, by " + model.ConfigName + ",", At: at("virtual", i), Ask: setup.Among([]string{pattern}, setup.Outcome{Verdict: setup.Provides})})
	}
	aliases, err := c.aliasRules(at, "alias", custom.Alias, fromRoot)
	fallbacks, fallbackErr := c.aliasRules(at, "fallback", custom.Fallback, fromRoot)
	s.Before, s.After = slices.Concat(before, aliases, s.Before), slices.Concat(fallbacks, s.After)
	if custom.Modules != nil {
		if s.Rules.Family != profile.Bundler {
			return errors.New(`only a profile that extends a bundler's or a test runner's can set "modules"`)
		}
		s.Modules, s.ModulesAt = nil, project.Config.At("profiles", name, "modules")
		for _, dir := range custom.Modules {
			s.Modules = append(s.Modules, fromRoot(dir))
		}
	}
	if custom.Extensions != nil {
		s.Unread.Extensions = nil
	}
	if custom.MainFields != nil {
		s.Unread.MainFields = nil
	}
	return cmp.Or(err, fallbackErr)
}

// itemLocator finds an item of a profile's list in mapview.toml.
type itemLocator func(setting string, item int) source.Span

func (c *setups) aliasRules(
	itemAt itemLocator, setting string, aliases []model.CustomAlias, place func(string) string,
) (rules []setup.Rule, err error) {
	for i, alias := range aliases {
		at := itemAt(setting, i)
		if (alias.Find == "") == (alias.Pattern == "") || alias.Empty && alias.To != "" || alias.Find != "" && alias.To == "" && !alias.Empty {
			return nil, at.Errorf(`each %s needs either "find" or "pattern", and either "to" or "empty"`, setting)
		}
		then := setup.To(place(alias.To))
		if strings.HasSuffix(alias.To, "/") && alias.Pattern != "" {
			then = setup.To(strings.TrimSuffix(place(alias.To), "/") + "/")
		} else if alias.Empty {
			then = setup.Outcome{Verdict: setup.Empties}
		}
		rule := setup.Rule{Setting: setting, Name: fmt.Sprintf("The %s %q", setting, alias.Find), At: at, Ask: setup.Prefix(alias.Find, then)}
		if alias.Pattern != "" {
			pattern, err := c.finder.Regexp(alias.Pattern)
			if err != nil {
				return nil, at.Errorf("the pattern %q is not a regular expression: %v", alias.Pattern, err)
			}
			rule.Name, rule.Ask = "The "+setting+" "+pattern.String(), setup.Pattern(pattern, at, false, then)
		}
		rules = append(rules, rule)
	}
	return rules, nil
}
