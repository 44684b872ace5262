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

// readMetro answers for iOS, except in a file that is named for another platform.
func readMetro(r *reading) []*Tool {
	if r.declarer(r.Dir, "react-native expo metro") == nil && r.wanted == "" {
		return nil
	}
	r.nodeEnv = "production"
	resolver := r.settle(r.loadConfig(r.Dir)).Get("resolver")
	t := r.metroTool(resolver, "ios")
	others := map[string]*Tool{".android": r.metroTool(resolver, "android"), ".web": r.metroTool(resolver, "web")}
	t.Varies = func(file string) *setup.Setup {
		if other := others[r.platformOf(file)]; other != nil {
			return &other.Setup
		}
		return nil
	}
	t.Territory = []string{r.Dir}
	r.enterMetro(t)
	return []*Tool{t}
}

// platformOf is the suffix of the platform that a file is for: its own, or that of the first which has no twin to take in its place.
func (f *Finder) platformOf(file string) string {
	extension := path.Ext(file)
	stem := strings.TrimSuffix(file, extension)
	switch own := path.Ext(stem); {
	case has(".ios .android .web .native", own):
		return own
	case f.firstFile("/", stem+".native"+extension) != "":
		return ".web"
	case f.firstFile("/", stem+".ios"+extension) == "":
		return ""
	case f.firstFile("/", stem+".android"+extension) == "":
		return ".android"
	}
	return ".web"
}

func (r *reading) enterMetro(t *Tool) {
	isExpo := r.declarer(r.home, "expo") != nil
	if isExpo {
		t.claim(scanned(r.Dir, "{app,src/app}/**", "!**/*+{api,html,middleware}.*"))
	}
	// The walk is that of iOS, which never comes to the twins for the other platforms.
	isOwn := scanned(r.Dir, "**")
	t.claim(func(file string) bool {
		if !tree.Within(r.Dir, file) || !script.IsSource(file) {
			return false
		}
		platform := r.platformOf(file)
		return (platform == ".android" || platform == ".web" && isExpo) && isOwn(file)
	})
	r.enterAs(t, r.path(cmp.Or(r.manifest(r.home).Field("main").Str(), "index")), r.path("App"))
}

func onPlatform(platform string, extensions []string) (all []string) {
	for _, extension := range extensions {
		all = append(all, "."+platform+extension)
		if platform != "web" {
			all = append(all, ".native"+extension)
		}
		all = append(all, extension)
	}
	return all
}

func (r *reading) metroTool(resolver static.Value, platform string) *Tool {
	t := r.tool(Builds, "react-native")
	t.Does += " for " + map[string]string{"ios": "iOS", "android": "Android", "web": "the web"}[platform]
	native := r.versionOf(r.Dir, "react-native")
	t.Tool = r.versionUnder(r.Dir, "react-native", "metro").label("Metro")
	extensions := strings.Fields("js jsx json ts tsx")
	isExpo := r.declarer(r.home, "expo") != nil
	if isExpo {
		t.Tool, extensions = r.versionOf(r.Dir, "expo").label("Expo"), strings.Fields("ts tsx mjs js jsx json cjs scss sass css")
		r.useProjectPaths(t, r.Dir)
		t.alias("react-native-vector-icons", "@expo/vector-icons", t.At)
	}
	if own := r.list(t, "resolver.sourceExts", resolver.Get("sourceExts"), extensions, &t.Unread.Extensions); own != nil {
		extensions = own
	}
	for i := range extensions {
		extensions[i] = "." + extensions[i]
	}
	t.Rules.Extensions = onPlatform(platform, extensions)
	if platform == "web" {
		t.Rules.Conditions, t.Rules.MainFields = []string{"browser"}, []string{"browser", "module", "main"}
		t.Before = append(t.Before, setup.Rule{Setting: "platform", Name: "The web platform", Ask: setup.Exact("react-native", setup.To("react-native-web"))})
	}
	r.readMainFields(t, "resolver.resolverMainFields", resolver.Get("resolverMainFields"))
	conditions := r.list(t, "resolver.unstable_conditionNames", resolver.Get("unstable_conditionNames"), nil, &t.Unread.Conditions)
	// The list replaces the default. Expo and the web have their conditions from another setting.
	if _, rest := resolver.Get("unstable_conditionNames").Strings(); conditions != nil && !rest.IsSet() && !isExpo && platform != "web" {
		t.Rules.Conditions = nil
	}
	t.addConditions(conditions...)
	exports := resolver.Get("unstable_enablePackageExports")
	t.Rules.Switches.IgnoresExports = exports.IsFalse() || !exports.IsSet() && native.before("0.79.0")
	if extra := paths(r.Dir, resolver.Get("nodeModulesPaths")); extra != nil {
		t.Modules, t.ModulesAt = append([]string{"node_modules"}, extra...), resolver.Get("nodeModulesPaths").At
	}
	t.After = append(r.table("resolver.extraNodeModules", resolver.Get("extraNodeModules"), setup.Prefix, under(r.Dir)), r.scaledAssets())
	if hook := resolver.Get("resolveRequest"); hook.Kind == static.Function {
		t.Before = append([]setup.Rule{r.resolveRequest(hook, platform)}, t.Before...)
	} else if hook.IsSet() {
		t.Before = append(t.Before, setup.Unreadable("resolver.resolveRequest", r.doubt("resolver.resolveRequest", hook)))
	}
	t.CompilesPackages = true
	r.applyBabel(t)
	distrustUnread(t, resolver)
	return r.finish(t)
}

// scaledAssets finds icon@2x.png for icon.png.
func (r *reading) scaledAssets() setup.Rule {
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

func (r *reading) resolveRequest(hook static.Value, platform string) setup.Rule {
	return r.hook("resolver.resolveRequest", "resolveRequest", hook, func(specifier, from string) []static.Value {
		context := r.object(map[string]static.Value{"originModulePath": static.Text(from), "resolveRequest": r.defaultResolver(1)})
		return []static.Value{context, static.Text(specifier), static.Text(platform)}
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
