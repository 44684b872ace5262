package main

import (
	"encoding/json"
	"net/http"
	"net/http/httptest"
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
	} `json:"user"`
}

// standIn is as much of GitHub's API as the review script uses. It gives one comment a page, so that paging is tried.
func standIn() http.Handler {
	var mu sync.Mutex
	comments := []comment{{ID: 1, Body: "<!-- mapview diff -->\nA stranger's imitation"}}
	mux := http.NewServeMux()
	mux.HandleFunc("GET /repos/o/r/issues/7/comments", func(w http.ResponseWriter, r *http.Request) {
		page := comments
		if n, err := strconv.Atoi(r.FormValue("page")); err == nil {
			page = comments[min(n-1, len(comments)):min(n, len(comments))]
		}
		_ = json.NewEncoder(w).Encode(page)
	})
	mux.HandleFunc("POST /repos/o/r/issues/7/comments", func(_ http.ResponseWriter, r *http.Request) {
		posted := comment{ID: len(comments) + 1}
		posted.User.Login = "github-actions[bot]"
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

func TestTheReviewScriptKeepsOneComment(t *testing.T) {
	script, err := filepath.Abs("../../docs/github/review.sh")
	if err != nil {
		t.Fatal(err)
	}
	testscript.Run(t, testscript.Params{
		Files: []string{"../../testdata/review-script.txtar"},
		Cmds:  commands,
		Setup: func(env *testscript.Env) error {
			server := httptest.NewServer(standIn())
			env.Defer(server.Close)
			env.Setenv("GITHUB_API_URL", server.URL)
			env.Setenv("REVIEW", script)
			return isolate(env)
		},
	})
}
