package exports

import (
	"strings"

	"github.com/mapview-app/mapview/model/jsondoc"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/trace"
)

// Place is a request to the "exports" or the "imports" of a package.
type Place struct {
	*manifest.Manifest
	Dir, Field, Request string
}

// Blame names the package in a failure.
func (p Place) Blame(failure *trace.Failure) *trace.Failure {
	failure.Package = p.Dir
	return failure
}

// Unlisted is the failure for a request that no key matches.
func Unlisted(r *run.Run, topic run.Topic, code string, p Place) *trace.Failure {
	step := r.Failure(topic).About(p.Request).At(p.Span(p.Field))
	switch {
	case p.Field == "imports" && p.Manifest.Field("imports") == nil:
		return p.Blame(step.Fail(trace.NotInImports, code, `%p has no "imports", and no package.json further up counts`, p.File.Path))
	case p.Field == "imports":
		return p.Blame(step.Fail(trace.NotInImports, code, `The "imports" of %p have no key that matches %q`, p.File.Path, p.Request))
	case p.Request == ".":
		return p.Blame(step.Fail(trace.NotExported, code, `%s has no main entry: its "exports" has no key "."`, r.PackageName(p.Manifest, p.Dir)))
	}
	return p.Blame(step.Fail(trace.NotExported, code, `%s does not export %q: a package with "exports" hides every subpath that it does not list`, r.PackageName(p.Manifest, p.Dir), p.Request))
}

// Unreached is the failure for a key whose value gives no target. excludedAt is the null that ended the search, if one did.
func Unreached(r *run.Run, topic run.Topic, code string, p Place, value *jsondoc.Value, at, excludedAt source.Span) *trace.Failure {
	step, name := r.Failure(topic).About(p.Request), r.PackageName(p.Manifest, p.Dir)
	if !excludedAt.IsZero() {
		return p.Blame(step.At(excludedAt).Fail(trace.Excluded, code, "%s hides %q on purpose: its %q gives that no target", name, p.Request, p.Field))
	}
	var offered []string
	for _, way := range Conditions(value) {
		offered = append(offered, strings.Join(way, "+"))
	}
	if len(offered) == 0 {
		return p.Blame(step.At(at).Fail(trace.Excluded, code, "The %q of %s give %q neither a target nor a condition", p.Field, name, p.Request))
	}
	return p.Blame(step.At(at).Fail(trace.NoCondition, code, "No condition matches: %s offers %q under %s, and the active conditions are %s",
		name, p.Request, source.List(offered, 8), source.List(r.Active(), 12)))
}
