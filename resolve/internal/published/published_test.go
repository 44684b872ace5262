package published_test

import (
	"archive/tar"
	"bytes"
	"compress/gzip"
	"context"
	"errors"
	"maps"
	"strings"
	"testing"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve"
	"github.com/mapview-app/mapview/resolve/check"
	"github.com/mapview-app/mapview/resolve/report"
)

type checkout = map[string]string

func publishing(t *testing.T, files checkout, paths ...string) (*check.PublishedReport, error) {
	t.Helper()
	project, err := model.Open(tree.NewMemory("/app", files), "/app")
	if err != nil {
		t.Fatal(err)
	}
	resolver, err := resolve.New(project)
	if err != nil {
		t.Fatal(err)
	}
	return check.Published(t.Context(), resolver, check.PublishedOptions{Paths: paths})
}

// findingsOf has the level and the kind of each finding, and "unbuilt" for a package that is.
func findingsOf(r *check.PublishedReport) string {
	var found []string
	for _, p := range r.Packages {
		if p.Unbuilt != "" {
			found = append(found, "unbuilt")
		}
		for _, f := range p.Findings {
			found = append(found, f.Level()+" "+string(f.Kind))
		}
	}
	return strings.Join(found, ", ")
}

// library is the package a, with some fields, and with files as pairs of a name and a text.
func library(fields string, pairs ...string) checkout {
	files := checkout{"package.json": `{"name": "a", "version": "1.0.0", ` + fields + `}`}
	for i := 0; i < len(pairs); i += 2 {
		files[pairs[i]] = pairs[i+1]
	}
	return files
}

func installed(name, fields, code string) []string {
	manifest := `{"name": "` + name + `", "version": "1.0.0"` + fields + `}`
	return []string{"node_modules/" + name + "/package.json", manifest, "node_modules/" + name + "/index.js", code}
}

func with(files checkout, more ...[]string) checkout {
	for _, pairs := range more {
		added := library("", pairs...)
		delete(added, "package.json")
		maps.Copy(files, added)
	}
	return files
}

func monorepo(manager, rangeOfB, fieldsOfB string) checkout {
	return checkout{
		"package.json":        `{"private": true, "workspaces": ["p/*"], "packageManager": "` + manager + `"}`,
		"p/a/package.json":    `{"name": "a", "exports": "./index.mjs", "dependencies": {"b": "` + rangeOfB + `"}}`,
		"p/a/index.mjs":       `import { b } from "b"`,
		"p/b/package.json":    `{"name": "b", "version": "1.0.0", ` + fieldsOfB + `}`,
		"p/b/src/index.ts":    "export const b = 1",
		"p/b/dist/index.mjs":  "export const b = 1",
		"p/b/dist/absent.mjs": "export {}",
	}
}

const (
	builtB     = `"exports": "./dist/index.mjs"`
	rewrittenB = `"files": ["dist"], "exports": "./src/index.ts", "publishConfig": {"exports": "./dist/index.mjs"}`
	builds     = `"scripts": {"build": "tsc"}, `
)

