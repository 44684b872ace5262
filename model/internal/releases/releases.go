// Package releases is the list of versions that a registry has of a package.
package releases

import (
	"errors"
	"io"
	"maps"
	"slices"
	"time"

	"github.com/go-json-experiment/json"
	"github.com/go-json-experiment/json/jsontext"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/jsondoc"
	"github.com/mapview-app/mapview/model/source"
)

// List is also the form in which the cache keeps it.
type List struct {
	// Registry is a hash of the address that it came from, which may hold a password.
	Registry string            `json:"registry"`
	Fetched  time.Time         `json:"fetched"`
	Tags     map[string]string `json:"tags"`
	// Releases has the newest first.
	Releases []Release `json:"releases"`
}

// Release is one version.
type Release struct {
	Version      string `json:"version"`
	IsDeprecated bool   `json:"deprecated,omitzero"`
	// Fields is the part of its package.json that decides what is installed with it, and its tarball's hashes.
	Fields jsontext.Value `json:"fields"`
}

// installFields are kept as they are written, since old packages have each of them in every shape.
type installFields struct {
	Dependencies         jsontext.Value `json:"dependencies,omitzero"`
	OptionalDependencies jsontext.Value `json:"optionalDependencies,omitzero"`
	PeerDependencies     jsontext.Value `json:"peerDependencies,omitzero"`
	PeerDependenciesMeta jsontext.Value `json:"peerDependenciesMeta,omitzero"`
	BundleDependencies   jsontext.Value `json:"bundleDependencies,omitzero"`
	BundledDependencies  jsontext.Value `json:"bundledDependencies,omitzero"`
	Engines              jsontext.Value `json:"engines,omitzero"`
	OS                   jsontext.Value `json:"os,omitzero"`
	CPU                  jsontext.Value `json:"cpu,omitzero"`
	Libc                 jsontext.Value `json:"libc,omitzero"`
	HasInstallScript     jsontext.Value `json:"hasInstallScript,omitzero"`
	Deprecated           jsontext.Value `json:"deprecated,omitzero"`
	Dist                 struct {
		Integrity jsontext.Value `json:"integrity,omitzero"`
		Shasum    jsontext.Value `json:"shasum,omitzero"`
	} `json:"dist"`
}

var lenient = json.JoinOptions(jsontext.AllowDuplicateNames(true), jsontext.AllowInvalidUTF8(true))

// Read reads a registry's document about a package. It leaves out each version that isUsable refuses.
func Read(r io.Reader, isUsable func(version string) bool) (*List, error) {
	var document struct {
		Tags     map[string]string        `json:"dist-tags"`
		Versions map[string]installFields `json:"versions"`
	}
	if err := json.UnmarshalRead(r, &document, lenient); err != nil {
		return nil, err
	}
	list := &List{Tags: document.Tags}
	for _, version := range slices.Backward(slices.SortedFunc(maps.Keys(document.Versions), graph.CompareVersions)) {
		if !isUsable(version) {
			continue
		}
		fields := document.Versions[version]
		isDeprecated := fields.Deprecated.Kind() == 't' || fields.Deprecated.Kind() == '"' && string(fields.Deprecated) != `""`
		fields.Deprecated = nil
		kept, err := json.Marshal(fields, lenient)
		if err != nil {
			return nil, err
		}
		list.Releases = append(list.Releases, Release{Version: version, IsDeprecated: isDeprecated, Fields: kept})
	}
	if len(list.Releases) == 0 {
		return nil, errors.New("it lists no version")
	}
	return list, nil
}

// Decode reads what Encode wrote. It gives nil for anything else.
func Decode(stored []byte) *List {
	var list List
	if json.Unmarshal(stored, &list, lenient) != nil || len(list.Releases) == 0 {
		return nil
	}
	return &list
}

// Encode writes the list for the cache.
func (l *List) Encode(w io.Writer) error { return json.MarshalWrite(w, l, lenient) }

// Pick chooses for a version, a range or a tag as npm does: the version tagged latest if it fits, else the newest that fits,
// and a deprecated one only if no other does. It gives nil if none fits.
func (l *List) Pick(wanted string) *Release {
	if tagged, isTag := l.Tags[wanted]; isTag {
		return l.exactly(tagged)
	}
	if exact := l.exactly(wanted); exact != nil {
		return exact
	}
	fits := func(r *Release) bool {
		satisfies, _ := graph.Satisfies(r.Version, wanted)
		return satisfies
	}
	if latest := l.exactly(l.Tags["latest"]); latest != nil && !latest.IsDeprecated && fits(latest) {
		return latest
	}
	var deprecated *Release
	for i := range l.Releases {
		switch r := &l.Releases[i]; {
		case !fits(r):
		case !r.IsDeprecated:
			return r
		case deprecated == nil:
			deprecated = r
		}
	}
	return deprecated
}

func (l *List) exactly(version string) *Release {
	if at := slices.IndexFunc(l.Releases, func(r Release) bool { return r.Version == version }); at >= 0 {
		return &l.Releases[at]
	}
	return nil
}

// Manifest is the release's Fields, parsed.
func (r *Release) Manifest() (*jsondoc.Value, error) {
	parsed, err := jsondoc.Parse(source.Decode("package.json", r.Fields))
	if err != nil {
		return nil, errors.New("the registry's description of it cannot be read: " + err.Cause)
	}
	return parsed, nil
}
