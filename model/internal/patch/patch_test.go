package patch

import (
	"fmt"
	"strings"
	"testing"

	"github.com/mapview-app/mapview/model/internal/pack"
)

func packageWith(content string) pack.Files {
	return pack.Files{"a.js": pack.Sized(int64(len(content)), func() ([]byte, error) { return []byte(content), nil })}
}

func TestCopiesCannotFillTheMemory(t *testing.T) {
	const size = 8 << 20
	var patch strings.Builder
	for i := range maxChanged/size + 1 {
		fmt.Fprintf(&patch, "diff --git a/a.js b/%d.js\ncopy from a.js\ncopy to %[1]d.js\n", i)
	}
	if err := Apply(packageWith(strings.Repeat("x", size)), patch.String()); err == nil || !strings.Contains(err.Error(), "256 MB") {
		t.Errorf("got %v", err)
	}
}

func FuzzApply(f *testing.F) {
	const header = "diff --git a/a.js b/a.js\n--- a/a.js\n+++ b/a.js\n"
	f.Add(header + "@@ -2,2 +2,2 @@\n-two\n+2\n three\n\\ No newline at end of file\n")
	f.Add(header + "@@ -9223372036854775807,1 +1,1 @@\n-one\n+1\n@@ -4000000000,0 +1,1 @@\n+x\n")
	f.Add("diff --git a/a.js b/../b.js\nrename from a.js\nrename to ../b.js\n")
	f.Add("--- /dev/null\n+++ b/c.js\n@@ -0,0 +1 @@\n+x\n")
	f.Add("diff --git a/a.js b/a.js\nindex 1..2\nGIT binary patch\nliteral 0\nHcmV?d00001\n\n")
	f.Fuzz(func(t *testing.T, patch string) {
		files := packageWith("one\ntwo\nthree")
		if Apply(files, patch) != nil {
			return
		}
		for name, read := range files {
			clean, inside := pack.Inside(name)
			if _, err := read(MaxSize); err != nil || !inside || clean != name {
				t.Errorf("the package has the file %q: %v", name, err)
			}
		}
	})
}
