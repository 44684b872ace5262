package tools

import (
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/static"
)

// loadPaths reads lists of folders, which start from dir.
func (r *reading) loadPaths(setting, dir string, lists ...static.Value) (found setup.LoadPaths) {
	for _, list := range lists {
		names, unknown := list.Strings()
		if unknown.IsSet() {
			found.Unread = r.doubt(setting, unknown)
		}
		for _, name := range names {
			found.Dirs, found.At = append(found.Dirs, tree.FromOS(dir, name)), list.At
		}
	}
	return found
}

func (r *reading) viteStyles(t *Tool, config static.Value, _ string) {
	options := config.Get("css", "preprocessorOptions")
	t.Styles = &setup.Styles{
		Pipeline: setup.ViteStyles,
		Sass:     r.loadPaths("css.preprocessorOptions", r.Dir, options.Get("scss", "loadPaths"), options.Get("sass", "loadPaths")),
		Less:     r.loadPaths("css.preprocessorOptions", r.Dir, options.Get("less", "paths")),
	}
}

func (r *reading) webpackStyles(t *Tool, _ static.Value) {
	t.Styles = &setup.Styles{Pipeline: setup.WebpackStyles}
}

func (r *reading) nextStyles(t *Tool, config static.Value, root string) {
	options := config.Get("sassOptions")
	t.Styles = &setup.Styles{Pipeline: setup.TurbopackStyles, Sass: r.loadPaths("sassOptions", root, options.Get("loadPaths"))}
}

func (r *reading) angularStyles(t *Tool, option func(key string) static.Value) {
	folders := r.loadPaths("stylePreprocessorOptions", r.Dir, option("stylePreprocessorOptions").Get("includePaths"))
	t.Styles = &setup.Styles{Pipeline: setup.AngularStyles, Sass: folders, Less: folders}
}
