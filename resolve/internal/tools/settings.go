package tools

import (
	"cmp"
	"path"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/mapview-app/mapview/model/jsondoc"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/internal/static"
	"github.com/mapview-app/mapview/resolve/internal/tsconfig"
)

const longestSettings = 1 << 20

// namedOrFirstConfig is the file that the command names, or else the first of the tool's own in the working folder, or empty.
func (r *reading) namedOrFirstConfig(named string) string {
	if named != "" {
		file := r.firstFile(r.Dir, named)
		r.IsUnsure = r.IsUnsure || file == ""
		return file
	}
	return r.firstFile(r.Dir, r.reader.configNames()...)
}

// settings reads a configuration in JavaScript, JSON or YAML. With no file, it is the tool's field of package.json.
func (r *reading) settings(file string) static.Value {
	switch {
	case file == "":
		return r.machine().JSON(r.manifest(r.home).Field(r.reader.field))
	case script.IsSource(file):
		return r.settle(r.load(file))
	}
	r.config = cmp.Or(r.config, file)
	r.configs.Store(file, true)
	if doc := r.jsonIn(file); doc != nil || strings.HasPrefix(path.Ext(file), ".json") {
		return r.machine().JSON(doc)
	}
	var document yaml.Node
	text, err := r.project.Settings(file, longestSettings)
	if err != nil || yaml.Unmarshal([]byte(text.Text), &document) != nil {
		return r.machine().Unknown("it is not YAML")
	}
	return r.fromYAML(&document, text)
}

func (r *reading) fromYAML(node *yaml.Node, file *source.File) static.Value {
	var items []static.Value
	for _, child := range node.Content {
		items = append(items, r.fromYAML(child, file))
	}
	switch {
	case node.Kind == yaml.DocumentNode && len(items) > 0:
		return items[0]
	case node.Kind == yaml.SequenceNode:
		return r.machine().List(items...)
	case node.Kind == yaml.MappingNode:
		var entries []static.Entry
		for i := 0; i+1 < len(items); i += 2 {
			entries = append(entries, static.Entry{Key: items[i].Str(), Value: items[i+1], At: items[i].At})
		}
		return r.machine().Object(entries...)
	case node.Kind == yaml.AliasNode:
		return r.machine().Unknown("it is an alias in YAML")
	case node.Tag == "!!bool":
		return static.Boolean(strings.EqualFold(node.Value, "true"))
	case node.Tag == "!!null" || node.IsZero():
		return static.Value{}
	}
	text := static.Text(node.Value)
	text.At = file.LineSpan(node.Line)
	text.At.Start = min(text.At.Start+node.Column-1, text.At.End)
	return text
}

// deciding reads a string or a list of them that decides which files run, or how. What is unknown makes the reading unsure.
func (r *reading) deciding(v static.Value) (texts []string) {
	for _, item := range v.Items() {
		switch item.Kind {
		case static.String:
			texts = append(texts, item.Str())
		case static.Unknown:
			r.IsUnsure = true
		}
	}
	return texts
}

func (f *Finder) jsonIn(file string) *jsondoc.Value {
	return f.documents.Get(file, func() *jsondoc.Value {
		text, err := f.project.Settings(file, manifest.MaxSize)
		if err != nil {
			return nil
		}
		doc, _ := jsondoc.ParseWithComments(text)
		return doc
	})
}

// tsconfigAt is nil for a file that is not there or cannot be read.
func (f *Finder) tsconfigAt(file string) *tsconfig.Config {
	node := f.project.Files.At(file)
	if !node.IsFile() {
		return nil
	}
	config, _ := tsconfig.Read(node)
	return config
}
