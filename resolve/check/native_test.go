package check_test

import (
	"maps"
	"strings"
	"testing"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve"
	"github.com/mapview-app/mapview/resolve/check"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/resolve/trace"
)

type appFiles = map[string]string

const (
	usualMetro = "const { getDefaultConfig, mergeConfig } = require('@react-native/metro-config')\n"
	usualExpo  = "const config = require('expo/metro-config').getDefaultConfig(__dirname)\n"
	bareApp    = `{"scripts": {"start": "react-native start"}, "dependencies": {"react-native": "*", "babel-plugin-module-resolver": "*"}}`
	expoApp    = `{"main": "index", "scripts": {"build": "expo export"}, "dependencies": {"expo": "*", "react-native-web": "*", "p": "*"}}`
	reactApp   = `{"scripts": {"build": "react-scripts build", "test": "react-scripts test"}, "dependencies": {"react-scripts": "*"}}`
	angularApp = `{"scripts": {"build": "ng build"}, "dependencies": {"@angular/cli": "*"}}`
)

var appPackages = appFiles{
	"node_modules/p/package.json": `{"exports": {"react-native": "./native.js", "development": "./dev.js", "browser": "./browser.js",
		"node": "./node.js", "default": "./plain.js"}}`,
	"node_modules/p/native.js": "", "node_modules/p/dev.js": "", "node_modules/p/browser.js": "", "node_modules/p/node.js": "",
	"node_modules/p/plain.js": "", "node_modules/q/index.js": "require('crypto')",
	"node_modules/rxjs/package.json":      `{"exports": {"node": "./dist/cjs/index.js"}}`,
	"node_modules/rxjs/dist/cjs/index.js": "", "node_modules/rxjs/dist/esm/index.js": "",
}

func openApp(t *testing.T, manifest string, own appFiles) *resolve.Resolver {
	t.Helper()
	files := appFiles{"package.json": manifest}
	maps.Copy(files, appPackages)
	maps.Copy(files, own)
	project, err := model.Options{}.Open(tree.NewMemory("/app", files), "/app")
	if err != nil {
		t.Fatal(err)
	}
	resolver, err := resolve.New(project)
	if err != nil {
		t.Fatal(err)
	}
	return resolver
}

func metroWith(settings string) string {
	return usualMetro + "module.exports = mergeConfig(getDefaultConfig(__dirname), " + settings + ")\n"
}

func babelWith(plugin string) string { return "module.exports = { plugins: [" + plugin + "] }" }

func angularWith(options string) string {
	return `{"projects": {"a": {"root": "", "architect": {"build": {"builder": "@angular/build:application",
		"options": {"browser": "src/main.ts", ` + options + `}}}}}}`
}

