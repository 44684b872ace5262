package programs

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/modules"
	"github.com/mapview-app/mapview/resolve/internal/tools"
	"github.com/mapview-app/mapview/resolve/internal/tsconfig"
	"github.com/mapview-app/mapview/resolve/profile"
)

// guess is one way to pick rules for a file that no program reaches. It gives nil where it does not apply.
type guess struct {
	pick    func(m *Map, file string) *tools.Tool
	because string
}

// guesses are in the order of their likelihood. A later one is taken only if under it less than half as many of the file's imports fail.
var guesses = []guess{
	{(*Map).typeTester, ""},
	{(*Map).neighbour, "which loads the files beside it"},
	{(*Map).holder, "in whose folders it lies"},
	{(*Map).nativeApp, ""},
	{(*Map).otherRuntime, ""},
	{(*Map).IncludingChecker, ""},
	{(*Map).plainNode, ""},
	{(*Map).anyBundler, ""},
	{(*Map).tester, "which runs the package's tests"},
	{(*Map).builder, "which builds the package"},
}

func (m *Map) ofUnreached(file string) Answerer {
	if t := m.appOf(file); t != nil {
		return Answerer{Program: t, IsReached: true}
	}
	// A file that is not there, or that git ignores, may still be a test or a route by its name.
	if !isFolder(file) {
		if t := m.claimantsIn(m.homesOf(file)[0]).of(file); t != nil {
			return entry(t, file).answerer()
		}
	}
	best, fewest := Answerer{Program: m.finder.Node()}, -1
	for _, g := range guesses {
		t := g.pick(m, file)
		switch {
		case t == nil:
			continue
		case t.ChecksOnly() && fewest < 0:
			// To include a file is TypeScript's way to reach it.
			return Answerer{Program: t, IsReached: !isFolder(file) && t.Name != ""}
		}
		for _, side := range append([]*tools.Tool{t}, t.Sides...) {
			if misses := m.missesUnder(side, file, fewest); fewest < 0 || 2*misses < fewest {
				best, fewest = Answerer{Program: side, Because: g.because}, misses
			}
		}
		if fewest == 0 {
			break
		}
	}
	return best
}

// missesUnder counts the imports of a file that fail under a tool, or that name a built-in module which it does not have.
// It stops at half of fewest, if that is not negative, since the tool has lost by then.
func (m *Map) missesUnder(t *tools.Tool, file string, fewest int) (misses int) {
	found := m.project.Files.At(file)
	imports := modules.ImportsIn(found)
	if len(imports) == 0 {
		return 0
	}
	under := m.setupFor(t, file)
	node := m.graph.Under(under).Node(file, script.ModuleOf(found))
	for _, in := range imports {
		if fewest >= 0 && 2*misses >= fewest {
			break
		}
		isBuiltin := m.finder.Node().Rules.IsBuiltin(in.Specifier)
		if in.IsErased() || !in.Kind.IsScript() || t.ChecksOnly() && isBuiltin || !isBuiltin && m.unopenedPackage(file, in.Specifier) != "" {
			continue
		}
		if result := node.Edge(in.Index, under.ModeOf(file, in.Kind)); result.Failure != nil || isBuiltin && result.URL == "empty:" {
			misses++
		}
	}
	return misses
}

// IsAsset reports whether a name has an extension that is not a script's. Components count, since TypeScript reads none.
func IsAsset(name string) bool {
	return !slices.Contains([]string{"", ".", ".js", ".jsx", ".mjs", ".cjs", ".ts", ".tsx", ".mts", ".cts"}, path.Ext(name))
}

// appOf is what builds a package, for whoever names the package's folder and no file.
func (m *Map) appOf(file string) *tools.Tool {
	if !isFolder(file) || file != tree.Join(m.Home(file), "") {
		return nil
	}
	own := m.in(m.Home(file))
	return cmp.Or(
		first(own, func(t *tools.Tool) bool { return t.Role == tools.Builds && (len(t.Territory) > 0 || t.IsDeclared) }),
		first(own, func(t *tools.Tool) bool { return t.Role == tools.Compiles }),
	)
}

