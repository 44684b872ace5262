package traceview

import (
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"github.com/mapview-app/mapview/ui/internal/state"
	"github.com/mapview-app/mapview/ui/internal/uitest"
)

var orchard = map[string]string{
	"package.json":                   `{"type": "module", "scripts": {"start": "node tree.js", "spin": "node spin.js"}}`,
	"tree.js":                        "import './pear.js';\nexport class Tree {}\n",
	"pear.js":                        "import { Tree } from './tree.js';\nexport class Pear extends Tree {}\n",
	"spin.js":                        "import Reel from 'reel';\nnew Reel();\n",
	"idle.js":                        "import Reel from 'reel';\n",
	"node_modules/reel/package.json": `{"name": "reel", "version": "1.0.0"}`,
	"node_modules/reel/index.js":     "exports.__esModule = true;\nexports.default = class {};\n",
}

func TestACycleIsDrawnWithItsOrder(t *testing.T) {
	loop, v := open(t)
	loop.Open(v.state, uitest.Files(orchard))
	v.state.Go(state.Place{View: state.Trace, From: "tree.js", Load: true})
	loop.Expect(v.loads.Ring.String, "2 tree.js would set the name\n1 pear.js uses the name")
	loop.Expect(v.loads.Source.Title.String, "pear.js line 2")

	v.state.Go(state.Place{View: state.Trace, Specifier: "reel", From: "idle.js"})
	loop.Expect(v.trace.Also.String, "The default import is module.exports (an object)")
}

func TestAPastedSymptomShowsItsCauseAndItsFix(t *testing.T) {
	loop, v := open(t)
	loop.Open(v.state, uitest.Files(orchard))
	clipboard := test.NewClipboard()
	clipboard.SetContent("TypeError: Reel is not a constructor\n")
	v.specifier.TypedShortcut(&fyne.ShortcutPaste{Clipboard: clipboard})
	loop.Expect(v.loads.Title.String, `The cause: the import of "reel" in spin.js`)
	loop.Expect(v.loads.List.String, "const Reel = ReelModule.default ?? ReelModule;")
	loop.Expect(v.loads.Source.Title.String, "spin.js line 2")
	if !v.loads.Visible() || !v.Escape() {
		t.Fatal("the explanation is not in front")
	}
	loop.Until(func() bool { return !v.loads.Visible() }, v.loads.Title.String)
}

func TestATypedErrorIsExplainedOnEnter(t *testing.T) {
	loop, v := open(t)
	loop.Open(v.state, uitest.Files(orchard))
	test.Type(v.specifier, "TypeError: Reel is not a constructor")
	v.specifier.TypedKey(&fyne.KeyEvent{Name: fyne.KeyReturn})
	loop.Expect(v.loads.Title.String, `The cause: the import of "reel" in spin.js`)
}
