package explain

import (
	"fmt"
	"path"
	"slices"
	"strconv"
	"strings"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/complaint"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/resolve/trace"
)

// These are for the output of a build whose layout no tsconfig gives: a bundler's, Babel's, or a host's own.

// isInOutputFolder takes a path from the project's root. Such a folder holds no source, even where git does not ignore it.
func isInOutputFolder(name string) bool {
	return slices.ContainsFunc(strings.Split(path.Dir(name), "/"), complaint.IsOutputFolder)
}

// behindOutput looks among the sources for a package's import that the log places in a framework's output.
func (e *explainer) behindOutput(c complaint.Complaint, printed []string) []suspect {
	if len(printed) == 0 || !isInOutputFolder(e.short(printed[0])) || packageOf(c) == "" {
		return nil
	}
	found := e.fitting(c, e.sources)
	made := withoutExtension(printed[0])
	isNamesake := func(s suspect) bool { return strings.HasSuffix(made, "/"+withoutExtension(e.short(s.from))) }
	if namesakes := keep(found, isNamesake); namesakes != nil {
		return namesakes
	}
	return found
}

// inTwins looks in the TypeScript file that has the path of an importer which the project lacks.
func (e *explainer) inTwins(c complaint.Complaint, named []string) []suspect {
	if named != nil || !isNodes(c) || !isAbsolute(c.From) || path.Ext(c.From) != ".js" || c.Code != "" {
		return nil
	}
	name := withoutExtension(c.From)
	twins := slices.Concat(e.inProject(name+".ts", (*tree.Node).IsFile), e.inProject(name+".tsx", (*tree.Node).IsFile))
	found := e.fitting(c, keep(twins, func(file string) bool { return !tree.InNodeModules(file) }))
	for i := range found {
		found[i].isCompiledUnseen = true
	}
	return found
}

// leftAsWritten is for an import that works in its source, and that reaches Node unchanged in what is compiled from that.
func (e *explainer) leftAsWritten(c complaint.Complaint, found Error) (cause string, fixes []trace.Fix) {
	t := found.Trace
	if found.Reproduced || !isNodes(c) || c.Code != "" || t == nil || !script.IsTypeScript(t.Query.From) || path.Ext(c.From) != ".js" ||
		!script.IsSource(t.Path) || tree.InNodeModules(t.Path) {
		return "", nil
	}
	written, exact := t.Query.Specifier, relativeTo(t.Query.From, withoutExtension(t.Path))+".js"
	switch {
	case isAliased(t) && !isPath(c.Named):
		cause = "compiling leaves an alias as it is written, and Node knows none"
	case run.IsRelative(written) && c.IsByImport && path.Ext(written) != ".js" && path.Ext(written) != ".mjs":
		cause = "Node runs the compiled file as an ES module, where an import must name the compiled file with its extension"
	default:
		return "", nil
	}
	return cause, []trace.Fix{{Text: "Write " + strconv.Quote(exact), Span: e.lineOf(t.Query)}}
}

// madeByBuild is for a failure in a file that git ignores, if a source of that name has the same import.
func (e *explainer) madeByBuild(_ complaint.Complaint, found Error) (cause string, fixes []trace.Fix) {
	q := found.Query
	if !found.Reproduced || q.Specifier == "" || tree.InNodeModules(q.From) || !e.resolver.Project().Ignores(q.From) {
		return "", nil
	}
	for _, file := range e.sources {
		if path.Base(withoutExtension(file)) != path.Base(withoutExtension(q.From)) {
			continue
		}
		if at := e.lineOf(trace.Query{Specifier: q.Specifier, From: file}); !at.IsZero() {
			place := report.Place(e.resolver.Project().Root, at)
			return e.short(q.From) + " seems to be built from " + place + ", which has the same import. Change it there, since a build overwrites its output", nil
		}
	}
	return "", nil
}

// inBundle is for an importer that the project lacks. If that is a build's output, a package keeps its name there, whoever imported it.
func (e *explainer) inBundle(c complaint.Complaint) []suspect {
	name := packageOf(c)
	if name == "" {
		return nil
	}
	if found := e.fitting(c, e.sources); found != nil {
		return found
	}
	isOutside := func(s suspect) bool { return setup.IsBare(s.Specifier) }
	if found := keep(e.fitting(c, e.everyFile(c)), isOutside); found != nil {
		return found
	}
	return keep(e.fitting(c, e.inDependents(name)), isOutside)
}

// leftOutOfBundle is for a package that the project's bundler leaves for whatever runs its output.
func (e *explainer) leftOutOfBundle(c complaint.Complaint, found Error) (cause string, fixes []trace.Fix) {
	if found.Reproduced || c.Code != "" || found.Query.Specifier == "" || !isNodes(c) {
		return "", nil
	}
	built := e.resolver.Trace(trace.Query{Specifier: found.Query.Specifier, From: found.Query.From, Profile: profile.Auto})
	if !strings.HasPrefix(built.URL, "external:") || built.Guess || len(built.Steps) == 0 || slices.Contains(e.inProject(c.From, (*tree.Node).IsFile), found.Query.From) {
		return "", nil
	}
	at, name := built.Steps[len(built.Steps)-1].Span, packageOf(c)
	cause = fmt.Sprintf("the program %s leaves %s out of its bundle, so it must be installed where that runs", built.Program, name)
	return cause, []trace.Fix{{Text: "Install " + name + " beside the bundle, or take it out of the build's externals", Span: at}}
}
