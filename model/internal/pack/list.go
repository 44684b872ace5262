package pack

import (
	"cmp"
	"path"
	"slices"
	"strings"
	"sync"

	"github.com/mapview-app/mapview/model/jsondoc"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
)

// The rules are those of https://docs.npmjs.com/cli/configuring-npm/package-json#files, as npm applies them.

// litter is left out of every folder, unless a later rule packs it.
var litter = sync.OnceValue(func() []rule {
	return builtIn(`.npmignore .gitignore **/.npmrc **/{.git,.svn,.hg,CVS}{,/**} {.DS_Store,._*} **/{.DS_Store,._*}/**
		*.orig .*.swp npm-debug.log /.lock-wscript /.wafpickle-* /build/config.gypi /archived-packages/**`)
})

// always is what no "files" and no ignore file changes.
var always = sync.OnceValue(func() []rule {
	return builtIn(`!/package.json !/{readme,license,licence,copying}{,.*[^~$]}
		/.git /node_modules .npmrc /{package-lock.json,yarn.lock,pnpm-lock.yaml,bun.lockb}`)
})

var (
	alwaysInFolder = sync.OnceValue(func() []rule { return builtIn("/.git") })
	sinceNpm12     = sync.OnceValue(func() []rule { return builtIn("/{npm-shrinkwrap.json,bun.lock,.npm-extension.{mjs,cjs}}") })
)

// Request says what to list.
type Request struct {
	Dir *tree.Node
	// Files is the manifest's "files", or nil.
	Files *jsondoc.Member
	// Entries are packed whatever the rules say, as "main" is.
	Entries []string
	// Above are the folders from a monorepo's root down to the one that holds Dir, whose ignore files count too.
	Above []*tree.Node
	// IsInstalled is for a bundled package, whose ignore files do not count.
	IsInstalled bool
	// AsNpm12 takes each item of "files" for a glob from the package's folder. Before, it was much like a line of an ignore file.
	AsNpm12 bool
}

// FilesField is a manifest's "files", or nil if that is no list.
func FilesField(m *manifest.Manifest) *jsondoc.Member {
	if m.Field("files").Kind() != jsondoc.Array {
		return nil
	}
	fields, _ := jsondoc.Parse(m.File) // A manifest that can only be skimmed has no rules.
	return fields.Member("files")
}

// Omission is why a file or folder is not packed.
type Omission struct {
	// At is "files", an item of it, or a line of an ignore file. It is zero for what npm never packs.
	At source.Span
	// ByFiles reports that At is in the manifest.
	ByFiles, IsLink bool
}

// Listing is what a tarball would have.
type Listing struct {
	// Names are relative to the package's folder.
	Names []string
	// Omitted has the outermost files and folders that are left out.
	Omitted map[string]Omission
}

// level is a folder on the way to an entry, with the rules that it adds.
type level struct {
	outer *level
	dir   *tree.Node
	rules []rule
	// listed are the files that "files" names, which an ignore file in their own folder does not leave out.
	listed []string
	// isPacked is set if the rules pack the folder itself, and not only something in it. Its own rules can then overrule those above.
	isPacked bool
}

// List applies npm's rules to a folder. It leaves out node_modules.
func List(r Request) (Listing, error) {
	top, err := r.topLevel()
	if err != nil {
		return Listing{}, err
	}
	l := Listing{Omitted: map[string]Omission{}}
	return l, l.add(r, top, "")
}

func (r Request) topLevel() (*level, error) {
	top := &level{dir: r.Dir}
	if !r.IsInstalled {
		top.rules = slices.Clone(litter())
	}
	for _, dir := range r.Above {
		rules, err := rulesIn(dir)
		if err != nil {
			return nil, err
		}
		top.rules = append(top.rules, rules...)
	}
	var own []rule
	var err error
	if r.Files != nil {
		own, top.listed, err = r.filesRules()
	} else if !r.IsInstalled {
		own, err = rulesIn(r.Dir)
	}
	top.rules = slices.Concat(top.rules, own, always())
	if r.AsNpm12 {
		top.rules = append(top.rules, sinceNpm12()...)
	}
	for _, entry := range r.Entries {
		top.rules = append(top.rules, packing("/"+entry))
	}
	return top, err
}

