package stores

import (
	"strings"
	"testing"
)

func TestRecordsBecomeObjects(t *testing.T) {
	const packed = "\xd4r@\x93\xa4algo\xa5built\xa5files\xa6sha512\xc2\x82" +
		"\xa1a\xd4rA\x92\xa6digest\xa4mode\xa2ff\xcd\x01\xa4" + "\xa1bA\xa2ee\x07"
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
