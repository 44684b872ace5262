package compare

import (
	"net/url"
	"regexp"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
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
	for _, placeOf := range []func(*graph.Package) string{host, tarballFolder} {
		for _, instance := range p.after {
			known := slices.ContainsFunc(p.before, func(old *graph.Package) bool { return placeOf(old) == "" || placeOf(old) == placeOf(instance) })
			if placeOf(instance) != "" && !known && c.Old.Project.Manager == c.New.Project.Manager {
				return placeOf(before), placeOf(instance)
			}
		}
	}
	return "", ""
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
