package tools

import (
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/resolve/internal/setup"
)

// readSass reads the command line of Dart Sass: "in.scss out.css", or pairs such as "in.scss:out.css" and "styles:public".
func readSass(r *reading) []*Tool {
	t := r.tool(Builds, "sass")
	t.Does = "compiles this file"
	t.Styles = r.newStyles(setup.SassAlone)
	t.Styles.IsExact, t.Styles.LeavesURLs, t.Styles.LeavesImports = r.Program == "sass", true, true
	t.Styles.HasPackageImporter = r.Flag("--pkg-importer", "-p") != ""
	var named []string
	for _, dir := range r.Flags("--load-path", "-I", "--include-path") {
		named, t.Styles.Sass.At = append(named, r.path(dir)), r.At
	}
	t.Styles.Sass.Dirs = append(named, t.Styles.Sass.Dirs...)
	const valued = "--load-path -I --include-path --pkg-importer -p --style -s --output-style -o --output --source-map-urls " +
		"--silence-deprecation --fatal-deprecation --future-deprecation"
	operands := r.Operands(valued)
	if !slices.ContainsFunc(operands, func(operand string) bool { return strings.Contains(operand, ":") }) {
		operands = operands[:min(1, len(operands))]
	}
	for _, operand := range operands {
		input, _, _ := strings.Cut(operand, ":")
		if !r.isDir(r.path(input)) {
			t.Entries = append(t.Entries, r.matching(r.Dir, []string{input})...)
			continue
		}
		isPartial := func(file string) bool { return strings.HasPrefix(path.Base(file), "_") }
		t.Entries = append(t.Entries, slices.DeleteFunc(r.matching(r.path(input), []string{"**/*.{scss,sass}"}), isPartial)...)
	}
	if t.Entries == nil && r.wanted == "" {
		return nil
	}
	return []*Tool{t}
}
