package main

import (
	"maps"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/mapview-app/mapview/model/tree/treetest"
)

// manual has the text of each page, by its path.
func manual(t *testing.T) map[string]string {
	names, _ := filepath.Glob("../../docs/*.md")
	pages := map[string]string{}
	for _, name := range append(names, "../../README.md", "../../CONTRIBUTING.md") {
		text, err := os.ReadFile(name)
		if err != nil {
			t.Fatal(err)
		}
		pages[filepath.ToSlash(name)] = string(text)
	}
	return pages
}

var consoleBlock = regexp.MustCompile("(?s)```console\n\\$ (.*?)\n(.*?)```")

// TestTheManualsExamples runs the command in each console block. A line "..." in its output stands for any lines.
func TestTheManualsExamples(t *testing.T) {
	examples := 0
	for page, text := range manual(t) {
		for _, block := range consoleBlock.FindAllStringSubmatch(text, -1) {
			examples++
			var output strings.Builder
			input, command := "", block[1]
			if echoed, rest, isPiped := strings.Cut(strings.TrimPrefix(command, "echo "), " | "); isPiped {
				input, _ = strconv.Unquote(echoed)
				command = rest
			}
			run(strings.Fields(strings.ReplaceAll(command, "'", ""))[1:], strings.NewReader(input), &output, &output)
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

func TestTheManualsTOMLFilesAreSound(t *testing.T) {
	pages, block := manual(t), regexp.MustCompile("(?s)```toml\n(.*?)```")
	dir := treetest.Write(t, map[string]string{
		"package.json":  "{}",
		"src/render.js": "",
		"jobs/main.js":  "",
		"mapview.toml":  block.FindStringSubmatch(pages["../../docs/configuration.md"])[1],
		"lesson.toml":   block.FindStringSubmatch(pages["../../docs/teaching.md"])[1],
	})
	if got := runIn(dir, "", "check"); !got.says(1, `unmet +import "react-dom/server" +under app`) {
		t.Errorf("%+v", got)
	}
	if got := runIn(dir, "", "learn", "lesson.toml"); !got.says(0, `The answer: ERR_PACKAGE_PATH_NOT_EXPORTED`) {
		t.Errorf("%+v", got)
	}
}

func TestTheManualsLinksLeadSomewhere(t *testing.T) {
	pages, link := manual(t), regexp.MustCompile(`\]\(([^):#]*)(?:#([^)]*))?\)`)
	heading, dropped := regexp.MustCompile(`(?m)^#+ (.*)`), regexp.MustCompile(`[^\w -]`)
	for _, page := range slices.Sorted(maps.Keys(pages)) {
		for _, parts := range link.FindAllStringSubmatch(pages[page], -1) {
			target := page
			if parts[1] != "" {
				target = path.Join(path.Dir(page), parts[1])
			}
			hasAnchor := parts[2] == "" || slices.ContainsFunc(heading.FindAllStringSubmatch(pages[target], -1), func(found []string) bool {
				return strings.ReplaceAll(dropped.ReplaceAllString(strings.ToLower(found[1]), ""), " ", "-") == parts[2]
			})
			if _, err := os.Stat(target); err != nil || !hasAnchor {
				t.Errorf("%s: %s leads nowhere", page, parts[0])
			}
		}
	}
}

func TestTheReferenceHasEveryCommandAndFlag(t *testing.T) {
	reference := manual(t)["../../docs/commands.md"]
	for _, line := range flagsOf(new(app).rootCommand()) {
		words := strings.Fields(line)
		if last := words[len(words)-1]; !strings.Contains(line, "completion ") && !regexp.MustCompile("[` ]"+last+"[` ]").MatchString(reference) {
			t.Errorf("commands.md lacks %s", line)
		}
	}
}
