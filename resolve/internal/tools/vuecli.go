package tools

import (
	"cmp"
	"strings"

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
	m := r.machine()
	config := r.settle(cmp.Or(r.loadConfig(r.Dir), m.JSON(r.manifest(r.home).Field(r.reader.field))))
	t := r.tool(Builds, "webpack")
	webpack, vue := r.versionUnder(r.Dir, "@vue/cli-service", "webpack"), r.versionOf(r.Dir, "vue")
	if r.version.before("5.0.0") {
		webpack = "4.46.0"
	}
	r.webpackDefaults(t, webpack)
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
	// No suite holds these rules against the real tool.
	t.Rules.Approximate = true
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
