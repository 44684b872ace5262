package stores

import (
	"path/filepath"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/internal/integrity"
)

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

// yarnFolders goes by Yarn's name for a package, in which each run of other characters than @, a-z and 0-9 is one hyphen.
func (l *listing) yarnFolders(p *graph.Package) []string {
	words := strings.FieldsFunc(p.Name, func(c rune) bool { return c != '@' && (c < 'a' || c > 'z') && (c < '0' || c > '9') })
	return l.startingWith("npm-" + strings.Join(words, "-") + "-" + p.Version + "-")
}
