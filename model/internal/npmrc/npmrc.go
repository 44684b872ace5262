// Package npmrc reads the user's npm configuration.
package npmrc

import (
	"cmp"
	"context"
	"os"
	"os/exec"

	"path/filepath"
	"runtime"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/internal/subprocess"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
)

// Config is the settings by key. The items of a list are joined by line breaks.
type Config map[string]string

// User reads the environment and the user's and the global .npmrc.
func User(ctx context.Context) Config { return load(ctx, nil) }

// WithProject is User with the .npmrc in a project's folder, if git says that it is untracked.
// One that is tracked, or may be, came with the revision under review.
func WithProject(ctx context.Context, dir string) Config {
	if project := read(filepath.Join(dir, ".npmrc")); len(project) > 0 && isUsersOwn(ctx, dir) {
		return load(ctx, project)
	}
	return User(ctx)
}

func load(ctx context.Context, project Config) Config {
	c := fromEnvironment(ctx)
	c.fill(project)
	if home, err := os.UserHomeDir(); err == nil || c["userconfig"] != "" {
		c.fill(read(cmp.Or(c.Path("userconfig"), filepath.Join(home, ".npmrc"))))
	}
	c.fill(read(c.globalFile()))
	return c
}

func (c Config) fill(weaker Config) {
	for key, value := range weaker {
		if _, set := c[key]; !set {
			c[key] = value
		}
	}
}

// Path is a setting that names a file or folder, with "~" expanded.
func (c Config) Path(key string) string {
	if rest, ok := strings.CutPrefix(filepath.ToSlash(c[key]), "~/"); ok {
		if home, err := os.UserHomeDir(); err == nil {
			return filepath.Join(home, rest)
		}
	}
	return c[key]
}

func (c Config) globalFile() string {
	if file := c.Path("globalconfig"); file != "" {
		return file
	}
	prefix := cmp.Or(c.Path("prefix"), os.Getenv("PREFIX"), defaultPrefix())
	if prefix == "" {
		return ""
	}
	return filepath.Join(prefix, "etc", "npmrc")
}

func defaultPrefix() string {
	if data := os.Getenv("APPDATA"); runtime.GOOS == "windows" && data != "" {
		return filepath.Join(data, "npm")
	}
	node, err := exec.LookPath("node")
	if err == nil {
		node, err = filepath.EvalSymlinks(node)
	}
	if err != nil {
		return ""
	}
	return filepath.Dir(filepath.Dir(node))
}

func fromEnvironment(ctx context.Context) Config {
	c := Config{}
	// Sorted, so that the lower-case spelling wins whatever the order.
	for _, variable := range slices.Sorted(slices.Values(environment(ctx))) {
		if key, value := settingIn(variable); key != "" && value != "" {
			c[key] = expand(value)
		}
	}
	return c
}

const maxSize = 1 << 20

// textOf is empty for a file that cannot be read.
func textOf(file string) *source.File {
	content, _ := tree.Disk().Read(tree.FromOS(".", file), maxSize)
	return source.Decode(file, content)
}

func read(file string) Config { return parse(textOf(file).Text, expand) }

// AskRegistry asks npm for its default registry, in a way that no project's .npmrc has a say in.
func AskRegistry(ctx context.Context) (string, error) {
	npm := subprocess.Command(ctx, "npm", "config", "get", "registry", "--global", "--no-update-notifier",
		// Even for this, npm would write a log and Node a cache.
		"--logs-max=0", "--logs-dir="+os.DevNull, "--cache="+os.DevNull)
	npm.Dir = filepath.VolumeName(os.TempDir()) + string(filepath.Separator)
	npm.Env = append(environment(ctx), "NODE_DISABLE_COMPILE_CACHE=1", "PWD="+npm.Dir)
	answer, err := npm.Output()
	return strings.TrimSpace(string(answer)), err
}
