package explain

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/complaint"
	"github.com/mapview-app/mapview/resolve/internal/docker"
	"github.com/mapview-app/mapview/resolve/internal/engine"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/internal/scripts"
	"github.com/mapview-app/mapview/resolve/internal/tools"
	"github.com/mapview-app/mapview/resolve/trace"
)

// image is a Dockerfile whose working folder holds a path of the log's.
type image struct {
	*docker.Stage
	// context is the folder that it is built from, and ignores is its .dockerignore, which may be nil.
	context string
	text    *source.File
	ignores *source.File
}

// settings is nil for a file that is missing, or that may not be read.
func (e *explainer) settings(file string) *source.File {
	const mostBytes = 256 << 10
	text, _ := e.resolver.Project().Settings(file, mostBytes)
	return text
}

// imageFor looks in the packages around a file of the project. It is nil for a log from this very folder.
func (e *explainer) imageFor(printed, file string) *image {
	project := e.resolver.Project()
	if !isAbsolute(printed) || tree.Within(project.Root, normal(printed)) {
		return nil
	}
	for _, home := range e.chooser().Finder().Homes(tree.Parent(file)) {
		text := e.settings(tree.Join(home, "Dockerfile"))
		stage := docker.Read(text)
		if stage == nil || stage.Dir == "/" || !tree.Within(stage.Dir, normal(printed)) {
			continue
		}
		// A workspace's image is often built from the root, and its paths then show that.
		context := home
		if slices.ContainsFunc(strings.Fields(text.Text), func(word string) bool { return strings.Contains(word, tree.Rel(project.Root, home)+"/") }) {
			context = project.Root
		}
		return &image{stage, context, text, e.settings(tree.Join(context, ".dockerignore"))}
	}
	return nil
}

// undeployed is for a module that is here, and that a deployment's settings leave behind.
func (e *explainer) undeployed(c complaint.Complaint, found Error) (cause string, fixes []trace.Fix) {
	t, importer := found.Trace, cmp.Or(c.From, c.Frame, c.Folder)
	if found.Reproduced || c.Code != "" || t == nil || t.Path == "" || !isAbsolute(importer) {
		return "", nil
	}
	if tree.InNodeModules(t.Path) {
		if cause, fixes = e.unzippedPackage(packageOf(c), t.Query.From); cause != "" {
			return cause, fixes
		}
		return e.uninstalled(c, importer, t)
	}
	if !run.IsRelative(t.Query.Specifier) || c.From == "" {
		return "", nil
	}
	file, from := t.Path, t.Query.From
	if program := e.programOf(found); program != nil && program.Output != nil {
		file, from = cmp.Or(tools.MadeFrom(program.Output, file), file), cmp.Or(tools.MadeFrom(program.Output, from), from)
	}
	if cause, fixes = e.unzippedFile(file, from); cause != "" {
		return cause, fixes
	}
	return e.undeployedFile(path.Join(tree.Parent(normal(importer)), tree.Rel(tree.Parent(from), file)), file)
}

// undeployedFile takes a file of the project, which need not be built, and the path at which it was missed.
func (e *explainer) undeployedFile(printed, file string) (cause string, fixes []trace.Fix) {
	project, there := e.resolver.Project(), normal(printed)
	if tree.Within(project.Root, there) {
		return "", nil
	}
	if path.Base(there) != path.Base(file) {
		there = path.Join(strings.TrimSuffix(there, "/"+withoutExtension(path.Base(file))), path.Base(file))
	}
	if in := e.imageFor(printed, file); in != nil {
		return e.uncopied(in, there, file)
	}
	for _, name := range []string{".vercelignore", ".gcloudignore", ".slugignore"} {
		if at := docker.Ignoring(e.settings(tree.Join(project.Root, name)), tree.Rel(project.Root, file), true); !at.IsZero() {
			return name + " keeps " + e.short(file) + " out of the upload", []trace.Fix{{Text: "Remove or narrow this pattern", Span: at}}
		}
	}
	return "", nil
}

