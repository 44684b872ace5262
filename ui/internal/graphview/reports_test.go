package graphview

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/state"
)

func TestExportSavesTheReportsOfGraphAndWhy(t *testing.T) {
	loop, v := open(t, state.Demo())
	if items := v.whyReportItems(); items != nil {
		t.Errorf("%d items for why, with nothing selected", len(items))
	}
	v.state.Go(state.Place{View: state.Graph, Package: "node_modules/tiny-id"})
	v.Visit(v.state.Place)
	settle(loop, v)
	for label, wanted := range map[string][]string{
		"Save the graph as text…":      {"shop: 16 packages", "tiny-id@3.0.0  one of 2 copies"},
		"Save the graph as JSON…":      {`"id": "node_modules/coinage"`},
		"Save the dependents as text…": {"tiny-id@", "Imported"},
		"Save the dependents as JSON…": {`"copies"`, `"imports"`, `"node_modules/tiny-id"`},
	} {
		choose(t, v.exportItems(), label)
		file, name := filepath.Join(t.TempDir(), "report"), loop.Window.Canvas().Focused().(*kit.Entry)
		name.SetText(file)
		name.OnSubmitted(file)
		loop.Expect(func() string { return v.state.Message }, "Saved to "+file)
		text, err := os.ReadFile(file)
		for _, want := range wanted {
			if err != nil || !strings.Contains(string(text), want) {
				t.Errorf("%s lacks %s: %v\n%.900s", label, want, err, text)
			}
		}
	}
}
