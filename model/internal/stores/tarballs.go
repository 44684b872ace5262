package stores

import (
	"path/filepath"
	"regexp"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/internal/integrity"
)

// Yarn classic names a folder after what follows the last odd character of a package's name, capitals included.
var yarnSlug = regexp.MustCompile(`[a-z0-9-]*$`)

// Tarballs lists the files in which npm and Yarn classic may have a package's tarball. The caller checks the hash.
func (s *Stores) Tarballs(p *graph.Package, hash integrity.Hash) []string {
	var files []string
	digest := hash.Hex()
	for _, dir := range s.npm {
		files = append(files, filepath.Join(dir, hash.Algorithm, digest[:2], digest[2:4], digest[4:]))
	}
	for _, cache := range s.yarn {
		for _, name := range cache.yarnFolders(p) {
			files = append(files, filepath.Join(cache.dir, name, "node_modules", p.Name, ".yarn-tarball.tgz"))
		}
	}
	return files
}

func (l *listing) yarnFolders(p *graph.Package) []string {
	if found := l.startingWith("npm-" + strings.ReplaceAll(p.Name, "/", "-") + "-" + p.Version + "-"); len(found) > 0 {
		return found
	}
	return l.startingWith("npm-" + yarnSlug.FindString(p.Name) + "-" + p.Version + "-")
}
