package tools

import (
	"cmp"
	"path"
	"slices"
	"strings"
	"sync"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/memo"
	"github.com/mapview-app/mapview/resolve/internal/scripts"
)

// Finder finds the tools of one project, reading each configuration once and only when it is needed. It is safe for concurrent use.
type Finder struct {
	project *model.Project
	node    NodeVersion

	homes    memo.Table[string, []string]
	commands memo.Table[string, []scripts.Command]
	tools    memo.Table[request, []*Tool]
	plain    memo.Table[request, *Tool]
	configs  sync.Map
}

// request names the tools of the package in a folder: all that it uses, or those for one profile.
type request struct{ home, profile string }

// NewFinder makes a finder.
func NewFinder(project *model.Project, node NodeVersion) *Finder {
	return &Finder{project: project, node: node}
}

// Homes lists the project's folders that have a package.json, from a folder upward. Installed packages are none of them.
func (f *Finder) Homes(dir string) []string {
	return f.homes.Get(dir, func() []string {
		var outer []string
		if dir != f.project.Root {
			if !tree.Within(f.project.Root, dir) {
				return nil
			}
			outer = f.Homes(tree.Parent(dir))
		}
		if tree.InNodeModules(dir[len(f.project.Root):]+"/") || f.manifest(dir) == nil {
			return outer
		}
		return append([]string{dir}, outer...)
	})
}

func (f *Finder) manifest(dir string) *manifest.Manifest {
	m, _ := manifest.In(f.project.Files.At(dir))
	return m
}

// Commands are those of the scripts of the package in a folder.
func (f *Finder) Commands(home string) []scripts.Command {
	return f.commands.Get(home, func() []scripts.Command { return scripts.Of(f.manifest(home), home) })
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
		for _, reader := range readers() {
			if profile != "" && !has(reader.profiles, profile) {
				continue
			}
			for _, command := range f.usesOf(reader, home, profile != "", tools) {
				r := f.newReading(reader, home, command, profile)
				tools = append(tools, reader.read(r)...)
				if r.config != "" && profile == "" {
					tools = append(tools, r.loaderTool()...)
				}
				r.noteFiles()
			}
		}
		if profile == "" {
			tools = f.named(home, append(tools, f.otherEntries(home)...))
		}
		return tools
	})
}

// mostUses bounds the configurations of one tool that are read for one package.
const mostUses = 40

// usesOf lists the commands that run a tool, the production build first. Where there is none, a configuration of
// a tool that the project declares stands for one.
func (f *Finder) usesOf(r *reader, home string, isAsked bool, found []*Tool) (uses []scripts.Command) {
	for _, command := range f.Commands(home) {
		if has(r.programs, command.Program) && (len(command.Args) == 0 || !has(r.idle, command.Args[0])) {
			uses = append(uses, command)
		}
	}
	slices.SortStableFunc(uses, func(a, b scripts.Command) int { return cmp.Compare(rank(a), rank(b)) })
	seen := map[string]bool{}
	uses = slices.DeleteFunc(uses, func(c scripts.Command) bool {
		key := identity(r, c)
		defer func() { seen[key] = true }()
		return seen[key]
	})
	if len(uses) > 0 {
		return uses[:min(len(uses), mostUses)]
	}
	isSecond := r.name == "Vite" && slices.ContainsFunc(found, func(t *Tool) bool { return t.Role == Builds })
	if f.firstFile(home, r.configNames()...) != "" && (isAsked || f.declarer(home, r.packages) != nil && !isSecond) ||
		r.name == "Jest" && f.manifest(home).Field("jest") != nil && f.declarer(home, "react-scripts") == nil {
		return []scripts.Command{{Dir: home}}
	}
	return nil
}

func rank(c scripts.Command) int {
	isForDevelopment := c.Has("dev", "serve", "start", "watch", "--watch", "development", "--mode=development") ||
		c.Program == "webpack-dev-server" || c.Env["NODE_ENV"] == "development"
	switch {
	case c.Script == "build" || c.Script == "test":
		return 0
	case strings.Contains(c.Script, "prod") || c.Env["NODE_ENV"] == "production":
		return 1
	case !isForDevelopment && (strings.Contains(c.Script, "build") || c.Has("build")):
		return 2
	}
	return 3
}

// identity is the same for commands that lead to the same configuration and the same files.
func identity(r *reader, c scripts.Command) string {
	key := c.Dir + " " + path.Clean(c.Flag("--config", "-c"))
	switch r.name {
	case "Vite":
		return key + " " + viteRoot(c) + " " + c.Flag("--ssr")
	case "Node.js", "esbuild", "TypeScript", "tsup", "tsdown":
		return key + " " + c.Program + " " + strings.Join(c.Args, " ")
	case "Create React App":
		if c.Has("test") {
			return key + " test"
		}
	}
	return key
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
	for _, reader := range readers() {
		names = append(names, reader.configNames()...)
	}
	for _, name := range names {
		if !strings.Contains(name, "/") {
			files = append(files, tree.Join(f.project.Root, name))
		}
	}
	return files
}
