package compare

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/mapview-app/mapview/diffview/internal/changes"
	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/source"
)

func acceptableKinds() []string {
	kinds := []string{string(changes.Broken), string(changes.FormatChanged), string(changes.Moved)}
	for _, kind := range changes.RiskKinds {
		kinds = append(kinds, string(kind))
	}
	return append(kinds, changes.SurfaceCount, string(changes.ESMOnly), changes.UnexaminedKind)
}

func checkAcceptances(config model.Config) error {
	for i, entry := range config.Accept {
		at := func(key string) source.Span {
			return cmp.Or(config.At("accept", strconv.Itoa(i), key), config.At("accept", strconv.Itoa(i)), config.File.LineSpan(1))
		}
		kinds := acceptableKinds()
		switch name, version := graph.SplitLabel(entry.Package); {
		case name == "" || version == "" || strings.ContainsAny(version, "^~*<> "):
			return at("package").Errorf(`[[accept]] needs a package with its exact version, such as "esbuild@0.21.5"`)
		case !slices.Contains(kinds, entry.Kind):
			return at("kind").Errorf("[[accept]] needs a kind: %s", strings.Join(kinds, ", "))
		case strings.TrimSpace(entry.Reason) == "":
			return at("reason").Errorf("[[accept]] needs a reason")
		}
	}
	return nil
}

// accept moves the findings that the new side's mapview.toml accepts out of their lists.
func (c *comparison) accept() {
	if len(c.New.Project.Config.Accept) == 0 {
		return
	}
	c.Imports = slices.DeleteFunc(c.Imports, func(change changes.ImportChange) bool {
		return change.Because != nil && c.accepts(changes.LabelOf(*change.Because), change.Place()+"  "+change.Statement(), string(change.Kind))
	})
	for i, change := range c.Packages {
		c.Packages[i].Flags = slices.DeleteFunc(change.Flags, func(flag changes.Flag) bool {
			return c.accepts(changes.LabelOf(change), flag.Text, string(flag.Kind))
		})
	}
	c.Surfaces = slices.DeleteFunc(c.Surfaces, func(change changes.SurfaceChange) bool {
		return c.accepts(changes.LabelOf(change.Package), change.Text, changes.SurfaceCount, string(change.Kind))
	})
	c.Unexamined = slices.DeleteFunc(c.Unexamined, func(gap changes.Unexamined) bool {
		return !gap.IsFile && c.accepts(c.acceptedAs(gap.Package), fmt.Sprintf("%s: %s", gap.Package, gap.Reason), changes.UnexaminedKind)
	})
}

// acceptedAs lets the entry for a package's new version cover the gap in its old one.
func (c *comparison) acceptedAs(label string) string {
	for _, change := range c.Packages {
		if change.Old != nil && change.Old.Label() == label {
			return changes.LabelOf(change)
		}
	}
	return label
}

func (c *comparison) accepts(label, finding string, kinds ...string) bool {
	for _, entry := range c.New.Project.Config.Accept {
		if entry.Package == label && slices.Contains(kinds, entry.Kind) && !c.isSpent(entry) {
			c.Accepted = append(c.Accepted, changes.Accepted{Package: label, Kind: entry.Kind, Finding: finding, Reason: entry.Reason})
			return true
		}
	}
	return false
}

// isSpent is true of an entry that the old side had, with its version: it was for an earlier change, and this one is another.
// A package that cannot be read stays so.
func (c *comparison) isSpent(entry model.Acceptance) bool {
	name, _ := graph.SplitLabel(entry.Package)
	return entry.Kind != changes.UnexaminedKind && slices.Contains(c.Old.Project.Config.Accept, entry) &&
		slices.ContainsFunc(c.Old.Graph.Copies(name), func(p *graph.Package) bool { return p.Label() == entry.Package })
}
