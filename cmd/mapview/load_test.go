//go:build unix

package main

import (
	"archive/tar"
	"slices"
	"testing"
)

func packageOfFiles(t *testing.T, manifest, index string) []byte {
	return slices.Concat(member(t, &tar.Header{Name: "package/package.json", Size: int64(len(manifest))}, []byte(manifest)), packageWithIndex(t, []byte(index)))
}

func TestALockedInstallLoadsAtARevisionAndFetchesOnlyWhatItEnters(t *testing.T) {
	m := newMachine(t, packageOfFiles(t, `{"name": "a"}`, `require("./absent");`))
	m.put(map[string]string{"app/main.js": `require("a");`, "app/lazy.js": `exports.later = () => require("a");`})
	m.want("git init -q; git add .; git commit -qm first; rm main.js; mapview load lazy.js --fetch", 0, "Loads 1 module")
	m.want("mapview load main.js --rev HEAD", 2, "Whether it loads is unknown")
	if requests := m.requests.Load(); requests != 0 {
		t.Errorf("there were %d requests", requests)
	}
	m.want("mapview load main.js --rev HEAD --fetch", 1, `node_modules/a/index.js:1 +require\("./absent"\)`)
}

func TestWhatAnInstallScriptMayMakeIsOnlyADoubt(t *testing.T) {
	m := newMachine(t, packageOfFiles(t, `{"name": "a", "scripts": {"install": "node-gyp rebuild"}}`, `require("./build/a.node");`))
	m.want("mapview load a --mode require --fetch", 0, "Doubt .*build/a.node")
}
