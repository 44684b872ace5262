package script

import (
	"errors"
	"strings"

	"github.com/mapview-app/mapview/model/internal/jsparse"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
)

// Syntax is what a file's text says about its format.
type Syntax struct {
	// Module names a construct that CommonJS cannot have, such as "an import statement". It is empty if there is none.
	Module string
	IsWasm bool
}

// SyntaxOf reads a file's syntax. A file that does not parse has one too: Node goes by what comes before the error.
func SyntaxOf(file *tree.Node) (Syntax, error) {
	m := ModuleOf(file)
	if _, isSyntaxError := errors.AsType[jsparse.SyntaxError](m.Err); m.Err != nil && !isSyntaxError {
		return Syntax{}, m.Err
	}
	return syntaxIn(m), nil
}

// Detect is Node's DETECT_MODULE_SYNTAX, for JavaScript.
func Detect(text []byte) Syntax { return syntaxIn(Parse(source.Decode("", text))) }

func syntaxIn(m *Module) Syntax {
	return Syntax{Module: m.Syntax, IsWasm: strings.HasPrefix(m.File.Text, "\x00asm")}
}
