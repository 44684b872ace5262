package tools

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/scripts"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/static"
)

// What Expo adds to Metro is in
// https://github.com/expo/expo/blob/main/packages/@expo/cli/src/start/server/metro/withMetroMultiPlatform.ts.

// expoConfig is app.json, as app.config.js leaves it.
func (r *reading) expoConfig() (config static.Value) {
	m := r.machine()
	config = m.Object()
	for _, names := range []string{"app.config.json app.json", "app.config.ts app.config.*"} {
		if file := r.firstFile(r.Dir, fileNames(names)...); file != "" {
			config = m.Call(m.Load(r.project.Files.At(file)), r.object(map[string]static.Value{"config": config}))
			config = firstSet(config.Get("expo"), config)
		}
	}
	return config
}

// expoPlatforms are those that the configuration lists. By default they are all for which the app has a renderer or a bundler.
func (app *metroApp) expoPlatforms() []platform {
	listed, _ := app.appConfig.Get("platforms").Strings()
	hasWeb := app.declarer(app.home, "react-native-web") != nil || app.appConfig.Get("web", "bundler").Str() == "metro"
	return slices.DeleteFunc([]platform{onIOS, onAndroid, onWeb}, func(on platform) bool {
		return len(listed) > 0 && !slices.Contains(listed, string(on)) || on == onWeb && !hasWeb
	})
}

// isBuiltFor is false where nothing shows that anyone makes a platform's bundle. Expo's templates can all start for the web,
// so that takes a script which exports it.
func (app *metroApp) isBuiltFor(on platform) bool {
	if _, unread := app.appConfig.Get("platforms").Strings(); unread.IsSet() || on != onWeb {
		return !unread.IsSet()
	}
	usesWebpack := app.appConfig.Get("web", "bundler").Str() != "metro" && app.declarer(app.home, "@expo/webpack-config") != nil
	return !usesWebpack && slices.ContainsFunc(app.Commands(app.home), func(c scripts.Command) bool {
		named := c.Flags("--platform", "-p")
		return c.Program == "expo" && c.Has("export") && (named == nil || slices.Contains(named, "web") || slices.Contains(named, "all"))
	})
}

const serverRoutes = "**/*+{api,html,middleware}.*"

// routesFolder is Expo Router's.
func (app *metroApp) routesFolder() string {
	usual := "app"
	if app.isDir(app.path("src/app")) {
		usual = "src/app"
	}
	root := app.appConfig.Get("extra", "router", "root")
	for _, plugin := range app.appConfig.Get("plugins").Items() {
		if pair := plugin.Items(); len(pair) > 1 && pair[0].Str() == "expo-router" {
			root = firstSet(pair[1].Get("root"), root)
		}
	}
	return app.path(cmp.Or(root.Str(), usual))
}

func (app *metroApp) claimRoutes(t *Tool, on platform) {
	if app.declarer(app.home, "expo-router") == nil {
		return
	}
	isRoute := scanned(app.routesFolder(), "**", "!"+serverRoutes)
	t.SetupFiles = app.layoutsIn(app.routesFolder(), "**/_layout.[jt]s?(x)")
	t.claim(func(file string) bool {
		if !isRoute(file) {
			return false
		}
		own := app.platformOf(file)
		return own == "" || own == on || own == onNative && on != onWeb
	})
}

// sendDOMComponents leaves a file that says "use dom" to the web's bundle, which a native app shows in a web view.
func (app *metroApp) sendDOMComponents(bundles []*Tool, web *Tool) {
	if !slices.Contains(bundles, web) {
		return
	}
	for _, t := range bundles {
		if t != web {
			t.Stops = func(file string) bool {
				return !tree.InNodeModules(file) && TraitsOf(app.project.Files.At(file)).hasDirective("use dom")
			}
		}
	}
	sides(bundles...)
}

