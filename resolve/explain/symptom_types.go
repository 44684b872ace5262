package explain

import (
	"cmp"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/complaint"
	"github.com/mapview-app/mapview/resolve/internal/engine"
	"github.com/mapview-app/mapview/resolve/internal/modules"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

// twoDeclarations is for a type that the compiler has from two places. It names both only if they would look the same otherwise.
func (e *explainer) twoDeclarations(c complaint.Complaint) (d diagnosis) {
	if c.Found != "" {
		return e.declaredTwice(c)
	}
	if c.Target == "" || c.Other == "" {
		return e.typesInstalledTwice(c)
	}
	printed := [2]string{normal(c.Target), normal(c.Other)}
	name, dirs := "", [2]*tree.Node{}
	for i, file := range printed {
		own, dir := e.packageInLog(file)
		if own == "" || name != "" && own != name {
			d.checked = []string{"The two types are declared in " + c.Target + " and " + c.Other + ", which are not in two copies of one package"}
			return d
		}
		name, dirs[i] = own, dir
	}
	switch isOneFolder := packageFolder(printed[0]) == packageFolder(printed[1]); {
	case isOneFolder:
		return twoBuildsOfTypes(c, name, printed)
	case dirs[0] != nil && dirs[1] != nil && dirs[0] != dirs[1]:
		d = e.twoCopies(name, dirs)
	default:
		d = e.installedTwice(name)
	}
	if d.Cause == "" {
		d.Cause, d.isLikely = "where the message was printed, "+name+" was installed twice", true
		d.checked = []string{"This project has " + source.Count(len(e.copiesOf(name)), "folder") + " of it, so the install there differs, or an editor has yet to read this one"}
		d.Fixes = []trace.Fix{{Text: "Delete node_modules there, install from this lockfile, and restart the editor's TypeScript server"}}
	}
	d.Cause += ". Each copy declares its own " + c.Name
	return d
}

func twoBuildsOfTypes(c complaint.Complaint, name string, printed [2]string) (d diagnosis) {
	inside := func(file string) string { return strings.TrimPrefix(file, packageFolder(file)+"/") }
	d.checked = []string{"Both types are from one copy of " + name + ", in " + inside(printed[0]) + " and " + inside(printed[1])}
	if c.Mode != "" {
		d.Cause = name + " has one set of types for import and another for require, and the program gets " + c.Name + " from both"
		d.Fixes = []trace.Fix{{Text: `Give the file the module format of the package that it passes the value to, by its extension or by "type" in package.json; ` +
			`or, if a bundler builds it, set "moduleResolution": "bundler"`}}
	}
	return d
}

// packageFolder is the part of a path up to its last package's name, or "" if it has none.
func packageFolder(file string) string {
	const marker = "/node_modules/"
	at := strings.LastIndex(file, marker)
	if at < 0 {
		return ""
	}
	name, _ := manifest.SplitSpecifier(file[at+len(marker):])
	return file[:at+len(marker)] + name
}

// packageInLog names the package of a printed path. Its folder is nil if this project lacks it.
func (e *explainer) packageInLog(file string) (name string, dir *tree.Node) {
	folder := packageFolder(file)
	if folder == "" {
		return "", nil
	}
	if found := e.inProject(folder, (*tree.Node).IsDir); found != nil {
		dir = e.resolver.Project().Files.At(found[0])
	}
	return folder[strings.LastIndex(folder, "/node_modules/")+len("/node_modules/"):], dir
}

// typesInstalledTwice goes by the wording's packages, or else by those that the file imports.
func (e *explainer) typesInstalledTwice(c complaint.Complaint) (d diagnosis) {
	names := e.installedOf(c.Symptom.Packages)
	if files := e.inProject(c.From, (*tree.Node).IsFile); c.Symptom.Packages == nil && files != nil {
		for r := range modules.RequestsOf(e.resolver.Project().ModuleAt(files[0])) {
			q := trace.Query{Specifier: r.Specifier, From: files[0], Profile: cmp.Or(e.Query.Profile, profile.Auto), TypeOnly: true}
			m, _ := manifest.In((*engine.Resolver)(e.resolver).Packages().DirOf(e.resolver.Resolve(q).Path))
			if setup.IsBare(r.Specifier) && m != nil && !slices.Contains(names, m.Name) {
				names = append(names, m.Name)
			}
		}
	}
	if c.Symptom.Packages == nil && c.Name != "" {
		c.Found = c.Name
		if d = e.declaredTwice(c); d.Cause != "" {
			return d
		}
		d = diagnosis{}
	}
	for _, name := range names {
		if d = e.installedTwice(name); d.Cause != "" {
			d.Cause, d.isLikely = d.Cause+". Each copy declares its own types", true
			return d
		}
	}
	d.checked = []string{"The message shows no package, and mapview finds none in its file to check"}
	if names != nil {
		d.checked = []string{"One copy is installed of " + source.List(names, 5)}
	}
	return d
}

// declaredTwice is for two types that do not fit, where the message has only their names. Most such errors are the code's own.
func (e *explainer) declaredTwice(c complaint.Complaint) (d diagnosis) {
	d.isCommon = true
	g, err := e.resolver.Project().Layout()
	if err != nil || e.resolver.Project().Locked {
		return d
	}
	for _, p := range g.Packages {
		isDirect := slices.ContainsFunc(p.Dependents, func(edge *graph.Edge) bool { return edge.From.IsLocal() })
		if !isDirect || len(e.copiesOf(p.Name)) < 2 {
			continue
		}
		q := trace.Query{Specifier: p.Name, From: tree.Join(p.Dir, "package.json"), Profile: "ts-bundler", TypeOnly: true}
		if e.declares(q, e.resolver.Resolve(q).Path, c.Found, map[string]bool{}) {
			d = e.installedTwice(p.Name)
			d.Cause, d.isLikely = d.Cause+". Each copy declares its own "+c.Found, true
			return d
		}
	}
	return d
}
