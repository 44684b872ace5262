package tools

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/static"
)

// platform is what one bundle is for. It is also the suffix of the files that are written for it.
type platform string

const (
	onIOS     platform = "ios"
	onAndroid platform = "android"
	onWeb     platform = "web"
	// onNative stands for both of the first two, in a file's name.
	onNative platform = "native"
)

var platformNames = map[platform]string{onIOS: "iOS", onAndroid: "Android", onWeb: "the web"}

// metroApp is what the bundles of one app share.
type metroApp struct {
	*reading
	settings, resolver static.Value
	isExpo             bool
	// expo and appConfig, which is what app.json or app.config.js gives, are empty without Expo.
	metro, expo version
	appConfig   static.Value
	babel       []static.Value
}

// readMetro makes a program for each platform.
func readMetro(r *reading) []*Tool {
	if r.declarer(r.Dir, "react-native expo metro") == nil && r.wanted == "" {
		return nil
	}
	r.nodeEnv = "production"
	app := &metroApp{reading: r, settings: r.settle(r.loadConfig(r.Dir)), isExpo: r.declarer(r.home, "expo") != nil}
	app.resolver, app.metro = app.settings.Get("resolver"), r.versionUnder(r.Dir, "react-native", "metro")
	app.babel = r.babelSteps()
	if app.isExpo {
		app.expo, app.appConfig = r.versionOf(r.Dir, "expo"), r.expoConfig()
	}
	all := map[platform]*Tool{onIOS: app.bundle(onIOS), onAndroid: app.bundle(onAndroid), onWeb: app.bundle(onWeb)}
	var tools []*Tool
	for _, on := range app.platforms() {
		t := all[on]
		t.Rules.Approximate = t.Rules.Approximate || len(tools) > 0 && !app.isBuiltFor(on)
		app.enterBundle(t, on, len(tools) == 0)
		tools = append(tools, t)
	}
	// The first stands in for the others too, in the files that no program reaches.
	tools[0].Territory = []string{r.Dir}
	tools[0].Varies = func(file string) *setup.Setup {
		if other := all[r.platformOf(file)]; other != nil {
			return &other.Setup
		}
		return nil
	}
	switch {
	case r.wanted != "":
		return tools[:1]
	case app.isExpo:
		app.sendDOMComponents(tools, all[onWeb])
		return append(tools, app.expoServer()...)
	}
	return tools
}

// platforms is never empty. Without Expo, an app has a folder of native code for each.
func (app *metroApp) platforms() []platform {
	all := []platform{onIOS, onAndroid}
	if app.wanted != "" {
		return all
	}
	kept := slices.DeleteFunc(slices.Clone(all), func(on platform) bool { return !app.isDir(app.path(string(on))) })
	if app.isExpo {
		kept = app.expoPlatforms()
	}
	if len(kept) == 0 {
		return all
	}
	return kept
}

// platformOf is the platform that a file is for: the one in its name, or the first that has no twin to take in its place.
// It is empty if iOS takes the file.
func (f *Finder) platformOf(file string) platform {
	extension := path.Ext(file)
	stem := strings.TrimSuffix(file, extension)
	hasTwin := func(on platform) bool { return f.firstFile("/", stem+"."+string(on)+extension) != "" }
	switch own := platform(strings.TrimPrefix(path.Ext(stem), ".")); {
	case own == onNative || platformNames[own] != "":
		return own
	case hasTwin(onNative):
		return onWeb
	case !hasTwin(onIOS):
		return ""
	case !hasTwin(onAndroid):
		return onAndroid
	}
	return onWeb
}

// enterBundle takes the platform's own file for the entry. Expo's default entry is in its package, and imports App.
func (app *metroApp) enterBundle(t *Tool, on platform, isFirst bool) {
	for _, name := range []string{cmp.Or(app.manifest(app.home).Field("main").Str(), "index"), "index", "App"} {
		if len(t.Entries) == 0 {
			app.enterImport(t, app.path(name), app.path("_"))
		}
	}
	if app.isExpo {
		app.claimRoutes(t, on)
	}
	// A file that the platforms share is followed only for the first, which never comes to the twins for the others.
	if isOwn := scanned(app.Dir, "**"); !isFirst {
		t.claim(func(file string) bool { return script.IsSource(file) && isOwn(file) && app.platformOf(file) == on })
	}
}

func dotted(names []string) (extensions []string) {
	for _, name := range names {
		extensions = append(extensions, "."+name)
	}
	return extensions
}

func onPlatform(on platform, extensions []string) (all []string) {
	for _, extension := range extensions {
		all = append(all, "."+string(on)+extension)
		if on != onWeb {
			all = append(all, ".native"+extension)
		}
		all = append(all, extension)
	}
	return all
}

