package deno

import (
	"strings"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/jsondoc"
)

// addRemotes makes a package of the remote modules that share a versioned folder, such as "std@0.1.0", or else a host.
func (r *reader) addRemotes(doc *jsondoc.Value) {
	for _, module := range doc.Get("remote").Members() {
		root := remoteRoot(module.Key)
		if r.byKey[root] == nil {
			p := &graph.Package{ID: root, Source: graph.Remote, Resolved: root, Install: graph.Install{Modules: map[string]string{}}}
			_, p.Name, _ = strings.Cut(root, "://")
			if at := strings.LastIndexByte(p.Name, '@'); at > 0 && p.Name[at-1] != '/' {
				p.Name, p.Version = p.Name[:at], p.Name[at+1:]
			}
			r.byKey[root], r.file.Packages = p, append(r.file.Packages, p)
		}
		if modules := r.byKey[root].Install.Modules; modules != nil {
			modules[module.Key] = module.Str()
		}
	}
	for _, redirect := range doc.Get("redirects").Members() {
		if to := r.byKey[remoteRoot(redirect.Str())]; to != nil && r.byKey[redirect.Key] == nil {
			r.byKey[redirect.Key] = to
		}
	}
}

func remoteRoot(address string) string {
	address, _, _ = strings.Cut(address, "?")
	parts := strings.Split(address, "/")
	const host = 2
	for i := host + 1; i < len(parts); i++ {
		if strings.LastIndexByte(parts[i], '@') > 0 {
			return strings.Join(parts[:i+1], "/")
		}
	}
	return strings.Join(parts[:min(len(parts), host+1)], "/")
}
