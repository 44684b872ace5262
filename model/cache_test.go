package model_test

import (
	"errors"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/tree"
)

// cacheA downloads the package, and gives its entry.
func cacheA(t *testing.T) (entry string) {
	t.Helper()
	wantContent(t, openLocked(t, needsA, &model.Downloads{}), "a/index.js", publishedCode)
	entries, _ := filepath.Glob(filepath.Join(os.Getenv("MAPVIEW_CACHE"), "*", "*"))
	if len(entries) != 1 {
		t.Fatalf("the cache holds %q", entries)
	}
	return entries[0]
}

func TestADamagedEntryIsReplaced(t *testing.T) {
	rewrite := func(change func(string) string) func(string) error {
		return func(entry string) error {
			archive, err := os.ReadFile(entry)
			return errors.Join(err, os.WriteFile(entry, []byte(change(string(archive))), 0o600))
		}
	}
	bystander := filepath.Join(t.TempDir(), "bystander")
	putFile(t, bystander, "mine")
	for name, damage := range map[string]func(entry string) error{
		"empty":           rewrite(func(string) string { return "" }),
		"cut off":         rewrite(func(archive string) string { return archive[:len(archive)/2] }),
		"garbage":         rewrite(func(archive string) string { return strings.Repeat("\xfe", len(archive)) }),
		"changed content": rewrite(func(archive string) string { return strings.Replace(archive, "two", "owt", 1) }),
		"changed name":    rewrite(func(archive string) string { return strings.ReplaceAll(archive, "index", "xedni") }),
		// Emptied too, since no mode keeps root from reading.
		"unreadable": func(entry string) error { return errors.Join(os.Truncate(entry, 0), os.Chmod(entry, 0)) },
		"read-only":  func(entry string) error { return errors.Join(os.Truncate(entry, 0), os.Chmod(entry, 0o400)) },
		"a folder":   func(entry string) error { return errors.Join(os.Remove(entry), os.MkdirAll(entry+"/x", 0o700)) },
		"a link":     func(entry string) error { return errors.Join(os.Remove(entry), os.Symlink(bystander, entry)) },
	} {
		t.Run(name, func(t *testing.T) {
			registry := useRegistry(t, always(published))
			if err := damage(cacheA(t)); err != nil {
				t.Fatal(err)
			}
			wantUnavailable(t, openLocked(t, needsA, nil), "a/index.js", "--fetch")
			if info, err := os.Lstat(cacheA(t)); err != nil || !info.Mode().IsRegular() || info.Mode()&0o400 == 0 {
				t.Errorf("the entry is now %v, %v", info, err)
			}
			wantContent(t, openLocked(t, needsA, nil), "a/index.js", publishedCode)
			registry.wantRequests(t, tarballPath, tarballPath)
		})
	}
	if content, err := os.ReadFile(bystander); string(content) != "mine" {
		t.Errorf("a write went through a link: %q, %v", content, err)
	}
}

func TestAnEntryThatGoesDuringARunIsUnknownAndNotEmpty(t *testing.T) {
	useRegistry(t, always(published))
	entry := cacheA(t)
	p := openLocked(t, needsA, nil)
	wantContent(t, p, "a/package.json", publishedManifest)
	if err := os.Remove(entry); err != nil {
		t.Fatal(err)
	}
	wantUnavailable(t, p, "a/index.js", "--fetch")
}

func TestAFileInPlaceOfTheCachesFolderCanBeCleared(t *testing.T) {
	useRegistry(t, always(published))
	putFile(t, filepath.Join(os.Getenv("MAPVIEW_CACHE"), "packages-v1"), "garbage")
	wantContent(t, openLocked(t, needsA, &model.Downloads{}), "a/index.js", publishedCode)
	if usage, err := model.MeasureCache(); errors.Join(err, model.ClearCache()) != nil || usage.Packages != 0 {
		t.Fatalf("got %+v, %v", usage, err)
	}
	cacheA(t)
}

func TestTheCacheIsSharedMeasuredAndCleared(t *testing.T) {
	useRegistry(t, always(published))
	var runs sync.WaitGroup
	for range 8 {
		p := openLocked(t, needsA, &model.Downloads{})
		runs.Go(func() { wantContent(t, p, "a/index.js", publishedCode) })
	}
	runs.Wait()
	usage, err := model.MeasureCache()
	if err != nil || usage.Packages != 1 || usage.Bytes == 0 {
		t.Fatalf("got %+v, %v", usage, err)
	}
	bystander := filepath.Join(usage.Dir, "packages-very-own.txt")
	putFile(t, bystander, "")
	if err := model.ClearCache(); err != nil {
		t.Fatal(err)
	}
	if _, err := os.Stat(bystander); err != nil {
		t.Error(err)
	}
	wantUnavailable(t, openLocked(t, needsA, nil), "a/index.js", "--fetch")

	t.Setenv("MAPVIEW_CACHE", bystander) // No folder can be made in a file.
	wantContent(t, openLocked(t, needsA, &model.Downloads{}), "a/index.js", publishedCode)
}

func TestASelfContainedTreeTakesNothingFromTheMachine(t *testing.T) {
	registry := useRegistry(t, always(published))
	cacheA(t)
	p, err := model.Options{Fetch: &model.Downloads{}}.Open(model.SelfContained(tree.NewMemory("/app", needsA)), "/app")
	if err != nil {
		t.Fatal(err)
	}
	wantUnavailable(t, p, "a/index.js", "not among the project's own files")
	registry.wantRequests(t, tarballPath)
}

// The fixture is what the first release wrote. Never write it again: a new format gets a folder beside it.
func TestAReleasedCacheStillOpens(t *testing.T) {
	isolate(t)
	const released = "../testdata/released/cache"
	if err := os.CopyFS(os.Getenv("MAPVIEW_CACHE"), os.DirFS(released)); err != nil {
		t.Fatal(err)
	}
	lockfile, err := os.ReadFile(released + "/package-lock.json")
	if err != nil {
		t.Fatal(err)
	}
	p := openLocked(t, map[string]string{"package-lock.json": string(lockfile)}, nil)
	for _, name := range []string{"hashed", "unhashed"} {
		wantContent(t, p, name+"/lib/index.js", "export default '"+name+"'\n")
		wantContent(t, p, name+"/large.txt", strings.Repeat("line\n", 10_000))
	}
	if usage, err := model.MeasureCache(); usage.Packages < 2 || err != nil {
		t.Errorf("got %+v, %v", usage, err)
	}
}
