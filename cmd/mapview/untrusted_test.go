//go:build unix

package main

import (
	"archive/tar"
	"bytes"
	"compress/gzip"
	"crypto/sha512"
	"encoding/base64"
	"encoding/json"
	"fmt"
	"io/fs"
	"maps"
	"math/rand/v2"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"sync/atomic"
	"syscall"
	"testing"
)

// machine is a folder that holds all that a run may touch: home, tmp, cache, programs in bin, and a project in app.
type machine struct {
	t        *testing.T
	dir      string
	env      []string
	requests atomic.Int32
}

const usersToken = "the-users-token"

// newMachine configures a registry that answers each request that has the user's token with the tarball.
func newMachine(t *testing.T, tarball []byte) *machine {
	m := &machine{t: t, dir: t.TempDir()}
	registry := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		m.requests.Add(1)
		if r.Header.Get("Authorization") == "Bearer "+usersToken {
			_, _ = w.Write(tarball)
		}
	}))
	t.Cleanup(registry.Close)
	m.env = []string{
		"PATH=" + m.dir + "/bin:" + os.Getenv("PATH"), "HOME=" + m.dir + "/home", "TMPDIR=" + m.dir + "/tmp", "MAPVIEW_CACHE=" + m.dir + "/cache", "PREFIX=" + m.dir,
		"GIT_CONFIG_NOSYSTEM=1", "GORACE=atexit_sleep_ms=0",
	}
	m.put(map[string]string{
		"home/.npmrc":     fmt.Sprintf("registry=%s\n%s/:_authToken=%s", registry.URL, strings.TrimPrefix(registry.URL, "http:"), usersToken),
		"home/.gitconfig": "[user]\nname=test\nemail=test@example.com\n[init]\ndefaultBranch=main", "tmp/.keep": "",
		"app/package.json": `{"dependencies": {"a": "*"}}`, "app/package-lock.json": lockOfA("2.0.0", tarball),
	})
	return m
}

func (m *machine) put(files map[string]string) {
	for name, content := range files {
		must(m.t, os.MkdirAll(filepath.Dir(filepath.Join(m.dir, name)), 0o755))
		must(m.t, os.WriteFile(filepath.Join(m.dir, name), []byte(content), 0o755))
	}
}

func (m *machine) shell(script string) *exec.Cmd {
	command := exec.Command("sh", "-ec", script)
	command.Dir, command.Env = filepath.Join(m.dir, "app"), m.env
	return command
}

func (m *machine) want(script string, code int, pattern string) outcome {
	m.t.Helper()
	got := finish(m.shell(script))
	if !got.says(code, pattern) {
		m.t.Errorf("%s: want exit code %d and %q, got %+v", script, code, pattern, got)
	}
	return got
}

// snapshot describes each file well enough to show a write.
func (m *machine) snapshot() map[string]string {
	files := map[string]string{}
	must(m.t, filepath.Walk(m.dir, func(name string, info fs.FileInfo, err error) error {
		name = strings.TrimPrefix(name, m.dir+"/")
		if err == nil && info.IsDir() {
			files[name] = "folder"
		} else if err == nil {
			files[name] = fmt.Sprint(info.Size(), info.ModTime())
		}
		return err
	}))
	return files
}

func (m *machine) changedSince(before map[string]string) []string {
	changed := m.snapshot()
	for name := range before {
		if changed[name] == before[name] {
			delete(changed, name)
		} else {
			changed[name] = ""
		}
	}
	return slices.Sorted(maps.Keys(changed))
}

func lockOfA(version string, tarball []byte) string {
	sum := sha512.Sum512(tarball)
	return fmt.Sprintf(`{"lockfileVersion": 3, "packages": {"": {"dependencies": {"a": "*"}},
		"node_modules/a": {"version": %q, "hasInstallScript": true, "integrity": "sha512-%s"}}}`, version, base64.StdEncoding.EncodeToString(sum[:]))
}

