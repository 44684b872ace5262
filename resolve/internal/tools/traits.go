package tools

import (
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
)

// SourceTraits are what the tools ask of many source files. An edit that leaves them as they were changes no program,
// while any other look at a file makes every edit to it cost a new reading of the configurations.
type SourceTraits struct {
	HasVirtualMocks bool

	hasShebang, hasModuleSyntax, importsAssets bool
	// directives has one to a line.
	directives string
	// A test may ask for an environment.
	jestEnvironment, vitestEnvironment string
}

var traitsIn = tree.NewFact(func(file *tree.Node) SourceTraits {
	record := script.ModuleOf(file)
	traits := SourceTraits{
		HasVirtualMocks: len(record.VirtualMocks) > 0,
		hasShebang:      strings.HasPrefix(record.File.Text, "#!"),
		hasModuleSyntax: record.Syntax != "",
		importsAssets:   slices.ContainsFunc(record.Requests, isOfAsset),
		directives:      strings.Join(record.Directives, "\n"),
	}
	traits.jestEnvironment, traits.vitestEnvironment = environmentsIn(record.File.Text)
	return traits
})

// TraitsOf gives none for what is no file.
func TraitsOf(file *tree.Node) SourceTraits {
	if !file.IsFile() {
		return SourceTraits{}
	}
	return traitsIn.OfContent(file.Unwitnessed())
}

func isOfAsset(request script.Request) bool {
	isLive := request.IsErased() || request.Timing != script.Never
	return isLive && has(".css .scss .sass .less .svg .png .vue .svelte .astro .jsx .tsx", path.Ext(request.Specifier))
}

func (t SourceTraits) hasDirective(text string) bool {
	return t.directives != "" && slices.Contains(strings.Split(t.directives, "\n"), text)
}
