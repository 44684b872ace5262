package tools

import (
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
)

// mostPages bounds the pages that are searched for scripts, since generated documentation may have thousands.
const mostPages = 200

func pagesReader() *reader {
	return &reader{name: "Pages", isImplied: func(f *Finder, home string) bool { return home == f.project.Root }, read: readPages}
}

// readPages finds the plain scripts that the project's pages load as they are. One with imports or exports may be some bundler's.
func readPages(r *reading) []*Tool {
	t := &Tool{Role: Publishes, Task: "pages", Does: "loads this script"}
	t.Rules, t.Tool = ownRules("browser"), "A browser"
	for _, file := range r.pages() {
		page, err := r.project.Settings(file, longestSettings)
		if err != nil {
			continue
		}
		for _, src := range script.PageScripts(page) {
			found := r.servedAs(src, file)
			if found == "" || slices.Contains(t.Entries, found) || !r.isPlainScript(found) {
				continue
			}
			if t.Entries = append(t.Entries, found); t.Origin == "" {
				t.Origin, t.At = "pages such as "+r.short(file), page.LineSpan(1)
			}
		}
	}
	if t.Entries == nil {
		return nil
	}
	return []*Tool{t}
}

// pages lists the project's HTML files.
func (r *reading) pages() (files []string) {
	names, _ := r.project.Files.At(r.home).Files(func(name string, isDir bool) bool {
		if isDir {
			return path.Base(name) == "node_modules" || strings.HasPrefix(path.Base(name), ".") || r.project.Ignores(tree.Join(r.home, name))
		}
		return !isPage(name)
	})
	for _, name := range names[:min(len(names), mostPages)] {
		if file := tree.Join(r.home, name); !r.project.Ignores(file) {
			files = append(files, file)
		}
	}
	return files
}

// servedAs is the file at an address: beside the page, or else under the nearest folder that may be the site's root.
func (r *reading) servedAs(src, page string) string {
	src, _, _ = strings.Cut(src, "?")
	if path.Ext(src) != ".js" || strings.Contains(src, "//") {
		return ""
	}
	if file := r.firstFile(tree.Parent(page), src); file != "" && !path.IsAbs(src) {
		return file
	}
	name := path.Clean("/" + src)
	for dir := range tree.Upward(tree.Parent(page)) {
		if !tree.Within(r.homeOf(page), tree.Join(dir, "_")) {
			break
		}
		if file := r.firstFile(dir, "."+name, "public"+name, "static"+name); file != "" {
			return file
		}
	}
	return ""
}

// isPlainScript is false for a copy, a fixture and what a package publishes too, which its page does not speak for.
func (r *reading) isPlainScript(file string) bool {
	isPublished := func(named target) bool { return named.path == file }
	return r.isOwn(file) && !r.project.Ignores(file) && !IsOthersOutput(r.project.Root, file) && DataFolder(r.project.Root, file) == "" &&
		!slices.ContainsFunc(r.targetsOf(r.homeOf(file)), isPublished) && !TraitsOf(r.project.Files.At(file)).usesModules
}

// IsOthersOutput is true of a bundle or a copy that is checked in.
func IsOthersOutput(root, file string) bool {
	return othersOutput(tree.Join("/", tree.Rel(root, file)))
}

var othersOutput = globs("/", "**/{dist,vendor}/**", "**/*[.-]min.js")
