package model_test

import (
	"archive/zip"
	"bytes"
	"fmt"
	"net/http"
	"path/filepath"
	"strings"
	"testing"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/git"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/model/tree/treetest"
)

func TestThePackageManagersCachesAreReadAndChecked(t *testing.T) {
	sum, code := hexOf(published), hexOf(publishedCode)
	index := fmt.Sprintf(`{"files": {"index.js": {"integrity": %q, "mode": 493, "size": 14}}}`, sriOf(publishedCode))
	// The first file of each is the one that a hash vouches for.
	for name, files := range map[string][][2]string{
		"npm":  {{".npm/_cacache/content-v2/sha512/" + sum[:2] + "/" + sum[2:4] + "/" + sum[4:], published}},
		"yarn": {{"cache/yarn/v6/npm-a-1.0.0-abc-integrity/node_modules/a/.yarn-tarball.tgz", published}},
		"pnpm 8": {
			{"data/pnpm/store/v3/files/" + code[:2] + "/" + code[2:] + "-exec", publishedCode},
			{"data/pnpm/store/v3/files/" + sum[:2] + "/" + sum[2:] + "-index.json", index},
		},
		"pnpm 10": {
			{"data/pnpm/store/v10/files/" + code[:2] + "/" + code[2:] + "-exec", publishedCode},
			{"data/pnpm/store/v10/index/" + sum[:2] + "/" + sum[2:64] + "-a@1.0.0.json", index},
		},
		"pnpm, moved": {
			{"moved/v10/files/" + code[:2] + "/" + code[2:] + "-exec", publishedCode},
			{"moved/v10/index/" + sum[:2] + "/" + sum[2:64] + "-a@1.0.0.json", index},
			{".config/pnpm/config.yaml", "storeDir: ~/moved"},
		},
		"deno": {
			{"cache/deno/npm/registry.example.com/a/registry.json", fmt.Sprintf(`{"versions": {"1.0.0": {"dist": {"integrity": %q}}}}`, sriOf(published))},
			{"cache/deno/npm/registry.example.com/a/1.0.0/index.js", publishedCode},
		},
	} {
		t.Run(name, func(t *testing.T) {
			home := isolate(t)
			t.Setenv("XDG_CACHE_HOME", filepath.Join(home, "cache"))
			t.Setenv("XDG_DATA_HOME", filepath.Join(home, "data"))
			for _, file := range files {
				putFile(t, filepath.Join(home, file[0]), file[1])
			}
			putFile(t, filepath.Join(home, files[0][0]), tarballOf(map[string]string{"package/index.js": "other"}))
			wantUnavailable(t, openLocked(t, needsA, nil), "a/index.js", "--fetch")
			putFile(t, filepath.Join(home, files[0][0]), files[0][1])
			wantContent(t, openLocked(t, needsA, nil), "a/index.js", publishedCode)
		})
	}
}

func TestBunsCacheServesOnlyBunsProjects(t *testing.T) {
	dir := filepath.Join(isolate(t), ".bun/install/cache/a@1.0.0@@@1")
	putFile(t, filepath.Join(dir, "package.json"), publishedManifest)
	wantUnavailable(t, openLocked(t, needsA, nil), "a/package.json", "--fetch")
	wantContent(t, openLocked(t, map[string]string{"package.json": "{}", "bun.lock": fmt.Sprintf(`{"lockfileVersion": 1,
		"workspaces": {"": {"dependencies": {"a": "1"}}}, "packages": {"a": ["a@1.0.0", "", {}, %q]}}`, sriOf(published))}, nil), "a/package.json", publishedManifest)
}

