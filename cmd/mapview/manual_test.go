package main

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

var consoleBlock = regexp.MustCompile("(?s)```console\n\\$ (.*?)\n(.*?)```")

// TestTheManualsExamples runs the command in each console block. A line "..." in its output stands for any lines.
func TestTheManualsExamples(t *testing.T) {
	pages, _ := filepath.Glob("../../docs/*.md")
	examples := 0
	for _, page := range append(pages, "../../README.md") {
		text, err := os.ReadFile(page)
		if err != nil {
			t.Fatal(err)
		}
		for _, block := range consoleBlock.FindAllStringSubmatch(string(text), -1) {
			examples++
			var output strings.Builder
			run(strings.Fields(strings.ReplaceAll(block[1], "'", ""))[1:], strings.NewReader(""), &output, &output)
			pattern := strings.ReplaceAll(regexp.QuoteMeta(block[2]), `\.\.\.`+"\n", `(?:.*\n)*`)
			if !regexp.MustCompile(`\A` + pattern + `\z`).MatchString(output.String()) {
				t.Errorf("%s: %s\nprints:\n%s\nbut the page says:\n%s", page, block[1], &output, block[2])
			}
		}
	}
	if examples == 0 {
		t.Error("found no examples")
	}
}
