package integrity

import (
	"errors"
	"strings"
	"testing"
)

func FuzzParse(f *testing.F) {
	const content = "content"
	right := Of([]byte(content))
	f.Add(right.String() + "?option")
	f.Add("md5-AAAA sha1-" + strings.Repeat("A", 27) + "=\tsha256-")
	f.Fuzz(func(t *testing.T, text string) {
		hash := Parse(text)
		if !hash.IsZero() && (Parse(hash.String()) != hash || FromHex(hash.Algorithm, hash.Hex()) != hash) {
			t.Errorf("%s does not survive being written", hash)
		}
		if err := hash.Check(strings.NewReader(content), nil); errors.Is(err, ErrMismatch) == (hash == right) {
			t.Errorf("%s: got %v", hash, err)
		}
		if withRight := Parse(text + " " + right.String()); withRight.Algorithm != right.Algorithm {
			t.Errorf("the weaker %s wins", withRight)
		}
	})
}
