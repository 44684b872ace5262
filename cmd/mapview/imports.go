package main

import (
	"cmp"
	"fmt"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve"
	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/resolve/trace"
)

// locatedQuery also takes "file:line:column" for the import that is there.
func (a *app) locatedQuery(resolver *resolve.Resolver, pasted, from string) (trace.Query, error) {
	q := a.pastedQuery(pasted, from)
	switch found := resolver.ImportAt(a.dir, pasted); {
	case found.From == "" || from != "":
	case found.Specifier == "":
		return q, fmt.Errorf("%s has no import; %s lists them", pasted, source.Command("mapview", "trace", "--from", resolve.PastedReferrer(pasted)))
	default:
		q.Specifier, q.From, q.Written = found.Specifier, found.From, found.Written
	}
	return q, nil
}

// importsOf lists where each import in a query's referrer leads. The exit code is that of the first that does not resolve.
func (o *output) importsOf(resolver *resolve.Resolver, q trace.Query) error {
	project := resolver.Project()
	if !project.Files.At(q.From).IsFile() {
		return &source.Error{Path: q.From, Cause: "no such file"}
	}
	record := project.ModuleAt(q.From)
	if record.Err != nil {
		return record.Err
	}
	var failed error
	text, style := "", o.style()
	listed := struct {
		Imports []report.Trace `json:"imports"`
	}{[]report.Trace{}}
	for _, written := range resolver.Written(q) {
		t := resolver.Trace(written.Query)
		if t.Failure != nil && t.Failure.Cause == trace.BadQuery {
			return t.Failure
		}
		mark, tone := report.Mark(t)
		text += fmt.Sprintf("%s %4d  %s  %s\n", style.Paint(tone, report.Pad(mark, len("FAIL"))), written.At.Line(),
			style.Paint(report.Plain, report.Statement(t.Query)), style.Paint(report.Faint, "→ "+cmp.Or(t.Diagnosis, report.Destination(t.Root, t.Result))))
		listed.Imports, failed = append(listed.Imports, report.TraceOf(t)), cmp.Or(failed, verdict(t.Failure))
	}
	if o.format == "json" {
		return cmp.Or(writeJSON(o, listed), failed)
	}
	return cmp.Or(o.text(cmp.Or(text, "It has no imports\n")), failed)
}
