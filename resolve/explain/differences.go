package explain

import (
	"fmt"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/complaint"
	"github.com/mapview-app/mapview/resolve/internal/engine"
	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/resolve/trace"
)

// differences lists what is known to make an import fail on one machine and work on another.
func (e *explainer) differences(c complaint.Complaint, found Error) []string {
	var said []string
	if c.Cause != "" {
		said = append(said, c.Cause)
	}
	if t := found.Trace; t != nil && t.Failure == nil {
		said = append(said, e.otherTarget(c, t)...)
		for _, note := range t.Notes {
			if slices.Contains([]string{"letter-case", "backslash", "undeclared", "map-warning"}, note.Code) {
				said = append(said, note.Text)
			}
		}
		said = slices.Concat(said, e.inGit(t.Path), e.inInstall(c, t))
	}
	return append(said, e.resolver.Project().Drift()...)
}

// otherTarget has a sentence if an import leads to another file of the package than the log's.
func (e *explainer) otherTarget(c complaint.Complaint, t *trace.Trace) []string {
	if !strings.Contains(c.Target, "node_modules") || e.isSame(c.Target, t.Path) || e.isSame(c.Target, t.Query.From) {
		return nil
	}
	const text = "Here it leads to %s, and in the log to %s, so the package's version or the tool's conditions differ there"
	return []string{fmt.Sprintf(text, e.short(t.Path), c.Target)}
}

// nearMiss names the one import of the failing file's package, where that gets another file here.
func (e *explainer) nearMiss(c complaint.Complaint, fitting []Error) (said []string) {
	if len(fitting) != 1 || fitting[0].Trace == nil || fitting[0].Trace.Failure != nil {
		return nil
	}
	t := fitting[0].Trace
	for _, sentence := range e.otherTarget(c, t) {
		said = append(said, "The package is loaded by "+report.Statement(t.Query)+" from "+e.short(t.Query.From)+". "+sentence)
	}
	return said
}

// limits says what was checked and what could not be, for an error whose cause was not found.
func (e *explainer) limits(c complaint.Complaint, found Error) (said []string) {
	if c.From != "" && e.inProject(c.From, (*tree.Node).IsFile) == nil && len(e.inSources(c)) == 0 {
		said = append(said, "This project has no file "+c.From+". If that is a build's output, it comes from an import such as this one")
	}
	tried := rulesOf(found)
	if others := len(e.variations(c, found)); others > 0 {
		tried += " and " + source.Count(others, "variation") + " of that (other programs, modes and versions)"
	}
	return append(said, "Checked under "+tried+", with the files that are here now. "+
		"Not checked: the files, install and caches where the error was printed, and what plugins do as they run")
}

// inGit is for a file that a fresh checkout lacks, or has in other letters.
func (e *explainer) inGit(file string) []string {
	project := e.resolver.Project()
	if e.Committed == nil || file == "" || tree.InNodeModules(file) || !tree.Within(project.Root, file) {
		return nil
	}
	committed, short := tree.NewIndex(e.Committed).At(project.Root), tree.Short(project.Root, file)
	for name := range strings.SplitSeq(tree.Rel(project.Root, file), "/") {
		entries, err := committed.Entries()
		at := slices.IndexFunc(entries, func(entry tree.Entry) bool { return strings.EqualFold(entry.Name, name) })
		switch {
		case err != nil:
			return nil
		case committed.At(name) != nil:
			committed = committed.At(name)
		case at >= 0:
			return []string{fmt.Sprintf("git has %q where this disk has %q, and on Linux those are two names; rename it with git mv", entries[at].Name, name)}
		case project.Ignores(file):
			return []string{"git ignores " + short + ", so a fresh checkout lacks it until it is built or generated"}
		default:
			return []string{short + " is not committed, so a checkout lacks it; run " + source.Command("git", "add", "--", asPathspec(short))}
		}
	}
	return nil
}

// asPathspec keeps git from taking a route such as [id].js for a pattern.
func asPathspec(file string) string {
	if strings.ContainsAny(file, `*?[\`) || strings.HasPrefix(file, ":") {
		return ":(literal)" + file
	}
	return file
}

// inInstall is for a package that another install may leave out.
func (e *explainer) inInstall(c complaint.Complaint, t *trace.Trace) []string {
	if c.Code != "" || !tree.InNodeModules(t.Path) {
		return nil
	}
	packages := (*engine.Resolver)(e.resolver).Packages()
	name, _ := manifest.SplitSpecifier(t.Query.Specifier)
	importer, _ := manifest.In(packages.DirOf(t.Query.From))
	imported, _ := manifest.In(packages.DirOf(t.Path))
	switch declared := importer.Declaration(name); {
	case declared == nil:
	case imported.Field("os") != nil || imported.Field("cpu") != nil:
		return []string{name + " is only for some platforms, and an install on any other leaves it out"}
	case declared == importer.Field("optionalDependencies").Member(name):
		return []string{name + " is an optional dependency, which an install may leave out"}
	case tree.InNodeModules(t.Query.From):
	case declared == importer.Field("devDependencies").Member(name) && importer.Field("dependencies").Member(name) == nil:
		return []string{name + ` is in "devDependencies", which an install with --omit=dev, --prod or NODE_ENV=production leaves out; if the program needs it as it runs, move it to "dependencies"`}
	}
	return nil
}
