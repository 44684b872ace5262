// Package registry downloads tarballs from the registries of the user's npm configuration, and from nowhere else.
package registry

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"path"
	"regexp"
	"strings"
	"sync"
	"time"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/internal/integrity"
	"github.com/mapview-app/mapview/model/internal/npmrc"
)

// Client is safe for concurrent use.
type Client struct {
	ctx    context.Context
	config npmrc.Config
	http   *http.Client
	// standard is the registry of the packages whose scope has none.
	standard func() (*url.URL, error)
	// givenUp holds the error for each host that is not asked again.
	givenUp sync.Map
}

// New makes no connection and runs nothing yet.
func New(ctx context.Context, config npmrc.Config) (*Client, error) {
	transport, err := newTransport(config)
	if err != nil {
		return nil, err
	}
	c := &Client{ctx: ctx, config: config}
	c.http = &http.Client{Transport: &authorizer{config: config, next: transport}, CheckRedirect: checkRedirect}
	c.standard = sync.OnceValues(func() (*url.URL, error) {
		if address := config["registry"]; address != "" {
			return parseRegistry("registry", address)
		}
		ctx, cancel := context.WithTimeout(ctx, 20*time.Second)
		defer cancel()
		address, err := npmrc.AskRegistry(ctx)
		if err != nil {
			return nil, errors.New("no registry is configured, and npm could not be asked for one; set npm_config_registry, or registry in ~/.npmrc")
		}
		return parseRegistry("registry", address)
	})
	return c, nil
}

func parseRegistry(key, address string) (*url.URL, error) {
	u, err := url.Parse(strings.TrimRight(address, "/") + "/")
	if err != nil || u.Host == "" || u.Scheme != "https" && u.Scheme != "http" {
		// The value is not shown, since it may hold a password.
		return nil, fmt.Errorf("%q in the npm configuration is not a web address", key)
	}
	return u, nil
}

func (c *Client) registryOf(name string) (*url.URL, error) {
	scope, _, scoped := strings.Cut(name, "/")
	if key := scope + ":registry"; scoped && c.config[key] != "" {
		return parseRegistry(key, c.config[key])
	}
	return c.standard()
}

// configuredAt finds a configured registry with the scheme, host and port of an address.
func (c *Client) configuredAt(address, first *url.URL) *url.URL {
	if sameOrigin(address, first) {
		return first
	}
	for key, value := range c.config {
		if key == "registry" || strings.HasPrefix(key, "@") && strings.HasSuffix(key, ":registry") {
			if registry, err := parseRegistry(key, value); err == nil && sameOrigin(address, registry) {
				return registry
			}
		}
	}
	return nil
}

func sameOrigin(a, b *url.URL) bool { return a.Scheme == b.Scheme && hostOf(a) == hostOf(b) }

var versionForm = regexp.MustCompile(`^[0-9]+\.[0-9]+\.[0-9]+[0-9A-Za-z.+-]*$`)

// CanHold reports whether a registry can have such a package, and so whether its name and version are safe in a path.
func CanHold(name, version string) bool {
	return graph.IsName(name) && versionForm.MatchString(version)
}

// Download hands a package's tarball to keep, with the hash that it must have: the given one, else the registry's.
// keep is called again if the transfer breaks.
func (c *Client) Download(name, version string, hash integrity.Hash, keep func(io.Reader, integrity.Hash) error) error {
	registry, err := c.registryOf(name)
	if err != nil {
		return err
	}
	describe := sync.OnceValues(func() (Version, error) { return c.describe(registry, name, version) })
	if hash.IsZero() {
		described, err := describe()
		if err != nil {
			return err
		}
		hash = cmp.Or(described.Hashes()...)
		if hash.IsZero() {
			return fmt.Errorf("neither the lockfile nor %s has a hash to check it against", registry.Host)
		}
	}
	use := func(body io.Reader) error { return keep(body, hash) }
	usual := *registry
	usual.Path, usual.RawPath = registry.Path+name+"/-/"+path.Base(name)+"-"+version+".tgz", ""
	err = c.get(&usual, "*/*", use)
	if refusal, ok := errors.AsType[*statusError](err); !ok || refusal.isTemporary() {
		return err
	}
	described, describeErr := describe()
	address, parseErr := url.Parse(described.Dist.Tarball)
	if describeErr != nil || parseErr != nil || address.Host == "" || sameOrigin(address, &usual) && address.Path == usual.Path {
		return err
	}
	home := c.configuredAt(address, registry)
	if home == nil {
		return fmt.Errorf("%s keeps its tarball on a host that is not a registry in your npm configuration", registry.Host)
	}
	address.User = home.User
	return c.get(address, "*/*", use)
}

func (c *Client) describe(registry *url.URL, name, version string) (Version, error) {
	var versions map[string]Version
	address := *registry
	address.Path, address.RawPath = registry.Path+name, registry.EscapedPath()+url.PathEscape(name)
	err := c.get(&address, "application/vnd.npm.install-v1+json, application/json;q=0.8", func(body io.Reader) (err error) {
		versions, err = ReadMetadata(body)
		if err != nil {
			return fmt.Errorf("%s did not answer with a package's metadata", registry.Host)
		}
		return nil
	})
	described, listed := versions[version]
	if err == nil && !listed {
		err = fmt.Errorf("%s does not have this version", registry.Host)
	}
	return described, err
}
