package auto

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/tools"
	"github.com/mapview-app/mapview/resolve/internal/tsconfig"
	"github.com/mapview-app/mapview/resolve/profile"
)

// owner is the tool that loads a file when it runs.
func (c *Chooser) owner(file string) *tools.Tool {
	return c.owners.Get(file, func() *tools.Tool {
		if tree.InNodeModules(file) {
			return c.throughDependents(file)
		}
		if t := c.inOwnPackage(file); t != nil {
			return t
		}
		if t := first(c.allTools(), c.reaching(file)); t != nil {
			return t
		}
		return c.lastResort(file)
	})
}

func withRole(list []*tools.Tool, role tools.Role) []*tools.Tool {
	return slices.DeleteFunc(slices.Clone(list), func(t *tools.Tool) bool { return t.Role != role })
}

// inOwnPackage asks the tools of the packages around a file. It follows imports only where the file's place leaves it open.
func (c *Chooser) inOwnPackage(file string) *tools.Tool {
	around := c.finder.Around(tree.Parent(file))
	testers, runners, builders := withRole(around, tools.Tests), withRole(around, tools.Runs), withRole(around, tools.Builds)
	if t := cmp.Or(first(testers, claims(file)), first(runners, claims(file)), first(builders, claims(file))); t != nil {
		return t
	}
	home := c.home(file)
	if file == tree.Join(home, "") {
		// Whoever names no file means the package's app.
		own := c.finder.In(home, "")
		return cmp.Or(first(withRole(own, tools.Builds), func(t *tools.Tool) bool { return len(t.Territory) > 0 }), first(own, func(t *tools.Tool) bool { return t.Role == tools.Compiles }))
	}
	holder := first(builders, func(t *tools.Tool) bool {
		return slices.ContainsFunc(t.Territory, func(dir string) bool {
			return tree.Within(home, dir) && tree.Within(dir, file) && (dir != home || !liesAside(home, file) && (tree.Within(tree.Join(home, "src"), file) || !c.needsNode(t, file)))
		})
	})
	// A test that needs Node is no part of a browser's build, even if mapview does not know its runner.
	if holder != nil && (isTest(file) || servesTests(home, file)) && c.needsNode(holder, file) {
		holder = nil
	}
	runner := first(runners, c.reaching(file))
	if holder != nil && runner == nil && len(builders) == 1 && !servesTests(home, file) {
		return holder
	}
	builders = slices.DeleteFunc(builders, func(t *tools.Tool) bool { return t.DropsServerCode && c.needsNode(t, file) })
	// A tool that does not say where it starts reaches all of its territory, which is a weaker right.
	starts := func(t *tools.Tool) bool { return t.Starts() && c.reaching(file)(t) }
	if t := cmp.Or(first(builders, starts), runner, first(builders, c.reaching(file))); t != nil {
		return t
	}
	if holder == nil || servesTests(home, file) {
		if compiler := first(withRole(around, tools.Compiles), claims(file)); compiler != nil && holder == nil && !servesTests(home, file) {
			return compiler
		}
		if tester := first(testers, c.reaching(file)); tester != nil {
			return tester
		}
	}
	return cmp.Or(holder, first(withRole(around, tools.Compiles), claims(file)))
}

func (c *Chooser) amongBuilders(candidates []*tools.Tool, file string) *tools.Tool {
	if len(candidates) < 2 {
		return nil
	}
	return first(withRole(candidates, tools.Builds), c.reaching(file))
}

// asideFolders hold, by custom, what is not part of an app, though they lie under its root.
var asideFolders = strings.Fields("scripts script bin tools tooling e2e cypress playwright test tests config build internals server api functions netlify supabase prisma migrations docs")

func liesAside(home, file string) bool {
	top, rest, isInFolder := strings.Cut(tree.Rel(home, file), "/")
	// As in plugins/slack/server, beside plugins/slack/client.
	isServers := top != "src" && strings.Contains("/"+rest, "/server/")
	return !strings.HasSuffix(file, "/") && !isInFolder || isServers || slices.Contains(asideFolders, top) || len(top) > 1 && top[0] == '.'
}

// needsNode is true of a file that imports a built-in module which a tool does not have.
func (c *Chooser) needsNode(t *tools.Tool, file string) bool {
	node := c.finder.Node().Rules
	return slices.ContainsFunc(c.importsOf(file), func(in Import) bool {
		return !in.TypeOnly && node.IsBuiltin(in.Specifier) && !t.Rules.IsBuiltin(in.Specifier)
	})
}

var testFolders = strings.Fields("test tests spec specs __tests__ __mocks__ __fixtures__ test-utils")

func isTest(file string) bool {
	kind := path.Ext(strings.TrimSuffix(file, path.Ext(file)))
	return kind == ".test" || kind == ".spec"
}

func servesTests(home, file string) bool {
	return slices.ContainsFunc(strings.Split(tree.Rel(home, tree.Parent(file)), "/"), func(dir string) bool { return slices.Contains(testFolders, dir) })
}

