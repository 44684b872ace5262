package main

import (
	"io/fs"
	"os"
	"regexp"
	"strings"
	"testing"
)

func TestEachGuaranteeHasATest(t *testing.T) {
	repository := os.DirFS("../..")
	var known strings.Builder
	err := fs.WalkDir(repository, ".", func(file string, entry fs.DirEntry, err error) error {
		if err == nil && strings.HasSuffix(file, "_test.go") {
			var content []byte
			content, err = fs.ReadFile(repository, file)
			known.Write(content)
		} else if strings.HasSuffix(file, ".txtar") {
			known.WriteString("func " + entry.Name() + "(")
		}
		return err
	})
	doc, docErr := fs.ReadFile(repository, "docs/trust.md")
	if err != nil || docErr != nil {
		t.Fatal(err, docErr)
	}
	guarantees, _, _ := strings.Cut(string(doc), "## What is not guaranteed")
	items := strings.Split(guarantees, "\n- ")[1:]
	if len(items) == 0 {
		t.Fatal("there are no guarantees")
	}
	for _, item := range items {
		names := regexp.MustCompile(`<!-- (.+) -->`).FindStringSubmatch(item)
		if names == nil {
			t.Errorf("no test is named for: %s", item)
			continue
		}
		for name := range strings.FieldsSeq(names[1]) {
			if !strings.Contains(known.String(), "func "+name+"(") {
				t.Errorf("there is no test %s", name)
			}
		}
	}
}