// member is one part of a gzip file, of which any number may follow each other.
func member(t *testing.T, header *tar.Header, content []byte) []byte {
	var packed bytes.Buffer
	out := gzip.NewWriter(&packed)
	if header != nil {
		must(t, tar.NewWriter(out).WriteHeader(header))
	}
	_, err := out.Write(slices.Concat(content, make([]byte, -len(content)&511)))
	must(t, err)
	must(t, out.Close())
	return packed.Bytes()
}

func packageWithIndex(t *testing.T, code []byte) []byte {
	return member(t, &tar.Header{Name: "package/index.js", Size: int64(len(code))}, code)
}

func TestNoCommandRunsOrChangesAProjectOrHeedsItsRegistry(t *testing.T) {
	tarball := packageWithIndex(t, []byte("exports.a = 1"))
	m := newMachine(t, tarball)
	strangers := httptest.NewServer(http.HandlerFunc(func(_ http.ResponseWriter, r *http.Request) {
		t.Errorf("the project's own registry was asked for %s", r.URL)
	}))
	defer strangers.Close()
	trap := m.dir + "/app/trap"
	for _, name := range strings.Fields("app/trap bin/node bin/npm bin/npx bin/pnpm bin/yarn bin/bun bin/deno bin/tsc app/node_modules/.bin/git") {
		m.put(map[string]string{name: "#!/bin/sh\necho \"$0\" >>" + m.dir + "/ran\n"})
	}
	for _, name := range strings.Fields("main.js .pnpmfile.cjs .pnp.loader.mjs vite.config.js webpack.config.js yarn.cjs") {
		m.put(map[string]string{"app/" + name: `require("a"); require("fs").writeFileSync("ran", "")`})
	}
	m.put(map[string]string{
		"app/package.json":      `{"dependencies": {"a": "*"}, "scripts": {"prepare": "./trap", "preinstall": "./trap"}}`,
		"app/package-lock.json": lockOfA("1.0.0", tarball),
		"app/.npmrc":            fmt.Sprintf("registry=%s\nproxy=%[1]s\ngit=./trap\nnode-options=-r ./main.js\ncache=./stolen", strangers.URL),
		"app/.yarnrc.yml":       "yarnPath: yarn.cjs\nnpmRegistryServer: " + strangers.URL,
		"app/.gitattributes":    "* filter=trap diff=trap",
	})
	m.want("git init -q; git add .; git commit -qm old; git checkout -qb change", 0, "")
	m.put(map[string]string{"app/package-lock.json": lockOfA("2.0.0", tarball)})
	m.want(`git commit -qam new; touch main.js
		for hook in post-index-change reference-transaction post-checkout; do mkdir -p .git/hooks; cp trap .git/hooks/$hook; done
		for key in core.fsmonitor core.pager core.sshCommand diff.external diff.trap.textconv filter.trap.clean filter.trap.smudge gpg.program credential.helper; do
			git config $key `+trap+`
		done`, 0, "")

	before := m.snapshot()
	commands := []string{"trace a", "trace a --profile vite", "compare a", "graph", "why a", "map", "check", "check --rev main", "diff", "diff main...change --format github",
		"try --node 18 --set name=a"}
	for _, command := range commands {
		m.want("mapview "+command+" || true", 0, `\ba\b|Not examined`)
	}
	if changed := m.changedSince(before); len(changed) > 0 || m.requests.Load() > 0 {
		t.Errorf("without --fetch there were %d requests, and writes to %q", m.requests.Load(), changed)
	}
	for _, command := range commands {
		if got := m.want("mapview "+command+" --fetch --output ../out || test $? = 1; cat ../out", 0, ""); strings.Contains(got.stdout+got.stderr, usersToken) {
			t.Errorf("%s shows the token", command)
		}
	}
	if changed := m.changedSince(before); len(changed) != 4 || !strings.HasPrefix(changed[2], "cache/packages-v1/sha512-") || changed[3] != "out" || m.requests.Load() != 1 {
		t.Errorf("with --fetch there were %d requests, and writes to %q", m.requests.Load(), changed)
	}
	m.want("PATH=node_modules/.bin:$PATH mapview diff", 2, "runs none of a project's programs")
	// The traps do work.
	m.want("test ! -e ../ran; git status >/dev/null; cat ../ran", 0, "trap")
}

