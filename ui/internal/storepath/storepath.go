// Package storepath shortens the paths in a package manager's store, such as node_modules/.pnpm, to what a person would say.
package storepath

import (
	"regexp"
	"strings"
)

const (
	stores = `node_modules/(\.(?:pnpm|bun|deno))/`
	// entry is a store's folder for one package: its name with "+" for "/", its version, and then its peers.
	entry = `(@?[^@/\s]+)@([^_/\s+(]+)([^/\s]*)`
)

var (
	inStore = regexp.MustCompile(`[^\s"'(]*?` + stores + entry + `(?:/node_modules(/(?:@[^/\s]+/)?[^/\s"',;:)]+)?)?([^\s"',;:)]*)`)
	isEntry = regexp.MustCompile(`^` + entry + `$`)
)

// Shorten writes each such path in a text as package, version and path inside it. It also gives the paths as they were.
func Shorten(text string) (short string, paths []string) {
	if !strings.Contains(text, "node_modules/.") {
		return text, nil
	}
	short = inStore.ReplaceAllStringFunc(text, func(path string) string {
		paths = append(paths, path)
		parts := inStore.FindStringSubmatch(path)
		store, written, version, peers, folder, inside := parts[1], parts[2], parts[3], parts[4], parts[5], parts[6]
		name := strings.Replace(written, "+", "/", 1)
		if folder == "/"+name && len(inside) > 1 {
			return name + "@" + version + inside
		}
		// A folder keeps its store's name, or it would read as the package and not as a place.
		_, rest, _ := strings.Cut(path, written+"@"+version+peers)
		if folder == "/"+name {
			rest = inside
		}
		return store + "/" + name + "@" + version + rest
	})
	return short, paths
}

// Folder is the name of a store's entry without its peers. Any other name stays as it is.
func Folder(name string) string {
	if parts := isEntry.FindStringSubmatch(name); parts != nil && parts[3] != "" {
		return parts[1] + "@" + parts[2] + "…"
	}
	return name
}
