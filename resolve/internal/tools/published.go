package tools

import (
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/jsondoc"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/setup"
)

const (
	publishedTask = "published"
	loadsForUsers = "loads this file for the package's users"
	mostTargets   = 5000
)

// audience is who is meant to load what a package publishes.
type audience uint8

const (
	forNode audience = iota
	forBundlers
	forNativeApps
	// forShell is a command in "bin".
	forShell
)

// target is a path or a pattern that a package.json publishes. It need not be there.
type target struct {
	path     string
	field    string
	audience audience
}

// nodeConditions are those under which Node may come to a target.
const nodeConditions = "node node-addons module-sync import require default"

// targetsOf lists what the package in a folder publishes, leaving out its types.
func (f *Finder) targetsOf(home string) (targets []target) {
	m := f.manifest(home)
	var add func(field string, v *jsondoc.Value, to audience)
	add = func(field string, v *jsondoc.Value, to audience) {
		if v.Str() != "" && len(targets) < mostTargets {
			targets = append(targets, target{path: tree.FromOS(home, v.Str()), field: field, audience: to})
		}
		for _, item := range v.Items() {
			add(field, &item.Value, to)
		}
		for _, member := range v.Members() {
			switch isCondition := field == "exports" && !strings.HasPrefix(member.Key, "."); {
			case isCondition && strings.HasPrefix(member.Key, "types"):
			case isCondition && !has(nodeConditions, member.Key):
				add(field, &member.Value, forBundlers)
			default:
				add(field, &member.Value, to)
			}
		}
	}
	add("bin", m.Field("bin"), forShell)
	add("exports", m.Field("exports"), forNode)
	add("main", m.Field("main"), forNode)
	for _, field := range []string{"source", "module", "browser", "react-native", "svelte"} {
		add(field, m.Field(field), forBundlers)
	}
	if m != nil && m.Name != "" && m.Field("exports") == nil && m.Field("main") == nil {
		targets = append(targets, target{path: tree.Join(home, "index.js"), field: "name"})
	}
	return targets
}

// filesAt lists the project's source files that a path names. A * stands for any text, as it does in "exports".
func (f *Finder) filesAt(name string) (files []string) {
	before, _, isPattern := strings.Cut(name, "*")
	if isPattern {
		for _, file := range f.sourcesUnder(tree.Parent(before + "_")) {
			if setup.Matches(name, file) {
				files = append(files, file)
			}
		}
		return files
	}
	file := f.firstFile("/", name, name+".js", name+"/index.js")
	if !f.isOwn(file) || f.project.Ignores(file) || !script.IsSource(file) && path.Ext(file) != "" {
		return nil
	}
	return []string{file}
}

// published gives the programs of a package's users: Node for what it can load as it is, and some bundler for the rest.
func (f *Finder) published(home string, found []*Tool) (tools []*Tool) {
	m := f.manifest(home)
	isPrivate := m.Field("private").IsTrue()
	if isPrivate && slices.ContainsFunc(found, func(t *Tool) bool { return t.Role == Builds || t.Role == Compiles }) {
		return nil
	}
	files, fields := f.publishedFiles(home)
	byRules := map[audience]*Tool{}
	for _, file := range files {
		// The other program has better evidence of how the file is loaded.
		if isPrivate && isEntryOf(found, file.path, Runs) || isClaimedBy(found, file.path, Compiles, Tests, Configures) {
			continue
		}
		// Only other workspaces use a private one, and an ES module there may well be written for their bundler.
		isForWorkspaces := isPrivate && home != f.project.Root && f.isModule(file.path)
		if f.needsTranspiler(file.path) || f.importsAssets(file.path) || isForWorkspaces {
			file.audience = forBundlers
		}
		if f.isForNativeApps(home) {
			file.audience = forNativeApps
		}
		t := byRules[file.audience]
		if t == nil {
			t = f.usersTool(home, file.audience, fields[file.path])
			byRules[file.audience], tools = t, append(tools, t)
		}
		t.Entries = append(t.Entries, file.path)
	}
	return tools
}

