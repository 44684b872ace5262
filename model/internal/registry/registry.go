// Package registry downloads tarballs from the registries of the user's npm configuration, and from nowhere else.
package registry

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"maps"
	"net/http"
	"net/url"
	"path"
	"regexp"
	"slices"
	"sync"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/internal/integrity"
	"github.com/mapview-app/mapview/model/internal/npmrc"
)

// Client is safe for concurrent use.
type Client struct {
	ctx    context.Context
	config npmrc.Config
	http   *http.Client
	// managers has the settings of the other package managers, and registries every one that any of them names.
	managers   map[string]npmrc.Config
	registries []*url.URL
	// standard is npm's default registry.
	standard func() (*url.URL, error)
	// givenUp holds the error for each host that is not asked again.
	givenUp sync.Map
}

// New makes no connection and runs nothing yet. What npm's configuration lacks comes from the other managers'.
func New(ctx context.Context, config npmrc.Config, managers map[string]npmrc.Config) (*Client, error) {
	transport, err := newTransport(config)
	if err != nil {
		return nil, err
	}
	c := &Client{ctx: ctx, config: npmrc.Config{}, managers: managers, registries: registriesIn(config)}
	for _, name := range slices.Sorted(maps.Keys(managers)) {
		c.registries = append(c.registries, registriesIn(managers[name])...)
		maps.Copy(c.config, managers[name])
	}
	// A manager's default registry is for its own projects alone.
	delete(c.config, "registry")
	maps.Copy(c.config, config)
	c.http = &http.Client{Transport: &authorizer{config: c.config, next: transport}, CheckRedirect: checkRedirect}
	c.standard = sync.OnceValues(c.askNpm)
	return c, nil
}

var versionForm = regexp.MustCompile(`^[0-9]+\.[0-9]+\.[0-9]+[0-9A-Za-z.+-]*$`)

// CanHold reports whether a registry can have such a package, and so whether its name and version are safe in a path.
func CanHold(name, version string) bool {
	return graph.IsName(name) && versionForm.MatchString(version)
}

// Download hands a package's tarball to keep, with the hash that it must have: the given one, else the registry's.
// keep is called again if the transfer breaks.
func (c *Client) Download(w Wanted, hash integrity.Hash, keep func(io.Reader, integrity.Hash) error) error {
	registry, isOwn, err := c.registryOf(w)
	switch {
	case err != nil:
		return err
	case !isOwn && hash.IsZero():
		// Nothing would tell a stranger's package of the same name from the locked one.
		return errors.New(missingSetting(w))
	}
	err = c.download(registry, w.Name, w.Version, hash, keep)
	if _, isRefused := errors.AsType[*statusError](err); isRefused && !isOwn {
		return fmt.Errorf("%w; %s", err, missingSetting(w))
	}
	return err
}

func (c *Client) download(registry *url.URL, name, version string, hash integrity.Hash, keep func(io.Reader, integrity.Hash) error) error {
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
	err := c.get(registry, &usual, "*/*", use)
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
	return c.get(home, address, "*/*", use)
}

func (c *Client) describe(registry *url.URL, name, version string) (Version, error) {
	var versions map[string]Version
	err := c.getMetadata(registry, name, func(body io.Reader) (err error) {
		versions, err = ReadMetadata(body)
		return err
	})
	described, listed := versions[version]
	if err == nil && !listed {
		err = fmt.Errorf("%s does not have this version", registry.Host)
	}
	return described, err
}

func (c *Client) getMetadata(registry *url.URL, name string, read func(io.Reader) error) error {
	address := *registry
	address.Path, address.RawPath = registry.Path+name, registry.EscapedPath()+url.PathEscape(name)
	return c.get(registry, &address, "application/vnd.npm.install-v1+json, application/json;q=0.8", func(body io.Reader) error {
		if read(body) != nil {
			return fmt.Errorf("%s did not answer with a package's metadata", registry.Host)
		}
		return nil
	})
}
