package registry

import (
	"io"

	"github.com/go-json-experiment/json"
	"github.com/go-json-experiment/json/jsontext"

	"github.com/mapview-app/mapview/model/internal/integrity"
)

const maxMetadata = 256 << 20

// Version is what a registry says about one version's tarball.
type Version struct {
	Dist struct {
		Tarball   string `json:"tarball"`
		Integrity string `json:"integrity"`
		Shasum    string `json:"shasum"`
	} `json:"dist"`
}

// Hashes are the tarball's hashes, the stronger first. Either may be zero.
func (v Version) Hashes() []integrity.Hash {
	return []integrity.Hash{integrity.Parse(v.Dist.Integrity), integrity.FromHex("sha1", v.Dist.Shasum)}
}

// ReadMetadata reads a registry's document about a package.
func ReadMetadata(r io.Reader) (map[string]Version, error) {
	var metadata struct {
		Versions map[string]Version `json:"versions"`
	}
	err := json.UnmarshalRead(io.LimitReader(r, maxMetadata), &metadata, jsontext.AllowDuplicateNames(true), jsontext.AllowInvalidUTF8(true))
	return metadata.Versions, err
}
