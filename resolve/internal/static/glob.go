package static

import (
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/tree"
)

// addGlobs adds the functions with which configurations list their entries.
func addGlobs(known map[string]map[string]native) {
	functions := map[string]native{}
	for name := range strings.FieldsSeq("sync glob globSync glob.sync globby globbySync async") {
		functions[name] = listMatches
	}
	functions[""] = listMatches
	for pkg := range strings.FieldsSeq("glob fast-glob globby tinyglobby") {
		known[pkg] = functions
	}
	known["fs"]["globSync"] = listMatches
}

// globOptions are those that listMatches follows, or that change nothing in a list of sources.
var globOptions = strings.Fields("cwd absolute ignore nodir onlyFiles posix dot windowsPathsNoEscape")

func listMatches(m *Machine, _ Value, args arguments) Value {
	options := args.at(1)
	patterns, unread := args.at(0).Strings()
	ignored, unreadIgnored := options.Get("ignore").Strings()
	isFollowed := !slices.ContainsFunc(options.Entries(), func(option Entry) bool {
		return !slices.Contains(globOptions, option.Key) || option.Value.Kind == Unknown
	})
	if unread.IsSet() || unreadIgnored.IsSet() || !isFollowed || m.host.Glob == nil {
		return m.Unknown("it lists files in a way that mapview does not follow")
	}
	for _, pattern := range ignored {
		patterns = append(patterns, "!"+pattern)
	}
	// A listing costs as much as its folders hold, whatever it finds.
	m.step(10_000*len(patterns) + compileStepsPerByte*len(strings.Join(patterns, "")))
	dir := m.absolute(options.Get("cwd").Str())
	files := slices.DeleteFunc(m.host.Glob(dir, patterns), func(file string) bool { return !m.maySee(file) })
	if !options.Get("absolute").IsTrue() && len(files) > 0 && !strings.HasPrefix(patterns[0], "/") {
		// Most versions keep a pattern's "./", without which webpack would take an entry for a package.
		prefix := ""
		if strings.HasPrefix(patterns[0], "./") {
			prefix = "./"
		}
		for i, file := range files {
			files[i] = prefix + tree.Rel(dir, file)
		}
	}
	return m.Texts(files...)
}
