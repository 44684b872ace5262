package model_test

import (
	"archive/tar"
	"context"
	"encoding/pem"
	"fmt"
	"net/http"
	"net/http/httptest"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/mapview-app/mapview/model"
)

var needsA = lockedTo("a", sriOf(published), "")

func TestOnlyFetchConnectsAndOnlyToTheConfiguredRegistry(t *testing.T) {
	registry, foreign := useRegistry(t, always(published)), serveRegistry(t, always(published))
	project := lockedTo("a", sriOf(published), foreign.URL+tarballPath)
	project[".npmrc"] = "registry=" + foreign.URL
	wantUnavailable(t, openLocked(t, project, nil), "a/index.js", "--fetch")
	registry.wantRequests(t)

	var last model.Progress
	fetch := &model.Downloads{Progress: func(p model.Progress) { last = p }}
	var askers sync.WaitGroup
	for range 8 {
		p := openLocked(t, project, fetch)
		askers.Go(func() { wantContent(t, p, "a/index.js", publishedCode) })
	}
	askers.Wait()
	wantContent(t, openLocked(t, project, nil), "a/index.js", publishedCode)
	if last != (model.Progress{Package: "a@1.0.0", Started: 1, Done: 1}) {
		t.Errorf("the progress ended at %+v", last)
	}
	for resolved, reason := range map[string]string{foreign.URL + "/a.tgz": "nowhere else", "git+" + foreign.URL + "/a.git#abc": "git repository"} {
		wantUnavailable(t, openLocked(t, lockedTo("a", "", resolved), fetch), "a/index.js", reason)
	}
	registry.wantRequests(t, tarballPath)
	foreign.wantRequests(t)
}

func TestATokenGoesOnlyToItsOwnHost(t *testing.T) {
	home := isolate(t)
	storage := serveRegistry(t, always(published))
	private := serveRegistry(t, func(w http.ResponseWriter, r *http.Request, _ int) {
		http.Redirect(w, r, storage.URL+"/blob", http.StatusFound)
	})
	public := serveRegistry(t, func(w http.ResponseWriter, r *http.Request, _ int) {
		http.Error(w, r.Header.Get("Authorization"), http.StatusUnauthorized)
	})
	t.Setenv("THE_TOKEN", "secret")
	putFile(t, filepath.Join(home, ".npmrc"), fmt.Sprintf("; mine\r\n@corp:registry = \"%s/npm\"\r\n%s/npm/:_authToken=${THE_TOKEN} # ours\r\n", private.URL, private.place()))
	putFile(t, filepath.Join(home, "etc/npmrc"), fmt.Sprintf("registry=%s\n%s/:username=u\n%[2]s/:_password=cHc=\n@corp:registry=%[1]s", public.URL, public.place()))

	message := wantUnavailable(t, openLocked(t, needsA, &model.Downloads{}), "a/index.js", "401 Unauthorized")
	if strings.Contains(message, "dTpwdw") {
		t.Errorf("the error shows the credentials: %s", message)
	}
	wantContent(t, openLocked(t, lockedTo("@corp/a", sriOf(published), ""), &model.Downloads{}), "@corp/a/index.js", publishedCode)
	public.wantRequests(t, tarballPath+" Basic dTpwdw==", "/a Basic dTpwdw==")
	private.wantRequests(t, "/npm/@corp/a/-/a-1.0.0.tgz Bearer secret")
	storage.wantRequests(t, "/blob")
}

