package publish

import (
	"cmp"
	"strings"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/internal/workspace"
	"github.com/mapview-app/mapview/model/manifest"
)

// manager is how a package manager's pack command differs from the others'. The suite "packing" holds this against each.
type manager struct {
	name string
	// overrides are the fields that it takes from publishConfig. entries are those whose files it packs in any case.
	overrides, entries string
	// takesDirectory has it pack publishConfig.directory in place of the package's folder.
	takesDirectory bool
	// protocols are the kinds of range that it replaces by a version.
	protocols string
	// readsAbove has the ignore files of the folders above a workspace count.
	readsAbove bool
	asNpm12    bool
}

var (
	npm   = manager{name: "npm", entries: "main browser bin", readsAbove: true}
	yarn1 = manager{name: "Yarn 1", entries: "main"}
	bun   = manager{name: "Bun", entries: "bin", protocols: "workspace catalog"}
	yarn  = manager{
		name: "Yarn", entries: "main module browser bin", protocols: "workspace catalog",
		overrides: "type main module browser bin exports imports types typings",
	}
	pnpm = manager{
		name: "pnpm", entries: "main browser bin", protocols: "workspace catalog jsr", takesDirectory: true,
		overrides: yarn.overrides + " typesVersions engines esnext es2015 unpkg umd:main os cpu libc",
	}
)

func managerOf(p *model.Project) manager {
	root := p.Files.At(p.Root)
	m, _ := manifest.In(root)
	declared, version, _ := strings.Cut(m.Field("packageManager").Str(), "@")
	major, _, _ := strings.Cut(version, ".")
	isAtLeast := func(least string) bool { return major != "" && graph.CompareVersions(major+".0.0", least+".0.0") >= 0 }
	chosen := npm
	switch name := cmp.Or(declared, p.Manager); {
	case name == "pnpm", name == "" && workspace.Has(root, "pnpm-workspace.yaml"):
		if chosen = pnpm; isAtLeast("11") {
			chosen.overrides += " name"
		}
	case name == "yarn" && (isAtLeast("2") || major == "" && workspace.Has(root, ".yarnrc.yml")):
		chosen = yarn
	case name == "yarn":
		chosen = yarn1
	case name == "bun":
		chosen = bun
	case name == "npm":
		chosen.asNpm12 = isAtLeast("12")
	default:
		// A project with such ranges is not npm's, although nothing says whose it is.
		chosen.protocols = pnpm.protocols
	}
	// Lerna and Changesets give that folder to whichever manager they run.
	chosen.takesDirectory = chosen.takesDirectory || workspace.HasAny(root, []string{"lerna.json", ".changeset/config.json"})
	return chosen
}
