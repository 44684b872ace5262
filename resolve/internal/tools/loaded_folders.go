package tools

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/jstree"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/setup"
)

// LoadedFolder is what a file has Node load by names that it finds when it runs.
type LoadedFolder struct {
	Files []string
	// Written is the path from the project's root, with a * for each part that is not known.
	Written string
	At      source.Span
}

// FoldersLoadedBy finds the folders that a file hands to a package that loads them, or lists before a computed import.
func (f *Finder) FoldersLoadedBy(record *script.Module) (folders []LoadedFolder) {
	isLoader := func(r script.Request) bool { return slices.Contains(known().FolderLoaders, r.Specifier) }
	hasLoader := slices.ContainsFunc(record.Requests, isLoader)
	if len(record.Computed) == 0 && !hasLoader {
		return nil
	}
	code := pathsIn(record.File, f.homeOf(record.File.Path))
	for _, n := range code.nodes {
		var pattern string
		switch callee := calledName(n); {
		case n.Is(jstree.Import):
			pattern = code.value(n.Part(0), 0)
		case callee == "require":
			pattern = code.value(n.Part(1), 0)
		case has("readdir readdirSync", callee) && len(record.Computed) > 0, code.isFolderLoader(callee):
			pattern = code.value(n.Part(1), 0) + "/**"
		case hasLoader && n.Is(jstree.Property) && has("dir dirname directory", n.Part(0).Token):
			pattern = code.value(n.Part(1), 0) + "/**"
		}
		isSpecifier := n.Is(jstree.Import) || calledName(n) == "require"
		// A relative specifier is a request or a pattern of the file's record.
		if pattern == "" || isSpecifier && !strings.HasPrefix(pattern, "/") && !strings.HasPrefix(pattern, "*/") || len(folders) >= mostUses {
			continue
		}
		if folder := f.loadedAt(code, pattern); folder.Files != nil {
			folder.At = source.Span{File: record.File, Start: n.Start, End: n.Start + 1}
			folders = append(folders, folder)
		}
	}
	return folders
}

// loadedAt takes a start that is not known for the nearest folder around the file under which the rest is there.
func (f *Finder) loadedAt(code *pathExpressions, pattern string) LoadedFolder {
	if rest, isOpen := strings.CutPrefix(pattern, "*/"); isOpen {
		name, _, _ := strings.Cut(rest, "/")
		pattern = ""
		for dir := range tree.Upward(tree.Parent(code.file)) {
			if pattern == "" && tree.Within(code.home, tree.Join(dir, name)) && name != ".." && f.isDir(tree.Join(dir, name)) {
				pattern = tree.Join(dir, rest)
			}
		}
	}
	pattern = tree.FromOS(code.home, pattern)
	fixed, _, _ := strings.Cut(pattern, "*")
	dir := tree.Parent(fixed + "_")
	isAllSources := dir == code.home || dir == tree.Join(code.home, "src") && !tree.Within(dir, code.file)
	if isAllSources || !tree.Within(code.home, dir) {
		return LoadedFolder{}
	}
	// Beside the file itself, a folder may hold any other part of the program.
	rest := pattern[len(dir)+1:]
	if tree.Within(dir, code.file) {
		rest = strings.Replace(rest, "**", "*", 1)
	}
	folder, fits := LoadedFolder{Written: tree.Short(f.project.Root, pattern)}, scanned(dir, rest, rest+".*", rest+"/index.*")
	for _, file := range f.sourcesUnder(dir) {
		if file == code.file || !fits(file) || DataFolder(code.home, file) != "" || f.homeOf(file) != code.home {
			continue
		}
		if !f.needsTranspiler(file) || path.Ext(file) == path.Ext(code.file) && !isDeclaration(file) && f.needsTranspiler(code.file) {
			folder.Files = append(folder.Files, file)
		}
	}
	return folder
}

// pathExpressions works out the paths in one file, with a * for what only a run would show.
type pathExpressions struct {
	file, home string
	nodes      []*jstree.Node
	// constants has the value of each name that is set once, and nil for the others.
	constants map[string]*jstree.Node
	steps     int
}

func pathsIn(text *source.File, home string) *pathExpressions {
	code := &pathExpressions{file: text.Path, home: home, constants: map[string]*jstree.Node{}}
	if _, block := script.ParseTree(text); block != nil {
		code.nodes = append(code.nodes, block)
	}
	for i := 0; i < len(code.nodes); i++ {
		n := code.nodes[i]
		for _, part := range n.Parts {
			if part != nil {
				code.nodes = append(code.nodes, part)
			}
		}
		if n.Is(jstree.Assign) && n.Part(0).Is(jstree.Name) {
			_, isSet := code.constants[n.Part(0).Token]
			if code.constants[n.Part(0).Token] = n.Part(1); isSet {
				code.constants[n.Part(0).Token] = nil
			}
		}
	}
	return code
}

// calledName is the last name of what a node calls, and empty if it is no call.
func calledName(n *jstree.Node) string {
	switch {
	case !n.Is(jstree.Call):
		return ""
	case n.Part(0).Is(jstree.Member):
		return n.Part(0).Part(1).Token
	}
	return n.Part(0).Token
}

func (code *pathExpressions) isFolderLoader(name string) bool {
	value := code.constants[name]
	return calledName(value) == "require" && value.Part(1).Is(jstree.String) && setup.Covers(known().FolderLoaders, value.Part(1).Token)
}

func (code *pathExpressions) value(n *jstree.Node, depth int) string {
	const deepest, mostSteps, longestPath = 12, 20_000, 256
	if code.steps++; n == nil || depth > deepest || code.steps > mostSteps || len(n.Token) > longestPath {
		return "*"
	}
	values := func(parts []*jstree.Node) (texts []string) {
		for _, part := range parts {
			texts = append(texts, code.value(part, depth+1))
		}
		return texts
	}
	switch called := calledName(n); {
	case n.Is(jstree.String):
		return n.Token
	case n.Is(jstree.Name) && n.Token == "__dirname":
		return tree.Parent(code.file)
	case n.Is(jstree.Name) && n.Token == "__filename":
		return code.file
	case n.Is(jstree.Name):
		return code.value(code.constants[n.Token], depth+1)
	case n.Is(jstree.Member) && n.Part(0).Is(jstree.ImportMeta):
		return cmp.Or(map[string]string{"dirname": tree.Parent(code.file), "url": code.file, "filename": code.file}[n.Part(1).Token], "*")
	case n.Is(jstree.Template), n.Is(jstree.Binary) && n.Token == "+":
		return strings.Join(values(n.Parts), "")
	case has("join resolve", called) && len(n.Parts) > 1:
		return joinKnown(values(n.Parts[1:]))
	case called == "dirname":
		return joinKnown([]string{code.value(n.Part(1), depth+1), ".."})
	case has("fileURLToPath pathToFileURL", called):
		return code.value(n.Part(1), depth+1)
	case called == "cwd":
		return code.home
	}
	return "*"
}

// joinKnown does not know where ".." leads from a folder that is not known.
func joinKnown(parts []string) string {
	whole := strings.Join(parts, "/")
	if _, afterHole, hasHole := strings.Cut(whole, "*"); hasHole && strings.Contains(afterHole, "..") {
		return "*"
	}
	return path.Clean(whole)
}