// typeTester is TypeScript where a script has it check a folder in which nothing runs.
func (m *Map) typeTester(file string) *tools.Tool {
	if !script.IsTypeScript(file) {
		return nil
	}
	t := first(m.finder.ScriptedChecks(m.Home(file)), func(t *tools.Tool) bool { return t.IsClaimed(file) })
	if t == nil || !isTypeTest(file) && (m.folders()[tree.Parent(file)] != nil || m.holder(file) != nil) {
		return nil
	}
	return t
}

// neighbour is the program with the most files in the nearest folder that has any.
// A package's own folder has files of every kind, and a tsconfig sets its folder apart.
func (m *Map) neighbour(file string) *tools.Tool {
	top := m.Home(file)
	if isTypeTest(file) {
		return nil
	}
	for dir := range tree.Upward(tree.Parent(file)) {
		if dir == top || !tree.Within(top, dir) {
			break
		}
		isApart := script.IsTypeScript(file) && m.project.Files.At(dir).At("tsconfig.json").IsFile()
		if t := m.folders()[dir]; t != nil && (!isApart || !isPlainNode(t)) {
			return t
		}
		if isApart {
			break
		}
	}
	return nil
}

func isPlainNode(t *tools.Tool) bool {
	return t.Rules.Family == profile.Node && t.Requires == nil
}

// isTypeTest goes by the names that tsd, Vitest and TSTyche give the tests that are checked and never run.
var isTypeTest = tools.Globs("/", "**/*.{test-d,spec-d,tst}.?([cm])ts?(x)")

// mostInFolders finds for each folder the program that answers for most of the files in and below it, what ships before tests.
func (m *Map) mostInFolders() map[string]*tools.Tool {
	counts, most := map[visitKey]int{}, map[string]*tools.Tool{}
	for _, v := range m.global().order {
		if v.program.ChecksOnly() || !script.IsSource(v.file()) {
			continue
		}
		home := m.homesOf(v.file())[0]
		for dir := range tree.Upward(tree.Parent(v.file())) {
			if len(dir) < len(home) || len(dir) <= len(m.root) {
				break
			}
			key, leader := visitKey{dir, v.program}, most[dir]
			counts[key]++
			ships := rankOf(v.program) <= publishes
			if leader == nil || ships == (rankOf(leader) <= publishes) && counts[key] > counts[visitKey{dir, leader}] || ships && rankOf(leader) > publishes {
				most[dir] = v.program
			}
		}
	}
	return most
}

// holder takes all of a package for a bundler's only if it is not known where that starts, and no tsconfig sets the file apart.
func (m *Map) holder(file string) *tools.Tool {
	home := m.Home(file)
	config, _ := tsconfig.Nearest(m.project.Files, file)
	isApart := tree.Parent(file) == home || config != nil && len(tree.Parent(config.File.Path)) > len(home)
	return first(m.Around(file), func(t *tools.Tool) bool {
		return t.Role == tools.Builds && slices.ContainsFunc(t.Territory, func(dir string) bool {
			isLikely := dir != home || tree.Within(tree.Join(home, "src"), file) || !isApart && len(m.EntriesOf(t)) == 0
			return tree.Within(home, dir) && tree.Within(dir, file) && isLikely
		})
	})
}

func (m *Map) otherRuntime(file string) *tools.Tool {
	if config := m.denoConfig(file); config != "" {
		return m.finder.Plain("deno", "Deno", "from "+config)
	}
	if m.project.Manager == "bun" {
		return m.finder.Plain("bun", "Bun", "from "+path.Base(m.project.Lockfile))
	}
	needsBun := func(in modules.Import) bool {
		return !in.TypeOnly && (in.Specifier == "bun" || strings.HasPrefix(in.Specifier, "bun:"))
	}
	if isOwn(file) && slices.ContainsFunc(modules.ImportsIn(m.project.Files.At(file)), needsBun) {
		return m.finder.Plain("bun", "Bun", "from its import of a Bun module")
	}
	return nil
}

// nativeApp is for a script that imports React Native, which Node cannot load. TypeScript's files are left to their tsconfig.
func (m *Map) nativeApp(file string) *tools.Tool {
	needsMetro := func(in modules.Import) bool { return in.Specifier == "react-native" && !in.IsErased() && !in.Locates }
	if m.IncludingChecker(file) != nil || !slices.ContainsFunc(modules.ImportsIn(m.project.Files.At(file)), needsMetro) {
		return nil
	}
	return m.finder.Plain("react-native", "Metro", "from its import of react-native")
}

