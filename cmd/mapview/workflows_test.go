package main

import (
	"os"
	"regexp"
	"strings"
	"testing"

	"go.yaml.in/yaml/v3"
)

func TestWorkflowsUseOnlyWhatGitHubGivesThem(t *testing.T) {
	for file, unavailable := range map[string]string{
		// A fork's pull request gets no variables.
		"../../docs/github/mapview.yml": `\bvars\.\w+`,
		// An action is given neither variables nor secrets.
		"../../action.yml": `\b(vars|secrets)\.\w+`,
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

func TestTheActionPutsNoValueIntoAShellsText(t *testing.T) {
	text, err := os.ReadFile("../../action.yml")
	if err != nil {
		t.Fatal(err)
	}
	var action struct {
		Runs struct{ Steps []struct{ Run string } }
	}
	if err := yaml.Unmarshal(text, &action); err != nil || len(action.Runs.Steps) == 0 {
		t.Fatalf("found no steps: %v", err)
	}
	for _, step := range action.Runs.Steps {
		if strings.Contains(step.Run, "${{") {
			t.Errorf("%s has an expression; pass it through env", step.Run)
		}
	}
}
