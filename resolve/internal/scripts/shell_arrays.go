package scripts

import (
	"slices"
	"strings"

	"mvdan.cc/sh/v3/syntax"
)

// itemMark starts the value of a variable that is an array, and ends each of its items.
const itemMark = "\x01"

func certainAssignments(file *syntax.File) map[*syntax.Assign]bool {
	certain := map[*syntax.Assign]bool{}
	for _, statement := range file.Stmts {
		if call, isCall := statement.Cmd.(*syntax.CallExpr); isCall && !statement.Background {
			for _, assign := range call.Assigns {
				certain[assign] = true
			}
		}
	}
	return certain
}

// keepsArguments reports that $1 means the same all through a file.
func keepsArguments(file *syntax.File) bool {
	for node := range syntax.Preorder(file) {
		switch node := node.(type) {
		case *syntax.FuncDecl:
			return false
		case *syntax.CallExpr:
			if len(node.Args) == 0 {
				continue
			}
			setsArguments := node.Args[0].Lit() == "set" && slices.ContainsFunc(node.Args[1:], func(word *syntax.Word) bool {
				return word.Lit() == "--" || word.Lit() == ""
			})
			if setsArguments || node.Args[0].Lit() == "shift" {
				return false
			}
		}
	}
	return true
}

// assignArray follows a=(x y) and a+=(z). In a branch, either makes the array unknown.
func (s *shell) assignArray(assign *syntax.Assign) {
	name, value := assign.Name.Value, itemMark
	if before, isSet := s.variables[name]; isSet && assign.Append {
		value = before
	}
	isKnown := s.certain[assign] && strings.HasPrefix(value, itemMark)
	for _, item := range assign.Array.Elems {
		if isKnown = isKnown && item.Index == nil && item.Value != nil && len(value) < longestScript; !isKnown {
			break
		}
		for _, word := range s.words([]*syntax.Word{item.Value}) {
			value += word + itemMark
		}
	}
	if !isKnown {
		value = Unknown
	}
	s.variables[name] = value
}

// isWholeArray is true of ${name[@]}, where the array is known.
func (s *shell) isWholeArray(variable *syntax.ParamExp) bool {
	index, _ := variable.Index.(*syntax.Word)
	isPlain := variable.Exp == nil && variable.Repl == nil && variable.Slice == nil && !variable.Length && !variable.Excl
	return isPlain && index != nil && index.Lit() == "@" && strings.HasPrefix(s.variables[variable.Param.Value], itemMark)
}
