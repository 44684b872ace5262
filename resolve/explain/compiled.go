package explain

import (
	"cmp"
	"fmt"
	"path"
	"slices"
	"strconv"
	"strings"

	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/complaint"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/internal/tools"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/resolve/trace"
)

// compilers lists the programs whose output Node runs, from a folder of its own.
func (e *explainer) compilers() []*tools.Tool {
	return keep(e.chooser().Programs().All(), func(t *tools.Tool) bool {
		return t.Role == tools.Compiles && t.Output != nil && t.Output.Dir != t.Output.SourceDir
	})
}

// inOutput is where a printed path would lie in a compiler's output, built here or not. It is empty if it lies elsewhere.
func (e *explainer) inOutput(t *tools.Tool, printed string) string {
	name := normal(printed)
	if printed == "" || tree.InNodeModules(name) {
		return ""
	}
	// A deployment may have only one workspace.
	for _, base := range []string{e.resolver.Project().Root, t.Home} {
		parts := strings.SplitAfter(name, "/"+tree.Rel(base, t.Output.Dir)+"/")
		// A folder above the project may have that name too.
		for i := 1; i < len(parts); i++ {
			made := tree.Join(t.Output.Dir, strings.Join(parts[i:], ""))
			if i == len(parts)-1 || e.sourcesOf(t, made) != nil {
				return made
			}
		}
	}
	return ""
}

// sourcesOf lists the files from which a compiler makes one of its output.
func (e *explainer) sourcesOf(t *tools.Tool, made string) []string {
	if made == "" {
		return nil
	}
	copied := tree.Join(t.Output.SourceDir, tree.Rel(t.Output.Dir, made))
	return keep(append(t.Output.Sources(made), copied), func(file string) bool { return t.IsClaimed(file) && e.resolver.Project().Files.At(file).IsFile() })
}

// inSources looks for the import in the source of the compiled file that a message names.
func (e *explainer) inSources(c complaint.Complaint) (found []suspect) {
	printed := cmp.Or(c.From, c.Frame)
	if printed == "" || !isNodes(c) || e.isOverridden() {
		return nil
	}
	for _, t := range e.compilers() {
		found = append(found, e.fittingUnder(t, c, e.sourcesOf(t, e.inOutput(t, printed)))...)
	}
	return found
}

// isNodes is true of an error of plain Node, which runs no source that must be compiled.
func isNodes(c complaint.Complaint) bool {
	return slices.Equal(c.Profiles(), []string{complaint.ProjectsNode})
}

func (e *explainer) isOverridden() bool {
	return e.Query.Profile != "" && e.Query.Profile != profile.Auto || e.Query.Program != ""
}

// leadsToOutput reports that an import in a source stands for a printed path, once it is compiled.
func (e *explainer) leadsToOutput(s suspect, result trace.Result, printed string) bool {
	targets := []string{result.Path}
	if run.IsRelative(s.Specifier) {
		targets = append(targets, path.Join(tree.Parent(s.from), s.Specifier))
	}
	if result.Failure != nil {
		targets = append(targets, result.Failure.Path)
	}
	made := e.inOutput(s.compiler, printed)
	return slices.ContainsFunc(targets, func(target string) bool {
		own := tools.MadeFrom(s.compiler.Output, target)
		bare := withoutExtension(target)
		return own != "" && (made == own || made == withoutExtension(own) || e.isSame(printed, bare) || e.isSame(printed+"/index", bare))
	})
}

func withoutExtension(file string) string { return strings.TrimSuffix(file, path.Ext(file)) }

// judgeCompiled judges the source first. The output can show more: what an older build left, and what the log's own Node does.
func (e *explainer) judgeCompiled(c complaint.Complaint, s suspect) Error {
	found, made := e.firstFailing(c, s), tools.MadeFrom(s.compiler.Output, s.from)
	if found.Reproduced {
		found.Cause = e.short(made) + " is compiled from " + e.short(s.from) + ", so the change belongs there"
		return found
	}
	if found.Cause, found.Fixes = e.aliasIntoSources(c, s, found); found.Cause != "" {
		return found
	}
	if found.Cause, found.Fixes = e.uncompiledAlias(c, s, found); found.Cause != "" {
		return found
	}
	if c.Code != "" && found.Trace != nil && tree.InNodeModules(found.Trace.Path) {
		q := found.Trace.Query
		for _, line := range e.queries(c, suspect{from: made}) {
			if q.Profile, q.Program = line.Profile, ""; line.Profile == profile.Auto {
				continue
			}
			if older := e.attempt(c, q); older.Reproduced {
				return older
			}
		}
	}
	for _, built := range e.fitting(c, []string{made}) {
		if again := e.firstFailing(c, built); again.Reproduced && found.Trace != nil {
			found.Cause = fmt.Sprintf("%s fails here too, though its source would not as it is configured now, so the output may be stale or incomplete", e.short(made))
			found.Fixes = []trace.Fix{{Text: "Delete " + e.short(s.compiler.Output.Dir) + " and any .tsbuildinfo file, and build again", Span: s.compiler.At}}
		}
	}
	return found
}

// aliasIntoSources is for compiled code that looks for a module among the sources, where there is only TypeScript.
func (e *explainer) aliasIntoSources(c complaint.Complaint, s suspect, found Error) (cause string, fixes []trace.Fix) {
	t, output := found.Trace, s.compiler.Output
	if t == nil || !output.Compiles(t.Path) || !isPath(c.Named) || e.inOutput(s.compiler, c.Named) != "" {
		return "", nil
	}
	at := slices.IndexFunc(t.Steps, func(step trace.Step) bool { return step.Kind == trace.Alias && !step.Span.IsZero() })
	if at < 0 {
		return "", nil
	}
	alias, made := t.Steps[at].Span, tools.MadeFrom(output, t.Path)
	cause = fmt.Sprintf("the alias at %s leads the compiled program to the sources, where Node cannot load %s. Its compiled form is %s",
		report.Place(t.Root, alias), e.short(t.Path), e.short(made))
	text := fmt.Sprintf("For the compiled program, point the alias into %q in place of %q", e.short(output.Dir), e.short(output.SourceDir))
	return cause, []trace.Fix{{Text: text, Span: alias}}
}

// uncompiledAlias is for an alias that a hook is to follow as the output runs. The log shows that it has found no compiled file.
func (e *explainer) uncompiledAlias(c complaint.Complaint, s suspect, found Error) (cause string, fixes []trace.Fix) {
	t, output := found.Trace, s.compiler.Output
	if t == nil || c.Code != "" || isPath(c.Named) || run.IsRelative(s.Specifier) || !output.Compiles(t.Path) || !isAliased(t) {
		return "", nil
	}
	made := tools.MadeFrom(output, t.Path)
	const text = "compiling leaves %q as it is written. Node knows no alias, and a hook that follows the tsconfig looks for %s, not for %s"
	cause = fmt.Sprintf(text, s.Specifier, e.short(t.Path), e.short(made))
	relative := relativeTo(s.from, withoutExtension(t.Path))
	if c.IsByImport {
		relative += ".js"
	}
	return cause, []trace.Fix{
		{Text: "Write " + strconv.Quote(relative), Span: s.At},
		{Text: "Or have the build rewrite the aliases, as tsc-alias does when it runs after tsc"},
	}
}

// relativeTo is the specifier with which one file names another by its path.
func relativeTo(from, file string) string {
	relative := tree.Rel(tree.Parent(from), file)
	if !run.IsRelative(relative) {
		return "./" + relative
	}
	return relative
}
