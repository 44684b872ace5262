package verdict

import (
	"cmp"
	"path"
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
