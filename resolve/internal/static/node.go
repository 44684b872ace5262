package static

import (
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/fileurl"
	"github.com/mapview-app/mapview/model/tree"
)

// addNodeModules adds the parts of Node's own modules with which configurations build paths and look at the project.
func addNodeModules(known map[string]map[string]native) {
	paths := pathFunctions()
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

// newURL gives only the href and the pathname.
func newURL(m *Machine, _ Value, args arguments) Value {
	var href string
	for _, arg := range slices.Backward(args[:min(len(args), 2)]) {
		text, known := arg.asText()
		if m.step(20 + len(text) + len(href)); !known {
			return m.cannotUse(arg)
		}
		var isValid bool
		if href == "" {
			href, isValid = fileurl.Parse(text)
		} else {
			href, isValid = fileurl.Join(href, text)
		}
		if !isValid {
			return m.fail("it makes a URL that is not valid")
		}
	}
	_, afterScheme, hasHost := strings.Cut(href, "://")
	_, pathname, hasPath := strings.Cut(afterScheme, "/")
	// Node's versions differ in whether they escape a caret.
	if !hasHost || !hasPath || strings.Contains(pathname, "^") {
		return m.cannotUse(Value{})
	}
	pathname = "/" + pathname[:strings.IndexAny(pathname+"?", "?#")]
	result := m.Object(Entry{Key: "href", Value: m.text(href)}, Entry{Key: "pathname", Value: m.text(pathname)})
	m.addGap(result, m.Unknown("it uses a part of a URL that mapview does not follow"))
	result.ref.flavour = url
	return result
}

// pathOf takes a path, or a file's URL.
func pathOf(m *Machine, v Value) Value {
	text, known := v.asText()
	m.step(len(text))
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
		m.step(100 + len(name.text))
		if name.Kind != String {
			return name
		}
		file, err := m.host.Files.Find(name.text)
		switch {
		case !m.maySee(path.Clean(name.text)) || file != nil && !m.maySee(file.Path()):
			return m.Unknown("it looks at a file outside the project")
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
