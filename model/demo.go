package model

import (
	"strings"

	"github.com/rogpeppe/go-internal/txtar"

	"github.com/mapview-app/mapview/assets"
	"github.com/mapview-app/mapview/model/tree"
)

// Demo is a small shop with workspaces, held in memory, as it is now and as it was before an upgrade.
func Demo() (now, before Folder) {
	files := map[string]string{}
	for _, file := range txtar.Parse([]byte(assets.Demo)).Files {
		// "{a,b}/name" is the same file in both versions.
		if name, shared := strings.CutPrefix(file.Name, "{shop,shop-before}/"); shared {
			files["shop/"+name], files["shop-before/"+name] = string(file.Data), string(file.Data)
		} else {
			files[file.Name] = string(file.Data)
		}
	}
	t := tree.NewMemory("/demo", files)
	return Folder{Tree: t, Path: "/demo/shop"}, Folder{Tree: t, Path: "/demo/shop-before"}
}
