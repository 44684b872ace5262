package lock_test

import (
	"fmt"
	"path"
	"slices"
	"strings"
	"testing"

	"github.com/mapview-app/mapview/model"
)

const (
	pnpmHead  = "lockfileVersion: '9.0'\n"
	berryHead = "__metadata:\n  version: 8\n"
)

type refusal struct{ file, text, want string }

func checkRefusals(t *testing.T, refusals []refusal) {
	t.Helper()
	for _, c := range refusals {
		got := describe(map[string]string{c.file: c.text}, root)
		if !strings.HasPrefix(got, "error: /app") || !strings.Contains(got, c.want) {
			t.Errorf("%s %.60q: got %.200q, want an error with %q", c.file, c.text, got, c.want)
		}
	}
}

func TestRefusals(t *testing.T) {
	refusals := []refusal{
		{"pnpm-lock.yaml", "lockfileVersion: '12.0'\n", "pnpm-lock.yaml:1:1: lockfile version 12.0 is unknown"},
		{"yarn.lock", "# yarn lockfile v2\n", "yarn.lock:1:1: lockfile version 2 is unknown"},
		{"yarn.lock", "__metadata:\n  version: 99\n", "yarn.lock:2:1: lockfile version 99 is unknown"},
		{"bun.lock", `{"lockfileVersion": 9}`, "bun.lock:1:2: lockfile version 9 is unknown; mapview reads Bun's versions 0 to 3"},
		{"deno.lock", `{"version": "2"}`, "deno.lock:1:2: lockfile version 2 is unknown"},
		{"package-lock.json", `{"lockfileVersion": 9}`, "package-lock.json:1:2: lockfile version 9 is unknown"},
		{"npm-shrinkwrap.json", `{"dependencies": {}}`, `npm-shrinkwrap.json: the lockfile has no "lockfileVersion"`},
		{"bun.lockb", "#!/usr/bin/env bun\nbun-lockfile-format-v0\n\x00", "bun install --save-text-lockfile"},
		{"package-lock.json", `{"lockfileVersion": 3}`, `"packages" must be an object`},
		{"package-lock.json", `{"lockfileVersion": 1, "dependencies": []}`, `"dependencies" must be an object`},
		{"bun.lock", `{"lockfileVersion": 1, "workspaces": {}, "packages": []}`, `"packages" must be an object`},
		{"deno.lock", `{"version": "5", "npm": null}`, `"npm" must be an object`},
		{"package-lock.json", "{\n// a\n}", "package-lock.json:2:1: invalid JSON: comments are not allowed"},
		{"deno.lock", `{"version": "5",}`, "a trailing comma is not allowed"},
		{"yarn.lock", "# yarn lockfile v1\n# a\ra@1:\r  version \"1\"\r", "yarn.lock:2:1: a line ends in a carriage return alone"},
		{"pnpm-lock.yaml", pnpmHead + "importers:\n  .: {}\npackages:\n  a@1.0.0: {}\n  a@1.0.0: {}\n", `pnpm-lock.yaml:6:1: the key "a@1.0.0" appears twice`},
		{"pnpm-lock.yaml", pnpmHead + "packages:\n" + repeated(50, "  p%d: {}\n") + "  p7: {}\n", `pnpm-lock.yaml:53:1: the key "p7" appears twice`},
	}
	for _, name := range model.LockfileNames() {
		refusals = append(refusals, refusal{name, "", name + ": the file is empty"}, refusal{name, "\uFEFF \r\n", name + ": the file is empty"})
	}
	checkRefusals(t, refusals)
	if got := describe(map[string]string{"package.json": "{}", "yarn.lock -> yarn.lock": ""}, root); !strings.Contains(got, "yarn.lock: cannot be read: a loop of links") {
		t.Errorf("a loop of links: got %s", got)
	}
}

func TestAConflictMarkerIsFoundOnEveryLine(t *testing.T) {
	for _, f := range fixtures(t, "*") {
		lines := slices.Collect(strings.Lines(f.text))
		for i, line := range lines {
			merged := strings.Join(lines[:i], "") + "<<<<<<< HEAD\n" + line + "=======\n>>>>>>> theirs\n" + strings.Join(lines[i+1:], "")
			want := fmt.Sprintf("error: /app/%s:%d:1: a merge conflict marker", f.lockfile, i+1)
			if got := describe(f.with(f.lockfile, merged), root); !strings.HasPrefix(got, want) {
				t.Errorf("%s: got %.200q, want %q", f.path, got, want)
			}
		}
	}
}

// The fixtures named written-* are laid out and sorted as their package managers do it.
func TestACutOffFileDoesNotPass(t *testing.T) {
	for _, f := range fixtures(t, "*") {
		isJSON, whole := strings.HasPrefix(f.text, "{"), strings.TrimSpace(f.text)
		if !isJSON && !strings.Contains(f.path, "written-") {
			continue
		}
		for end := 1; end < len(whole); end++ {
			kept := f.text[:end]
			switch got := describe(f.with(f.lockfile, kept), root); {
			case strings.HasPrefix(got, "error: ") && strings.Contains(got, "cut off"):
			// Within a line, what is left may be wrong in another way, such as a version that is unknown.
			case strings.HasPrefix(got, "error: ") && !strings.HasSuffix(kept, "\n"):
			// What is left may be the whole lockfile of an earlier manifest.
			case !isJSON && strings.Contains(got, "drift: package.json asks for a ") && (strings.HasSuffix(kept, "\n") || !strings.Contains(kept, "1.0.0")):
			// Only some fields of the last entry are lost, and no package.
			case !isJSON && end > strings.LastIndex(whole, "\n\n") && strings.Count(got, "\n") == strings.Count(f.want(), "\n"):
			default:
				t.Errorf("%s, cut after %q: got\n%s", f.path, kept[max(end-40, 0):], got)
			}
		}
	}
}

