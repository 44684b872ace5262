package explain

import (
	"cmp"
	"fmt"
	"maps"
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/complaint"
	"github.com/mapview-app/mapview/resolve/internal/lambda"
	"github.com/mapview-app/mapview/resolve/internal/tools"
	"github.com/mapview-app/mapview/resolve/trace"
)

// lambdaFunctions reads the settings in each folder that has sources in or below it.
func (e *explainer) lambdaFunctions() (all []*lambda.Function) {
	root := e.resolver.Project().Root
	folders := map[string]bool{root: true}
	for _, file := range e.sources {
		for dir := tree.Parent(file); !folders[dir] && tree.Within(root, dir); dir = tree.Parent(dir) {
			folders[dir] = true
		}
	}
	for _, dir := range slices.Sorted(maps.Keys(folders)) {
		for _, name := range lambda.FileNames {
			all = append(all, lambda.Read(e.settings(tree.Join(dir, name)))...)
		}
	}
	return keep(all, func(f *lambda.Function) bool { return tree.Within(root, f.Dir) })
}

// onLambda is for an importer whose path starts at the top of a function's upload. It is nil if no function has that file.
func (e *explainer) onLambda(c complaint.Complaint) (found []Error) {
	importer := cmp.Or(c.From, c.Frame)
	if !isAbsolute(importer) || !tree.Within(lambda.TaskRoot, normal(importer)) {
		return nil
	}
	inUpload := tree.Rel(lambda.TaskRoot, normal(importer))
	byDir := map[string][]*lambda.Function{}
	for _, f := range e.lambdaFunctions() {
		if file := tree.Join(f.Dir, inUpload); e.isFile(file) || e.isCompilersOutput(file) {
			byDir[f.Dir] = append(byDir[f.Dir], f)
		}
	}
	for _, dir := range slices.Sorted(maps.Keys(byDir)) {
		scoped := *e
		scoped.functions = byDir[dir]
		found = append(found, scoped.search(e.fromUpload(c, dir))...)
	}
	if len(byDir) < 2 {
		return found
	}
	// Several functions may have an app.js, and only some the import.
	found = preferring(found, func(f Error) bool { return !e.lineOf(f.Query).IsZero() })
	found = preferring(found, Error.isAccountedFor)
	for i := range found {
		found[i].Others = len(found) - 1
	}
	return found[:min(len(found), mostSuspects)]
}

func preferring(all []Error, isBetter func(Error) bool) []Error {
	if better := keep(all, isBetter); len(better) > 0 {
		return better
	}
	return all
}

// fromUpload has a message's paths as they would be if the whole project were uploaded, and not only dir.
func (e *explainer) fromUpload(c complaint.Complaint, dir string) complaint.Complaint {
	for _, printed := range []*string{&c.From, &c.Frame, &c.Named, &c.Target, &c.Manifest} {
		if isPath(*printed) && tree.Within(tree.Parent(lambda.TaskRoot), normal(*printed)) {
			*printed = path.Join(lambda.TaskRoot, tree.Rel(e.resolver.Project().Root, dir), tree.Rel(lambda.TaskRoot, normal(*printed)))
		}
	}
	return c
}

func (e *explainer) isFile(file string) bool { return e.resolver.Project().Files.At(file).IsFile() }

func (e *explainer) isCompilersOutput(file string) bool {
	return slices.ContainsFunc(e.compilers(), func(t *tools.Tool) bool { return tree.Within(t.Output.Dir, file) })
}

// unzippedFile is for a file that some function leaves out, though it has the importer.
func (e *explainer) unzippedFile(file, importer string) (cause string, fixes []trace.Fix) {
	for _, f := range e.functions {
		switch {
		case !f.Excluding(importer).IsZero():
		case !tree.Within(f.Dir, file):
			text := "Move it into " + e.short(f.Dir) + ", upload a folder that has both files, or bundle the function"
			return e.short(file) + " is outside " + e.uploadOf(f), []trace.Fix{{Text: text, Span: f.DirAt}}
		case !f.Excluding(file).IsZero():
			return e.excluded(f, file, e.short(file), tree.Rel(f.Dir, file))
		}
	}
	return "", nil
}

