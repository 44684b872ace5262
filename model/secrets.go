package model

import (
	"path"
	"slices"
	"strings"
	"sync"

	"github.com/mapview-app/mapview/model/jsondoc"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
)

// This file alone decides which files may hold a secret. It goes by a file's real path, so a link changes nothing.

// guard is the source.Guard of a project's files.
type guard struct {
	project *Project
	// named are the files that the user gave by name.
	named   []string
	tracked func() *trackedFiles
}

func newGuard(p *Project, named ...string) *guard {
	g := &guard{project: p}
	for _, name := range named {
		if file := p.Files.At(name); name != "" && file.IsFile() {
			g.named = append(g.named, file.Path())
		}
	}
	g.tracked = sync.OnceValue(p.listTracked)
	return g
}

// Withholds says why nothing of a file's text may be shown, or be put into a value that is. It is empty if it may.
func (g *guard) Withholds(file *source.File) string {
	if why := g.refuses(file); why != "" {
		return why
	}
	// A change can edit .gitignore, so of data only what git tracks is surely public.
	isOwnData := kindOf(file) == data && !isInPackage(file.Path) && !slices.Contains(g.named, file.Path)
	if isOwnData && g.tracked() != nil && !g.tracked().has(file.Path) {
		return "git does not track it"
	}
	return ""
}

// refuses is Withholds without a question to git.
func (g *guard) refuses(file *source.File) string {
	switch kind := kindOf(file); {
	case slices.Contains(g.named, file.Path):
	case strings.Contains(file.Path, "/.git/"):
		return "it is in .git"
	case kind == unknownKind:
		return "it is neither code nor a tool's configuration"
	case isInPackage(file.Path), kind == description:
	case !tree.Within(g.project.Root, file.Path) && !tree.Within(g.project.Repository(), file.Path):
		return "it is outside the repository"
	case g.project.Ignores(file.Path) && (kind != code || !g.isPublished(file.Path)):
		return "git ignores it"
	}
	return ""
}

// Settings reads a tool's configuration, a script or a page, whose values may be shown. It refuses a file that may hold a secret.
func (p *Project) Settings(name string, limit int64) (*source.File, error) {
	file, err := p.Files.Text(name, limit)
	if err != nil {
		return nil, err
	}
	if why := p.guard.refuses(file); why != "" {
		return nil, &source.Error{Path: file.Path, Cause: "it may hold a secret, since " + why, Unread: true}
	}
	return file, nil
}

// fileKind is what a file is, as far as its secrets go.
type fileKind uint8

const (
	unknownKind fileKind = iota
	code
	// description is a manifest, a tsconfig or a lockfile, which has a purpose that needs no secret.
	description
	data
)

func kindOf(file *source.File) fileKind {
	name, extension := path.Base(file.Path), path.Ext(file.Path)
	isOneOf := func(word, words string) bool { return slices.Contains(strings.Fields(words), word) }
	isHidden, stem := strings.HasPrefix(name, "."), strings.TrimSuffix(name, extension)
	switch {
	case script.IsSource(name), script.IsTypeScript(name), script.IsStyleSheet(name) && extension != ".css",
		isOneOf(extension, ".html .htm .md .mdx .es6 .flow .wasm"), name == ".sequelizerc":
		return code
	case isOneOf(name, "package.json jsconfig.json deno.json deno.jsonc pnpm-workspace.yaml "+ConfigName), slices.Contains(LockfileNames(), name),
		strings.HasPrefix(name, "tsconfig") && extension == ".json":
		return description
	case strings.HasPrefix(file.Text, "#!") && !isHidden:
		return code
	case isOneOf(extension, ".json .jsonc .json5 .importmap .sh .opts .patch .diff .css"),
		// A hidden file of these kinds is a person's settings, as .yarnrc.yml is.
		isOneOf(extension, ".yaml .yml .toml") && (!isHidden || isOneOf(stem, ".mocharc .eslintrc .prettierrc .stylelintrc .postcssrc")),
		isOneOf(name, ".eslintrc .prettierrc .stylelintrc .postcssrc"),
		isHidden && strings.HasSuffix(name, "rc") && strings.ContainsAny(firstCharacter(file.Text), "{[/"),
		isOneOf(stem, "Dockerfile Containerfile Procfile Makefile GNUmakefile makefile"), extension == ".Dockerfile",
		isOneOf(name, ".nvmrc .node-version .tool-versions .taprc .ember-cli .dockerignore .vercelignore .gcloudignore .slugignore"):
		return data
	case isInPackage(file.Path) && extension == "" && !isHidden:
		return code
	}
	return unknownKind
}

func firstCharacter(text string) string {
	text = strings.TrimSpace(text)
	return text[:min(len(text), 1)]
}

// isInPackage is false of a hidden folder in node_modules, such as .cache or .prisma, which is made on this machine.
func isInPackage(file string) bool {
	const modules = "/node_modules/"
	at := strings.LastIndex(file, modules)
	return at >= 0 && !strings.HasPrefix(file[at+len(modules):], ".")
}

// isPublished is true of a file in a folder into which its package.json points, such as a workspace's dist.
func (g *guard) isPublished(file string) bool {
	for dir, folder := range g.project.Files.Upward(tree.Parent(tree.Parent(file))) {
		if m, _ := manifest.In(folder); m != nil {
			top, _, _ := strings.Cut(tree.Rel(dir, file), "/")
			return slices.Contains(publishedFolders(m), top)
		}
	}
	return false
}

func publishedFolders(m *manifest.Manifest) (folders []string) {
	for _, field := range []string{"exports", "main", "module", "bin"} {
		folders = appendTopFolders(folders, m.Field(field))
	}
	slices.Sort(folders)
	return slices.Compact(folders)
}

func appendTopFolders(folders []string, targets *jsondoc.Value) []string {
	if top, _, isInFolder := strings.Cut(path.Clean(targets.Str()), "/"); isInFolder {
		folders = append(folders, top)
	}
	for _, member := range slices.Concat(targets.Members(), targets.Items()) {
		folders = appendTopFolders(folders, &member.Value)
	}
	return folders
}

// changesSecrets is true of a change after which a guard may judge other files differently.
func changesSecrets(change tree.Change, before, after *Project) bool {
	name, dir := path.Base(change.Path), tree.Parent(change.Path)
	if name != "package.json" || isInPackage(change.Path) {
		return name == ".gitignore"
	}
	was, _ := manifest.In(before.Files.At(dir))
	is, _ := manifest.In(after.Files.At(dir))
	if was == nil || is == nil {
		return was != is
	}
	return !slices.Equal(publishedFolders(was), publishedFolders(is))
}
