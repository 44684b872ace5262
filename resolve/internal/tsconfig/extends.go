package tsconfig

import (
	"cmp"
	"maps"
	"slices"
	"strings"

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
	c := &Config{File: text, dir: file.Parent(), options: map[string]Option{}}
	if strings.TrimSpace(text.Text) != "" {
		var fault *source.Error
		if c.doc, fault = jsondoc.ParseWithComments(text); fault != nil {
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
	if include := c.doc.Member("include"); include != nil {
		c.include = Option{Member: include, Dir: c.dir.Path()}
	}
	loaded[file] = c
	return c, nil
}

func (c *Config) extend(entry *jsondoc.Member, loaded map[*tree.Node]*Config) error {
	file, err := findBase(c.dir, strings.ReplaceAll(entry.Str(), `\`, "/"))
	if err != nil || file == nil {
		c.Missing = append(c.Missing, entry.Span())
		return err
	}
	base, seen := loaded[file]
	if seen && base == nil {
		return entry.Span().Errorf(`"extends" leads in a circle, back to %s`, file.Name())
	}
	if !seen {
		if base, err = load(file, loaded); err != nil {
			return err
		}
		c.Missing = append(c.Missing, base.Missing...)
	}
	maps.Copy(c.options, base.options)
	c.include = cmp.Or(base.include, c.include)
	return nil
}

func findBase(dir *tree.Node, name string) (*tree.Node, error) {
	if strings.HasPrefix(name, "/") {
		name = tree.Rel(dir.Path(), name)
	} else if !strings.HasPrefix(name, ".") {
		return findInPackage(dir, name)
	}
	return firstFile(dir, name, name+".json", name+"/tsconfig.json")
}

func findInPackage(dir *tree.Node, specifier string) (*tree.Node, error) {
	name, subpath := manifest.SplitSpecifier(specifier)
	for ; dir.At("node_modules").At(name) == nil; dir = dir.Parent() {
		if dir == dir.Parent() {
			return nil, nil
		}
	}
	pkg := dir.At("node_modules").At(name)
	m, err := manifest.In(pkg)
	if err != nil {
		return nil, err
	}
	names := exported(m.Field("exports"), subpath)
	if subpath == "." {
		names = append(names, m.Field("tsconfig").Str())
	}
	return firstFile(pkg, append(names, subpath, subpath+".json", subpath+"/tsconfig.json")...)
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
