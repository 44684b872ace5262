package tools

import (
	"cmp"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/static"
)

// readEmber is for Ember CLI's own build, in which a module's name starts with that of its app or addon.
func readEmber(r *reading) []*Tool {
	name, app := r.manifest(r.home).Field("name").Str(), "app"
	prefix := name
	if r.isDir(r.path("addon")) {
		prefix, app = "dummy", "tests/dummy/app"
	}
	if file := r.firstFile(r.path(app+"/.."), "config/environment.js"); file != "" {
		settings := r.machine().Call(r.machine().Load(r.project.Files.At(file)), static.Text("production"))
		prefix = cmp.Or(settings.Get("modulePrefix").Str(), prefix)
	}
	r.namedCode = r.matching(r.Dir, []string{"ember-cli-build.*", "testem.{js,cjs}", "{,tests/dummy/}config/*.js"})
	build, tests := r.emberTool(Builds, prefix, app), r.emberTool(Tests, prefix, app)
	build.Part, build.Claims = "app", globs(r.Dir, "{app,addon}/**")
	tests.Part, tests.Claims = "tests", globs(r.Dir, "{tests,addon-test-support}/**")
	for _, t := range []*Tool{build, tests} {
		if prefix != name && name != "" {
			t.alias(name+"/test-support", r.path("addon-test-support"), t.At)
			t.alias(name, r.path("addon"), t.At)
		}
	}
	return []*Tool{build, tests}
}

func (r *reading) emberTool(role Role, prefix, app string) *Tool {
	t := r.tool(role, "webpack")
	t.Rules.Approximate, t.Rules.Switches.ExactImports = true, ""
	t.addExtensions(strings.Fields(".ts .gjs .gts .hbs"))
	if builder := r.declarer(r.home, "@embroider/vite"); builder != nil {
		t.provideVirtual("Embroider", builder.Span(), "@embroider/virtual/*")
	}
	if prefix == "" {
		return r.finish(t)
	}
	// An app that Vite builds has that module as a file, and its paths are those on disk.
	if r.firstFile(r.path(app), fileNames("config/environment.*")...) == "" {
		t.provideVirtual(t.Tool, t.At, prefix+"/config/environment")
		t.Before = append(t.Before, r.emberPaths(t, r.path(app)))
	}
	t.Before = append(t.Before, r.emberAddons())
	t.alias(prefix+"/tests", r.path("tests"), t.At)
	t.alias(prefix, r.path(app), t.At)
	t.Doubts = append(t.Doubts, &setup.Doubt{Text: "an addon may provide it, and mapview runs no addons", At: t.At})
	return r.finish(t)
}

// emberPaths follows a relative path as the loader does, for which tests and config lie inside the app.
func (r *reading) emberPaths(t *Tool, app string) setup.Rule {
	return setup.Rule{Setting: "modules", Name: t.Tool, At: t.At, Ask: func(specifier, from string) setup.Outcome {
		if setup.IsBare(specifier) {
			return setup.Outcome{}
		}
		switch target := tree.FromOS(tree.Parent(from), specifier); {
		case target == app+"/config/environment", target == r.path("config/environment") && tree.Within(r.path("tests"), from):
			return setup.Outcome{Verdict: setup.Provides}
		case tree.Within(r.path("tests"), from) && tree.Within(r.Dir, target) && !tree.Within(r.path("tests"), target):
			return setup.Outcome{Verdict: setup.Tries, Targets: []string{tree.Join(app, tree.Rel(r.Dir, target))}}
		}
		return setup.Outcome{}
	}}
}

// emberAddons are those of the first format, whose "main" runs in the build, and whose modules that build makes.
func (r *reading) emberAddons() setup.Rule {
	return setup.Rule{Setting: "addons", Name: "An Ember addon", Ask: func(specifier, from string) setup.Outcome {
		dir := r.Installed(from, specifier)
		if dir == nil {
			return setup.Outcome{}
		}
		addon := r.manifest(dir.Path())
		if !slices.Contains(addon.Field("keywords").Strings(), "ember-addon") || addon.Field("ember-addon").Get("version").Raw() == "2" {
			return setup.Outcome{}
		}
		return setup.Outcome{Verdict: setup.Provides}
	}}
}
