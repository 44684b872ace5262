package auto

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/scripts"
	"github.com/mapview-app/mapview/resolve/trace"
)

// Unbuilt is a file that is missing only because nothing has made it yet.
type Unbuilt struct {
	// Ignored is the outermost folder, or else the file, that git ignores.
	Ignored string
	// IsSubmodule reports that it is rather a git submodule that is not checked out.
	IsSubmodule bool
	// Command makes it, when run in Dir. It is empty if no script seems to.
	Command, Dir string
	At           source.Span
}

// generators are the commands that fill a framework's own folder.
var generators = map[string]string{".svelte-kit": "svelte-kit sync", ".nuxt": "nuxt prepare", ".astro": "astro sync", ".next": "next build", ".react-router": "react-router typegen"}

// Unbuilt is nil unless git ignores the file that a failure misses, or has yet to check it out.
func (c *Chooser) Unbuilt(failure *trace.Failure) *Unbuilt {
	if !slices.Contains([]trace.Cause{trace.NoSuchFile, trace.TargetMissing, trace.NoEntryPoint}, failure.Cause) || failure.Path == "" {
		return nil
	}
	missing := c.realPath(failure.Path)
	if m, _ := manifest.In(c.project.Files.At(missing)); m != nil {
		missing = path.Join(missing, cmp.Or(m.Field("main").Str(), m.Field("module").Str(), m.Field("types").Str(), "index.js"))
	}
	if dir := c.emptySubmodule(missing); dir != "" {
		return &Unbuilt{Ignored: dir, IsSubmodule: true, Command: "git submodule update --init", Dir: c.project.Root}
	}
	ignored := c.ignoredPart(missing)
	if ignored == "" || tree.InNodeModules(missing+"/") {
		return nil
	}
	unbuilt := &Unbuilt{Ignored: ignored, Dir: c.home(ignored)}
	if generator := generators[path.Base(ignored)]; generator != "" {
		unbuilt.Command = "npx " + generator
		return unbuilt
	}
	for _, home := range c.finder.Homes(tree.Parent(ignored)) {
		if maker := makerOf(c.finder.Commands(home), tree.Rel(home, ignored), tree.Rel(home, missing)); maker != nil {
			unbuilt.Command, unbuilt.Dir, unbuilt.At = cmp.Or(c.project.Manager, "npm")+" run "+maker.Script, home, maker.At
			break
		}
	}
	return unbuilt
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
func (c *Chooser) emptySubmodule(missing string) string {
	for _, dir := range c.project.Files.Upward(missing) {
		if !dir.IsDir() {
			continue
		}
		for _, place := range submodulesIn.Of(dir) {
			if !tree.Within(place, missing) {
				continue
			}
			if entries, err := c.project.Files.At(place).Entries(); len(entries) == 0 && err == nil {
				return place
			}
		}
	}
	return ""
}

// realPath follows the links in as much of a path as is there.
func (c *Chooser) realPath(name string) string {
	for at := range tree.Upward(name) {
		if found := c.project.Files.At(at); found != nil {
			return path.Join(found.Path(), name[len(at):])
		}
	}
	return name
}

func (c *Chooser) ignoredPart(missing string) (ignored string) {
	for at := range tree.Upward(missing) {
		if c.project.Ignores(at) {
			ignored = at
		}
	}
	if ignored != "" && ignored != missing {
		return ignored
	}
	for _, ending := range []string{"", ".ts", ".js", ".tsx", ".json", ".mjs", ".d.ts"} {
		name := missing + ending
		ignoresAny := func(extension string) bool {
			return c.project.Ignores(tree.Join(tree.Parent(name), "any-name"+extension))
		}
		// A rule such as *.js would excuse every typo, while generated/* is as good as the folder's name.
		if c.project.Ignores(name) && (!ignoresAny(path.Ext(name)) || ignoresAny(".any")) {
			return name
		}
	}
	return ""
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
