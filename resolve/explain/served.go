package explain

import (
	"cmp"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/complaint"
	"github.com/mapview-app/mapview/resolve/internal/switches"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

// asServed is for a name that a browser misses in a source which a bundler's development server has compiled.
// That server has rewritten the specifier to an address, so the address names the target, and the server's rules apply.
func (e *explainer) asServed(c complaint.Complaint) complaint.Complaint {
	address := cmp.Or(c.Specifier, c.Named, c.Target)
	isBrowsers := slices.ContainsFunc(c.Tool.Profiles, func(name string) bool { return e.builtIn(name).Family == profile.Browser })
	if c.Code != "MISSING_EXPORT" || !isBrowsers || strings.HasPrefix(address, ".") || tree.InNodeModules(normal(address)) {
		return c
	}
	// An address starts at the server's root, which may be any workspace.
	target := strings.TrimPrefix(normal(address), "/")
	if strings.Contains(address, "/@fs/") {
		target = normal(address[strings.Index(address, "/@fs/")+len("/@fs"):])
	}
	for _, file := range e.inProject(target, (*tree.Node).IsFile) {
		choice, err := e.resolver.Choose(trace.Query{From: file, Profile: profile.Auto})
		// Such a server passes CommonJS on as it is, so for that the browser's own rules hold.
		isModule := script.IsTypeScript(file) || e.resolver.Project().ModuleAt(file).Syntax != ""
		if err == nil && isModule && e.builtIn(choice.Profile).Traits.Loader == switches.BundlerLoader {
			server := *c.Tool
			server.Profiles = []string{choice.Profile}
			c.Tool, c.Target, c.Specifier, c.Named = &server, target, "", ""
			break
		}
	}
	return c
}
