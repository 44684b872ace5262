package auto

import (
	"path"
	"slices"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/switches"
	"github.com/mapview-app/mapview/resolve/internal/tools"
)

// withMocks is a tool's setup for a file. Under a test runner, a virtual mock stands in for a module that is not there.
func (c *setups) withMocks(t *tools.Tool, file string) *setup.Setup {
	base := t.For(file)
	if t.Role != tools.Tests || t.Claims == nil {
		return base
	}
	return c.mocking.Get(base, func() *setup.Setup {
		derived := *base
		derived.After = append(slices.Clone(base.After), setup.Rule{Setting: "mock", Name: "A test's mock", Ask: func(specifier, from string) setup.Outcome {
			for _, mock := range c.virtualMocks(t)[mockKey(specifier, from)] {
				// Any test may be the one that loads a file which is no test itself.
				if test := mock.At.File.Path; test == from || !t.Claims(from) || slices.Contains(t.SetupFiles, test) {
					return setup.Outcome{Verdict: setup.Provides, At: mock.At}
				}
			}
			return setup.Outcome{}
		}})
		return &derived
	})
}

// virtualMocks has those of a runner's tests and set-up files, by their mockKey.
func (c *setups) virtualMocks(t *tools.Tool) map[string][]script.Binding {
	return c.mocks.Get(t, func() map[string][]script.Binding {
		mocks := map[string][]script.Binding{}
		for _, file := range c.sources() {
			// Under jsdom, Vite refuses a missing module before Vitest can mock it.
			if !t.IsClaimed(file) && !slices.Contains(t.SetupFiles, file) || t.Rules.Traits.Loader == switches.VitestLoader && t.For(file).HasDOM {
				continue
			}
			if !tools.TraitsOf(c.project.Files.At(file)).HasVirtualMocks {
				continue
			}
			for _, mock := range c.project.ModuleAt(file).VirtualMocks {
				key := mockKey(mock.Name, file)
				mocks[key] = append(mocks[key], mock)
			}
		}
		return mocks
	})
}

// mockKey is the same for two specifiers that name one missing module.
func mockKey(specifier, from string) string {
	if run.IsRelative(specifier) {
		return path.Join(tree.Parent(from), specifier)
	}
	return specifier
}