func TestNoFormOfCredentialsFollowsARedirectOrShowsInAMessage(t *testing.T) {
	for name, settings := range map[string]string{
		"token":    "registry=http:PLACE\nPLACE/:_authToken=secret",
		"auth":     "registry=http:PLACE\nPLACE/:_auth=secret",
		"password": "registry=http:PLACE\nPLACE/:username=u\nPLACE/:_password=c2VjcmV0",
		"address":  "registry=http://u:secret@HOST",
		"path":     "registry=http:PLACE/secret",
	} {
		t.Run(name, func(t *testing.T) {
			home := isolate(t)
			storage := serveRegistry(t, func(w http.ResponseWriter, r *http.Request, _ int) {
				if r.Referer() != "" {
					t.Errorf("the other host is told of %s", r.Referer())
				}
				w.WriteHeader(http.StatusForbidden)
			})
			private := serveRegistry(t, func(w http.ResponseWriter, r *http.Request, nth int) {
				switch {
				case r.Header.Get("Authorization") == "" && name != "path":
					t.Error("its own host gets no credentials")
				case nth == 1:
					http.Redirect(w, r, storage.URL+"/blob", http.StatusTemporaryRedirect)
				default:
					w.Header().Set("Location", "http://secret\\"+r.Header.Get("Authorization"))
					w.WriteHeader(http.StatusFound)
				}
			})
			putFile(t, filepath.Join(home, ".npmrc"), strings.NewReplacer("PLACE", private.place(), "HOST", private.place()[2:]).Replace(settings))
			for _, reason := range []string{"403 Forbidden", "cannot be reached"} {
				if message := wantUnavailable(t, openLocked(t, needsA, &model.Downloads{}), "a/index.js", reason); strings.Contains(message, "secret") || strings.Contains(message, "Basic") {
					t.Errorf("the message shows credentials: %s", message)
				}
			}
			storage.wantRequests(t, "/blob")
		})
	}
}

func TestARedirectFromHTTPSToHTTPIsRefused(t *testing.T) {
	isolate(t)
	plain := serveRegistry(t, always(published))
	server := httptest.NewTLSServer(http.RedirectHandler(plain.URL, http.StatusFound))
	defer server.Close()
	t.Setenv("npm_config_registry", server.URL)
	t.Setenv("npm_config_strict_ssl", "false")
	wantUnavailable(t, openLocked(t, needsA, &model.Downloads{}), "a/index.js", "from https to http")
	plain.wantRequests(t)
}

func TestCafileIsTrusted(t *testing.T) {
	home := isolate(t)
	server := httptest.NewTLSServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) { fmt.Fprint(w, published) }))
	defer server.Close()
	t.Setenv("NPM_CONFIG_REGISTRY", server.URL)
	wantUnavailable(t, openLocked(t, needsA, &model.Downloads{}), "a/index.js", "certificate")
	putFile(t, filepath.Join(home, "ca.pem"), string(pem.EncodeToMemory(&pem.Block{Type: "CERTIFICATE", Bytes: server.Certificate().Raw})))
	t.Setenv("npm_config_cafile", "~/ca.pem")
	wantContent(t, openLocked(t, needsA, &model.Downloads{}), "a/index.js", publishedCode)
}

func TestTheProxyIsUsed(t *testing.T) {
	isolate(t)
	proxy := serveRegistry(t, always(published))
	t.Setenv("npm_config_registry", "http://registry.example.com")
	t.Setenv("npm_config_https_proxy", proxy.URL)
	wantContent(t, openLocked(t, needsA, &model.Downloads{}), "a/index.js", publishedCode)
	proxy.wantRequests(t, tarballPath)
}

func TestFailedDownloads(t *testing.T) {
	status := func(code int, retryAfter string) http.HandlerFunc {
		return func(w http.ResponseWriter, _ *http.Request) {
			w.Header().Set("Retry-After", retryAfter)
			w.WriteHeader(code)
		}
	}
	cutOff := func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Content-Length", fmt.Sprint(len(published)))
		fmt.Fprint(w, published[:len(published)/2])
	}
	content := func(tarball string) http.HandlerFunc {
		return func(w http.ResponseWriter, _ *http.Request) { fmt.Fprint(w, tarball) }
	}
	for name, c := range map[string]struct {
		fail     http.HandlerFunc
		failures int
		reason   string
		requests []string
	}{
		"wrong hash":   {content(tarballOf(map[string]string{"package/index.js": "other"})), 9, "does not match", []string{tarballPath}},
		"too large":    {content(tarballOf(nil, tar.Header{Name: "package/big", Size: 3 << 30})), 9, "2 GB", []string{tarballPath}},
		"404":          {status(404, ""), 9, "404 Not Found", []string{tarballPath, "/a"}},
		"429 once":     {status(429, "1"), 1, "", []string{tarballPath, tarballPath}},
		"429 for long": {status(429, "3600"), 9, "429 Too Many", []string{tarballPath}},
		"503":          {status(503, ""), 9, "503", []string{tarballPath, tarballPath, tarballPath}},
		"cut off once": {cutOff, 1, "", []string{tarballPath, tarballPath}},
		"cut off":      {cutOff, 9, "was cut off", []string{tarballPath, tarballPath, tarballPath}},
	} {
		t.Run(name, func(t *testing.T) {
			registry := useRegistry(t, func(w http.ResponseWriter, r *http.Request, nth int) {
				if nth <= c.failures {
					c.fail(w, r)
				} else {
					fmt.Fprint(w, published)
				}
			})
			if p := openLocked(t, needsA, &model.Downloads{}); c.reason == "" {
				wantContent(t, p, "a/index.js", publishedCode)
			} else {
				wantUnavailable(t, p, "a/index.js", c.reason)
				if usage, err := model.MeasureCache(); usage.Packages != 0 || usage.Bytes != 0 || err != nil {
					t.Errorf("the cache holds %+v, %v", usage, err)
				}
			}
			registry.wantRequests(t, c.requests...)
		})
	}
}

