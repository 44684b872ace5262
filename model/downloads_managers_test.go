package model_test

import (
	"archive/tar"
	"fmt"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/mapview-app/mapview/model"
)

// asRegistry serves a package with its metadata, so that it needs no hash from a lockfile.
func asRegistry(code string) func(http.ResponseWriter, *http.Request, int) {
	tarball := tarballOf(map[string]string{"package/package.json": publishedManifest, "package/index.js": code})
	return func(w http.ResponseWriter, r *http.Request, _ int) {
		if strings.HasSuffix(r.URL.Path, ".tgz") {
			fmt.Fprint(w, tarball)
		} else {
			fmt.Fprintf(w, `{"versions": {"1.0.0": {"dist": {"integrity": %q}}}}`, sriOf(tarball))
		}
	}
}

func underBerry(name, settings string) map[string]string {
	return map[string]string{
		"package.json": fmt.Sprintf(`{"name": "app", "dependencies": {%q: "1"}}`, name), ".yarnrc.yml": settings,
		"yarn.lock": strings.ReplaceAll(`__metadata:
  version: 8
"NAME@npm:1":
  version: 1.0.0
  resolution: "NAME@npm:1.0.0"
  checksum: 10c0/abc
"app@workspace:.":
  resolution: "app@workspace:."
  dependencies:
    "NAME": "npm:1"
`, "NAME", name),
	}
}

func TestAStrangersPackageNeverPassesForOneFromTheProjectsRegistry(t *testing.T) {
	public, private := useRegistry(t, asRegistry("a stranger's")), serveRegistry(t, asRegistry("ours"))
	// This leaves the entry that the first release made for either project.
	wantContent(t, openLocked(t, underBerry("@corp/a", ""), &model.Downloads{}), "@corp/a/index.js", "a stranger's")
	public.seen = nil

	project := underBerry("@corp/a", "npmScopes:\n  corp:\n    npmRegistryServer: "+private.URL+"\n")
	wantUnavailable(t, openLocked(t, project, nil), "@corp/a/index.js", "--fetch")
	wantUnavailable(t, openLocked(t, project, &model.Downloads{}), "@corp/a/index.js", "add to ~/.npmrc: @corp:registry="+private.URL)
	wantUnavailable(t, openLocked(t, underBerry("@jsr/std__path", ""), &model.Downloads{}), "@jsr/std__path/index.js", "set @jsr:registry")
	public.wantRequests(t)
	private.wantRequests(t)

	t.Setenv("npm_config_@corp:registry", private.URL)
	wantContent(t, openLocked(t, project, &model.Downloads{}), "@corp/a/index.js", "ours")
	wantContent(t, openLocked(t, underBerry("@corp/a", ""), nil), "@corp/a/index.js", "a stranger's")
}

func TestEachManagersOwnSettingsAreRead(t *testing.T) {
	for file, text := range map[string]string{
		"config/pnpm/auth.ini": "@corp:registry=URL\nPLACE/:_authToken=secret",
		"config/pnpm/rc":       "@corp:registry=URL\nPLACE/:_authToken=${THE_TOKEN}",
		".yarnrc.yml":          "npmScopes:\n  corp:\n    npmRegistryServer: URL\n    npmAuthToken: \"${UNSET:-secret}\"\n",
		".bunfig.toml":         "[install]\nregistry = \"http://registry.example.com\"\n[install.scopes]\ncorp = { url = \"URL\", token = \"$THE_TOKEN\" }\n",
	} {
		t.Run(file, func(t *testing.T) {
			public, private := useRegistry(t, always("")), serveRegistry(t, always(published))
			t.Setenv("THE_TOKEN", "secret")
			t.Setenv("XDG_CONFIG_HOME", filepath.Join(os.Getenv("HOME"), "config"))
			putFile(t, filepath.Join(os.Getenv("HOME"), file), strings.NewReplacer("URL", private.URL, "PLACE", private.place()).Replace(text))
			wantContent(t, openLocked(t, lockedTo("@corp/a", sriOf(published), ""), &model.Downloads{}), "@corp/a/index.js", publishedCode)
			private.wantRequests(t, "/@corp/a/-/a-1.0.0.tgz Bearer secret")
			public.wantRequests(t)
		})
	}
}

