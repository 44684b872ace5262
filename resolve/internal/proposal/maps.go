package proposal

import (
	"errors"
	"strings"

	"github.com/mapview-app/mapview/model/fileurl"
	"github.com/mapview-app/mapview/model/jsondoc"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/browser"
)

// The two designs for browsers share how their map is read, and how its parts are joined.

type mapReading struct {
	doc *jsondoc.Value
	err error
}

var mapIn = tree.NewFact(func(file *tree.Node) mapReading {
	text, err := file.Text(manifest.MaxSize)
	if err != nil {
		return mapReading{err: err}
	}
	doc, fault := jsondoc.Parse(text)
	if fault == nil && doc.Kind() != jsondoc.Object {
		fault = doc.Span().Errorf("a map must be an object, but this is %s", doc.Kind())
	}
	if fault != nil {
		return mapReading{err: fault}
	}
	return mapReading{doc: doc}
})

func (q *query) readMap() (*jsondoc.Value, browser.Site, error) {
	if q.ImportMap == "" {
		return nil, browser.Site{}, errors.New("the profile " + q.Profile + " needs its map; name it with --import-map")
	}
	site, err := browser.Around(q.Run)
	if err != nil {
		return nil, site, err
	}
	read := mapIn.Of(q.Files.At(q.ImportMap))
	return read.doc, site, read.err
}

// plus joins URL segments with one slash. An absolute part starts afresh.
func plus(href string, parts ...string) string {
	for _, part := range parts {
		folder := strings.TrimSuffix(href, "/") + "/"
		_, isURL := fileurl.Parse(part)
		switch {
		case part == "":
		case isURL && strings.HasPrefix(part, "import:"):
			href = part
		case strings.HasPrefix(href, "import:") && !isURL:
			href = folder + strings.TrimPrefix(part, "/")
		default:
			href, _ = fileurl.Join(folder, part)
		}
	}
	return href
}

// below reports whether text is key or lies under it on a segment boundary, and gives the rest.
func below(key, text string) (rest string, ok bool) {
	key = strings.TrimSuffix(key, "/")
	if text == key {
		return "", true
	}
	return strings.CutPrefix(text, key+"/")
}
