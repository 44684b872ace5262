package model

import (
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
)

// refuseUnsupported names a kind of project that would otherwise pass for one without a lockfile, or without dependencies.
func refuseUnsupported(root *tree.Node, hasLockfile bool) error {
	for _, name := range []string{"package.yaml", "package.json5"} {
		if file := root.At(name); file.IsFile() && root.At("package.json") == nil {
			return &source.Error{Path: file.Path(), Cause: "mapview does not read pnpm's " + name + "; Node needs a package.json beside it too"}
		}
	}
	for dir := root; !hasLockfile && dir != dir.Parent(); dir = dir.Parent() {
		if rush := dir.At("rush.json"); rush.IsFile() && dir.At("common/config/rush").IsDir() {
			return &source.Error{Path: rush.Path(), Cause: `mapview does not read Rush's lockfile in common/config/rush; run "rush install", and it reads what is installed`}
		}
	}
	return nil
}
