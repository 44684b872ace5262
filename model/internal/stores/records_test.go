package stores

import (
	"strings"
	"testing"

	"github.com/go-json-experiment/json"
	"github.com/go-json-experiment/json/jsontext"
)

const packed = "\xd4r@\x93\xa4algo\xa5built\xa5files\xa6sha512\xc2\x82" +
	"\xa1a\xd4rA\x92\xa6digest\xa4mode\xa2ff\xcd\x01\xa4" + "\xa1bA\xa2ee\x07"

func TestRecordsBecomeObjects(t *testing.T) {
	got, err := recordsToJSON([]byte(packed))
	const want = `{"algo":"sha512","built":null,"files":{"a":{"digest":"ff","mode":420},"b":{"digest":"ee","mode":7}}}`
	if strings.TrimSpace(string(got)) != want || err != nil {
		t.Errorf("got %s, %v", got, err)
	}
	for end := range len(packed) {
		if _, err := recordsToJSON([]byte(packed[:end])); err == nil {
			t.Errorf("the first %d bytes were taken for a whole index", end)
		}
	}
}

func FuzzRecords(f *testing.F) {
	f.Add([]byte(packed))
	f.Add([]byte("\xd4r@\xdd\xff\xff\xff\xff"))
	f.Fuzz(func(t *testing.T, packed []byte) {
		if text, err := recordsToJSON(packed); err == nil && !jsontext.Value(text).IsValid() {
			t.Errorf("got %s", text)
		}
	})
}

func FuzzPnpmIndex(f *testing.F) {
	digest := strings.Repeat("ab", 20)
	f.Add(`{"algo": "sha1", "files": {"a/b.js": {"digest": "` + digest + `", "mode": 493, "size": 1}, "../c": {"digest": "` + digest + `"}}}`)
	store := f.TempDir()
	f.Fuzz(func(t *testing.T, text string) {
		var index pnpmIndex
		if json.Unmarshal([]byte(text), &index) != nil {
			return
		}
		for name, read := range index.files(store) {
			if _, err := read(100); err == nil || strings.Contains("/"+name+"/", "/../") {
				t.Errorf("an empty store has the file %q: %v", name, err)
			}
		}
	})
}
