package tools

import (
	"slices"
	"strings"
	"sync"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/jsondoc"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/jsregexp"
	"github.com/mapview-app/mapview/resolve/internal/memo"
	"github.com/mapview-app/mapview/resolve/internal/scripts"
	"github.com/mapview-app/mapview/resolve/internal/static"
)

// Finder finds the tools of one project, reading each configuration once and only when it is needed. It is safe for concurrent use.
type Finder struct {
	project *model.Project
	node    NodeVersion
	scripts scripts.Project
	sources func() []string
	budget  *static.Budget

	homes    memo.Table[string, []string]
	commands memo.Table[string, commandList]
	tools    memo.Table[request, []*Tool]
	plain    memo.Table[request, *Tool]
	shipped  memo.Table[string, func(file string) bool]
	configs  sync.Map

	moduleFolders memo.Table[string, []*tree.Node]
	locations     memo.Table[[2]string, string]
	denoSigns     memo.Table[string, string]
	documents     memo.Table[string, *jsondoc.Value]
	namingFiles   memo.Table[string, []namingFile]
}

// request names the tools of the package in a folder: all that it uses, or those for one profile.
type request struct{ home, profile string }

// NewFinder makes a finder.
func NewFinder(project *model.Project, node NodeVersion, budget *static.Budget) *Finder {
	f := &Finder{project: project, node: node, budget: budget}
	f.sources = sync.OnceValue(f.listSources)
	workspaces := sync.OnceValue(f.listWorkspaces)
	f.scripts = scripts.Project{
		Files: project.Files, Root: project.Root, Read: project.Settings, Workspace: func(name string) string { return workspaces()[name] },
	}
	return f
}

// Workspace is the folder of the project's package of a name, or empty.
func (f *Finder) Workspace(name string) string { return f.scripts.Workspace(name) }

// Regexp compiles one of the project's regular expressions, which has no flags.
func (f *Finder) Regexp(source string) (*jsregexp.Regexp, error) {
	return f.budget.Regexps.Compile(source, "")
}

// Homes lists the project's folders that hold a package, from a folder upward. Installed packages are none of them.
func (f *Finder) Homes(dir string) []string {
	return f.homes.Get(dir, func() []string {
		var outer []string
		if dir != f.project.Root {
			if !tree.Within(f.project.Root, dir) {
				return nil
			}
			outer = f.Homes(tree.Parent(dir))
		}
		if tree.InNodeModules(dir[len(f.project.Root):]+"/") || !f.isHome(dir) {
			return outer
		}
		return append([]string{dir}, outer...)
	})
}

// isHome is true of a folder with a package.json, a configuration of Deno's, or a project of Nx's.
func (f *Finder) isHome(dir string) bool {
	return f.manifest(dir) != nil || isDenoProject(f, dir) || f.firstFile(dir, "project.json") != "" && f.scripts.NxRoot(dir) != ""
}

func (f *Finder) manifest(dir string) *manifest.Manifest {
	m, _ := manifest.In(f.project.Files.At(dir))
	return m
}

// Commands are those of the scripts of the package in a folder.
func (f *Finder) Commands(home string) []scripts.Command { return f.commandsIn(home).commands }

// commandList has a limit if it is not complete.
type commandList struct {
	commands []scripts.Command
	limit    *source.Error
}

func (f *Finder) commandsIn(home string) commandList {
	return f.commands.Get(home, func() (list commandList) {
		list.commands, list.limit = f.scripts.Commands(home, f.npsTasks(home)...)
		for i := range list.commands {
			list.commands[i].IsUnsure = list.commands[i].IsUnsure || list.limit != nil
		}
		return list
	})
}

// ScriptLimit is the limit that kept mapview from reading all the scripts of the packages around a folder. It is nil if there is none.
func (f *Finder) ScriptLimit(dir string) *source.Error {
	for _, home := range f.Homes(dir) {
		if limit := f.commandsIn(home).limit; limit != nil {
			return limit
		}
	}
	return nil
}

// Around lists the tools of the packages around a folder, the nearest first.
func (f *Finder) Around(dir string) (tools []*Tool) {
	for _, home := range f.Homes(dir) {
		tools = append(tools, f.In(home, "")...)
	}
	return tools
}

// In lists the tools of one package. With a profile, it lists those that configure it, read as that profile would have them.
func (f *Finder) In(home, profile string) []*Tool {
	return f.tools.Get(request{home, profile}, func() (tools []*Tool) {
		signs := f.signsIn(home)
		for _, reader := range indexedReaders().all {
			if profile != "" && !has(reader.profiles, profile) {
				continue
			}
			uses := distinctUses(reader, signs.commands[reader])
			if (len(uses) == 0 || reader.isAlsoImplied) && f.isUsedWithoutScript(reader, signs, profile != "", tools) {
				uses = append(uses, scripts.Command{Dir: home})
			}
			for _, command := range uses {
				r := f.newReading(reader, home, command, profile)
				r.earlier = slices.Clip(tools)
				tools = append(tools, r.programs()...)
			}
		}
		if profile != "" {
			return tools
		}
		tools = f.withoutReplacedRunners(home, tools)
		shareTests(tools)
		tools = append(f.withoutRepeats(home, tools), f.otherConfigurations(home)...)
		tools = append(tools, f.executables(home, tools)...)
		return f.named(home, append(tools, f.published(home, tools)...))
	})
}

// firstFile is the real path of the first of the names that is a file in a folder, or empty.
func (f *Finder) firstFile(dir string, names ...string) string {
	for _, name := range names {
		if file := f.project.Files.At(tree.FromOS(dir, name)); name != "" && file.IsFile() {
			return file.Path()
		}
	}
	return ""
}

func (f *Finder) isDir(dir string) bool { return f.project.Files.At(dir).IsDir() }

// ConfigFiles lists the files that have been read as configuration, and those in the root that would be if they were there.
func (f *Finder) ConfigFiles() (files []string) {
	for file := range f.configs.Range {
		files = append(files, file.(string))
	}
	names := fileNames(babelConfigs + " svelte.config.js nest-cli.json index.html .nvmrc .node-version tsconfig.json jsconfig.json")
	for _, reader := range indexedReaders().all {
		names = append(names, reader.configNames()...)
	}
	for _, name := range names {
		if !strings.Contains(name, "/") {
			files = append(files, tree.Join(f.project.Root, name))
		}
	}
	return files
}