// publishedFiles lists each once. One that is named for bundlers is theirs, unless it is what "exports" gives Node.
func (f *Finder) publishedFiles(home string) (files []target, fields map[string]string) {
	fields = map[string]string{}
	at := map[string]int{}
	for _, named := range f.targetsOf(home) {
		for _, file := range f.filesAt(named.path) {
			switch i, isKnown := at[file]; {
			case named.audience == forShell, strings.Contains(named.path, "*") && !f.isShipped(home, file):
			case !isKnown:
				at[file], fields[file] = len(files), named.field
				files = append(files, target{path: file, audience: named.audience})
			case fields[file] == "main" && named.audience == forBundlers && f.isModule(file):
				files[i].audience = forBundlers
			case named.field == "exports" && named.audience == forNode:
				files[i].audience = forNode
			}
		}
	}
	if f.manifest(home).Field("exports") != nil || f.manifest(home).Field("files") == nil {
		return files, fields
	}
	// With no "exports", a user may import any file. Those beside an entry are taken for its kind; the rest may be sources or data.
	kinds := map[string]audience{}
	for _, entry := range slices.Backward(files) {
		kinds[topFolder(home, entry.path)] = entry.audience
	}
	for _, file := range f.sourcesUnder(home) {
		if kind, isBeside := kinds[topFolder(home, file)]; isBeside && fields[file] == "" && f.isShipped(home, file) {
			files, fields[file] = append(files, target{path: file, audience: kind}), "files"
		}
	}
	return files, fields
}

// topFolder is the first folder on the way from home to a file, and empty for a file in home.
func topFolder(home, file string) string {
	if top, _, isInFolder := strings.Cut(tree.Rel(home, file), "/"); isInFolder {
		return top
	}
	return ""
}

// neverImported are published to be copied or not at all, whatever a pattern covers.
var neverImported = []string{"!**/{template,templates,fixtures,__fixtures__,test,tests,__tests__}/**", "!**/*.{test,spec,stories,config}.*"}

// isShipped reports whether a package's "files", if it has any, cover a module of its own.
func (f *Finder) isShipped(home, file string) bool {
	covers := f.shipped.Get(home, func() func(string) bool {
		written := f.manifest(home).Field("files").Strings()
		if written == nil {
			written = []string{"*"}
		}
		patterns := slices.Clone(neverImported)
		for _, pattern := range written {
			if rest, negates := strings.CutPrefix(pattern, "!"); negates {
				patterns = append(patterns, excluding([]string{strings.Trim(rest, "/")})...)
			} else {
				patterns = append(patterns, strings.Trim(pattern, "/"), strings.Trim(pattern, "/")+"/**")
			}
		}
		return globs(home, patterns...)
	})
	return covers(file) && f.homeOf(file) == home
}

// importsAssets is true of a file that imports what only a bundler can load.
func (f *Finder) importsAssets(file string) bool {
	return TraitsOf(f.project.Files.At(file)).importsAssets
}

func (f *Finder) usersTool(home string, to audience, field string) *Tool {
	t := &Tool{Role: Publishes, Task: publishedTask, Does: loadsForUsers, Part: "node"}
	t.Origin, t.At = f.fieldOrigin(home, field)
	if to == forBundlers {
		t.Part = "bundler"
		f.useSomeBundler(t, home)
		return t
	}
	if to == forNativeApps {
		t.Part = "native"
		f.useSomeMetro(t, home)
		return t
	}
	f.useNode(t)
	f.applyModuleAlias(t, home)
	f.addHostModules(t, home)
	return t
}

// useSomeBundler gives a tool the rules that stand for a bundler which is not known.
func (f *Finder) useSomeBundler(t *Tool, home string) {
	t.Setup = f.AnyBundler(home).Setup
	rules := *t.Rules
	t.Rules, t.Before = &rules, slices.Clip(t.Before)
}

// addHostModules adds the module that an editor gives the Node in which it runs an extension.
func (f *Finder) addHostModules(t *Tool, home string) {
	if engine := f.manifest(home).Field("engines").Member("vscode"); engine != nil {
		t.provideVirtual("VS Code", engine.Span(), "vscode")
	}
}

func isEntryOf(tools []*Tool, file string, roles ...Role) bool {
	return slices.ContainsFunc(tools, func(t *Tool) bool { return slices.Contains(roles, t.Role) && slices.Contains(t.Entries, file) })
}

func isClaimedBy(tools []*Tool, file string, roles ...Role) bool {
	return isEntryOf(tools, file, roles...) ||
		slices.ContainsFunc(tools, func(t *Tool) bool { return slices.Contains(roles, t.Role) && t.Claims != nil && t.Claims(file) })
}