func init() { executables["peak-memory"] = printPeakMemory }

// printPeakMemory starts a command from a small process, since Linux counts the parent's peak as the child's too.
func printPeakMemory() {
	command := exec.Command(os.Args[1], os.Args[2:]...)
	command.Stdout, command.Stderr = os.Stdout, os.Stderr
	if err := command.Run(); command.ProcessState == nil {
		panic(err)
	}
	fmt.Fprintf(os.Stderr, "peak memory: %d", command.ProcessState.SysUsage().(*syscall.Rusage).Maxrss)
	os.Exit(command.ProcessState.ExitCode())
}

func TestATarballOf2GBIsRefusedUnread(t *testing.T) {
	m := newMachine(t, slices.Concat(member(t, &tar.Header{Name: "package/zeros", Size: 2 << 30}, nil), bytes.Repeat(member(t, nil, make([]byte, 1<<20)), 2048)))
	got := m.want("peak-memory mapview trace a --fetch", 2, "a@2.0.0 .*2 GB or more, which is mapview's limit")
	_, measured, _ := strings.Cut(got.stderr, "peak memory: ")
	peak, err := strconv.Atoi(measured)
	if err != nil {
		t.Fatal(err)
	}
	// Only Linux counts this in kilobytes.
	if runtime.GOOS == "linux" && peak > 1<<20 {
		t.Errorf("it took %d kB", peak)
	}
	m.want("find ../cache -type f", 0, "^$")
}

func TestAFullDiskCostsOnlyTheCache(t *testing.T) {
	// The write fails at the last flush for the first size, and in the middle of the tarball for the second.
	for _, size := range []int{20_000, 500_000} {
		noise := make([]byte, size)
		_, _ = rand.NewChaCha8([32]byte{}).Read(noise)
		m := newMachine(t, packageWithIndex(t, noise))
		m.want("ulimit -f 8; mapview trace a --mode require --fetch --no-load", 0, "OK +node_modules/a/index.js")
		m.want("find ../cache -type f", 0, "^$")
	}
}

func TestACacheWithoutPermissionsCostsOnlyItself(t *testing.T) {
	m := newMachine(t, packageWithIndex(t, nil))
	m.want("mapview trace a --fetch", 0, "OK")
	mapview := unprivileged(t, m.dir)
	for _, variable := range os.Environ() {
		if name, _, _ := strings.Cut(variable, "="); strings.HasPrefix(strings.ToLower(name), "npm_") {
			t.Setenv(name, "")
		}
	}
	for _, variable := range m.env {
		name, value, _ := strings.Cut(variable, "=")
		t.Setenv(name, value)
	}
	defer m.want("chmod -R u+rwx ../cache", 0, "")
	for _, forbid := range []string{"chmod 0 ../cache/*/*; chmod 555 ../cache ../cache/*", "chmod 0 ../cache/*"} {
		m.want(forbid, 0, "")
		for args, want := range map[string]struct {
			code    int
			pattern string
		}{"-C app trace a": {2, "--fetch would download it"}, "-C app trace a --fetch": {0, "OK"}, "cache --clear": {2, "packages-v1.*permission denied"}} {
			if got := mapview(args); !got.says(want.code, want.pattern) {
				t.Errorf("after %q, %s: got %+v", forbid, args, got)
			}
		}
	}
}

func TestALinkToTheUsersNpmrcShowsNoToken(t *testing.T) {
	m := newMachine(t, nil)
	m.put(map[string]string{"home/.npmrc": "//registry.example.com/:_authToken=" + usersToken, "app/main.js": ""})
	m.want("ln -sf ../home/.npmrc package.json", 0, "")
	for _, format := range []string{"text", "json"} {
		if got := m.want("mapview trace ./main.js --format "+format, 2, "may hold a token"); strings.Contains(got.stdout+got.stderr, usersToken) {
			t.Errorf("got %+v", got)
		}
	}
}

