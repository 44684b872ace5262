package explain

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/complaint"
	"github.com/mapview-app/mapview/resolve/internal/modules"
	"github.com/mapview-app/mapview/resolve/internal/switches"
	"github.com/mapview-app/mapview/resolve/internal/tools"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

// asServed is for a name that a browser misses in a source which a bundler's development server has compiled.
// That server has rewritten the specifier to an address, so the address names the target, and the server's rules apply.
func (e *explainer) asServed(c complaint.Complaint) complaint.Complaint {
	address := cmp.Or(c.Specifier, c.Named, c.Target)
	isBrowsers := slices.ContainsFunc(c.Tool.Profiles, func(name string) bool { return e.builtIn(name).Family == profile.Browser })
	if c.Code != "MISSING_EXPORT" || strings.HasPrefix(address, ".") {
		return c
	}
	if tree.InNodeModules(normal(address)) {
		return e.asServedPackage(c, address, isBrowsers)
	}
	if !isBrowsers {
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

// prebundled is where Vite's development server keeps what it has made of a package's entry.
var prebundled = regexp.MustCompile(`/node_modules/\.(?:vite|cache)/(?:[^?]*/)?([^/?]+)\.js$`)

// asServedPackage is for an address in node_modules, as Vite's development server writes one.
func (e *explainer) asServedPackage(c complaint.Complaint, address string, isBrowsers bool) complaint.Complaint {
	entry := prebundled.FindStringSubmatch(normal(address))
	isServed := strings.HasPrefix(address, "/node_modules/") && slices.ContainsFunc(e.chooser().Programs().All(), func(t *tools.Tool) bool {
		return t.Rules.Traits.Tool == switches.Vite
	})
	if entry == nil && !strings.Contains(address, "?v=") && !isServed {
		return c
	}
	server := *c.Tool
	server.Profiles = []string{"vite-dev", "vite"}
	if !isBrowsers {
		server.Name = "A browser"
	}
	c.Tool, c.Target, c.Specifier, c.Named = &server, normal(address), "", ""
	// The importer that a browser names has lost its folder.
	if e.inProject(c.From, (*tree.Node).IsFile) == nil {
		c.From = ""
	}
	if entry != nil {
		c.Target = ""
		c.Specifier = e.specifierBehind(entry[1])
		c.Cause = "Vite keeps what it has made of a package in node_modules/.vite. If the package has changed, start it with --force"
		return c
	}
	if files := e.inProject(c.Target, (*tree.Node).IsFile); files != nil && e.resolver.Project().ModuleAt(files[0]).Syntax == "" {
		name := packageOf(c)
		c.Cause = name + " is CommonJS, and the development server passed it on unconverted. " +
			"It converts only the packages that its scan finds, and misses those behind an excluded, linked or generated module"
		c.Fix = "Add " + strconv.Quote(name) + ` to optimizeDeps.include in Vite's configuration, ` +
			`as "its-importer > ` + name + `" if it is nested; ` +
			"or take its importer out of optimizeDeps.exclude"
	}
	return c
}

// specifierBehind finds the import whose prebundled file has some name. Vite writes "/" there as "_", and "." as "__".
func (e *explainer) specifierBehind(name string) string {
	flattened := strings.NewReplacer("/", "_", ".", "__")
	for _, file := range e.sources {
		for r := range modules.RequestsOf(e.resolver.Project().ModuleAt(file)) {
			if flattened.Replace(r.Specifier) == name {
				return r.Specifier
			}
		}
	}
	return strings.NewReplacer("__", ".", "_", "/").Replace(name)
}
