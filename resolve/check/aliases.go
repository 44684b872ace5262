package check

import (
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/tsconfig"
)

var (
	toolConfig = regexp.MustCompile(`^(\.babelrc.*|config-overrides\.js|gatsby-node\.\w+|(vite|vitest|webpack|rspack|rsbuild|rollup|rolldown|esbuild|tsup|next|nuxt|astro|svelte|vue|craco|metro|babel|jest|electron\.vite|quasar)\.(.+\.)?(config|conf|common|base|dev|prod)\.(.+\.)?([cm]?[jt]s|json))$`)
	setsAlias  = regexp.MustCompile(`(?i)alias|tsconfig-?paths|moduleNameMapper|modulePaths|moduleDirectories|module-resolver|extraNodeModules|\b(modules|externals?|remotes|fallback)\s*:|resolveId|defineNuxtConfig|sveltekit\(`)
)

var aliasConfigsIn = tree.NewFact(func(dir *tree.Node) []*source.File {
	var configs []*source.File
	entries, _ := dir.Entries()
	for _, entry := range entries {
		if !toolConfig.MatchString(entry.Name) {
			continue
		}
		if text, err := dir.At(entry.Name).Text(manifest.MaxSize); err == nil && setsAlias.MatchString(text.Text) {
			configs = append(configs, text)
		}
	}
	return configs
})

// aliasConfigs are the tools' configuration files around an import that speak of aliases, the nearest first.
func (u use) aliasConfigs() []*source.File {
	if u.rules.isBare() && !u.rules.implied {
		return nil
	}
	var configs []*source.File
	for dir := u.dir.Node; ; dir = dir.Parent() {
		if configs = append(configs, aliasConfigsIn.Of(dir)...); dir == u.root || dir.Path() == "/" {
			return configs
		}
	}
}

// mayBeAlias is false for a relative path, a package that the project asks for, and an alias that mapview sees.
func (u use) mayBeAlias(specifier string) bool {
	return specifier != "" && !strings.HasPrefix(specifier, ".") && !strings.HasPrefix(specifier, "node:") &&
		u.dir.declarer(packageName(specifier)) == nil && !u.isMapped(specifier)
}

// doubt says why an import that fails here may work all the same. It is empty if there is no reason to think so.
func (u use) doubt(specifier string) string {
	if u.rules.doubtful != "" {
		return "It fails under " + u.rules.Name + ", but the file's " + u.rules.doubtful + " cannot be read, so the rules that apply are unknown"
	}
	if !u.mayBeAlias(specifier) {
		return ""
	}
	first, _, _ := strings.Cut(specifier, "/")
	for _, config := range u.aliasConfigs() {
		dir := u.project.Files.At(tree.Parent(config.Path))
		isNamed := regexp.MustCompile(`["'^\s{,]` + regexp.QuoteMeta(strings.ToValidUTF8(first, "")) + `["'/:$\\(]`).MatchString(config.Text)
		bare := strings.TrimLeft(first, "@~")
		if packageName(specifier) == "" || isNamed || bare != "" && (dir.At(bare).IsDir() || dir.At("src/"+bare).IsDir()) {
			return "It may be an alias from " + u.short(config.Path) + ", which mapview does not run"
		}
	}
	return ""
}

// isMapped reports whether an alias that mapview does see applies to the import, whose failure is then certain.
func (u use) isMapped(specifier string) bool {
	config, _ := tsconfig.For(u.dir.Node)
	entry, _ := tsconfig.MatchPaths(config.Option("paths").Value(), specifier)
	if entry != nil && entry.Key != "*" && (u.rules.isTypeScript() || u.rules.Switches.TSConfigPaths) {
		return true
	}
	return covers(slices.Collect(maps.Keys(u.rules.Aliases)), specifier)
}
