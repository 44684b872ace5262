package static

import (
	neturl "net/url"
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/fileurl"
	"github.com/mapview-app/mapview/model/tree"
)

// addNodeModules adds the parts of Node's own modules with which configurations build paths and look at the project.
func addNodeModules(known map[string]map[string]native) {
	paths := map[string]native{
		"resolve": onPaths(func(m *Machine, parts []string) string { return m.absolute(parts...) }),
		"join": onPaths(func(_ *Machine, parts []string) string {
			return keepSlash(parts[len(parts)-1], path.Clean(path.Join(parts...)))
		}),
		"normalize": onPaths(func(_ *Machine, parts []string) string { return keepSlash(parts[0], path.Clean(parts[0])) }),
		"dirname":   onPaths(func(_ *Machine, parts []string) string { return path.Dir(path.Clean(parts[0])) }),
		"extname":   onPaths(func(_ *Machine, parts []string) string { return path.Ext(parts[0]) }),
		"basename": onPaths(func(_ *Machine, parts []string) string {
			return strings.TrimSuffix(path.Base(parts[0]), strings.Join(parts[1:], ""))
		}),
		"relative": onPaths(func(m *Machine, parts []string) string {
			if way := tree.Rel(m.absolute(parts[0]), m.absolute(parts[len(parts)-1])); way != "." {
				return way
			}
			return ""
		}),
		"parse":      ifKnown(parsePath),
		"isAbsolute": ifKnown(func(_ *Machine, v Value) Value { return Boolean(strings.HasPrefix(v.text, "/")) }),
	}
	known["path"], known["path/posix"], known["pathe"], known["upath"] = paths, paths, paths, paths
	known["process"] = map[string]native{"cwd": func(m *Machine, _ Value, _ arguments) Value { return m.text(m.host.Dir) }}
	known["url"] = map[string]native{
		"URL": newURL, "fileURLToPath": ifKnown(pathOf),
		"pathToFileURL": ifKnown(func(m *Machine, v Value) Value {
			return newURL(m, Value{}, arguments{Text(fileURL(m.absolute(v.text)))})
		}),
	}
	known["module"] = map[string]native{"createRequire": ifKnown(func(m *Machine, v Value) Value {
		from := pathOf(m, v)
		if from.Kind != String {
			return from
		}
		return m.requireFrom(from.text)
	})}
	files := map[string]native{
		"existsSync":   onFile(func(_ *Machine, file *tree.Node, _ Value) Value { return Boolean(file != nil) }, true),
		"realpathSync": onFile(func(m *Machine, file *tree.Node, _ Value) Value { return m.text(file.Path()) }, false),
		"readdirSync":  onFile(readFolder, false), "readFileSync": onFile(readText, false), "readFile": onFile(readText, false),
		"statSync": onFile(describeFile, false), "lstatSync": onFile(describeFile, false),
	}
	files["readdir"] = files["readdirSync"]
	known["fs"], known["fs/promises"], known["fs-extra"] = files, files, files
}

// constant gives the parts that are no functions.
func (m *Machine) constant(part origin) (Value, bool) {
	switch part.pkg + " " + part.member {
	case "process env":
		return m.env, true
	case "process argv":
		return m.Texts(append([]string{"node", "tool"}, m.host.Args...)...), true
	case "path sep":
		return Text("/"), true
	}
	if list, ok := defaultLists[part.pkg+" "+part.member]; ok {
		return m.Texts(list()...), true
	}
	return Value{}, false
}

func (m *Machine) absolute(parts ...string) string {
	result := m.host.Dir
	for _, part := range parts {
		result = tree.FromOS(result, part)
	}
	return result
}

func parsePath(m *Machine, v Value) Value {
	dir, base := path.Split(v.text)
	root, ext := "", path.Ext(strings.TrimPrefix(base, "."))
	if path.IsAbs(dir) {
		root = "/"
	}
	if dir != root {
		dir = strings.TrimSuffix(dir, "/")
	}
	part := func(key, text string) Entry { return Entry{Key: key, Value: m.text(text)} }
	return m.Object(part("root", root), part("dir", dir), part("base", base), part("ext", ext), part("name", strings.TrimSuffix(base, ext)))
}

