package lesson

// The stages that several families share.
var (
	aliasing  = at("Apply the profile's aliases, if it has any", "resolve.alias")
	importing = at("Look a # name up in the nearest package.json's imports", "PACKAGE_IMPORTS_RESOLVE", "LOOKUP_PACKAGE_SCOPE")
	selfNamed = at("See whether the package names itself", "PACKAGE_SELF_RESOLVE")
	matching  = at("Match the subpath against the keys of exports", "PACKAGE_EXPORTS_RESOLVE", "PATTERN_KEY_COMPARE")
	choosing  = at("Follow the key's conditions and fallbacks to a target", "PACKAGE_TARGET_RESOLVE")
	linking   = at("Follow links to the real path", linkRule)
	typing    = at("Decide the format: by extension, by type, or by syntax", "ESM_FILE_FORMAT", "DETECT_MODULE_SYNTAX")
)

// algorithms has first the family that a shared rule comes from.
var algorithms = []algorithm{
	{"Node's import", []stage{
		aliasing,
		at("Classify the specifier: URL, path, # name, built-in or package", "ESM_RESOLVE", "PACKAGE_RESOLVE@specifier"),
		importing, selfNamed,
		at("Find the package: up through node_modules, or in a package map", "PACKAGE_RESOLVE", "package map"),
		at("Read its package.json: exports if it has them, or else main", "PACKAGE_RESOLVE@field", "READ_PACKAGE_JSON"),
		matching, choosing,
		at("Check that exactly this file exists", "ESM_RESOLVE@file"),
		linking, typing,
	}},
	{"Node's require", []stage{
		aliasing,
		at("Classify the specifier: built-in, path, # name or package", "require(X)"),
		importing, selfNamed,
		at("Find the package: up through node_modules, or in a package map", "LOAD_NODE_MODULES", "package map"),
		at("Read its package.json, to see whether it has exports", "LOAD_PACKAGE_EXPORTS", "READ_PACKAGE_JSON"),
		matching, choosing,
		at("Check that exactly the target exists", "RESOLVE_ESM_MATCH"),
		at("Without exports, try the path as a file, adding extensions", "LOAD_AS_FILE"),
		at("Then try it as a folder: main, or else an index file", "LOAD_AS_DIRECTORY"),
		linking, typing,
	}},
	{"A browser's import", []stage{
		aliasing,
		at("Make the specifier a URL, if it looks like one", "resolve a URL-like module specifier"),
		at("Take the scopes that cover the importer, the most specific first, and then imports", "resolve a module specifier"),
		at("In each, look for the exact key or the longest that ends in a slash", "resolve an imports match"),
		at("Use the mapped URL; with no match a URL stands, and a bare name fails", "resolve a module specifier@target"),
	}},
	{"TypeScript's search for types", []stage{
		aliasing,
		at("Choose the rules by moduleResolution, and classify the specifier", "moduleResolution"),
		at("Try paths and baseUrl from tsconfig.json", "paths"),
		at("Try # names and the package's own name", "package.json imports and self-name imports", "PACKAGE_IMPORTS_RESOLVE"),
		at("Find the package, or its @types package, up through node_modules", "node_modules package lookups"),
		matching, choosing,
		at("Without exports, apply typesVersions", "typesVersions"),
		at("Then read types, typings or main", "package.json main and types"),
		at("Look for a TypeScript file in place of the JavaScript one", "file extension substitution"),
		linking,
		at("Decide the format that the types describe", "module format detection"),
	}},
	{"A bundler's resolution", []stage{
		aliasing,
		at("Classify the specifier", "resolve"),
		at("Try paths from tsconfig.json, if this tool reads them", "paths"),
		at("Apply the browser field's replacements, here and to each file found", "browser field"),
		at("Try # names and the package's own name", "resolve.modules@package-scope", "PACKAGE_IMPORTS_RESOLVE"),
		at("Find the package, up through node_modules", "resolve.modules"),
		matching, choosing,
		at("Without exports, try the tool's main fields in order", "resolve.mainFields"),
		at("Try the path as a file, with extensions, and as a folder", "resolve.extensions"),
		linking,
		at("Decide the format", "module format"),
	}},
	{"The search for a style sheet", []stage{
		at("Classify the name", styleRule+"@specifier"),
		aliasing,
		at("Try it as a file, a partial and an index file", styleRule, "resolve", "resolve.extensions"),
		at("Under a bundler, find the package, up through node_modules", "resolve.modules"),
		matching, choosing,
		at("Without exports, try the fields for style sheets", "resolve.mainFields"),
		at("Try each load path", "load paths"),
		linking,
	}},
	{"Deno's import", []stage{
		aliasing,
		at("Try the import map in deno.json", "deno.json", "resolve a module specifier", "resolve an imports match", "resolve a URL-like module specifier"),
		at("Try the members of the workspace", "workspace"),
		at("Take the version of an npm: or jsr: package from deno.lock", "deno.lock"),
		at("Go on as Node does: classify the specifier, and find the package", "ESM_RESOLVE", "PACKAGE_RESOLVE", "READ_PACKAGE_JSON", "PACKAGE_SELF_RESOLVE"),
		importing, matching, choosing,
		at("Check that exactly this file exists", "ESM_RESOLVE@file"),
		linking, typing,
	}},
}
