package uitest

import (
	"os"
	"os/exec"
	"path/filepath"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/ui/internal/state"
)

// Commit is a branch, and the files that its one commit writes.
type Commit struct {
	Branch string
	Files  map[string]string
}

// Repository makes a git repository in which each branch starts from the one before, and the last is checked out.
// The test gets a home and a cache of its own.
func (l *Loop) Repository(commits ...Commit) state.Origin {
	l.t.Helper()
	for _, name := range []string{"HOME", "USERPROFILE", "XDG_CONFIG_HOME", "XDG_CACHE_HOME", "MAPVIEW_CACHE"} {
		l.t.Setenv(name, l.t.TempDir())
	}
	dir := l.t.TempDir()
	git := func(args ...string) {
		command := exec.CommandContext(l.t.Context(), "git", append([]string{"-C", dir, "-c", "user.name=test", "-c", "user.email=test@example.com"}, args...)...)
		if output, err := command.CombinedOutput(); err != nil {
			l.t.Fatalf("git %v: %v\n%s", args, err, output)
		}
	}
	git("init")
	for _, commit := range commits {
		git("checkout", "-b", commit.Branch)
		for name, text := range commit.Files {
			if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o600); err != nil {
				l.t.Fatal(err)
			}
		}
		git("add", ".")
		git("commit", "-m", "Work on "+commit.Branch)
	}
	return state.Origin{Folder: model.Folder{Tree: tree.Disk(), Path: tree.FromOS("/", dir)}}
}

// Locked is the files of a project that has one package in its lockfile, and nothing installed.
func Locked(name, version string) map[string]string {
	manifest := `{"dependencies": {"` + name + `": "*"}}`
	return map[string]string{
		"package.json":      manifest,
		"package-lock.json": `{"lockfileVersion": 3, "packages": {"": ` + manifest + `, "node_modules/` + name + `": {"version": "` + version + `"}}}`,
	}
}
