package main

import (
	"encoding/json"
	"io"
	"net/http"
	"net/http/cgi"
	"net/http/httptest"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"sync"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
)

type comment struct {
	ID   int    `json:"id"`
	Body string `json:"body"`
	User struct {
		Login string `json:"login"`
		Type  string `json:"type"`
	} `json:"user"`
}

func isPersonal(r *http.Request) bool { return r.Header.Get("Authorization") == "Bearer personal" }

// commentsAPI is as much of GitHub's API as the review script uses. It gives one comment a page, so that paging is tried.
func commentsAPI() http.Handler {
	var mu sync.Mutex
	comments := []comment{{ID: 1, Body: "<!-- mapview diff -->\nA stranger's imitation"}}
	mux := http.NewServeMux()
	mux.HandleFunc("GET /user", func(w http.ResponseWriter, r *http.Request) {
		if !isPersonal(r) {
			w.WriteHeader(http.StatusForbidden)
			return
		}
		_, _ = io.WriteString(w, `{"login": "maintainer"}`)
	})
	mux.HandleFunc("GET /repos/o/r/issues/7/comments", func(w http.ResponseWriter, r *http.Request) {
		page := comments
		if n, err := strconv.Atoi(r.FormValue("page")); err == nil {
			page = comments[min(n-1, len(comments)):min(n, len(comments))]
		}
		_ = json.NewEncoder(w).Encode(page)
	})
	mux.HandleFunc("POST /repos/o/r/issues/7/comments", func(_ http.ResponseWriter, r *http.Request) {
		posted := comment{ID: len(comments) + 1}
		posted.User.Login, posted.User.Type = "github-actions[bot]", "Bot"
		if isPersonal(r) {
			posted.User.Login, posted.User.Type = "maintainer", "User"
		}
		_ = json.NewDecoder(r.Body).Decode(&posted)
		comments = append(comments, posted)
	})
	mux.HandleFunc("PATCH /repos/o/r/issues/comments/{id}", func(_ http.ResponseWriter, r *http.Request) {
		id, _ := strconv.Atoi(r.PathValue("id"))
		_ = json.NewDecoder(r.Body).Decode(&comments[id-1])
	})
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		mu.Lock()
		defer mu.Unlock()
		if r.Header.Get("Authorization") == "Bearer read-only" && r.Method != http.MethodGet {
			w.WriteHeader(http.StatusForbidden)
			return
		}
		if !strings.HasPrefix(r.Header.Get("Authorization"), "Bearer ") {
			w.WriteHeader(http.StatusUnauthorized)
			return
		}
		mux.ServeHTTP(w, r)
	})
}

// privateRepository serves the folder "origin" to a git that has a token.
func privateRepository(git, work string) http.Handler {
	backend := &cgi.Handler{
		Path: git, Args: []string{"http-backend"}, Root: "/o/r",
		Env: []string{"GIT_PROJECT_ROOT=" + filepath.Join(work, "origin", ".git"), "GIT_HTTP_EXPORT_ALL=1"},
	}
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if _, token, _ := r.BasicAuth(); token != "token" && token != "read-only" {
			w.WriteHeader(http.StatusUnauthorized)
			return
		}
		backend.ServeHTTP(w, r)
	})
}

// standInForGitHub has the API, the repository o/r, and the releases of o/mapview, which are in the folder "releases".
func standInForGitHub(git, work string) http.Handler {
	mux := http.NewServeMux()
	mux.Handle("/api/", http.StripPrefix("/api", commentsAPI()))
	mux.Handle("/o/r/", privateRepository(git, work))
	mux.Handle("/storage/", http.StripPrefix("/storage", http.FileServer(http.Dir(filepath.Join(work, "releases")))))
	mux.HandleFunc("/o/mapview/releases/download/{file...}", func(w http.ResponseWriter, r *http.Request) {
		http.Redirect(w, r, "/storage/"+r.PathValue("file"), http.StatusFound)
	})
	return mux
}

func TestTheActionsScripts(t *testing.T) {
	top, err := filepath.Abs("../..")
	if err != nil {
		t.Fatal(err)
	}
	git, err := exec.LookPath("git")
	if err != nil {
		t.Fatal(err)
	}
	// With an empty cache, the test of the build would compile Go's runtime.
	goCache, err := exec.CommandContext(t.Context(), "go", "env", "GOCACHE").Output()
	if err != nil {
		t.Fatal(err)
	}
	testscript.Run(t, testscript.Params{
		Dir:  filepath.Join(top, "testdata", "action"),
		Cmds: commands,
		Setup: func(env *testscript.Env) error {
			server := httptest.NewServer(standInForGitHub(git, env.WorkDir))
			env.Defer(server.Close)
			env.Setenv("GITHUB_SERVER_URL", server.URL)
			env.Setenv("GITHUB_API_URL", server.URL+"/api")
			env.Setenv("REVIEW", filepath.Join(top, "docs", "github", "review.sh"))
			env.Setenv("SCRIPTS", filepath.Join(top, "scripts", "action"))
			env.Setenv("GOCACHE", strings.TrimSpace(string(goCache)))
			return isolate(env)
		},
	})
}
