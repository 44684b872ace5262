package pages

import (
	"cmp"
	"net/url"
	"path"
	"regexp"
	"slices"
	"strings"
)

// Link leads to a page on the web. Its address is made anew from the checked parts of a stranger's text, and is always http or https.
type Link struct{ Label, Address string }

// Site is the address without its scheme. It goes beside the label, so that a reader sees where a link leads.
func (l Link) Site() string {
	_, site, _ := strings.Cut(l.Address, "://")
	return site
}

// forge is a host of repositories whose addresses are known.
type forge struct{ shorthand, host, files, releases string }

var forges = []forge{
	{"github", "github.com", "/blob/HEAD/", "/releases"},
	{"gitlab", "gitlab.com", "/-/blob/HEAD/", "/-/releases"},
	{"bitbucket", "bitbucket.org", "/src/HEAD/", ""},
}

var (
	plainHost = regexp.MustCompile(`^[a-z0-9][a-z0-9-]*(\.[a-z0-9-]+)*\.[a-z][a-z0-9-]+$`)
	// plainPath has no "." or ".." among its names, and nothing that needs an escape.
	plainPath     = regexp.MustCompile(`^\.?[\w@~+-][\w@~+.-]*(/\.?[\w@~+-][\w@~+.-]*)*$`)
	ownerAndName  = regexp.MustCompile(`^[\w-]+/[\w.-]+$`)
	scpAddress    = regexp.MustCompile(`^(?:(?:git\+)?ssh://)?git@([^:/]+):(\D.*)$`)
	changelogName = regexp.MustCompile(`(?i)^(changelog|changes|history)(\.md|\.markdown|\.txt)?$`)
)

const longestAddress = 200

func linksOf(r release) (links []Link) {
	field := r.manifest.Field("repository")
	repository, ok := parseRepository(cmp.Or(field.Str(), field.Get("url").Str()))
	if !ok {
		return nil
	}
	at := slices.IndexFunc(forges, func(f forge) bool { return f.host == repository.Host })
	if at < 0 {
		return []Link{{"repository", repository.String()}}
	}
	home, folder := splitFolder(repository.String())
	if name := changelogOf(r); name != "" {
		file := path.Join(cmp.Or(field.Get("directory").Str(), folder), name)
		if plainPath.MatchString(file) && len(file) <= longestAddress {
			links = append(links, Link{"changelog", home + forges[at].files + file})
		}
	}
	if forges[at].releases == "" {
		return append(links, Link{"repository", home})
	}
	return append(links, Link{"release notes", home + forges[at].releases})
}

// splitFolder takes apart the address of a folder on a branch, which some packages of a monorepo give as their repository.
func splitFolder(address string) (home, folder string) {
	if parts := folderAddress.FindStringSubmatch(address); parts != nil {
		return parts[1], parts[2]
	}
	return address, ""
}

var folderAddress = regexp.MustCompile(`^(https://[^/]+/[^/]+/[^/]+)(?:/-)?/(?:tree|blob)/[^/]+/?(.*)$`)

// parseRepository reads the forms that npm takes. It keeps only the host and the path.
func parseRepository(text string) (address *url.URL, ok bool) {
	text, _, _ = strings.Cut(text, "#")
	if ownerAndName.MatchString(text) {
		text = forges[0].shorthand + ":" + text
	}
	for _, f := range forges {
		if rest, has := strings.CutPrefix(text, f.shorthand+":"); has {
			text = "https://" + f.host + "/" + rest
		}
	}
	text = scpAddress.ReplaceAllString(text, "ssh://$1/$2")
	parsed, err := url.Parse(strings.TrimPrefix(text, "git+"))
	if err != nil || len(text) > longestAddress {
		return nil, false
	}
	address = &url.URL{Scheme: parsed.Scheme, Host: strings.ToLower(parsed.Host)}
	address.Path = strings.TrimSuffix(strings.Trim(parsed.Path, "/"), ".git")
	host := strings.TrimPrefix(address.Host, "www.")
	isForge := slices.ContainsFunc(forges, func(f forge) bool { return f.host == host })
	if isForge && slices.Contains([]string{"git", "ssh", "http", "https"}, address.Scheme) {
		address.Scheme, address.Host = "https", host
	}
	isWeb := address.Scheme == "https" || address.Scheme == "http"
	return address, isWeb && plainHost.MatchString(address.Host) && plainPath.MatchString(address.Path)
}

// changelogOf is the name of the changelog among a package's files, or empty.
func changelogOf(r release) string {
	entries, _ := r.dir.Entries() // A folder that cannot be listed has none to link to.
	for _, entry := range entries {
		if changelogName.MatchString(entry.Name) && r.dir.At(entry.Name).IsFile() {
			return entry.Name
		}
	}
	return ""
}
