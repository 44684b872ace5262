package lesson

// words has every rule that a step can name, in plain words.
var words = map[string]string{
	linkRule: "A module is known by its real path, with every link followed. So two links to one file give one module, and that module's own imports start from where it really is.",

	"ESM_RESOLVE":             "An import's specifier is a URL, a path, a `#` name or a package's name, and its first characters say which. Whatever it leads to must be exactly a file: no extension is added, and a folder is refused.",
	"PACKAGE_RESOLVE":         "A bare specifier is a built-in, or a package's name and a subpath. The package is the first folder of that name in a `node_modules`, from the importing file upward. Its `exports` then decide; without them, the name means `main` and a subpath means that very file.",
	"PACKAGE_SELF_RESOLVE":    "A package can import itself by its own `name`, if it has `exports`. It then gets just what it exports to others, and no `node_modules` is searched.",
	"LOOKUP_PACKAGE_SCOPE":    "A file is governed by the nearest `package.json` above it, and by no other. The search stops at a `node_modules` folder. That one manifest supplies `type`, `imports` and the package's own name.",
	"READ_PACKAGE_JSON":       "A folder may lack a `package.json`. One that is there but cannot be parsed fails the import, and is not passed over.",
	"PACKAGE_EXPORTS_RESOLVE": "`exports` lists all that a package offers. The key `.` stands for its name, and `./x` for the subpath `x`. An exact key wins, then the most specific pattern. What no key matches is private, even if the file exists.",
	"PACKAGE_IMPORTS_RESOLVE": "A specifier that starts with `#` is looked up in the `imports` of the importing file's own `package.json`. Keys match as in `exports`, but a target may also name another package.",
	"PATTERN_KEY_COMPARE":     "Of the keys with a `*` that match, the one with the most text before the `*` wins, and then the longer key. The order in which they are written plays no part.",
	"PACKAGE_TARGET_RESOLVE":  "Conditions are read in the order that the package wrote them, and the first active one that yields a target wins; `default` is always active. An array passes over invalid targets, but not over missing files. `null` shuts a subpath off. A path must start with `./` and stay in the package.",
	"ESM_FILE_FORMAT":         "`.mjs` is an ES module and `.cjs` is CommonJS, wherever they are. A `.js` file follows the `type` in its nearest `package.json`. How the file was asked for does not change that.",
	"DETECT_MODULE_SYNTAX":    "Where no `type` applies to a file, Node reads it. Syntax that only an ES module may have, such as `import`, `export`, `import.meta` or a top-level `await`, makes it one. Otherwise it is CommonJS.",
	"require(X)":              "`require` takes a built-in first. A specifier that starts with `./`, `../` or `/` is a path, tried as a file and then as a folder. Anything else is a `#` name or a package. It deals in paths, so `%` and `?` mean nothing special.",
	"LOAD_NODE_MODULES":       "`require` tries each `node_modules` from the requiring file upward. Unlike `import`, it goes on to the next if a package without `exports` lacks the file.",
	"LOAD_PACKAGE_EXPORTS":    "A package's `exports` bind `require` too, with the condition `require` active in place of `import`. Their answer is final: `main` and the search for extensions are not tried.",
	"LOAD_AS_FILE":            "`require` tries a path as it is written, and then with `.js`, `.json` and `.node` added. The first file that exists wins. `.cjs` and `.mjs` are never added.",
	"PACKAGE_RESOLVE@field":   "A package with no `exports` leaves every file open: a subpath is taken as written. Its name alone stands for the `main` in its `package.json`, and failing that for its index file.",
	"LOAD_AS_DIRECTORY":       "A folder stands for the `main` in its `package.json`, tried as a file and as a folder with an index. Failing that, it stands for its own `index.js`, `index.json` or `index.node`.",
	"RESOLVE_ESM_MATCH":       "A target from `exports` or `imports` must be exactly a file, even under `require`. No extension is added, and no other target is tried.",
	"package map":             "A package map replaces the walk through `node_modules`. The importing file belongs to one package of the map, and may name only the dependencies listed for it. Inside the dependency's folder, `exports` and `main` work as ever.",

	"resolve a URL-like module specifier": "To a browser, a specifier is a URL if it is a whole one or starts with `/`, `./` or `../`, and it is made absolute against the importing module's URL. Anything else is bare, and means nothing without an import map.",
	"resolve a module specifier":          "The scopes that cover the importing module are tried from the most specific to the least, and then the top-level `imports`. The first match is final. With none, a URL stands for itself and a bare name fails.",
	"resolve an imports match":            "A key matches if it is the whole specifier, or ends in `/` and starts it. The longest wins, and the rest of the specifier is added to its address. A `null` or invalid address blocks the import.",

	"moduleResolution": "TypeScript looks for a module's types, and imitates the tool that will run the code. `moduleResolution` says which: `node10` knows no `exports`, `nodenext` follows Node in each mode, and `bundler` reads `exports` but needs no extensions.",
	"paths":            "`paths` in `tsconfig.json` rewrites a bare specifier before any package is looked for. An exact key wins, then the pattern with the longest start, and its targets are tried in order. Node never reads it.",
	"typesVersions":    "`typesVersions` sends paths inside a package to other files, under the first range that the compiler's version meets. It is not read where `exports` decide.",
	"package.json imports and self-name imports": "TypeScript reads the nearest `package.json` for `#` names and for the package's own name, as Node does, with the condition `types` active too.",
	"node_modules package lookups":               "TypeScript tries each `node_modules` upward for types, in the package and then in its package under `@types`. Only if none has types does it search again for JavaScript.",
	"package.json main and types":                "Where no `exports` apply, a package's types are named by `typings` or `types`, or else lie beside its `main`, or else in an index file.",
	"file extension substitution":                "A specifier names the file that will run, and TypeScript looks for its source or declarations first: `.ts`, `.tsx` or `.d.ts` for `.js`, `.mts` or `.d.mts` for `.mjs`, and `.cts` or `.d.cts` for `.cjs`.",
	"module format detection":                    "TypeScript gives a source or declaration file the format that Node would give its JavaScript: by the extension, or else by the nearest `type`. So one declaration file cannot describe both halves of a dual package.",

	"deno.json": "The `imports` and `scopes` in `deno.json` are an import map, which Deno tries first. A target may be a path, a URL, or an `npm:` or `jsr:` package.",
	"workspace": "The members of a Deno workspace can import each other by `name`, through their `exports`, with no link in `node_modules`.",
	"deno.lock": "An `npm:` or `jsr:` specifier names a range of versions, and `deno.lock` records which version that range stands for.",

	"resolve":            "A bundler sorts specifiers into paths, `#` names and packages, much as `require` does. Its own settings then say which fields, conditions and extensions count, and what becomes of Node's built-ins.",
	"resolve.alias":      "An alias replaces a specifier, or its start up to a slash, before any other rule runs. What comes out is resolved as if it had been written.",
	"browser field":      "As an object, a package's `browser` field swaps its files or its dependencies for others in a build for browsers. `false` puts an empty module in their place. Node never reads it.",
	"resolve.modules":    "A bundler looks for a package in each `node_modules` from the importing file upward. The nearest `package.json` supplies `#` names and the package's own name.",
	"resolve.mainFields": "Where no `exports` apply, a bundler tries its own list of fields, such as `browser`, `module` and `main`, in its own order. So it can get another file than Node does.",
	"resolve.extensions": "A bundler tries a path as it is written, then with each extension on its list, and then as a folder with an index file. Most do so for `import` as well as for `require`.",
	"module format":      "A bundler takes both formats from either kind of import. It tells them apart by the extension, the package's `type` and the file's own syntax.",

	styleRule:    "In a style sheet, a name with no `./` is first a file beside it. Sass also tries each of its extensions, a partial with `_` in front, and a folder's index; Less adds `.less`. A bundler then asks its own resolver, with the `style`, `sass` or `less` field and condition.",
	"load paths": "Sass and Less search a list of folders for what is not beside the style sheet, in order. `node_modules` is not among them unless it is listed, or a bundler or `pkg:` looks there.",

	importMapDraft:  "In this draft of 2018, a package's `esm-import-map` lists the bare specifiers that `import` may use, and anything else in the package is private. A file reached through it is an ES module. `require` ignores it, and keeps to `main`.",
	specifiersDraft: "In this draft of 2018, the nearest `package.json` decides a file's format: ES module if it has `exports` or `\"mode\": \"esm\"`, and otherwise CommonJS. `import` goes through `exports`, and `require` through `main`.",
	tableDraft:      "In this draft of 2019, all of resolution is one table from a referrer's prefix and a specifier to a URL. A package's part has its own `imports` first, and then the `main` and `exports` of its dependencies. The exact key wins, then the longest that ends in a slash.",
	exportsDraft:    "In this draft of 2019, `exports` has exact keys and folder keys, and no patterns. Conditions go by the resolver's priority, whatever order the package wrote them in, and there is no `import` condition.",
	nameMapDraft:    "In this first form of import maps, from 2018, each package has a `path` and a `main`. Its name leads to the `main`, and anything after the name to that file under the `path`. Scopes nest, and what one lacks is looked up further out.",
	mappingsDraft:   "In this draft of 2018, a bare specifier is short for an `import:` URL, and the map leads from URLs to URLs. A mapping covers everything below its key, may point to another mapping, and may list fallbacks.",
}
