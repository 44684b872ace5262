package tools

import (
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/static"
)

// jestUntransformed gives the files that Jest runs as they are. It is nil unless every setting behind that can be read.
func (r *reading) jestUntransformed(presets []static.Value, option func(string) static.Value, root string) func(string) bool {
	preset, ignores := presets[0].Get("preset").Str(), option("transformIgnorePatterns")
	// What is recorded of a preset leaves out its transforms.
	isRead := preset == "" || len(presets) > 1 && recordedPreset(preset) == nil || strings.HasPrefix(preset, "ts-jest")
	// The project's own patterns replace a preset's, so what they cover is transformed under none.
	hasOwnIgnores := presets[0].Get("transformIgnorePatterns").IsSet()
	loadsModules := slices.Contains(r.NodeArgs, "--experimental-vm-modules")
	if !isRead && !hasOwnIgnores || len(r.wrappers) > 0 || loadsModules || ignores.IsSet() && !isPlainList(ignores) {
		return nil
	}
	isIgnored := tree.InNodeModules
	if ignores.IsSet() {
		isIgnored = r.anyPattern(ignores, root)
	}
	if !isRead {
		return isIgnored
	}
	var patterns []string
	for _, layer := range presets {
		table := layer.Get("transform")
		if table.Kind == static.Unknown || slices.ContainsFunc(table.Entries(), static.Entry.IsGap) {
			return isIgnored
		}
		for _, entry := range table.Entries() {
			patterns = append(patterns, entry.Key)
		}
	}
	switch {
	case preset == "ts-jest" || strings.HasPrefix(preset, "ts-jest/presets/default"):
		patterns = append(patterns, `\.tsx?$`)
	case strings.HasPrefix(preset, "ts-jest"):
		patterns = append(patterns, `\.m?[jt]sx?$`)
	case option("transform").IsSet():
	case r.hasBabelConfig():
		patterns = []string{`\.[jt]sx?$`}
	}
	isMatched := r.anyPattern(r.machine().Texts(patterns...), root)
	return func(file string) bool { return isIgnored(file) || !isMatched(file) }
}

// hasBabelConfig matters since Jest's own transform, babel-jest, leaves import statements alone without one.
func (r *reading) hasBabelConfig() bool {
	return r.reader.hasOwnBabelConfig || slices.ContainsFunc(append(r.Homes(r.Dir), r.Dir), func(home string) bool {
		return r.firstFile(home, fileNames(babelConfigs)...) != "" || r.manifest(home).Field("babel") != nil
	})
}

// isPlainList is true of a list of strings and regular expressions that was read whole.
func isPlainList(v static.Value) bool {
	return v.Kind == static.Array && !slices.ContainsFunc(v.Items(), func(item static.Value) bool {
		return item.Kind != static.String && item.Kind != static.Regexp
	})
}

// vitestInlines is nil where a setting or a plugin may keep any dependency from Node.
func (r *reading) vitestInlines(t *Tool, config static.Value) func(string) bool {
	test := config.Get("test")
	if len(t.Doubts) > 0 || len(r.wrappers) > 0 || strings.HasPrefix(test.Get("pool").Str(), "vm") || test.Get("deps", "optimizer").IsSet() ||
		slices.ContainsFunc(t.Rules.Conditions, func(c string) bool { return has("browser svelte solid", c) }) {
		return nil
	}
	entries := r.machine().Texts(bundledByPlugins(config.Get("plugins"))...).Items()
	for _, list := range []static.Value{test.Get("server", "deps", "inline"), test.Get("deps", "inline"), config.Get("ssr", "noExternal"), config.Get("resolve", "noExternal")} {
		switch {
		case list.Kind == static.String || list.Kind == static.Regexp:
			entries = append(entries, list)
		case isPlainList(list):
			entries = append(entries, list.Items()...)
		case list.IsSet() && !list.IsFalse():
			return nil
		}
	}
	return func(file string) bool {
		return slices.ContainsFunc(entries, func(entry static.Value) bool {
			if entry.Kind == static.String {
				return setup.Matches("*/node_modules/"+entry.Str()+"*", file)
			}
			byPath, _ := entry.Pattern().Test(file)
			byName, _ := entry.Pattern().Test(file[strings.LastIndex(file, "node_modules/")+len("node_modules/"):])
			return byPath || byName
		})
	}
}

// doubtOwnTransform is for a transformer of scripts that is one of the project's own files, since it may rewrite their imports.
func (r *reading) doubtOwnTransform(t *Tool, table static.Value, root string) {
	for _, entry := range table.Entries() {
		takes := r.anyPattern(r.machine().Texts(entry.Key), root)
		takesScripts := takes(tree.Join(root, "src/any.js")) || takes(tree.Join(root, "src/any.ts"))
		for _, file := range r.jestCode(root, r.machine().List(entry.Value)) {
			if takesScripts {
				text := "the transform in " + r.short(file) + " may rewrite it, and mapview runs no transforms"
				t.Doubts = append(t.Doubts, &setup.Doubt{Text: text, At: entry.At})
			}
		}
	}
}
