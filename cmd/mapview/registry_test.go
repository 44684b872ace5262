package main

import (
	"archive/tar"
	"bytes"
	"compress/gzip"
	"crypto/sha512"
	"encoding/base64"
	"encoding/json"
	"net/http"
	"net/http/httptest"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/rogpeppe/go-internal/testscript"

	"github.com/mapview-app/mapview/model/graph"
)

func init() { commands["registry"] = startRegistry }

// startRegistry is "registry DIR". It serves each DIR/NAME/VERSION as a package, and notes each request in DIR/requests.
// While DIR/NAME/fault or DIR/NAME/VERSION.fault holds refuses, nonsense, silent or cut, it answers that way.
func startRegistry(ts *testscript.TestScript, _ bool, args []string) {
	server := httptest.NewServer(folderRegistry(ts.MkAbs(args[0])))
	ts.Defer(server.Close)
	ts.Setenv("npm_config_registry", server.URL)
	ts.Setenv("npm_config_fetch_timeout", "2000")
}

type folderRegistry string

func (dir folderRegistry) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	if log, err := os.OpenFile(filepath.Join(string(dir), "requests"), os.O_APPEND|os.O_CREATE|os.O_WRONLY, 0o644); err == nil {
		_, _ = log.WriteString(r.URL.Path + "\n")
		_ = log.Close()
	}
	name, file, isTarball := strings.Cut(r.URL.Path[1:], "/-/")
	version := strings.TrimSuffix(strings.TrimPrefix(file, path.Base(name)+"-"), ".tgz")
	body, faultFile := dir.metadata(name), "fault"
	if isTarball {
		body, faultFile = dir.tarball(name, version), version+".fault"
	}
	fault, _ := os.ReadFile(filepath.Join(string(dir), name, faultFile))
	switch strings.TrimSpace(string(fault)) {
	case "refuses":
		w.WriteHeader(http.StatusForbidden)
	case "nonsense":
		_, _ = w.Write([]byte("<html>Sign in</html>"))
	case "silent":
		<-r.Context().Done()
	case "cut":
		w.Header().Set("Content-Length", "100000")
		_, _ = w.Write(body[:len(body)/2])
	default:
		if body == nil {
			w.WriteHeader(http.StatusNotFound)
		}
		_, _ = w.Write(body)
	}
}

func (dir folderRegistry) metadata(name string) []byte {
	manifests, _ := filepath.Glob(filepath.Join(string(dir), name, "*", "package.json"))
	versions, released := map[string]map[string]any{}, []string{}
	for _, file := range manifests {
		version := filepath.Base(filepath.Dir(file))
		sum := sha512.Sum512(dir.tarball(name, version))
		versions[version] = dir.manifest(name, version)
		versions[version]["dist"] = map[string]string{"integrity": "sha512-" + base64.StdEncoding.EncodeToString(sum[:])}
		if !strings.Contains(version, "-") {
			released = append(released, version)
		}
	}
	if len(released) == 0 {
		return nil
	}
	document, _ := json.Marshal(map[string]any{"versions": versions, "dist-tags": map[string]string{"latest": slices.MaxFunc(released, graph.CompareVersions)}})
	return document
}

// manifest takes the name and the version from the folder.
func (dir folderRegistry) manifest(name, version string) (fields map[string]any) {
	_ = json.Unmarshal(dir.manifestText(name, version), &fields)
	return fields
}

// manifestText keeps the order of the keys, which matters in "exports".
func (dir folderRegistry) manifestText(name, version string) []byte {
	text, _ := os.ReadFile(filepath.Join(string(dir), name, version, "package.json"))
	rest := strings.TrimPrefix(strings.TrimSpace(string(text)), "{")
	if rest != "}" {
		rest = ", " + rest
	}
	return []byte(`{"name": "` + name + `", "version": "` + version + `"` + rest)
}

func (dir folderRegistry) tarball(name, version string) []byte {
	entries, err := os.ReadDir(filepath.Join(string(dir), name, version))
	if err != nil {
		return nil
	}
	var packed bytes.Buffer
	compressed := gzip.NewWriter(&packed)
	out := tar.NewWriter(compressed)
	for _, entry := range entries {
		content, _ := os.ReadFile(filepath.Join(string(dir), name, version, entry.Name()))
		if entry.Name() == "package.json" {
			content = dir.manifestText(name, version)
		}
		_ = out.WriteHeader(&tar.Header{Name: "package/" + entry.Name(), Size: int64(len(content)), Mode: 0o644})
		_, _ = out.Write(content)
	}
	_ = out.Close()
	_ = compressed.Close()
	return packed.Bytes()
}
