// Package stores finds packages in the caches of the package managers. It only reads, and runs none of them.
// Whatever is missing, damaged or of an unknown form there is a miss.
package stores

import (
	"context"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"sync"

	"github.com/mapview-app/mapview/model/internal/gitcmd"
	"github.com/mapview-app/mapview/model/internal/npmrc"
	"github.com/mapview-app/mapview/model/tree"
)

// Stores are the caches that exist on this machine.
type Stores struct {
	npm              []string
	pnpm             []pnpmStore
	yarn, berry, bun []*listing
	// deno has a folder for each registry.
	deno []string
	disk *tree.Index
}

// Find looks where the environment and the user's npm configuration say, and in the default places for a project's folder.
func Find(root string) *Stores {
	config := npmrc.User(context.Background())
	env := os.Getenv
	home, _ := os.UserHomeDir()
	caches, _ := os.UserCacheDir()
	data := under(home, ".local/share")
	switch runtime.GOOS {
	case "darwin":
		data = under(home, "Library")
	case "windows":
		data = env("LOCALAPPDATA")
	}
	xdgData, xdgCache := env("XDG_DATA_HOME"), env("XDG_CACHE_HOME")
	s := &Stores{disk: tree.NewIndex(tree.Disk())}
	s.npm = folders([]string{config.Path("cache"), under(home, ".npm"), under(env("LOCALAPPDATA"), "npm-cache")}, "_cacache/content-v2")
	s.pnpm = pnpmStores(folders([]string{
		env("pnpm_config_store_dir"), env("PNPM_CONFIG_STORE_DIR"), config.Path("store-dir"), npmrc.Of("pnpm").Path("store-dir"), storeOnDisk(root),
		under(env("PNPM_HOME"), "store"), under(xdgData, "pnpm/store"), under(data, "pnpm/store"), under(home, ".pnpm-store"),
	}, "v11", "v10", "v3"))
	s.yarn = listings(folders([]string{
		env("YARN_CACHE_FOLDER"), under(xdgCache, "yarn"), under(caches, "yarn"), under(caches, "Yarn"), under(caches, "Yarn/Cache"),
		npmrc.Of("yarn").Path("cache-folder"), rootsYarnCache,
	}, "v6"))
	s.berry = listings(folders([]string{
		env("YARN_CACHE_FOLDER"), under(env("YARN_GLOBAL_FOLDER"), "cache"), under(xdgData, "yarn/berry/cache"),
		under(home, ".yarn/berry/cache"), under(env("LOCALAPPDATA"), "Yarn/Berry/cache"),
	}, "."))
	s.bun = listings(folders([]string{
		env("BUN_INSTALL_CACHE_DIR"), under(env("BUN_INSTALL"), "install/cache"), under(xdgCache, ".bun/install/cache"), under(home, ".bun/install/cache"),
	}, "."))
	for _, registries := range listings(folders([]string{env("DENO_DIR"), under(xdgCache, "deno"), under(caches, "deno")}, "npm")) {
		for _, name := range registries.startingWith("") {
			s.deno = append(s.deno, filepath.Join(registries.dir, name))
		}
	}
	return s
}

// rootsYarnCache is where Yarn 1 keeps its cache when root runs it.
var rootsYarnCache = "/usr/local/share/.cache/yarn"

// storeOnDisk finds the store that pnpm makes at the top of a disk other than the home folder's. One in the repository is a stranger's.
func storeOnDisk(root string) string {
	top, isInGit := gitcmd.Top(tree.ToOS(root))
	if isInGit {
		root = tree.FromOS("/", top)
	}
	for dir := range tree.Upward(root) {
		if store := tree.ToOS(tree.Join(dir, ".pnpm-store")); dir != root && folders([]string{store}, ".") != nil {
			return store
		}
	}
	return ""
}

func under(dir, name string) string {
	if dir == "" {
		return ""
	}
	return filepath.Join(dir, name)
}

// folders lists those that exist. A relative place would lie in the project, which is not trusted.
func folders(places []string, names ...string) []string {
	var found []string
	for _, place := range places {
		for _, name := range names {
			dir := under(place, name)
			if info, err := os.Stat(dir); err == nil && info.IsDir() && filepath.IsAbs(dir) && !slices.Contains(found, dir) {
				found = append(found, dir)
			}
		}
	}
	return found
}

// listing is a folder whose names cannot be worked out in full, and which is therefore listed, once.
type listing struct {
	dir   string
	names func() []string
}

func listings(dirs []string) []*listing {
	all := make([]*listing, len(dirs))
	for i, dir := range dirs {
		all[i] = &listing{dir: dir, names: sync.OnceValue(func() []string { return namesIn(dir) })}
	}
	return all
}

func namesIn(dir string) []string {
	folder, err := os.Open(dir)
	if err != nil {
		return nil
	}
	defer folder.Close()
	names, _ := folder.Readdirnames(-1)
	slices.Sort(names)
	return names
}

func (l *listing) startingWith(prefix string) []string {
	names := l.names()
	start, _ := slices.BinarySearch(names, prefix)
	end := start
	for end < len(names) && strings.HasPrefix(names[end], prefix) {
		end++
	}
	return names[start:end]
}

func (s *Stores) onDisk(name string) *tree.Node { return s.disk.At(tree.FromOS("/", name)) }
