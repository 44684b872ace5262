package model

import (
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tomldoc"
	"github.com/mapview-app/mapview/model/tree"
)

// ConfigName is the name of a project's settings file, in its root.
const ConfigName = "mapview.toml"

// Config is a project's mapview.toml.
type Config struct {
	// Version is the file's format version. A file without one is version 1.
	Version int `toml:"version"`
	// Profile is whose rules apply when a query names none.
	Profile string `toml:"profile"`
	// Conditions are active in addition to the profile's when a query names none.
	Conditions []string `toml:"conditions"`

	// Profiles are the project's own, by name.
	Profiles map[string]CustomProfile `toml:"profiles"`

	// File is nil if the project has no mapview.toml.
	File *source.File `toml:"-"`
}

const configVersion = 1

func readConfig(root *tree.Node) (Config, error) {
	config := Config{Version: configVersion}
	file := root.At(ConfigName)
	if !file.IsFile() {
		return config, nil
	}
	var err error
	if config.File, err = file.Text(manifest.MaxSize); err != nil {
		return config, err
	}
	return config, tomldoc.Decode(config.File, configVersion, &config)
}
