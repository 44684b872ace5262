package static

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/tree"
)

// pathFunctions follow https://nodejs.org/api/path.html, for POSIX.
func pathFunctions() map[string]native {
	onPaths := func(least int, work func(m *Machine, parts []string) Value) native {
		return func(m *Machine, _ Value, args arguments) Value {
			parts, unread := m.textsOf(args)
			if unread.IsSet() || len(parts) < least {
				return m.cannotUse(unread)
			}
			return work(m, parts)
		}
	}
	onPath := func(work func(string) string) native {
		return onPaths(1, func(m *Machine, parts []string) Value { return m.text(work(parts[0])) })
	}
	return map[string]native{
		"normalize": onPath(normalize), "dirname": onPath(dirname), "extname": onPath(extname),
		"resolve":    onPaths(0, func(m *Machine, parts []string) Value { return m.text(m.absolute(parts...)) }),
		"isAbsolute": onPaths(1, func(_ *Machine, parts []string) Value { return Boolean(path.IsAbs(parts[0])) }),
		"parse":      onPaths(1, func(m *Machine, parts []string) Value { return m.parsePath(parts[0]) }),
		"join": onPaths(0, func(m *Machine, parts []string) Value {
			return m.text(normalize(strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), "/")))
		}),
		"relative": onPaths(2, func(m *Machine, parts []string) Value {
			if way := tree.Rel(m.absolute(parts[0]), m.absolute(parts[1])); way != "." {
				return m.text(way)
			}
			return m.text("")
		}),
		"basename": onPaths(1, func(m *Machine, parts []string) Value {
			base := basename(parts[0])
			switch ending := strings.Join(parts[1:min(len(parts), 2)], ""); {
			case ending == "":
				return m.text(base)
			// Node has rules of its own for an ending that is all of the name, or more.
			case strings.Contains(ending, "/") || strings.HasSuffix(ending, base) || strings.HasSuffix(parts[0], "/"):
				return m.cannotUse(Value{})
			default:
				return m.text(strings.TrimSuffix(base, ending))
			}
		}),
	}
}

func (m *Machine) absolute(parts ...string) string {
	result := m.host.Dir
	for _, part := range parts {
		m.stepOver(result)
		result = tree.FromOS(result, part)
	}
	return result
}

func normalize(name string) string {
	clean := path.Clean(name)
	if strings.HasSuffix(name, "/") && clean != "/" {
		return clean + "/"
	}
	return clean
}

// splitPath leaves the folder as it is written, with its last slash.
func splitPath(name string) (dir, base string) {
	trimmed := strings.TrimRight(name, "/")
	if trimmed == "" {
		return name[:min(len(name), 1)], ""
	}
	return path.Split(trimmed)
}

func basename(name string) string {
	_, base := splitPath(name)
	return base
}

func dirname(name string) string {
	dir, _ := splitPath(name)
	if dir == "/" || dir == "//" {
		return dir
	}
	return cmp.Or(strings.TrimSuffix(dir, "/"), ".")
}

func extname(name string) string {
	base := basename(name)
	if extension := path.Ext(base); extension != base && base != ".." {
		return extension
	}
	return ""
}

func (m *Machine) parsePath(name string) Value {
	dir, base := splitPath(name)
	// Node has an extension for this that it has for no other "..".
	if dir == "/" && base == ".." {
		return m.cannotUse(Value{})
	}
	root, extension := "", extname(name)
	if path.IsAbs(name) {
		root = "/"
	}
	part := func(key, text string) Entry { return Entry{Key: key, Value: m.text(text)} }
	return m.Object(
		part("root", root), part("dir", cmp.Or(strings.TrimSuffix(dir, "/"), root)), part("base", base),
		part("ext", extension), part("name", strings.TrimSuffix(base, extension)),
	)
}
