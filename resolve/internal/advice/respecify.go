package advice

import (
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/engine"
	"github.com/mapview-app/mapview/resolve/internal/literal"
	"github.com/mapview-app/mapview/resolve/trace"
)

// WithPatch gives a fix that changes only the specifier the patch that writes it into the referrer.
// Any other fix, and one for an import that the referrer does not have, comes back as it is.
func WithPatch(r *engine.Resolver, t *trace.Trace, fix trace.Fix) trace.Fix {
	if fix.Patch != "" || fix.Query == nil || !changesOnlyTheSpecifier(t.Asked(), *fix.Query) {
		return fix
	}
	made := respecified(r, t.Asked(), fix.Query.Specifier)
	if len(made) == 0 || !isUsers(r.Project().Root, made[0].At.File) {
		return fix
	}
	file := made[0].At.File
	changed := literal.Apply(file.Text, made)
	if _, passes := try(r, file.Path, changed, leadsTo(*fix.Query, fix.Result.Path)); passes {
		fix.Span, fix.Patch = made[0].At, patchFor(r.Project(), file, changed)
	}
	return fix
}

func changesOnlyTheSpecifier(before, after trace.Query) bool {
	hasSameRules := before.Profile == after.Profile && before.Mode == after.Mode && slices.Equal(before.Conditions, after.Conditions)
	return hasSameRules && before.From == after.From && before.Specifier != after.Specifier
}

// respecified has an edit for each import of the query's specifier and mode that is a plain string.
func respecified(r *engine.Resolver, q trace.Query, specifier string) (made []literal.Edit) {
	if strings.ContainsAny(specifier, "\"'`\\$\n") {
		return nil
	}
	// A referrer that cannot be read has no imports to edit.
	imports, _ := r.ImportsOf(trace.Query{From: q.From, Profile: q.Profile, Program: q.Program, Conditions: q.Conditions})
	if len(imports) == 0 {
		return nil
	}
	for _, request := range writtenIn(r, q) {
		// The list of imports has each only once, however often it is written.
		isMeant := func(i trace.Imported) bool {
			return i.Query.Specifier == q.Specifier && i.Query.Written == request.Kind && i.Mode == q.Mode
		}
		inner := request.At
		// YAML and url() may do without quotes.
		if inner.Text() != q.Specifier {
			inner.Start, inner.End = inner.Start+1, inner.End-1
		}
		if request.Specifier == q.Specifier && slices.ContainsFunc(imports, isMeant) && inner.Text() == q.Specifier {
			made = append(made, literal.Edit{At: inner, Text: specifier})
		}
	}
	return made
}

// writtenIn has a referrer's imports with their repeats, and the names that it has as a configuration.
func writtenIn(r *engine.Resolver, q trace.Query) (requests []script.Request) {
	file := tree.FromOS(r.Project().Root, q.From)
	for _, named := range r.Chooser().NamedIn(file) {
		requests = append(requests, *named.Request)
	}
	if script.MayImport(file) {
		requests = append(requests, r.Project().ModuleAt(file).Requests...)
	}
	return requests
}
