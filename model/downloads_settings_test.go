package model_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/mapview-app/mapview/model"
)

func runGit(t *testing.T, dir, args string) {
	t.Helper()
	if out, err := exec.Command("git", append([]string{"-C", dir}, strings.Fields(args)...)...).CombinedOutput(); err != nil {
		t.Fatalf("%v: %s", err, out)
	}
}

func TestAProjectsNpmrcCountsOnlyWhileUntracked(t *testing.T) {
	home := isolate(t)
	users, projects := serveRegistry(t, always("")), serveRegistry(t, always(""))
	dir := filepath.Join(home, "app")
	putFile(t, filepath.Join(home, ".npmrc"), "registry="+users.URL)
	putFile(t, filepath.Join(dir, ".npmrc"), "registry="+projects.URL)
	putFile(t, filepath.Join(dir, "package.json"), "{}")
	putFile(t, filepath.Join(dir, "src/main.js"), "")
	for _, step := range []struct {
		git             string
		users, projects int
	}{{"version", 1, 0}, {"init", 1, 1}, {"add .npmrc", 2, 1}} {
		runGit(t, dir, step.git)
		wantUnavailable(t, openLocked(t, needsA, &model.Downloads{Dir: filepath.Join(dir, "src")}), "a/index.js", "cannot be unpacked")
		users.wantRequests(t, slices.Repeat([]string{tarballPath}, step.users)...)
		projects.wantRequests(t, slices.Repeat([]string{tarballPath}, step.projects)...)
	}
}

func TestNpmNamesTheRegistryThatNoFileDoes(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("the stand-in for npm is a shell script")
	}
	home := isolate(t)
	t.Setenv("PATH", home)
	wantUnavailable(t, openLocked(t, needsA, &model.Downloads{}), "a/index.js", "no registry is configured")
	script := "#!/bin/sh\n[ \"$PWD\" = / ] && echo " + serveRegistry(t, always(published)).URL
	if err := os.WriteFile(filepath.Join(home, "npm"), []byte(script), 0o755); err != nil {
		t.Fatal(err)
	}
	wantContent(t, openLocked(t, needsA, &model.Downloads{}), "a/index.js", publishedCode)
}

func TestAStrangersNpmrcCannotPassForUntracked(t *testing.T) {
	for name, c := range map[string]struct {
		dir     string
		prepare []string
	}{
		"in a subfolder":              {"app", []string{"add ."}},
		"in a folder named as a glob": {"[a]pp", []string{"add ."}},
		"unpacked in a repository":    {"app", nil},
		"in a folder with an index of its own": {"app", []string{
			"init --bare app", "--git-dir=app --work-tree=app add package.json", "--git-dir=app config core.bare false", "--git-dir=app config core.worktree .", "add .",
		}},
	} {
		t.Run(name, func(t *testing.T) {
			home := isolate(t)
			users, strangers := serveRegistry(t, always(published)), serveRegistry(t, always(published))
			top := filepath.Join(home, "repository")
			putFile(t, filepath.Join(home, ".npmrc"), "registry="+users.URL)
			putFile(t, filepath.Join(top, c.dir, ".npmrc"), "registry="+strangers.URL)
			putFile(t, filepath.Join(top, c.dir, "package.json"), "{}")
			for _, args := range append([]string{"init"}, c.prepare...) {
				runGit(t, top, args)
			}
			wantContent(t, openLocked(t, needsA, &model.Downloads{Dir: filepath.Join(top, c.dir)}), "a/index.js", publishedCode)
			strangers.wantRequests(t)
		})
	}
}

// npx and "npm run" copy the settings of a project's .npmrc into the environment of what they start.
func TestARevisionsSettingsDoNotComeBackThroughNpx(t *testing.T) {
	for _, brought := range []string{"registry=http://registry.example.com", "userconfig=./other"} {
		home := isolate(t)
		users, strangers := serveRegistry(t, always(published)), serveRegistry(t, always(published))
		dir := filepath.Join(home, "app")
		putFile(t, filepath.Join(home, ".npmrc"), "registry="+users.URL)
		putFile(t, filepath.Join(dir, ".npmrc"), brought)
		runGit(t, dir, "init")
		runGit(t, dir, "add .")
		t.Setenv("npm_config_local_prefix", dir)
		t.Setenv("npm_config_registry", strangers.URL)
		wantContent(t, openLocked(t, needsA, &model.Downloads{Dir: dir}), "a/index.js", publishedCode)
		strangers.wantRequests(t)

		putFile(t, filepath.Join(dir, ".npmrc"), "save-exact=true")
		wantUnavailable(t, openLocked(t, lockedTo("a", sriOf("other"), ""), &model.Downloads{Dir: dir}), "a/index.js", "does not match")
		strangers.wantRequests(t, tarballPath)
	}
}
