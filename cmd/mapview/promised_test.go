package main

import (
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
)

// TestReleasedFlagsStay checks the commands and flags. The package internal/api checks the Go names.
func TestReleasedFlagsStay(t *testing.T) {
	content, err := os.ReadFile("../../testdata/released/names.txt")
	if err != nil {
		t.Fatal(err)
	}
	present, checked := flagsOf(new(app).rootCommand()), 0
	for line := range strings.Lines(string(content)) {
		if !strings.HasPrefix(line, "mapview") {
			continue
		}
		checked++
		if !slices.Contains(present, strings.TrimSpace(line)) {
			t.Errorf("released, but gone: %s", line)
		}
	}
	if checked == 0 {
		t.Error("the list has no flags")
	}
}

func flagsOf(command *cobra.Command) []string {
	lines := []string{command.CommandPath()}
	command.LocalFlags().VisitAll(func(flag *pflag.Flag) {
		line := command.CommandPath() + " --" + flag.Name
		lines = append(lines, line)
		if flag.Shorthand != "" {
			lines = append(lines, command.CommandPath()+" -"+flag.Shorthand)
		}
		if choices, ok := flag.Value.(formatFlag); ok {
			for _, choice := range choices.formats {
				lines = append(lines, line+" "+choice)
			}
		}
	})
	for _, inner := range command.Commands() {
		lines = append(lines, flagsOf(inner)...)
	}
	return lines
}
