package tools

import (
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/dispatch"
	"github.com/mapview-app/mapview/resolve/internal/static"
	"github.com/mapview-app/mapview/resolve/trace"
)

// orDefault is an option's value, or the tool's default where the option is known not to be set.
func orDefault(option static.Value, usual string) static.Value {
	if option.IsSet() {
		return option
	}
	return static.Text(usual)
}

// firstSet is the first of some options that is set, or may be.
func firstSet(options ...static.Value) static.Value {
	if at := slices.IndexFunc(options, static.Value.IsSet); at >= 0 {
		return options[at]
	}
	return static.Value{}
}

// enterInputs adds entries that may be pages. A page's "/src/main.js" is taken from the root.
func (r *reading) enterInputs(t *Tool, root string, inputs ...string) {
	for _, input := range inputs {
		switch {
		case !isPage(input):
			r.enterAs(t, input)
		case isPattern(input):
			for _, page := range r.expand(input) {
				r.enterPage(t, root, page)
			}
		default:
			r.enterPage(t, root, input)
		}
	}
}

func isPage(name string) bool { return path.Ext(name) == ".html" }

func isPattern(name string) bool { return strings.ContainsAny(name, "*{") }

// enterPage adds a page, its scripts and what its inline modules import.
func (r *reading) enterPage(t *Tool, root, file string) {
	page, err := r.project.Files.Text(file, manifest.MaxSize)
	if err != nil || slices.Contains(t.Entries, page.Path) {
		return
	}
	t.Entries = append(t.Entries, page.Path)
	for _, src := range script.PageScripts(page) {
		src, _, _ = strings.Cut(src, "?")
		if strings.HasPrefix(src, "/") {
			r.enterAs(t, root+src)
		} else {
			r.enterAs(t, path.Join(tree.Parent(file), src))
		}
	}
	_, inline := script.PageModules(page)
	for _, module := range inline {
		for _, request := range module.Distinct() {
			r.enterImport(t, request.Specifier, page.Path)
		}
	}
}

// enterAs adds entries by their paths, which may lack an extension that only this tool adds.
func (r *reading) enterAs(t *Tool, names ...string) {
	for _, name := range names {
		if isPattern(name) || r.locate(name, r.path("_")) != missing {
			r.enter(t, name)
		} else {
			r.enterImport(t, name, r.path("_"))
		}
	}
}

// enterImport adds the project's own file that the tool finds for a specifier.
func (r *reading) enterImport(t *Tool, specifier, from string) {
	// A setup must not change once it has been asked, and the reader may not be done with this one.
	asked, rules := t.Setup, *t.Rules
	asked.Rules = &rules
	if file := dispatch.Ask(r.project, &asked, specifier, from, trace.Import).Path; file != "" && !tree.InNodeModules(file) {
		t.Entries = append(t.Entries, file)
	}
}

// distrustUnread marks a tool whose configuration could not be read, so that its defaults are not stated as facts.
func distrustUnread(t *Tool, options ...static.Value) {
	if slices.ContainsFunc(options, func(option static.Value) bool { return option.Kind == static.Unknown }) {
		t.Rules.Approximate = true
	}
}