func TestBerrysZipsAreChecked(t *testing.T) {
	home := isolate(t)
	var archive bytes.Buffer
	out := zip.NewWriter(&archive)
	file, _ := out.Create("node_modules/a/index.js")
	fmt.Fprint(file, publishedCode)
	out.Close()
	project := func(checksum string) map[string]string {
		return map[string]string{"package.json": `{"name": "app", "dependencies": {"a": "1"}}`, "yarn.lock": `__metadata:
  version: 8
"a@npm:1":
  version: 1.0.0
  resolution: "a@npm:1.0.0"
  checksum: 10c0/` + checksum + `
"app@workspace:.":
  version: 0.0.0-use.local
  resolution: "app@workspace:."
  dependencies:
    a: "npm:1"
`}
	}
	committed := project(hexOf(archive.String()))
	committed[".yarn/cache/a-npm-1.0.0-0123456789-abcdef0123.zip"] = archive.String()
	wantContent(t, openLocked(t, committed, nil), "a/index.js", publishedCode)
	checkout := treetest.Write(t, committed)
	putFile(t, filepath.Join(tree.ToOS(checkout), ".gitignore"), ".yarn")
	for _, args := range []string{"init -q", "add .", "-c user.name=a -c user.email=a@example.com commit -qm first"} {
		runGit(t, tree.ToOS(checkout), args)
	}
	revision, err := git.At(checkout, "HEAD")
	if err != nil {
		t.Fatal(err)
	}
	if p, err := model.Open(revision, checkout); err != nil || !p.Files.At(checkout+"/node_modules/a/index.js").IsFile() {
		t.Errorf("a cache that git ignores does not serve a revision: %v", err)
	}
	putFile(t, filepath.Join(home, ".yarn/berry/cache/a-npm-1.0.0-0123456789-10c0.zip"), archive.String())
	wantContent(t, openLocked(t, project(hexOf(archive.String())), nil), "a/index.js", publishedCode)
	wantUnavailable(t, openLocked(t, project(hexOf("other")), nil), "a/index.js", "--fetch")
}

func TestAProjectsOwnTarball(t *testing.T) {
	isolate(t)
	project := lockedTo("a", sriOf(published), "file:vendor/a.tgz")
	wantUnavailable(t, openLocked(t, project, nil), "a/index.js", "not among the project's files")
	project["vendor/a.tgz"] = published
	wantContent(t, openLocked(t, project, nil), "a/index.js", publishedCode)
	project["vendor/a.tgz"] = tarballOf(nil)
	wantUnavailable(t, openLocked(t, project, nil), "a/index.js", "does not match")
}

func TestABundledPackageComesFromItsHolder(t *testing.T) {
	tarball := tarballOf(map[string]string{"package/node_modules/b/package.json": publishedManifest, "package/node_modules/c/package.json": publishedManifest})
	registry := useRegistry(t, always(tarball))
	project := map[string]string{"package.json": "{}", "package-lock.json": fmt.Sprintf(`{"lockfileVersion": 3, "packages": {
		"": {"dependencies": {"a": "1"}},
		"node_modules/a": {"version": "1.0.0", "integrity": %q, "dependencies": {"b": "1", "d": "1"}},
		"node_modules/a/node_modules/b": {"version": "1.0.0", "inBundle": true, "dependencies": {"c": "1"}},
		"node_modules/a/node_modules/c": {"version": "1.0.0", "inBundle": true, "dependencies": {"b": "1"}},
		"node_modules/a/node_modules/d": {"version": "1.0.0", "inBundle": true}}}`, sriOf(tarball))}
	wantUnavailable(t, openLocked(t, project, nil), "a/node_modules/c/package.json", "--fetch")
	p := openLocked(t, project, &model.Downloads{})
	wantContent(t, p, "a/node_modules/c/package.json", publishedManifest)
	wantUnavailable(t, p, "a/node_modules/d/package.json", "does not hold it")
	registry.wantRequests(t, tarballPath)
}

func patchedWith(patch string) map[string]string {
	return map[string]string{"package.json": `{"dependencies": {"a": "1"}}`, "a.patch": patch, "pnpm-lock.yaml": `lockfileVersion: '9.0'
patchedDependencies:
  a@1.0.0: {hash: abc, path: a.patch}
importers:
  .:
    dependencies:
      a: {specifier: '1', version: 1.0.0(patch_hash=abc)}
packages:
  a@1.0.0:
    resolution: {integrity: ` + sriOf(published) + `}
snapshots:
  a@1.0.0(patch_hash=abc): {}
`}
}

