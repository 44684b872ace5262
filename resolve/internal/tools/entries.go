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
	page, err := r.project.Settings(file, manifest.MaxSize)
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
	if file := dispatch.Ask(r.project, &asked, specifier, from, trace.Import).Path; !isNoSource(file) && !tree.InNodeModules(file) {
		t.Entries = append(t.Entries, file)
	}
}

// distrustUnread marks a tool whose configuration could not be read, so that its defaults are not stated as facts.
func distrustUnread(t *Tool, options ...static.Value) {
	if slices.ContainsFunc(options, isUnknown) {
		t.Rules.Approximate = true
	}
}

// matching lists the files that patterns from a folder match. One that starts with "!" takes files out again.
func (f *Finder) matching(dir string, patterns []string) (files []string) {
	isKept := []string{"**"}
	for _, pattern := range patterns[:min(len(patterns), mostPlugins)] {
		switch name := tree.FromOS(dir, pattern); {
		case strings.HasPrefix(pattern, "!"):
			isKept = append(isKept, pattern)
		case isPattern(name):
			files = append(files, f.expand(name)...)
		case f.firstFile("/", name) != "":
			files = append(files, name)
		}
	}
	keeps := globs(dir, isKept...)
	return slices.DeleteFunc(files, func(file string) bool { return tree.Within(dir, file) && !keeps(file) })
}

// enterPatterns adds the entries of an option that may have globs, and negated ones.
func (r *reading) enterPatterns(t *Tool, dir string, option static.Value) {
	patterns := written(option)
	for _, pattern := range patterns {
		if !isPattern(pattern) && !strings.HasPrefix(pattern, "!") {
			r.enterAs(t, tree.FromOS(dir, pattern))
		}
	}
	patterns = slices.DeleteFunc(patterns, func(pattern string) bool { return !isPattern(pattern) && !strings.HasPrefix(pattern, "!") })
	t.Entries = append(t.Entries, slices.DeleteFunc(r.matching(dir, patterns), isNoSource)...)
}

func isNoSource(file string) bool { return !script.IsSource(file) && !script.IsStyleSheet(file) }

// written collects the strings of an option, however it is nested, with all that an unknown part may be.
func written(option static.Value) (texts []string) {
	const most = 2000
	queue := []static.Value{option}
	for seen := 0; seen < most && len(queue) > 0; seen, queue = seen+1, queue[1:] {
		switch next := queue[0]; next.Kind {
		case static.String:
			texts = append(texts, next.Str())
		case static.Array:
			queue = append(queue, next.Items()...)
		case static.Object:
			for _, entry := range next.Entries() {
				queue = append(queue, entry.Value)
			}
		case static.Unknown:
			queue = append(queue, slices.DeleteFunc(slices.Clone(next.Options()), isUnknown)...)
		}
		queue = queue[:min(len(queue), most)]
	}
	return texts
}

func isUnknown(v static.Value) bool { return v.Kind == static.Unknown }

// scanned is globs for a folder that a framework scans, which passes over the tests and stories that lie in it.
func scanned(dir string, patterns ...string) func(file string) bool {
	matches := globs(dir, patterns...)
	return func(file string) bool { return matches(file) && !IsNamedAsTest(tree.Rel(dir, file)) }
}

// IsNamedAsTest goes by the usual names of tests, stories and their folders, in a relative path.
var IsNamedAsTest = glob("**/{*.{test,spec,stories,story,cy}.*,__{tests,mocks}__/**}").MatchString

// claim adds to the files that are a tool's entries by pattern.
func (t *Tool) claim(more func(file string) bool) {
	if before := t.Claims; before != nil {
		t.Claims = func(file string) bool { return before(file) || more(file) }
	} else {
		t.Claims = more
	}
}
