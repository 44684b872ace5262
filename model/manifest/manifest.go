// Package manifest reads package.json files, keeping the order and place of every key.
package manifest

import (
	"strings"
	"sync/atomic"
	"unicode/utf8"

	"github.com/mapview-app/mapview/model/jsondoc"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
)

// MaxSize is the largest manifest that mapview reads.
const MaxSize = 16 << 20

// Manifest is a package.json. Its methods accept a nil *Manifest as one without fields.
type Manifest struct {
	File *source.File
	// Name and Version are empty unless they are strings.
	Name, Version string
	// Err is set if the file is not a JSON object.
	Err *source.Error
	// Root is the kind of the outermost value, and Absent if the file is not JSON.
	Root jsondoc.Kind
	// Skimmable reports that a reader which only counts brackets in the fields that it skips accepts the file.
	// The fields are there even if Err is set.
	Skimmable bool

	fields []field
}

type field struct {
	key                  string
	keyStart, start, end int
	// parsed is set on first use: most fields of most manifests have none.
	parsed atomic.Pointer[parsedField]
}

type parsedField struct {
	value *jsondoc.Value
	err   *source.Error
}

type reading struct {
	manifest *Manifest
	err      error
}

var ofFolder = tree.NewFact(func(dir *tree.Node) reading {
	file, err := dir.Locate("package.json")
	if !file.IsFile() {
		return reading{err: err}
	}
	text, err := file.Text(MaxSize)
	if err != nil {
		return reading{err: err}
	}
	m := parse(text)
	if m.Err != nil && m.Err.Unread {
		return reading{err: m.Err}
	}
	return reading{manifest: m}
})

// In gives the manifest in a folder, or nil if there is none. The error is for a file that cannot be read at all.
func In(dir *tree.Node) (*Manifest, error) {
	if !dir.IsDir() {
		return nil, nil
	}
	read := ofFolder.Of(dir)
	return read.manifest, read.err
}

// Valid is In, with a malformed manifest as an error.
func Valid(dir *tree.Node) (*Manifest, error) {
	m, err := In(dir)
	if m != nil && m.Err != nil {
		return nil, m.Err
	}
	return m, err
}

func parse(file *source.File) *Manifest {
	m := &Manifest{File: file}
	root, err := jsondoc.ParseShallow(file)
	m.Root = root.Kind()
	switch m.Root {
	case jsondoc.Absent:
		m.Err = err
		m.fields, m.Skimmable = skim(file)
	case jsondoc.Object:
		members := root.Members()
		m.fields, m.Skimmable = make([]field, len(members)), true
		for i := range members {
			f, value := &m.fields[i], members[i].Value.Span()
			f.key, f.keyStart, f.start, f.end = members[i].Key, members[i].Span().Start, value.Start, value.End
		}
	default:
		m.Err = root.Span().Errorf("a manifest must be an object, but this is %s", root.Kind())
	}
	m.Skimmable = m.Skimmable && utf8.ValidString(file.Text)
	m.Name, m.Version = m.Field("name").Str(), m.Field("version").Str()
	return m
}

func (m *Manifest) find(key string) *field {
	if m == nil {
		return nil
	}
	for i := len(m.fields) - 1; i >= 0; i-- {
		if f := &m.fields[i]; f.key == key {
			return f
		}
	}
	return nil
}

func (m *Manifest) parseField(key string) parsedField {
	f := m.find(key)
	if f == nil {
		return parsedField{}
	}
	if f.parsed.Load() == nil {
		value, err := jsondoc.ParseSpan(source.Span{File: m.File, Start: f.start, End: f.end})
		f.parsed.CompareAndSwap(nil, &parsedField{value, err})
	}
	return *f.parsed.Load()
}

// Field is a top-level field, or nil if it is absent or malformed.
func (m *Manifest) Field(key string) *jsondoc.Value { return m.parseField(key).value }

// FieldError says why a field that is there cannot be read.
func (m *Manifest) FieldError(key string) *source.Error { return m.parseField(key).err }

// Span covers a top-level field with its key. For an absent field it is the top of the file.
func (m *Manifest) Span(key string) source.Span {
	if f := m.find(key); f != nil {
		return source.Span{File: m.File, Start: f.keyStart, End: f.end}
	}
	if m == nil {
		return source.Span{}
	}
	return source.Span{File: m.File}
}

// Label is "name@version", or as much of it as the manifest has.
func (m *Manifest) Label() string {
	if m.Name == "" || m.Version == "" {
		return m.Name
	}
	return m.Name + "@" + m.Version
}

// DependencyFields are the fields that declare dependencies, in the order in which a later one overrides an earlier.
var DependencyFields = [...]string{"peerDependencies", "devDependencies", "dependencies", "optionalDependencies"}

// Declaration finds where the manifest declares a dependency, or returns nil.
func (m *Manifest) Declaration(name string) *jsondoc.Member {
	var found *jsondoc.Member
	for _, key := range DependencyFields {
		if member := m.Field(key).Member(name); member != nil {
			found = member
		}
	}
	return found
}

// SplitSpecifier splits a bare specifier into a package's name and a subpath that starts with a dot.
func SplitSpecifier(specifier string) (name, subpath string) {
	from := 0
	if strings.HasPrefix(specifier, "@") {
		from = strings.IndexByte(specifier, '/') + 1
	}
	slash := strings.IndexByte(specifier[from:], '/')
	if slash < 0 {
		return specifier, "."
	}
	return specifier[:from+slash], "." + specifier[from+slash:]
}
