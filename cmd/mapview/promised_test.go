package main

import (
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"io/fs"
	"os"
	"path"
	"slices"
	"strings"
	"testing"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
)

// TestPromisedNamesStay holds the flags and the exported Go names to their list. UPDATE=1 adds the new ones, and removes none.
func TestPromisedNamesStay(t *testing.T) {
	const list = "../../testdata/released/names.txt"
	content, err := os.ReadFile(list)
	if err != nil {
		t.Fatal(err)
	}
	promised := strings.FieldsFunc(string(content), func(r rune) bool { return r == '\n' || r == '\r' })
	present := append(flagsOf(new(app).rootCommand()), exportedNames(t)...)
	for _, name := range promised {
		if !slices.Contains(present, name) {
			t.Errorf("promised, but gone or changed: %s", name)
		}
	}
	added := slices.DeleteFunc(present, func(name string) bool { return slices.Contains(promised, name) })
	if os.Getenv("UPDATE") != "" {
		all := slices.Compact(slices.Sorted(slices.Values(append(promised, added...))))
		if err := os.WriteFile(list, []byte(strings.Join(all, "\n")+"\n"), 0o644); err != nil {
			t.Fatal(err)
		}
	} else if len(added) > 0 {
		t.Errorf("these would be promised for good; unexport them, or list them with UPDATE=1:\n%s", strings.Join(added, "\n"))
	}
}

func flagsOf(command *cobra.Command) []string {
	lines := []string{command.CommandPath()}
	command.LocalFlags().VisitAll(func(flag *pflag.Flag) {
		line := command.CommandPath() + " --" + flag.Name
		if lines = append(lines, line); flag.Shorthand != "" {
			lines = append(lines, command.CommandPath()+" -"+flag.Shorthand)
		}
		if choices, ok := flag.Value.(formatFlag); ok {
			for _, choice := range choices.formats {
				lines = append(lines, line+" "+choice)
			}
		}
	})
	for _, inner := range command.Commands() {
		lines = append(lines, flagsOf(inner)...)
	}
	return lines
}

func exportedNames(t *testing.T) (names []string) {
	err := fs.WalkDir(os.DirFS("../.."), ".", func(file string, entry fs.DirEntry, err error) error {
		if err == nil && (entry.Name() == "internal" || file == "cmd" || file == ".git") && entry.IsDir() {
			return fs.SkipDir
		} else if err != nil || !strings.HasSuffix(file, ".go") || strings.HasSuffix(file, "_test.go") {
			return err
		}
		parsed, err := parser.ParseFile(token.NewFileSet(), "../../"+file, nil, parser.SkipObjectResolution)
		if err != nil {
			return err
		}
		ast.FileExports(parsed)
		for _, declaration := range parsed.Decls {
			for _, name := range namesIn(declaration) {
				names = append(names, path.Dir(file)+": "+name)
			}
		}
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
	return names
}

func namesIn(declaration ast.Decl) (names []string) {
	if function, ok := declaration.(*ast.FuncDecl); ok {
		if function.Recv == nil {
			return []string{function.Name.Name + signature(function.Type)}
		} else if receiver := types.ExprString(function.Recv.List[0].Type); ast.IsExported(strings.TrimPrefix(receiver, "*")) {
			return []string{strings.TrimPrefix(receiver, "*") + "." + function.Name.Name + signature(function.Type)}
		}
		return nil
	}
	for _, spec := range declaration.(*ast.GenDecl).Specs {
		switch spec := spec.(type) {
		case *ast.ValueSpec:
			for _, name := range spec.Names {
				names = append(names, name.Name)
			}
		case *ast.TypeSpec:
			names = append(names, typeLines(spec)...)
		}
	}
	return names
}

// typeLines gives each field a line, since a struct may grow. An interface may not.
func typeLines(spec *ast.TypeSpec) []string {
	structure, ok := spec.Type.(*ast.StructType)
	if !ok {
		return []string{spec.Name.Name + " " + types.ExprString(spec.Type)}
	}
	lines := []string{spec.Name.Name + " struct"}
	for _, field := range structure.Fields.List {
		if len(field.Names) == 0 {
			lines = append(lines, spec.Name.Name+" embeds "+types.ExprString(field.Type))
		}
		for _, name := range field.Names {
			lines = append(lines, spec.Name.Name+"."+name.Name+" "+types.ExprString(field.Type))
		}
	}
	return lines
}

// signature leaves out the names of parameters, which may change.
func signature(function *ast.FuncType) string {
	list := func(fields *ast.FieldList) string {
		var each []string
		for i := 0; fields != nil && i < len(fields.List); i++ {
			each = append(each, slices.Repeat([]string{types.ExprString(fields.List[i].Type)}, max(1, len(fields.List[i].Names)))...)
		}
		return "(" + strings.Join(each, ", ") + ")"
	}
	return strings.TrimSuffix(list(function.Params)+" "+list(function.Results), " ()")
}
