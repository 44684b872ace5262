package scripts

import (
	"path"
	"strings"
)

// patternOfFind is one glob for the files that "find FOLDER -name A -o -name B" prints. It is Unknown for any other use of find.
func patternOfFind(args []string) string {
	var names []string
	for i := 1; i < len(args); i++ {
		switch arg := strings.TrimPrefix(args[i], `\`); {
		case has("( ) -o -or", arg):
		case arg == "-name" && i+1 < len(args):
			i++
			names = append(names, strings.ReplaceAll(args[i], `\`, ""))
		case arg == "-type" && i+1 < len(args) && args[i+1] == "f":
			i++
		default:
			return Unknown
		}
	}
	if names == nil {
		return Unknown
	}
	return path.Join(args[0], "**", "{"+strings.Join(names, ",")+"}")
}

// patternOfGit is a glob for what "git ls-files" prints for one pathspec, in which a * passes over slashes too.
func patternOfGit(args []string) string {
	dir, name := path.Split(args[0])
	if len(args) > 1 || !strings.HasPrefix(name, "*") || strings.ContainsAny(dir, "*:") {
		return Unknown
	}
	return path.Join(dir, "**", name)
}
