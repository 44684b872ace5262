package published

import (
	"path"
	"slices"
	"strconv"
	"strings"

	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/trace"
)

// omittedFor is the file that an import would get if the whole checkout were packed, and that is not. It may be empty.
func (c *checker) omittedFor(q trace.Query) string {
	whole, err := c.whole()
	if err != nil {
		return "" // The same install has been made with fewer files.
	}
	file := c.inside(whole.resolver.Resolve(q).Path)
	if _, isOmitted := c.packed.Omits(file); file == "" || !isOmitted {
		return ""
	}
	return file
}

// explainAbsence says why the tarball lacks a file: it is left out, it is not built yet, or there is none.
func (c *checker) explainAbsence(f *Finding, file string) subject {
	if why, isOmitted := c.packed.Omits(file); isOmitted {
		const lead = " is in the checkout, but "
		switch {
		case why.IsLink:
			f.Cause = file + lead + "it is a link, or lies behind one, and no link is packed"
			f.fix(source.Span{}, "Have the build copy it")
		case why.At.IsZero():
			f.Cause = file + lead + c.Manager + " never packs such a file"
			f.fix(source.Span{}, "Give it another name or folder")
		case why.ByFiles && strings.HasPrefix(why.At.Text(), `"!`):
			f.Cause = file + lead + why.At.Text() + ` in "files" leaves it out of the tarball`
			f.fix(why.At, "Take that out, or make it narrower")
		case why.ByFiles:
			f.Cause = file + lead + `"files" leaves it out of the tarball`
			f.fix(why.At, "Add "+strconv.Quote(c.outermostOmitted(file))+` to "files"`)
		default:
			c.explainIgnored(f, file, why.At)
		}
		return subject{kind: notPacked, name: c.outermostOmitted(file)}
	}
	if about := c.unbuilt(f, tree.Below(c.install.Dir, file)); about.kind != "" {
		return about
	}
	f.Cause = "There is no file " + file + " in the tarball"
	if c.Manager != "" {
		f.Cause += ", nor in the checkout"
	}
	if near := c.nearestFile(file); near != "" {
		f.fix(f.At, "Did you mean "+near+"?")
	} else {
		f.fix(f.At, "Correct the path, or have the build write that file")
	}
	c.excuseInstallScript(f, tree.Join(c.install.Dir, "package.json"))
	return subject{kind: missing, name: file}
}

func (c *checker) explainIgnored(f *Finding, file string, rule source.Span) {
	ignoreFile := tree.Short(c.install.Root, rule.File.Path)
	f.Cause = file + " is in the checkout, but " + ignoreFile + ":" + strconv.Itoa(rule.Line()) + " leaves it out of the tarball"
	switch isInside := tree.Within(c.packed.Dir, tree.Parent(tree.Parent(rule.File.Path))); {
	case path.Base(ignoreFile) == ".npmignore":
		f.fix(rule, "Take that line out, or make it narrower")
	case isInside:
		f.fix(rule, "Put an empty .npmignore beside "+ignoreFile+`, since "files" does not overrule one in a subfolder`)
	default:
		f.fix(rule, `List what to publish in "files", with `+strconv.Quote(c.outermostOmitted(file))+"; without that, .gitignore decides")
	}
}

// outermostOmitted is the first folder on the way to a file of which nothing is packed, or else the file.
func (c *checker) outermostOmitted(file string) string {
	for dir := path.Dir(file); dir != "." && c.packed.Shipped(dir) == nil; dir = path.Dir(dir) {
		file = dir
	}
	return file
}

// nearestFile is the one that a path may be a slip for: with an extension, in another letter case, or much like it in the same folder.
func (c *checker) nearestFile(file string) string {
	var beside []string
	for _, name := range c.Files {
		if name == file+".js" || name == file+"/index.js" || strings.EqualFold(name, file) {
			return name
		}
		if path.Dir(name) == path.Dir(file) && isDeclaration(name) == isDeclaration(file) && isJavaScript(name) == isJavaScript(file) {
			beside = append(beside, path.Base(name))
		}
	}
	if near := source.Nearest(path.Base(file), beside); len(near) > 0 {
		return path.Join(path.Dir(file), near[0])
	}
	return ""
}

// excuseInstallScript doubts a missing file where the package around the importer makes some as it is installed.
func (c *checker) excuseInstallScript(f *Finding, importer string) {
	dir := c.resolver.Packages().DirOf(importer)
	m, _ := manifest.In(dir)
	hasScript := func(name string) bool { return m.Field("scripts").Get(name) != nil }
	if dir.At("binding.gyp").IsFile() || slices.ContainsFunc([]string{"preinstall", "install", "postinstall"}, hasScript) {
		f.doubt("The package's install script may make it")
	}
}
