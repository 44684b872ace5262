package check_test

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"testing"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve"
	"github.com/mapview-app/mapview/resolve/check"
)

// BenchmarkCheck opens and checks 5,000 TypeScript files on disk, each with six imports and 40 lines of code.
func BenchmarkCheck(b *testing.B) {
	const count = 5000
	dir := b.TempDir()
	write := func(name, text string) {
		file := filepath.Join(dir, name)
		if err := errors.Join(os.MkdirAll(filepath.Dir(file), 0o755), os.WriteFile(file, []byte(text), 0o644)); err != nil {
			b.Fatal(err)
		}
	}
	write("package.json", `{"dependencies": {"ink": "1"}}`)
	write("tsconfig.json", `{"compilerOptions": {"moduleResolution": "bundler", "paths": {"@/*": ["./src/*"]}}}`)
	write("node_modules/ink/package.json", `{"name": "ink", "exports": "./index.js"}`)
	write("node_modules/ink/index.js", "")
	write("src/broken.ts", "export * from './gone'")
	for i := range count {
		text := fmt.Sprintf("import a from 'ink'\nimport b from 'node:fs'\nimport c from './f%d'\nimport d from '../d%d/f1'\nimport e from '@/d%d/f2'\nimport type T from '@/d0/f%d'\n", (i+1)%20, i%250, i*7%250, i%20)
		for n := range 10 {
			text += fmt.Sprintf("export function f%d(x: T, y: number): string {\n  const z = a(b, c, d, e).map((v: T) => v.id + y)\n  return `${x.name}: ${z}`\n}\n", n)
		}
		write(fmt.Sprintf("src/d%d/f%d.ts", i/20, i%20), text)
	}
	for b.Loop() {
		project, err := model.Open(tree.Disk(), tree.FromOS("/", dir))
		if err != nil {
			b.Fatal(err)
		}
		resolver, err := resolve.New(project)
		if err != nil {
			b.Fatal(err)
		}
		report, err := check.Run(b.Context(), resolver, check.Options{})
		if err != nil {
			b.Fatal(err)
		}
		if report.Imports != 6*count+1 || len(report.Findings) != 1 {
			b.Fatalf("%s: %s", report.Verdict(), report.Extent())
		}
	}
}
