package main

import (
	"bytes"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// BenchmarkScale runs each command at two sizes, a factor of ten apart.
func BenchmarkScale(b *testing.B) {
	for _, job := range []struct {
		name, command, stdin string
		// want is in the output only if the job was done to its end.
		want string
	}{
		{name: "graph", command: "-C new graph --format json", want: `"p%d"`},
		{name: "diff", command: "diff old new --format json", want: `"p%d"`},
		{name: "table", command: "-C installed map --format table", want: "node_modules/p%d/index.js"},
		{name: "imports", command: "-C installed resolve --batch", stdin: `{"specifier":"p%d"}`, want: "node_modules/p%d/index.js"},
		{name: "map-entries", command: "resolve --batch --import-map map.json", stdin: `{"specifier":"p%d/a.js"}`, want: "example.com/p%d/a.js"},
	} {
		for _, size := range []int{1000, 10000} {
			b.Run(fmt.Sprintf("%s/%d", job.name, size), func(b *testing.B) {
				b.Chdir(b.TempDir())
				writeSizedProjects(b, size, strings.Contains(job.command, "installed"))
				input := ""
				if job.stdin != "" {
					input = repeated(size, job.stdin, "\n")
				}
				b.ReportAllocs()
				for b.Loop() {
					var output bytes.Buffer
					run(strings.Fields(job.command), strings.NewReader(input), &output, io.Discard)
					if want := fmt.Sprintf(job.want, size-1); !bytes.Contains(output.Bytes(), []byte(want)) {
						b.Fatalf("the output lacks %s", want)
					}
				}
			})
		}
	}
}

// BenchmarkDiffOfRealLockfiles needs $MAPVIEW_LOCKFILES: a folder of pairs, each with an old and a new project.
func BenchmarkDiffOfRealLockfiles(b *testing.B) {
	pairs, _ := filepath.Glob(filepath.Join(os.Getenv("MAPVIEW_LOCKFILES"), "*", "old"))
	if len(pairs) == 0 {
		b.Skip("MAPVIEW_LOCKFILES names no pairs")
	}
	for _, old := range pairs {
		pair := filepath.Dir(old)
		b.Run(filepath.Base(pair), func(b *testing.B) {
			for b.Loop() {
				var problems bytes.Buffer
				if run([]string{"diff", old, filepath.Join(pair, "new")}, nil, io.Discard, &problems) == exitUsage {
					b.Fatal(&problems)
				}
			}
		})
	}
}

func repeated(count int, format, separator string) string {
	parts := make([]string, count)
	for i := range parts {
		parts[i] = strings.ReplaceAll(format, "%d", fmt.Sprint(i))
	}
	return strings.Join(parts, separator)
}

// writeSizedProjects makes packages that form a tree of ten branches a node. One in ten has a new version.
func writeSizedProjects(b *testing.B, size int, installed bool) {
	files := map[string]string{"map.json": `{"imports": {` + repeated(size, `"p%d/": "https://example.com/p%d/"`, ",") + "}}"}
	const root = `{"name": "app", "dependencies": {"p0": "*"}}`
	entries := map[string][]string{}
	for i := range size {
		var dependencies []string
		for child := 10*i + 1; child <= 10*i+10 && child < size; child++ {
			dependencies = append(dependencies, fmt.Sprintf(`"p%d": "*"`, child))
		}
		manifest := func(major int) string {
			return fmt.Sprintf(`{"name": "p%d", "version": "%d.0.0", "dependencies": {%s}}`, i, major, strings.Join(dependencies, ","))
		}
		place := fmt.Sprintf("node_modules/p%d", i)
		for side, major := range map[string]int{"old": 1, "new": 1 + i%10/9} {
			entries[side] = append(entries[side], fmt.Sprintf("%q: %s", place, manifest(major)))
		}
		if installed {
			files["installed/"+place+"/package.json"], files["installed/"+place+"/index.js"] = manifest(1), ""
		}
	}
	files["installed/package.json"] = root
	for side, locked := range entries {
		files[side+"/package.json"] = root
		files[side+"/package-lock.json"] = `{"lockfileVersion": 3, "packages": {"": ` + root + "," + strings.Join(locked, ",\n") + "}}"
	}
	writeFiles(b, ".", files)
}
