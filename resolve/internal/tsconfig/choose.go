package tsconfig

import (
	"iter"
	"path"
	"strings"

	"github.com/mapview-app/mapview/model/tree"
)

// In this file, a path that ends in a slash stands for any file in that folder.

// above yields the configuration files in and above a file's folder. There are none inside node_modules.
func above(files *tree.Index, file string) iter.Seq[*tree.Node] {
	return func(yield func(*tree.Node) bool) {
		for _, dir := range files.Upward(tree.Parent(file)) {
			if !dir.IsDir() {
				continue
			}
			configs := configsIn.Of(dir)
			if configs.endsSearch {
				return
			}
			for _, config := range configs.files {
				if !yield(config) {
					return
				}
			}
		}
	}
}

type folderConfigs struct {
	files      []*tree.Node
	endsSearch bool
}

var configsIn = tree.NewFact(func(dir *tree.Node) (configs folderConfigs) {
	if tree.InNodeModules(dir.Path() + "/") {
		return folderConfigs{endsSearch: true}
	}
	for _, name := range [...]string{"tsconfig.json", "jsconfig.json"} {
		if config := dir.At(name); config.IsFile() {
			configs.files = append(configs.files, config)
		}
	}
	return configs
})

// Nearest finds the first configuration above a file, as bundlers do. It is nil if there is none.
func Nearest(files *tree.Index, file string) (*Config, error) {
	for config := range above(files, file) {
		return Read(config)
	}
	return nil, nil
}

// NearestInPart is Nearest by ReadInPart.
func NearestInPart(files *tree.Index, file string) *Config {
	for config := range above(files, file) {
		return ReadInPart(config)
	}
	return nil
}

// Including finds the configuration that has a file, as TypeScript's editor service does: the nearest, or one that
// it refers to, however indirectly, or else one further up. It is nil if none has the file.
func Including(files *tree.Index, file string) (*Config, error) {
	for candidate := range above(files, file) {
		if config, err := Read(candidate); err != nil || config.Includes(file) {
			return config, err
		}
		if found := referredFrom.Of(candidate).including(file); found != nil {
			return found.config, found.err
		}
	}
	return nil, nil
}

// For is Including, with the nearest for a file that none includes, since an import may still bring it in.
func For(files *tree.Index, file string) (*Config, error) {
	if config, err := Including(files, file); config != nil || err != nil {
		return config, err
	}
	return Nearest(files, file)
}

// References lists the files of "references" that are there.
func (c *Config) References() (files []*tree.Node) {
	for _, reference := range c.doc.Get("references").Items() {
		file := c.dir.At(strings.ReplaceAll(reference.Get("path").Str(), `\`, "/"))
		if file.IsDir() {
			file = file.At("tsconfig.json")
		}
		if file.IsFile() {
			files = append(files, file)
		}
	}
	return files
}

// AllowsJS reports whether JavaScript files belong to the project too.
func (c *Config) AllowsJS() bool {
	if allows := c.Option("allowJs").Value(); allows != nil {
		return allows.IsTrue()
	}
	return path.Base(c.File.Path) == "jsconfig.json" || c.Option("checkJs").Value().IsTrue()
}

// List is "files", "include" or "exclude", with absolute paths. It is nil if it is not set.
func (c *Config) List(key string) []string {
	option := c.lists[key]
	if option.Member == nil {
		return nil
	}
	option.configDir = c.dir.Path()
	list := []string{}
	for _, written := range option.Strings() {
		list = append(list, option.Path(written))
	}
	return list
}
