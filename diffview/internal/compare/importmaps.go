package compare

import (
	"cmp"
	"strings"

	"github.com/mapview-app/mapview/diffview/internal/changes"
	"github.com/mapview-app/mapview/model/importmap"
	"github.com/mapview-app/mapview/resolve/trace"
)

// commonBase stands for wherever the two maps are served from, so that their being in different folders is no change.
const commonBase = "https://site.invalid/"

// compareImportMaps compares two import maps or pages, scope by scope.
func (c *comparison) compareImportMaps() error {
	base := cmp.Or(c.Query.BaseURL, commonBase)
	var tables [2]map[string]targets
	for i, v := range []*changes.Version{&c.Old, &c.New} {
		m, err := v.Resolver.ImportMap(trace.Query{Profile: c.Query.Profile, BaseURL: base})
		if err != nil {
			return err
		}
		tables[i] = tablesOf(m)
	}
	for _, name := range unionOfKeys(tables[0], tables[1]) {
		if rows := differingRows(tables[0][name], tables[1][name]); len(rows) > 0 {
			c.Scopes = append(c.Scopes, changes.ScopeChange{Name: cmp.Or(name, "the top level"), Rows: rows})
		}
	}
	return nil
}

func tablesOf(m *importmap.Map) map[string]targets {
	short := func(href string) string {
		if rest, ok := strings.CutPrefix(href, commonBase); ok {
			return "/" + rest
		}
		return href
	}
	tables := map[string]targets{"integrity": {bySpecifier: map[string][]target{}}}
	for href, hash := range m.Integrity {
		tables["integrity"].bySpecifier[short(href)] = []target{{text: hash}}
	}
	for _, scope := range m.All() {
		table := targets{bySpecifier: map[string][]target{}}
		for key, entry := range scope.Entries {
			if !entry.Implied {
				table.bySpecifier[short(key)] = []target{cmp.Or(target{text: short(entry.Address)}, blocked)}
			}
		}
		tables[short(scope.Prefix)] = table
	}
	return tables
}
