package compare

import (
	"maps"
	"net/url"
	"path"
	"regexp"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/source"
)

// sourcesOf names where each side's release comes from. A registry's host counts only between lockfiles
// of one package manager, since they differ in what they call the public one.
func (c *comparison) sourcesOf(p pair) (from, to string) {
	before, after := p.before.first(), p.after.first()
	if before.Source != graph.Registry || after.Source != graph.Registry {
		// Another version at the same place has another address, as a matter of course.
		isUpdate := before.Version != after.Version && strings.ReplaceAll(before.Resolved, before.Version, after.Version) == after.Resolved
		if before.Source == after.Source && (sameRelease(before, after) || before.Source == graph.JSR || isUpdate) {
			return "", ""
		}
		return sourceInWords(before), sourceInWords(after)
	}
	if c.Old.Project.Manager != c.New.Project.Manager {
		return "", ""
	}
	for _, instance := range p.after {
		if host(before) == "" || host(instance) == "" || slices.ContainsFunc(p.before, func(old *graph.Package) bool { return tarballFolder(old) == tarballFolder(instance) }) {
			continue
		}
		isOwnFolder := registryOf(instance) != tarballFolder(instance)
		switch {
		case hasSameHash(before, instance):
		case host(before) == host(instance):
			return registryOf(before), registryOf(instance)
		case !isOwnFolder || !c.isKnownHost(instance):
			return host(before), host(instance)
		}
	}
	return "", ""
}

// hasSameHash proves that the address, wherever it leads, can give no other files.
func hasSameHash(a, b *graph.Package) bool {
	return a.Version == b.Version && !graph.HashesDiffer(a, b) && slices.ContainsFunc(strings.Fields(a.Integrity), func(hash string) bool {
		algorithm, _, _ := strings.Cut(hash, "-")
		return strings.Contains(b.Integrity, algorithm+"-")
	})
}

// isKnownHost reports that the old lockfile already takes packages of the same scope, or of none, from a package's host.
func (c *comparison) isKnownHost(p *graph.Package) bool {
	scope := path.Dir(p.Name)
	return slices.ContainsFunc(c.Old.Graph.Packages, func(old *graph.Package) bool {
		return path.Dir(old.Name) == scope && old.Source == graph.Registry && strings.Contains(old.Resolved, "//"+host(p)+"/")
	})
}

// noteMoves counts the packages that have another address for the same files, as when a registry has two names.
func (c *comparison) noteMoves(pairs []pair) {
	moves := map[string]int{}
	for _, p := range pairs {
		before, after := p.before.first(), p.after.first()
		if before != nil && after != nil && before.Resolved != after.Resolved && host(before) != "" && host(after) != "" && host(before) != host(after) && hasSameHash(before, after) {
			moves["from "+host(before)+" to "+host(after)]++
		}
	}
	for _, move := range slices.Sorted(maps.Keys(moves)) {
		c.Notes = append(c.Notes, "The address of "+source.Count(moves[move], "package")+" moves "+move+", with the same hashes")
	}
}

// transportsOf names how each side's package is fetched, if both lockfiles say.
func (c *comparison) transportsOf(before, after *graph.Package) (from, to string) {
	if c.Old.Project.Manager != c.New.Project.Manager || before.Source != after.Source || before.Resolved == after.Resolved {
		return "", ""
	}
	transport := func(p *graph.Package) string {
		if strings.HasPrefix(p.Resolved, "git@") {
			return "ssh"
		}
		scheme, _, _ := strings.Cut(p.Resolved, "://")
		if scheme == p.Resolved {
			return ""
		}
		return strings.TrimPrefix(scheme, "git+")
	}
	from, to = transport(before), transport(after)
	// A registry's move to https is only for the better.
	if from == "" || to == "" || after.Source == graph.Registry && to == "https" {
		return "", ""
	}
	return from, to
}

func sourceInWords(p *graph.Package) string {
	if p.Source == graph.Registry || p.Resolved == "" {
		return "the " + string(p.Source)
	}
	return withoutSecrets(p.Resolved)
}

var (
	userPart  = regexp.MustCompile(`://[^/]*@`)
	queryPart = regexp.MustCompile(`\?[^#]+`)
)

// withoutSecrets drops the parts of an address in which a token may be. Over SSH, "git" is no secret.
func withoutSecrets(address string) string {
	if user := userPart.FindString(address); user != "" && user != "://git@" {
		address = strings.Replace(address, user, "://", 1)
	}
	return queryPart.ReplaceAllString(address, "?…")
}

func host(p *graph.Package) string {
	if address, err := url.Parse(p.Resolved); err == nil {
		return address.Host
	}
	return ""
}

// tarballFolder is where a registry keeps a package's tarballs of every version. An install takes what lies at the
// lockfile's address, even if that is another package on the same host.
func tarballFolder(p *graph.Package) string {
	address, err := url.Parse(p.Resolved)
	if err != nil || address.Host == "" {
		return ""
	}
	return address.Host + address.Path[:max(0, strings.LastIndex(address.Path, "/-/"))]
}

// registryOf is a package's tarballFolder without its own name, so that all the packages of one registry share it.
func registryOf(p *graph.Package) string {
	if registry, isOwnFolder := strings.CutSuffix(strings.ReplaceAll(tarballFolder(p), "%2f", "/"), "/"+p.Name); isOwnFolder {
		return registry
	}
	return tarballFolder(p)
}
