package dispatch

import (
	"github.com/mapview-app/mapview/resolve/internal/browser"
	"github.com/mapview-app/mapview/resolve/internal/proposal"
	"github.com/mapview-app/mapview/resolve/internal/run"
)

// SiteOf has the run's map as an import map, whichever design it is written in.
func SiteOf(state *run.Run) (site browser.Site, err error) {
	if !state.Rules.ReadsMap {
		return browser.SiteOf(state)
	}
	converted, err := proposal.AsImportMap(state)
	if err != nil {
		return site, err
	}
	site, err = browser.Around(state)
	site.Map = converted
	return site, err
}
