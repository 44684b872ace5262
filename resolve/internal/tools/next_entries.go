package tools

import (
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/resolve/internal/setup"
)

// nextAPIs are the entries that also have an ES module in dist/api.
const nextAPIs = "app constants document dynamic error form head headers image link navigation og router script server"

// appRouterEntries take the place of the Pages Router's, and serverComponentEntries come before them. Each is a path in dist.
var (
	appRouterEntries = map[string]string{
		"dynamic": "api/app-dynamic", "form": "client/app-dir/form", "head": "client/components/noop-head", "link": "client/app-dir/link",
	}
	serverComponentEntries = map[string]string{
		"error": "api/error.react-server", "link": "client/app-dir/link.react-server", "navigation": "api/navigation.react-server",
	}
)

// swapEntries gives a side other files for next/link and the like. A file that the installed release lacks is passed over.
func (a nextApp) swapEntries(t *Tool, isAppRouter bool) {
	if a.wanted != "" {
		return
	}
	isEdge, isTurbopack := slices.Contains(t.Rules.Conditions, "edge-light"), a.usesTurbopack()
	hasServerComponents := isAppRouter && slices.Contains(t.Rules.Conditions, "react-server")
	filesFor := func(entry string) (files []string) {
		if hasServerComponents {
			files = append(files, serverComponentEntries[entry])
		}
		if isAppRouter && isTurbopack && entry == "dynamic" {
			files = append(files, "shared/lib/app-dynamic")
		} else if isAppRouter {
			files = append(files, appRouterEntries[entry])
		}
		if isEdge || isAppRouter && !isTurbopack {
			files = append(files, "api/"+entry)
		}
		return slices.DeleteFunc(files, func(file string) bool { return file == "" })
	}
	dist := "next/dist"
	if isEdge {
		dist += "/esm"
	}
	ask := func(specifier, _ string) (outcome setup.Outcome) {
		entry, isNexts := strings.CutPrefix(strings.TrimSuffix(specifier, ".js"), "next/")
		if !isNexts || !has(nextAPIs, entry) {
			return outcome
		}
		for _, file := range filesFor(entry) {
			outcome.Verdict, outcome.Targets = setup.Tries, append(outcome.Targets, path.Join(dist, file))
		}
		return outcome
	}
	t.Before = append(t.Before, setup.Rule{Setting: "next", Name: t.Tool + ", which has another file for this side,", Ask: ask})
}