func TestAnswersOfAppTools(t *testing.T) {
	const helper = "const exclusionList = require('metro-config/private/defaults/exclusionList')\n"
	const server = `"server": "src/server.ts", "ssr": true`
	phone := func(settings string) appFiles {
		return appFiles{"phone/package.json": bareApp, "phone/metro.config.js": settings, "shared/a.js": ""}
	}
	for _, c := range []struct {
		name, manifest, from, specifier string
		files                           appFiles
		// want is a file, a URL or a cause, and fix is a part of the first fix or of its patch.
		want, fix string
	}{
		{"unknown extension", bareApp, "index.js", "./a.bin", appFiles{"a.bin": ""}, "refused", `Add "bin" to resolver.assetExts`},
		{"extension, patched", expoApp, "index.js", "./a.bin", appFiles{"a.bin": "",
			"metro.config.js": usualExpo + "module.exports = config"},
			"refused", `+module.exports.resolver.assetExts.push("bin");`},
		{"extension, listed", bareApp, "index.js", "./a.bin", appFiles{"a.bin": "",
			"metro.config.js": metroWith("{ resolver: { assetExts: ['a'] } }")},
			"refused", `['a', 'bin']`},
		{"extension, added", bareApp, "index.js", "./a.bin",
			appFiles{"a.bin": "", "metro.config.js": metroWith("{ resolver: { assetExts: ['bin'] } }")}, "a.bin", ""},
		{"extension, wrapped", bareApp, "index.js", "./a.css",
			appFiles{"a.css": "", "metro.config.js": "module.exports = require('nativewind/metro').withNativeWind({})"}, "a.css", ""},
		{"extension, inlined", bareApp, "index.js", "./a.sql", appFiles{"a.sql": "", "babel.config.js": babelWith("'inline-import'")},
			"a.sql", ""},
		{"unwatched", `{"workspaces": ["phone"]}`, "phone/index.js", "../shared/a", phone("module.exports = {}"),
			"refused", `"../shared")]`},
		{"watched", `{"workspaces": ["phone"]}`, "phone/index.js", "../shared/a",
			phone(metroWith("{ watchFolders: [__dirname + '/..'] }")),
			"shared/a.js", ""},
		{"folders unread", `{"workspaces": ["phone"]}`, "phone/index.js", "../shared/a",
			phone(metroWith("{ watchFolders: require('x')() }")),
			"shared/a.js", ""},
		{"Expo watches", `{"workspaces": ["phone"]}`, "phone/index.js", "../shared/a",
			appFiles{"phone/package.json": expoApp, "phone/metro.config.js": usualExpo + "module.exports = config", "shared/a.js": ""},
			"shared/a.js", ""},
		{"blocked", bareApp, "index.js", "./old/a", appFiles{"old/a.js": "",
			"metro.config.js": metroWith("{ resolver: { blockList: /old/ } }")},
			"refused", "blockList"},
		{"blocked by the helper", bareApp, "index.js", "./a", appFiles{"a.js": "", "a.ios.js": "",
			"metro.config.js": helper + metroWith("{ resolver: { blockList: exclusionList([/ios.js/, /a/]) } }")},
			"a.js", ""},
		{"blocked by default", bareApp, "index.js", "./__tests__/a", appFiles{"__tests__/a.js": ""}, "refused", "Move"},
		{"among tests", bareApp, "__tests__/b.js", "./a", appFiles{"__tests__/a.js": ""}, "__tests__/a.js", ""},
		{"no lookup upward", bareApp, "index.js", "p",
			appFiles{"metro.config.js": metroWith("{ resolver: { disableHierarchicalLookup: true, nodeModulesPaths: ['lib'] } }")},
			"no-such-package", "search each node_modules"},
		{"conditions replaced", bareApp, "index.js", "p",
			appFiles{"metro.config.js": metroWith("{ resolver: { unstable_conditionNames: ['browser'] } }")},
			"node_modules/p/browser.js", ""},
		{"Expo keeps its condition", expoApp, "index.js", "p",
			appFiles{"metro.config.js": usualExpo + "config.resolver.unstable_conditionNames = ['browser']; module.exports = config"},
			"node_modules/p/native.js", ""},
		{"API route", expoApp, "app/a+api.ts", "node:fs", nil, "node:fs", ""},
		{"API route's conditions", expoApp, "app/a+api.ts", "p", nil, "node_modules/p/node.js", ""},
		{"built-in on the web", expoApp, "index.web.js", "fs", nil, "empty:", ""},
		{"built-in on a phone", expoApp, "index.js", "fs", nil, "no-such-builtin", ""},
		{"App for the web", expoApp, "App.web.js", "./a", appFiles{"index.js": "import './App'", "App.js": "", "a.js": ""}, "a.js", ""},
		{"DOM component", expoApp, "a.js", "p", appFiles{"index.js": "import './dom'", "dom.js": "'use dom'\nimport './a'"},
			"node_modules/p/browser.js", ""},
		{"alias in a package", bareApp, "node_modules/q/index.js", "crypto",
			appFiles{"index.js": "import 'q'", "babel.config.js": babelWith("['module-resolver', { alias: { crypto: 'p' } }]")},
			"node_modules/p/native.js", ""},
		{"root as a glob", bareApp, "index.js", "a",
			appFiles{"src/b/a.js": "", "babel.config.js": babelWith("['module-resolver', { root: ['./src/**'] }]")}, "src/b/a.js", ""},
		{"root without TypeScript", bareApp, "index.js", "a",
			appFiles{"src/a.ts": "", "babel.config.js": babelWith("['module-resolver', { root: ['./src'] }]")}, "no-such-package", ""},

		{"outside src", reactApp, "src/index.js", "../lib/a", appFiles{"lib/a.js": ""}, "refused", "Move lib/a.js into src"},
		{"in public", reactApp, "src/index.js", "../public/a.png", appFiles{"public/a.png": ""}, "refused", "PUBLIC_URL"},
		{"the manifest", reactApp, "src/index.js", "../package.json", nil, "package.json", ""},
		{"patched react-scripts", reactApp, "src/index.js", "../a", appFiles{"a.js": "", "patches/react-scripts+5.0.1.patch": ""},
			"a.js", ""},
		{"paths beside a baseUrl", reactApp, "src/index.js", "~/a", appFiles{"src/a.js": "",
			"jsconfig.json": `{"compilerOptions": {"baseUrl": ".", "paths": {"~/*": ["src/*"]}}}`}, "no-such-package", "CRACO"},
		{"CSS module in a test", reactApp, "src/a.test.js", "./a.module.css", nil, "virtual:./a.module.css", ""},

		{"server", angularApp, "src/server.ts", "p", appFiles{"angular.json": angularWith(server)}, "node_modules/p/node.js", ""},
		{"RxJS on the server", angularApp, "src/server.ts", "rxjs", appFiles{"angular.json": angularWith(server)},
			"node_modules/rxjs/dist/esm/index.js", ""},
		{"browser beside a server", angularApp, "src/main.ts", "node:fs", appFiles{"angular.json": angularWith(server)},
			"no-such-builtin", ""},
		{"compiled by ngcc", angularApp, "src/main.ts", "q", appFiles{"angular.json": angularWith(`"aot": true`),
			"node_modules/@angular/cli/package.json": `{"version": "15.2.0"}`, "node_modules/q/ivy.js": "",
			"node_modules/q/package.json": `{"main": "index.js", "main_ivy_ngcc": "ivy.js"}`}, "node_modules/q/ivy.js", ""},
		{"not optimized", angularApp, "src/main.ts", "p", appFiles{"angular.json": angularWith(`"optimization": false`)},
			"node_modules/p/dev.js", ""},
	} {
		t.Run(c.name, func(t *testing.T) {
			files := appFiles{c.from: "import '" + c.specifier + "'"}
			maps.Copy(files, c.files)
			traced := openApp(t, c.manifest, files).Trace(trace.Query{Specifier: c.specifier, From: c.from, Profile: profile.Auto})
			got := strings.TrimPrefix(traced.URL, "file:///app/")
			if traced.Failure != nil {
				got = string(traced.Failure.Cause)
			}
			hasFix := c.fix == "" || len(traced.Fixes) > 0 && strings.Contains(traced.Fixes[0].Text+traced.Fixes[0].Patch, c.fix)
			if got != c.want || !hasFix {
				t.Errorf("got %s, want %s and the fix %s\n%s", got, c.want, c.fix, report.Text(traced, report.Style{}))
			}
		})
	}
}

