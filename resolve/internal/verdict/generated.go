package verdict

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/trace"
)

// notGenerated is for a hidden folder in node_modules, such as .prisma, which no install brings but a dependency's generator makes.
func (c *Case) notGenerated() (v trace.Verdict) {
	failure := c.likelyFailure()
	if failure == nil || !tree.InNodeModules(c.Import.File) || failure.Path == "" && failure.Cause != trace.NoSuchPackage {
		return v
	}
	missing := failure.Path
	if failure.Cause == trace.NoSuchPackage {
		missing = tree.Join(c.Project.Root, "node_modules/"+c.Import.Specifier)
	}
	for dir := range tree.Upward(missing) {
		if path.Base(tree.Parent(dir)) == "node_modules" && strings.HasPrefix(path.Base(dir), ".") && c.Project.Files.At(dir) == nil {
			owner, _ := c.packages().Owner(c.Import.File)
			return trace.Verdict{
				Status: trace.NotBuilt, Build: &trace.Build{Output: dir},
				Reason: c.State.Sentence("%p is no package but a folder that is generated, and it is not there yet", dir),
				Settle: "Run the install script or the generator of " + cmp.Or(owner, "the importing package"),
			}
		}
	}
	return v
}

// whyGenerated says why a missing file that git does not ignore may be a generator's. It is empty if nothing points to that.
func (c *Case) whyGenerated() string {
	failure := c.likelyFailure()
	if c.Choice == nil || c.Choice.Giver != "" || failure == nil || failure.Cause != trace.NoSuchFile ||
		!tree.Within(c.Project.Root, failure.Path) || tree.InNodeModules(failure.Path) || c.isMisspelt(failure) || c.hasNamesake(failure.Path) {
		return ""
	}
	absent := failure.Path
	for c.Project.Files.At(tree.Parent(absent)) == nil {
		absent = tree.Parent(absent)
	}
	all := c.Chooser.Programs()
	// What is elsewhere under that name has only moved.
	if all.HasName(all.Home(c.Import.File), path.Base(absent)) {
		return ""
	}
	if isNamedAsGenerated(path.Base(absent)) {
		return "But by its name it is generated, and may not have been yet"
	}
	isWrittenFolder := absent != failure.Path && slices.Contains(strings.Split(c.Import.Specifier, "/"), path.Base(absent))
	for _, t := range all.Around(c.Import.File) {
		if isWrittenFolder && len(t.Doubts) > 0 {
			return c.State.Sentence("But the whole folder %p is missing, and %s", absent, t.Doubts[0].Text)
		}
	}
	return ""
}

func isNamedAsGenerated(name string) bool {
	words := strings.FieldsFunc(name, func(r rune) bool { return r == '.' || r == '-' || r == '_' })
	return slices.Contains(words, "gen") || slices.Contains(words, "generated")
}
