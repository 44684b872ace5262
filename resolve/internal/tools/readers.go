package tools

import (
	"slices"
	"strings"
	"sync"
)

// reader knows one tool. Its lists are words with spaces between them.
type reader struct {
	name string
	// packages hold the tool, the first that is there giving its version.
	packages string
	// programs are its commands, and idle are the subcommands that resolve nothing.
	programs, idle string
	// configs are its files in the order of its own search. A * stands for each of a script's extensions.
	configs string
	// profiles are those whose configuration this is, and loader is the profile under which its files are run, if not Node's.
	profiles, loader string
	read             func(*reading) []*Tool
}

const scriptExtensions = "js mjs ts cjs mts cts"

func has(list, word string) bool { return slices.Contains(strings.Fields(list), word) }

func (r *reader) configNames() []string { return fileNames(r.configs) }

func fileNames(configs string) (names []string) {
	for name := range strings.FieldsSeq(configs) {
		stem, isScript := strings.CutSuffix(name, "*")
		if !isScript {
			names = append(names, name)
			continue
		}
		for extension := range strings.FieldsSeq(scriptExtensions) {
			names = append(names, stem+extension)
		}
	}
	return names
}

// readers has frameworks before the bundlers that they are built on.
var readers func() []*reader

func init() {
	readers = sync.OnceValue(func() []*reader {
		return append([]*reader{
			{name: "Vitest", packages: "vitest", programs: "vitest", configs: "vitest.config.*", profiles: "vitest", loader: "vite-config", read: readVitest},
			{name: "Jest", packages: "jest jest-cli", programs: "jest", configs: "jest.config.* jest.config.json", profiles: "jest jest-jsdom", read: readJest},
			{name: "Next.js", packages: "next", programs: "next", idle: "lint telemetry info typegen start export", configs: "next.config.*", profiles: "next-server next-client", read: readNext},
			{name: "Nuxt", packages: "nuxt nuxt3", programs: "nuxt nuxi", idle: "preview typecheck prepare cleanup", configs: "nuxt.config.*", profiles: viteProfiles, loader: "tsx", read: readNuxt},
			{name: "Astro", packages: "astro", programs: "astro", idle: "preview check sync", configs: "astro.config.*", profiles: viteProfiles, loader: "vite-config", read: readAstro},
			{name: "Angular CLI", packages: "@angular/cli @angular/build", programs: "ng", idle: "lint e2e", configs: "angular.json", read: readAngular},
			{name: "Create React App", packages: "react-scripts", programs: "react-scripts craco react-app-rewired", idle: "eject", profiles: "webpack jest jest-jsdom", read: readCreateReactApp},
			{name: "Metro", packages: "metro react-native", programs: "expo react-native metro", idle: "install lint prebuild", configs: "metro.config.*", profiles: "react-native", read: readMetro},
			{name: "Vite", packages: "vite", programs: "vite vite-ssg react-router remix", idle: "preview optimize typegen", configs: "vite.config.*", profiles: viteProfiles, loader: "vite-config", read: readVite},
			{name: "webpack", packages: "webpack", programs: "webpack webpack-cli webpack-dev-server", configs: webpackConfigs, profiles: "webpack", read: readWebpack},
			{name: "Rspack", packages: "@rspack/core", programs: "rspack", idle: "preview", configs: "rspack.config.*", profiles: "webpack", read: readWebpack},
			{name: "tsup", packages: "tsup", programs: "tsup tsup-node", configs: "tsup.config.* tsup.config.json", profiles: "esbuild esbuild-node", loader: "tsx", read: readTsup},
			{name: "tsdown", packages: "tsdown", programs: "tsdown", configs: "tsdown.config.*", loader: "tsx", read: readTsup},
			{name: "esbuild", packages: "esbuild", programs: "esbuild", profiles: "esbuild esbuild-node", read: readEsbuild},
			{name: "esbuild", packages: "esbuild", programs: "node tsx", profiles: "esbuild esbuild-node", read: readEsbuildScript},
			{name: "Node.js", programs: "node nodemon tsx ts-node ts-node-dev ts-node-esm tsnd bun deno babel-node", profiles: "tsx", read: readRuntime},
			{name: "TypeScript", packages: "typescript", programs: "tsc tsgo nest", idle: "generate g info", read: readCompiler},
		}, approximateReaders()...)
	})
}

const (
	viteProfiles = "vite vite-ssr vite-dev"
	// Only the first is webpack's own default. The others are where a script of the project's own would find one.
	webpackConfigs = "webpack.config.* webpack.config.babel.js config/webpack.config.* config/webpack.config.prod.* config/webpack.prod.* build/webpack.prod.conf.js"
)