// filesRules leave out everything, and then pack what "files" has.
func (r Request) filesRules() (rules []rule, listed []string, err error) {
	rules = builtIn("*")
	rules[0].at = r.Files.Span()
	var forFiles []rule
	for _, item := range r.Files.Items() {
		lines, isFile := r.linesFor(item.Str())
		for _, line := range lines {
			next, err := ruleOf("!"+line, item.Value.Span())
			switch {
			case err != nil:
				return nil, nil, err
			case isFile:
				// Of two items for one file, the first decides.
				forFiles, listed = slices.Insert(forFiles, 0, next), append(listed, strings.TrimPrefix(line, "/"))
			default:
				rules = append(rules, next)
			}
		}
	}
	return append(rules, forFiles...), listed, nil
}

// linesFor turns an item of "files" into patterns, and reports whether it names one file.
func (r Request) linesFor(item string) (lines []string, isFile bool) {
	name := strings.TrimLeft(item, "!")
	if r.AsNpm12 {
		anchored := item[:min(len(item)-len(name), 1)] + path.Clean("/"+name)
		return []string{anchored, anchored + "/**"}, false
	}
	if strings.HasPrefix(item, "./") {
		item = item[1:]
	}
	if strings.HasSuffix(item, "/*") {
		return []string{item + "*"}, false
	}
	found := r.Dir.At(strings.TrimPrefix(path.Clean("/"+name), "/"))
	if found.IsDir() {
		return []string{item, item + "/**"}, false
	}
	return []string{item}, found.IsFile()
}

func (l *Listing) add(r Request, at *level, prefix string) error {
	entries, err := at.dir.Entries()
	if err != nil {
		return err
	}
	for _, entry := range entries {
		name, isDir := prefix+entry.Name, entry.Kind == tree.Dir
		switch by := at.omitting(entry.Name, isDir, ""); {
		case by != nil:
			l.Omitted[name] = Omission{At: by.at, ByFiles: r.Files != nil && by.at.File == r.Files.Span().File}
		case entry.Kind == tree.Link, strings.Contains(entry.Name, "*"):
			l.Omitted[name] = Omission{IsLink: entry.Kind == tree.Link}
		case !isDir:
			l.Names = append(l.Names, name)
		// A git tree may list any name, even "..".
		case at.dir.At(entry.Name).IsDir() && at.dir.At(entry.Name).Parent() == at.dir:
			inner, err := at.enter(entry.Name, r.IsInstalled)
			if err == nil {
				err = l.add(r, inner, name+"/")
			}
			if err != nil {
				return err
			}
		}
	}
	return nil
}

func (l *level) enter(name string, isInstalled bool) (*level, error) {
	inner := &level{outer: l, dir: l.dir.At(name), isPacked: l.omitting(name, false, "") == nil || l.omitting(name+"/", false, "") == nil}
	own, err := rulesIn(inner.dir)
	if isInstalled {
		own, err = nil, nil
	}
	inner.rules = slices.Concat(litter(), own, alwaysInFolder())
	for _, file := range l.listed {
		if path.Dir(file) == name {
			// npm then packs that name at any depth.
			inner.rules = append(inner.rules, packing(path.Base(file)))
		}
	}
	return inner, err
}

// omitting gives the rule that leaves out a path below the folder, or nil. The last rule that covers it decides, and the nearest folder's
// come last. base is the path's last name, if it has more than one.
func (l *level) omitting(name string, isDir bool, base string) (by *rule) {
	if l.outer != nil {
		by = l.outer.omitting(l.dir.Name()+"/"+name, isDir, cmp.Or(base, name))
		if by != nil && !l.isPacked {
			return by
		}
	}
	for i := range l.rules {
		r := &l.rules[i]
		if changesNothing := r.packs == (by == nil); changesNothing || !r.applies(name, isDir, base) {
			continue
		}
		if by = r; r.packs {
			by = nil
		}
	}
	return by
}
