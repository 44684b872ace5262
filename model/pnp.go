package model

import (
	"path"
	"regexp"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/internal/lock"
	"github.com/mapview-app/mapview/model/internal/locked"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/tree"
)

// PnP is what Yarn's Plug'n'Play does that no folder of links can show.
type PnP struct {
	project *Project
	graph   *graph.Graph
	sharing lock.Sharing
}

// Owner is the package to which Yarn gives a folder: the root, if no other.
func (y *PnP) Owner(dir string) *graph.Package {
	for at := range tree.Upward(dir) {
		if p := y.project.PackageAt(at); p != nil {
			return p
		}
	}
	return y.graph.Root()
}

// Hides gives the folder that a package's name leads to from another only by way of the root, where Yarn forbids that. It is empty otherwise.
func (y *PnP) Hides(dir, name string) string {
	importer, root := y.Owner(dir), y.graph.Root()
	if edge := importer.Edge(name); importer == root || importer.Name == name || edge != nil && edge.To != nil || y.sharing.FallsBack(importer) {
		return ""
	}
	if found := y.project.Files.At(root.Dir).At("node_modules/" + name); found.IsDir() {
		return found.Path()
	}
	return ""
}

// InTree gives the path in Files for one that Yarn prints: inside a zip of its cache, in .yarn/unplugged, or a virtual one.
// It also takes what ByPackage writes.
func (y *PnP) InTree(file string) string {
	if found := y.fromLabel(file); found != "" {
		return found
	}
	if before, after, ok := strings.Cut(file, "/__virtual__/"); ok {
		// A hash and the number of folders to go up come next.
		if parts := strings.SplitN(after, "/", 3); len(parts) == 3 && len(parts[1]) == 1 && parts[1][0]-'0' < 10 {
			file = path.Join(before, strings.Repeat("../", int(parts[1][0]-'0')), parts[2])
		}
	}
	holder, inside, ok := strings.Cut(file, "/node_modules/")
	if !ok || !strings.HasSuffix(holder, ".zip") && path.Base(path.Dir(holder)) != "unplugged" {
		return file
	}
	name, subpath := manifest.SplitSpecifier(inside)
	copies := y.graph.Copies(name)
	at := slices.IndexFunc(copies, func(p *graph.Package) bool { return strings.Contains(path.Base(holder), "-npm-"+p.Version+"-") })
	if len(copies) == 1 && !strings.Contains(path.Base(holder), "-npm-") {
		at = 0
	}
	if at < 0 || copies[at].Dir == "" {
		return file
	}
	return copies[at].Dir + subpath[1:]
}

var inStore = regexp.MustCompile(`node_modules/` + regexp.QuoteMeta(locked.Store) + `/([^/\s]+)(/node_modules/((?:@[\w.-]+/)?[\w.-]+))?`)

// ByPackage writes each path of a package's file in a text as name@version/file, since that lies in an archive. It accepts nil.
func (y *PnP) ByPackage(text string) string {
	if y == nil {
		return text
	}
	return inStore.ReplaceAllStringFunc(text, func(found string) string {
		parts := inStore.FindStringSubmatch(found)
		slot, rest, name := parts[1], parts[2], parts[3]
		if version, isOwn := strings.CutPrefix(slot, strings.ReplaceAll(name, "/", "+")+"@"); isOwn && name != "" {
			return name + "@" + version
		}
		return slot + rest
	})
}

// fromLabel undoes ByPackage for one path from the root. It is empty for any other.
func (y *PnP) fromLabel(file string) string {
	label, subpath := manifest.SplitSpecifier(tree.Rel(y.project.Root, file))
	at := strings.LastIndex(label, "@")
	if at <= 0 || y.project.Files.At(tree.Join(y.project.Root, label)).IsDir() {
		return ""
	}
	for _, p := range y.graph.Copies(label[:at]) {
		if y.ByPackage(tree.Rel(y.project.Root, p.Dir)) == label {
			return p.Dir + subpath[1:]
		}
	}
	return ""
}
