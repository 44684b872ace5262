package published

import (
	"cmp"
	"slices"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/trace"
)

// compareTypes holds what TypeScript takes an entry for against the code that the entry has.
func (c *checker) compareTypes(row *Row) {
	for i, checking := range c.tools {
		if !checking.checksTypes() {
			continue
		}
		types, code := &row.Cells[i], c.codeFor(row, checking)
		hasCode := code == nil || code.Status != trace.Ignored && (code.File == "" || isJavaScript(code.File))
		switch {
		case types.Word == untypedWord && (!hasCode || c.isIncidental(row)):
			types.Status, types.Word, types.Reason = trace.Ignored, notForWord, "There is no script here that would need types"
		case types.Word == untypedWord && code != nil && code.File == "":
			types.Status, types.Word, types.Reason = trace.Ignored, notForWord, "It has neither types nor code"
		case types.Status != trace.Fine || code == nil || !hasCode || !checking.rules.Traits.ModeByFormat || !isDeclaration(types.File):
		case types.Format.IsModule() && code.Format.IsCommonJS():
			c.noteFormats(row, types, code)
		// What require gets of an ES module, as under "module-sync", is much what the CommonJS types say.
		case types.Format.IsCommonJS() && code.Format.IsModule() && checking.Mode == trace.Import:
			c.noteFormats(row, types, code)
		}
	}
}

func (c *checker) isIncidental(row *Row) bool {
	return row.Pattern != "" && slices.ContainsFunc(c.targets, func(t target) bool { return t.entry == row.Pattern && t.takesAnyFile() })
}

// codeFor is the cell of the oldest Node in the same mode, or of a bundler for the types that one gets. It may be nil.
func (c *checker) codeFor(row *Row, checking tool) *Cell {
	for i, t := range c.tools {
		if !t.checksTypes() && t.Mode == checking.Mode && t.isNode() == checking.rules.Traits.ModeByFormat {
			return &row.Cells[i]
		}
	}
	return nil
}

func (c *checker) noteFormats(row *Row, types, code *Cell) {
	typesAre, codeIs, extension := "an ES module", "CommonJS", ".d.cts"
	harm := "TypeScript may refuse to require it, or accept a default import that fails"
	if code.Format.IsModule() {
		typesAre, codeIs, extension, harm = codeIs, typesAre, ".d.mts", "TypeScript accepts a default import that may fail"
	}
	at := c.spanOf(attempt{entry: entry{name: row.Name, pattern: row.Pattern}}, types.File)
	f := c.inManifest(trace.Fine, at, types.File+" describes "+typesAre+", but "+code.File+" is "+codeIs+", so "+harm)
	f.fix(at, "Give \""+string(types.Query.Mode)+`" a "types" of its own, in a `+extension+" file")
	f.Query = types.Query
	types.Status, types.Word = trace.Doubt, "as CJS"
	if types.Format.IsModule() {
		types.Word = "as ESM"
	}
	types.Findings = append(types.Findings, c.note(subject{kind: wrongTypes, name: extension}, f))
}

// placedCell is a cell with its row.
type placedCell struct {
	row  *Row
	cell *Cell
}

// untypedCells are those that would have got their types from a target.
func (c *checker) untypedCells(t target) (cells []placedCell) {
	if !t.isForTypes() || t.field != "exports" && c.packed.Field("exports") != nil {
		return nil
	}
	for _, row := range c.Rows {
		for i, checking := range c.tools {
			isInactive := func(condition string) bool { return !checking.takes(condition) }
			if cmp.Or(row.Pattern, row.Name) == t.entry && row.Cells[i].Word == untypedWord &&
				!slices.ContainsFunc(t.conditions, isInactive) {
				cells = append(cells, placedCell{row, &row.Cells[i]})
			}
		}
	}
	return cells
}

// noteUntyped is for the entries of a package with types for which it names none.
func (c *checker) noteUntyped() {
	for _, row := range c.Rows {
		for i := range row.Cells {
			if cell := &row.Cells[i]; cell.Word == untypedWord {
				at := c.spanOf(attempt{entry: entry{name: row.Name, pattern: row.Pattern}}, cell.File)
				f := c.inManifest(trace.Fine, at, "The package has types, but TypeScript finds none for "+c.Name+row.Name[1:])
				f.fix(source.Span{}, `Put a declaration file beside the script, or name one in a "types" condition`)
				f.Query = cell.Query
				f = c.note(subject{kind: untyped}, f)
				cell.Findings = append(cell.Findings, f)
				f.spoils(row.Name, cell.Query.Profile)
			}
		}
	}
}