func loadAll(t *testing.T, manifest string, files appFiles) []check.Finding {
	t.Helper()
	found, err := check.Run(t.Context(), openApp(t, manifest, files), check.Options{Profiles: []string{profile.Auto}, Load: true})
	if err != nil {
		t.Fatal(err)
	}
	return found.Findings
}

func TestWhatStopsABuild(t *testing.T) {
	const webpackApp = `{"scripts": {"build": "webpack"}, "dependencies": {"webpack": "*"}}`
	lacking := func(config, text string) appFiles {
		return appFiles{"src/index.js": "import { b } from './a'; b()", "src/a.js": "export const a = 1", config: text}
	}
	lentBy := func(version string) appFiles {
		return appFiles{"index.js": "import 'lent'", "node_modules/lent/package.json": `{"name": "lent"}`, "node_modules/lent/index.js": "",
			"node_modules/expo/package.json": `{"name": "expo", "version": "` + version + `", "dependencies": {"lent": "*"}}`}
	}
	inFlow := func(file string) appFiles {
		return appFiles{file: "require('react-native')", "node_modules/react-native/index.js": "import typeof A from './a'; require('./b')",
			"node_modules/react-native/b.ios.js": "", "node_modules/react-native/package.json": "{}"}
	}
	for _, c := range []struct {
		name, manifest string
		files          appFiles
		// want is a part of the one finding, if there is any.
		want string
	}{
		{"missing export", reactApp, lacking("README", ""), `export named "b"`},
		{"webpack only warns", webpackApp, lacking("webpack.config.js", "module.exports = {}"), ""},
		{"webpack, strict", webpackApp, lacking("webpack.config.js", "exports.module = { strictExportPresence: true }"),
			`export named "b"`},
		{"webpack, strict by its parser", webpackApp,
			lacking("webpack.config.js", "exports.module = { parser: { javascript: { exportsPresence: 'error' } } }"), `export named "b"`},
		{"Flow under Node", `{"scripts": {"start": "node a.js"}, "dependencies": {"react-native": "*"}}`, inFlow("a.js"),
			"has Flow's syntax"},
		{"Flow under a library", `{"name": "a", "main": "a.js", "peerDependencies": {"react-native": "*"}}`, inFlow("a.js"), ""},
		{"Flow under a guess", `{"dependencies": {"react-native": "*"}}`, inFlow("mock.js"), ""},
		{"only types are exported again", bareApp, appFiles{"index.ts": "export { type A } from './a'", "a.ts": "import 'node:fs'"}, ""},
		{"Expo lends its dependencies", expoApp, lentBy("53.0.0"), ""},
		{"an older Expo lends none", expoApp, lentBy("52.0.0"), "does not declare lent"},
	} {
		t.Run(c.name, func(t *testing.T) {
			found := loadAll(t, c.manifest, c.files)
			if len(found) != min(len(c.want), 1) || c.want != "" && !strings.Contains(found[0].Cause, c.want) {
				t.Errorf("got %v, want %q", found, c.want)
			}
		})
	}
}

