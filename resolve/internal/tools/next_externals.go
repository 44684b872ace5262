package tools

import (
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/static"
)

// nextExternals are the packages that Next.js 16.5 never bundles for a server. An installed release has its own list.
const nextExternals = "@alinea/generated @appsignal/nodejs @aws-sdk/client-s3 @aws-sdk/s3-presigned-post @blockfrost/blockfrost-js " +
	"@highlight-run/node @huggingface/transformers @jpg-store/lucid-cardano @libsql/client @mikro-orm/core @mikro-orm/knex " +
	"@next/safe-image-optimization @node-rs/argon2 @node-rs/bcrypt @prisma/client @react-pdf/renderer @sentry/profiling-node " +
	"@sparticuz/chromium @sparticuz/chromium-min @statsig/statsig-node-core @swc/core @xenova/transformers @zenstackhq/runtime argon2 " +
	"autoprefixer aws-crt bcrypt better-sqlite3 canvas chromadb-default-embed config cpu-features cypress dd-trace eslint express " +
	"firebase-admin htmlrewriter import-in-the-middle isolated-vm jest jsdom keyv libsql mdx-bundler mongodb mongoose newrelic " +
	"next-mdx-remote next-seo node-cron node-pty node-web-audio-api onnxruntime-node oslo pg pino pino-pretty pino-roll playwright " +
	"playwright-core postcss prettier prisma puppeteer puppeteer-core ravendb require-in-the-middle rimraf sharp shiki sqlite3 " +
	"thread-stream ts-morph ts-node typescript vscode-oniguruma webpack websocket zeromq"

// nextBundles are those that it bundles unasked: its own, helpers of compilers, and the defaults of optimizePackageImports.
const nextBundles = "next geist @swc/helpers @babel/runtime lucide-react date-fns lodash-es ramda antd react-bootstrap ahooks " +
	"@ant-design/icons @headlessui/react @headlessui-float/react @heroicons/react @visx/visx @tremor/react rxjs @mui/material " +
	"@mui/icons-material recharts react-use effect @effect/* @material-ui/core @material-ui/icons @tabler/icons-react mui-core react-icons"

// plainWrappers leave both lists as they are.
const plainWrappers = "@next/bundle-analyzer @next/mdx next-intl/plugin"

// leaveNextExternals follows https://github.com/vercel/next.js/blob/canary/packages/next/src/build/handle-externals.ts.
// The Pages Router leaves all packages to Node, and the App Router those on a list.
func (r *reading) leaveNextExternals(t *Tool, config static.Value, root string, isPagesRouter bool) {
	if r.wanted != "" {
		return
	}
	experimental, isTurbopack := config.Get("experimental"), r.usesTurbopack()
	h := r.handOver(t, setup.CallByFormat, "transpilePackages")
	if experimental.Get("esmExternals").IsFalse() {
		h.Output = setup.RequireCall
	} else if isTurbopack {
		h.Output = setup.WholeModule
	}
	for _, wrapper := range r.wrappers {
		if !has(plainWrappers, wrapper.Package()) {
			r.mayBundleMore(h, wrapper.Package(), wrapper.At)
		}
	}
	bundlesPages := firstSet(config.Get("bundlePagesRouterDependencies"), experimental.Get("bundlePagesExternals"))
	transpiled := r.packageList(h, "transpilePackages", isSameName, config.Get("transpilePackages"), experimental.Get("optimizePackageImports"))
	listed := r.packageList(h, "serverExternalPackages", isSameName,
		config.Get("serverExternalPackages"), experimental.Get("serverComponentsExternalPackages"))
	leavesAll, usual, bundled := isPagesRouter && (!bundlesPages.IsSet() || bundlesPages.IsFalse()), r.usualExternals(root), strings.Fields(nextBundles)
	for _, entry := range config.Get("modularizeImports").Entries() {
		bundled = append(bundled, packageOf(entry.Key))
	}
	h.Leaves = func(specifier, from string) setup.Leaving {
		name := packageOf(specifier)
		switch own := listed.find(name); {
		case transpiled.has(name), transpiled.has(specifier), setup.Covers(bundled, name), r.sharedPackage(root, specifier, from) == nil:
		case own.IsSet():
			return setup.Leaving{Since: "serverExternalPackages lists it", At: own.At}
		case slices.Contains(usual, name):
			return setup.Leaving{Since: "it is among the defaults of serverExternalPackages"}
		case leavesAll && (!isTurbopack || !tree.InNodeModules(from)):
			return setup.Leaving{Since: "the Pages Router's server bundles only the packages in transpilePackages"}
		}
		return setup.Leaving{}
	}
}

func (r *reading) usualExternals(root string) (names []string) {
	if dir := r.installed(root, "next"); dir != nil && !r.project.Locked {
		if file := r.firstFile(dir.Path()+"/dist/lib", "server-external-packages.jsonc", "server-external-packages.json"); file != "" {
			return written(r.machine().JSON(r.jsonIn(file)))
		}
	}
	return strings.Fields(nextExternals)
}
