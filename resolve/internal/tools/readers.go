package tools

import (
	"slices"
	"strings"
	"sync"

	"github.com/mapview-app/mapview/resolve/internal/scripts"
)

// reader describes one tool. Its lists are words with spaces between them.
type reader struct {
	name string
	// packages hold the tool, the first that is there giving its version.
	packages string
	// launcher is the package that has its commands, if that is none of those.
	launcher string
	// programs are its commands, and idle are the subcommands that resolve nothing.
	programs, idle string
	// configs are its files in the order of its own search. A * stands for each of a script's extensions.
	configs string
	// field is the key under which a package.json may hold its configuration.
	field string
	// profiles are those whose configuration this is, and loader is the profile under which its files are run, if not Node's.
	profiles, loader string
	// retriesConfig is for a tool that compiles its configuration, packages and all, if Node cannot load it.
	retriesConfig bool

	// variant tells apart the commands that have one folder and one --config, and still make different programs.
	variant func(scripts.Command) string
	// isImplied reports whether a package uses the tool, though it has neither a script nor a configuration file for it.
	isImplied func(f *Finder, home string) bool
	// isAlsoImplied has isImplied asked though there are scripts, for a runtime that does several jobs.
	isAlsoImplied bool
	// underliesOthers is set if frameworks read its configuration too, which then shows no use of its own beside another build.
	underliesOthers bool
	// isRunByAnother reports that a framework starts it with rules of its own, so that its configuration alone shows no use.
	isRunByAnother func(f *Finder, home string) bool
	// hasOwnBabelConfig is set if it compiles import statements in a project that does not configure Babel.
	hasOwnBabelConfig bool

	read func(*reading) []*Tool

	// configFiles are the configs, spelt out.
	configFiles []string
}

// readers has frameworks before the bundlers that they are built on.
func readers() []*reader {
	return slices.Concat([]*reader{
		// Its tests are often among those that the next two would take by default.
		playwrightReader(),
		{
			name: "Vitest", packages: "vitest", programs: "vitest", configs: "vitest.config.*",
			profiles: "vitest", loader: "vite-config", isRunByAnother: hasAngularUnitTests, read: readVitest,
		},
		{
			name: "Jest", packages: "jest jest-cli", programs: "jest", configs: "jest.config.* jest.config.json", field: "jest",
			profiles: "jest jest-jsdom", isImplied: isJestImplied, read: readJest,
		},
		{
			name: "Next.js", packages: "next", programs: "next", idle: "lint telemetry info typegen start export", configs: "next.config.*",
			profiles: "next-server next-client", read: readNext,
		},
		{
			name: "Nuxt", packages: "nuxt nuxt3", programs: "nuxt nuxi", idle: "preview typecheck prepare cleanup", configs: "nuxt.config.*",
			profiles: viteProfiles, loader: "tsx", read: readNuxt,
		},
		{
			name: "Astro", packages: "astro", programs: "astro", idle: "preview check sync", configs: "astro.config.*",
			profiles: viteProfiles, loader: "vite-config", retriesConfig: true, read: readAstro,
		},
		{
			name: "Angular CLI", packages: "@angular/cli @angular/build", programs: "ng", idle: "lint e2e", configs: "angular.json",
			variant: byWord("test"), read: readAngular,
		},
		{
			name: "Create React App", packages: "react-scripts", programs: "react-scripts craco react-app-rewired", idle: "eject",
			profiles: "webpack jest jest-jsdom", variant: byWord("test"), hasOwnBabelConfig: true, read: readCreateReactApp,
		},
		{
			name: "Metro", packages: "metro react-native", programs: "expo react-native metro", idle: "install lint prebuild",
			configs: "metro.config.*", profiles: "react-native", read: readMetro,
		},
		{
			name: "Vite", packages: "vite", programs: "vite vite-ssg react-router remix", idle: "preview optimize typegen",
			configs: "vite.config.*", profiles: viteProfiles, loader: "vite-config", underliesOthers: true, read: readVite,
			variant: func(c scripts.Command) string { return viteRoot(c) + " " + c.Flag("--ssr") },
		},
		{
			name: "webpack", packages: "webpack", programs: "webpack webpack-cli webpack-dev-server", configs: webpackConfigs,
			profiles: "webpack", read: readWebpack,
		},
		{
			name: "Rspack", packages: "@rspack/core", programs: "rspack", idle: "preview", configs: "rspack.config.*",
			profiles: "webpack", read: readRspack,
		},
		{
			name: "tsup", packages: "tsup", programs: "tsup tsup-node", configs: "tsup.config.* tsup.config.json", field: "tsup",
			profiles: "esbuild esbuild-node", loader: "tsx", variant: byArguments, read: readTsup,
		},
		{
			name: "tsdown", packages: "tsdown", programs: "tsdown", configs: "tsdown.config.*", field: "tsdown",
			loader: "tsx", variant: byArguments, read: readTsdown,
		},
		{name: "esbuild", packages: "esbuild", programs: "esbuild", profiles: "esbuild esbuild-node", variant: byArguments, read: readEsbuild},
		{
			name: "esbuild", packages: "esbuild", programs: scriptRunners,
			profiles: "esbuild esbuild-node", variant: byArguments, read: readEsbuildScript,
		},
		{name: "webpack", packages: "webpack", programs: scriptRunners, variant: byArguments, read: readWebpackScript},
	}, bundlerReaders(), approximateReaders(), runnerReaders())
}

