package tools

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/jstree"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
)

// SourceTraits are what the tools ask of many source files. An edit that leaves them as they were changes no program,
// while any other look at a file makes every edit to it cost a new reading of the configurations.
type SourceTraits struct {
	HasVirtualMocks bool

	hasShebang, hasModuleSyntax, importsAssets, refersToTypes bool
	// usesModules reports an import or an export of any kind.
	usesModules bool
	// directives has one to a line.
	directives string
	// runtime is the one that a route asks for, and limitsSSR reports that it may keep its pages from being rendered on a server.
	runtime   string
	limitsSSR bool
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
		refersToTypes:   typeReferences(record.File) != nil,
		directives:      strings.Join(record.Directives, "\n"),
	}
	traits.usesModules = traits.hasModuleSyntax || len(record.Requests)+len(record.Computed)+len(record.CommonJSGlobals) > 0
	traits.runtime = cmp.Or(exportedValue(record, "runtime"), propertyOf(exportedValue(record, "config"), "runtime"), &jstree.Node{}).Token
	traits.limitsSSR = exports(record, "ssr") && !exportedValue(record, "ssr").Is(jstree.True)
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
	return isLive && has(".css .scss .sass .less .svg .png .vue .svelte .astro .gjs .gts .jsx .tsx", path.Ext(request.Specifier))
}

func (t SourceTraits) hasDirective(text string) bool {
	return t.directives != "" && slices.Contains(strings.Split(t.directives, "\n"), text)
}

func exports(record *script.Module, name string) bool {
	return slices.ContainsFunc(record.Exports, func(b script.Binding) bool { return b.As == name })
}

// exportedValue is the expression in "export const name = value", or nil.
func exportedValue(record *script.Module, name string) *jstree.Node {
	if !exports(record, name) {
		return nil
	}
	_, block := script.ParseTree(record.File)
	for _, statement := range cmp.Or(block, &jstree.Node{}).Parts {
		if !statement.Is(jstree.Variables) {
			continue
		}
		for _, variable := range statement.Parts {
			if variable.Is(jstree.Assign) && variable.Part(0).Is(jstree.Name) && variable.Part(0).Token == name {
				return variable.Part(1)
			}
		}
	}
	return nil
}

func propertyOf(object *jstree.Node, key string) *jstree.Node {
	if !object.Is(jstree.Object) {
		return nil
	}
	for _, property := range object.Parts {
		if property.Is(jstree.Property) && property.Part(0).Is(jstree.String) && property.Part(0).Token == key {
			return property.Part(1)
		}
	}
	return nil
}
