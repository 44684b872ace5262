package verdict

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/dispatch"
	"github.com/mapview-app/mapview/resolve/internal/memo"
	"github.com/mapview-app/mapview/resolve/internal/programs"
	"github.com/mapview-app/mapview/resolve/internal/scripts"
	"github.com/mapview-app/mapview/resolve/internal/spelling"
	"github.com/mapview-app/mapview/resolve/trace"
)

// generators are the commands that fill a framework's own folder.
var generators = map[string]string{
	".svelte-kit": "svelte-kit sync", ".nuxt": "nuxt prepare", ".astro": "astro sync", ".next": "next build",
	".react-router": "react-router typegen",
}

// notBuilt looks at every path that was tried, and not only at the last. Where one has just the wrong letter case, no build will help.
func (c *Case) notBuilt() (v trace.Verdict) {
	failure := c.likelyFailure()
	if failure == nil || failure.IsOpen() || c.isMisspeltOutput(failure) {
		return v
	}
	missed := c.missedPaths(failure)
	var build *trace.Build
	first := slices.IndexFunc(missed, func(missing string) bool {
		build = c.buildOf(missing)
		return build != nil
	})
	if build == nil {
		return v
	}
	for i, missing := range missed {
		meant, slips := spelling.Respell(c.Project.Files, missing)
		isCaseSlip := slips != nil && !slices.ContainsFunc(slips, func(s spelling.Slip) bool { return !s.IsCase() })
		isNearBuiltFile := i == first && slips != nil && tree.Within(build.Output, meant)
		if isCaseSlip || isNearBuiltFile {
			return v
		}
	}
	v = trace.Verdict{Status: trace.NotBuilt, Build: new(*build)}
	v.Reason = c.State.Sentence("It leads to %p, which git ignores and which is not built yet", build.Output)
	if build.IsSubmodule {
		v.Reason = c.State.Sentence("It leads into %p, a git submodule that is not checked out", build.Output)
	}
	switch {
	case build.Command == "":
		v.Settle = "Build or generate it; no script in package.json seems to"
	case build.Dir == c.Project.Root:
		v.Settle = "Run " + build.Command
	default:
		v.Settle = c.State.Sentence("Run %s in %p", build.Command, build.Dir)
	}
	return v
}

// missedPaths lists the places in the project where the import was looked for in vain, the one that the failure names first.
func (c *Case) missedPaths(failure *trace.Failure) (paths []string) {
	var missed []string
	if isAboutAFile(failure) {
		missed = append(missed, failure.Path)
	}
	// A package that names a target is not searched any further.
	if failure.Cause != trace.TargetMissing || len(missed) == 0 || c.buildOf(c.builtPath(failure.Path)) == nil {
		again := c.State.Presuming()
		again.Specifier, again.Aliased, again.Missed = c.Import.Specifier, false, &missed
		dispatch.Answer(again)
	}
	for _, name := range missed {
		if base := path.Base(name); base == "package.json" || base == "node_modules" {
			continue
		}
		name = c.builtPath(name)
		isOwn := tree.Within(c.Project.Root, name) || tree.Within(c.Project.Repository(), name)
		if isOwn && !tree.InNodeModules(name+"/") && c.isSought(name, failure) && !slices.Contains(paths, name) {
			paths = append(paths, name)
		}
	}
	return paths
}

// isSought leaves out a package's name tried as a folder under "baseUrl" that has no such folder.
func (c *Case) isSought(name string, failure *trace.Failure) bool {
	pkg, subpath := manifest.SplitSpecifier(c.Import.Specifier)
	at := strings.LastIndex(name, "/"+c.Import.Specifier)
	if isAboutAFile(failure) || at < 0 || c.missingPackage() == "" {
		return true
	}
	return subpath != "." && c.Project.Files.At(tree.Join(name[:at], pkg)).IsDir()
}

func isAboutAFile(failure *trace.Failure) bool {
	return failure.Path != "" && slices.Contains([]trace.Cause{trace.NoSuchFile, trace.TargetMissing, trace.NoEntryPoint}, failure.Cause)
}