func TestAPatchIsAppliedOrThePackageIsUnavailable(t *testing.T) {
	useRegistry(t, always(published))
	fetch := &model.Downloads{}
	const (
		header = "diff --git a/index.js b/index.js\n--- a/index.js\n+++ b/index.js\n"
		change = header + "@@ -2,2 +2,2 @@\n-two\n+2\n three\n"
	)
	for _, patch := range []string{
		change, strings.ReplaceAll(change, "\n", "\r\n"), strings.Replace(change, "-2,2 +2,2", "-7,2 +7,2", 1), strings.TrimPrefix(change, "diff --git a/index.js b/index.js\n"),
		"diff --git a/node_modules/a/.bun-tag-1f b/.bun-tag-1f\nnew file mode 100644\nindex 0000000..e69de29\n" + change,
	} {
		wantContent(t, openLocked(t, patchedWith(patch), fetch), "a/index.js", "one\n2\nthree\n")
	}
	moved := openLocked(t, patchedWith("diff --git a/index.js b/lib/a.js\nrename from index.js\nrename to lib/a.js\n"), fetch)
	wantContent(t, moved, "a/lib/a.js", publishedCode)
	if moved.Files.At("/app/node_modules/a/index.js") != nil {
		t.Error("the renamed file is still there")
	}
	for patch, reason := range map[string]string{
		header + "@@ -2 +2 @@\n-four\n+4\n": "could not be applied: it does not fit index.js",
		"no patch":                          "holds no change",
		"diff --git a/../x b/../x\nnew file mode 100644\n--- /dev/null\n+++ b/../x\n@@ -0,0 +1 @@\n+x\n": "outside the package",
	} {
		wantUnavailable(t, openLocked(t, patchedWith(patch), fetch), "a/index.js", reason)
	}
	lost := patchedWith("")
	delete(lost, "a.patch")
	wantUnavailable(t, openLocked(t, lost, nil), "a/index.js", "no such file")

	installed := patchedWith("an older patch")
	installed["node_modules/a/package.json"], installed["node_modules/a/index.js"] = `{"name": "a", "version": "1.0.0"}`, "lent"
	install := model.Folder{Tree: tree.NewMemory("/app", installed), Path: "/app"}
	wantContent(t, openLocked(t, patchedWith("an older patch"), nil, install), "a/index.js", "lent")
	wantContent(t, openLocked(t, patchedWith(change), nil, install), "a/index.js", "one\n2\nthree\n")
}

func BenchmarkAThousandMisses(b *testing.B) {
	putFile(b, filepath.Join(isolate(b), ".npm/_cacache/content-v2/empty"), "")
	lockfile := `{"lockfileVersion": 3, "packages": {"": {}`
	for i := range 1000 {
		lockfile += fmt.Sprintf(`, "node_modules/p%d": {"version": "1.0.0", "integrity": %q}`, i, sriOf(fmt.Sprint(i)))
	}
	for b.Loop() {
		p := openLocked(b, map[string]string{"package-lock.json": lockfile + "}}"}, nil)
		for i := range 1000 {
			if _, err := p.Files.Find(fmt.Sprintf("/app/node_modules/p%d/package.json", i)); err == nil {
				b.Fatal("found a package that is nowhere")
			}
		}
	}
}

func TestYarnsOwnPatchIsLeftOutAndSaidToBe(t *testing.T) {
	useRegistry(t, func(w http.ResponseWriter, r *http.Request, _ int) {
		if r.URL.Path == tarballPath {
			fmt.Fprint(w, published)
		} else {
			fmt.Fprintf(w, `{"versions": {"1.0.0": {"dist": {"integrity": %q}}}}`, sriOf(published))
		}
	})
	p := openLocked(t, map[string]string{"package.json": `{"name": "app", "dependencies": {"a": "1"}}`, "yarn.lock": `__metadata:
  version: 8
"a@npm:1":
  version: 1.0.0
  resolution: "a@npm:1.0.0"
"a@patch:a@npm%3A1#optional!builtin<compat/a>":
  version: 1.0.0
  resolution: "a@patch:a@npm%3A1.0.0#optional!builtin<compat/a>::version=1.0.0&hash=c3c19d"
"app@workspace:.":
  version: 0.0.0-use.local
  resolution: "app@workspace:."
  dependencies:
    a: "npm:1"
`}, &model.Downloads{})
	wantContent(t, p, "a/index.js", publishedCode)
	if !p.MayLackPatch(p.PackageAt(p.Files.At("/app/node_modules/a").Path())) || p.MayLackPatch(p.PackageAt("/app")) {
		t.Error("the wrong package is marked as lacking its patch")
	}
}
