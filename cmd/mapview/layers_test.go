package main

import (
	"go/parser"
	"go/token"
	"io/fs"
	"os"
	"slices"
	"strings"
	"testing"
)

const module = "github.com/mapview-app/mapview/"

// layers are the top-level folders. Each may import only itself and those after it.
var layers = []string{"cmd", "ui", "diffview", "resolve", "model", "assets"}

func TestImportsPointOneWay(t *testing.T) {
	checked := 0
	repository := os.DirFS("../..")
	err := fs.WalkDir(repository, ".", func(file string, _ fs.DirEntry, err error) error {
		if err != nil || !strings.HasSuffix(file, ".go") {
			return err
		}
		parsed, err := parser.ParseFile(token.NewFileSet(), "../../"+file, nil, parser.ImportsOnly)
		if err != nil {
			return err
		}
		for _, spec := range parsed.Imports {
			if fault := importFault(file, strings.Trim(spec.Path.Value, `"`)); fault != "" {
				t.Errorf("%s imports %s: %s", file, spec.Path.Value, fault)
			}
			checked++
		}
		return nil
	})
	if err != nil || checked == 0 {
		t.Fatalf("checked %d imports: %v", checked, err)
	}
}

func importFault(file, imported string) string {
	top, _, _ := strings.Cut(file, "/")
	inner, isOwn := strings.CutPrefix(imported, module)
	importedTop, _, _ := strings.Cut(inner, "/")
	switch {
	case !slices.Contains(layers, top):
		return "Go code belongs in one of the layers"
	case isOwn && slices.Index(layers, importedTop) < slices.Index(layers, top):
		return "that points upward"
	case strings.HasPrefix(imported, "fyne.io/") && top != "ui":
		return "only ui may use Fyne"
	case top == "resolve" && !strings.HasSuffix(file, "_test.go") && slices.Contains([]string{"os", "os/exec", "path/filepath", "net/http"}, imported):
		return "the resolver reads through the file tree alone"
	}
	return ""
}

func TestImportFaultsAreRecognised(t *testing.T) {
	for file, imported := range map[string]string{
		"model/a.go": module + "resolve/trace", "diffview/a.go": "fyne.io/fyne/v2", "resolve/a.go": "os", "util/a.go": "fmt",
	} {
		if importFault(file, imported) == "" {
			t.Errorf("%s may import %s", file, imported)
		}
	}
}
