package importmap

import (
	"cmp"
	"fmt"
	"path"
	"slices"
	"strings"
	"sync"

	"github.com/mapview-app/mapview/model/fileurl"
	"github.com/mapview-app/mapview/model/jsondoc"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
)

const maxSize = 256 << 20

// readings holds a file's map for each base URL that it has been read with.
type readings struct {
	mu     sync.Mutex
	byBase map[string]func() (*Map, error)
}

var readingsOf = tree.NewFact(func(*tree.Node) *readings { return &readings{byBase: map[string]func() (*Map, error){}} })

// Load reads the import map in a file that is served from baseURL, which defaults to the file's own URL.
// The map is shared, and must not be changed.
func Load(files *tree.Index, name, baseURL string) (*Map, error) {
	file := files.At(name)
	if !file.IsFile() {
		_, err := files.Text(name, maxSize)
		return nil, err
	}
	r := readingsOf.Of(file)
	r.mu.Lock()
	if r.byBase[baseURL] == nil {
		r.byBase[baseURL] = sync.OnceValues(func() (*Map, error) { return read(files, file.Path(), baseURL) })
	}
	reading := r.byBase[baseURL]
	r.mu.Unlock()
	return reading()
}

// Served is the URL of a file that is served from baseURL, or from the disk if that is empty.
func Served(name, baseURL string) (string, error) {
	if baseURL == "" {
		return fileurl.FromPath(name, true), nil
	}
	href, ok := fileurl.Parse(baseURL)
	if !ok {
		return "", fmt.Errorf("the base URL %q is not an absolute URL, such as https://example.com/app/", baseURL)
	}
	return href, nil
}

func read(files *tree.Index, name, baseURL string) (*Map, error) {
	text, err := files.Text(name, maxSize)
	if err != nil {
		return nil, err
	}
	// A map is made to be served, wherever it lies.
	if strings.Contains(text.Text, `"imports"`) || strings.Contains(text.Text, `"scopes"`) {
		text.Guard = nil
	}
	baseURL, err = Served(name, baseURL)
	if err != nil {
		return nil, err
	}
	switch {
	case isPage(text):
		return readPage(text, baseURL)
	case isDenoConfig(name):
		return readDenoConfig(files, text, baseURL)
	}
	return readJSON(text.Whole(), baseURL)
}

func isPage(text *source.File) bool {
	ext := strings.ToLower(path.Ext(text.Path))
	return ext == ".html" || ext == ".htm" || strings.HasPrefix(strings.TrimSpace(text.Text), "<") && text.Conflict() == nil
}

// Recognise reports whether a file is meant to hold an import map, so that it can be opened as a project.
func Recognise(text *source.File) bool {
	return isPage(text) || isDenoConfig(text.Path) || strings.Contains(text.Path, "importmap") || strings.Contains(text.Path, "import_map") ||
		slices.ContainsFunc([]string{`"imports"`, `"scopes"`, `"mappings"`, `"packages"`}, func(key string) bool { return strings.Contains(text.Text, key) })
}

func isDenoConfig(name string) bool {
	return strings.HasSuffix(name, "deno.json") || strings.HasSuffix(name, "deno.jsonc")
}

func readJSON(text source.Span, baseURL string) (*Map, error) {
	doc, err := jsondoc.ParseSpan(text)
	if err = cmp.Or(err, text.NotUTF8()); err != nil {
		return nil, err
	}
	m, err := parse(doc, baseURL)
	if err != nil {
		return nil, err
	}
	m.warnOfUnknownKeys(doc)
	return m, nil
}

func readDenoConfig(files *tree.Index, text *source.File, baseURL string) (*Map, error) {
	doc, syntaxErr := jsondoc.ParseWithComments(text)
	if syntaxErr != nil {
		return nil, syntaxErr
	}
	if other := doc.Get("importMap").Str(); other != "" && doc.Get("imports") == nil && doc.Get("scopes") == nil {
		external, err := files.Text(tree.FromOS(tree.Parent(text.Path), other), maxSize)
		if err != nil {
			return nil, doc.Member("importMap").Span().Errorf("%v", err)
		}
		href, _ := fileurl.Join(baseURL, other)
		return readJSON(external.Whole(), href)
	}
	m, syntaxErr := parse(doc, baseURL)
	if syntaxErr != nil {
		return nil, syntaxErr
	}
	for _, scope := range m.All() {
		for _, entry := range scope.Sorted() {
			protocol, pkg, _ := strings.Cut(entry.Address, ":")
			if key := entry.Key + "/"; slices.Contains([]string{"npm", "jsr"}, protocol) && !strings.HasSuffix(entry.Key, "/") && scope.Entries[key] == nil {
				scope.Entries[key] = &Entry{Key: key, Address: protocol + ":/" + strings.Trim(pkg, "/") + "/", Implied: true, At: entry.At}
			}
		}
	}
	return m, nil
}
