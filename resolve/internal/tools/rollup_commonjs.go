package tools

import (
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/static"
)

// Skipped is why a file is not converted from CommonJS, and what to do about it.
type Skipped struct {
	Cause, Fix string
	At         source.Span
}

// skippedByRollup reads the options of @rollup/plugin-commonjs, without which Rollup sees no export in such a file.
func (r *reading) skippedByRollup(t *Tool, config static.Value, plugins []static.Value) func(file string) *Skipped {
	at := slices.IndexFunc(plugins, func(p static.Value) bool {
		return has("@rollup/plugin-commonjs rollup-plugin-commonjs commonjs", p.Package())
	})
	return func(file string) *Skipped {
		switch {
		case at >= 0:
			return r.filteredOut(plugins[at].Arg(0), file)
		case len(t.Doubts) > 0 || isUnknown(config):
			return nil
		}
		return &Skipped{"the build has no @rollup/plugin-commonjs", `Add commonjs() from @rollup/plugin-commonjs to "plugins"`, config.Get("plugins").At}
	}
}

// filteredOut follows createFilter of @rollup/pluginutils, as far as the patterns are strings.
func (r *reading) filteredOut(options static.Value, file string) *Skipped {
	matches := func(option static.Value) (isMatch, isKnown bool) {
		for _, item := range option.Items() {
			pattern := item.Str()
			if pattern == "" {
				return false, false
			}
			if !strings.HasPrefix(pattern, "**") {
				pattern = tree.FromOS(r.Dir, pattern)
			}
			isMatch = isMatch || globs("/", strings.TrimPrefix(pattern, "/"))(file)
		}
		return isMatch, len(option.Items()) > 0
	}
	if isMatch, _ := matches(options.Get("exclude")); isMatch {
		return &Skipped{`the "exclude" of the CommonJS plugin covers it`, `Take it out of "exclude"`, options.Get("exclude").At}
	}
	if isMatch, isKnown := matches(options.Get("include")); isKnown && !isMatch {
		const fix = `Remove "include", or give it a pattern that covers the file, such as /node_modules/`
		return &Skipped{`the "include" of the CommonJS plugin does not cover it`, fix, options.Get("include").At}
	}
	return nil
}

// skippedByVite is for Vite on Rollup, which by default gives that plugin only the files in node_modules.
func (r *reading) skippedByVite(config static.Value) func(file string) *Skipped {
	if !r.versionOf(r.Dir, "vite").before("8.0.0") || config.Get("build", "commonjsOptions", "include").IsSet() {
		return nil
	}
	return func(file string) *Skipped {
		if tree.InNodeModules(file) {
			return nil
		}
		const fix = "Make it an ES module; or add it beside /node_modules/ to build.commonjsOptions.include, and a linked package to optimizeDeps.include too"
		return &Skipped{Cause: "its build converts CommonJS only in node_modules", Fix: fix}
	}
}
