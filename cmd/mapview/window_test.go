//go:build cgo && linux

package main

import (
	"strings"
	"testing"
)

func TestWindowFlagWithoutADisplay(t *testing.T) {
	t.Setenv("DISPLAY", "")
	const instead = "These commands work in a terminal: cache, check, compare, completion, diff, explain, git-diff, graph, " +
		"history, learn, load, map, programs, record, resolve, trace, try, why."
	for args, want := range map[string]string{
		"":                                    instead,
		"trace lumen --window":                instead,
		"trace --from src/render.js --window": instead,
		"load src/render.js --why lumen --window": instead,
		"load start --lazy --window":              instead,
		"diff --window":                           instead,
		"try --all --window":                      instead,
		"diff --window --format json":             "[format window]",
		"diff --window --mode require":            instead,
	} {
		var output strings.Builder
		if code := run(strings.Fields("--demo "+args), nil, &output, &output); code != exitUsage || !strings.Contains(output.String(), want) {
			t.Errorf("%s: code %d: %s", args, code, &output)
		}
	}
}
