package lock

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/jsondoc"
)

// KnownVersion gives the version under a key of a lockfile in JSON, and refuses one that is not among a manager's known ones.
func (in Input) KnownVersion(doc *jsondoc.Value, key, manager string, known ...string) (string, error) {
	version := cmp.Or(doc.Get(key).Str(), strings.TrimSuffix(doc.Get(key).Raw(), ".0"))
	if slices.Contains(known, version) {
		return version, nil
	}
	reads := fmt.Sprintf("mapview reads %s's versions %s to %s", manager, known[0], known[len(known)-1])
	if version == "" {
		return "", in.Text.Errorf("the lockfile has no %q; %s", key, reads)
	}
	return "", doc.Member(key).Span().Errorf("lockfile version %.20s is unknown; %s", version, reads)
}

// CheckObjects refuses a list of packages that is there but is no object, and so would read as an empty one.
func CheckObjects(doc *jsondoc.Value, keys ...string) error {
	for _, key := range keys {
		if member := doc.Member(key); member != nil && member.Kind() != jsondoc.Object {
			return member.Span().Errorf("%q must be an object, but it is %s", key, member.Kind())
		}
	}
	return nil
}
