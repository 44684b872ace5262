// Package bundler resolves as bundlers and test runners do: Node's require with more extensions, more entry-point
// fields and remappings. The profile's switches say where one tool differs from the next.
package bundler

import (
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/fileurl"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/switches"
	"github.com/mapview-app/mapview/resolve/internal/tsconfig"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

// The steps named here are in the tools' sources.
//   esbuild: https://github.com/evanw/esbuild/tree/main/internal/resolver
//   webpack: https://github.com/webpack/enhanced-resolve/tree/main/lib

// The rules, by the names of the settings that govern them in most bundlers.
var (
	classifying = run.Topic{Kind: trace.Specifier, Rule: "resolve"}
	remapping   = run.Topic{Kind: trace.Alias, Rule: "browser field"}
	pathing     = run.Topic{Kind: trace.Alias, Rule: "paths"}
	scoping     = run.Topic{Kind: trace.PackageScope, Rule: "resolve.modules"}
	walking     = run.Topic{Kind: trace.Lookup, Rule: "resolve.modules"}
	reading     = run.Topic{Kind: trace.Field, Rule: "resolve.mainFields"}
	loading     = run.Topic{Kind: trace.File, Rule: "resolve.extensions"}
	formatting  = run.Topic{Kind: trace.ModuleFormat, Rule: "module format"}
)

type query struct {
	*run.Run
	*switches.Switches
	// hops counts the remappings on the way here, which can lead in a circle.
	hops int
	// replaced is set while a replacement is being loaded, by a tool that does not replace it again.
	replaced bool
	// extensions, if set, take the place of the usual ones while a main field is followed.
	extensions []string
	// unseen is nil for a tool that sees every file.
	unseen *unseen
}

const mostHops = 32

// request is a specifier on its way through the rules.
type request struct {
	specifier, dir string
	// suffix is a query and a fragment, where the tool cuts them off first.
	suffix string
	// exact allows no extension to be added and no folder to be looked into.
	exact bool
	// inPackage requests are subpaths, in which a final slash or dot may mean less than in a relative path.
	inPackage bool
	// remapped requests came from a manifest, which does not get to remap them again.
	remapped bool
}

// Resolve answers a query under a bundler's profile.
func Resolve(r *run.Run) (run.Found, *trace.Failure) {
	if r.Dir == "" {
		return run.Found{}, r.NeedsFile(classifying)
	}
	if condition := r.Rules.Switches.RequireCondition; condition != "" && r.Mode == trace.Require {
		defer func(usual *profile.Profile) { r.Rules = usual }(r.Rules)
		rules := *r.Rules
		rules.Conditions = append(slices.Clip(rules.Conditions), condition)
		r.Rules = &rules
	}
	q := query{Run: r, Switches: &r.Rules.Switches}
	if r.Setup != nil && slices.ContainsFunc(r.Setup.Refusals, setup.Refusal.Hides) {
		q.unseen = new(unseen)
	}
	found, failure := q.resolveWithSuffix(request{specifier: r.Specifier, dir: r.Dir, exact: q.isStrictImport()})
	failure = q.blameUnseen(failure)
	if failure == nil && r.Format && found.File != nil {
		found.Format = q.formatOf(found.File)
	}
	return found, failure
}

// isStrictImport is webpack's fullySpecified, which does not hold for what an alias has replaced.
func (q *query) isStrictImport() bool {
	if q.ExactImports == "" || q.Aliased || q.Mode != trace.Import || q.Setup != nil && q.Setup.IsLoose != nil && q.Setup.IsLoose(q.From) {
		return false
	}
	if ext := path.Ext(q.From); ext != ".js" && (ext != ".ts" || q.ExactImports != switches.InTypeScriptToo) {
		return path.Ext(q.From) == ".mjs"
	}
	m, _ := q.NearestManifest(q.Dir)
	return m.Field("type").Str() == "module"
}

// resolveWithSuffix deals with a "?" or a "#", which may be part of a file's name or may follow it. It is webpack's ParsePlugin.
func (q *query) resolveWithSuffix(req request) (run.Found, *trace.Failure) {
	if strings.HasPrefix(req.specifier, "file://") && q.FileURLs {
		href, _ := fileurl.Parse(req.specifier)
		if name, err := fileurl.ToPath(href); err == nil {
			req.specifier = name
		}
	}
	bare, suffix := q.splitSuffix(req.specifier)
	if suffix == "" {
		return q.resolve(req)
	}
	quiet := *q
	quiet.Run = q.Quiet()
	if q.Suffixes == switches.WholeFirst || suffix[0] == '#' {
		if _, failure := quiet.resolve(req); failure == nil {
			return q.resolve(req)
		}
	}
	q.Step(classifying, trace.NoMatch).About("suffix").Say("%q is not part of the file's name, and is passed along", suffix)
	req.specifier = bare
	if q.Suffixes == switches.SplitFirst {
		req.suffix = suffix
		return q.resolve(req)
	}
	found, failure := q.resolve(req)
	found.Suffix = suffix
	return found, failure
}

func (q *query) splitSuffix(specifier string) (bare, suffix string) {
	marks := "?#"
	if q.Suffixes == switches.QueryOnly {
		marks = "?"
	}
	if at := strings.IndexAny(specifier[min(1, len(specifier)):], marks); at >= 0 && q.Suffixes != "" {
		return specifier[:at+1], specifier[at+1:]
	}
	return specifier, ""
}

// resolve is esbuild's resolveWithoutSymlinks.
func (q *query) resolve(req request) (run.Found, *trace.Failure) {
	q.hops++
	if q.hops > mostHops {
		return run.Found{}, q.Failure(remapping).Fail(trace.InvalidManifest, q.Rules.ErrorCode, "The remappings are circular")
	}
	if found, ok := q.external(req.specifier); ok && (found.Format == trace.Builtin || !req.remapped) {
		return found, nil
	}
	q.sayKind(req)
	if found, failure, ok := q.remapRequest(req); ok {
		return found, failure
	}
	if q.IsPath(req.specifier) {
		return q.loadPathOrFail(req)
	}
	found, unmatched := q.throughConfig(req)
	if !found.IsZero() {
		return found, nil
	}
	found, failure := q.loadPackage(req)
	if failure != nil && failure.Cause == trace.NoSuchBuiltin && q.EmptyBuiltins {
		q.Note("empty-builtin", failure.Span, "%s warns that %s is Node's own, and puts an empty module in its place", q.Profile, req.specifier)
		q.Step(loading, trace.Found).About("empty").Say("An empty module takes its place")
		return run.Found{URL: "empty:"}, nil
	}
	if failure != nil && failure.Cause == trace.NoSuchPackage && unmatched != nil {
		failure = unmatched
	}
	return found, failure
}

func (q *query) sayKind(req request) {
	switch step := q.Step(classifying, trace.Noted).About("path"); {
	case !q.Recording():
	case q.IsPath(req.specifier) && req.exact:
		step.Say("A path in an ES module, for which %s needs the full file name, with its extension", q.Profile)
	case q.IsPath(req.specifier):
		step.Say("A path, which %s tries as a file, with each extension, and as a folder", q.Profile)
	case strings.HasPrefix(req.specifier, "#"):
		q.SayPrivate(classifying)
	default:
		name, subpath := manifest.SplitSpecifier(req.specifier)
		q.SayBare(classifying, name, subpath)
	}
}

// external answers for what is no file: a built-in module, or a URL that the tool leaves alone.
func (q *query) external(specifier string) (run.Found, bool) {
	switch {
	case q.Rules.IsBuiltin(specifier):
		if !strings.Contains(specifier, ":") && specifier != q.Rules.OwnModule {
			specifier = "node:" + specifier
		}
		q.Step(loading, trace.Found).About(specifier).Say("%s is built in", specifier)
		return run.Found{URL: specifier, Format: trace.Builtin}, true
	case q.ExternalURLs && (strings.HasPrefix(specifier, "https://") || strings.HasPrefix(specifier, "http://") || strings.HasPrefix(specifier, "data:")):
		q.Step(classifying, trace.Found).About("url").Say("A URL, which %s leaves as it is", q.Profile)
		return run.Found{URL: specifier}, true
	}
	return run.Found{}, false
}

func (q *query) loadPathOrFail(req request) (run.Found, *trace.Failure) {
	name := tree.FromOS(req.dir, req.specifier)
	found, failure := q.loadPath(name, req)
	if failure == nil && found.IsZero() {
		failure = q.nothingAt(name, "", req)
	}
	return found, failure
}

func (q *query) nothingAt(name, pkg string, req request) *trace.Failure {
	if !req.exact {
		return q.NoSuchFile(loading, q.Rules.ErrorCode, name, pkg)
	}
	failure := q.Failure(loading).On(name).Fail(trace.NoSuchFile, q.Rules.ErrorCode,
		"There is no file %p, and in an ES module %s adds no extension and looks in no folder", name, q.Profile)
	failure.Package = pkg
	return failure
}

// throughConfig applies tsconfig's "paths" and "baseUrl". If a key matched in vain, the failure says so.
// It is esbuild's matchTSConfigPaths.
func (q *query) throughConfig(req request) (found run.Found, unmatched *trace.Failure) {
	if !q.TSConfigPaths || tree.InNodeModules(req.dir+"/") {
		return found, nil
	}
	config := q.TSConfig(tsconfig.Nearest)
	if entry, star := tsconfig.MatchPaths(config.Option("paths").Value(), req.specifier); entry != nil {
		q.SayPaths(pathing, entry)
		names := config.Substitutions(entry, star)
		for _, name := range names {
			// Only esbuild itself passes over a declaration that is asked for as text, with "?raw".
			isText := strings.Contains(q.Specifier, "?") && (q.Rules.Approximate || q.Suffixes != switches.WholeFirst)
			if strings.HasSuffix(name, ".d.ts") && !isText {
				continue
			}
			found, _ = q.loadPath(name, request{})
			if !found.IsZero() {
				return found, nil
			}
		}
		unmatched = q.PathsFailure(pathing, entry, names)
	}
	if base := config.Path("baseUrl"); base != "" {
		found = q.ThroughBaseURL(pathing, config, func() run.Found {
			found, _ := q.loadPath(path.Join(base, req.specifier), request{})
			return found
		})
	}
	return found, unmatched
}

// formatOf goes by the syntax wherever the extension and "type" leave it open. It is empty for an asset.
func (q *query) formatOf(file *tree.Node) trace.Format {
	format, reason := trace.CommonJS, "Its extension"
	step := q.Step(formatting, trace.Found)
	switch ext := path.Ext(file.Name()); {
	case ext == ".json":
		format = trace.JSON
	case ext == ".wasm":
		format = trace.Wasm
	case ext == ".mjs" || ext == ".mts":
		format = trace.Module
	case ext == ".cjs" || ext == ".cts":
	case !script.IsSource(file.Name()):
		return ""
	default:
		m, _ := q.NearestManifest(file.Parent().Path())
		step, reason = step.At(m.Span("type")), `"type"`
		if m.Field("type").Str() == "module" {
			format = trace.Module
			break
		}
		syntax, err := script.SyntaxOf(file)
		q.Block(err)
		if syntax.Module != "" || ext != ".js" {
			format = trace.Module
		}
		reason = "Its syntax"
	}
	step.About(string(format)).Say("%s decides the format: %s", reason, format.InWords())
	return format
}
