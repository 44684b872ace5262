package model

import (
	"context"
	"os"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
)

// BytesOf adds up a package's files, less hidden ones and those of the packages inside it.
func (p *Project) BytesOf(ctx context.Context, pkg *graph.Package) (int64, error) {
	if pkg.Dir == "" || p.Locked && !pkg.IsLocal() {
		return 0, &source.Error{Path: p.Root, Cause: "the size of " + pkg.Label() + " is unknown, since it is not installed"}
	}
	return p.bytesIn(ctx, p.Files.At(pkg.Dir))
}

func (p *Project) bytesIn(ctx context.Context, dir *tree.Node) (total int64, err error) {
	if err := ctx.Err(); err != nil {
		return 0, err
	}
	entries, err := dir.Entries()
	for _, entry := range entries {
		var size int64
		switch name := tree.Join(dir.Path(), entry.Name); {
		case strings.HasPrefix(entry.Name, ".") || entry.Name == "node_modules":
		case entry.Kind == tree.Dir && p.PackageAt(name) == nil:
			size, err = p.bytesIn(ctx, dir.At(entry.Name))
		case entry.Kind == tree.File:
			size, err = p.sizeOf(name)
		}
		if total += size; err != nil {
			break
		}
	}
	return total, err
}

func (p *Project) sizeOf(file string) (int64, error) {
	if p.opening.tree == tree.Disk() && !p.isChanged(file) {
		info, err := os.Lstat(tree.ToOS(file))
		if err != nil {
			return 0, err
		}
		return info.Size(), nil
	}
	const largest = 1 << 30
	content, err := p.Files.Tree().Read(file, largest)
	return int64(len(content)), err
}
