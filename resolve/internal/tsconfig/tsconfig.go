// Package tsconfig reads tsconfig.json and jsconfig.json, as far as they bear on resolution.
package tsconfig

import (
	"cmp"
	"path"
	"strings"

	"github.com/mapview-app/mapview/model/jsondoc"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
)

// Config is a configuration with all that it extends. Its methods accept nil as one that sets nothing.
type Config struct {
	File *source.File
	// Paths are those of the file and of all that it extends.
	Paths []string
	// Missing are the "extends" entries that lead to no file. The tools go on without them.
	Missing []*jsondoc.Member

	// unread is why a base could not be looked at, as one in a package that only a lockfile describes.
	unread error

	dir     *tree.Node
	doc     *jsondoc.Value
	options map[string]Option
	// lists has "files", "include" and "exclude".
	lists   map[string]Option
	members func() *members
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

// Profile names the profile that "moduleResolution" implies, or failing that "module" and the compiler's major version.
func (c *Config) Profile(major int) string {
	resolution := strings.ToLower(c.Option("moduleResolution").Value().Str())
	switch cmp.Or(resolution, c.Module()) {
	case "node16", "node18", "node20", "nodenext":
		return "ts-nodenext"
	case "bundler", "preserve":
		return "ts-bundler"
	}
	if resolution == "" && major >= 6 {
		return "ts-bundler"
	}
	return "ts-node10"
}

// Module is the option "module", in lower case.
func (c *Config) Module() string { return strings.ToLower(c.Option("module").Value().Str()) }

type reading struct {
	config *Config
	err    error
}

var inFile = tree.NewFact(func(file *tree.Node) reading {
	config, err := load(file, map[*tree.Node]*Config{})
	return reading{config, err}
})

// Read reads one file, with all that it extends.
func Read(file *tree.Node) (*Config, error) {
	read := inFile.Of(file)
	if read.config != nil && read.config.unread != nil {
		return nil, read.config.unread
	}
	return read.config, read.err
}

// ReadInPart is Read that counts a base which cannot be looked at among the Missing. It is nil for a file that is broken.
func ReadInPart(file *tree.Node) *Config { return inFile.Of(file).config }

// Document is the file's own JSON, without what it extends.
func (c *Config) Document() *jsondoc.Value {
	if c == nil {
		return nil
	}
	return c.doc
}
