package lambda

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/tree"
)

// samFunctions takes each upload for what sam build makes of its CodeUri, as workflows/nodejs_npm in aws/aws-lambda-builders does.
func samFunctions(top value) (all []*Function) {
	defaults := top.at("Globals").at("Function")
	for name, resource := range top.at("Resources").members() {
		properties, metadata := resource.at("Properties"), resource.at("Metadata")
		isPackedOtherwise := metadata.at("BuildMethod").isSet() || !metadata.isSpelledOut() || properties.at("InlineCode").isSet()
		if !resource.at("Type").says("AWS::Serverless::Function") || !properties.isSpelledOut() || isPackedOtherwise {
			continue
		}
		setting := func(key string) value { return cmp.Or(properties.at(key), defaults.at(key)) }
		handler, hasHandler := setting("Handler").literal()
		dir, hasDir := setting("CodeUri").literal()
		if !hasHandler || !hasDir && setting("CodeUri").isSet() || !isFolder(dir) || !isNodes(setting("Runtime")) {
			continue
		}
		all = append(all, &Function{
			Name: name, Settings: top.file, Dir: path.Join(tree.Parent(top.file.Path), dir), DirAt: setting("CodeUri").span(),
			Handler: handler, HandlerAt: setting("Handler").span(), Installs: true, DropsDevDependencies: true,
		})
	}
	return all
}

func isFolder(uri string) bool {
	return !strings.Contains(uri, ":") && !path.IsAbs(uri) && !slices.Contains([]string{".zip", ".jar"}, path.Ext(uri))
}