func (e *explainer) uncopied(in *image, there, file string) (cause string, fixes []trace.Fix) {
	project, name := e.resolver.Project(), e.short(in.text.Path)
	isBuilt := project.Ignores(file) || e.isCompilersOutput(file)
	var ignored source.Span
	for _, origin := range in.Origins(there) {
		switch {
		case origin.Stage != nil && (origin.Stage.IsOpaque || isBuilt && origin.Stage.Builds), strings.ContainsAny(origin.Path, "*?"):
			return "", nil
		case origin.Stage != nil, tree.Join(in.context, origin.Path[1:]) != file:
			continue
		}
		if ignored = docker.Ignoring(in.ignores, origin.Path, false); ignored.IsZero() && !isBuilt {
			return "", nil
		}
	}
	switch {
	case isBuilt:
		cause = e.short(file) + " is a build's output, and " + name + " neither builds it for the image nor copies it from a stage that does"
		return cause, []trace.Fix{{Text: "Run the build in " + name + ", and have its output at " + there, Span: ignored}}
	case !ignored.IsZero():
		return ".dockerignore keeps " + e.short(file) + " out of the image", []trace.Fix{{Text: "Remove or narrow this pattern", Span: ignored}}
	}
	return "no COPY in " + name + " puts " + e.short(file) + " at " + there, []trace.Fix{{Text: "Copy it into the last stage of " + name}}
}

// uninstalled is for a package that the image lacks.
func (e *explainer) uninstalled(c complaint.Complaint, importer string, t *trace.Trace) (cause string, fixes []trace.Fix) {
	in := e.imageFor(importer, t.Query.From)
	if in == nil || tree.InNodeModules(t.Query.From) {
		return "", nil
	}
	name, pkg := e.short(in.text.Path), packageOf(c)
	var installer *docker.Stage
	// An install fills the node_modules where it runs, and those of any workspaces below.
	hasWorkspaces := len(e.chooser().Finder().Homes(tree.Parent(t.Query.From))) > 1
	fills := func(o docker.Origin) bool {
		return o.Stage.Installs != nil && (o.Stage == in.Stage || hasWorkspaces || tree.Within(tree.Parent(o.Path), o.Stage.Dir))
	}
	for dir := range tree.Upward(normal(importer)) {
		for _, origin := range in.Origins(path.Join(dir, "node_modules")) {
			switch {
			case origin.Stage == nil:
				if e.resolver.Project().Files.At(in.context+origin.Path).IsDir() && docker.Ignoring(in.ignores, origin.Path, false).IsZero() {
					return "", nil
				}
			case origin.Stage.IsOpaque:
				return "", nil
			case installer == nil && fills(origin):
				installer = origin.Stage
			}
		}
	}
	_, m := (*engine.Resolver)(e.resolver).Packages().Scope(tree.Parent(t.Query.From))
	isForDevelopment := m.Field("devDependencies").Member(pkg) != nil && m.Field("dependencies").Member(pkg) == nil
	switch {
	case installer == nil:
		manager := cmp.Or(e.resolver.Project().Manager, "npm")
		cause = name + " neither installs the packages in its image, nor copies node_modules into it"
		return cause, []trace.Fix{{Text: "In " + name + ", add RUN " + manager + " install after the COPY of package.json and the lockfile"}}
	case hasNote(t, "undeclared"):
		return "", nil
	case isForDevelopment && !installer.Prunes.IsZero():
		cause = name + ` installs without "devDependencies", where ` + pkg + " is"
		return cause, []trace.Fix{{Text: "Move " + pkg + ` to "dependencies", or install all packages for this step`, Span: installer.Prunes}}
	}
	return e.hiddenByVolume(in)
}

// hiddenByVolume is for Compose, where a folder that is mounted over the image's hides what was installed there.
func (e *explainer) hiddenByVolume(in *image) (cause string, fixes []trace.Fix) {
	for _, name := range []string{"compose.yaml", "compose.yml", "docker-compose.yml", "docker-compose.yaml"} {
		var mount, volume source.Span
		for at, line := range scripts.LinesOf(e.settings(tree.Join(e.resolver.Project().Root, name))) {
			item, isItem := strings.CutPrefix(strings.TrimSpace(line), "- ")
			parts := strings.Split(strings.Trim(item, `"' `), ":")
			switch target := path.Clean(parts[min(1, len(parts)-1)]); {
			case isItem && target == in.Dir && strings.HasPrefix(parts[0], "."):
				mount = at
			case isItem && target == in.Dir+"/node_modules":
				volume = at
			}
		}
		switch {
		case !volume.IsZero():
			cause = name + " keeps node_modules in a volume, which outlives a rebuild and so lacks any package that was added since"
			return cause, []trace.Fix{{Text: "Remove that volume, or for one with no name run docker compose up --build --renew-anon-volumes", Span: volume}}
		case !mount.IsZero():
			cause = name + " mounts a folder over " + in.Dir + ", which hides the node_modules that the image has there"
			return cause, []trace.Fix{{Text: "Add " + in.Dir + "/node_modules to the service's volumes", Span: mount}}
		}
	}
	return "", nil
}
