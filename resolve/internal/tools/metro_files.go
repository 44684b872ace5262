package tools

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/jsregexp"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/static"
)

// Metro resolves in a list of files that it makes beforehand: https://metrobundler.dev/docs/configuration/#watchfolders.

const (
	metroAssets = "bmp gif jpg jpeg png psd svg webp xml m4v mov mp4 mpeg mpg webm aac aiff caf m4a mp3 wav html pdf yaml yml otf ttf zip"
	expoAssets  = " woff woff2 heic avif db"
)

// hideFiles adds the rules that keep a file off that list, as far as their settings were read.
// seesAllImports is false if Babel may take an import out before Metro comes to it.
func (app *metroApp) hideFiles(t *Tool, sourceExtensions []string, seesAllImports bool) {
	// Even a wrapper that leaves the search alone may add an extension or a folder.
	if len(app.wrappers) > 0 || isUnknown(app.resolver) || app.config == "" && app.mayHaveOtherConfig() {
		return
	}
	rules := slices.Concat(app.blocked(t), app.unwatched(t))
	if seesAllImports && t.Unread.Extensions == nil {
		rules = append(rules, app.unlisted(t, sourceExtensions)...)
	}
	for _, rule := range rules {
		why := rule.Why
		// Metro never loads an importer that it does not see, so that one is some other tool's.
		rule.Why = func(specifier, from, found string) string {
			if reason := why(specifier, from, found); found != "" && reason != "" && why("", "", from) == "" {
				return reason
			}
			return ""
		}
		t.Refusals = append(t.Refusals, rule)
	}
}

// mayHaveOtherConfig is true where Metro may find a configuration that the reader does not look for.
func (app *metroApp) mayHaveOtherConfig() bool {
	names := fileNames("metro.config.* metro.config.json .config/metro.* .config/metro.json")
	return slices.ContainsFunc(app.Homes(app.Dir), func(dir string) bool {
		return app.firstFile(dir, names...) != "" || app.manifest(dir).Field("metro") != nil
	})
}

func (app *metroApp) blocked(t *Tool) []setup.Refusal {
	list := firstSet(app.resolver.Get("blacklistRE"), app.resolver.Get("blockList"))
	patterns := app.blockPatterns(list)
	return []setup.Refusal{{Setting: setup.BlockList, At: list.At, Why: func(_, _, found string) string {
		if !list.IsSet() && strings.Contains(found, "/__tests__/") {
			return t.Tool + " does not see " + app.short(found) + ", since its blockList has every __tests__ folder by default"
		}
		for _, pattern := range patterns {
			if matches, _ := pattern.Test(found); matches {
				return t.Tool + " does not see " + app.short(found) + ", since blockList has " + pattern.String()
			}
		}
		return ""
	}}}
}

// blockPatterns leaves out those that cannot be read. Metro's helper, exclusionList, ties each of its own to the end of a path.
func (app *metroApp) blockPatterns(list static.Value) (patterns []*jsregexp.Regexp) {
	for _, item := range list.Items() {
		if pattern := item.Pattern(); pattern != nil {
			patterns = append(patterns, pattern)
		}
		if name, _ := manifest.SplitSpecifier(item.Package()); name != "metro-config" {
			continue
		}
		for _, inner := range item.Arg(0).Items() {
			if inner.Pattern() == nil {
				continue
			}
			if pattern, err := app.Regexp("(" + inner.Pattern().Source + ")$"); err == nil {
				patterns = append(patterns, pattern)
			}
		}
	}
	return patterns
}

// unwatched has nothing for Expo, which watches a monorepo's workspaces by itself, and lately reads other files on demand.
func (app *metroApp) unwatched(t *Tool) []setup.Refusal {
	list, root := app.settings.Get("watchFolders"), app.settings.Get("projectRoot")
	names, unread := list.Strings()
	// A library may use Metro's commands, but an app that is bundled has a configuration.
	if app.isExpo || app.config == "" || unread.IsSet() || isUnknown(root) {
		return nil
	}
	names = append(names, cmp.Or(app.Flag("--projectRoot"), root.Str(), "."), tree.Parent(app.config))
	for _, flag := range app.Flags("--watchFolders") {
		names = append(names, strings.Split(flag, ",")...)
	}
	var folders []string
	for _, name := range names {
		if dir := app.project.Files.At(app.path(name)); dir.IsDir() {
			folders = append(folders, dir.Path())
		}
	}
	return []setup.Refusal{{Setting: setup.WatchFolders, At: list.At, Why: func(_, _, found string) string {
		if slices.ContainsFunc(folders, func(dir string) bool { return tree.Within(dir, found) }) || app.isPlacedByGuess(found) {
			return ""
		}
		return t.Tool + " does not see " + app.short(found) + ", since it is outside the app's folder and its watchFolders"
	}}}
}

// isPlacedByGuess is true of a package that is not installed, since a lockfile need not say in which node_modules it will be.
func (f *Finder) isPlacedByGuess(file string) bool {
	return f.project.Locked && tree.InNodeModules(file)
}

func (app *metroApp) unlisted(t *Tool, sourceExtensions []string) []setup.Refusal {
	assets, others := metroAssets, "cjs mjs"
	if app.isExpo {
		assets, others = metroAssets+expoAssets, "env local development"
	}
	list := app.resolver.Get("assetExts")
	var unread *setup.Doubt
	known := slices.Concat(sourceExtensions, app.listOr(list, assets, &unread))
	known = append(known, app.listOr(app.settings.Get("watcher", "additionalExts"), others, &unread)...)
	for _, flag := range app.Flags("--sourceExts", "--assetExts") {
		known = append(known, strings.Split(flag, ",")...)
	}
	if unread != nil {
		return nil
	}
	return []setup.Refusal{{Setting: setup.AssetExts, At: list.At, Why: func(_, _, found string) string {
		ends := func(extension string) bool { return strings.HasSuffix(found, "."+extension) }
		if slices.ContainsFunc(known, ends) || path.Base(found) == "package.json" {
			return ""
		}
		return t.Tool + " does not see " + app.short(found) + ", since its extension is in neither sourceExts nor assetExts"
	}}}
}

// listOr is list for a setting that is worth no step of a trace. usual has spaces between its words.
func (r *reading) listOr(v static.Value, usual string, unread **setup.Doubt) []string {
	if list := r.list(&Tool{}, "a list of extensions", v, strings.Fields(usual), unread); list != nil {
		return list
	}
	return strings.Fields(usual)
}
