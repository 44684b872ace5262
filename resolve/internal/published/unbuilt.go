package published

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

// whyUnbuilt is a sentence if none of the scripts that the manifest names is there, and a build would make them.
func (c *checker) whyUnbuilt() string {
	if c.hasNamedScript() {
		return ""
	}
	for _, t := range c.targets {
		if f := new(Finding); c.isNamedScript(t) && c.unbuilt(f, tree.Below(c.install.Dir, t.file)).kind != "" {
			return f.withFix()
		}
	}
	return ""
}

func (f *Finding) withFix() string { return f.Cause + ". " + f.Fixes[0].Text }

// isNamedScript leaves out a command, which is often a few lines that start what is built.
func (c *checker) isNamedScript(t target) bool {
	return t.field != "bin" && !t.isPattern() && (isJavaScript(t.file) || t.field == "main" && path.Ext(t.file) == "") && c.isReached(t)
}

func (c *checker) hasNamedScript() bool {
	return slices.ContainsFunc(c.targets, func(t target) bool {
		_, isOmitted := c.packed.Omits(t.file)
		return c.isNamedScript(t) && (isOmitted || c.isShipped(t))
	})
}

// unbuilt makes a finding one of a build that has not run, if that is what a file of the user's project is missing for.
// Its subject is zero otherwise.
func (c *checker) unbuilt(f *Finding, file string) (about subject) {
	origin, project := c.install.Origin(file), c.project.Project()
	if origin == "" || tree.InNodeModules(origin) || project.Files.At(origin) != nil {
		return about
	}
	verdict := c.project.Judge(trace.Query{Specifier: "./" + tree.Rel(project.Root, origin), Profile: profile.Default, Mode: trace.Import})
	if verdict.Build == nil {
		verdict = c.unbuiltByScript(c.inside(file))
	} else if verdict.Build.Command == "" && c.isOwn(file) {
		verdict.Settle = cmp.Or(c.howToBuild(), verdict.Settle)
	}
	if verdict.Build == nil || hasScripts(project.Files.At(verdict.Build.Output)) {
		return about
	}
	output := tree.Short(project.Root, verdict.Build.Output)
	f.Status, f.Code, f.Cause, f.Fixes = trace.NotBuilt, "", output+" is not there", nil
	f.fix(verdict.Build.At, verdict.Settle)
	return subject{kind: notBuilt, name: verdict.Settle}
}

// unbuiltByScript is for a file of the package that no folder's name in .gitignore gives away.
func (c *checker) unbuiltByScript(file string) (v trace.Verdict) {
	v.Settle = c.howToBuild()
	isIgnored := func(file string) bool {
		return isJavaScript(file) && c.project.Project().Ignores(tree.Below(c.packed.Dir, file))
	}
	isFirstOutput := isIgnored(file) && !slices.ContainsFunc(c.Files, isIgnored)
	if v.Settle == "" || file == "" || c.nearestFile(file) != "" || !isFirstOutput && c.hasNamedScript() {
		return v
	}
	output, _, isInFolder := strings.Cut(file, "/")
	if isFirstOutput {
		output = file
	}
	v.Build = &trace.Build{Output: tree.Join(c.packed.Dir, output)}
	if !isInFolder && !isFirstOutput {
		v.Settle += "; if that writes another folder to publish, give that folder"
	}
	return v
}

// howToBuild is empty for a package with no script that builds.
func (c *checker) howToBuild() string {
	name := c.firstScript("build", "compile", "prepack", "prepare", "prepublishOnly")
	command := "Run " + source.Command(cmp.Or(c.project.Project().Manager, "npm"), "run", name)
	switch {
	case name == "":
		return ""
	case c.Dir != ".":
		return command + " in " + c.Dir
	}
	return command
}

func hasScripts(dir *tree.Node) bool {
	files, _ := dir.Files(nil) // What cannot be listed has failed the packing.
	return slices.ContainsFunc(files, script.IsSource)
}
