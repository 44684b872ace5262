package tools

import (
	"slices"
	"sync"

	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/setup"
)

func isEmberAddon(m *manifest.Manifest) bool {
	return slices.Contains(m.Field("keywords").Strings(), "ember-addon")
}

// isOlderAddon is true of the first format, whose "main" runs in the build, and whose modules that build makes.
func isOlderAddon(m *manifest.Manifest) bool {
	return isEmberAddon(m) && m.Field("ember-addon").Get("version").Raw() != "2"
}

func (r *reading) olderAddons() setup.Rule {
	return setup.Rule{Setting: "addons", Name: "An Ember addon", Ask: func(specifier, from string) setup.Outcome {
		if dir := r.Installed(from, specifier); dir != nil && isOlderAddon(r.manifest(dir.Path())) {
			return setup.Outcome{Verdict: setup.Provides}
		}
		return setup.Outcome{}
	}}
}

// addons lists the folders of those that the app has, and of theirs in turn.
func (app emberApp) addons() []string {
	dirs := []string{app.home}
	add := func(dir *tree.Node) {
		if dir != nil && !slices.Contains(dirs, dir.Path()) && isEmberAddon(app.manifest(dir.Path())) {
			dirs = append(dirs, dir.Path())
		}
	}
	for _, name := range app.manifest(app.home).Field("devDependencies").Keys() {
		add(app.installed(app.home, name))
	}
	for i := 0; i < len(dirs) && i < mostPlugins; i++ {
		m := app.manifest(dirs[i])
		for _, name := range m.Field("dependencies").Keys() {
			add(app.installed(dirs[i], name))
		}
		for _, place := range m.Field("ember-addon").Get("paths").Strings() {
			add(app.project.Files.At(tree.FromOS(dirs[i], place)))
		}
	}
	return dirs[1:]
}

// fromAddons is for a module that the app lacks. An addon's files for the app are merged into it, and an older addon may make more.
func (app emberApp) fromAddons(t *Tool) setup.Rule {
	addons := sync.OnceValue(app.addons)
	doubt := &setup.Doubt{Text: "an addon may add it to the app, and mapview runs no addons", At: t.At}
	return setup.Rule{Setting: "addons", Name: "An Ember addon", Ask: func(specifier, from string) setup.Outcome {
		if app.isAddon() && tree.Within(app.path("app"), from) && !setup.IsBare(specifier) {
			return setup.Unless(&setup.Doubt{Text: "this file is merged into each app that has the addon, and that app may have the module"})
		}
		target := app.moduleOf(specifier, from)
		if target == "" {
			return setup.Outcome{}
		}
		// A look into a package that is only locked could mean a download.
		if app.project.Locked {
			return setup.Unless(doubt)
		}
		name := tree.Rel(app.dir, target)
		adds := func(dir string) bool {
			isListed := app.manifest(dir).Field("ember-addon").Get("app-js").Member("./"+name+".js") != nil
			return isListed || app.firstFile(tree.Join(dir, "app"), name+".js", name+".ts", name+"/index.js") != ""
		}
		switch {
		case slices.ContainsFunc(addons(), adds):
			return setup.Outcome{Verdict: setup.Provides}
		case slices.ContainsFunc(addons(), func(dir string) bool { return isOlderAddon(app.manifest(dir)) }):
			return setup.Unless(doubt)
		}
		return setup.Outcome{}
	}}
}
