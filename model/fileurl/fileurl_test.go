package fileurl_test

import (
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/nlnwa/whatwg-url/url"

	"github.com/mapview-app/mapview/model/fileurl"
)

func FuzzShortCutsAgreeWithTheParser(f *testing.F) {
	f.Add("app/src/", "../a.js")
	f.Add("C:/my app/a.js", "./b/../c?d#e")
	f.Add("a//b/", "../../.")
	f.Fuzz(func(t *testing.T, name, reference string) {
		if back, err := fileurl.ToPath(fileurl.FromPath("/"+name, false)); utf8.ValidString(name) && back != "/"+name {
			t.Errorf("came back as %q, %v", back, err)
		}
		base, ok := fileurl.Parse("file:///" + name)
		parsed, err := url.Parse("file:///" + name)
		if ok != (err == nil) || ok && base != parsed.Href(false) {
			t.Fatalf("parsed to %q, but the parser gives %v, %v", base, parsed, err)
		}
		if !ok || !strings.HasPrefix(reference, ".") {
			return
		}
		href, ok := fileurl.Join(base, reference)
		if joined, err := url.ParseRef(base, reference); ok != (err == nil) || ok && href != joined.Href(false) {
			t.Errorf("joined to %q, but the parser gives %v, %v", href, joined, err)
		}
	})
}
