package resolve_test

import (
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
	"unicode"

	"github.com/mapview-app/mapview/resolve/profile"
)

// scanners read source text for what no module record has: a comment, a file that does not parse, or the place for an edit.
var scanners = []string{"ambient.go", "docblock.go", "compare/uses.go", "literal/edit.go"}

// A sentence may be reworded, and a profile may have any name, so neither may decide anything. Add a typed fact or a trait instead.
func TestNoBranchOnASentenceOrAName(t *testing.T) {
	files := token.NewFileSet()
	for _, dir := range []string{"../resolve", "../diffview"} {
		err := filepath.WalkDir(dir, func(name string, _ fs.DirEntry, err error) error {
			isScanner := slices.ContainsFunc(scanners, func(end string) bool { return strings.HasSuffix(filepath.ToSlash(name), "/"+end) })
			if err != nil || isScanner || filepath.Ext(name) != ".go" || strings.HasSuffix(name, "_test.go") {
				return err
			}
			file, err := parser.ParseFile(files, name, nil, parser.SkipObjectResolution)
			if err != nil {
				return err
			}
			for _, found := range untypedBranches(file) {
				t.Errorf("%s: a branch on %s", files.Position(found.Pos()), found.Value)
			}
			return nil
		})
		if err != nil {
			t.Fatal(err)
		}
	}
}

func TestUntypedBranchesAreFound(t *testing.T) {
	for code, want := range map[string]int{
		`_ = q.Profile == "jest"`:                                 1,
		`switch tool := a.Profile; { case tool != "webpack": }`:   1,
		`switch t.Rules.Name { case "bun", "deno": }`:             2,
		`_ = strings.HasPrefix(base.Name, "jest")`:                1,
		`_ = strings.Contains(p.Message, "Jest")`:                 1,
		`_ = strings.Contains("\n"+m.File.Text, "require")`:       1,
		`_ = slices.Contains([]string{"a b", "c d"}, m.Syntax)`:   2,
		`_ = name == "vite-config"`:                               1,
		`_ = p.Message == "" || f.Cause == trace.NoSuchFile`:      0,
		`_ = condition == "browser" || b.Name == "default"`:       0,
		`q.Profile = "jest"; _ = strings.HasSuffix(t.Text, ".x")`: 0,
	} {
		file, err := parser.ParseFile(token.NewFileSet(), "", "package a; func f() {"+code+"}", parser.SkipObjectResolution)
		if err != nil {
			t.Fatal(err)
		}
		if got := len(untypedBranches(file)); got != want {
			t.Errorf("%s: found %d, want %d", code, got, want)
		}
	}
}

var (
	// proseFields are the fields and methods that hold a sentence, source text, or the name of a profile or a tool.
	proseFields = strings.Fields("Message Text Cause Origin ProfileOrigin Diagnosis Reason Summary Does Error Syntax Profile Chosen Tool")
	// searches are the functions of strings and slices that test for a value.
	searches = strings.Fields("Contains HasPrefix HasSuffix EqualFold Index LastIndex Cut CutPrefix CutSuffix TrimPrefix TrimSuffix")
)

// untypedBranches lists the literals against which a file tests prose or a name.
func untypedBranches(file *ast.File) (found []*ast.BasicLit) {
	for _, declaration := range file.Decls {
		values := map[string]ast.Expr{}
		test := func(subject, against ast.Expr) {
			for _, literal := range literalsIn(against) {
				if text, _ := strconv.Unquote(literal.Value); isUntyped(fieldOf(subject, values), text) {
					found = append(found, literal)
				}
			}
		}
		ast.Inspect(declaration, func(node ast.Node) bool {
			if assignment, ok := node.(*ast.AssignStmt); ok && len(assignment.Lhs) == len(assignment.Rhs) {
				for i, left := range assignment.Lhs {
					if variable, ok := left.(*ast.Ident); ok {
						values[variable.Name] = assignment.Rhs[i]
					}
				}
			}
			for _, pair := range testedPairs(node) {
				test(pair[0], pair[1])
				test(pair[1], pair[0])
			}
			return true
		})
	}
	return found
}

// testedPairs are the operands of a comparison, a switch or a search.
func testedPairs(node ast.Node) (pairs [][2]ast.Expr) {
	switch node := node.(type) {
	case *ast.BinaryExpr:
		if node.Op == token.EQL || node.Op == token.NEQ {
			pairs = append(pairs, [2]ast.Expr{node.X, node.Y})
		}
	case *ast.SwitchStmt:
		for _, clause := range node.Body.List {
			for _, value := range clause.(*ast.CaseClause).List {
				pairs = append(pairs, [2]ast.Expr{node.Tag, value})
			}
		}
	case *ast.CallExpr:
		if function, ok := node.Fun.(*ast.SelectorExpr); ok && len(node.Args) == 2 && slices.Contains(searches, function.Sel.Name) {
			pairs = append(pairs, [2]ast.Expr(node.Args))
		}
	}
	return pairs
}

func literalsIn(e ast.Expr) (literals []*ast.BasicLit) {
	switch e := e.(type) {
	case *ast.BasicLit:
		return []*ast.BasicLit{e}
	case *ast.CompositeLit:
		for _, item := range e.Elts {
			literals = append(literals, literalsIn(item)...)
		}
	}
	return literals
}

// fieldOf is the field or method that gives an expression its value, through one variable.
func fieldOf(e ast.Expr, values map[string]ast.Expr) string {
	switch e := e.(type) {
	case *ast.SelectorExpr:
		return e.Sel.Name
	case *ast.CallExpr:
		return fieldOf(e.Fun, nil)
	case *ast.BinaryExpr:
		return fieldOf(e.X, values) + fieldOf(e.Y, values)
	case *ast.Ident:
		return fieldOf(values[e.Name], nil)
	}
	return ""
}

func isUntyped(field, literal string) bool {
	// Punctuation and extensions are the syntax of a path.
	if !strings.ContainsFunc(literal, unicode.IsLetter) || strings.HasPrefix(literal, ".") {
		return false
	}
	isProfile := slices.Contains(profile.Names(), strings.ToLower(literal))
	// The other profiles share their names with packages, commands and conditions.
	isOnlyAProfile := isProfile && strings.Contains(literal, "-") && literal != "react-native"
	return slices.Contains(proseFields, field) || isProfile && strings.EqualFold(field, "name") || isOnlyAProfile
}
