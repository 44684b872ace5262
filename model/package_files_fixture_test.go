package model_test

import (
	"archive/tar"
	"bytes"
	"compress/gzip"
	"crypto/sha512"
	"encoding/base64"
	"errors"
	"fmt"
	"maps"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/tree"
)

// isolate gives a test a home of its own, and hides this machine's configuration and caches.
func isolate(t testing.TB) (home string) {
	home = t.TempDir()
	for _, variable := range os.Environ() {
		name, _, _ := strings.Cut(variable, "=")
		lower := strings.ToLower(name)
		if strings.HasSuffix(lower, "_proxy") || slices.ContainsFunc([]string{"npm_", "pnpm_", "yarn_", "bun_", "deno_", "xdg_", "node_", "git_"},
			func(prefix string) bool { return strings.HasPrefix(lower, prefix) }) {
			t.Setenv(name, "")
			os.Unsetenv(name)
		}
	}
	for _, name := range []string{"HOME", "USERPROFILE", "LOCALAPPDATA", "APPDATA", "PREFIX"} {
		t.Setenv(name, home)
	}
	t.Setenv("MAPVIEW_CACHE", filepath.Join(home, "mapview"))
	return home
}

func putFile(t testing.TB, name, content string) {
	t.Helper()
	if err := errors.Join(os.MkdirAll(filepath.Dir(name), 0o755), os.WriteFile(name, []byte(content), 0o644)); err != nil {
		t.Fatal(err)
	}
}

func tarballOf(files map[string]string, bare ...tar.Header) string {
	var packed bytes.Buffer
	compressed := gzip.NewWriter(&packed)
	out := tar.NewWriter(compressed)
	for _, name := range slices.Sorted(maps.Keys(files)) {
		_ = out.WriteHeader(&tar.Header{Name: name, Size: int64(len(files[name])), Mode: 0o644})
		_, _ = out.Write([]byte(files[name]))
	}
	for _, header := range bare {
		_ = out.WriteHeader(&header)
	}
	out.Close()
	compressed.Close()
	return packed.String()
}

const (
	publishedManifest = `{"version": "1.0.0"}`
	publishedCode     = "one\ntwo\nthree\n"
	tarballPath       = "/a/-/a-1.0.0.tgz"
)

var published = tarballOf(map[string]string{"package/package.json": publishedManifest, "package/index.js": publishedCode})

func sriOf(content string) string {
	sum := sha512.Sum512([]byte(content))
	return "sha512-" + base64.StdEncoding.EncodeToString(sum[:])
}

func hexOf(content string) string { return fmt.Sprintf("%x", sha512.Sum512([]byte(content))) }

// lockedTo is a project that depends on version 1.0.0 of one package.
func lockedTo(name, hash, resolved string) map[string]string {
	return map[string]string{"package.json": "{}", "package-lock.json": fmt.Sprintf(`{"lockfileVersion": 3, "packages": {
		"": {"dependencies": {%q: "1"}}, "node_modules/%[1]s": {"version": "1.0.0", "integrity": %q, "resolved": %q}}}`, name, hash, resolved)}
}

func openLocked(t testing.TB, files map[string]string, fetch *model.Downloads, installs ...model.Folder) *model.Project {
	t.Helper()
	p, err := model.Options{Locked: true, Fetch: fetch, Lenders: installs}.Open(tree.NewMemory("/app", files), "/app")
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func wantContent(t testing.TB, p *model.Project, file, want string) {
	t.Helper()
	if got, err := p.Files.Text("/app/node_modules/"+file, 1<<20); err != nil {
		t.Errorf("%s: %v", file, err)
	} else if got.Text != want {
		t.Errorf("%s holds %q, want %q", file, got.Text, want)
	}
}

func wantUnavailable(t *testing.T, p *model.Project, file, reason string) string {
	t.Helper()
	_, err := p.Files.Text("/app/node_modules/"+file, 1<<20)
	missing, ok := errors.AsType[*tree.UnavailableError](err)
	if !ok || !strings.Contains(missing.Reason, reason) || missing.Fetchable != (reason == "--fetch") {
		t.Fatalf("%s: got %#v, want it unavailable with %q", file, err, reason)
	}
	return err.Error()
}

// testRegistry serves on loopback, and notes each request's path and credentials.
type testRegistry struct {
	*httptest.Server
	mu   sync.Mutex
	seen []string
}

func serveRegistry(t testing.TB, answer func(w http.ResponseWriter, r *http.Request, nth int)) *testRegistry {
	registry := &testRegistry{}
	registry.Server = httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		registry.mu.Lock()
		registry.seen = append(registry.seen, strings.TrimSpace(r.URL.EscapedPath()+" "+r.Header.Get("Authorization")))
		nth := len(registry.seen)
		registry.mu.Unlock()
		answer(w, r, nth)
	}))
	t.Cleanup(registry.Close)
	return registry
}

func always(content string) func(http.ResponseWriter, *http.Request, int) {
	return func(w http.ResponseWriter, _ *http.Request, _ int) { fmt.Fprint(w, content) }
}

// useRegistry isolates a test, with one registry configured.
func useRegistry(t testing.TB, answer func(http.ResponseWriter, *http.Request, int)) *testRegistry {
	isolate(t)
	registry := serveRegistry(t, answer)
	t.Setenv("npm_config_registry", registry.URL)
	return registry
}

func (r *testRegistry) place() string { return strings.TrimPrefix(r.URL, "http:") }

func (r *testRegistry) wantRequests(t *testing.T, want ...string) {
	t.Helper()
	r.mu.Lock()
	defer r.mu.Unlock()
	if !slices.Equal(r.seen, want) {
		t.Errorf("the registry was asked for %q, want %q", r.seen, want)
	}
}
