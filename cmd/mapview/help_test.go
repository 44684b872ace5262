package main

import (
	"strings"
	"testing"

	"github.com/mapview-app/mapview/model/tree/treetest"
)

func TestEachCommandsHelpHasAnExampleOfIt(t *testing.T) {
	for _, command := range new(app).rootCommand().Commands() {
		name := command.Name()
		if got := runIn("/", "", name, "--help"); !got.says(0, `\nExamples:\n(  .*\n)*  .*mapview `+name) {
			t.Errorf("%s: %+v", name, got)
		}
	}
}

func TestVersion(t *testing.T) {
	defer func(built string) { version = built }(version)
	version = "v1.2.3"
	if got := runIn("/", "", "--version"); got != (outcome{stdout: "mapview version v1.2.3\n"}) {
		t.Errorf("%+v", got)
	}
}

func TestNoColorWinsOverForceColor(t *testing.T) {
	t.Setenv("FORCE_COLOR", "1")
	for _, args := range []string{"trace lumen", "compare lumen", "graph", "why tiny-id", "map", "check", "diff ../shop-before", "learn 1"} {
		for noColor, want := range map[string]bool{"": true, "1": false} {
			t.Setenv("NO_COLOR", noColor)
			var output strings.Builder
			run(strings.Fields("--demo "+args), strings.NewReader(""), &output, &output)
			if strings.Contains(output.String(), "\x1b[") != want {
				t.Errorf("%s with NO_COLOR=%s: %q", args, noColor, &output)
			}
		}
	}
}

func TestShellCompletion(t *testing.T) {
	for _, shell := range []string{"bash", "zsh", "fish", "powershell"} {
		if got := runIn("/", "", "completion", shell); !got.says(0, `__complete`) {
			t.Errorf("%s: %+v", shell, got)
		}
	}
	dir := treetest.Write(t, map[string]string{
		"package.json":                    `{"dependencies":{"clock":"1"}}`,
		"node_modules/clock/package.json": `{"name":"clock","exports":{"./alarm":"./a.js","./$(hand)":"./a.js"}}`,
		"node_modules/clock/a.js":         "",
	})
	for typed, want := range map[string]string{
		"tr":                      "trace\t",
		"trace clock/":            "clock/alarm\n:",
		"why cl":                  "clock\n:",
		"trace a --mode i":        "import\nrequire\n:",
		"graph --format m":        "text\njson\n",
		"learn --format json exp": "specifiers\n",
	} {
		var output strings.Builder
		run(append([]string{"__complete", "-C", dir}, strings.Fields(typed)...), strings.NewReader(""), &output, new(strings.Builder))
		if !strings.HasPrefix(output.String(), want) {
			t.Errorf("%s: got %q, want %q", typed, &output, want)
		}
	}
}
