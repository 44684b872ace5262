package main

import (
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/mapview-app/mapview/model/source"
)

func complete(command *cobra.Command, flag string, values func() []string) {
	cobra.CheckErr(command.RegisterFlagCompletionFunc(flag, func(*cobra.Command, []string, string) ([]string, cobra.ShellCompDirective) {
		return values(), cobra.ShellCompDirectiveNoFileComp
	}))
}

// completeFrom completes a command's one argument from the project. A project that cannot be read offers nothing.
func (a *app) completeFrom(candidates func(typed string) []string) cobra.CompletionFunc {
	return func(_ *cobra.Command, args []string, typed string) ([]string, cobra.ShellCompDirective) {
		// The flags are known only now, and a key press must not download.
		a.dir, a.fetch = "", false
		if len(args) > 0 || a.enterFolder() != nil {
			return nil, cobra.ShellCompDirectiveNoFileComp
		}
		found := slices.DeleteFunc(candidates(typed), func(name string) bool {
			// Some shells evaluate what they are offered, and these names are a stranger's.
			return !strings.HasPrefix(name, typed) || name != source.Printable(name) || strings.ContainsAny(name, "$`\\\"' ;&|<>(){}")
		})
		slices.Sort(found)
		found = slices.Compact(found)
		if len(found) == 1 && strings.HasSuffix(found[0], "/") {
			return found, cobra.ShellCompDirectiveNoFileComp | cobra.ShellCompDirectiveNoSpace
		}
		return found, cobra.ShellCompDirectiveNoFileComp
	}
}

func (a *app) completeSpecifier(from *string) cobra.CompletionFunc {
	return a.completeFrom(func(typed string) []string {
		resolver, err := a.open()
		if err != nil {
			return nil
		}
		return resolver.Importable(a.pastedQuery(typed, *from))
	})
}

func (a *app) completePackage() cobra.CompletionFunc {
	return a.completeFrom(func(string) (names []string) {
		resolver, err := a.open()
		if err != nil {
			return nil
		}
		if g, err := resolver.Project().Graph(); err == nil {
			for _, p := range g.Packages {
				names = append(names, p.Name)
			}
		}
		return names
	})
}
