package resolve

import (
	"path"
	"strings"

	"github.com/mapview-app/mapview/model/jsondoc"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/internal/literal"
)

// WithSetting is the text of a JSON file, or of a configuration in JavaScript, once the last of some keys has a value.
// The value is written as it is, and an empty one takes the key out. The file keeps its layout.
func WithSetting(file *source.File, keys []string, value string) (string, error) {
	if strings.HasPrefix(path.Ext(file.Path), ".json") {
		if _, err := jsondoc.ParseWithComments(file); err != nil {
			return "", err
		}
	}
	objects := literal.Objects(file)
	if len(objects) == 0 || len(keys) == 0 {
		return "", file.Errorf("it has no object in which to set a key")
	}
	// A file ends with what it exports, unless an earlier object has the key.
	object := objects[0]
	for _, other := range objects {
		if other.Get(keys[0]) != nil {
			object = other
			break
		}
	}
	edit := object.Set(value, keys...)
	if value == "" {
		if object.Get(keys...) == nil {
			return "", file.Errorf("it has no key %s to take out", strings.Join(keys, "."))
		}
		edit = object.Get(keys[:len(keys)-1]...).Remove(keys[len(keys)-1])
	}
	if edit == (literal.Edit{}) {
		return "", file.Errorf("the way in which %s is written does not let mapview change it; try the edit with --patch", strings.Join(keys, "."))
	}
	return literal.Apply(file.Text, []literal.Edit{edit}), nil
}
