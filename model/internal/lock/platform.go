package lock

import (
	"cmp"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"sync"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/jsondoc"
)

// host has this machine's "os", "cpu" and "libc", as Node names them.
var host = sync.OnceValue(func() map[string]string {
	inNode := map[string]string{"windows": "win32", "solaris": "sunos", "amd64": "x64", "386": "ia32", "ppc64le": "ppc64"}
	facts := map[string]string{"os": cmp.Or(inNode[runtime.GOOS], runtime.GOOS), "cpu": cmp.Or(inNode[runtime.GOARCH], runtime.GOARCH)}
	if runtime.GOOS == "linux" {
		facts["libc"] = "musl"
		if loaders, _ := filepath.Glob("/lib*/ld-linux*"); len(loaders) > 0 {
			facts["libc"] = "glibc"
		}
	}
	return facts
})

// IsForeign reports whether a package's "os", "cpu" or "libc" rules this machine out. A "!" excludes a value.
func IsForeign(field func(key string) []string) bool {
	for key, have := range host() {
		values := field(key)
		namesOthers := slices.ContainsFunc(values, func(value string) bool { return !strings.HasPrefix(value, "!") })
		if slices.Contains(values, "!"+have) || namesOthers && !slices.Contains(values, have) && !slices.Contains(values, "any") {
			return true
		}
	}
	return false
}

// NotePlatform records which platforms a package is for.
func (f *File) NotePlatform(p *graph.Package, field func(key string) []string) {
	p.Install.OS, p.Install.CPU, p.Install.Libc = strings.Join(field("os"), " "), strings.Join(field("cpu"), " "), strings.Join(field("libc"), " ")
	if p.Install.OS+p.Install.CPU+p.Install.Libc != "" && !f.AllPlatforms && IsForeign(field) {
		if f.foreign == nil {
			f.foreign = map[string]bool{}
		}
		f.foreign[p.Label()] = true
	}
}

// ListsIn gives the lists among a JSON object's fields, for IsForeign.
func ListsIn(field func(key string) *jsondoc.Value) func(key string) []string {
	return func(key string) []string { return field(key).Strings() }
}

// Omits reports whether an install on this machine leaves a package out.
func (f *File) Omits(p *graph.Package) bool { return p.Optional && f.foreign[p.Label()] }