func (app *metroApp) bundle(on platform) *Tool {
	t, resolver := app.tool(Builds, "react-native"), app.resolver
	t.Tool, t.Part, t.Does = app.metro.label("Metro"), string(on), t.Does+" for "+platformNames[on]
	if app.isExpo {
		t.Tool = app.expo.label("Expo")
	}
	extensions := app.sourceExtensions(t)
	t.Rules.Extensions = onPlatform(on, dotted(extensions))
	if on == onWeb {
		t.Rules.MainFields = []string{"browser", "module", "main"}
		toWeb := setup.Exact("react-native", setup.To("react-native-web"))
		t.Before = append(t.Before, setup.Rule{Setting: "platform", Name: "The web platform", Ask: toWeb})
	}
	// Expo has its own fields for the web, whatever the configuration says.
	if on != onWeb || !app.isExpo {
		app.readMainFields(t, "resolver.resolverMainFields", resolver.Get("resolverMainFields"))
	}
	app.readConditions(t, on)
	app.readExports(t)
	app.readModuleFolders(t)
	t.After = append(app.table("resolver.extraNodeModules", resolver.Get("extraNodeModules"), setup.Prefix, under(app.Dir)), scaledAssets())
	if app.isExpo {
		app.addExpoRules(t, on)
	}
	if hook := resolver.Get("resolveRequest"); hook.Kind == static.Function {
		t.Before = append([]setup.Rule{app.resolveRequest(hook, on)}, t.Before...)
	} else if hook.IsSet() {
		t.Before = append(t.Before, setup.Unreadable("resolver.resolveRequest", app.doubt("resolver.resolveRequest", hook)))
	}
	t.CompilesPackages = true
	app.applyBabel(t)
	app.hideFiles(t, extensions, app.useBabelSteps(t, app.babel))
	distrustUnread(t, resolver)
	return app.finish(t)
}

func (app *metroApp) sourceExtensions(t *Tool) []string {
	usual := "js jsx json ts tsx"
	switch {
	case app.expo.before("50.0.0"):
		usual = "ts tsx js jsx json cjs scss sass css"
	case app.isExpo:
		usual = "ts tsx mjs js jsx json cjs scss sass css"
	}
	if own := app.list(t, "resolver.sourceExts", app.resolver.Get("sourceExts"), strings.Fields(usual), &t.Unread.Extensions); own != nil {
		return own
	}
	return strings.Fields(usual)
}

// readConditions joins two lists, each of which replaces its default. Expo has "react-native" in the one that goes by platform.
func (app *metroApp) readConditions(t *Tool, on platform) {
	var general, own []string
	switch {
	case on == onWeb:
		own = []string{"browser"}
	case app.isExpo:
		own = []string{"react-native"}
	default:
		general = []string{"react-native"}
	}
	read := func(usual []string, keys ...string) []string {
		if list := app.list(t, "resolver."+strings.Join(keys, "."), app.resolver.Get(keys...), usual, &t.Unread.Conditions); list != nil {
			return list
		}
		return usual
	}
	t.Rules.Conditions = nil
	t.addConditions(slices.Concat(read(general, "unstable_conditionNames"), read(own, "unstable_conditionsByPlatform", string(on)))...)
}

func (app *metroApp) readExports(t *Tool) {
	exports, switches := app.resolver.Get("unstable_enablePackageExports"), &t.Rules.Switches
	switches.IgnoresExports = exports.IsFalse() || !exports.IsSet() && app.versionOf(app.Dir, "react-native").before("0.79.0")
	t.Rules.Traits.ExportsFix = "Set resolver.unstable_enablePackageExports = true in metro.config.js (React Native 0.72 or later), or import that file by its path"
	switches.NoSelfReference = !app.metro.atLeast("0.85.0")
	switches.NearestExports = !app.metro.atLeast("0.88.0") || app.resolver.Get("unstable_resolveExportsFromPackageRoot").IsFalse()
}

func (app *metroApp) readModuleFolders(t *Tool) {
	list := app.resolver.Get("nodeModulesPaths")
	folders := paths(app.Dir, list)
	// In a monorepo, Expo lets the other workspaces have the app's packages.
	if app.isExpo && app.Dir != app.project.Root {
		folders = append(folders, app.path("node_modules"), tree.Join(app.project.Root, "node_modules"))
	}
	if folders == nil {
		return
	}
	t.Modules, t.ModulesAt = folders, list.At
	if _, unread := list.Strings(); unread.IsSet() || !app.resolver.Get("disableHierarchicalLookup").IsTrue() {
		t.Modules = append([]string{"node_modules"}, folders...)
	}
}

// scaledAssets finds icon@2x.png for icon.png.
func scaledAssets() setup.Rule {
	return setup.Rule{Setting: "assets", Name: "A scale in the file's name", Ask: func(specifier, _ string) (outcome setup.Outcome) {
		ext := path.Ext(specifier)
		if !slices.Contains([]string{".png", ".jpg", ".jpeg", ".gif", ".webp"}, ext) {
			return outcome
		}
		for scale := range strings.FieldsSeq("@1x @1.5x @2x @3x @4x") {
			outcome = setup.Outcome{Verdict: setup.Tries, Targets: append(outcome.Targets, strings.TrimSuffix(specifier, ext)+scale+ext)}
		}
		return outcome
	}}
}

func (r *reading) resolveRequest(hook static.Value, on platform) setup.Rule {
	return r.hook("resolver.resolveRequest", "resolveRequest", hook, func(specifier, from string) []static.Value {
		context := r.object(map[string]static.Value{"originModulePath": static.Text(from), "resolveRequest": r.defaultResolver(1)})
		return []static.Value{context, static.Text(specifier), static.Text(string(on))}
	}, func(specifier string, result static.Value) setup.Outcome {
		switch file := result.Get("filePath"); {
		case result.Get("type").Str() == "empty":
			return setup.Outcome{Verdict: setup.Empties}
		case file.Kind == static.Unknown:
			return setup.Unless(r.doubt("what resolveRequest gives", file))
		case file.IsSet():
			return setup.To(tree.FromOS(r.Dir, file.Str()))
		}
		return handedOn(specifier, result.Str())
	})
}