var publishedCases = map[string]struct {
	files      checkout
	want, says string
}{
	"a file that .gitignore leaves out": {
		library(`"exports": "./dist/a.js"`, ".gitignore", "dist", "dist/a.js", ""), "problem not-packed", ".gitignore:1 leaves it out",
	},
	"a .gitignore inside a listed folder": {
		library(`"files": ["dist"], "exports": "./dist/a.js"`, "dist/.gitignore", "*", "dist/a.js", ""), "problem not-packed",
		"empty .npmignore",
	},
	"a link": {library(`"exports": "./a.js"`, "a.js -> b.js", "", "b.js", ""), "problem not-packed", "no link is packed"},
	"a target of imports": {
		library(`"files": [], "main": "a.js", "imports": {"#b": "./b.js"}`, "a.js", "require('#b')", "b.js", ""),
		"problem not-packed", `Add "b.js"`,
	},
	"an index.js that nothing names": {library(`"files": ["lib"]`, "index.js", ""), "problem not-packed", `Add "index.js"`},
	"a whole pattern": {
		library(`"files": [], "exports": {"./*": "./b/*.js"}`, "b/c.js", ""), "problem not-packed", `Add "b"`,
	},
	"a lazy import": {
		library(`"files": [], "main": "a.js"`, "a.js", "() => require('./b')", "b.js", ""), "doubt not-packed", "not sure to run",
	},
	"a caught import": {library(`"main": "a.js"`, "a.js", "try { require('b') } catch {}"), "", ""},
	"the package.json that sets a format": {
		library(`"type": "module", "files": ["**/*.js"], "exports": "./c/a.js"`, "c/a.js", "exports.a = 1", "c/package.json", "{}"),
		"problem unloadable", "Pack c/package.json",
	},
	"types that are left out": {
		library(`"files": [], "main": "a.js", "types": "t/a.d.ts"`, "a.js", "", "t/a.d.ts", ""), "problem not-packed", `Add "t"`,
	},
	"sources under a condition of its own": {
		library(`"files": ["a.js"], "exports": {"source": "./a.ts", "default": "./a.js"}`, "a.js", "", "a.ts", ""), "", "",
	},
	"a field that no tool needs": {library(`"exports": "./a.js", "module": "b.js"`, "a.js", ""), "note missing", `"module" names it`},

	"a hoisted package": {
		with(library(`"dependencies": {"b": "1"}`, "index.js", "require('b'); require('c')"),
			installed("b", `, "dependencies": {"c": "1"}`, "require('c')"), installed("c", "", "")),
		"problem undeclared", "does not declare c",
	},
	"what a dependency gets by hoisting": {
		with(library(`"dependencies": {"b": "1", "c": "1"}`, "index.js", "require('b')"),
			installed("b", "", "require('d')"), installed("c", `, "dependencies": {"d": "1"}`, ""), installed("d", "", "")),
		"", "",
	},
	"a dependency that is not installed": {library(`"dependencies": {"b": "1"}`, "index.js", "require('b')"), "unknown not-installed", ""},
	"a dependency outside its range": {
		with(library(`"dependencies": {"b": "2"}`, "index.js", "require('b/new')"), installed("b", "", "")), "unknown not-installed",
		"outside 2",
	},
	"a broken dependency": {
		with(library(`"dependencies": {"b": "1"}`, "index.js", "require('b')"), installed("b", "", "require('./gone')")),
		"problem unloadable", "The fault is in b@1.0.0",
	},
	"a bundled dependency": {
		with(library(`"dependencies": {"b": "file:../b"}, "bundleDependencies": ["b"]`, "index.js", "require('b')"),
			installed("b", `, "dependencies": {"c": "1"}`, "require('c')"), installed("c", "", "")),
		"", "6 files",
	},
	"an optional peer in the main entry": {
		with(library(`"peerDependenciesMeta": {"b": {"optional": true}}`, "index.js", "require('b')"), installed("b", "", "")),
		"note optional-peer", "peer",
	},
	"a range that is a path": {library(`"dependencies": {"b": "link:../b"}`, "index.js", ""), "problem uninstallable", "link:../b"},

	"publishConfig under pnpm": {monorepo("pnpm@10.0.0", "workspace:^", rewrittenB), "", "2 entries of 2 packages"},
	"publishConfig under Yarn": {monorepo("yarn@4.0.0", "workspace:*", rewrittenB), "", ""},
	"publishConfig under npm": {
		monorepo("npm@11.0.0", "*", rewrittenB), "problem unloadable, problem not-packed, doubt unapplied", `npm does not apply "exports"`,
	},
	"a workspace range under npm": {monorepo("npm@11.0.0", "workspace:*", builtB), "problem uninstallable", "published as it is"},
	"a private workspace": {
		monorepo("pnpm@10.0.0", "workspace:*", builtB+`, "private": true`), "problem uninstallable", "private workspace",
	},
	"a workspace as it is published": {
		monorepo("pnpm@10.0.0", "workspace:*", builtB+`, "publishConfig": {"exports": "./dist/absent.mjs"}`), "problem unloadable", `"b"`,
	},
	"publishConfig.directory": {
		library(`"packageManager": "pnpm@10.0.0", "main": "gone.js", "publishConfig": {"directory": "out"}`,
			"out/package.json", `{"name": "a"}`, "out/index.js", ""), "", "2 files of out",
	},
	"a directory that is not built": {library(`"packageManager": "pnpm@10.0.0", "publishConfig": {"directory": "out"}`), "unbuilt", ""},

	"a folder that is not built": {
		library(builds+`"main": "dist/a.js"`, ".gitignore", "dist"), "unbuilt", "dist is not there. Run npm run build",
	},
	"scripts built beside their sources": {
		library(builds+`"bin": "bin/a.js"`, ".gitignore", "*.js", "bin/a.ts", ""), "unbuilt", "bin/a.js is not there",
	},
	"a build that git does not ignore": {library(builds + `"main": "dist/a.js"`), "unbuilt", ""},
	"a part that is not built": {
		library(builds+`"exports": {".": "./a.js", "./b": "./dist/b.js"}`, ".gitignore", "dist", "a.js", ""), "unknown not-built",
		"not built",
	},
	"a slip in a built folder": {
		library(builds+`"files": ["dist"], "main": "dist/indx.js"`, ".gitignore", "dist", "dist/index.js", ""),
		"problem missing", "Did you mean dist/index.js?",
	},
	"what an install script makes": {library(`"scripts": {"install": "make"}`, "index.js", "require('./a.node')"), "doubt unloadable", ""},

	"a path without its extension": {
		library(`"exports": "./a.mjs"`, "a.mjs", "import './b'; import './c'", "b.js", "", "c.js", ""), "problem unloadable",
		`write "./b.js"`,
	},
	"a dependency's file without its extension": {
		with(library(`"exports": "./a.mjs", "dependencies": {"b": "1"}`, "a.mjs", "import 'b/index'"), installed("b", "", "")),
		"problem unloadable", `write "b/index.js"`,
	},
	"TypeScript as the entry": {library(`"exports": "./a.ts"`, "a.ts", ""), "problem unloadable", "Point the entry at built JavaScript"},
	"an ES module for require on an old Node": {
		library(`"engines": {"node": ">=18"}, "exports": {"require": "./a.mjs"}`, "a.mjs", ""), "problem unloadable", "a CommonJS build",
	},
	"an ES module alone on an old Node": {library(`"engines": {"node": ">=18"}, "exports": "./a.mjs"`, "a.mjs", ""), "", "ESM only"},
	"Node's modules in a browser entry": {
		library(`"exports": {"browser": "./a.mjs"}`, "a.mjs", "import 'fs'"), "problem unloadable", "which only Node has",
	},
	"a style sheet": {
		library(`"exports": "./a.mjs"`, "a.mjs", "import './a.css'", "a.css", ""), "doubt unloadable", "only for bundlers",
	},
	"an entry for Bun":       {library(`"exports": "./a.mjs"`, "a.mjs", "import 'bun:sqlite'"), "doubt unloadable", "the runtime"},
	"a condition for Bun":    {library(`"exports": {"bun": "./gone.js", "default": "./a.js"}`, "a.js", ""), "problem missing", "under bun"},
	"a pattern for any file": {library(`"exports": {"./*": "./*"}`, "a.js", "require('b')"), "doubt undeclared", "lets every file through"},
	"a target without ./":    {library(`"exports": "a.js"`, "a.js", ""), "problem unloadable", `with "./"`},
	"a command":              {library(`"bin": "a"`, "a", "#!/usr/bin/env node\nrequire('b')"), "problem undeclared", `"bin: a"`},
	"a shell script":         {library(`"bin": "a"`, "a", "#!/bin/sh\necho $("), "", ""},
	"a command without #!":   {library(`"bin": "a.js"`, "a.js", ""), "doubt no-shebang", ""},
	"no entry":               {library(`"files": []`), "", "no entry to load"},
	"a condition after default": {
		library(`"exports": {"default": "./a.js", "node": "./b.js"}`, "a.js", "", "b.js", ""), "note unreachable",
		`Move it above "default"`,
	},
	"require inside import": {
		library(`"exports": {"import": {"require": "./a.js", "default": "./a.js"}}`, "a.js", ""), "note unreachable", `inside "import"`,
	},
	"a condition after one that may not decide": {
		library(`"exports": {"default": {"node": "./a.js"}, "browser": "./b.js"}`, "a.js", "", "b.js", ""), "", "",
	},
	"a condition for style sheets": {
		library(`"exports": {"import": "./a.js", "require": "./a.js", "sass": "./a.scss"}`, "a.js", "", "a.scss", ""), "", "",
	},
	"CommonJS types for a module": {
		library(`"exports": {"types": "./a.d.ts", "import": "./a.mjs", "require": "./a.js"}`, "a.js", "", "a.mjs", "", "a.d.ts", ""),
		"note types-format", "a.d.ts describes CommonJS, but a.mjs is an ES module",
	},
	"types for each format": {
		library(`"exports": {"module-sync": "./a.mjs", "import": "./a.mjs", "require": "./a.js"}`,
			"a.js", "", "a.mjs", "", "a.d.ts", "", "a.d.mts", ""), "", "",
	},
}

