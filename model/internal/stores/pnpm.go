package stores

import (
	"bytes"
	"cmp"
	"os"
	"path/filepath"
	"strings"

	"github.com/go-json-experiment/json"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/internal/integrity"
	"github.com/mapview-app/mapview/model/internal/pack"
	"github.com/mapview-app/mapview/model/internal/sqlite"
)

type pnpmStore struct {
	dir string
	// indexes is where pnpm 11 and later keep them.
	indexes *sqlite.Reader
}

func pnpmStores(dirs []string) []pnpmStore {
	all := make([]pnpmStore, len(dirs))
	for i, dir := range dirs {
		all[i] = pnpmStore{dir: dir, indexes: &sqlite.Reader{Name: filepath.Join(dir, "index.db"), Table: "package_index"}}
	}
	return all
}

// pnpmIndex is pnpm's list of a tarball's files, each of which it stores under its own hash.
type pnpmIndex struct {
	Algorithm string              `json:"algo"`
	Files     map[string]pnpmFile `json:"files"`
}

// pnpmFile has an Integrity up to pnpm 10, and a Digest after.
type pnpmFile struct {
	Integrity string  `json:"integrity"`
	Digest    string  `json:"digest"`
	Mode      float64 `json:"mode"`
	Size      float64 `json:"size"`
}

// Pnpm finds the files of the tarball that has a hash. Each is checked when it is read,
// since an edit in any project's node_modules changes the store through a hard link.
func (s *Stores) Pnpm(p *graph.Package, hash integrity.Hash) pack.Files {
	for _, store := range s.pnpm {
		var index pnpmIndex
		if json.Unmarshal(store.readIndex(p, hash), &index) == nil {
			if files := index.files(store.dir); len(files) > 0 {
				return files
			}
		}
	}
	return nil
}

func (s pnpmStore) readIndex(p *graph.Package, hash integrity.Hash) (index []byte) {
	digest := hash.Hex()
	switch filepath.Base(s.dir) {
	case "v3":
		index, _ = os.ReadFile(filepath.Join(s.dir, "files", digest[:2], digest[2:]+"-index.json"))
	case "v10":
		name := digest[2:min(64, len(digest))] + "-" + strings.ReplaceAll(p.Label(), "/", "+") + ".json"
		index, _ = os.ReadFile(filepath.Join(s.dir, "index", digest[:2], name))
	default:
		if packed, err := s.indexes.Lookup(hash.String() + "\t" + p.Label()); err == nil {
			index, _ = recordsToJSON(packed)
		}
	}
	return index
}

func (index pnpmIndex) files(store string) pack.Files {
	files := make(pack.Files, len(index.Files))
	for name, file := range index.Files {
		hash := cmp.Or(integrity.Parse(file.Integrity), integrity.FromHex(index.Algorithm, file.Digest))
		if hash.IsZero() {
			return nil
		}
		if name, inside := pack.Inside(name); inside {
			files[name] = pack.Sized(int64(file.Size), func() ([]byte, error) { return file.read(store, hash) })
		}
	}
	return files
}

func (f pnpmFile) read(store string, hash integrity.Hash) ([]byte, error) {
	digest := hash.Hex()
	if int(f.Mode)&0o111 != 0 {
		digest += "-exec"
	}
	content, err := os.ReadFile(filepath.Join(store, "files", digest[:2], digest[2:]))
	if err != nil {
		return nil, err
	}
	return content, hash.Check(bytes.NewReader(content), nil)
}
