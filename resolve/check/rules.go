package check

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/jsondoc"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/tsconfig"
	"github.com/mapview-app/mapview/resolve/profile"
)

// folder is what the files of one folder have in common.
type folder struct {
	*tree.Node
	// manifests are those from the folder up to the root, the nearest first.
	manifests []*manifest.Manifest
	// broken is the fault of the nearest of them that cannot be read. What is declared here is then unknown.
	broken error
}

func (c *checker) folder(name string) *folder {
	return c.folders.get(name, func() *folder {
		f := &folder{Node: c.root.At(name)}
		if m, _ := manifest.In(f.Node); m != nil {
			f.manifests = append(f.manifests, m)
		}
		if _, f.broken = manifest.Valid(f.Node); name != "." {
			outer := c.folder(path.Dir(name))
			f.manifests, f.broken = append(f.manifests, outer.manifests...), cmp.Or(f.broken, outer.broken)
		}
		return f
	})
}

// owner is the manifest of the folder's package. One that only sets "type" makes no package.
func (f *folder) owner() *manifest.Manifest {
	for i, m := range f.manifests {
		if m.Name != "" || i == len(f.manifests)-1 || m.Field("dependencies") != nil || m.Field("devDependencies") != nil {
			return m
		}
	}
	return nil
}

// declarer is the nearest manifest that declares a package, or nil.
func (f *folder) declarer(name string) *manifest.Manifest {
	for _, m := range f.manifests {
		if m.Declaration(name) != nil {
			return m
		}
	}
	return nil
}

// uses reports whether the folder's package declares a tool, or runs one that a package further out declares.
func (f *folder) uses(tool string) bool {
	m := f.declarer(tool)
	return m != nil && (m == f.owner() || slices.ContainsFunc(f.owner().Field("scripts").Members(), func(script jsondoc.Member) bool {
		return slices.Contains(strings.Fields(script.Str()), tool)
	}))
}

// rules are a profile as it applies to a file.
type rules struct {
	*profile.Profile
	// base is the built-in profile that it is, or extends.
	base, origin string
	// implied rules are mapview's choice.
	implied bool
	// doubtful names the file that would have chosen the rules, if it cannot be read.
	doubtful string
}

func (r rules) isTypeScript() bool { return r.Family == profile.TypeScript }

// isBare reports whether the files run as they are written, with no tool between.
func (r rules) isBare() bool { return strings.HasPrefix(r.base, "node") || r.Family == profile.Browser }

// named is for names that are known to be good.
func (c *checker) named(name, origin string) rules {
	r := rules{base: name, origin: origin}
	r.Profile, _ = c.resolver.Profile(name)
	for range len(c.project.Config.Profiles) {
		if custom, ok := c.project.Config.Profiles[r.base]; ok {
			r.base = custom.Extends
		}
	}
	return r
}

// rulesFor chooses the profiles of a folder's files. An error is about their tsconfig, and comes beside the next best choice.
func (c *checker) rulesFor(dir *folder) ([]rules, error) {
	var chosen []rules
	for _, name := range c.Profiles {
		chosen = append(chosen, c.named(name, ""))
	}
	if chosen != nil {
		return chosen, nil
	}
	if c.project.Config.Profile != "" || c.project.ImportMap != "" || c.project.PackageMap != "" || c.Query.PackageMap != "" {
		return []rules{c.named(c.resolver.DefaultProfile())}, nil
	}
	var r rules
	config, err := tsconfig.For(dir.Node)
	if config == nil {
		r = c.runtimeRules(dir)
	} else if r = c.named(config.Profile(), "from "+c.short(config.File.Path)); len(config.Missing) > 0 {
		err = config.Missing[0].Errorf("it extends a file that is not there; install the project, or run what generates that file")
	}
	if r.implied = true; err != nil {
		r.doubtful = "tsconfig"
	} else if config == nil && dir.broken != nil {
		r.doubtful = "package.json"
	}
	return []rules{r}, err
}

// bundlers lists the packages that show who resolves a package's imports, each with the profile nearest to it.
var bundlers = []struct{ profile, packages string }{
	{"vite", "vite astro nuxt @sveltejs/kit vitepress"},
	{"react-native", "react-native expo"},
	{"webpack", "webpack next react-scripts @vue/cli-service @rspack/core @rsbuild/core gatsby @docusaurus/core @angular/cli"},
	{"esbuild", "esbuild tsup parcel wrangler @rollup/plugin-node-resolve"},
}

// generalBundler stands for any bundler: it reads tsconfig paths, and takes a file of any kind.
const generalBundler = "esbuild"

// runtimeRules are those of whatever loads a folder's files, types aside.
func (c *checker) runtimeRules(dir *folder) rules {
	for _, bundler := range bundlers {
		for name := range strings.FieldsSeq(bundler.packages) {
			if !dir.uses(name) {
				continue
			}
			if r := c.named(bundler.profile, "the package uses "+name); r.Profile != nil {
				return r
			}
			return c.named(generalBundler, "the package uses "+name)
		}
	}
	if slices.Contains([]string{"bun.lock", "bun.lockb"}, path.Base(c.project.Lockfile)) {
		return c.named("bun", "from "+path.Base(c.project.Lockfile))
	}
	return c.named(c.resolver.DefaultProfile())
}