func TestWhatAPackagesUsersGet(t *testing.T) {
	for name, c := range publishedCases {
		t.Run(name, func(t *testing.T) {
			r, err := publishing(t, c.files)
			if err != nil {
				t.Fatal(err)
			}
			if got, text := findingsOf(r), r.Text(report.Style{}, true); got != c.want || !strings.Contains(text, c.says) {
				t.Errorf("found %q, want %q with %q:\n%s", got, c.want, c.says, text)
			}
		})
	}
}

func tarballOf(t *testing.T, files checkout) string {
	t.Helper()
	var stored bytes.Buffer
	zipped := gzip.NewWriter(&stored)
	archive := tar.NewWriter(zipped)
	var err error
	for name, text := range files {
		err = errors.Join(err, archive.WriteHeader(&tar.Header{Name: "package/" + name, Size: int64(len(text))}))
		_, failed := archive.Write([]byte(text))
		err = errors.Join(err, failed)
	}
	if err = errors.Join(err, archive.Close(), zipped.Close()); err != nil {
		t.Fatal(err)
	}
	return stored.String()
}

func TestATarballIsTakenAsItIs(t *testing.T) {
	packed := library(`"dependencies": {"b": "1", "c": "workspace:*"}, "publishConfig": {"main": "other.js"}`,
		"index.js", "require('b').x; require('./gone')")
	files := with(checkout{"package.json": `{"private": true}`, "a.tgz": tarballOf(t, packed), "gone.js": ""}, installed("b", "", ""))
	r, err := publishing(t, files, "/app/a.tgz")
	if err != nil || findingsOf(r) != "problem unloadable, problem uninstallable" {
		t.Fatalf("%v: %+v", err, r)
	}
	p := r.Packages[0]
	if got := p.Trace(t.Context(), p.Rows[0].Cells[0].Query); got.InPackage != "index.js" || !got.Load.Fails() {
		t.Errorf("the trace leads to %q, and has the load %+v", got.InPackage, got.Load)
	}
	for text, want := range map[string]string{
		files["a.tgz"][:40]:                                        "cannot be unpacked",
		tarballOf(t, checkout{"a.js": ""}):                         "in it, package.json: no such file",
		tarballOf(t, checkout{"package.json": "{,"}):               "in it, package.json:1",
		tarballOf(t, checkout{"package.json": `{"name": "../a"}`}): `no "name"`,
	} {
		files["a.tgz"] = text
		if _, err := publishing(t, files, "/app/a.tgz"); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestABrokenWorkspaceCostsOnlyItself(t *testing.T) {
	files := monorepo("npm@11.0.0", "*", builtB)
	files["p/c/package.json"] = "{"
	if r, err := publishing(t, files); err != nil || findingsOf(r) != "unknown unreadable" || !r.HasUnreadable() || len(r.Packages) != 3 {
		t.Errorf("%v: %+v", err, r)
	}
}

func TestAPrivateProjectPublishesNothing(t *testing.T) {
	if _, err := publishing(t, library(`"private": true`)); !errors.Is(err, check.ErrNothingPublished) {
		t.Error(err)
	}
}

func TestWhatGitIgnoresIsNotQuotedFromTheTarball(t *testing.T) {
	r, err := publishing(t, library(`"files": ["*.js"]`, ".gitignore", "keys.js", "index.js", "require('./keys')", "keys.js",
		"require('b') // 1234"))
	if err != nil {
		t.Fatal(err)
	}
	if at := r.Packages[0].Findings[0].At; at.File.WhyWithheld() == "" || strings.Contains(at.Excerpt(), "1234") {
		t.Errorf("it shows %q", at.Excerpt())
	}
}

func TestAPublishedCheckCanBeStopped(t *testing.T) {
	project, _ := model.Open(tree.NewMemory("/app", library(`"main": "a.js"`, "a.js", "")), "/app")
	resolver, _ := resolve.New(project)
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := check.Published(ctx, resolver, check.PublishedOptions{}); !errors.Is(err, context.Canceled) {
		t.Error(err)
	}
}