func TestCutsThatLeaveTheSyntaxWhole(t *testing.T) {
	checkRefusals(t, []refusal{
		{"pnpm-lock.yaml", pnpmHead, `cut off: it ends before the project's "importers"`},
		{"pnpm-lock.yaml", "---\n" + pnpmHead + "importers:\n  .:\n    packageManagerDependencies: {}\n---\n", `cut off: it ends before the project's "importers"`},
		{"pnpm-lock.yaml", pnpmHead + "importers:\n  .:\n", "pnpm-lock.yaml:3:5: the file is cut off: it ends before the value of ."},
		{"pnpm-lock.yaml", pnpmHead + "importers:\n  .:\n    depend", "cut off: it ends before the rest of its last line"},
		{"pnpm-lock.yaml", pnpmHead + "importers:\n  .: {}\npackages:\n  a@1.0.0:\n    resolution: {integrity: x}\n", "cut off: it ends before the snapshot of a@1.0.0"},
		{"pnpm-lock.yaml", "lockfileVersion: 5.4\nspecifiers:\n  a: ^1\n", "cut off: it ends before the versions"},
		{"pnpm-lock.yaml", "lockfileVersion: 5.4\ndependencies:\n  a: 1.0.0\n", "cut off: it ends before the entry for /a/1.0.0"},
		{"pnpm-lock.yaml", "lockfileVersion: 5.4\npackages:\n  file:a.tgz:\n    resolution: {tarball: 'file:a.tgz'}\n", "cut off: it ends before the name of file:a.tgz"},
		{"pnpm-lock.yaml", "lockfileVersion: 5.4\npackages:\n  /z/1.0.0:\n    dependencies:\n      a: 1.0", "cut off: it ends before the rest of its last line"},
		{"yarn.lock", "# THIS IS AN AUTO", "cut off: it ends before its first entry"},
		{"yarn.lock", "a@1:\n  version \"1\"\n  dependencies:\n    b \"1\"\n    c \"1\"\n", "cut off: it ends before the entry for b@1"},
		{"yarn.lock", "a@1:\n  version \"1\"\n  integrity sha1-a=\nb@1:\n  version \"1\"\n  integrity sha1-b", "cut off: it ends before the rest of a hash"},
		{"yarn.lock", berryHead, "cut off: it ends before the entry for the project itself"},
	})
}

func TestACodePageIsToldOf(t *testing.T) {
	got := describe(map[string]string{"package-lock.json": "{\"lockfileVersion\": 3.0,\n\"packages\": {\"caf\xe9\": {}}}"}, root)
	if !strings.Contains(got, "warning: /app/package-lock.json:2:18: this is not UTF-8") {
		t.Errorf("got %s", got)
	}
}

func TestAGapThatIsNoCut(t *testing.T) {
	for name, text := range map[string]string{
		"a workspace of Yarn 1": "a@1:\n  version \"1\"\n  dependencies:\n    z \"1\"\n",
		"a resolution of Berry": berryHead + "\"app@workspace:.\":\n  resolution: \"app@workspace:.\"\n  dependencies: {z: ^1}\n" +
			"\"z@npm:1\":\n  resolution: \"z@npm:1.0.0\"\n\"z@npm:2\":\n  resolution: \"z@npm:2.0.0\"\n",
	} {
		if got := describe(map[string]string{"yarn.lock": text}, root); !strings.Contains(got, "warning: ") || !strings.Contains(got, "depends on z@") {
			t.Errorf("%s, without the manifest that tells of it: got %s", name, got)
		}
	}
}

func TestTheLockfileOfAProjectWithoutDependencies(t *testing.T) {
	for _, c := range [][2]string{
		{"package-lock.json", `{"lockfileVersion": 1}`},
		{"package-lock.json", `{"lockfileVersion": 3, "packages": {"": {}}}`},
		{"pnpm-lock.yaml", "lockfileVersion: 5.4\n\nspecifiers: {}\n"},
		{"pnpm-lock.yaml", "lockfileVersion: '6.0'\n\nsettings:\n  autoInstallPeers: true\n"},
		{"pnpm-lock.yaml", pnpmHead + "importers:\n\n  .: {}\n"},
		{"yarn.lock", "# yarn lockfile v1\n\n\n"},
		{"yarn.lock", berryHead + "\"app@workspace:.\":\n  resolution: \"app@workspace:.\"\n"},
		{"bun.lock", `{"lockfileVersion": 1, "workspaces": {"": {}}, "packages": {}}`},
		{"deno.lock", `{"version": "5"}`},
	} {
		if got := describe(map[string]string{c[0]: c[1], "package.json": "{}"}, root); got != ".: app workspace\n" {
			t.Errorf("%q: got %s", c[1], got)
		}
	}
}

func TestABrokenManifestCostsOnlyItsPackageAndIsToldOnce(t *testing.T) {
	for _, f := range fixtures(t, "*") {
		for _, file := range f.archive.Files {
			if path.Base(file.Name) != "package.json" {
				continue
			}
			got := describe(f.with(file.Name, "{,"), root)
			if strings.Count(got, "warning: /app/"+file.Name+":1:2: invalid JSON") != 1 || strings.Count(got, " registry") < strings.Count(f.want(), " registry")-1 {
				t.Errorf("%s, %s: got\n%s", f.path, file.Name, got)
			}
		}
	}
}
