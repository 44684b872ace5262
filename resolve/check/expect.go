package check

import (
	"cmp"
	"errors"
	"fmt"
	"path"
	"strconv"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/packages"
	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/resolve/trace"
)

func (c *checker) checkExpectations() ([]Finding, error) {
	config := c.project.Config
	var findings []Finding
	for i, entry := range config.Expect {
		at := config.At("expect", strconv.Itoa(i))
		found, err := c.checkExpectation(entry)
		if err != nil {
			return nil, at.Errorf("[[expect]]: %v", err)
		}
		for _, finding := range found {
			finding.File, finding.At = model.ConfigName, at
			findings = append(findings, finding)
		}
	}
	return findings, nil
}

func validate(e model.Expectation) error {
	outcomes := 0
	for _, outcome := range []string{e.File, e.Package, e.Error} {
		if outcome != "" {
			outcomes++
		}
	}
	name, versions := graph.SplitLabel(e.Package)
	_, understood := graph.Satisfies("1.0.0", cmp.Or(versions, "*"))
	switch {
	case e.OneCopy != "" && (outcomes > 0 || e.Import+e.From+e.Mode+e.Profile != "" || e.Conditions != nil):
		return errors.New(`"one-copy" takes no other key`)
	case e.OneCopy != "" && packages.NameIn(e.OneCopy) != e.OneCopy:
		return fmt.Errorf("%q is not a package's name", e.OneCopy)
	case e.OneCopy != "":
		return nil
	case e.Import == "":
		return errors.New(`an entry needs "import" or "one-copy"`)
	case outcomes != 1:
		return errors.New(`"import" needs exactly one of "file", "package" and "error"`)
	case e.Package != "" && (!graph.IsName(name) || !understood):
		return fmt.Errorf("%q is neither a package's name nor name@range", e.Package)
	}
	return nil
}

func (c *checker) checkExpectation(e model.Expectation) ([]Finding, error) {
	if err := validate(e); err != nil {
		return nil, err
	}
	if e.OneCopy != "" {
		return c.checkOneCopy(e.OneCopy), nil
	}
	q := c.Query
	q.Specifier, q.From, q.Mode = e.Import, "./"+e.From, cmp.Or(trace.Mode(e.Mode), q.Mode)
	if e.Conditions != nil {
		q.Conditions = e.Conditions
	}
	from := c.root.At(path.Clean(q.From))
	if !from.IsFile() && !from.IsDir() {
		return nil, fmt.Errorf(`"from" is %q, which does not exist`, e.From)
	}
	var findings []*Finding
	for _, q.Profile = range c.profilesOf(e) {
		if err := c.resolver.Check(q); err != nil {
			return nil, err
		}
		if finding := c.checkOutcome(e, q); finding != nil {
			findings = merge(findings, 0, finding)
		}
	}
	return appendCopies(nil, findings), nil
}

// profilesOf are an entry's own profile, or else those under which its referrer is checked.
func (c *checker) profilesOf(e model.Expectation) []string {
	if e.Profile != "" {
		return []string{e.Profile}
	}
	return c.Profiles
}

func (c *checker) checkOutcome(e model.Expectation, q trace.Query) *Finding {
	t := c.resolver.Trace(q)
	finding := &Finding{Kind: Unmet, Query: q, Profiles: []string{t.Query.Profile}}
	if t.Failure.IsOpen() {
		finding.Kind, finding.Cause = Unreadable, t.Failure.Message
		return finding
	}
	if c.isMet(e, t) {
		return nil
	}
	wanted := "lead to " + e.File + e.Package
	if e.Error == anyCode {
		wanted = "fail"
	} else if e.Error != "" {
		wanted = "fail with " + e.Error
	}
	actual := "leads to " + report.Destination(t.Root, t.Result)
	if t.Failure != nil {
		finding.Code, actual = t.Failure.Code, "fails with "+t.Failure.Code+": "+t.Diagnosis
	} else if e.Package != "" && t.Package != "" {
		actual += ", in " + t.Package
	}
	if e.Error == "" {
		finding.Fixes = t.Fixes
	}
	finding.Cause = "It should " + wanted + ", but " + actual
	finding.Fixes = append(finding.Fixes, trace.Fix{Text: "If the change is intended, update this entry"})
	return finding
}

// anyCode stands in mapview.toml for whatever code an import fails with.
const anyCode = "any"

func (c *checker) isMet(e model.Expectation, t *trace.Trace) bool {
	switch {
	case t.Failure != nil || e.Error != "":
		return t.Failure != nil && e.Error != "" && (e.Error == anyCode || e.Error == t.Failure.Code)
	case e.File != "":
		// By its real path, so that node_modules/a/index.js holds under pnpm too.
		file := c.project.Files.At(tree.FromOS(t.Root, e.File))
		return e.File == t.URL || file.IsFile() && file.Path() == t.Path
	}
	wanted, versions := graph.SplitLabel(e.Package)
	name, version := graph.SplitLabel(t.Package)
	satisfies, _ := graph.Satisfies(version, versions)
	return name == wanted && (versions == "" || satisfies)
}

func (c *checker) checkOneCopy(name string) []Finding {
	g, err := c.project.Layout()
	if err != nil {
		return []Finding{{Kind: Unreadable, Package: name, Cause: tree.ShortError(c.project.Root, err)}}
	}
	var copies []string
	for _, p := range g.Copies(name) {
		copies = append(copies, p.Label()+" in "+c.short(p.Dir))
	}
	finding := Finding{Kind: Unmet, Package: name}
	switch len(copies) {
	case 1:
		return nil
	case 0:
		finding.Cause, finding.Fixes = "The project has no copy of "+name, []trace.Fix{{Text: "Install it, or correct this entry"}}
	default:
		finding.Cause = fmt.Sprintf("There are %d copies: %s", len(copies), source.List(copies, 6))
		finding.Fixes = []trace.Fix{{Text: "Align the version ranges that ask for it; " + source.Command("mapview", "why", name) + " lists them"}}
	}
	return []Finding{finding}
}
