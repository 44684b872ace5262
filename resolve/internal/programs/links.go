package programs

import (
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/modules"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/styles"
	"github.com/mapview-app/mapview/resolve/internal/tools"
	"github.com/mapview-app/mapview/resolve/internal/tsconfig"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

// link is an edge of the module graph that leads to a file. To ends in a slash for a package whose files were not looked at.
type link struct {
	trace.Edge
	// knownAs is the path under which the tool goes on. It differs from To only if the tool follows no symbolic links.
	knownAs string
	// kind is empty for a file that a pattern brings in.
	kind script.ImportKind
	// isText is for a file that is imported for its text or its address, and so is no module.
	isText bool
	// isIncluded is for a sheet that Sass or Less puts into the output of the one that imports it.
	isIncluded bool
}

type linksKey struct {
	program *tools.Tool
	file    string
	ofTypes bool
}

// linksOf lists where a file leads under a program: by the imports that run, or else by those of types. The list must not be changed.
func (m *Map) linksOf(t *tools.Tool, file string, ofTypes bool) []link {
	found := m.project.Files.At(file)
	if !found.IsFile() || !script.IsSource(file) && !script.IsTypeScript(file) && !m.reads(t, file) {
		return nil
	}
	return m.links.Get(linksKey{t, file, ofTypes}, script.ModuleOf(found), func() []link { return m.findLinks(t, file, found, ofTypes) })
}

func (m *Map) findLinks(t *tools.Tool, file string, found *tree.Node, ofTypes bool) []link {
	under, record, imports := m.setupFor(t, file), script.ModuleOf(found), modules.ImportsIn(found)
	node := m.graph.Under(under).Node(file, record)
	var links []link
	if !ofTypes {
		links = make([]link, 0, len(imports))
	}
	for _, in := range imports {
		if in.Locates && in.Kind.IsScript() || isForTypes(under, in) != ofTypes || !under.Follows(in.Kind) {
			continue
		}
		next := link{Edge: trace.Edge{From: found.Path(), Specifier: in.Specifier, At: in.At, Timing: in.Timing(), OnDemand: in.IsOnDemand()}}
		next.kind = in.Kind
		next.isIncluded = in.Kind == script.SassUse || in.Kind == script.SassImport || in.Kind == script.LessImport
		if dir := m.unopenedPackage(file, styles.InPackage(in.Specifier, in.Kind)); dir != "" {
			next.To = dir + "/"
		} else {
			result := m.likely(t, file, in, node.Edge(in.Index, under.ModeOf(file, in.Kind)))
			next.To, next.isText = result.Path, isText(in, result)
		}
		if next.To != "" {
			next.knownAs = m.knownAs(t, file, in.Specifier, next.To)
			links = append(links, next)
		}
	}
	if ofTypes {
		return links
	}
	return append(links, m.matchesOf(t, file, record)...)
}

// isForTypes is true of an import that the tool never makes. Node keeps an unused one, if it only strips the types.
func isForTypes(under *setup.Setup, in modules.Import) bool {
	keepsUnused := under.Rules.Family == profile.Node && under.Requires == nil
	return in.TypeOnly || in.Unused && !keepsUnused || under.Rules.Family == profile.TypeScript
}

// unopenedPackage is the folder of a package that is not installed, since a look into it could mean a download.
func (m *Map) unopenedPackage(file, specifier string) string {
	if !m.project.Locked {
		return ""
	}
	if dir := m.finder.Installed(file, specifier); dir != nil && tree.InNodeModules(dir.Path()) {
		return dir.Path()
	}
	return ""
}

// likely lets the search go on past what is not known of a tool.
func (m *Map) likely(t *tools.Tool, file string, in modules.Import, result trace.Result) trace.Result {
	if result.Failure.IsOpen() && result.Failure.Likely == nil && isOwn(file) {
		if _, err := tsconfig.Nearest(m.project.Files, file); err != nil {
			return m.graph.Under(&m.finder.WithoutBases(m.Home(file)).Setup).AskFor(in.Request, file, trace.Import)
		}
	}
	if result.Failure == nil || result.Failure.Likely == nil && !t.Rules.Approximate {
		return result
	}
	if likely := result.Failure.Likely; likely != nil && likely.Failure == nil {
		return *likely
	}
	return m.graph.Under(&m.finder.AnyBundler(m.Home(file)).Setup).AskFor(in.Request, file, trace.Import)
}

func isText(in modules.Import, result trace.Result) bool {
	if in.Locates || in.Attribute("type") != "" || strings.Contains(in.Specifier, "raw-loader") {
		return true
	}
	_, query, _ := strings.Cut(result.URL, "?")
	flags := strings.Split(query, "&")
	return (slices.Contains(flags, "raw") || slices.Contains(flags, "url")) && !slices.Contains(flags, "worker")
}

// knownAs is the path under which a tool goes on from a file that an import has led to.
func (m *Map) knownAs(t *tools.Tool, from, specifier, found string) string {
	if !t.KeepsLinks {
		return found
	}
	written := []string{path.Join(tree.Parent(from), specifier)}
	if name, _ := manifest.SplitSpecifier(specifier); setup.IsBare(specifier) {
		written = nil
		for dir := range tree.Upward(tree.Parent(from)) {
			written = append(written, path.Join(dir, "node_modules", name))
		}
	}
	for _, name := range written {
		for _, dir := range []string{name, tree.Parent(name)} {
			folder := m.project.Files.At(dir)
			if folder.IsDir() && tree.Within(folder.Path(), found) && (dir == name || !setup.IsBare(specifier)) {
				return path.Join(dir, tree.Rel(folder.Path(), found))
			}
		}
	}
	return found
}
