package pnpm

import (
	"cmp"
	"regexp"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/internal/lock"
	"github.com/mapview-app/mapview/model/internal/lock/yamldoc"
	"github.com/mapview-app/mapview/model/manifest"
)

// inNamedRegistry matches a version that is led by one of the project's "namedRegistries", as in "work:1.0.0".
var inNamedRegistry = regexp.MustCompile(`^[\w.-]+:\d+\.\d+\.\d+([-+][\w.+-]+)?$`)

func (r *reader) describe(p *graph.Package, instance, facts *yamldoc.Value) {
	name, reference := r.splitKey(instance.Key, facts)
	resolution := facts.Get("resolution")
	p.Name, p.Version = cmp.Or(facts.Get("name").Str(), name), facts.Get("version").Str()
	p.Resolved, p.Integrity = resolution.Get("tarball").Str(), resolution.Get("integrity").Str()
	p.Optional = instance.Get("optional").IsTrue()
	switch kind := resolution.Get("type").Str(); {
	case kind == "directory":
		r.in.Copy(p, r.in.Place(".", resolution.Get("directory").Str()))
	case kind == "git":
		p.Source, p.Resolved = graph.Git, resolution.Get("repo").Str()+"#"+resolution.Get("commit").Str()
	case kind == "variations", kind == "binary":
		// A runtime, such as node@runtime:22.1.0, has an archive for each platform.
		p.Source, p.Optional, p.Version = graph.Tarball, true, cmp.Or(p.Version, strings.TrimPrefix(reference, "runtime:"))
	case kind != "":
		p.Source = graph.Tarball
		r.file.Warnf(resolution.At, "%s has a resolution of the unknown type %q", instance.Key, kind)
	case reference != "" && !strings.ContainsAny(reference, ":/"):
		p.Source, p.Version = graph.Registry, cmp.Or(p.Version, reference)
	case inNamedRegistry.MatchString(reference) && !strings.HasPrefix(reference, "file:"):
		p.Source, p.Version = graph.Registry, reference[strings.IndexByte(reference, ':')+1:]
	case lock.IsGit(p.Resolved), resolution.Get("gitHosted").IsTrue():
		p.Source = graph.Git
	default:
		p.Source = graph.Tarball
	}
	p.Name = cmp.Or(p.Name, instance.Key)
	r.file.NotePlatform(p, facts.Strings)
	p.Install.Node = facts.Get("engines").Get("node").Str()
	// pnpm 8 marks every optional package so, whether or not it has a script.
	p.Install.HasScript = facts.Get("requiresBuild").IsTrue() && !facts.Get("optional").IsTrue()
	// A package's own patch comes first in the suffix; one further on is a peer's.
	if rest, ok := strings.CutPrefix(instance.Key[len(withoutSuffix(instance.Key)):], "(patch_hash="); ok {
		hash, _, _ := strings.Cut(rest, ")")
		p.Patch = cmp.Or(r.patches.bySelector[p.Label()], r.patches.byHash[hash], hash)
	} else if facts.Get("patched").IsTrue() {
		p.Patch = cmp.Or(r.patches.bySelector[p.Label()], r.patches.bySelector[p.Name], "unknown")
	}
}

// splitKey gives the name and the version or address in a key. Both are empty for the keys by which
// versions 5 and 6 know what comes from no registry.
func (r *reader) splitKey(key string, facts *yamldoc.Value) (name, reference string) {
	if r.major == "9" {
		return graph.SplitLabel(withoutSuffix(key))
	}
	host, rest, _ := strings.Cut(withoutSuffix(key), "/")
	if r.major == "6" {
		name, reference = graph.SplitLabel(rest)
	} else {
		name, reference = manifest.SplitSpecifier(rest)
		reference, _, _ = strings.Cut(strings.TrimPrefix(reference, "./"), "_")
	}
	// A package from a registry other than the default one has that registry's host before its name.
	if host != "" && (name != facts.Get("name").Str() || reference != facts.Get("version").Str()) {
		return "", ""
	}
	return name, reference
}

// withoutSuffix drops the peers and the patch, each in brackets, from the end of a key.
func withoutSuffix(key string) string {
	end, depth := len(key), 0
	for i := len(key) - 1; i >= 0 && (depth > 0 || key[i] == ')'); i-- {
		switch key[i] {
		case ')':
			depth++
		case '(':
			depth--
			if depth == 0 {
				end = i
			}
		}
	}
	return key[:end]
}

// patches give a patch's file, or its hash if the file is not known.
type patches struct{ bySelector, byHash map[string]string }

// readPatches also looks in the settings, since pnpm 11 records only the hashes.
func readPatches(in lock.Input, doc, settings *yamldoc.Value) patches {
	found := patches{map[string]string{}, map[string]string{}}
	m, _ := manifest.In(in.Root)
	configured := settings.Get("patchedDependencies").Index()
	for _, entry := range doc.Get("patchedDependencies").Members() {
		hash := cmp.Or(entry.Get("hash").Str(), entry.Str())
		patch := cmp.Or(entry.Get("path").Str(), configured[entry.Key].Str(), m.Field("pnpm").Get("patchedDependencies").Get(entry.Key).Str())
		if patch != "" {
			patch = in.Place(".", patch)
		}
		found.bySelector[entry.Key], found.byHash[hash] = cmp.Or(patch, hash), patch
	}
	return found
}
