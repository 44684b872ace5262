package registry

import (
	"context"
	"errors"
	"fmt"
	"net/url"
	"strings"
	"time"

	"github.com/mapview-app/mapview/model/internal/npmrc"
)

// Wanted is a package to download.
type Wanted struct {
	Name, Version string
	// Manager is the project's, whose own settings come before npm's.
	Manager string
	// Named is where the project says that it comes from. That is only ever a choice among the user's own registries.
	Named npmrc.Named
}

func parseRegistry(key, address string) (*url.URL, error) {
	u, err := url.Parse(strings.TrimRight(address, "/") + "/")
	if err != nil || u.Host == "" || u.Scheme != "https" && u.Scheme != "http" {
		// The value is not shown, since it may hold a password.
		return nil, fmt.Errorf("%q in the npm configuration is not a web address", key)
	}
	return u, nil
}

func (c *Client) askNpm() (*url.URL, error) {
	ctx, cancel := context.WithTimeout(c.ctx, 20*time.Second)
	defer cancel()
	address, err := npmrc.AskRegistry(ctx)
	if err != nil {
		return nil, errors.New("no registry is configured, and npm could not be asked for one; set npm_config_registry, or registry in ~/.npmrc")
	}
	return parseRegistry("registry", address)
}

// registryOf is the user's registry for a package. isOwn is false if that is the default one, and the package is known to belong elsewhere.
func (c *Client) registryOf(w Wanted) (registry *url.URL, isOwn bool, err error) {
	named, _ := parseRegistry("", w.Named.Address)
	if registry = c.known(named); registry != nil {
		return registry, true, nil
	}
	key, address := c.managers[w.Manager].RegistryOf(w.Name)
	if npmKey, npmAddress := c.config.RegistryOf(w.Name); address == "" || key == "registry" && npmKey != key {
		key, address = npmKey, npmAddress
	}
	if address == "" {
		registry, err = c.standard()
	} else {
		registry, err = parseRegistry(key, address)
	}
	// pnpm and Yarn take JSR's packages from its own registry, without being told.
	isElsewhere := w.Named.Address != "" || strings.HasPrefix(w.Name, "@jsr/")
	return registry, err != nil || key != "registry" || !isElsewhere || named != nil && sameRegistry(named, registry), err
}

// known finds a registry in the user's settings: by its address, or by a login for exactly that address.
func (c *Client) known(wanted *url.URL) *url.URL {
	if wanted == nil {
		return nil
	}
	for _, registry := range c.registries {
		if sameRegistry(wanted, registry) {
			return registry
		}
	}
	if wanted.Scheme == "https" && wanted.User == nil && credentialsAt(c.config, "//"+hostOf(wanted)+strings.TrimSuffix(wanted.Path, "/")) != "" {
		return &url.URL{Scheme: wanted.Scheme, Host: wanted.Host, Path: wanted.Path}
	}
	return nil
}

func registriesIn(config npmrc.Config) (all []*url.URL) {
	for key, value := range config {
		if key == "registry" || strings.HasPrefix(key, "@") && strings.HasSuffix(key, ":registry") {
			if registry, err := parseRegistry(key, value); err == nil {
				all = append(all, registry)
			}
		}
	}
	return all
}

// configuredAt finds a configured registry with the scheme, host and port of an address.
func (c *Client) configuredAt(address, first *url.URL) *url.URL {
	for _, registry := range append([]*url.URL{first}, c.registries...) {
		if sameOrigin(address, registry) {
			return registry
		}
	}
	return nil
}

func sameOrigin(a, b *url.URL) bool { return a.Scheme == b.Scheme && hostOf(a) == hostOf(b) }

func sameRegistry(a, b *url.URL) bool { return sameOrigin(a, b) && a.Path == b.Path }

// missingSetting says which line would lead to a package's own registry.
func missingSetting(w Wanted) string {
	named, err := parseRegistry("", w.Named.Address)
	switch {
	case w.Named.Address == "":
		return "it is one of JSR's; set @jsr:registry in ~/.npmrc to JSR's npm registry"
	case err != nil:
		return fmt.Sprintf("the project's %s names another registry for it, which mapview ignores; set %s in ~/.npmrc", w.Named.File, w.Named.Key)
	}
	named.User, named.RawQuery, named.Fragment = nil, "", ""
	return fmt.Sprintf("the project's %s names another registry for it, which mapview ignores; if you trust that, add to ~/.npmrc: %s=%s", w.Named.File, w.Named.Key, named)
}
