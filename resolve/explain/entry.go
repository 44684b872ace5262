package explain

import (
	"fmt"
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/complaint"
	"github.com/mapview-app/mapview/resolve/internal/tools"
	"github.com/mapview-app/mapview/resolve/trace"
)

// missingEntry is for a program whose first file is not there, so that the message has no importer.
func (e *explainer) missingEntry(c complaint.Complaint) (cause string, fixes []trace.Fix) {
	isFirstFile := c.From+c.Frame+c.Code == "" && isPath(c.Named) && !tree.InNodeModules(normal(c.Named))
	if !c.IsEntry && !isFirstFile {
		return "", nil
	}
	if cause, fixes = e.missingHandler(c); cause != "" {
		return cause, fixes
	}
	starter := e.starterOf(c.Named)
	for _, t := range e.compilers() {
		if made := e.inOutput(t, c.Named); made != "" {
			if cause, fixes = e.missingOutput(c, t, made, starter); cause != "" {
				return cause, fixes
			}
		}
	}
	for _, name := range withEndings(c.Named) {
		if here := e.inProject(name, (*tree.Node).IsFile); here != nil && !tree.InNodeModules(here[0]) {
			return e.undeployedEntry(c, here[0])
		}
	}
	namesakes := keep(e.sources, func(file string) bool {
		return withoutExtension(path.Base(file)) == withoutExtension(path.Base(normal(c.Named)))
	})
	cause = "the log names no importer, so " + c.Named + " seems to be where the program starts, and this project has no such file"
	if namesakes != nil {
		cause += ". Of that name it has " + source.List(e.allShort(namesakes), 3)
	}
	return cause, []trace.Fix{{Text: "Correct the path that starts it, or run the build that makes the file first", Span: starter}}
}

func withEndings(name string) []string {
	return []string{name, name + ".js", name + ".mjs", name + ".cjs", name + "/index.js"}
}

func (e *explainer) allShort(files []string) (names []string) {
	for _, file := range files {
		names = append(names, e.short(file))
	}
	return names
}

// starterOf is the script that starts a printed path. It may be zero.
func (e *explainer) starterOf(printed string) source.Span {
	homes := []string{e.resolver.Project().Root}
	for _, t := range e.compilers() {
		homes = append(homes, t.Home)
	}
	for _, home := range slices.Compact(homes) {
		for _, command := range e.chooser().Finder().Commands(home) {
			if slices.ContainsFunc(command.Args, func(arg string) bool { return strings.HasSuffix(normal(printed), normal(arg)) }) {
				return command.At
			}
		}
	}
	return source.Span{}
}

func (e *explainer) undeployedEntry(c complaint.Complaint, file string) (cause string, fixes []trace.Fix) {
	if isPath(c.Named) && tree.Within(e.resolver.Project().Root, normal(c.Named)) {
		return e.short(file) + " is there now, so it was made only after the program started", nil
	}
	if cause, fixes = e.undeployedFile(c.Named, file); cause != "" {
		return cause, fixes
	}
	if inGit := e.inGit(file); inGit != nil {
		return inGit[0], nil
	}
	cause = "the program is started from " + c.Named + ", which is not there in what was deployed. Here that file is " + e.short(file)
	return cause, []trace.Fix{{Text: "Check that the upload has the file, and that the start command or handler gives its path from the top of the upload"}}
}

// missingOutput is for a file in a compiler's folder: it is not built, or the compiler puts it elsewhere.
func (e *explainer) missingOutput(c complaint.Complaint, t *tools.Tool, made string, starter source.Span) (cause string, fixes []trace.Fix) {
	for _, name := range withEndings(made) {
		if sources := e.sourcesOf(t, name); sources != nil {
			if cause, fixes = e.undeployedFile(c.Named, name); cause != "" {
				return cause, fixes
			}
			cause = fmt.Sprintf("%s is compiled from %s, and was not built where the program ran", e.short(name), e.short(sources[0]))
			const text = "Run the build before the program starts. If it does run and makes nothing, delete the .tsbuildinfo file, by which tsc takes the output for fresh"
			return cause, []trace.Fix{{Text: text, Span: t.At}}
		}
	}
	asked, compiled := "/"+strings.TrimSuffix(tree.Rel(t.Output.Dir, made), ".js"), keep(e.sources, t.IsClaimed)
	moved := keep(compiled, func(file string) bool { return strings.HasSuffix(withoutExtension(file), asked) })
	if moved == nil {
		return "", nil
	}
	meant := slices.MinFunc(moved, func(a, b string) int { return len(a) - len(b) })
	wanted, output := strings.TrimSuffix(withoutExtension(meant), asked), tools.MadeFrom(t.Output, meant)
	if output == "" {
		return "", nil
	}
	cause = fmt.Sprintf("%s is compiled to %s, and not to %s", e.short(meant), e.short(output), e.short(made))
	if outside := keep(compiled, func(file string) bool { return !tree.Within(wanted, file) }); outside != nil {
		names := source.List(e.allShort(outside), 3)
		cause += ". The output keeps the layout of all that is compiled, which includes " + names
		fixes = []trace.Fix{{Text: fmt.Sprintf(`List %s under "exclude" in the tsconfig of the build, and set "rootDir" to %s`, names, e.short(wanted))}}
	}
	return cause, append(fixes, trace.Fix{Text: "Start " + tree.Rel(t.Home, output), Span: starter})
}
