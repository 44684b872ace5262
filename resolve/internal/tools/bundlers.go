package tools

// bundlerReaders are the readers of the tools that build files and are not in readers.go.
func bundlerReaders() []*reader {
	return []*reader{
		{name: "Angular CLI", packages: "@angular/build @angular/cli @angular/core", isImplied: isNxAngularProject, read: readNxAngular},
		{
			name: "Rollup", packages: "rollup", programs: "rollup", configs: "rollup.config.mjs rollup.config.cjs rollup.config.js rollup.config.ts",
			variant: withoutWatching, read: readRollup,
		},
		{name: "Rollup", packages: "rollup", programs: scriptRunners, variant: byArguments, read: readRollupScript},
		{name: "unbuild", packages: "unbuild", programs: "unbuild", configs: "build.config.*", loader: "tsx", read: readUnbuild},
		{name: nuxtModuleBuilder, packages: "@nuxt/module-builder", programs: "nuxt-module-build", idle: "prepare", read: readUnbuild},
		{name: "obuild", packages: "obuild", programs: "obuild", configs: "build.config.*", loader: "tsx", read: readObuild},
		{name: "Microbundle", packages: "microbundle", programs: "microbundle", variant: withoutWatching, read: readMicrobundle},
		{name: "pkgroll", packages: "pkgroll", programs: "pkgroll", read: readPkgroll},
		{name: "TSDX", packages: "tsdx", programs: "tsdx", idle: "test lint create", read: readTsdx},
		{name: "ncc", packages: "@vercel/ncc", programs: "ncc", idle: "cache help version", variant: byArguments, read: readNcc},
		{
			name: "VitePress", packages: "vitepress", programs: "vitepress", idle: "preview serve init",
			configs: ".vitepress/config.*", loader: "vite-config", variant: vitePressRoot, read: readVitePress,
		},
		{
			name: "Docusaurus", packages: "@docusaurus/core", programs: "docusaurus", idle: "clear serve swizzle",
			configs: "docusaurus.config.*", loader: "tsx", read: readDocusaurus,
		},
		{
			name: "Rolldown", packages: "rolldown", programs: "rolldown", configs: "rolldown.config.*",
			loader: "tsx", variant: withoutWatching, read: readRolldown,
		},
		{
			name: "Rsbuild", packages: "@rsbuild/core", programs: "rsbuild", idle: "preview inspect", configs: "rsbuild.config.*",
			loader: "tsx", read: readRsbuild,
		},
		{name: "Rslib", packages: "@rslib/core", programs: "rslib", idle: "inspect", configs: "rslib.config.*", loader: "tsx", read: readRslib},
		{
			name: "Vue CLI", packages: "@vue/cli-service", programs: "vue-cli-service", idle: "lint inspect test:unit test:e2e",
			configs: "vue.config.js vue.config.cjs vue.config.mjs", field: "vue", variant: vueCLIEntry, read: readVueCLI,
		},
		{name: "Encore", packages: encore, programs: "encore", configs: "webpack.config.*", read: readEncore},
		{name: "Laravel Mix", packages: "laravel-mix", programs: "mix", configs: "webpack.mix.js webpack.mix.cjs", read: readLaravelMix},
		{
			name: "Shakapacker", packages: "shakapacker @rails/webpacker", configs: "config/shakapacker.yml config/webpacker.yml",
			read: readShakapacker,
		},
		{
			name: "electron-vite", packages: "electron-vite", programs: "electron-vite", configs: "electron.vite.config.*",
			loader: "vite-config", read: readElectronVite,
		},
		{
			name: "Electron Forge", packages: "@electron-forge/cli", programs: "electron-forge", idle: "import init", configs: "forge.config.*",
			loader: "tsx", read: readElectronForge,
		},
		{name: "Electron", packages: "electron", programs: "electron electronmon", variant: byArguments, read: readElectron},
		{
			name: "Storybook", packages: "storybook @storybook/react @storybook/vue", programs: "storybook start-storybook build-storybook",
			idle: "upgrade init add doctor automigrate", configs: ".storybook/main.*", loader: "tsx", read: readStorybook,
		},
		{
			name: "Karma", packages: "karma", programs: "karma", idle: "init stop run", configs: "karma.conf.*",
			variant: karmaConfigName, read: readKarma,
		},
		{
			name: "Web Test Runner", packages: "@web/test-runner", programs: "web-test-runner wtr", configs: "web-test-runner.config.*",
			read: readWebTestRunner,
		},
		{name: "Ember CLI", packages: "ember-cli", programs: "ember", configs: "ember-cli-build.*", read: readEmber},
		{name: "Parcel", packages: "parcel parcel-bundler", programs: "parcel", configs: ".parcelrc", variant: byArguments, read: readParcel},
		{
			name: "Wrangler", packages: "wrangler", programs: "wrangler", idle: "types d1 kv r2 secret tail login",
			configs: "wrangler.json wrangler.jsonc wrangler.toml", read: readWrangler,
		},
		{name: "Sass", packages: "sass sass-embedded node-sass", programs: "sass node-sass", profiles: "sass", variant: byArguments, read: readSass},
		{name: "svelte-package", packages: "@sveltejs/package", programs: "svelte-package", read: readSveltePackage},
		{name: "WXT", packages: "wxt", programs: "wxt", idle: "prepare clean submit", configs: "wxt.config.*", loader: "tsx", read: readWXT},
		{name: "Eleventy", packages: "@11ty/eleventy", programs: "eleventy", configs: "eleventy.config.* .eleventy.js", read: readEleventy},
		{name: "Cypress", packages: "cypress", programs: "cypress", configs: "cypress.config.* cypress.json", read: readCypress},
	}
}
