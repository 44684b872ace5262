package uitest

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/ui/internal/state"
)

// TwoVersions is a project that requires a/extra, which a@1 has and a@2 lacks, with a registry that lists both.
// The major version that is not its own lies inside another dependency, so that no tarball is needed.
func (l *Loop) TwoVersions(own, other string) state.Origin {
	registry := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		versions := map[string]string{"/a": `"2.0.0": {}, "1.0.0": {}`, "/b": `"1.0.0": {}`}
		fmt.Fprintf(w, `{"versions": {%s}}`, versions[r.URL.Path])
	}))
	l.t.Cleanup(registry.Close)
	l.t.Setenv("npm_config_registry", registry.URL)
	l.t.Setenv("MAPVIEW_CACHE", l.t.TempDir())
	dir, places := l.t.TempDir(), map[string]string{own: "node_modules/a/", other: "node_modules/b/node_modules/a/"}
	for name, text := range map[string]string{
		"package.json":                `{"scripts": {"start": "node main.js"}, "dependencies": {"a": "` + own + `", "b": "1"}}`,
		"main.js":                     `require("a/extra")`,
		"node_modules/b/package.json": `{"name": "b", "version": "1.0.0", "dependencies": {"a": "` + other + `"}}`,
		places["1"] + "package.json":  `{"name": "a", "version": "1.0.0"}`,
		places["1"] + "extra.js":      "",
		places["2"] + "package.json":  `{"name": "a", "version": "2.0.0"}`,
	} {
		file := filepath.Join(dir, name)
		if os.MkdirAll(filepath.Dir(file), 0o755) != nil || os.WriteFile(file, []byte(text), 0o644) != nil {
			l.t.Fatalf("cannot write %s", name)
		}
	}
	return state.Origin{Folder: model.Folder{Tree: tree.Disk(), Path: tree.FromOS("/", dir)}}
}
