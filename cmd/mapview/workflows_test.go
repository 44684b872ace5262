package main

import (
	"os"
	"regexp"
	"testing"
)

func TestWorkflowsUseOnlyWhatGitHubGivesThem(t *testing.T) {
	for file, unavailable := range map[string]string{
		// A fork's pull request gets no variables.
		"../../docs/github/mapview.yml": `\bvars\.\w+`,
		// A runner of a fixed version is retired in the end.
		"../../.github/workflows/release.yml": `ubuntu-\d+\.\d+`,
	} {
		text, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		if found := regexp.MustCompile(unavailable).Find(text); found != nil {
			t.Errorf("%s has %s", file, found)
		}
	}
}
