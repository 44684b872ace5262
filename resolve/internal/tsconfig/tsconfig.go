// Package tsconfig reads tsconfig.json and jsconfig.json, as far as they bear on resolution.
package tsconfig

import (
	"path"
	"slices"
	"strings"

	"github.com/bmatcuk/doublestar/v4"

	"github.com/mapview-app/mapview/model/jsondoc"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
)

// Config is a configuration with all that it extends. Its methods accept nil as one that sets nothing.
type Config struct {
	File *source.File
	// Missing are the "extends" entries that lead to no file. The tools go on without them.
	Missing []source.Span

	dir     *tree.Node
	doc     *jsondoc.Value
	options map[string]Option
	include Option
}

// Option is a setting, with the folder of the file that has it. Its Member is nil if it is not set.
type Option struct {
	*jsondoc.Member
	Dir string
	// configDir is what ${configDir} stands for: the folder of the file that was asked for, not of the one that it extends.
	configDir string
}

// Value is the setting's value, or nil.
func (o Option) Value() *jsondoc.Value {
	if o.Member == nil {
		return nil
	}
	return &o.Member.Value
}

// Path makes a path in the setting absolute.
func (o Option) Path(written string) string { return o.PathFrom(o.Dir, written) }

// PathFrom is Path for a setting that is relative to another folder, as "paths" is to "baseUrl".
func (o Option) PathFrom(dir, written string) string {
	if rest, ok := strings.CutPrefix(written, "${configDir}"); ok {
		return path.Join(o.configDir, rest)
	}
	return tree.FromOS(dir, strings.ReplaceAll(written, `\`, "/"))
}

// Option finds a key of "compilerOptions".
func (c *Config) Option(key string) Option {
	if c == nil || c.options[key].Value().Kind() <= jsondoc.Null {
		return Option{}
	}
	option := c.options[key]
	option.configDir = c.dir.Path()
	return option
}

// Path is an option that names a folder, made absolute. It is empty if the option is not set.
func (c *Config) Path(key string) string {
	if option := c.Option(key); option.Value().Kind() == jsondoc.String {
		return option.Path(option.Str())
	}
	return ""
}

// Profile names the profile that "moduleResolution" implies, or failing that "module".
func (c *Config) Profile() string {
	setting := c.Option("moduleResolution").Value().Str()
	if setting == "" {
		setting = c.Option("module").Value().Str()
	}
	switch strings.ToLower(setting) {
	case "node16", "node18", "node20", "nodenext":
		return "ts-nodenext"
	case "bundler", "preserve":
		return "ts-bundler"
	}
	return "ts-node10"
}

type reading struct {
	config *Config
	err    error
}

var inFile = tree.NewFact(func(file *tree.Node) reading {
	config, err := load(file, map[*tree.Node]*Config{})
	return reading{config, err}
})

// Nearest finds the configuration at or above a folder, as bundlers do. It is nil if there is none, and inside node_modules.
func Nearest(dir *tree.Node) (*Config, error) {
	if !dir.IsDir() || strings.Contains(dir.Path()+"/", "/node_modules/") {
		return nil, nil
	}
	for ; ; dir = dir.Parent() {
		for _, name := range []string{"tsconfig.json", "jsconfig.json"} {
			if file := dir.At(name); file.IsFile() {
				read := inFile.Of(file)
				return read.config, read.err
			}
		}
		if dir == dir.Parent() {
			return nil, nil
		}
	}
}

// For is Nearest as TypeScript's editor service has it: a configuration that does not include the folder
// hands over to the one of its "references" that does.
func For(dir *tree.Node) (*Config, error) {
	config, err := Nearest(dir)
	if config == nil || config.includes(dir.Path()) {
		return config, err
	}
	for _, reference := range config.doc.Get("references").Items() {
		file := config.dir.At(reference.Get("path").Str())
		if file.IsDir() {
			file = file.At("tsconfig.json")
		}
		if !file.IsFile() {
			continue
		}
		if read := inFile.Of(file); read.err != nil || read.config.includes(dir.Path()) {
			return read.config, read.err
		}
	}
	return config, nil
}

// includes reports whether the configuration may have a file in a folder.
func (c *Config) includes(dir string) bool {
	files := c.doc.Get("files")
	if c.include.Member == nil && files == nil {
		return tree.Within(c.dir.Path(), dir)
	}
	include := c.include
	include.configDir = c.dir.Path()
	return slices.ContainsFunc(include.Value().Strings(), func(pattern string) bool {
		pattern = include.Path(pattern)
		return tree.Within(pattern, dir) || path.Ext(pattern) == "" && doublestar.MatchUnvalidated(pattern+"/**", dir) ||
			strings.ContainsAny(path.Base(pattern), ".*") && doublestar.MatchUnvalidated(path.Dir(pattern), dir)
	}) || slices.ContainsFunc(files.Strings(), func(file string) bool { return path.Dir(path.Join(c.dir.Path(), file)) == dir })
}
