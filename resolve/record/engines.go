package record

import (
	"cmp"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/resolve/profile"
)

const serverSide = "server"

// watchable is a tool that the watcher knows, with the built-in profiles that are nearest to it.
type watchable struct {
	// word is for a program's name, and title for a sentence.
	word, title string
	// These are its profiles: for browsers, for servers, and if they differ, for a development server and for tests.
	browser, server, serving, testing string
	// borrows is true of one with no profile of its own, to which the other tool's configuration means nothing.
	borrows bool
	// implied are conditions that it adds by itself to those of its settings.
	implied []string
	// endsWithMain is true of one that tries "main" after the main fields of its settings.
	endsWithMain bool
	// runsUnbundled is true of Node, whose profile goes by its version, and whose settings have only the conditions that it adds.
	runsUnbundled bool
}

var impliedByWebpack = []string{"module", "module-sync"}

var engines = map[string]watchable{
	"vite":     {word: "vite", title: "Vite", browser: "vite", server: "vite-ssr", serving: "vite-dev", testing: "vitest", endsWithMain: true},
	"rollup":   {word: "rollup", title: "Rollup", browser: "vite", server: "vite-ssr", borrows: true},
	"rolldown": {word: "rolldown", title: "Rolldown", browser: "vite", server: "vite-ssr", borrows: true},
	"webpack":  {word: "webpack", title: "webpack", browser: "webpack", server: "webpack", implied: impliedByWebpack},
	"rspack":   {word: "rspack", title: "Rspack", browser: "webpack", server: "webpack", borrows: true, implied: impliedByWebpack},
	"esbuild":  {word: "esbuild", title: "esbuild", browser: "esbuild", server: "esbuild-node"},
	"jest":     {word: "jest", title: "Jest", browser: "jest-jsdom", server: "jest", implied: []string{"node-addons", "module-sync"}},
	"node":     {word: "node", title: "Node.js", runsUnbundled: true},
}

// profiles are those to try. An engine whose settings are inside its plugins may build for either side.
func (b *build) profiles() []string {
	if b.settings.Conditions == nil && b.profile() == b.browser && b.server != b.browser {
		return []string{b.browser, b.server}
	}
	return []string{b.profile()}
}

// profile is the built-in one that a build starts from.
func (b *build) profile() string {
	switch {
	case b.runsUnbundled && b.settings.Hooks:
		return "tsx"
	case b.runsUnbundled:
		return nodeProfile(b.version)
	case b.tests && b.testing != "":
		return b.testing
	case b.side == serverSide:
		return b.server
	case b.serves:
		return cmp.Or(b.serving, b.browser)
	}
	return b.browser
}

func nodeProfile(version string) string {
	line, _, _ := strings.Cut(strings.TrimPrefix(version, "v"), ".")
	if slices.Contains(profile.Names(), "node"+line) {
		return "node" + line
	}
	return profile.Default
}

// label is the engine with its version, and the build's own name, as in "Vite 8.4 (ssr)".
func (b *build) label() string {
	label := b.title
	if parts := strings.Split(strings.TrimPrefix(b.version, "v"), "."); b.version != "" {
		label += " " + strings.Join(parts[:min(len(parts), 2)], ".")
	}
	if name := plainWord(b.name); name != "" {
		label += " (" + name + ")"
	}
	return label
}

// plainWord keeps a name only if it is a bare key in TOML, and so cannot be a path or an address.
func plainWord(name string) string {
	const plain, longest = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-_", 24
	if name = strings.ReplaceAll(name, ":", "-"); strings.Trim(name, plain) != "" || len(name) > longest {
		return ""
	}
	return name
}
