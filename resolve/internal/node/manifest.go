package node

import (
	"cmp"
	"strings"

	"github.com/mapview-app/mapview/model/jsondoc"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/switches"
	"github.com/mapview-app/mapview/resolve/trace"
)

// The steps in capitals are those of https://nodejs.org/api/esm.html#resolution-algorithm-specification.

// pkg is a folder and its manifest, which is nil if it has none. dir is the path by which the folder was reached,
// links and all, since Node joins targets to that.
type pkg struct {
	dir string
	*manifest.Manifest
}

// purpose is why a manifest is read, which decides how much of it must be well formed.
type purpose int

const (
	forResolving purpose = iota
	forFormat
)

// readPackageJSON is READ_PACKAGE_JSON.
func (q *query) readPackageJSON(dir string, why purpose) (pkg, *trace.Failure) {
	p := pkg{dir: dir, Manifest: q.Manifest(dir)}
	if p.Manifest == nil {
		return p, nil
	}
	fault, code := q.manifestFault(p.Manifest, why)
	if fault == nil {
		return p, nil
	}
	if fault.Unread {
		q.Block(fault)
	}
	at := cmp.Or(fault.Span, p.Span(""))
	return p, q.Failure(readingManifest).At(at).On(p.File.Path).Fail(trace.InvalidManifest, code, "Node refuses %p: %s", p.File.Path, fault.Cause)
}

func (q *query) manifestFault(m *manifest.Manifest, why purpose) (fault *source.Error, code string) {
	rules := q.Rules.Switches
	// Before Node 22, require lets the parser's own error through.
	code = errInvalidConfig
	if rules.Manifests == "" && q.Mode == trace.Require {
		code = "SyntaxError"
	}
	switch {
	case m.File.UTF16:
		return m.File.Errorf("it is saved as UTF-16, and Node reads only UTF-8"), code
	case rules.Manifests == "" && m.Root == jsondoc.Null:
		return m.Err, "TypeError"
	case rules.Manifests == "" && m.Root == jsondoc.Absent:
		return m.Err, code
	case rules.Manifests == "":
		return nil, ""
	case !m.Skimmable:
		return cmp.Or(m.Err, m.File.Errorf("it is not valid UTF-8")), code
	}
	for _, key := range []string{"name", "type"} {
		if kind := m.Field(key).Kind(); kind != jsondoc.String && kind != jsondoc.Absent {
			return m.Span(key).Errorf("%q must be a string, but it is %s", key, kind), code
		} else if err := m.FieldError(key); err != nil {
			return err, code
		}
	}
	if why == forFormat && (rules.Manifests == switches.SkimmedLazily || m.Err == nil) {
		return nil, ""
	}
	return cmp.Or(m.FieldError("exports"), m.FieldError("imports")), "SyntaxError"
}

// mapField is "exports" or "imports", or nil where Node takes the field for absent.
func (q *query) mapField(p pkg, key string) *jsondoc.Value {
	if q.Rules.Switches.IgnoresExports {
		return nil
	}
	value := p.Field(key)
	switch value.Kind() {
	case jsondoc.Null:
		return nil
	case jsondoc.Bool, jsondoc.Number:
		if q.Rules.Switches.Manifests != "" {
			return nil
		}
	}
	return value
}

// lookupPackageScope finds the nearest package.json at or above dir, short of a node_modules folder. It is LOOKUP_PACKAGE_SCOPE.
func (q *query) lookupPackageScope(dir string, why purpose) (pkg, *trace.Failure) {
	for at := range tree.Upward(dir) {
		// Before Node 22, any name that ends this way stops the search under import.
		if strings.HasSuffix(at, "/node_modules") || q.Mode == trace.Import && q.Rules.Switches.Manifests == "" && strings.HasSuffix(at, "node_modules") {
			break
		}
		if p, failure := q.readPackageJSON(at, why); p.Manifest != nil {
			return p, failure
		}
	}
	return pkg{}, nil
}

// name is how a sentence refers to the package.
func (q *query) name(p pkg) string { return q.PackageName(p.Manifest, p.dir) }