func TestARevisionIsNoOptionAndLeadsNowhereElse(t *testing.T) {
	m := newMachine(t, nil)
	m.put(map[string]string{"home/private.js": "token " + usersToken})
	m.want("ln -s ../home/private.js link.js; git init -q; git add .; git commit -qm first", 0, "")
	m.want("mapview check --rev=--output=../written", 2, "--output=../written")
	m.want("test ! -e ../written", 0, "")
	for _, specifier := range []string{"./link.js", "../home/private.js"} {
		m.want("mapview trace "+specifier+" --rev HEAD", 1, "MODULE_NOT_FOUND")
		if got := m.want("mapview trace "+specifier, 0, "not shown, since it is outside the repository"); strings.Contains(got.stdout, usersToken) {
			t.Errorf("got %+v", got)
		}
	}
}

func TestAPatchAppliesHoweverItsFileIsSaved(t *testing.T) {
	const config = "export default { resolve: { alias: { '~': '/src' } } }\r\n"
	wide := "\xff\xfe" + strings.Join(strings.Split(config, ""), "\x00") + "\x00"
	for stored, hasPatch := range map[string]bool{config: true, "\uFEFF" + config: true, wide: false} {
		m := newMachine(t, nil)
		m.put(map[string]string{
			"app/package.json": `{"type": "module", "scripts": {"build": "vite build"}}`, "app/vite.config.js": stored,
			"app/index.html": `<script type="module" src="/src/main.js"></script>`, "app/src/main.js": "import '@/a'", "app/src/a.js": "",
		})
		var traced struct{ Fixes []struct{ Patch string } }
		must(t, json.Unmarshal([]byte(m.want("git init -q; mapview trace @/a --from src/main.js --format json", 1, "alias").stdout), &traced))
		if patch := traced.Fixes[0].Patch; (patch != "") != hasPatch {
			t.Errorf("the patch of %q is %q", stored, patch)
		} else if hasPatch {
			m.put(map[string]string{"patch": patch})
			m.want("git apply ../patch; mapview trace @/a --from src/main.js", 0, "OK +src/a.js")
		}
	}
}

// The registry answers only once it has all the requests.
func TestThePackagesOfOneFileAreDownloadedTogether(t *testing.T) {
	names := []string{"a", "b", "c", "d"}
	for _, command := range []string{"load main.js", "check"} {
		var waiting atomic.Int32
		all, tarballs, locked := make(chan struct{}), map[string][]byte{}, ""
		for _, name := range names {
			tarballs[name] = packageWithIndex(t, []byte("// "+name))
			sum := sha512.Sum512(tarballs[name])
			locked += fmt.Sprintf(`, "node_modules/%s": {"version": "1.0.0", "integrity": "sha512-%s"}`, name, base64.StdEncoding.EncodeToString(sum[:]))
		}
		registry := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
			if int(waiting.Add(1)) == len(names) {
				close(all)
			}
			select {
			case <-all:
				_, _ = w.Write(tarballs[strings.Split(r.URL.Path, "/")[1]])
			case <-r.Context().Done():
			}
		}))
		t.Cleanup(registry.Close)
		const declared = `{"dependencies": {"a": "*", "b": "*", "c": "*", "d": "*"}}`
		m := newMachine(t, nil)
		m.put(map[string]string{
			"home/.npmrc": "fetch-timeout=20000\nregistry=" + registry.URL, "app/main.js": "require('a'); require('b'); require('c'); require('d')",
			"app/package.json": declared, "app/package-lock.json": `{"lockfileVersion": 3, "packages": {"": ` + declared + locked + "}}",
		})
		if m.want("mapview "+command+" --fetch", 0, "Loads 5 modules|No problems:"); int(waiting.Load()) != len(names) {
			t.Errorf("%s made %d requests", command, waiting.Load())
		}
	}
}
