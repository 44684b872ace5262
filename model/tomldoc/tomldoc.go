// Package tomldoc decodes TOML files, with errors that name the line.
package tomldoc

import (
	"cmp"
	"errors"
	"reflect"
	"regexp"
	"strings"

	"github.com/pelletier/go-toml/v2"

	"github.com/mapview-app/mapview/model/source"
)

// Pick fills target with the keys that it has, and passes over the others.
func Pick[T any](file *source.File, target *T) *source.Error {
	if fault := cmp.Or(file.Conflict(), file.Whole().NotUTF8(), tooDeep(file)); fault != nil {
		return fault
	}
	if err := toml.Unmarshal([]byte(file.Text), target); err != nil {
		return explain(file, err, reflect.TypeFor[T]())
	}
	return nil
}

// Decode fills target from one of mapview's own files, whose "version" key, if it has one, is at most newest.
// An unknown key is an error.
func Decode[T any](file *source.File, newest int, target *T) error {
	// The version comes first, since a newer file's new keys are not misspellings.
	header := struct {
		Version int `toml:"version"`
	}{Version: 1}
	if fault := Pick(file, &header); fault != nil {
		return fault
	}
	if header.Version < 1 || header.Version > newest {
		return PlacesIn(file).At("version").Errorf("format version %d is unknown; this mapview reads version %d", header.Version, newest)
	}
	if err := toml.NewDecoder(strings.NewReader(file.Text)).DisallowUnknownFields().Decode(target); err != nil {
		return explain(file, err, reflect.TypeFor[T]())
	}
	return nil
}

// Locate finds the first line, comments aside, that has the given key or string. It falls back to the first line.
//
// Deprecated: Use Places, which the same word elsewhere does not mislead.
func Locate(file *source.File, word string) source.Span {
	at := regexp.MustCompile(`(?m)^(?:[^#\n]*[\s"'.\[])?(` + regexp.QuoteMeta(strings.ToValidUTF8(word, "")) + `)[\s"'=.\]]`).FindStringSubmatchIndex(file.Text)
	if at == nil {
		return file.LineSpan(1)
	}
	return source.Span{File: file, Start: at[2], End: at[3]}
}

var wrongType = regexp.MustCompile(`cannot (?:decode|store) (?:TOML |an? )?([\w ]+?) (?:into|in) .*?(?:of type )?(\S+)$`)

func explain(file *source.File, err error, target reflect.Type) *source.Error {
	if unknown, ok := errors.AsType[*toml.StrictMissingError](err); ok {
		first := &unknown.Errors[0]
		key := first.Key()
		name, known := unknownPart(target, key)
		return spanOf(file, first).Errorf("unknown key %q%s", name, hint(name, known))
	}
	cause := strings.TrimPrefix(err.Error(), "toml: ")
	if parts := wrongType.FindStringSubmatch(cause); parts != nil {
		cause = "this must be " + typeInWords(parts[2]) + ", not a TOML " + parts[1]
	}
	if located, ok := errors.AsType[*toml.DecodeError](err); ok {
		at := spanOf(file, located)
		return at.Errorf("%s", cmp.Or(at.Lookalike(), cause))
	}
	return file.Errorf("%s", cause)
}

func typeInWords(goType string) string {
	switch {
	case goType == "[]string":
		return `a list of strings, such as ["a", "b"]`
	case strings.HasPrefix(goType, "[]"):
		return "a list of tables"
	case strings.HasSuffix(goType, "string"):
		return "a string"
	case strings.HasSuffix(goType, "int"):
		return "a whole number"
	case strings.HasSuffix(goType, "bool"):
		return "true or false"
	}
	return "a table"
}

func hint(name string, known []string) string {
	if near := source.DidYouMean(name, known); near != "" {
		return near
	}
	return "; the keys here are " + source.List(known, len(known))
}

func spanOf(file *source.File, err *toml.DecodeError) source.Span {
	line, column := err.Position()
	// The parser keeps no place for an array.
	if key := err.Key(); line == 1 && column == 1 && len(key) > 0 {
		return PlacesIn(file).withoutIndexes(key)
	}
	span := file.LineSpan(line)
	span.Start = min(span.Start+max(column-1, 0), span.End)
	return span
}

// unknownPart follows a dotted key through the target's type to the part that it lacks, and lists the keys that it has there.
func unknownPart(t reflect.Type, key []string) (name string, known []string) {
	for _, name = range key {
		for t.Kind() == reflect.Slice || t.Kind() == reflect.Pointer {
			t = t.Elem()
		}
		if t.Kind() == reflect.Map {
			t = t.Elem()
			continue
		}
		if t.Kind() != reflect.Struct {
			break
		}
		var next reflect.Type
		known = nil
		for _, field := range reflect.VisibleFields(t) {
			if tag, _, _ := strings.Cut(field.Tag.Get("toml"), ","); tag != "" && tag != "-" {
				known = append(known, tag)
				if tag == name {
					next = field.Type
				}
			}
		}
		t = next
		if t == nil {
			break
		}
	}
	return name, known
}