// runnerReaders has the compilers first, since the others may run their output.
func runnerReaders() []*reader {
	return slices.Concat([]*reader{nxReader()}, compilerReaders(), testRunnerReaders(), runtimeReaders(), migrationReaders(),
		[]*reader{pagesReader()})
}

const (
	viteProfiles = "vite vite-ssr vite-dev"
	// scriptRunners may run a script that calls a bundler.
	scriptRunners = "node tsx esno zx ts-node babel-node bun jiti gulp"
	// Only the first is webpack's own default. The others are where a script of the project's own would find one.
	webpackConfigs = "webpack.config.* webpack.config.babel.js config/webpack.config.* config/webpack.config.prod.* " +
		"config/webpack.prod.* build/webpack.prod.conf.js"
)

// byArguments is the variant of a tool that takes its files from the command line.
func byArguments(c scripts.Command) string {
	return strings.Join(slices.Concat(c.NodeArgs, []string{c.Program}, c.Args), " ")
}

// byWord is the variant of a tool that has one subcommand unlike the rest.
func byWord(word string) func(scripts.Command) string {
	return func(c scripts.Command) string {
		if c.Has(word) {
			return word
		}
		return ""
	}
}

// readerIndex finds the readers that a package may need from its commands and one listing of its folder.
type readerIndex struct {
	all       []*reader
	byProgram map[string][]*reader
	// byEntry has each reader under the first part of the path of each of its configs.
	byEntry map[string][]*reader
}

// indexedReaders is set in init, since the readers refer to it in turn.
var indexedReaders func() *readerIndex

func init() {
	indexedReaders = sync.OnceValue(func() *readerIndex {
		index := &readerIndex{all: readers(), byProgram: map[string][]*reader{}, byEntry: map[string][]*reader{}}
		for _, r := range index.all {
			r.configFiles = fileNames(r.configs)
			for program := range strings.FieldsSeq(r.programs) {
				index.byProgram[program] = append(index.byProgram[program], r)
			}
			for _, name := range r.configFiles {
				if entry, _, _ := strings.Cut(name, "/"); !slices.Contains(index.byEntry[entry], r) {
					index.byEntry[entry] = append(index.byEntry[entry], r)
				}
			}
		}
		return index
	})
}

// configNames is shared, so it must not be changed.
func (r *reader) configNames() []string { return slices.Clip(r.configFiles) }

const scriptExtensions = "js mjs ts cjs mts cts"

func has(list, word string) bool {
	for item := range strings.FieldsSeq(list) {
		if item == word {
			return true
		}
	}
	return false
}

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
