package tools

import (
	"slices"
	"strings"

	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/static"
)

// cypressStandIns are the built-in modules for which Cypress has a polyfill or an empty module.
const cypressStandIns = "assert buffer child_process cluster console constants crypto dgram dns domain events fs http https " +
	"http2 inspector module net os path perf_hooks punycode process querystring readline repl stream string_decoder sys timers " +
	"tls tty url util vm zlib"

// readCypress is exact for the end-to-end tests that Cypress's own preprocessor builds. Component tests go through the app's bundler.
func readCypress(r *reading) []*Tool {
	others := approximate{Name: r.reader.name, Configs: r.reader.configs, Profile: "esbuild-node"}
	others.Tests = []string{"**/cypress/**", "**/*.cy.[jt]s?(x)"}
	file := r.namedOrFirstConfig(r.Flag("--config-file", "-C"))
	if file == "" || !r.versionOrOldest(r.Dir, "cypress").atLeast("13.0.0") || r.Flag("--project", "-P") != "" {
		return others.read(r)
	}
	config := r.settings(file)
	r.config = ""
	e2e := config.Get("e2e")
	if e2e.Kind != static.Object || isUnknown(e2e.Get("specPattern")) || r.mayReplacePreprocessor(e2e) {
		return others.read(r)
	}
	t := r.cypressTool()
	t.Claims = globs(r.Dir, written(orDefault(e2e.Get("specPattern"), "cypress/e2e/**/*.cy.{js,jsx,ts,tsx}"))...)
	r.enterPatterns(t, r.Dir, orDefault(e2e.Get("supportFile"), "cypress/support/e2e.{js,jsx,ts,tsx}"))
	if !config.Get("component").IsSet() {
		return []*Tool{t}
	}
	others.Tests = []string{"**/cypress/support/component.*", "**/cypress/component/**", "**/*.cy.[jt]s?(x)"}
	components := others.read(r)[0]
	t.Part, components.Part, components.Stops = "e2e", "component", t.Claims
	return []*Tool{t, components}
}

// mayReplacePreprocessor reports that the configuration asks for "file:preprocessor", or that a package which would is declared.
func (r *reading) mayReplacePreprocessor(e2e static.Value) (does bool) {
	m, setUp := r.machine(), e2e.Get("setupNodeEvents")
	on := m.Func(func(args []static.Value) static.Value {
		does = does || len(args) == 0 || args[0].Kind != static.String || args[0].Str() == "file:preprocessor"
		return static.Value{}
	})
	m.Call(setUp, on, m.Unknown("it comes from Cypress"))
	isPreprocessor := func(name string) bool {
		return strings.HasSuffix(name, "-preprocessor") && strings.Contains(name, "cypress")
	}
	return does || isUnknown(setUp) || len(r.wrappers) > 0 || r.declarer(r.home, "cypress-vite @nx/cypress") != nil ||
		slices.ContainsFunc(r.manifest(r.home).Field("devDependencies").Keys(), isPreprocessor)
}

// cypressTool has the settings of @cypress/webpack-batteries-included-preprocessor.
func (r *reading) cypressTool() *Tool {
	t := r.tool(Tests, "webpack")
	t.Does = "builds this test"
	r.webpackDefaults(t, "")
	t.addConditions("!production", "development")
	t.Rules.Extensions, t.Rules.Switches.ExactImports = strings.Fields(".js .json .jsx .mjs .coffee"), ""
	if r.declarer(r.home, "typescript") != nil {
		t.addExtensions([]string{".ts", ".tsx"})
		t.Rules.SourceExtensions = map[string][]string{".js": {".ts", ".js"}, ".mjs": {".mts", ".mjs"}}
		r.usePaths(t, "")
	}
	standIns := setup.Among(strings.Fields(cypressStandIns), setup.Outcome{Verdict: setup.Provides})
	t.After = append(t.After, setup.Rule{Setting: "virtual modules", Name: t.Tool + ", with a stand-in,", At: t.At, Ask: standIns})
	return r.finish(t)
}
