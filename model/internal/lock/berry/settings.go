package berry

import (
	"strings"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/internal/lock"
	"github.com/mapview-app/mapview/model/internal/lock/yamldoc"
	"github.com/mapview-app/mapview/model/internal/workspace"
	"github.com/mapview-app/mapview/model/manifest"
)

// resolution is a member of the root's "resolutions". An empty condition holds for all.
type resolution struct {
	parent, parentReference, asked string
	to                             string
}

// extension is a member of "packageExtensions", which the lockfile's entries do not show.
type extension struct {
	versions string
	fields   *yamldoc.Value
}

func (r *reader) readSettings() {
	settings, err := yamldoc.Settings(r.in.Root.At(".yarnrc.yml"))
	if err != nil {
		r.file.Warnings = append(r.file.Warnings, err)
	}
	r.catalogs, r.extensions, r.resolutions = lock.CatalogsIn(settings), map[string][]extension{}, map[string][]resolution{}
	for _, member := range settings.Get("packageExtensions").Members() {
		name, versions := graph.SplitLabel(member.Key)
		r.extensions[name] = append(r.extensions[name], extension{versions, &member})
	}
	r.file.AllPlatforms = settings.Get("supportedArchitectures") != nil
	root := r.file.Manifest(r.in, ".")
	r.file.Sharing = sharing(settings, root)
	for _, member := range root.Field("resolutions").Members() {
		rule := resolution{to: member.Str()}
		first, rest := cutDescriptor(strings.TrimPrefix(member.Key, "**/"))
		if rest != "" {
			rule.parent, rule.parentReference = graph.SplitLabel(first)
			first = rest
		}
		var name string
		name, rule.asked = graph.SplitLabel(first)
		r.resolutions[name] = append(r.resolutions[name], rule)
	}
	r.file.Recorded = &lock.Recorded{Workspaces: workspace.PatternsOf(root.Field("workspaces")), Catalogs: r.catalogs}
}

// cutDescriptor splits "parent@1/child@2" at the slash that is no part of a scoped name.
func cutDescriptor(selector string) (first, rest string) {
	first, subpath := manifest.SplitSpecifier(selector)
	return first, strings.TrimPrefix(subpath[1:], "/")
}

// resolved is the range that the first matching resolution puts in place of the one asked for, or empty.
func (r *reader) resolved(from *graph.Package, name, asked string) string {
	for _, rule := range r.resolutions[name] {
		if (rule.parent == "" || rule.parent == from.Name) &&
			(rule.parentReference == "" || plainRange(rule.parentReference) == from.Version || rule.parentReference == "workspace:"+from.Place) &&
			(rule.asked == "" || canonical(name, rule.asked) == canonical(name, asked)) {
			return r.catalogs.Range(name, rule.to)
		}
	}
	return ""
}

// conditionsOf reads a field of conditions such as "(os=darwin | os=linux) & !cpu=arm" as a manifest would list it.
func conditionsOf(entry *yamldoc.Value) func(key string) []string {
	words := strings.FieldsFunc(entry.Get("conditions").Str(), func(c rune) bool { return strings.ContainsRune("()&| ", c) })
	return func(key string) (values []string) {
		for _, word := range words {
			if negation, value, ok := strings.Cut(word, key+"="); ok {
				values = append(values, negation+value)
			}
		}
		return values
	}
}

// fieldsOf gives an entry and the extensions that apply to its package.
func (r *reader) fieldsOf(p *graph.Package, entry *yamldoc.Value) []*yamldoc.Value {
	all := []*yamldoc.Value{entry}
	for _, extension := range r.extensions[p.Name] {
		if fits, _ := graph.Satisfies(p.Version, extension.versions); (fits || extension.versions == "*") && p.Source != graph.Workspace {
			all = append(all, extension.fields)
		}
	}
	return all
}

// sharing follows https://yarnpkg.com/configuration/yarnrc.
func sharing(settings *yamldoc.Value, root *manifest.Manifest) lock.Sharing {
	switch settings.Get("nodeLinker").Str() {
	case "pnpm":
		return lock.Sharing{}
	case "node-modules":
		if limits := settings.Get("nmHoistingLimits").Str(); limits != "" && limits != "none" || root.Field("installConfig").Get("hoistingLimits") != nil {
			return lock.Sharing{Nests: true, Reach: lock.Always(lock.Unsure)}
		}
		return lock.Sharing{Nests: true, Reach: lock.Always(lock.Everyone)}
	}
	mode := settings.Get("pnpFallbackMode").Str()
	s := lock.Sharing{PnP: true, FallsBack: func(importer *graph.Package) bool {
		return mode == "all" || mode != "none" && importer.Source != graph.Workspace
	}}
	switch {
	case settings.Get("pnpMode").Str() != "loose", mode == "none":
	case mode == "all":
		s.Reach = lock.Always(lock.Everyone)
	default:
		s.Reach = lock.Always(lock.Packages)
	}
	return s
}
