package tools

import (
	"maps"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/static"
)

// jestPreset is one in assets/tools.toml.
type jestPreset struct {
	Packages []string       `toml:"packages"`
	Read     string         `toml:"read"`
	Settings map[string]any `toml:"settings"`
}

// recordedPreset is nil for a preset that has to be read from its file.
func recordedPreset(name string) map[string]any {
	for _, preset := range known().JestPresets {
		if setup.Covers(preset.Packages, name) {
			return preset.Settings
		}
	}
	return nil
}

// jestPresets lists a configuration and then its preset, if that is recorded or is a file that can be read.
func (r *reading) jestPresets(config static.Value, root string) []static.Value {
	name := config.Get("preset").Str()
	if settings := recordedPreset(name); settings != nil {
		return []static.Value{config, r.recorded(settings, config.Get("preset").At)}
	}
	if name == "" || isKnownPlugin(name) || isNativePreset(name) {
		return []static.Value{config}
	}
	from := tree.Join(root, "_")
	file := r.locate(strings.Replace(name, "<rootDir>", root, 1)+"/jest-preset", from)
	if file == missing {
		file = r.locate(strings.Replace(name, "<rootDir>", root, 1), from)
	}
	preset := r.settle(r.load(file))
	if preset.Kind != static.Object {
		r.addWrappers(r.machine().Opaque(name, config.Get("preset").At))
		return []static.Value{config}
	}
	return []static.Value{config, preset}
}

// recorded makes a value of texts, lists and tables from TOML, as if all of it were written in one place.
func (r *reading) recorded(data any, at source.Span) (v static.Value) {
	switch data := data.(type) {
	case string:
		v = static.Text(data)
	case []any:
		var items []static.Value
		for _, item := range data {
			items = append(items, r.recorded(item, at))
		}
		v = r.machine().List(items...)
	case map[string]any:
		var entries []static.Entry
		for _, key := range slices.Sorted(maps.Keys(data)) {
			entries = append(entries, static.Entry{Key: key, At: at, Value: r.recorded(data[key], at)})
		}
		v = r.machine().Object(entries...)
	}
	v.At = at
	return v
}

func isNativePreset(name string) bool {
	return setup.Covers([]string{"react-native", "jest-expo", "@react-native/jest-preset", "@testing-library/react-native"}, name)
}
