package shell

import (
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"fyne.io/fyne/v2"

	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/ui/internal/state"
	"github.com/mapview-app/mapview/ui/internal/uitest"
)

const (
	mended = "import './price.js';\n"
	broken = "import './prcie.js';\n"
)

// shopOnDisk opens a project whose main.js has a text, and waits for its check.
func (w window) shopOnDisk(t *testing.T, main string) (dir string) {
	t.Helper()
	dir = tree.ToOS(tree.RealPath(tree.FromOS("/", t.TempDir())))
	replace(t, dir, "package.json", `{"name": "shop", "type": "module", "scripts": {"start": "node main.js"}}`)
	replace(t, dir, "price.js", "")
	replace(t, dir, "main.js", main)
	w.state.OpenPath(tree.FromOS("/", dir))
	w.Until(func() bool { return w.state.Problems != nil && w.state.Problems.Options.Load }, w.Text)
	return dir
}

func expectMain(t *testing.T, dir, want string) {
	t.Helper()
	if got, err := os.ReadFile(filepath.Join(dir, "main.js")); err != nil || string(got) != want {
		t.Errorf("main.js has %q, want %q; error: %v", got, want, err)
	}
}

func (w window) openFix(t *testing.T) {
	t.Helper()
	w.follow(t, "✗ ./prcie.js")
	w.Expect(w.Text, "import './price.js';")
}

func TestABrokenImportIsNewIsMendedByApplyAndCanBeUndone(t *testing.T) {
	w := start(t)
	t.Cleanup(w.state.Watch())
	dir := w.shopOnDisk(t, mended)
	w.Expect(w.Text, "PROBLEMS  0")
	replace(t, dir, "main.js", broken)
	w.expectAll("✗ ./prcie.js new", "1 new problem since you saved")

	w.openFix(t)
	w.Tap("Copy")
	if got := fyne.CurrentApp().Clipboard().Content(); !strings.HasPrefix(got, "--- a/main.js\n") || !strings.HasSuffix(got, "+"+mended) {
		t.Errorf("copied %q", got)
	}
	w.Tap("Apply")
	expectMain(t, dir, mended)
	w.expectAll("Applied the fix to main.js", "Resolves price.js", "PROBLEMS  0")

	w.state.MessageAction.Do()
	expectMain(t, dir, broken)
	w.expectAll("Undid the fix", "✗ Fails", "PROBLEMS  1")
}

func TestAnOldProblemIsNotNew(t *testing.T) {
	w := start(t)
	t.Cleanup(w.state.Watch())
	dir := w.shopOnDisk(t, broken)
	replace(t, dir, "main.js", "import './gone.js';\n"+broken)
	w.expectAll("✗ ./gone.js new\n✗ ./prcie.js\n", "1 new problem")
}

func TestApplyKeepsAllElseInTheFile(t *testing.T) {
	for _, around := range [][2]string{{"\uFEFF", "\r\n// end\r\n"}, {"// é\n\t", ""}, {"", " import './prcie.js';\n"}} {
		w := start(t)
		text := around[0] + strings.TrimSpace(broken) + around[1]
		dir := w.shopOnDisk(t, text)
		w.openFix(t)
		w.Tap("Apply")
		expectMain(t, dir, strings.ReplaceAll(text, "prcie", "price"))
	}
}

func TestApplyAndUndoWriteNothingOverALaterEdit(t *testing.T) {
	const later = "// The user has typed on.\n"
	w := start(t)
	dir := w.shopOnDisk(t, broken+"\n\n\n")
	w.openFix(t)
	replace(t, dir, "main.js", broken+"\n\n\n"+later)
	w.Tap("Apply")
	w.Expect(w.Text, "The fix is not applied to main.js: the file has changed since mapview read it.")
	expectMain(t, dir, broken+"\n\n\n"+later)

	replace(t, dir, "main.js", broken+"\n\n\n")
	w.Tap("Apply")
	replace(t, dir, "main.js", mended+later)
	w.state.Undo()
	w.Expect(w.Text, "The fix to main.js is not undone: the file has changed")
	expectMain(t, dir, mended+later)
}

func TestApplyWritesOnlyTheProjectsOwnWritableFiles(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("it needs links and modes")
	}
	w, outside := start(t), t.TempDir()
	dir := w.shopOnDisk(t, broken)
	main := filepath.Join(dir, "main.js")
	w.openFix(t)
	must(t, os.Chmod(main, 0o400))
	w.Tap("Apply")
	w.Expect(w.Text, "the file is read-only")

	replace(t, outside, "main.js", broken)
	must(t, os.Remove(main))
	must(t, os.Symlink(filepath.Join(outside, "main.js"), main))
	w.Tap("Apply")
	w.Expect(w.Text, "it is not one of the project's own files")
	expectMain(t, outside, broken)
}

func TestAnEarlierRevisionHasNoApply(t *testing.T) {
	w := start(t)
	origin := w.Repository(uitest.Commit{Branch: "main", Files: map[string]string{"package.json": "{}", "price.js": "", "main.mjs": broken}})
	origin.Revision = "main"
	w.Open(w.state, origin)
	w.openFix(t)
	if w.HasButton("Apply") || !w.HasButton("Copy") {
		t.Error("the fix can be applied, or cannot be copied")
	}
}

func TestTheDemoTakesAFixInMemory(t *testing.T) {
	w := start(t)
	w.Open(w.state, state.Demo())
	w.follow(t, "✗ tiny-id/short")
	w.Expect(w.Text, "+ const orderId = require('tiny-id/compact');")
	w.Tap("Apply")
	w.expectAll("Resolves dist/short.js", "✓ 2   const orderId = require('tiny-id/compact')", "PROBLEMS  0")
	w.state.Undo()
	w.expectAll("✗ 2   const orderId = require('tiny-id/short')", "PROBLEMS  1")
}

func TestAPatchToAConfigurationIsApplied(t *testing.T) {
	w := start(t)
	w.Open(w.state, uitest.Files(map[string]string{
		"package.json":                   `{"scripts": {"build": "vite build"}}`,
		"index.html":                     `<script type="module" src="/src/main.js"></script>`,
		"vite.config.js":                 "export default {\n  plugins: [],\n}\n",
		"src/main.js":                    "import '@/price.js';",
		"src/price.js":                   "",
		"node_modules/vite/package.json": `{"name": "vite", "version": "7.0.0"}`,
	}))
	w.follow(t, "✗ @/price.js")
	w.Expect(w.Text, "vite.config.js:")
	w.Tap("Apply")
	w.expectAll("Applied the fix to vite.config.js", "Resolves src/price.js", "PROBLEMS  0")
}
