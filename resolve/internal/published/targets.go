package published

import (
	"maps"
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/jsondoc"
	"github.com/mapview-app/mapview/model/publish"
	"github.com/mapview-app/mapview/model/script"
)

// target is a file that the manifest names, or a pattern for some.
type target struct {
	// field is the manifest's, and entry is the name of the row, or the key of the pattern.
	field, entry string
	// conditions are those on the way to it, without "default".
	conditions []string
	// file is relative to the package.
	file  string
	value *jsondoc.Value
}

const commandPrefix = "bin: "

// entryFields name the package's entry for one tool or another, where there is no "exports".
var entryFields = []string{"main", "module", "browser", "react-native", "types", "typings"}

func targetsOf(p *publish.Package) (targets []target) {
	var add func(t target, value *jsondoc.Value)
	add = func(t target, value *jsondoc.Value) {
		if value.Str() != "" {
			t.file, t.value = strings.TrimPrefix(path.Clean(value.Str()), "/"), value
			targets = append(targets, t)
		}
		if t.field != "exports" {
			return
		}
		for i := range value.Items() {
			add(t, &value.Items()[i].Value)
		}
		for i := range value.Members() {
			inner, member := t, &value.Members()[i]
			if strings.HasPrefix(member.Key, ".") {
				inner.entry = member.Key
			} else if member.Key != "default" {
				inner.conditions = append(slices.Clip(t.conditions), member.Key)
			}
			add(inner, &member.Value)
		}
	}
	for _, field := range append([]string{"exports"}, entryFields...) {
		add(target{field: field, entry: "."}, p.Field(field))
	}
	commands := p.Commands()
	// A package that names no entry at all means its index.js.
	if _, isOmitted := p.Omits("index.js"); isOmitted && p.Field("exports") == nil && p.Field("main").Str() == "" && len(commands) == 0 {
		targets = append(targets, target{field: "main", entry: ".", file: "index.js", value: p.Field("files")})
	}
	for _, name := range slices.Sorted(maps.Keys(commands)) {
		add(target{field: "bin", entry: commandPrefix + name}, commands[name])
	}
	return targets
}

func (t target) isPattern() bool {
	return strings.Contains(t.entry, "*") && strings.Contains(t.file, "*")
}

// isForTypes also takes a condition such as "types@<5".
func (t target) isForTypes() bool {
	return t.field == "types" || t.field == "typings" || isDeclaration(t.file) ||
		slices.ContainsFunc(t.conditions, func(condition string) bool { return strings.HasPrefix(condition, "types") })
}

func isJavaScript(file string) bool {
	return slices.Contains([]string{".js", ".mjs", ".cjs"}, path.Ext(file))
}

func isDeclaration(file string) bool {
	return script.IsTypeScript(file) && path.Ext(strings.TrimSuffix(file, path.Ext(file))) == ".d"
}

func (t target) takesAnyFile() bool { return strings.HasSuffix(t.file, "*") }
