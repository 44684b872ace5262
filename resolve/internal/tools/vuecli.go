package tools

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/scripts"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/static"
)

// vueCLIEntry is the file that a command names, or empty.
func vueCLIEntry(c scripts.Command) string {
	return afterSubcommand(c, "--mode --dest --target --name --formats --port --host")
}

func readVueCLI(r *reading) []*Tool {
	r.nodeEnv = "production"
	if mode := r.Flag("--mode"); mode != "production" && (r.Has("serve") || mode == "development") {
		r.nodeEnv = "development"
	}
	service := r.versionOrOldest(r.Dir, "@vue/cli-service")
	m := r.machine()
	config := r.settle(cmp.Or(r.loadConfig(r.Dir), m.JSON(r.manifest(r.home).Field(r.reader.field))))
	t := r.tool(Builds, "webpack")
	webpack, vue := r.versionUnder(r.Dir, "@vue/cli-service", "webpack"), r.versionOrOldest(r.Dir, "vue")
	if service.before("5.0.0") {
		webpack = "4.46.0"
		empties := setup.Among(strings.Fields("dgram fs net tls child_process"), setup.Outcome{Verdict: setup.Empties})
		t.After = append(t.After, setup.Rule{Setting: "node", Name: t.Tool + `'s option "node"`, At: t.At, Ask: empties})
	}
	r.webpackDefaults(t, webpack)
	if r.nodeEnv == "development" {
		t.addConditions("!production", "development")
	}
	t.Modules, t.ModulesAt = []string{"node_modules", r.path("node_modules")}, t.At
	if dir := r.installed(r.Dir, "@vue/cli-service"); dir != nil && !r.project.Locked {
		t.Modules = append(t.Modules, tree.Join(dir.Path(), "node_modules"))
	}
	t.Styles = r.newStyles(setup.WebpackStyles)
	for _, syntax := range []string{"sass", "scss"} {
		options := config.Get("css", "loaderOptions", syntax)
		r.readSassOptions(t.Styles, "css.loaderOptions", firstSet(options.Get("sassOptions"), options))
	}
	t.Rules.Extensions, t.Rules.Switches.ExactImports = strings.Fields(".mjs .js .jsx .vue .json .wasm"), ""
	if r.declarer(r.home, "@vue/cli-plugin-typescript") != nil {
		t.Rules.Extensions = append([]string{".tsx", ".ts"}, t.Rules.Extensions...)
	}
	t.alias("@", r.path("src"), t.At)
	build := "vue/dist/vue.runtime.esm"
	if config.Get("runtimeCompiler").IsTrue() {
		build = "vue/dist/vue.esm"
	}
	if !vue.before("3.0.0") {
		build += "-bundler"
	}
	if vue != "" {
		t.Before = append(t.Before, setup.Rule{Setting: "resolve.alias", Name: t.Tool + `'s alias "vue$"`, Ask: setup.Exact("vue", setup.To(build+".js"))})
	}
	r.applyWebpackChain(t, config.Get("chainWebpack"), r.Dir)
	r.applyWebpackChanges(t, config.Get("configureWebpack"), r.Dir)
	distrustUnread(t, config)
	// A library or a web component is built under other rules.
	if service.before("4.0.0") || cmp.Or(r.Flag("--target"), "app") != "app" || r.hasOtherVuePlugins() {
		t.Rules.Approximate = true
	}
	entry := config.Get("pages")
	if named := vueCLIEntry(r.Command); named != "" {
		entry = static.Text(named)
	} else if !entry.IsSet() || isUnknown(config) {
		entry = static.Text("src/main")
	}
	r.enterAs(t, paths(r.Dir, entry)...)
	t.Territory = []string{r.path("src")}
	return []*Tool{r.finish(t)}
}

// hasOtherVuePlugins reports a plugin that is not Vue's own. The service loads each one that is declared, and it may change anything.
func (r *reading) hasOtherVuePlugins() bool {
	m := r.manifest(r.home)
	isPlugin := func(name string) bool { return strings.HasPrefix(path.Base(name), "vue-cli-plugin-") }
	declared := slices.Concat(m.Field("dependencies").Keys(), m.Field("devDependencies").Keys())
	return m.Field("vuePlugins") != nil || slices.ContainsFunc(declared, isPlugin)
}