func TestARefusalNamesTheIgnoredNpmrc(t *testing.T) {
	useRegistry(t, func(w http.ResponseWriter, r *http.Request, _ int) { http.NotFound(w, r) })
	t.Setenv("SECRET", "hidden")
	project := lockedTo("@corp/a", sriOf(published), "")
	project[".npmrc"] = "@corp:registry=https://user:password@registry.example.com/${SECRET}/"
	message := wantUnavailable(t, openLocked(t, project, &model.Downloads{}), "@corp/a/index.js", "404 Not Found; the project's .npmrc names another registry")
	if !strings.Contains(message, "@corp:registry=https://registry.example.com/") || strings.Contains(message, "password") || strings.Contains(message, "hidden") {
		t.Error(message)
	}
}

func TestATarballBesideTheRegistrysPathGetsItsToken(t *testing.T) {
	home := isolate(t)
	registry := serveRegistry(t, func(w http.ResponseWriter, r *http.Request, _ int) {
		switch r.URL.Path {
		case "/group/a":
			fmt.Fprintf(w, `{"versions": {"1.0.0": {"dist": {"tarball": "http://%s/project/a.tgz"}}}}`, r.Host)
		case "/project/a.tgz":
			fmt.Fprint(w, published)
		default:
			http.NotFound(w, r)
		}
	})
	putFile(t, filepath.Join(home, ".npmrc"), fmt.Sprintf("registry=%s/group\ncafile=~/missing.pem\n%s/group/:username=u\n%[2]s/group/:_password=cHc", registry.URL, registry.place()))
	wantContent(t, openLocked(t, needsA, &model.Downloads{}), "a/index.js", publishedCode)
	registry.wantRequests(t, "/group"+tarballPath+" Basic dTpwdw==", "/group/a Basic dTpwdw==", "/project/a.tgz Basic dTpwdw==")
}

func TestHTTPSProxyServesARegistryOverHTTP(t *testing.T) {
	isolate(t)
	proxy := serveRegistry(t, always(published))
	t.Setenv("npm_config_registry", "http://registry.example.com")
	t.Setenv("HTTPS_PROXY", proxy.URL)
	wantContent(t, openLocked(t, needsA, &model.Downloads{}), "a/index.js", publishedCode)
}

func TestOddEntriesThatNpmUnpacks(t *testing.T) {
	tarball := tarballOf(map[string]string{"package//index.js": "code"}, tar.Header{Name: "package/contiguous.js", Typeflag: tar.TypeCont})
	useRegistry(t, always(tarball))
	p := openLocked(t, lockedTo("a", sriOf(tarball), ""), &model.Downloads{})
	wantContent(t, p, "a/index.js", "code")
	wantContent(t, p, "a/contiguous.js", "")
}

func TestYarnClassicsOtherPlaces(t *testing.T) {
	const name = "@Corp/lodash.merge"
	project := func() map[string]string {
		return map[string]string{
			"package.json": fmt.Sprintf(`{"dependencies": {%q: "1"}}`, name),
			"yarn.lock":    fmt.Sprintf("# yarn lockfile v1\n\"%s@1\":\n  version \"1.0.0\"\n  integrity %s\n", name, sriOf(published)),
		}
	}
	isolate(t)
	mirrored := project()
	mirrored[".yarnrc"], mirrored["mirror/@Corp-lodash.merge-1.0.0.tgz"] = `yarn-offline-mirror "./mirror"`, published
	wantContent(t, openLocked(t, mirrored, nil), name+"/index.js", publishedCode)

	home := isolate(t)
	putFile(t, filepath.Join(home, ".yarnrc"), fmt.Sprintf("cache-folder %q", filepath.Join(home, "moved")))
	putFile(t, filepath.Join(home, "moved/v6/npm-@-orp-lodash-merge-1.0.0-abc/node_modules", name, ".yarn-tarball.tgz"), published)
	wantContent(t, openLocked(t, project(), nil), name+"/index.js", publishedCode)
}