// runtimeFor is the guess for an installed file that no program leads to.
func (m *Map) runtimeFor(file string) Answerer {
	return Answerer{Program: cmp.Or(m.otherRuntime(file), m.finder.Node())}
}

// IncludingChecker is nil for a file that no tsconfig includes.
func (m *Map) IncludingChecker(file string) *tools.Tool {
	if config, err := tsconfig.Including(m.project.Files, file); script.IsTypeScript(file) && (config != nil || err != nil) {
		return m.Checker(file)
	}
	return nil
}

// plainNode is nil for a file that Node could not run.
func (m *Map) plainNode(file string) *tools.Tool {
	if !script.IsSource(file) {
		return m.finder.Node()
	}
	config, _ := tsconfig.Nearest(m.project.Files, file)
	isRunnable := slices.Contains([]string{".js", ".mjs", ".cjs", ".ts", ".mts", ".cts"}, path.Ext(file))
	if !isRunnable || script.IsTypeScript(file) && config != nil || m.finder.IsTranspiled(m.Home(file), file) {
		return nil
	}
	return m.finder.Node()
}

// anyBundler is nil for a file that Node can run, in a package that has nothing else to run it with.
func (m *Map) anyBundler(file string) *tools.Tool {
	if m.plainNode(file) != nil && !m.finder.MayCompile(m.Home(file), file) {
		return nil
	}
	return m.finder.AnyBundler(m.Home(file))
}

func (m *Map) tester(file string) *tools.Tool {
	return first(m.in(m.Home(file)), func(t *tools.Tool) bool { return t.Role == tools.Tests })
}

func (m *Map) builder(file string) *tools.Tool {
	return first(m.in(m.Home(file)), func(t *tools.Tool) bool { return t.Role == tools.Builds })
}

// Candidates lists the rules under which a file might be run, as far as the project shows.
func (m *Map) Candidates(file string) (candidates []*tools.Tool) {
	for _, g := range guesses {
		if t := g.pick(m, file); t != nil && !slices.Contains(candidates, t) {
			candidates = append(candidates, t)
		}
	}
	return candidates
}

// HasNeighbours reports that programs reach other files in a file's folder, or that there is none to reach any.
func (m *Map) HasNeighbours(file string) bool {
	dir := tree.Parent(file)
	return !m.HasRunner(file) || dir == m.Home(file) || m.folders()[dir] != nil || m.holder(file) != nil
}

// HasRunner reports whether the packages around a file show how any of their code is run, configurations aside.
func (m *Map) HasRunner(file string) bool { return slices.ContainsFunc(m.Around(file), isRunner) }

// MayHaveRunner is also true where another workspace that is run depends on the file's package.
func (m *Map) MayHaveRunner(file string) bool {
	own, _ := manifest.In(m.project.Files.At(m.Home(file)))
	return m.HasRunner(file) || own != nil && slices.ContainsFunc(m.All(), func(t *tools.Tool) bool {
		user, _ := manifest.In(m.project.Files.At(t.Home))
		return isRunner(t) && user != nil && user.Declaration(own.Name) != nil
	})
}

func isRunner(t *tools.Tool) bool { return t.Role != tools.Configures && !t.IsPresumed() }

// MayBeBuiltUnseen reports a task runner whose tasks are code, a framework that no reader knows,
// or a project with no script of its own that lies inside another.
func (m *Map) MayBeBuiltUnseen(file string) bool {
	runsTasks := func(t *tools.Tool) bool { return slices.ContainsFunc(t.Entries, tools.IsTaskFile) }
	if slices.ContainsFunc(m.Around(file), runsTasks) || m.finder.RunsUnknownFramework(m.Home(file)) {
		return true
	}
	if len(m.finder.Commands(m.root)) > 0 {
		return false
	}
	for dir, folder := range m.project.Files.Upward(tree.Parent(m.root)) {
		if tree.Within(m.project.Repository(), dir) && folder.At("package.json").IsFile() {
			return true
		}
	}
	return false
}

// HasName reports whether a source file in a package, or a folder on the way to one, has a name. An extension may follow it.
func (m *Map) HasName(home, name string) bool {
	return slices.ContainsFunc(m.layout().own[home], func(file string) bool {
		if !strings.Contains(file[len(home):], name) {
			return false
		}
		return strings.Contains(file[len(home):], "/"+name+"/") || strings.HasPrefix(path.Base(file), name+".")
	})
}
