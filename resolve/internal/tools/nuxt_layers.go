package tools

import (
	"cmp"
	"path"
	"slices"
	"strconv"
	"strings"

	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/static"
)

// nuxtLayer is an app, or a folder of the project's that it extends.
type nuxtLayer struct {
	root, src string
	config    static.Value
}

// nuxtLayers has the app itself first.
func (r *reading) nuxtLayers(config static.Value, root string) []nuxtLayer {
	layers := []nuxtLayer{{root, r.nuxtSources(config, root), config}}
	add := func(file string) {
		if file == "" {
			return
		}
		dir := tree.Parent(file)
		isNew := !slices.ContainsFunc(layers, func(layer nuxtLayer) bool { return layer.root == dir })
		if isNew && len(layers) < mostUses && !tree.InNodeModules(file) {
			own := r.machine().Load(r.project.Files.At(file))
			layers = append(layers, nuxtLayer{dir, r.nuxtSources(own, dir), own})
		}
	}
	for _, file := range r.matching(root, []string{"layers/*/nuxt.config.*"}) {
		add(file)
	}
	for i := 0; i < len(layers); i++ { //nolint:intrange // The list grows on the way.
		for _, name := range written(layers[i].config.Get("extends")) {
			dir := tree.FromOS(layers[i].root, name)
			if workspace := r.Installed(tree.Join(layers[i].root, "_"), name); workspace != nil {
				dir = workspace.Path()
			}
			add(r.firstFile(dir, fileNames("nuxt.config.*")...))
		}
	}
	return layers
}

// layerAliases name each layer, and make "~" and its like a layer's own folders in that layer's files.
func layerAliases(layers []nuxtLayer) (rules []setup.Rule) {
	for _, layer := range layers {
		key := "#layers/" + cmp.Or(layer.config.Get("$meta", "name").Str(), path.Base(layer.root))
		rules = append(rules, setup.Rule{Setting: "resolve.alias", Name: setup.AliasName(key), Ask: setup.Prefix(key, setup.To(layer.root))})
		for _, alias := range [][2]string{{"~", layer.src}, {"@", layer.src}, {"~~", layer.root}, {"@@", layer.root}} {
			ask := setup.Prefix(alias[0], setup.Outcome{Verdict: setup.Tries, Targets: []string{alias[1]}})
			rule := setup.Rule{Setting: "resolve.alias", Name: "The layer's alias " + strconv.Quote(alias[0])}
			rule.Ask = func(specifier, from string) setup.Outcome {
				if !tree.Within(layer.src, from) || tree.InNodeModules(from) {
					return setup.Outcome{}
				}
				return ask(specifier, from)
			}
			rules = append(rules, rule)
		}
	}
	return rules
}

// enterNuxtLayer claims all that Nuxt scans.
func (r *reading) enterNuxtLayer(client, server *Tool, layer nuxtLayer) {
	config := layer.config
	patterns := []string{"{app,App,error}.vue", "app.config.*", "{,app/}router.options.*", "{components,composables,utils}/**"}
	for folder := range strings.FieldsSeq("pages layouts plugins middleware") {
		patterns = append(patterns, cmp.Or(config.Get("dir", folder).Str(), folder)+"/**")
	}
	if r.declarer(layer.root, "@pinia/nuxt") != nil {
		patterns = append(patterns, "stores/*")
	}
	if r.version.before("3.0.0") {
		patterns = append(patterns, "store/**")
	}
	m := r.machine()
	listed := written(m.List(config.Get("imports", "dirs"), config.Get("components"), config.Get("plugins"), config.Get("pinia", "storesDirs")))
	for _, name := range listed[:min(len(listed), mostPlugins)] {
		name = strings.TrimLeft(name, "~@")
		if !tree.Within(layer.src, name) {
			name = strings.TrimPrefix(name, "/")
		}
		if name != "" {
			patterns = append(patterns, name, name+".*", name+"/**")
		}
	}
	client.claim(scanned(layer.src, append(patterns, "!**/*.server.*")...))
	client.claim(scanned(layer.root, "shared/{utils,types}/*"))
	if r.declarer(layer.root, "@nuxtjs/i18n") != nil {
		client.claim(scanned(layer.root, "i18n.config.*", "i18n/**"))
	}
	server.claim(scanned(layer.root, "server/**", "modules/**"))
	server.claim(scanned(layer.src, "server/**", "{components,pages,plugins}/**/*.server.*"))
}
