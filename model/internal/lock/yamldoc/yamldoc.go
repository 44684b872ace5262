// Package yamldoc reads YAML into values that keep their key order and their place in the file.
package yamldoc

import (
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
)

// Settings reads a configuration file, and gives nil if it is absent or empty.
func Settings(file *tree.Node) (*Value, error) {
	if !file.IsFile() {
		return nil, nil
	}
	text, err := file.Text(manifest.MaxSize)
	if err != nil {
		return nil, err
	}
	docs, err := Parse(text)
	if len(docs) == 0 {
		return nil, err
	}
	return &docs[0], nil
}

// Parse reads every document of a file.
func Parse(file *source.File) ([]Value, error) {
	if err := file.Conflict(); err != nil {
		return nil, err
	}
	if docs, ok := parseQuickly(file); ok {
		return docs, nil
	}
	return parseFully(file)
}
