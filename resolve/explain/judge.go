package explain

import (
	"cmp"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/advice"
	"github.com/mapview-app/mapview/resolve/internal/complaint"
	"github.com/mapview-app/mapview/resolve/internal/engine"
	"github.com/mapview-app/mapview/resolve/internal/loader"
	"github.com/mapview-app/mapview/resolve/internal/nodeline"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

// queries has the import under each profile that the message's tool may stand for, the likeliest first.
func (e *explainer) queries(c complaint.Complaint, s suspect) (queries []trace.Query) {
	q := e.Query
	q.Specifier, q.From, q.Written, q.TypeOnly = s.Specifier, s.from, s.Kind, c.Tool.Types && !c.IsConfigured
	if q.Profile != "" && q.Profile != profile.Auto || q.Program != "" {
		return []trace.Query{q}
	}
	q.Profile = profile.Auto
	if s.compiler != nil {
		q.Program = s.compiler.Name
		return []trace.Query{q}
	}
	if programs := e.programsOfTool(c, s.from); programs != nil && !setup.IsNamed(cmp.Or(s.Kind, script.Static)) {
		for _, t := range programs {
			q.Program = t.Name
			queries = append(queries, q)
		}
		return queries
	}
	names := slices.Clone(c.Profiles())
	// A style sheet or a configuration has its own tool's rules, whoever passes the error on.
	if names == nil || s.isCompiledUnseen || !s.Kind.IsScript() && s.Kind != "" {
		return []trace.Query{q}
	}
	if isNodes(c) {
		for _, t := range e.handingPrograms(s.from) {
			queries = append(queries, inProgram(q, t))
		}
	}
	// A query that cannot be asked says so in its trace.
	own, _ := e.resolver.Choose(q)
	base := e.builtIn(own.Profile)
	switch first := names[0]; {
	// A bundler loads its own configuration in Node.
	case e.builtIn(first).Family == profile.Bundler && e.isConfiguration(own.Program):
		return []trace.Query{q}
	case first == complaint.ProjectsNode:
		names[0] = e.nodeLine(c.Node, base.Name)
		if base.Traits.PrintsNodeErrors {
			names = append([]string{base.Name}, names...)
		}
		// Only the oldest line's profile is of a Node that cannot require an ES module.
		if c.Code == "ERR_REQUIRE_ESM" {
			names = append(names, nodeline.Profiles()[0])
		}
	case first == complaint.ProjectsTypeScript:
		names[0] = base.Name
		if base.Family != profile.TypeScript {
			names = names[1:]
		}
	// Node prints the error for a dependency that the tool hands to it.
	case e.builtIn(first).Traits.HandsPackagesToNode && tree.InNodeModules(s.from):
		names = append([]string{e.nodeLine("", base.Name)}, names...)
	case e.builtIn(first).Family == profile.Browser:
		q.ImportMap = cmp.Or(q.ImportMap, e.page(c, s.from))
	}
	// Under auto, the script's own flags and configuration count too.
	if slices.Contains(names, base.Name) && q.ImportMap == "" {
		queries = append(queries, q)
		names = slices.DeleteFunc(names, func(name string) bool { return name == base.Name || c.Tool.Types })
	}
	for _, name := range names {
		q.Profile, q.Program = name, ""
		if programs := e.programsWith(name, s.from); programs != nil && q.ImportMap+q.PackageMap == "" {
			q.Profile, q.Program = profile.Auto, programs[0]
		}
		queries = append(queries, q)
	}
	// Another program may have the same tool, as Storybook has beside an app.
	if q.ImportMap+q.PackageMap == "" {
		for _, program := range e.programsWith(base.Name, s.from) {
			if q.Profile, q.Program = profile.Auto, program; program != own.Program && slices.Contains(c.Profiles(), base.Name) {
				queries = append(queries, q)
			}
		}
	}
	return queries
}

// builtIn looks through the profiles of mapview.toml. It is empty for a name that is none.
func (e *explainer) builtIn(name string) *profile.Profile {
	custom := e.resolver.Project().Config.Profiles
	for custom[name].Extends != "" {
		name = custom[name].Extends
	}
	if p, err := profile.Named(name); err == nil {
		return p
	}
	return &profile.Profile{}
}

// nodeLine is the profile of a version, or of the nearest line before it.
func (e *explainer) nodeLine(version, own string) string {
	lines := nodeline.Profiles()
	major, _, _ := strings.Cut(version, ".")
	switch {
	case version == "" && slices.Contains(lines, own):
		return own
	case version == "":
		project, _ := e.resolver.DefaultProfile()
		return project
	}
	line := lines[0]
	for _, next := range lines {
		if len(major) > 1 && next <= "node"+major {
			line = next
		}
	}
	return line
}

// page is the one that the message names, or else the nearest index.html above the importer.
func (e *explainer) page(c complaint.Complaint, from string) string {
	if named := e.inProject(c.Page, (*tree.Node).IsFile); named != nil {
		return named[0]
	}
	project := e.resolver.Project()
	for dir := range tree.Upward(tree.Parent(cmp.Or(from, project.Root+"/_"))) {
		if page := project.Files.At(tree.Join(dir, "index.html")); tree.Within(project.Root, dir) && page.IsFile() {
			return page.Path()
		}
	}
	return ""
}

func (e *explainer) judge(c complaint.Complaint, s suspect) Error {
	if s.compiler != nil {
		return e.judgeCompiled(c, s)
	}
	return e.firstFailing(c, s)
}

// firstFailing is the first of the import's queries that fails as the message says, or else the likeliest.
func (e *explainer) firstFailing(c complaint.Complaint, s suspect) (first Error) {
	for i, q := range e.queries(c, s) {
		found := e.attempt(c, q)
		if found.Trace != nil && !found.Reproduced {
			load := e.typeAsValue(c, s, found.Trace)
			if c.Tool.Types {
				load = e.compilersRefusal(c, s, found.Trace)
			}
			if load != nil {
				found.Load, found.Trace.Load, found.Reproduced = load, load, true
			}
		}
		if found.Reproduced {
			return found
		}
		if i == 0 {
			first = found
		}
	}
	return first
}

func (e *explainer) attempt(c complaint.Complaint, q trace.Query) Error {
	found := Error{Message: c.Text, Tool: strings.TrimSpace(c.Tool.Name + " " + c.Version), Query: q}
	if c.IsByRequire && isNodes(c) && q.Written == script.Static && e.familyOf(q) == profile.Node {
		q.Mode = trace.Require
	}
	// A load that cannot be made leaves the error unreproduced.
	if q.Specifier != "" {
		t := e.traced(c, q)
		t.Load, _ = e.loader.Import(e.ctx, t.Asked(), loader.Options{})
		found.Trace, found.Query, found.Load, found.Program, found.Guess = t, t.Query, t.Load, t.Program, t.Guess
	} else if choice, err := e.resolver.Choose(q); err == nil {
		found.Query.Profile, found.Program, found.Guess = choice.Profile, choice.Program, choice.Guess
	}
	if c.Code != "" && e.isSame(c.Target, q.From) {
		found.Load, _ = e.loader.File(e.ctx, q, loader.Options{})
		if found.Trace != nil {
			found.Trace.Load = found.Load
		}
	}
	e.placeCycle(c, &found)
	found.Reproduced = isReproduced(c, found)
	return found
}

// traced takes an unknown answer for the failure that it is likely to be, since the log shows that no unread setting has prevented that.
func (e *explainer) traced(c complaint.Complaint, q trace.Query) *trace.Trace {
	t := e.resolver.Trace(q)
	if c.Code != "" || t.Verdict.Lacks != trace.LacksSetting || !t.Failure.IsOpen() || t.Failure.Likeliest().IsOpen() {
		return t
	}
	doubt := trace.Verdict{Status: trace.Doubt, Reason: t.Failure.Message, Settle: "The log shows that it fails all the same"}
	return advice.Diagnose((*engine.Resolver)(e.resolver), e.loader.Exports(e.ctx), q, doubt)
}

// placeCycle starts from the program's entries, since where a cycle is entered decides which of its imports fails.
func (e *explainer) placeCycle(c complaint.Complaint, found *Error) {
	if c.Code != "ERR_REQUIRE_CYCLE_MODULE" || found.Program == "" || found.Trace == nil {
		return
	}
	load, err := e.loader.Program(e.ctx, trace.Query{Program: found.Program, Conditions: e.Query.Conditions}, loader.Options{})
	if err == nil && slices.ContainsFunc(load.Failures, func(p trace.LoadProblem) bool { return p.Code == c.Code }) {
		found.Load, found.Trace.Load = load, load
	}
}

// laterCodes is for Node 18, which has the later words with the earlier code.
var laterCodes = map[string]string{
	"ERR_IMPORT_ASSERTION_TYPE_MISSING":     "ERR_IMPORT_ATTRIBUTE_MISSING",
	"ERR_IMPORT_ASSERTION_TYPE_UNSUPPORTED": "ERR_IMPORT_ATTRIBUTE_UNSUPPORTED",
}

func isReproduced(c complaint.Complaint, found Error) bool {
	t := found.Trace
	switch {
	case t != nil && t.Failure != nil:
		// The log settles a doubt.
		return (c.Code == "" || c.Code == t.Failure.Code) && (!t.Failure.IsOpen() || t.Verdict.Status == trace.Doubt)
	case t != nil && c.Tool.Strict:
		return hasNote(t, "undeclared")
	case found.Load == nil:
		return false
	}
	// The tool has shown that what was only a doubt does run.
	return slices.ContainsFunc(slices.Concat(found.Load.Failures, found.Load.Doubts), isMeantBy(c))
}

func isMeantBy(c complaint.Complaint) func(trace.LoadProblem) bool {
	return func(p trace.LoadProblem) bool {
		if c.Code == "" {
			return len(p.Chain) == 1 && p.At == p.Chain[0].At && p.Code != "COMPUTED"
		}
		return cmp.Or(laterCodes[p.Code], p.Code) == c.Code && (c.Name == "" || p.Name == c.Name)
	}
}

func hasNote(t *trace.Trace, code string) bool {
	return slices.ContainsFunc(t.Notes, func(note trace.Note) bool { return note.Code == code })
}

// unplaced is for a message that no import of the project fits.
func (e *explainer) unplaced(c complaint.Complaint) Error {
	found := Error{Message: c.Text, Tool: strings.TrimSpace(c.Tool.Name + " " + c.Version), Query: trace.Query{Specifier: specifierOf(c)}}
	if q := e.queries(c, suspect{})[0]; q.Profile != profile.Auto {
		found.Query.Profile = q.Profile
	} else if choice, err := e.resolver.Choose(q); err == nil {
		found.Query.Profile = choice.Profile
	}
	if found.Cause, found.Fixes = e.missingEntry(c); found.Cause != "" {
		return found
	}
	if c.Fix != "" {
		found.Cause, found.Fixes = c.Cause, []trace.Fix{{Text: c.Fix}}
		return found
	}
	if file := cmp.Or(c.From, c.Frame); file != "" && e.inProject(file, (*tree.Node).IsFile) == nil {
		found.Differences = []string{"This project has no file " + file + ": it may be a build's output, or from another commit or project"}
	} else {
		found.Differences = []string{"No import in this project, or in the dependencies that it loads, fits the message"}
	}
	found.Differences = slices.Concat(found.Differences, keep([]string{c.Cause}, isSet), e.leadsOf(c),
		usualCausesOf(c), e.resolver.Project().Drift())
	return found
}

func isSet(text string) bool { return text != "" }
