package upgrade

import (
	"cmp"
	"regexp"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/internal/lock"
	"github.com/mapview-app/mapview/model/internal/lock/yamldoc"
	"github.com/mapview-app/mapview/model/jsondoc"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/tree"
)

// target reads what a dependency asks for. An alias, as in "npm:other@^1", names another package.
func target(name, written string) (realName, versions string, source graph.Source) {
	rest, isFromNpm := strings.CutPrefix(written, "npm:")
	if other, aliased := graph.SplitLabel(rest); isFromNpm && aliased != "" {
		return other, aliased, graph.Registry
	}
	switch _, isRange := graph.Satisfies("0.0.0", rest); {
	case isFromNpm && !isRange:
		return rest, "*", graph.Registry
	case lock.IsGit(written):
		return name, "", graph.Git
	case strings.ContainsAny(rest, ":/"):
		return name, "", graph.Tarball
	}
	return name, cmp.Or(rest, "*"), graph.Registry
}

var exactVersion = regexp.MustCompile(`^[=v]?\d+\.\d+\.\d+([-+]\S+)?$`)

// Rewritten is a range as a package manager would write it for a new version: with the same alias, and pinned if it was.
// A reference to a catalog stays.
func Rewritten(written, version string) string {
	name, versions, _ := target("", written)
	switch {
	case strings.HasPrefix(written, "catalog:"):
		return written
	case strings.HasPrefix(versions, "~"):
		version = "~" + version
	case !exactVersion.MatchString(versions):
		version = "^" + version
	}
	if name != "" {
		return "npm:" + name + "@" + version
	}
	return version
}

// OverridesIn reads the overrides that hold for a name everywhere. Those for one dependent or one range are passed over.
func OverridesIn(root *tree.Node) map[string]string {
	m, _ := manifest.In(root)
	overrides := map[string]string{}
	add := func(selector, versions string) {
		if other, isReference := strings.CutPrefix(versions, "$"); isReference && m.Declaration(other) != nil {
			versions = m.Declaration(other).Str()
		}
		if name := strings.TrimPrefix(selector, "**/"); graph.IsName(name) && versions != "-" && !strings.HasPrefix(versions, "catalog:") {
			overrides[name] = versions
		}
	}
	for _, field := range []*jsondoc.Value{m.Field("resolutions"), m.Field("overrides"), m.Field("pnpm").Get("overrides")} {
		for _, override := range field.Members() {
			add(override.Key, cmp.Or(override.Str(), override.Get(".").Str()))
		}
	}
	// The lockfile's reader reports a file that does not parse.
	settings, _ := yamldoc.Settings(root.At("pnpm-workspace.yaml"))
	for _, override := range settings.Get("overrides").Members() {
		add(override.Key, override.Str())
	}
	return overrides
}
