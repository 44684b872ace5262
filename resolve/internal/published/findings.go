package published

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/resolve/trace"
)

// subject is what makes two findings one.
type subject struct {
	kind Kind
	name string
}

// note adds a finding, unless one is known about its subject. That one then takes its place if it weighs as much.
func (c *checker) note(about subject, f *Finding) *Finding {
	f.Kind = about.kind
	known := c.known[about]
	if known == nil {
		c.known[about], c.Findings = f, append(c.Findings, f)
		return f
	}
	if weightOf(f.Status) < weightOf(known.Status) {
		f.Entries, f.Profiles = known.Entries, known.Profiles
		*known = *f
	}
	return known
}

// noteFor is note for a cell, which has the status that it found itself.
func (c *checker) noteFor(about subject, f *Finding) (*Finding, trace.Status) {
	status := f.Status
	return c.note(about, f), status
}

// inManifest takes a span of the package.json that the author edits.
func (c *checker) inManifest(status trace.Status, at source.Span, cause string) *Finding {
	return &Finding{Status: status, File: c.shown(tree.Join(c.install.Dir, "package.json")), At: at, Cause: cause}
}

// inCode starts a finding at the place of a problem.
func (c *checker) inCode(status trace.Status, p trace.LoadProblem) *Finding {
	f := &Finding{Status: status, At: p.At, Code: p.Code, Cause: c.reworded(p.Message)}
	for _, hop := range p.Chain {
		if f.Query = hop.Query; !hop.At.IsZero() {
			f.Chain = append(f.Chain, fmt.Sprintf("%s:%d  %s", c.shown(hop.At.File.Path), hop.At.Line(), report.Statement(hop.Query)))
			f.At = cmp.Or(p.At, hop.At)
		}
	}
	if f.File = c.shown(tree.Join(c.install.Dir, "package.json")); !f.At.IsZero() {
		f.File = c.shown(f.At.File.Path)
	}
	return f
}

func (f *Finding) fix(at source.Span, text string) {
	f.Fixes = append(f.Fixes, trace.Fix{Text: text, Span: at})
}

// doubt lowers a fault to a doubt, and says why.
func (f *Finding) doubt(because string) {
	if f.Status == trace.Fault {
		f.Status, f.Cause = trace.Doubt, f.Cause+". "+because
	}
}

// shown is a file of the user's project by the path that its author knows.
func (c *checker) shown(file string) string {
	if origin := c.install.Origin(file); origin != "" {
		return tree.Short(c.install.Root, origin)
	}
	return cmp.Or(c.inside(file), tree.Short(c.install.Root, file))
}

// reworded has the package's files in a sentence of the loader's as the tarball names them.
func (c *checker) reworded(message string) string {
	return strings.ReplaceAll(" "+message, " node_modules/"+c.Name+"/", " ")[1:]
}

// describeLacking has each finding about several dependencies name them.
func (c *checker) describeLacking() {
	for f, names := range c.lacking {
		slices.Sort(names)
		if names = slices.Compact(names); len(names) > 1 {
			f.Cause = "The files of " + source.List(names, 6) + " are not at hand in a version that fits, so whether they load is unknown"
		}
		if f.Kind == notInstalled {
			f.fix(source.Span{}, "Install the dependencies, and check again")
		} else {
			f.fix(source.Span{}, "Install the dependencies, or let --fetch download them")
		}
	}
}
