package explain

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/advice"
	"github.com/mapview-app/mapview/resolve/internal/complaint"
	"github.com/mapview-app/mapview/resolve/internal/engine"
	"github.com/mapview-app/mapview/resolve/internal/nodeline"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/tools"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

// variation is another way in which an import may have been loaded where its error was printed.
type variation struct {
	query trace.Query
	// change, if set, alters the query's rules in a way that no profile has. Only a failure to resolve is then looked for.
	change func(*profile.Profile)
	// refuses, if set, is true of the answers that the variation cannot give.
	refuses func(trace.Result) bool
	// when completes "it fails that way".
	when  string
	fixes []trace.Fix
	// caveat says why the way out of it is no fix.
	caveat string
	support
}

// support says how well a variation agrees with the log and the project. One that the log rules out is never made.
type support int

const (
	// againstProject is for a version other than the one that is installed.
	againstProject support = iota
	conceivable
	inProject
	inLog
)

// variations has the best supported first.
func (e *explainer) variations(c complaint.Complaint, found Error) []variation {
	if e.isOverridden() || c.Tool.Lints || found.Query.Written != "" && !found.Query.Written.IsScript() {
		return nil
	}
	base := found.Query
	base.Mode, base.Format = "", false
	if found.Trace != nil {
		base = found.Trace.Asked()
		base.Mode = ""
	}
	all := slices.Concat(e.otherPrograms(c, found, base), e.otherNodes(c, found, base), e.otherCompilers(c, base))
	all = append(all, e.asRequire(c, found, base, all)...)
	all = slices.Concat(all, e.otherSide(c, found, base), e.earlierVersions(c, found, base))
	slices.SortStableFunc(all, func(a, b variation) int { return int(b.support - a.support) })
	return all
}

func under(q trace.Query, name string) trace.Query {
	q.Profile, q.Program = name, ""
	return q
}

// otherPrograms has those that could have printed the log's words.
func (e *explainer) otherPrograms(c complaint.Complaint, found Error, base trace.Query) (all []variation) {
	if base.ImportMap+base.PackageMap != "" {
		return nil
	}
	programs := e.chooser().Programs()
	candidates := programs.All()
	if c.Tool.Types {
		candidates = programs.WithCheckers()
	}
	for _, t := range candidates {
		if t.Name == "" || t.Name == found.Program || len(all) >= mostSuspects || !e.mayPrint(t, c) {
			continue
		}
		if tree.InNodeModules(base.From) || t.IsClaimed(base.From) || programs.Reaches(t, base.From) {
			all = append(all, variation{query: inProgram(base, t), when: "in the program " + t.Name + " (" + t.Tool + ")", support: inProject})
		}
	}
	return all
}

// mayPrint reports whether a program's tool has the log's words, or passes them on.
func (e *explainer) mayPrint(t *tools.Tool, c complaint.Complaint) bool {
	if c.Tool.Types || t.ChecksOnly() {
		return c.Tool.Types && t.ChecksOnly()
	}
	if t.Role == tools.Configures || t.Role == tools.Publishes {
		return false
	}
	speakers := []*complaint.Tool{c.Tool}
	if c.Tool == c.Author {
		speakers = append(speakers, c.Author.Takers()...)
	}
	return slices.ContainsFunc(speakers, func(speaker *complaint.Tool) bool {
		isNode := slices.Contains(speaker.Profiles, complaint.ProjectsNode) && t.Rules.Family == profile.Node
		return isNode || speaker.Reader != "" && speaker.Reader == t.Reader || slices.Contains(speaker.Profiles, t.Rules.Name)
	})
}

