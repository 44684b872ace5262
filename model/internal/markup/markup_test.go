package markup

import (
	"strings"
	"testing"

	"github.com/mapview-app/mapview/model/source"
)

func FuzzTags(f *testing.F) {
	f.Add("<!-- <a> --><base href=x HREF=y>\r\n<script type=importmap>{}</script><script/><script></script><script>cut")
	f.Fuzz(func(t *testing.T, page string) {
		end := 0
		for tag := range Tags(&source.File{Text: page}) {
			if text := tag.At.Text(); tag.At.Start < end || !strings.HasPrefix(text, "<") || !strings.HasSuffix(text, ">") {
				t.Errorf("<%s> is said to be %q, at %d", tag.Name, text, tag.At.Start)
			}
			if tag.Body.Text() != "" && tag.Body.Start != tag.At.End {
				t.Errorf("a script's text starts at %d, and its tag ends at %d", tag.Body.Start, tag.At.End)
			}
			end = max(tag.At.End, tag.Body.End)
		}
	})
}