func TestEachPlatformIsLoaded(t *testing.T) {
	startsForWeb := strings.Replace(expoApp, "expo export", "expo start --web", 1)
	for _, c := range []struct {
		name, manifest string
		files          appFiles
		// failsIn is the program with the one fault, if there is any.
		failsIn string
	}{
		{"Android", bareApp, appFiles{"a.ios.js": ""}, "start:android"},
		{"an app for iOS", bareApp, appFiles{"a.ios.js": "", "ios/Podfile": ""}, ""},
		{"Expo for iOS", expoApp, appFiles{"a.ios.js": "", "app.json": `{"expo": {"platforms": ["ios"]}}`}, ""},
		{"platforms unread", expoApp, appFiles{"a.ios.js": "", "app.config.js": "module.exports = require('p')"}, ""},
		{"the web", expoApp, appFiles{"a.native.js": ""}, "build:web"},
		{"the web is never exported", startsForWeb, appFiles{"a.native.js": ""}, ""},
		{"through Flow", bareApp, appFiles{"a.js": "import type {T} from './t'; import './b'; let a: T", "b.android.js": ""}, "start:ios"},
	} {
		t.Run(c.name, func(t *testing.T) {
			c.files["index.js"] = "import './a'"
			found := loadAll(t, c.manifest, c.files)
			var programs []string
			for _, finding := range found {
				programs = append(programs, finding.Program)
			}
			if got := strings.Join(programs, " "); got != c.failsIn {
				t.Errorf("findings in %q, want %q: %v", got, c.failsIn, found)
			}
		})
	}
}
