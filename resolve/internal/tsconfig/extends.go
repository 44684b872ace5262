package tsconfig

import (
	"cmp"
	"maps"
	"slices"
	"strings"
	"sync"

	"github.com/mapview-app/mapview/model/jsondoc"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
)

// load reads a file and what it extends. A file that is still being read is in loaded as nil.
func load(file *tree.Node, loaded map[*tree.Node]*Config) (*Config, error) {
	text, err := file.Text(manifest.MaxSize)
	if err != nil {
		return nil, err
	}
	c := &Config{File: text, Paths: []string{text.Path}, dir: file.Parent(), options: map[string]Option{}, lists: map[string]Option{}}
	if strings.TrimSpace(text.Text) != "" {
		var fault *source.Error
		c.doc, fault = jsondoc.ParseWithComments(text)
		if fault != nil {
			return nil, fault
		}
	}
	loaded[file] = nil
	bases := c.doc.Get("extends").Items()
	if single := c.doc.Member("extends"); c.doc.Get("extends").Kind() == jsondoc.String {
		bases = []jsondoc.Member{*single}
	}
	for i := range bases {
		if err := c.extend(&bases[i], loaded); err != nil {
			return nil, err
		}
	}
	options := c.doc.Get("compilerOptions").Members()
	for i := range options {
		c.options[options[i].Key] = Option{Member: &options[i], Dir: c.dir.Path()}
	}
	for _, key := range []string{"files", "include", "exclude"} {
		if list := c.doc.Member(key); list != nil {
			c.lists[key] = Option{Member: list, Dir: c.dir.Path()}
		}
	}
	loaded[file], c.members = c, sync.OnceValue(c.findMembers)
	return c, nil
}

func (c *Config) extend(entry *jsondoc.Member, loaded map[*tree.Node]*Config) error {
	file, err := findBase(c.dir, strings.ReplaceAll(entry.Str(), `\`, "/"))
	if err != nil || file == nil {
		c.Missing, c.unread = append(c.Missing, entry), cmp.Or(c.unread, err)
		return nil
	}
	base, seen := loaded[file]
	if seen && base == nil {
		return entry.Span().Errorf(`"extends" is circular, back to %s`, file.Name())
	}
	if !seen {
		base, err = load(file, loaded)
		if err != nil {
			return err
		}
		c.Missing, c.Paths = append(c.Missing, base.Missing...), append(c.Paths, base.Paths...)
	}
	c.unread = cmp.Or(c.unread, base.unread)
	maps.Copy(c.options, base.options)
	maps.Copy(c.lists, base.lists)
	return nil
}

// Base finds the file that an "extends" in a folder names. It is nil if there is none, or if that cannot be told.
func Base(dir *tree.Node, name string) *tree.Node {
	file, _ := findBase(dir, strings.ReplaceAll(name, `\`, "/"))
	return file
}

// findBase adds only ".json" to a path, and looks anything else up as require would, for JSON files alone.
func findBase(dir *tree.Node, name string) (*tree.Node, error) {
	switch {
	case name == "." || name == "..":
		return firstFile(dir, name+"/tsconfig.json")
	case strings.HasPrefix(name, "/"):
		name = tree.Rel(dir.Path(), name)
	case !strings.HasPrefix(name, "./") && !strings.HasPrefix(name, "../"):
		return findInPackages(dir, name)
	}
	name = strings.TrimSuffix(name, "/")
	return firstFile(dir, name, name+".json")
}

func findInPackages(dir *tree.Node, specifier string) (*tree.Node, error) {
	name, subpath := manifest.SplitSpecifier(specifier)
	for isNearest := true; ; dir = dir.Parent() {
		if m, _ := manifest.In(dir); m != nil && isNearest {
			isNearest = false
			if strings.HasPrefix(specifier, "#") {
				return firstFile(dir, exported(m.Field("imports"), specifier)...)
			} else if m.Name == name && m.Field("exports") != nil {
				return findInPackage(dir, subpath)
			}
		}
		if pkg := dir.At("node_modules").At(name); pkg.IsDir() {
			if file, err := findInPackage(pkg, subpath); file != nil || err != nil {
				return file, err
			}
		}
		if dir == dir.Parent() {
			return nil, nil
		}
	}
}

func findInPackage(pkg *tree.Node, subpath string) (*tree.Node, error) {
	m, err := manifest.In(pkg)
	if err != nil {
		return nil, err
	}
	names := []string{subpath, subpath + ".json", subpath + "/tsconfig.json"}
	if m.Field("exports").Kind() > jsondoc.Null {
		names = exported(m.Field("exports"), subpath)
	} else if subpath == "." {
		names = []string{m.Field("tsconfig").Str(), "tsconfig.json"}
	}
	return firstFile(pkg, slices.DeleteFunc(names, func(name string) bool { return !strings.HasSuffix(name, ".json") })...)
}

// exported lists the targets that "exports" has for a subpath, under the conditions with which TypeScript looks for a configuration.
func exported(value *jsondoc.Value, subpath string) []string {
	targets := value.Strings()
	if subpath != "." {
		targets = nil
	}
	for _, member := range value.Members() {
		before, after, isPattern := strings.Cut(member.Key, "*")
		switch {
		case member.Key == subpath:
			targets = append(exported(&member.Value, "."), targets...)
		case isPattern && len(subpath) >= len(member.Key) && strings.HasPrefix(subpath, before) && strings.HasSuffix(subpath, after):
			for _, target := range exported(&member.Value, ".") {
				targets = append(targets, strings.ReplaceAll(target, "*", subpath[len(before):len(subpath)-len(after)]))
			}
		case slices.Contains([]string{"types", "node", "require", "default"}, member.Key):
			targets = append(targets, exported(&member.Value, subpath)...)
		}
	}
	return targets
}

func firstFile(dir *tree.Node, names ...string) (*tree.Node, error) {
	for _, name := range names {
		if file, err := dir.Find(name); err != nil || file.IsFile() {
			return file, err
		}
	}
	return nil, nil
}
