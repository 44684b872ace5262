package main

import (
	"bytes"
	"fmt"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// BenchmarkTryAll ranks 100 upgrades with a warm cache. The project has 300 files, and one upgrade in ten breaks an import.
func BenchmarkTryAll(b *testing.B) {
	const dependencies, sources = 100, 300
	ranges := `"dependencies": {` + repeated(dependencies, `"p%d": "^1.0.0"`, ",") + "}"
	files := map[string]string{
		"app/package.json": `{"scripts": {"start": "node main.js"}, ` + ranges + "}",
		"app/main.js":      repeated(sources, "require('./s%d');", "\n"),
		"app/package-lock.json": `{"lockfileVersion": 3, "packages": {"": {` + ranges + "}," +
			repeated(dependencies, `"node_modules/p%d": {"version": "1.0.0"}`, ",") + "}}",
	}
	for i := range sources {
		files[fmt.Sprintf("app/s%d.js", i)] = fmt.Sprintf("require('p%d/part');", i%dependencies)
	}
	for i := range dependencies {
		for _, version := range []string{"1.0.0", "1.1.0", "2.0.0"} {
			dir := fmt.Sprintf("registry/p%d/%s/", i, version)
			files[dir+"package.json"] = "{}"
			if version != "2.0.0" || i%10 > 0 {
				files[dir+"part.js"] = repeated(100, "exports.f%d = () => %d;", "\n")
			}
		}
	}
	dir := b.TempDir()
	writeFiles(b, dir, files)
	registry := httptest.NewServer(folderRegistry(filepath.Join(dir, "registry")))
	b.Cleanup(registry.Close)
	b.Setenv("npm_config_registry", registry.URL)
	b.Setenv("MAPVIEW_CACHE", b.TempDir())
	b.Chdir(filepath.Join(dir, "app"))
	rank := func(flags ...string) {
		var output bytes.Buffer
		run(append([]string{"try", "--all"}, flags...), nil, &output, &output)
		if !strings.Contains(output.String(), "Of 100 upgrades, 10 break an import and 90 have no break found") {
			b.Fatal(&output)
		}
	}
	rank("--fetch")
	b.ReportAllocs()
	for b.Loop() {
		rank()
	}
}

func writeFiles(b *testing.B, dir string, files map[string]string) {
	for name, text := range files {
		name = filepath.Join(dir, name)
		if err := os.MkdirAll(filepath.Dir(name), 0o755); err != nil {
			b.Fatal(err)
		}
		if err := os.WriteFile(name, []byte(text), 0o644); err != nil {
			b.Fatal(err)
		}
	}
}
