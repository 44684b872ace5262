package tsconfig

import (
	"strings"

	"github.com/mapview-app/mapview/model/jsondoc"
)

// MatchPaths finds the entry of "paths", or of a table of "typesVersions", for a name: the exact key,
// or else the pattern with the longest part before its *. It returns nil if none matches.
func MatchPaths(table *jsondoc.Value, name string) (entry *jsondoc.Member, star string) {
	entry = table.Member(name)
	if entry != nil && !strings.Contains(name, "*") {
		return entry, ""
	}
	entry = nil
	longest := -1
	for member := range table.Candidates(name) {
		before, after, isPattern := strings.Cut(member.Key, "*")
		if isPattern && len(before) > longest && len(name) >= len(before)+len(after) && strings.HasPrefix(name, before) && strings.HasSuffix(name, after) {
			entry, star, longest = member, name[len(before):len(name)-len(after)], len(before)
		}
	}
	return entry, star
}

// Substitutions are the absolute paths that an entry of "paths" gives for a name, in order.
func (c *Config) Substitutions(entry *jsondoc.Member, star string) []string {
	option := c.Option("paths")
	base := option.Dir
	if baseURL := c.Path("baseUrl"); baseURL != "" {
		base = baseURL
	}
	var names []string
	for _, written := range entry.Strings() {
		names = append(names, option.PathFrom(base, strings.Replace(written, "*", star, 1)))
	}
	return names
}
