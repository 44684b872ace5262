// Package npmrc reads the user's npm configuration.
package npmrc

import (
	"cmp"
	"context"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/internal/gitcmd"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
)

// Config is the settings by key. The items of a list are joined by line breaks.
type Config map[string]string

// User reads the environment and the user's and the global .npmrc. It runs nothing.
func User() Config { return load(nil) }

// WithProject is User with the .npmrc in a project's folder, if git says that it is untracked.
// One that is tracked, or may be, came with the revision under review.
func WithProject(ctx context.Context, dir string) Config {
	if project := read(filepath.Join(dir, ".npmrc")); len(project) > 0 && isUsersOwn(ctx, dir) {
		return load(project)
	}
	return User()
}

func load(project Config) Config {
	c := fromEnvironment()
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

func fromEnvironment() Config {
	const prefix = "npm_config_"
	c := Config{}
	// Sorted, so that the lower-case spelling wins whatever the order.
	for _, variable := range slices.Sorted(slices.Values(os.Environ())) {
		key, value, _ := strings.Cut(variable, "=")
		if len(key) <= len(prefix) || !strings.EqualFold(key[:len(prefix)], prefix) || value == "" {
			continue
		}
		if key = key[len(prefix):]; !strings.HasPrefix(key, "//") {
			key = strings.ToLower(key[:1] + strings.ReplaceAll(key[1:], "_", "-"))
		}
		c[key] = expand(value)
	}
	return c
}

func read(file string) Config {
	const maxSize = 1 << 20
	content, err := tree.Disk().Read(tree.FromOS(".", file), maxSize)
	if err != nil {
		return nil
	}
	return parse(source.Decode(file, content).Text)
}

func parse(text string) Config {
	c := Config{}
	for line := range strings.Lines(text) {
		if line = strings.TrimSpace(line); strings.HasPrefix(line, "[") {
			break // What follows belongs to a section, where npm looks for nothing.
		}
		key, value, assigns := strings.Cut(line, "=")
		if key, value = expand(unquote(key)), expand(unquote(value)); !assigns || key == "" {
			continue
		}
		if list, ok := strings.CutSuffix(key, "[]"); ok {
			key, value = list, strings.TrimPrefix(c[list]+"\n"+value, "\n")
		}
		c[key] = value
	}
	maps.DeleteFunc(c, func(_, value string) bool { return value == "" || value == "null" })
	return c
}

var (
	quotedEscapes = strings.NewReplacer(`\\`, `\`, `\"`, `"`, `\n`, "\n")
	bareEscapes   = strings.NewReplacer(`\\`, `\`, `\;`, ";", `\#`, "#")
	comment       = regexp.MustCompile(`(^|[^\\])[;#].*`)
	variable      = regexp.MustCompile(`\\?\$\{[^${}?]+\??\}`)
)

func unquote(text string) string {
	text = strings.TrimSpace(text)
	if last := len(text) - 1; last > 0 && text[0] == text[last] && (text[0] == '"' || text[0] == '\'') {
		return quotedEscapes.Replace(text[1:last])
	}
	return bareEscapes.Replace(strings.TrimSpace(comment.ReplaceAllString(text, "$1")))
}

// expand fills in ${NAME}. As in npm, an unset variable stays as it is written, unless it is written ${NAME?}.
func expand(text string) string {
	return variable.ReplaceAllStringFunc(text, func(use string) string {
		if use[0] == '\\' {
			return use[1:]
		}
		name, optional := strings.CutSuffix(use[2:len(use)-1], "?")
		if value, set := os.LookupEnv(name); set || optional {
			return value
		}
		return use
	})
}

// isUsersOwn reports that git tracks the project in dir but not its .npmrc. Of a project that was only unpacked
// somewhere inside a repository, git tracks nothing, and that says nothing about who wrote the file.
func isUsersOwn(ctx context.Context, dir string) bool {
	tracked, err := gitcmd.In(ctx, dir, "ls-files", "--", ":(icase).npmrc", "package.json").Output()
	_, notTop := os.Lstat(filepath.Join(dir, ".git"))
	return err == nil && (string(tracked) == "package.json\n" || len(tracked) == 0 && notTop == nil)
}

// AskRegistry asks npm for its default registry, in a way that no project's .npmrc has a say in.
func AskRegistry(ctx context.Context) (string, error) {
	npm := exec.CommandContext(ctx, "npm", "config", "get", "registry", "--global", "--no-update-notifier")
	npm.Dir = filepath.VolumeName(os.TempDir()) + string(filepath.Separator)
	answer, err := npm.Output()
	return strings.TrimSpace(string(answer)), err
}
