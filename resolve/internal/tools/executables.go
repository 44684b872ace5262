package tools

import (
	"bytes"
	"cmp"
	"path"
	"slices"
	"strconv"
	"strings"

	"github.com/mapview-app/mapview/model/parallel"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/scripts"
)

// mostExecutables bounds the files of one package that are searched for a #! line, so that one trace need not read them all.
const mostExecutables = 300

// executables gives the programs of the files that no script runs: the package's commands, and whatever else has a #! line.
func (f *Finder) executables(home string, found []*Tool) (tools []*Tool) {
	var commands []string
	for _, named := range f.targetsOf(home) {
		if named.audience == forShell {
			commands = append(commands, f.filesAt(named.path)...)
		}
	}
	files := slices.Concat(commands, f.filesWithShebang(home))
	for i, file := range files {
		if slices.Index(files, file) < i || i > mostExecutables || isEntryOf(found, file, Runs, Builds, Compiles, Configures) {
			continue
		}
		text := f.project.ModuleAt(file).File
		runs := f.scripts.Executable(home, text)
		if isCommand := i < len(commands); isCommand && !strings.HasPrefix(text.Text, "#!") && path.Ext(file) != "" {
			runs = []scripts.Command{{Program: "node", Args: []string{file}, Dir: home}}
		} else if !isCommand && f.isBuilt(home, file, found) {
			continue
		}
		for _, t := range f.programsOf(home, runs) {
			if t.Role == Runs && has(f.node.Profile+" "+f.node.Newest, t.Rules.Name) && !t.Compiles && f.needsTranspiler(file) && !f.nodeRunsAsItIs(file, found) {
				t.Rules.Approximate, t.isNeverRun = true, i >= len(commands)
			}
			if t.Role == Runs && i < len(commands) {
				t.Task = "bin"
				t.Origin, t.At = f.fieldOrigin(home, "bin")
			}
			tools = append(tools, t)
		}
	}
	return tools
}

// nodeRunsAsItIs reports that a file is likely meant for Node's own type stripping or syntax detection, since nothing builds the package.
func (f *Finder) nodeRunsAsItIs(file string, found []*Tool) bool {
	switches := f.Node().Rules.Switches
	return (script.IsTypeScript(file) && switches.StripTypes || !script.IsTypeScript(file) && switches.DetectSyntax) && f.node.Versions != "" &&
		!slices.ContainsFunc(found, func(t *Tool) bool { return t.Role == Builds || t.Role == Compiles })
}

// isBuilt is true of a source whose #! line is there for what a build makes of it.
func (f *Finder) isBuilt(home, file string, found []*Tool) bool {
	isBuild := func(t *Tool) bool { return t.Role == Builds || t.Role == Compiles }
	return tree.Within(tree.Join(home, "src"), file) && slices.ContainsFunc(found, isBuild) ||
		script.IsTypeScript(file) && isClaimedBy(found, file, Compiles) || isClaimedBy(found, file, Tests)
}

func (f *Finder) programsOf(home string, commands []scripts.Command) (tools []*Tool) {
	for _, command := range commands {
		for _, reader := range indexedReaders().byProgram[command.Program] {
			tools = append(tools, f.newReading(reader, home, command, "").programs()...)
		}
	}
	return tools
}

// filesWithShebang looks at the sources nearest to the package's folder, and at the files with no extension where commands are kept.
func (f *Finder) filesWithShebang(home string) []string {
	var files []string
	for _, dir := range []string{"bin", "script", "scripts", "tools"} {
		entries, _ := f.project.Files.At(home).At(dir).Entries()
		for _, entry := range entries {
			if file := tree.Join(home, dir+"/"+entry.Name); entry.Kind == tree.File && path.Ext(entry.Name) == "" && !f.project.Ignores(file) {
				files = append(files, file)
			}
		}
	}
	for _, file := range f.sourcesUnder(home) {
		if has(".js .mjs .cjs .ts .mts .cts", path.Ext(file)) && f.homeOf(file) == home && DataFolder(home, file) == "" {
			files = append(files, file)
		}
	}
	slices.SortStableFunc(files, func(a, b string) int { return cmp.Compare(strings.Count(a, "/"), strings.Count(b, "/")) })
	return slices.DeleteFunc(parallel.Map(files[:min(len(files), mostExecutables)], func(file string) string {
		if startsWithShebang(f.project.Files.At(file)) {
			return file
		}
		return ""
	}), func(file string) bool { return file == "" })
}

// startsWithShebang takes a source's record, which its imports will need too, so that the file is read once.
func startsWithShebang(file *tree.Node) bool {
	if script.IsSource(file.Name()) {
		return TraitsOf(file).hasShebang
	}
	content, _ := file.Bytes(longestSettings)
	return bytes.HasPrefix(content, []byte("#!"))
}

func (f *Finder) fieldOrigin(home, field string) (string, source.Span) {
	return tree.Short(f.project.Root, tree.Join(home, "package.json")) + ", " + strconv.Quote(field), f.manifest(home).Span(field)
}