// otherNodes has the project's own line without its settings, and then the others, the oldest first.
// A log that names its Node has no others.
func (e *explainer) otherNodes(c complaint.Complaint, found Error, base trace.Query) (all []variation) {
	handedTo := e.nodeBehind(c, found)
	if !slices.Contains(c.Author.Profiles, complaint.ProjectsNode) || e.familyOf(base) != profile.Node && handedTo == "" {
		return nil
	}
	choice, _ := e.resolver.Choose(base)
	own := e.builtIn(cmp.Or(handedTo, choice.Profile))
	if handedTo != "" && e.isHandedByRequire(found) {
		base.Mode = trace.Require
	}
	if handedTo == "" && (base.Profile != own.Name || base.Program != "") {
		const fix = "Here it works by a flag, a hook or a variable of the project's script, so check how Node is started there"
		plain := variation{query: under(base, own.Name), when: "under plain " + own.Summary, fixes: []trace.Fix{{Text: fix}}, support: inProject}
		all = append(all, plain)
	}
	for i, name := range nodeline.Profiles() {
		line := e.builtIn(name)
		v := variation{query: under(base, name), when: "under " + line.Summary, support: conceivable}
		isOlder := line.Switches.Line < own.Switches.Line
		if crash := advice.CrashOnNewNode((*engine.Resolver)(e.resolver), base.From); isOlder && crash != "" {
			v.caveat = own.Summary + " does not give this error, but " + crash
		} else if isOlder {
			v.fixes = []trace.Fix{{Text: "Check the version of Node where the error was printed: " + own.Summary + " does not give this error"}}
		}
		if i == 0 && c.NodeBefore != "" {
			v.when, v.support = "under an old Node, which the stack shows. The oldest that mapview has rules for is "+line.Summary, inProject
		}
		if name != own.Name && c.Node == "" {
			all = append(all, v)
		}
	}
	return all
}

// nodeBehind is the profile of the Node to which a server's build leaves the package that does not load. It may be empty.
func (e *explainer) nodeBehind(c complaint.Complaint, found Error) string {
	t := e.programOf(found)
	if c.Code == "" || t == nil || t.Handover == nil || found.Trace == nil || !tree.InNodeModules(found.Trace.Path) {
		return ""
	}
	if t.Handover.Leaves(found.Query.Specifier, found.Query.From).Since == "" {
		return ""
	}
	return t.Handover.Node.Rules.Name
}

// isHandedByRequire says how the output of that build asks for the package.
func (e *explainer) isHandedByRequire(found Error) bool {
	file, output := found.Trace.Path, e.programOf(found).Handover.Output
	_, m := (*engine.Resolver)(e.resolver).Packages().Scope(tree.Parent(file))
	isMarked := path.Ext(file) == ".mjs" || m.Field("type").Str() == "module"
	return output == setup.RequireCall || output == setup.CallByFormat && !isMarked
}

func (e *explainer) familyOf(q trace.Query) profile.Family {
	// A query that cannot be asked has no family.
	choice, _ := e.resolver.Choose(q)
	return e.builtIn(choice.Profile).Family
}

func (e *explainer) otherCompilers(c complaint.Complaint, base trace.Query) (all []variation) {
	if !c.Tool.Types {
		return nil
	}
	for _, other := range []struct{ profile, setting, fix string }{
		{"ts-node10", `"node" or "node10", which does not read "exports"`, `Set "moduleResolution" to "bundler" or "nodenext"`},
		{"ts-nodenext", `"node16" or "nodenext"`, `If a bundler builds the code, set "moduleResolution" to "bundler"`},
	} {
		all = append(all, variation{
			query: under(base, other.profile), when: `under "moduleResolution": ` + other.setting, support: conceivable,
			fixes: []trace.Fix{{Text: other.fix + " in the tsconfig that the compiler or the editor used"}},
		})
	}
	return all
}

// asRequire has the import compiled to a require, by the first rules and by each of some others.
func (e *explainer) asRequire(c complaint.Complaint, found Error, base trace.Query, others []variation) (all []variation) {
	if found.Query.Mode != trace.Import || c.IsByImport || c.Tool.Types || e.familyOf(base) == profile.Browser {
		return nil
	}
	fix := `Keep it an import: have the compiler emit ES modules, as with "module": "nodenext" or "esnext" in the tsconfig, ` +
		`and under Node set "type": "module" in package.json`
	if tree.InNodeModules(base.From) {
		fix = `Make your own file an ES module: set "type": "module" in package.json, or rename it to .mts or .mjs. ` +
			"From a CommonJS file, tsx and other hooks compile a dependency's imports to require too"
	}
	for _, v := range slices.Concat([]variation{{query: base, support: conceivable}}, others) {
		v.query.Mode, v.when = trace.Require, strings.TrimSpace("when the import is compiled to a require "+v.when)
		v.fixes, v.support = []trace.Fix{{Text: fix}}, min(v.support, conceivable)
		all = append(all, v)
	}
	return all
}

