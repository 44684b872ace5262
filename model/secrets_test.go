package model_test

import (
	"testing"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/tree"
)

func TestAChangeMovesWhatIsSecretOnlyInTheChangedProject(t *testing.T) {
	isWithheld := func(p *model.Project) bool {
		file, err := p.Files.Text("/app/dist/key.js", 100)
		if err != nil {
			t.Fatal(err)
		}
		return file.WhyWithheld() != ""
	}
	for _, change := range []tree.Change{{Path: ".gitignore", Text: "out"}, {Path: "package.json", Text: `{"main": "dist/index.js"}`}} {
		files := map[string]string{"package.json": "{}", ".gitignore": "dist", "dist/key.js": "export default 'key'"}
		before, err := model.Open(tree.NewMemory("/app", files), "/app")
		if err != nil {
			t.Fatal(err)
		}
		after, err := before.With(change)
		if err != nil {
			t.Fatal(err)
		}
		if !isWithheld(before) || isWithheld(after) {
			t.Errorf("%s: withheld before %t, after %t", change.Path, isWithheld(before), isWithheld(after))
		}
	}
}