// home is the folder of a file's package. A package.json that only sets "type" makes none.
func (c *Chooser) home(file string) string {
	for _, dir := range c.finder.Homes(tree.Parent(file)) {
		if m, _ := manifest.In(c.project.Files.At(dir)); m == nil || m.Name != "" || m.Field("scripts") != nil || m.Field("dependencies") != nil {
			return dir
		}
	}
	return c.project.Root
}

// listTools lists those of every package in the project, the ones that make the product first.
func (c *Chooser) listTools() (all []*tools.Tool) {
	seen := map[string]bool{}
	for _, file := range c.sources() {
		for _, home := range c.finder.Homes(tree.Parent(file)) {
			if !seen[home] {
				seen[home], all = true, append(all, c.finder.In(home, "")...)
			}
		}
	}
	return slices.Concat(withRole(all, tools.Builds), withRole(all, tools.Runs), withRole(all, tools.Compiles), withRole(all, tools.Tests))
}

// throughDependents finds the tool of the project's files that import a package, or else one that depends on it.
func (c *Chooser) throughDependents(file string) *tools.Tool {
	if len(c.allTools()) == 0 {
		return c.lastResort(file)
	}
	dirs, seen := []string{packageDir(file)}, map[*graph.Package]bool{}
	for len(dirs) > 0 {
		t := first(c.allTools(), func(t *tools.Tool) bool {
			return slices.ContainsFunc(dirs, func(dir string) bool { return c.reachOf(t).packages[dir] })
		})
		switch {
		case t == nil:
		case t.Rules.Name == "vitest" || t.Rules.Name == "vite-config" || t.Rules.Family == profile.Node && t.Role != tools.Runs:
			// These hand an installed package to Node.
			return c.finder.Node()
		default:
			return t
		}
		var next []string
		for _, dir := range dirs {
			if p := c.project.PackageAt(dir); p != nil {
				for _, edge := range p.Dependents {
					if !seen[edge.From] && !edge.From.IsLocal() {
						seen[edge.From], next = true, append(next, edge.From.Dir)
					}
				}
			}
		}
		dirs = next
	}
	return c.lastResort(file)
}

// packageDir is the folder directly in node_modules that holds a file.
func packageDir(file string) string {
	const modules = "/node_modules/"
	at := strings.LastIndex(file, modules) + len(modules)
	name, _ := manifest.SplitSpecifier(file[at:])
	return file[:at] + name
}

func (c *Chooser) denoConfig(file string) string {
	for dir, folder := range c.project.Files.Upward(tree.Parent(file)) {
		for _, name := range []string{"deno.json", "deno.jsonc"} {
			if folder.At(name).IsFile() {
				return tree.Short(c.project.Root, tree.Join(dir, name))
			}
		}
		if dir == c.project.Root {
			break
		}
	}
	return ""
}

// lastResort is for a file that no script leads to.
func (c *Chooser) lastResort(file string) *tools.Tool {
	ext := path.Ext(file)
	if config := c.denoConfig(file); config != "" {
		return c.finder.Plain("deno", "Deno", "from "+config)
	}
	if lockfile := path.Base(c.project.Lockfile); lockfile == "bun.lock" || lockfile == "bun.lockb" {
		return c.finder.Plain("bun", "Bun", "from "+lockfile)
	}
	if tree.InNodeModules(file) || !script.IsSource(file) && !isDeclaration(file) {
		return c.finder.Node()
	}
	if slices.ContainsFunc(c.importsOf(file), needsBun) {
		return c.finder.Plain("bun", "Bun", "from its import of a Bun module")
	}
	isTypeScript := strings.Contains(ext, "ts")
	if config, err := tsconfig.Including(c.project.Files, file); isTypeScript && (config != nil || err != nil) {
		return c.checker(file)
	}
	config, _ := tsconfig.Nearest(c.project.Files, file)
	if isTypeScript && config != nil || !slices.Contains([]string{".js", ".mjs", ".cjs", ".ts", ".mts", ".cts"}, ext) || c.finder.IsTranspiled(c.home(file), file) {
		return c.finder.AnyBundler(c.home(file))
	}
	return c.finder.Node()
}

func needsBun(in Import) bool {
	return !in.TypeOnly && (in.Specifier == "bun" || strings.HasPrefix(in.Specifier, "bun:"))
}

// IsFixture reports that a file is test data: it is in a folder of fixtures, and no tool's imports lead to it.
func (c *Chooser) IsFixture(file string) bool {
	folders := strings.Split(tree.Rel(c.project.Root, tree.Parent(file)), "/")
	isAside := slices.ContainsFunc(folders, func(dir string) bool { return slices.Contains(fixtureFolders, dir) })
	return isAside && first(c.allTools(), c.reaching(file)) == nil
}

var fixtureFolders = []string{"fixtures", "__fixtures__", "__testfixtures__"}
