package published

import (
	"slices"
	"strconv"
	"strings"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/specifiers"
	"github.com/mapview-app/mapview/resolve/trace"
)

// checkManifest finds what no cell shows.
func (c *checker) checkManifest() {
	for _, t := range c.targets {
		c.checkTarget(t)
	}
	c.noteUntyped()
	c.checkRanges()
	c.checkConditions("exports", c.packed.Field("exports"), nil)
	c.checkConditions("imports", c.packed.Field("imports"), nil)
	c.checkPublishConfig()
}

// checkTarget is for a file that is missing although nothing fails, since each tool has fallen back to another or has not asked.
func (c *checker) checkTarget(t target) {
	file := t.file
	switch {
	case strings.HasSuffix(t.entry, "/"), strings.HasPrefix(file, ".."), t.field == "exports" && !strings.HasPrefix(t.value.Str(), "./"):
		return
	case t.isPattern():
		if file = c.wantedBy(t); file == "" {
			return
		}
	case c.isShipped(t):
		c.checkShebang(t)
		return
	}
	f := c.inManifest(trace.Fine, t.value.Span(), "")
	spoiled := c.untypedCells(t)
	_, isOmitted := c.packed.Omits(file)
	if len(spoiled) > 0 || t.isPattern() && isOmitted && c.isReached(t) && !t.isForTypes() {
		f.Status = trace.Fault
	}
	about := c.explainAbsence(f, file)
	if f.Status == trace.Fine {
		f.Cause += ". " + c.whyHarmless(t)
	}
	// Sources under a condition of the project's own are left out on purpose.
	if f.Status == trace.Fine && isOmitted && !c.isReached(t) {
		return
	}
	noted, status := c.noteFor(about, f)
	for _, at := range spoiled {
		at.cell.Status = trace.Fine
		at.cell.add(noted, status)
		noted.spoils(at.row.Name, at.cell.Query.Profile)
	}
	if len(noted.Entries) == 0 {
		noted.Entries = []string{t.entry}
	}
}

func (c *checker) whyHarmless(t target) string {
	if t.isPattern() {
		return "So the pattern " + t.entry + " stands for nothing there"
	}
	return strconv.Quote(t.field) + " names it, but no tool here needs it"
}

// isShipped allows for the endings that a field such as "main" may leave out.
func (c *checker) isShipped(t target) bool {
	endings := []string{""}
	if t.field != "exports" && t.field != "bin" {
		endings = []string{"", ".js", ".json", ".node", ".ts", ".tsx", ".d.ts", "/index.js", "/index.ts", "/index.d.ts", "/package.json"}
	}
	return slices.ContainsFunc(endings, func(ending string) bool { return c.packed.Shipped(t.file + ending).IsFile() })
}

// wantedBy is empty if a pattern has a file in the tarball. Otherwise it is one that the checkout has for it, or else the pattern.
func (c *checker) wantedBy(t target) string {
	fits := func(file string) bool {
		_, fits := specifiers.StarOf(t.file, file)
		return fits
	}
	if slices.ContainsFunc(c.Files, fits) {
		return ""
	}
	before, _, _ := strings.Cut(t.file, "*")
	folder := before[:strings.LastIndexByte(before, '/')+1]
	if origin := c.install.Origin(c.install.Dir); origin != "" {
		files, _ := c.project.Project().Files.At(tree.Below(origin, folder+".")).Files(nil) // What cannot be listed cannot be named.
		if at := slices.IndexFunc(files, func(file string) bool { return fits(folder + file) }); at >= 0 {
			return folder + files[at]
		}
	}
	return t.file
}

func (c *checker) checkShebang(t target) {
	if t.field == "bin" && isJavaScript(t.file) && !strings.HasPrefix(c.firstLine(t.file), "#!") {
		f := c.inManifest(trace.Doubt, t.value.Span(), t.file+" does not start with #!, so a shell may try to run it as its own script")
		f.fix(source.Span{}, "Make #!/usr/bin/env node its first line")
		c.note(subject{kind: noShebang, name: t.file}, f).Entries = []string{t.entry}
	}
}

func (c *checker) checkRanges() {
	for _, o := range c.packed.Obstacles() {
		f := c.inManifest(trace.Fault, o.Span(), o.Key+" is a private workspace, which the package's users cannot install")
		switch {
		case o.Protocol != "":
			f.Cause = "The range " + strconv.Quote(o.Str()) + " of " + o.Key +
				" is published as it is, and means nothing to the package's users"
			f.fix(o.Span(), "Give it a range of versions, or publish with a package manager that replaces "+o.Protocol+":")
		default:
			f.fix(o.Span(), `Publish it too, or bundle it and move it to "devDependencies"`)
		}
		if !o.IsSure {
			f.doubt("They get whatever the registry has under that name")
		}
		c.note(subject{kind: uninstallable, name: o.Key}, f)
	}
}

func (c *checker) checkPublishConfig() {
	var keys []string
	for _, member := range c.packed.Unapplied {
		keys = append(keys, strconv.Quote(member.Key))
	}
	if len(keys) == 0 {
		return
	}
	at := c.packed.Unapplied[0].Span()
	f := c.inManifest(trace.Doubt, at, c.Manager+" does not apply "+source.List(keys,
		len(keys))+" of publishConfig, so neither does this check")
	f.fix(at, "Publish with pnpm, which does. If a release tool applies it, check the tarball or the folder which that makes")
	c.note(subject{kind: unapplied}, f)
}