// otherSide is a bundler's build for a server, where it was taken for one for browsers, and the other way round.
func (e *explainer) otherSide(c complaint.Complaint, found Error, base trace.Query) []variation {
	rules := e.builtIn(found.Query.Profile)
	if c.Code != "" || rules.Family != profile.Bundler || !slices.Contains(rules.Conditions, "browser") || c.Platform != "" {
		return nil
	}
	isForBrowsers := func(name string) bool { return name == "browser" }
	forServer := func(p *profile.Profile) {
		p.Conditions = append(slices.DeleteFunc(slices.Clone(p.Conditions), isForBrowsers), "node")
		p.MainFields, p.Switches.BrowserObject = slices.DeleteFunc(slices.Clone(p.MainFields), isForBrowsers), ""
	}
	// Such a build has Node's modules.
	if e.builtIn(profile.Default).IsBuiltin(base.Specifier) {
		return nil
	}
	fix := "Install " + packageOf(c) + " if the server needs it. " +
		"If not, keep its importer out of the server's build, or list it among that build's externals"
	if packageOf(c) == "" || c.Manifest != "" {
		fix = "Load it only in the browser, by an import() that the server's build leaves out"
	}
	const when = `in a build for a server, which reads neither the "browser" field nor that condition`
	return []variation{{query: base, change: forServer, when: when, fixes: []trace.Fix{{Text: fix}}, support: conceivable}}
}

// earlierVersions has what the log's tool once lacked.
func (e *explainer) earlierVersions(c complaint.Complaint, found Error, base trace.Query) (all []variation) {
	if c.Code != "" {
		return nil
	}
	for _, earlier := range c.Author.Earlier {
		v := variation{query: base, when: earlier.When, fixes: []trace.Fix{{Text: earlier.Fix}}}
		var isPossible bool
		if v.support, isPossible = e.supportFor(earlier.Before, c, found); !isPossible {
			continue
		}
		switch earlier.Lacks {
		case complaint.Exports:
			v.change = func(p *profile.Profile) { p.Switches.IgnoresExports = true }
		case complaint.Builtins:
			v.refuses = func(r trace.Result) bool { return strings.HasPrefix(r.URL, "node:") }
			// Nothing else keeps a built-in module from being found.
			v.support = max(v.support, conceivable)
		case complaint.Imports:
			v.refuses = func(trace.Result) bool { return strings.HasPrefix(base.Specifier, "#") }
		case complaint.NodePrefix:
			v.refuses = func(trace.Result) bool { return strings.HasPrefix(base.Specifier, "node:") }
		case complaint.Extensions:
			v.refuses = func(r trace.Result) bool {
				return script.IsSource(r.Path) && slices.Contains(earlier.Extensions, path.Ext(r.Path))
			}
		}
		all = append(all, v)
	}
	return all
}

// supportFor weighs the idea that the log's tool was older than some version, which may be empty for any.
func (e *explainer) supportFor(before string, c complaint.Complaint, found Error) (s support, isPossible bool) {
	isEarlier := func(version string) bool { return before == "" || graph.CompareVersions(version, before) < 0 }
	logged := c.Version
	if c.Tool != c.Author {
		logged = ""
	}
	if slices.Contains(c.Author.Profiles, complaint.ProjectsNode) {
		if logged = cmp.Or(c.Node, logged); logged == "" && c.NodeBefore != "" {
			return inLog, true
		} else if logged == "" {
			return againstProject, c.NodeSince == "" || isEarlier(c.NodeSince)
		}
	}
	switch installed := e.installedVersion(found.Query.From, c.Author.Package); {
	case logged != "":
		return inLog, isEarlier(logged)
	case installed == "":
		return conceivable, true
	case isEarlier(installed):
		return inProject, true
	}
	return againstProject, true
}

// installedVersion is empty for a package that a file cannot see.
func (e *explainer) installedVersion(from, name string) string {
	if name == "" {
		return ""
	}
	m, _ := manifest.In(e.chooser().Finder().Installed(from, name))
	return m.Field("version").Str()
}
