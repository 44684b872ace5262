package jsondoc_test

import (
	"encoding/json"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/mapview-app/mapview/model/jsondoc"
	"github.com/mapview-app/mapview/model/source"
)

func file(text string) *source.File { return &source.File{Path: "f.json", Text: text} }

func TestKeysKeepTheirOrderAndPlace(t *testing.T) {
	doc, err := jsondoc.Parse(file("{\n  \"z\": 1,\n  \"\\u0061\": [\"é\", null],\n  \"z\": \"last\"\n}"))
	if err != nil {
		t.Fatal(err)
	}
	if keys := doc.Keys(); !slices.Equal(keys, []string{"z", "a"}) || doc.Get("z").Str() != "last" {
		t.Errorf("keys %q, z %s", keys, doc.Get("z").Raw())
	}
	if span := doc.Member("a").Span(); span.Line() != 3 || span.Text() != `"\u0061": ["é", null]` {
		t.Errorf("a is %q on line %d", span.Text(), span.Line())
	}
	if span := doc.Get("a").Items()[1].Span(); span.Column() != 19 {
		t.Errorf("null is in column %d", span.Column())
	}
	if doc.Get("z").Get("absent").Get("too").Kind() != jsondoc.Absent {
		t.Error("a string has members")
	}
}

func TestCommentsKeepThePlaces(t *testing.T) {
	doc, err := jsondoc.ParseWithComments(file("{ /* é\n */ \"a\": 1, // b\n}"))
	if err != nil || doc.Member("a").Span().Text() != `"a": 1` {
		t.Errorf("got %v, %v", doc, err)
	}
}

func TestErrorsNameTheLineAndTheCause(t *testing.T) {
	for text, want := range map[string]string{
		"":                       "f.json:1:1: invalid JSON: it is empty",
		"{\n\"a\": [1,\n":        "f.json:2:9: invalid JSON: it ends too early",
		"{\"a\": 1,\n}":          "f.json:1:8: invalid JSON: a trailing comma",
		"{}\n{}":                 "f.json:2:1: invalid JSON: more text follows",
		"{\n<<<<<<< HEAD\n}":     "f.json:2:1: a merge conflict marker",
		"{a: 1}":                 "f.json:1:2: invalid JSON: invalid character 'a'",
		strings.Repeat("[", 201): "nested more than 200 levels deep",
	} {
		if _, err := jsondoc.Parse(file(text)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.20q: got %v, want %s", text, err, want)
		}
	}
}

func FuzzParse(f *testing.F) {
	for _, seed := range []string{`{"a":[1,{"b":"\u00e9\"["}],"a":null}`, "// c\n{\"a\":1,/* d */}", `[“`, `{"a":`} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		strict, fault := jsondoc.Parse(file(text))
		if fault != nil && fault.Unread {
			return
		}
		if _, shallow := jsondoc.ParseShallow(file(text)); (fault == nil) != json.Valid([]byte(text)) || (shallow == nil) != (fault == nil) {
			t.Fatalf("got %v, and read shallowly %v", fault, shallow)
		}
		loose, looseFault := jsondoc.ParseWithComments(file(text))
		if fault == nil && (looseFault != nil || loose.Raw() != strict.Raw()) {
			t.Fatalf("with comments allowed: %v", looseFault)
		}
		for _, err := range []*source.Error{fault, looseFault} {
			if err != nil && !strings.HasPrefix(err.Error(), "f.json:") {
				t.Errorf("the error names no place: %v", err)
			}
		}
		for _, member := range loose.Members() {
			if !strings.HasPrefix(member.Span().Text(), `"`) {
				t.Errorf("%q is placed at %q", member.Key, member.Span().Text())
			}
		}
	})
}

func TestALargeObjectAnswersAsASmallOneDoes(t *testing.T) {
	for _, padding := range []int{0, 100} {
		text := `{"./a/*.js":1,"./a/":2,"*":3,"./a/b":4,"./a/*.js":5`
		for i := range padding {
			text += fmt.Sprintf(`,"./%d/*":0`, i)
		}
		doc, _ := jsondoc.Parse(file(text + "}"))
		var candidates []string
		for member := range doc.Candidates("./a/b.js") {
			candidates = append(candidates, member.Raw())
		}
		if !slices.Equal(candidates[:3], []string{"5", "2", "3"}) || len(candidates) > 4 {
			t.Errorf("%d more keys: candidates %v", padding, candidates)
		}
		if doc.Get("./a/b").Raw() != "4" || doc.Get("./a") != nil || doc.DottedKeys() != 3+padding {
			t.Errorf("%d more keys: ./a/b is %s, and %d keys have a dot", padding, doc.Get("./a/b").Raw(), doc.DottedKeys())
		}
	}
}
