package browser

import (
	"path"
	"strings"

	"github.com/mapview-app/mapview/model/fileurl"
	"github.com/mapview-app/mapview/model/importmap"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/trace"
)

// Site is an import map, and the link between the URLs around it and the project's files.
type Site struct {
	Map *importmap.Map
	// dir is the folder of the map's file, and served is that file's URL.
	dir, served string
}

// SiteOf loads the run's import map. Without one, the project's root is served with an empty map.
func SiteOf(r *run.Run) (site Site, err error) {
	if r.ImportMap == "" {
		site.dir = r.Root
		site.served, err = importmap.Served(tree.Join(r.Root, ""), r.BaseURL)
		site.Map = importmap.New(site.served)
		return site, err
	}
	site, err = Around(r)
	if err == nil {
		site.Map, err = importmap.Load(r.Files, r.ImportMap, r.BaseURL)
	}
	return site, err
}

// Around is the site of the run's map file, with an empty map in its place.
func Around(r *run.Run) (site Site, err error) {
	file := r.Files.At(r.ImportMap)
	if !file.IsFile() {
		_, err = r.Files.Text(r.ImportMap, 0)
		return site, err
	}
	site.dir = file.Parent().Path()
	site.served, err = importmap.Served(file.Path(), r.BaseURL)
	site.Map = importmap.New(site.served)
	return site, err
}

// Referrer is the referrer's URL. The page itself stands for its inline scripts.
func (s Site) Referrer(r *run.Run) string {
	switch {
	case r.Dir == "":
		return r.From
	case r.From == r.ImportMap:
		return s.Map.BaseURL
	}
	relative := tree.Rel(s.dir, r.From)
	if r.From == r.Dir {
		relative += "/"
	}
	href, _ := fileurl.Join(s.served, "."+strings.TrimPrefix(fileurl.FromPath("/"+relative, true), "file://"))
	return href
}

// Found ties a URL to the file that would be served for it. A browser resolves without looking, so the URL is unchanged either way.
func (s Site) Found(r *run.Run, href string) run.Found {
	found := run.Found{URL: href}
	name, isLocal := s.local(href)
	if !isLocal {
		return found
	}
	file := r.Files.At(name)
	// An address that starts with "/" is from the site's root, which is not the disk's.
	if !file.IsFile() && r.BaseURL == "" && !tree.Within(r.Root, name) {
		file = r.Files.At(s.dir + name)
		if !file.IsFile() {
			file = r.Files.At(r.Root + name)
		}
	}
	if file.IsFile() {
		found.Path = file.Path()
		found.Format = trace.Module
		if path.Ext(name) == ".json" {
			found.Format = trace.JSON
		}
	} else if fileurl.IsFile(href) && !r.Wildcard {
		r.Note("file-missing", source.Span{}, "There is no file %p, so loading would fail; if a server puts the page elsewhere, give its address as the base URL", name)
	}
	return found
}

func (s Site) local(href string) (string, bool) {
	if folder, ok := fileurl.Join(s.served, "./"); ok && strings.HasPrefix(href, folder) {
		href = fileurl.OfFolder(s.dir) + href[len(folder):]
	}
	name, err := fileurl.ToPath(href)
	return name, err == nil
}
