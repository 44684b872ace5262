package paste

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/mapview-app/mapview/model/fileurl"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/auto"
	"github.com/mapview-app/mapview/resolve/internal/modules"
	"github.com/mapview-app/mapview/resolve/trace"
)

var lineAndColumn = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`:(\d+)(?::(\d+))?["']?$`) })

// Location finds the import that "file:line" or "file:line:column" points at. Of several on the line, it is the first that ends after the column.
func Location(chooser *auto.Chooser, files *tree.Index, dir, location string) (q trace.Query) {
	if !strings.Contains(location, ":") {
		return q
	}
	numbers, file := lineAndColumn().FindStringSubmatch(strings.TrimSpace(location)), Referrer(location)
	if fileurl.IsFile(file) {
		file, _ = fileurl.ToPath(file) // The trace says what is wrong with a URL that has no path.
	}
	file = tree.FromOS(dir, file)
	if numbers == nil || !files.At(file).IsFile() {
		return q
	}
	written := chooser.NamedIn(file)
	if script.MayImport(file) {
		written = append(slices.Collect(modules.RequestsOf(script.ModuleOf(files.At(file)))), written...)
	} else if written == nil {
		return q
	}
	line, _ := strconv.Atoi(numbers[1])
	column, _ := strconv.Atoi(numbers[2]) // Without one, the line's first import is meant.
	q.From = file
	for _, found := range written {
		if found.At.Line() != line {
			continue
		}
		q.Specifier, q.Written = found.Specifier, found.Kind
		if found.At.Column()+len(found.At.Text()) > column {
			break
		}
	}
	return q
}
