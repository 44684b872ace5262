package deno

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/internal/lock"
	"github.com/mapview-app/mapview/model/internal/workspace"
	"github.com/mapview-app/mapview/model/jsondoc"
	"github.com/mapview-app/mapview/model/manifest"
)

// member is the root or a workspace, with what the lockfile records of it and its deno.json.
type member struct {
	pkg              *graph.Package
	recorded, config *jsondoc.Value
}

func (r *reader) addMembers(recorded *jsondoc.Value) []member {
	places, byPlace := []string{"."}, map[string]*jsondoc.Value{".": recorded}
	for _, entry := range recorded.Get("members").Members() {
		place := r.in.Place(".", entry.Key)
		places, byPlace[place] = append(places, place), &entry.Value
	}
	// The lockfile leaves out a member that has no dependencies. A broken root is reported below.
	patterns, _ := workspace.Declared(r.in.Root)
	places = append(places, patterns.Find(r.in.Root)...)
	slices.Sort(places)
	var members []member
	for _, place := range slices.Compact(places) {
		p := r.locals.Workspace(place, "")
		config, err := workspace.DenoConfig(r.in.Root.At(place))
		if err != nil {
			r.file.Warnings = append(r.file.Warnings, err)
		}
		p.Name, p.Version = cmp.Or(config.Get("name").Str(), p.Name), cmp.Or(config.Get("version").Str(), p.Version)
		if config.Get("name") != nil {
			r.members["jsr:"+p.Name] = p
		}
		if r.in.Root.At(place).At("package.json") != nil {
			r.members["npm:"+p.Name] = p
		}
		members = append(members, member{p, byPlace[place], config})
	}
	return members
}

// splitSpecifier gives the registry with the name, and the range, of a specifier such as "npm:/@a/b@^1/c".
func splitSpecifier(specifier string) (name, versions string) {
	registry, rest, _ := strings.Cut(specifier, ":")
	label, _ := manifest.SplitSpecifier(strings.TrimPrefix(rest, "/"))
	name, versions = graph.SplitLabel(label)
	return registry + ":" + name, versions
}

// importsOf gives the "imports" of deno.json, or of the import map that it names.
func (r *reader) importsOf(m member) []jsondoc.Member {
	file := r.in.Root.At(path.Join(m.pkg.Place, m.config.Get("importMap").Str()))
	if m.config.Get("imports") != nil || !file.IsFile() {
		return m.config.Get("imports").Members()
	}
	text, err := file.Text(manifest.MaxSize)
	if err != nil {
		r.file.Warnings = append(r.file.Warnings, err)
		return nil
	}
	doc, syntaxErr := jsondoc.ParseWithComments(text)
	if syntaxErr != nil {
		r.file.Warnings = append(r.file.Warnings, syntaxErr)
	}
	return doc.Get("imports").Members()
}

// connectMember names each recorded specifier as the member's own files do. The lockfile has ranges in a
// normal form, "1" for "^1.0.0", so the two are matched by package and then by version.
func (r *reader) connectMember(m member) {
	recorded := slices.Concat(m.recorded.Get("dependencies").Strings(), m.recorded.Get("packageJson").Get("dependencies").Strings())
	byName, named := map[string][]string{}, map[string]bool{}
	for _, specifier := range recorded {
		byName[nameOf(specifier)] = append(byName[nameOf(specifier)], specifier)
	}
	var edges lock.Edges
	declare := func(edge graph.Edge, specifier, file string) {
		name, versions := splitSpecifier(specifier)
		candidates := byName[name]
		at := slices.IndexFunc(candidates, func(c string) bool { _, theirs := splitSpecifier(c); return theirs == versions })
		if at < 0 {
			at = slices.IndexFunc(candidates, func(c string) bool { return fits(r.specifierEdge(c).To, versions) })
		}
		if at >= 0 {
			edge.To, named[candidates[at]] = r.specifierEdge(candidates[at]).To, true
		} else {
			edge.To = r.specifierEdge(specifier).To
		}
		if at < 0 && edge.To == nil && m.recorded != nil && edge.Kind != graph.Peer && edge.Kind != graph.Optional {
			r.file.Stalef("%s asks for %s, which the lockfile does not have", path.Join(m.pkg.Place, file), specifier)
		}
		edges.Set(edge)
	}
	for _, d := range lock.Declarations(r.file.Manifest(r.in, m.pkg.Place).Field, true) {
		switch protocol, target, hasProtocol := strings.Cut(d.Range, ":"); {
		case protocol == "npm", protocol == "jsr" && strings.HasPrefix(target, "@"):
			declare(d.Edge, d.Range, "package.json")
		case !hasProtocol:
			declare(d.Edge, "npm:"+d.Name+"@"+d.Range, "package.json")
		case protocol == "file", protocol == "link":
			d.To = r.locals.Link(r.in.Place(m.pkg.Place, target), d.Name)
			edges.Set(d.Edge)
		default:
			d.To = r.members["npm:"+d.Name]
			edges.Set(d.Edge)
		}
	}
	for _, entry := range r.importsOf(m) {
		edge := graph.Edge{Name: strings.TrimSuffix(entry.Key, "/"), Kind: graph.Prod, Range: entry.Str()}
		if strings.HasPrefix(edge.Range, "npm:") || strings.HasPrefix(edge.Range, "jsr:") {
			name, versions := splitSpecifier(entry.Str())
			edge.Range = name + "@" + cmp.Or(versions, "*")
			declare(edge, edge.Range, "deno.json")
		} else if to := cmp.Or(r.byKey[entry.Str()], r.byKey[remoteRoot(entry.Str())]); to != nil {
			edge.To = to
			edges.Set(edge)
		}
	}
	for _, specifier := range recorded {
		if edge := r.specifierEdge(specifier); !named[specifier] && edges.At(edge.Name).To == nil {
			edges.Set(edge)
		}
	}
	m.pkg.Edges = edges.List
}

// fits is also true where there is nothing to go by: Deno resolves only the imports that a module uses.
func fits(p *graph.Package, versions string) bool {
	if p == nil || versions == "" || versions == "*" {
		return true
	}
	satisfies, understood := graph.Satisfies(p.Version, versions)
	return satisfies || !understood
}
