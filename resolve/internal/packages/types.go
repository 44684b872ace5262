package packages

import "strings"

// TypesName is the name under which DefinitelyTyped has a package's declarations.
func TypesName(name string) string {
	if scoped, isScoped := strings.CutPrefix(name, "@"); isScoped {
		name = strings.Replace(scoped, "/", "__", 1)
	}
	return "@types/" + name
}
