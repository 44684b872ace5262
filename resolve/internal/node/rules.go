// Package node resolves as Node.js does. Functions are named after the steps of Node's specification,
// and follow Node's behaviour where the two differ.
package node

import (
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/trace"
)

// Resolve answers a query under a Node profile.
func Resolve(r *run.Run) (run.Found, *trace.Failure) {
	q := query{Run: r}
	if r.Mode == trace.Require {
		return q.require()
	}
	return q.esmResolve()
}

// query is a run under Node's rules.
type query struct {
	*run.Run
	// searchedIn is the "exports" or "imports" target that led to the file now being looked for.
	searchedIn searchPlace
}

// Node's error codes.
const (
	errInvalidSpecifier = "ERR_INVALID_MODULE_SPECIFIER"
	errInvalidConfig    = "ERR_INVALID_PACKAGE_CONFIG"
	errInvalidTarget    = "ERR_INVALID_PACKAGE_TARGET"
	errNotExported      = "ERR_PACKAGE_PATH_NOT_EXPORTED"
	errImportNotDefined = "ERR_PACKAGE_IMPORT_NOT_DEFINED"
	errDirImport        = "ERR_UNSUPPORTED_DIR_IMPORT"
)

func (q *query) notFoundCode() string {
	if q.Mode == trace.Require {
		return "MODULE_NOT_FOUND"
	}
	return "ERR_MODULE_NOT_FOUND"
}

// The rules, by their names in Node's documentation.
var (
	classifying     = run.Topic{Kind: trace.Specifier, Rule: "ESM_RESOLVE"}
	finalizing      = run.Topic{Kind: trace.File, Rule: "ESM_RESOLVE"}
	naming          = run.Topic{Kind: trace.Specifier, Rule: "PACKAGE_RESOLVE"}
	walking         = run.Topic{Kind: trace.Lookup, Rule: "PACKAGE_RESOLVE"}
	readingFields   = run.Topic{Kind: trace.Field, Rule: "PACKAGE_RESOLVE"}
	selfReferencing = run.Topic{Kind: trace.PackageScope, Rule: "PACKAGE_SELF_RESOLVE"}
	scoping         = run.Topic{Kind: trace.PackageScope, Rule: "LOOKUP_PACKAGE_SCOPE"}
	readingManifest = run.Topic{Kind: trace.Field, Rule: "READ_PACKAGE_JSON"}
	exporting       = run.Topic{Kind: trace.Key, Rule: "PACKAGE_EXPORTS_RESOLVE"}
	importing       = run.Topic{Kind: trace.Key, Rule: "PACKAGE_IMPORTS_RESOLVE"}
	comparingKeys   = run.Topic{Kind: trace.Key, Rule: "PATTERN_KEY_COMPARE"}
	choosing        = run.Topic{Kind: trace.Condition, Rule: "PACKAGE_TARGET_RESOLVE"}
	fallingBack     = run.Topic{Kind: trace.Fallback, Rule: "PACKAGE_TARGET_RESOLVE"}
	targeting       = run.Topic{Kind: trace.Target, Rule: "PACKAGE_TARGET_RESOLVE"}
	formatting      = run.Topic{Kind: trace.ModuleFormat, Rule: "ESM_FILE_FORMAT"}
	detecting       = run.Topic{Kind: trace.ModuleFormat, Rule: "DETECT_MODULE_SYNTAX"}
	requiring       = run.Topic{Kind: trace.Specifier, Rule: "require(X)"}
	loadingModules  = run.Topic{Kind: trace.Lookup, Rule: "LOAD_NODE_MODULES"}
	loadingExports  = run.Topic{Kind: trace.Field, Rule: "LOAD_PACKAGE_EXPORTS"}
	loadingFile     = run.Topic{Kind: trace.File, Rule: "LOAD_AS_FILE"}
	loadingFolder   = run.Topic{Kind: trace.Field, Rule: "LOAD_AS_DIRECTORY"}
	loadingMatch    = run.Topic{Kind: trace.File, Rule: "RESOLVE_ESM_MATCH"}
	owning          = run.Topic{Kind: trace.MapScope, Rule: "package map"}
	followingEdges  = run.Topic{Kind: trace.MapKey, Rule: "package map"}
)