// expoServer is the bundle of the routes that only a server runs, if there are any.
func (app *metroApp) expoServer() []*Tool {
	routes := app.routesFolder()
	if !app.isDir(routes) || len(app.matching(routes, []string{serverRoutes})) == 0 {
		return nil
	}
	t := app.bundle(onWeb)
	t.Part, t.Does, t.Claims = "server", "builds this file for the server", scanned(routes, serverRoutes)
	// API routes are served to native apps too, but the page's frame is only built with the web.
	isOnlyFrame := len(app.matching(routes, []string{serverRoutes, "!**/+html.*"})) == 0
	t.Rules.Approximate = t.Rules.Approximate || isOnlyFrame && !app.isBuiltFor(onWeb)
	t.Rules.Conditions, t.Rules.MainFields, t.Rules.Switches.IgnoresExports = nil, []string{"main", "module"}, false
	t.amend([]string{"node"}, nodeBuiltins())
	isModule := func(extension string) bool { return path.Ext(extension) == ".mjs" }
	modules := slices.DeleteFunc(slices.Clone(t.Rules.Extensions), func(extension string) bool { return !isModule(extension) })
	others := slices.DeleteFunc(slices.Clone(t.Rules.Extensions), isModule)
	t.Rules.Extensions = slices.Insert(others, max(slices.Index(others, ".js"), slices.Index(others, ".jsx"))+1, modules...)
	return []*Tool{t}
}

func (app *metroApp) addExpoRules(t *Tool, on platform) {
	if !app.appConfig.Get("experiments", "tsconfigPaths").IsFalse() {
		app.useProjectPaths(t, app.Dir)
	}
	if app.installed(app.Dir, "@expo/vector-icons") != nil {
		t.alias("react-native-vector-icons", "@expo/vector-icons", t.At)
	}
	t.After = append(t.After, virtualRule(t.Tool, t.At, []string{"@react-native/assets-registry/registry"}))
	if !app.expo.before("53.0.0") {
		app.lendDependencies(t, "expo")
		app.lendDependencies(t, "expo-router")
	}
	if on != onWeb {
		return
	}
	t.alias("react-native/index", "react-native-web", t.At)
	t.alias("react-native/asset-registry", "react-native-web/asset-registry", t.At)
	t.alias("react-native/Libraries/Image/AssetRegistry", "@react-native/assets-registry/registry", t.At)
	t.alias("react-native/Libraries/Image/resolveAssetSource", "expo-asset/build/resolveAssetSource", t.At)
	builtins := setup.Among(append(slices.Clone(nodeBuiltins()), "node:*"), setup.Outcome{Verdict: setup.Empties})
	name := t.Tool + "'s fallback for Node's modules on the web"
	t.After = append(t.After, setup.Rule{Setting: "built-in modules", Name: name, Ask: builtins})
	t.Refusals = append(t.Refusals, setup.Refusal{Setting: setup.NativeOnly, Why: func(specifier, _, _ string) string {
		if !strings.HasPrefix(specifier, "react-native/Libraries/Utilities/codegenNative") {
			return ""
		}
		return specifier + " is for native code alone, so " + t.Tool + " refuses it on the web"
	}})
}

// lendDependencies lets any file have what one of Expo's own packages depends on, even where an isolated install hides it.
func (app *metroApp) lendDependencies(t *Tool, owner string) {
	dir := app.installed(app.Dir, owner)
	if dir == nil || app.project.Locked {
		return
	}
	m, _ := manifest.In(dir)
	isKept := func(name string) bool { return has("@expo/config @expo/config-plugins schema-utils semver", name) }
	lent := slices.DeleteFunc(m.Field("dependencies").Keys(), isKept)
	t.Brings = append(t.Brings, lent...)
	t.After = append(t.After, setup.Rule{Setting: "fallback", Name: "Expo's fallback", Ask: func(specifier, _ string) setup.Outcome {
		name := packageOf(specifier)
		if !slices.Contains(lent, name) && !m.Field("peerDependenciesMeta").Get(name).Get("optional").IsTrue() {
			return setup.Outcome{}
		}
		return setup.Outcome{Verdict: setup.Tries, Targets: []string{specifier}, Dir: dir.Path()}
	}})
}
