package check

import (
	"path"
	"regexp"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/jsondoc"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

// frameworks lists modules that no file holds, each with the packages whose users get them.
var frameworks = []struct{ packages, modules string }{
	{"@sveltejs/kit", "$app $env $service-worker */$types */$types.js"},
	{"nuxt @nuxt/kit nitropack nitro wxt", "#imports #app #build #components #head #internal #ui #nitro #vue-router #content #auth #i18n"},
	{"next", "server-only client-only styled-jsx"},
	{"@docusaurus/core", "@docusaurus @theme @theme-original @theme-init @generated @site"},
	{"@react-router/dev", "*/+types"},
	{"unplugin-icons", "~icons"},
	{"vite-plugin-pages", "~pages ~react-pages ~solid-pages"},
	{"unplugin-vue-router vue-router", "vue-router/auto vue-router/auto-routes"},
	{"unocss @unocss/vite", "uno.css"},
	{"@builder.io/qwik", "@qwik-*"},
	{"vitepress", "@theme @siteData"},
	{"vite", "/@* vite/modulepreload-polyfill"},
	{"gatsby", "@reach/router"},
	{"ember-source", "@ember @glimmer"},
	{"@types/bun bun-types", "bun"},
	{"meteor-node-stubs", "meteor"},
}

// isProvided reports whether a runtime, a framework or a plug-in supplies a module, so that no file need hold it.
func (u use) isProvided(specifier string) bool {
	node, _ := profile.Named(profile.Default)
	switch {
	case u.rules.Family == profile.Browser:
		return false
	case node.IsBuiltin(specifier):
		return !u.rules.isBare()
	case resolve.IsURL(specifier):
		return !strings.HasPrefix(specifier, "node:") && !strings.HasPrefix(specifier, "file:")
	case specifier == "pnpapi" || covers([]string{"\x00*", "$app", "$env"}, specifier):
		return true
	case strings.HasPrefix(specifier, "/") && !u.rules.isBare() && u.isServed(specifier):
		return true
	}
	for _, framework := range frameworks {
		if covers(strings.Fields(framework.modules), specifier) &&
			slices.ContainsFunc(strings.Fields(framework.packages), func(name string) bool { return u.dir.declarer(name) != nil }) {
			return true
		}
	}
	return u.isAmbient(specifier)
}

// isServed reports whether a path from a development server's root names a file.
func (u use) isServed(specifier string) bool {
	return slices.ContainsFunc(u.dir.manifests, func(m *manifest.Manifest) bool {
		return slices.ContainsFunc([]string{".", "public", "static"}, func(served string) bool {
			return u.resolver.Resolve(trace.Query{Specifier: "./" + served + specifier, From: m.File.Path, Profile: generalBundler}).Failure == nil
		})
	})
}

// isAmbient does not let a declaration vouch for a file, as "*.svg" would, or for a package that is only declared or only installed.
func (u use) isAmbient(specifier string) bool {
	if strings.HasPrefix(specifier, ".") || strings.HasPrefix(specifier, "/") {
		return false
	}
	if name := packageName(specifier); name != "" && !u.typeOnly && (u.dir.declarer(name) == nil) != (u.installed(name) == nil) {
		return false
	}
	return slices.ContainsFunc(u.ambient(), func(pattern string) bool {
		return !strings.HasPrefix(pattern, "*") && matches(pattern, specifier)
	})
}

var reference = regexp.MustCompile(`(?m)^///\s*<reference\s+(path|types)\s*=\s*["']([^"']+)`)

// ambientModules reads the project's declaration files, generated ones too, and those that they and its tsconfigs refer to.
func (c *checker) ambientModules() []string {
	// What cannot be listed is reported with the sources.
	names, _ := c.root.Files(func(name string, isDir bool) bool {
		return !isDir && !isDeclaration(name) && !covers([]string{"tsconfig*.json", "jsconfig.json"}, path.Base(name))
	})
	var queue, modules []string
	for _, name := range names {
		if file := tree.Join(c.project.Root, name); isDeclaration(name) {
			queue = append(queue, file)
		} else {
			queue = append(queue, c.typesOf(file)...)
		}
	}
	seen := map[string]bool{"": true}
	for ; len(queue) > 0; queue = queue[1:] {
		if seen[queue[0]] {
			continue
		}
		seen[queue[0]] = true
		text, err := c.project.Files.Text(queue[0], script.MaxSize)
		if err != nil {
			continue
		}
		if strings.Contains(text.Text, "declare module") {
			modules = append(modules, script.AmbientModules(text)...)
		}
		for _, found := range reference.FindAllStringSubmatch(text.Text, -1) {
			if found[1] == "path" {
				queue = append(queue, path.Join(tree.Parent(text.Path), found[2]))
			} else {
				queue = append(queue, c.typesFile(found[2], text.Path))
			}
		}
	}
	return modules
}

func isDeclaration(name string) bool { return matches("*.d.*ts", path.Base(name)) }

// typesOf finds the files for the "types" of a tsconfig.
func (c *checker) typesOf(config string) []string {
	text, err := c.project.Files.Text(config, manifest.MaxSize)
	if err != nil {
		return nil
	}
	doc, _ := jsondoc.ParseWithComments(text)
	var files []string
	for _, name := range doc.Get("compilerOptions").Get("types").Strings() {
		files = append(files, c.typesFile(name, config))
	}
	return files
}

func (c *checker) typesFile(name, from string) string {
	// Node's own modules are known anyway, and their declarations are long.
	if name == "node" {
		return ""
	}
	return c.resolver.Resolve(trace.Query{Specifier: name, From: from, Profile: "ts-bundler", Mode: trace.Import}).Path
}
