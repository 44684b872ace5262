package registry

import (
	"errors"
	"fmt"
	"io"
	"net/http"
	"time"

	"github.com/mapview-app/mapview/model/internal/integrity"
	"github.com/mapview-app/mapview/model/internal/releases"
)

// Releases asks for the versions of a package. It gives back known if that came from the same registry, and less than maxAge ago.
func (c *Client) Releases(w Wanted, known *releases.List, maxAge time.Duration) (*releases.List, error) {
	registry, isOwn, err := c.registryOf(w)
	switch {
	case err != nil:
		return nil, err
	case !isOwn:
		// The default registry may have a stranger's package of the same name.
		return nil, errors.New(missingSetting(w))
	}
	origin := integrity.Of([]byte(hostOf(registry) + registry.Path)).Hex()[:16]
	if known != nil && known.Registry == origin && time.Since(known.Fetched).Abs() < maxAge {
		return known, nil
	}
	var list *releases.List
	err = c.getMetadata(registry, w.Name, func(body io.Reader) (err error) {
		list, err = releases.Read(io.LimitReader(body, maxMetadata), func(version string) bool { return CanHold(w.Name, version) })
		return err
	})
	if refusal, ok := errors.AsType[*statusError](err); ok && refusal.code == http.StatusNotFound {
		return nil, fmt.Errorf("%s has no package of this name", registry.Host)
	} else if err != nil {
		return nil, err
	}
	list.Registry, list.Fetched = origin, time.Now().UTC()
	return list, nil
}