// unzippedPackage is the same for a package, which is installed here.
func (e *explainer) unzippedPackage(name, importer string) (cause string, fixes []trace.Fix) {
	files, installed := e.resolver.Project().Files, ""
	for dir := range tree.Upward(tree.Parent(importer)) {
		if folder := path.Join(dir, "node_modules", name); installed == "" && files.At(folder).IsDir() {
			installed = folder
		}
	}
	for _, f := range e.functions {
		if name == "" || installed == "" || !f.Excluding(importer).IsZero() {
			continue
		}
		m, _ := manifest.In(files.At(f.Dir))
		isNeeded, isOwn := m.Field("dependencies").Member(name) != nil, !tree.InNodeModules(importer)
		switch isInside, ownManifest := tree.Within(f.Dir, installed), tree.Join(installed, "package.json"); {
		case isOwn && !isNeeded && f.DropsDevDependencies && m.Field("devDependencies").Member(name) != nil:
			cause = fmt.Sprintf(`%s is in "devDependencies", which are left out of the upload of %s`, name, e.functionName(f))
			return cause, []trace.Fix{{Text: "Move " + name + ` to "dependencies"`, Span: m.Span("devDependencies")}}
		case isInside && !f.Excluding(ownManifest).IsZero():
			return e.excluded(f, ownManifest, name, tree.Rel(f.Dir, installed)+"/**")
		case isOwn && !isInside && (!isNeeded || !f.Installs):
			text := "Have " + name + ` in the "dependencies" of ` + e.short(tree.Join(f.Dir, "package.json")) +
				" and installed in that folder, or bundle the function"
			return name + " is installed at " + e.short(installed) + ", outside " + e.uploadOf(f), []trace.Fix{{Text: text, Span: f.DirAt}}
		}
	}
	return "", nil
}

func (e *explainer) excluded(f *lambda.Function, file, what, glob string) (cause string, fixes []trace.Fix) {
	fix := trace.Fix{Text: fmt.Sprintf(`Narrow this pattern, or add %q at the end of "patterns"`, glob), Span: f.Excluding(file)}
	return "a pattern keeps " + what + " out of the upload of " + e.functionName(f), []trace.Fix{fix}
}

func (e *explainer) functionName(f *lambda.Function) string {
	return f.Name + " in " + e.short(f.Settings.Path)
}

func (e *explainer) uploadOf(f *lambda.Function) string {
	return e.short(f.Dir) + ", the folder that is uploaded for " + e.functionName(f)
}

// missingHandler is for the runtime's own message, which has the handler's path or only the last part of that.
func (e *explainer) missingHandler(c complaint.Complaint) (cause string, fixes []trace.Fix) {
	if !c.IsEntry {
		return "", nil
	}
	for _, f := range e.lambdaFunctions() {
		module := tree.Join(f.Dir, f.Module())
		isMeant := c.Named == path.Base(module) || c.Named == f.Module() || c.Named == path.Join(lambda.TaskRoot, f.Module())
		if !isMeant || !tree.Within(f.Dir, module) {
			continue
		}
		here := keep(withEndings(module), e.isFile)
		switch {
		case here != nil && !f.Excluding(here[0]).IsZero():
			return e.excluded(f, here[0], e.short(here[0]), tree.Rel(f.Dir, here[0]))
		// What a build makes need not be here.
		case here == nil && !e.isCompilersOutput(module) && !e.resolver.Project().Ignores(module+".js"):
			return e.misnamedHandler(f, module)
		}
	}
	return "", nil
}

func (e *explainer) misnamedHandler(f *lambda.Function, module string) (cause string, fixes []trace.Fix) {
	cause = fmt.Sprintf("the handler %s of %s stands for %s.js, which is not there", f.Handler, e.functionName(f), e.short(module))
	if e.isFile(module + ".ts") {
		cause += ". " + e.short(module) + ".ts is, and these settings name nothing that compiles it"
		return cause, []trace.Fix{{Text: "Have the function built, as by esbuild, or point the handler at the compiled file", Span: f.HandlerAt}}
	}
	namesakes := keep(e.sources, func(file string) bool {
		return tree.Within(f.Dir, file) && strings.EqualFold(withoutExtension(path.Base(file)), path.Base(module)) &&
			slices.Contains(withEndings(withoutExtension(file)), file)
	})
	text := "Give the handler as the file's path from the uploaded folder without its extension, then a dot and the export's name"
	if len(namesakes) == 1 {
		export := strings.TrimPrefix(path.Base(f.Handler), path.Base(module))
		text = "Write " + withoutExtension(tree.Rel(f.Dir, namesakes[0])) + export
	}
	return cause, []trace.Fix{{Text: text, Span: f.HandlerAt}}
}