// IsUnbuilt is for a failure whose query is not at hand. It goes by the last path that was tried.
func (c *Case) IsUnbuilt(failure *trace.Failure) bool {
	return failure != nil && isAboutAFile(failure) && c.buildOf(c.builtPath(failure.Path)) != nil
}

// Builds remembers what would make each missing file of a project, since thousands of imports may lead to one.
type Builds struct {
	byPath memo.Table[string, *trace.Build]
	places memo.Table[string, string]
}

// buildOf is nil unless git ignores a missing file, or has yet to check it out.
func (c *Case) buildOf(missing string) *trace.Build {
	return c.Builds.byPath.Get(missing, func() *trace.Build { return c.findBuild(missing) })
}

func (c *Case) findBuild(missing string) *trace.Build {
	if m, _ := manifest.In(c.Project.Files.At(missing)); m != nil {
		missing = path.Join(missing, cmp.Or(m.Field("main").Str(), m.Field("module").Str(), m.Field("types").Str(), "index.js"))
	}
	if dir := c.emptySubmodule(missing); dir != "" {
		return &trace.Build{Output: dir, IsSubmodule: true, Command: "git submodule update --init", Dir: c.Project.Root}
	}
	ignored := c.ignoredPart(missing)
	if ignored == "" || tree.InNodeModules(missing+"/") {
		return nil
	}
	build, finder := &trace.Build{Output: ignored, Dir: c.Chooser.Programs().Home(ignored)}, c.Chooser.Finder()
	if generator := generators[path.Base(ignored)]; generator != "" {
		build.Command = "npx " + generator
		return build
	}
	for _, home := range finder.Homes(tree.Parent(ignored)) {
		maker := makerOf(finder.Commands(home), tree.Rel(home, ignored), tree.Rel(home, missing))
		if maker != nil && !strings.HasPrefix(maker.Script, "-") {
			build.Command, build.Dir, build.At = source.Command(cmp.Or(c.Project.Manager, "npm"), "run", maker.Script), home, maker.At
			break
		}
	}
	return build
}

var submodulesIn = tree.NewFact(func(dir *tree.Node) (places []string) {
	file := dir.At(".gitmodules")
	if !file.IsFile() {
		return nil
	}
	text, err := file.Text(manifest.MaxSize)
	if err != nil {
		return nil // The import then fails as any other would.
	}
	for line := range strings.Lines(text.Text) {
		if key, value, _ := strings.Cut(line, "="); strings.TrimSpace(key) == "path" {
			places = append(places, path.Join(dir.Path(), strings.Trim(value, "\" \t\r\n")))
		}
	}
	return places
})

// emptySubmodule is the folder of a submodule that would hold a path, if it has no files.
func (c *Case) emptySubmodule(missing string) string {
	for _, dir := range c.Project.Files.Upward(missing) {
		if !dir.IsDir() {
			continue
		}
		for _, place := range submodulesIn.Of(dir) {
			if !tree.Within(place, missing) {
				continue
			}
			if entries, err := c.Project.Files.At(place).Entries(); len(entries) == 0 && err == nil {
				return place
			}
		}
	}
	return ""
}

// builtPath is where a build would make a missing file. For the copy of a workspace that pnpm injects, that is in the workspace.
func (c *Case) builtPath(name string) string {
	return c.Builds.places.Get(name, func() string { return c.findBuiltPath(name) })
}

func (c *Case) findBuiltPath(name string) string {
	name = c.realPath(name)
	if !tree.InNodeModules(name) {
		return name
	}
	dir := c.packages().DirOf(name)
	if dir == nil {
		return name
	}
	if m, _ := manifest.In(dir); m != nil {
		if original := c.originalOf(m.Name); original != "" && c.isLocalCopy(dir.Path()) {
			return path.Join(original, tree.Rel(dir.Path(), name))
		}
	}
	return name
}

// originalOf is the folder of a workspace, or of a package around this project, as an example has with "file:..". It may be empty.
func (c *Case) originalOf(name string) string {
	// The example may have the library's name too.
	for dir, folder := range c.Project.Files.Upward(tree.Parent(c.Project.Root)) {
		if m, _ := manifest.In(folder); m != nil && m.Name == name && tree.Within(c.Project.Repository(), dir) {
			return dir
		}
	}
	return c.Chooser.Finder().Workspace(name)
}

