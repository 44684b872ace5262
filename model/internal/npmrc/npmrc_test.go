package npmrc

import (
	"maps"
	"strings"
	"testing"
)

func FuzzParse(f *testing.F) {
	f.Add("registry = \"https://registry.example.com/\" \n; note\n//registry.example.com/:_authToken=${TOKEN?} # ours\nca[]='a\\nb'\nca[]=c\n[x]\ny=z")
	f.Add("a=\\${B}\nc=d\\;e\nf=null\n\"=\"")
	f.Fuzz(func(t *testing.T, text string) {
		config := parse(text)
		for key, value := range config {
			if value == "" {
				t.Errorf("%q is set to nothing, which would hide a weaker file's value", key)
			}
		}
		if fromWindows := parse(strings.ReplaceAll(text, "\n", "\r\n") + "\r\n"); !maps.Equal(config, fromWindows) {
			t.Errorf("got %q, but with CRLF %q", config, fromWindows)
		}
	})
}
