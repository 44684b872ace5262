package auto

import (
	"sync"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/memo"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/static"
	"github.com/mapview-app/mapview/resolve/internal/tools"
	"github.com/mapview-app/mapview/resolve/internal/tsconfig"
	"github.com/mapview-app/mapview/resolve/profile"
)

// setups adds to the tools' own rules what the project's other files say: mocks, declarations and mapview.toml.
// It survives an edit to a source file of which it has read no more than the tools.SourceTraits.
type setups struct {
	// project reads through the witness.
	project *model.Project
	witness *tree.Witness
	finder  *tools.Finder

	// sources is shared, and must not be changed.
	sources   func() []string
	tsconfigs func() []string
	ambient   func() []script.Binding
	vouched   memo.Table[string, *script.Binding]
	derived   memo.Table[derivation, *setup.Setup]
	typed     memo.Table[standIn, *setup.Setup]
	mocking   memo.Table[*setup.Setup, *setup.Setup]
	mocks     memo.Table[*tools.Tool, map[string][]script.Binding]

	typesFiles         memo.Table[[2]string, string]
	packagesAmbient    memo.Table[string, []script.Binding]
	unconfiguredStyles memo.Table[*profile.Profile, *setup.Setup]
	guessedStyles      memo.Table[guessedStyles, *setup.Setup]
}

// derivation is a setup with a profile of mapview.toml laid over it, or with no name the project's ambient modules.
type derivation struct {
	base *setup.Setup
	name string
}

func newSetups(project *model.Project, node tools.NodeVersion, budget *static.Budget) *setups {
	witness, witnessed := tree.NewWitness(project.Files), *project
	witnessed.Files = witness.Files()
	c := &setups{project: &witnessed, witness: witness, finder: tools.NewFinder(&witnessed, node, budget)}
	c.sources, c.tsconfigs = sync.OnceValue(c.listSources), sync.OnceValue(c.listTSConfigs)
	c.ambient = sync.OnceValue(c.ambientModules)
	return c
}

// setupFor is all of a program's rules for a file.
func (c *setups) setupFor(t *tools.Tool, file string) *setup.Setup {
	under := c.withMocks(t, file)
	if under.Rules.Family == profile.TypeScript || len(under.Doubts) > 0 {
		return c.withAmbient(under)
	}
	return under
}

func (c *setups) listSources() []string {
	// What cannot be listed is reported by a check.
	names, _ := c.project.Sources()
	for i := range names {
		names[i] = tree.Join(c.project.Root, names[i])
	}
	return names
}

// listTSConfigs has the configurations of the source files, and all that those extend.
func (c *setups) listTSConfigs() (files []string) {
	seen := map[*tsconfig.Config]bool{nil: true}
	for _, file := range c.sources() {
		for _, find := range []func(*tree.Index, string) (*tsconfig.Config, error){tsconfig.Nearest, tsconfig.For} {
			if config, _ := find(c.project.Files, file); !seen[config] {
				seen[config], files = true, append(files, config.Paths...)
			}
		}
	}
	return files
}
