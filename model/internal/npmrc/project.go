package npmrc

import (
	"strings"

	"github.com/mapview-app/mapview/model/internal/lock/yamldoc"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
)

// InProject reads the .npmrc in a folder of any revision. It is a stranger's, so it sees no variable, and must decide no connection.
func InProject(files *tree.Index, dir string) Config {
	file := files.At(tree.Join(dir, ".npmrc"))
	if !file.IsFile() || !tree.Within(dir, file.Path()) {
		return nil
	}
	content, err := files.Tree().Read(file.Path(), maxSize)
	if err != nil {
		return nil
	}
	return parse(source.Decode(file.Path(), content).Text, verbatim)
}

func verbatim(text string) string { return text }

// Named is the registry from which a project says that a package comes.
type Named struct {
	// Key is the npm setting that would say the same, and File is where the project says it.
	Key, Address, File string
}

// Registries gives what a project's own files say of the registry of each package. The zero Named is for one of which they say nothing.
func Registries(files *tree.Index, root string) func(name string) Named {
	yarn := Config{}
	for dir := range tree.Upward(root) {
		// Yarn's reader warns of a file that does not parse.
		settings, _ := yamldoc.Settings(files.At(tree.Join(dir, ".yarnrc.yml")))
		yarn.fill(fromBerry(settings, verbatim))
	}
	npm := InProject(files, root)
	return func(name string) Named {
		for _, key := range keysFor(name) {
			if address := yarn[key]; address != "" && files.At(tree.Join(root, "yarn.lock")) != nil {
				return Named{key, address, ".yarnrc.yml"}
			}
			if address := npm[key]; address != "" {
				return Named{key, address, ".npmrc"}
			}
		}
		return Named{}
	}
}

// keysFor lists the settings that may give a package's registry, the strongest first.
func keysFor(name string) []string {
	if scope, _, isScoped := strings.Cut(name, "/"); isScoped {
		return []string{scope + ":registry", "registry"}
	}
	return []string{"registry"}
}

// RegistryOf gives the setting that decides a package's registry. The address is empty if none does.
func (c Config) RegistryOf(name string) (key, address string) {
	for _, key = range keysFor(name) {
		if c[key] != "" {
			break
		}
	}
	return key, c[key]
}