func keepSlash(written, clean string) string {
	if strings.HasSuffix(written, "/") && clean != "/" {
		return clean + "/"
	}
	return clean
}

func onPaths(work func(*Machine, []string) string) native {
	return func(m *Machine, _ Value, args arguments) Value {
		parts, unread := m.textsOf(args)
		if unread.IsSet() {
			return unread
		}
		if len(parts) == 0 {
			parts = []string{"."}
		}
		return m.text(work(m, parts))
	}
}

func newURL(m *Machine, _ Value, args arguments) Value {
	var address *neturl.URL
	for _, arg := range slices.Backward(args[:min(len(args), 2)]) {
		text, known := arg.asText()
		next, err := neturl.Parse(text)
		if !known || err != nil {
			return m.cannotUse(arg)
		}
		if address != nil {
			next = address.ResolveReference(next)
		}
		address = next
	}
	if address == nil {
		return m.cannotUse(Value{})
	}
	result := m.Object(Entry{Key: "href", Value: m.text(address.String())}, Entry{Key: "pathname", Value: m.text(address.EscapedPath())})
	result.ref.flavour = url
	return result
}

// pathOf takes a path, or a file's URL.
func pathOf(m *Machine, v Value) Value {
	text, known := v.asText()
	if !known || !v.IsSet() {
		return m.cannotUse(v)
	}
	if !fileurl.IsFile(text) {
		return m.text(m.absolute(text))
	}
	name, err := fileurl.ToPath(text)
	if err != nil {
		return m.cannotUse(Value{})
	}
	return m.text(name)
}

func onFile(work func(m *Machine, file *tree.Node, options Value) Value, mayBeMissing bool) native {
	return func(m *Machine, _ Value, args arguments) Value {
		name := pathOf(m, args.at(0))
		m.step(100)
		if name.Kind != String {
			return name
		}
		file, err := m.host.Files.Find(name.text)
		switch {
		case !m.mayRead(path.Clean(name.text)) || file != nil && !m.mayRead(file.Path()):
			return m.Unknown("it looks at a file outside the project, or at one with secrets")
		case err != nil:
			return m.Unknown(tree.ShortError(m.host.Root, err))
		case file == nil && !mayBeMissing:
			return m.fail("it reads " + tree.Short(m.host.Root, name.text) + ", which is not there")
		}
		return work(m, file, args.at(1))
	}
}

func readText(m *Machine, file *tree.Node, _ Value) Value {
	text, unread := m.readFile(file)
	if text == nil {
		return unread
	}
	return Text(text.Text).at(text.Whole())
}

func describeFile(m *Machine, file *tree.Node, _ Value) Value {
	answer := func(truth bool) Value { return m.Func(func([]Value) Value { return Boolean(truth) }) }
	described := m.Object()
	m.addGap(described, m.Unknown("it depends on the details of a file"))
	m.put(described, "isDirectory", answer(file.IsDir()), m.place)
	m.put(described, "isFile", answer(file.IsFile()), m.place)
	return described
}

func readFolder(m *Machine, dir *tree.Node, options Value) Value {
	entries, err := dir.Entries()
	if err != nil || options.Get("recursive").IsSet() {
		return m.Unknown("it lists " + tree.Short(m.host.Root, dir.Path()) + " in a way that mapview does not follow")
	}
	m.step(len(entries))
	items := make([]Value, len(entries))
	for i, entry := range slices.SortedFunc(slices.Values(entries), func(a, b tree.Entry) int { return strings.Compare(a.Name, b.Name) }) {
		items[i] = m.text(entry.Name)
		if options.Get("withFileTypes").IsTrue() {
			described := describeFile(m, dir.At(entry.Name), Value{})
			m.put(described, "name", items[i], m.place)
			items[i] = described
		}
	}
	return m.List(items...)
}
