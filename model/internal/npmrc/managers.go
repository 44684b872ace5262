package npmrc

import (
	"cmp"
	"encoding/base64"
	"os"
	"path/filepath"
	"regexp"
	"runtime"
	"strings"

	"github.com/mapview-app/mapview/model/internal/lock/yamldoc"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tomldoc"
)

// The other package managers keep the user's registries in files of their own. Each is put in npm's terms here.

// Of gives the user's settings for one package manager, and nothing for npm.
func Of(manager string) Config {
	home, _ := os.UserHomeDir()
	if home == "" {
		return nil
	}
	switch manager {
	case "pnpm":
		return ofPnpm(home)
	case "yarn":
		return ofYarn(home)
	case "bun":
		return ofBun(home)
	}
	return nil
}

// Managers are those that Of knows.
var Managers = []string{"pnpm", "yarn", "bun"}

func yamlIn(file string) *yamldoc.Value {
	if docs, err := yamldoc.Parse(textOf(file)); err == nil && len(docs) > 0 {
		return &docs[0]
	}
	return nil
}

func (c Config) set(key, value string) {
	if value != "" {
		c[key] = value
	}
}

// prefixOf is how npm's keys name a registry, as in "//host/path/:_authToken".
func prefixOf(address string) string {
	_, rest, _ := strings.Cut(address, "//")
	return "//" + strings.TrimSuffix(rest, "/") + "/:"
}

func scopeKey(scope string) string { return "@" + strings.TrimPrefix(scope, "@") + ":registry" }

func ofPnpm(home string) Config {
	dir := filepath.Join(home, ".config")
	switch runtime.GOOS {
	case "darwin":
		dir = filepath.Join(home, "Library", "Preferences")
	case "windows":
		dir = os.Getenv("LOCALAPPDATA")
	}
	dir = filepath.Join(cmp.Or(os.Getenv("XDG_CONFIG_HOME"), dir), "pnpm")
	if runtime.GOOS == "windows" && os.Getenv("XDG_CONFIG_HOME") == "" {
		dir = filepath.Join(dir, "config")
	}
	if !filepath.IsAbs(dir) {
		return nil
	}
	c, settings := Config{}, yamlIn(filepath.Join(dir, "config.yaml"))
	c.set("store-dir", settings.Get("storeDir").Str())
	c.set("registry", settings.Get("registry").Str())
	for _, registry := range settings.Get("registries").Members() {
		if registry.Key == "default" {
			c.set("registry", registry.Str())
		} else if strings.HasPrefix(registry.Key, "@") {
			c.set(scopeKey(registry.Key), registry.Str())
		}
	}
	c.fill(read(filepath.Join(dir, "auth.ini")))
	c.fill(read(filepath.Join(dir, "rc")))
	return c
}

func ofYarn(home string) Config {
	settings := yamlIn(filepath.Join(home, ".yarnrc.yml"))
	c := Config{}
	if address := os.Getenv("YARN_NPM_REGISTRY_SERVER"); address != "" {
		c["registry"] = address
		c.set(prefixOf(address)+"_authToken", os.Getenv("YARN_NPM_AUTH_TOKEN"))
	}
	c.fill(fromBerry(settings, expandAsYarn))
	c.fill(ClassicSettings(textOf(filepath.Join(home, ".yarnrc"))))
	return c
}

// ClassicSettings reads a .yarnrc of Yarn 1, whose lines are a key and a value with a space between.
func ClassicSettings(file *source.File) Config {
	c := Config{}
	for line := range strings.Lines(file.Text) {
		if key, value, ok := strings.Cut(strings.TrimSpace(line), " "); ok && !strings.HasPrefix(key, "#") {
			c.set(unquote(key), unquote(value))
		}
	}
	return c
}

func fromBerry(settings *yamldoc.Value, expand func(string) string) Config {
	c := Config{}
	authorize := func(address string, entry *yamldoc.Value) {
		if address == "" {
			return
		}
		ident := expand(entry.Get("npmAuthIdent").Str())
		if strings.Contains(ident, ":") {
			ident = base64.StdEncoding.EncodeToString([]byte(ident))
		}
		c.set(prefixOf(address)+"_auth", ident)
		c.set(prefixOf(address)+"_authToken", expand(entry.Get("npmAuthToken").Str()))
	}
	add := func(key string, entry *yamldoc.Value) {
		address := expand(entry.Get("npmRegistryServer").Str())
		c.set(key, address)
		authorize(address, entry)
	}
	add("registry", settings)
	for _, registry := range settings.Get("npmRegistries").Members() {
		authorize(expand(registry.Key), &registry)
	}
	for _, scope := range settings.Get("npmScopes").Members() {
		add(scopeKey(scope.Key), &scope)
	}
	return c
}

// expandAsYarn fills in ${NAME}, ${NAME-fallback} and ${NAME:-fallback}.
func expandAsYarn(text string) string {
	if !strings.Contains(text, "${") {
		return text
	}
	return regexp.MustCompile(`\$\{[^}]+\}`).ReplaceAllStringFunc(text, func(use string) string {
		name, fallback, _ := strings.Cut(use[2:len(use)-1], "-")
		return cmp.Or(os.Getenv(strings.TrimSuffix(name, ":")), fallback)
	})
}

// bunRegistry is written as an address, or as a table.
type bunRegistry struct{ URL, Token, Username, Password string }

func (r *bunRegistry) UnmarshalText(address []byte) error {
	r.URL = string(address)
	return nil
}

func ofBun(home string) Config {
	c := Config{}
	add := func(key string, r bunRegistry) {
		if r.URL == "" {
			return
		}
		address := os.ExpandEnv(r.URL)
		c.set(key, address)
		c.set(prefixOf(address)+"_authToken", os.ExpandEnv(r.Token))
		if r.Username != "" {
			c.set(prefixOf(address)+"_auth", base64.StdEncoding.EncodeToString([]byte(os.ExpandEnv(r.Username)+":"+os.ExpandEnv(r.Password))))
		}
	}
	for _, dir := range []string{home, os.Getenv("XDG_CONFIG_HOME")} {
		var settings struct {
			Install struct {
				Registry bunRegistry
				Scopes   map[string]bunRegistry
			}
		}
		if !filepath.IsAbs(dir) || tomldoc.Pick(textOf(filepath.Join(dir, ".bunfig.toml")), &settings) != nil {
			continue
		}
		add("registry", settings.Install.Registry)
		for scope, registry := range settings.Install.Scopes {
			add(scopeKey(scope), registry)
		}
	}
	return c
}