func TestASilentRegistryIsGivenUp(t *testing.T) {
	registry := useRegistry(t, func(_ http.ResponseWriter, r *http.Request, _ int) { <-r.Context().Done() })
	t.Setenv("npm_config_fetch_timeout", "250")
	fetch := &model.Downloads{}
	wantUnavailable(t, openLocked(t, needsA, fetch), "a/index.js", "timed out")
	wantUnavailable(t, openLocked(t, lockedTo("b", sriOf("b"), ""), fetch), "b/index.js", "timed out")
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	wantUnavailable(t, openLocked(t, needsA, &model.Downloads{Context: cancelled}), "a/index.js", "cancelled")
	registry.wantRequests(t, tarballPath, tarballPath, tarballPath)
}

func TestMetadataGivesTheHashAndAnAddressOnTheRegistry(t *testing.T) {
	foreign := serveRegistry(t, always(published))
	registry := useRegistry(t, func(w http.ResponseWriter, r *http.Request, _ int) {
		const metadata = `{"versions": {"1.0.0": {"dist": {"tarball": "%s/download", "integrity": %q}}}}`
		switch r.URL.Path {
		case "/@s/a":
			fmt.Fprintf(w, metadata, "http://"+r.Host, sriOf(published))
		case "/lies":
			fmt.Fprintf(w, metadata, "http://"+r.Host, sriOf("other"))
		case "/away":
			fmt.Fprintf(w, metadata, foreign.URL, sriOf(published))
		case "/download":
			fmt.Fprint(w, published)
		default:
			http.NotFound(w, r)
		}
	})
	fetch := &model.Downloads{}
	wantContent(t, openLocked(t, lockedTo("@s/a", "", ""), fetch), "@s/a/index.js", publishedCode)
	wantContent(t, openLocked(t, lockedTo("@s/a", "", ""), nil), "@s/a/index.js", publishedCode)
	registry.wantRequests(t, "/@s%2Fa", "/@s/a/-/a-1.0.0.tgz", "/download")

	wantUnavailable(t, openLocked(t, lockedTo("@s/a", sriOf("other"), ""), nil), "@s/a/index.js", "--fetch")
	wantUnavailable(t, openLocked(t, lockedTo("@s/a", "md5-AAAA", ""), fetch), "@s/a/index.js", "not one that mapview can check")
	wantUnavailable(t, openLocked(t, lockedTo("lies", "", ""), fetch), "lies/index.js", "does not match")
	wantUnavailable(t, openLocked(t, lockedTo("away", "", ""), fetch), "away/index.js", "not a registry in your npm configuration")
	foreign.wantRequests(t)
}

func TestNoEntryLeavesItsPackage(t *testing.T) {
	tarball := tarballOf(
		map[string]string{"any/./index.js": "", "package/../../up.js": "", "../up.js": "", "/tmp/absolute.js": "", `package/..\back.js`: ""},
		tar.Header{Name: "package/soft", Typeflag: tar.TypeSymlink, Linkname: "../../package.json"},
		tar.Header{Name: "package/hard", Typeflag: tar.TypeLink, Linkname: "../../package.json"})
	useRegistry(t, always(tarball))
	files, err := openLocked(t, lockedTo("a", sriOf(tarball), ""), &model.Downloads{}).Files.At("/app/node_modules/a").Files(nil)
	if !slices.Equal(files, []string{"index.js"}) || err != nil {
		t.Errorf("the package holds %q, %v", files, err)
	}
}