func (c *Case) isLocalCopy(dir string) bool {
	g, err := c.Project.Graph()
	return err == nil && slices.ContainsFunc(g.Packages, func(pkg *graph.Package) bool { return pkg.Dir == dir && pkg.IsLocal() })
}

// realPath follows the links in as much of a path as is there.
func (c *Case) realPath(name string) string {
	for at := range tree.Upward(name) {
		switch found := c.Project.Files.At(at); {
		case found == nil:
		case found.Path() == at:
			return path.Clean(name)
		default:
			return path.Join(found.Path(), name[len(at):])
		}
	}
	return name
}

func (c *Case) ignoredPart(missing string) (ignored string) {
	// All that lies in an ignored folder is ignored too.
	for at := range tree.Upward(missing) {
		if !c.Project.Ignores(at) {
			break
		}
		ignored = at
	}
	if ignored != "" && ignored != missing {
		return ignored
	}
	// An asset that git ignores is made from the file of its name beside it, as a.css is from a.scss.
	if programs.IsAsset(missing) && c.Project.Ignores(missing) && c.hasNamesake(strings.TrimSuffix(missing, path.Ext(missing))) {
		return missing
	}
	for _, ending := range []string{"", ".ts", ".js", ".tsx", ".json", ".mjs", ".d.ts"} {
		name := missing + ending
		ignoresAny := func(extension string) bool {
			return c.Project.Ignores(tree.Join(tree.Parent(name), "any-name"+extension))
		}
		// A rule such as *.js would excuse every typo, while generated/* is as good as the folder's name.
		// So is dist/*.js, where the folder has no source that could be misspelt.
		isNarrow := !ignoresAny(path.Ext(name)) && !ignoresAny(lastExtensions(name))
		if c.Project.Ignores(name) && (isNarrow || ignoresAny(".any") || c.isIgnoredForItsFolder(name)) {
			return name
		}
	}
	return ""
}

// isIgnoredForItsFolder is for an ignored name: other folders may have files of its kind, and its own has no source to mistake it for.
func (c *Case) isIgnoredForItsFolder(name string) bool {
	if c.Project.Ignores(tree.Join(c.Project.Root, "any/any-name"+path.Ext(name))) {
		return false
	}
	dir := tree.Parent(name)
	entries, _ := c.Project.Files.At(dir).Entries()
	return programs.IsAsset(name) && strings.HasSuffix(c.Import.Specifier, path.Ext(name)) ||
		!slices.ContainsFunc(entries, func(entry tree.Entry) bool {
			return script.IsSource(entry.Name) && !c.Project.Ignores(tree.Join(dir, entry.Name))
		})
}

// lastExtensions is the end of a name from its last dot but one, as in .d.ts.
func lastExtensions(name string) string {
	ext := path.Ext(name)
	return path.Ext(strings.TrimSuffix(name, ext)) + ext
}

// makerOf prefers a generator that the missing path names, as in generated/prisma, or any for what is named as generated, then a script that names the place, then the build.
func makerOf(commands []scripts.Command, place, missing string) *scripts.Command {
	generates := func(c scripts.Command) bool {
		return strings.Contains(c.Script, "generate") || strings.Contains(c.Script, "codegen") || c.Has("generate")
	}
	for _, fits := range []func(scripts.Command) bool{
		func(c scripts.Command) bool {
			return c.Has("generate") && slices.Contains(strings.Split(missing, "/"), c.Program)
		},
		func(c scripts.Command) bool { return strings.Contains(strings.ToLower(place), "gen") && generates(c) },
		func(c scripts.Command) bool {
			return path.Clean(c.Flag("-o", "--out", "--output", "--outDir", "--out-dir", "--outdir", "--outfile", "-d")) == place
		},
		func(c scripts.Command) bool { return c.Script == "build" },
		func(c scripts.Command) bool {
			return strings.Contains(c.Script, "build") || slices.Contains([]string{"compile", "bundle", "package"}, c.Script)
		},
		generates,
	} {
		if at := slices.IndexFunc(commands, fits); at >= 0 {
			return &commands[at]
		}
	}
	return nil
}
