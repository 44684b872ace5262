package tools

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/static"
)

// entriesByProgram has a line for each program of the root: its name, a ~ if it is approximate, and its entries.
func entriesByProgram(t *testing.T, files map[string]string) (lines []string) {
	t.Helper()
	project, err := model.Options{}.Open(tree.NewMemory("/p", files), "/p")
	if err != nil {
		t.Fatal(err)
	}
	for _, program := range NewFinder(project, NodeVersion{Profile: "node24"}, new(static.Budget)).In("/p", "") {
		name := program.Name
		if program.Rules.Approximate {
			name += "~"
		}
		lines = append(lines, strings.ReplaceAll(fmt.Sprint(name, " ", program.Entries), "/p/", ""))
	}
	return lines
}

func TestEntriesOfWhatRunsFiles(t *testing.T) {
	const module = "export {}"
	for name, c := range map[string]struct {
		files map[string]string
		want  []string
	}{
		"exports are Node's unless only a bundler asks for them": {map[string]string{
			"package.json": `{"name": "a", "exports": {".": {"types": "./t.ts", "browser": "./b.js", "default": "./a.js"}, "./x/*": "./x/*.js"}}`,
			"a.js":         "", "b.js": "", "t.ts": "", "x/y/z.js": "", "x/z.test.js": "", "hidden.js": "",
		}, []string{"published:bundler~ [b.js]", "published:node [a.js x/y/z.js]"}},
		"files beside an entry are entries with no exports": {map[string]string{
			"package.json": `{"name": "a", "main": "lib/a", "files": ["lib", "src"]}`,
			"lib/a.js":     "", "lib/b.js": "", "lib/templates/c.js": "", "src/a.js": module,
		}, []string{"published [lib/a.js lib/b.js]"}},
		"an ES module with no type is a bundler's": {map[string]string{
			"package.json": `{"name": "a"}`, "index.js": module,
		}, []string{"published~ [index.js]"}},
		"what git ignores is not published": {map[string]string{
			"package.json": `{"name": "a", "main": "dist/a.js"}`, ".gitignore": "dist", "dist/a.js": "",
		}, nil},
		"the compiler starts at what is published or started": {map[string]string{
			"package.json":  `{"name": "a", "main": "out/a.js", "scripts": {"build": "tsc", "start": "node out/serve"}}`,
			"tsconfig.json": `{"compilerOptions": {"module": "commonjs", "outDir": "out"}}`,
			"source/a.ts":   "", "source/serve.ts": "#!/usr/bin/env node", "source/b.ts": "",
		}, []string{"build [source/serve.ts source/a.ts]"}},
		"compiled ES modules are a bundler's": {map[string]string{
			"package.json":  `{"name": "a", "type": "module", "exports": "./out/a.js", "scripts": {"build": "tsc"}}`,
			"tsconfig.json": `{"compilerOptions": {"module": "esnext", "outDir": "out"}}`, "src/a.ts": "",
		}, []string{"build~ [src/a.ts]"}},
		"unless one is a command": {map[string]string{
			"package.json":  `{"name": "a", "type": "module", "bin": "./out/a.js", "scripts": {"build": "tsc"}}`,
			"tsconfig.json": `{"compilerOptions": {"module": "esnext", "outDir": "out"}}`, "src/a.ts": "",
		}, []string{"build [src/a.ts]"}},
		"a base that is not installed may set the module": {map[string]string{
			"package.json": `{"scripts": {"build": "tsc"}}`, "tsconfig.json": `{"extends": "base"}`, "a.ts": "",
		}, []string{"build~ []"}},
		"commands and other executables": {map[string]string{
			"package.json": `{"bin": {"a": "cli.js"}}`, "cli.js": "", "bin/release": "#!/usr/bin/env node", "bin/setup": "#!/bin/sh",
		}, []string{"bin [cli.js]", "bin/release [bin/release]"}},
		"a hook that is not known": {map[string]string{
			"package.json": `{"scripts": {"a": "node --import hooks a.js", "b": "node -r dotenv/config b.js -r hooks"}}`, "a.js": "", "b.js": "",
		}, []string{"a~ [a.js]", "b [b.js]"}},
		"code that a configuration names": {map[string]string{
			"package.json": `{"jest": {"globalSetup": "./up.js", "transform": {"x": ["<rootDir>/x.js", {}], "y": "babel-jest"}}}`,
			"up.js":        "", "x.js": "", ".config/lint.js": "", "site.config.js": "require('@/a')",
		}, []string{"jest []", "up.js [up.js]", "x.js [x.js]", "site.config.js~ [site.config.js]", "lint.js [.config/lint.js]"}},
	} {
		if got := entriesByProgram(t, c.files); !slices.Equal(got, c.want) {
			t.Errorf("%s:\ngot  %q\nwant %q", name, got, c.want)
		}
	}
}
