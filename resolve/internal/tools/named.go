package tools

import (
	"path"
	"slices"
	"strings"
	"sync"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/scripts"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/static"
	"github.com/mapview-app/mapview/resolve/trace"
)

// Named is a module that a configuration or a script names, with the program that looks for it.
type Named struct {
	script.Request
	Program *Tool
	// isUnclaimed marks a command that no dependency is known to have. Most are the system's.
	isUnclaimed bool
	// packages lists those that a specifier may stand for here, without a look into any.
	packages func(specifier string) []string
}

// Package is the one that a specifier first stands for in this place. It is empty for a path.
func (n Named) Package(specifier string) string {
	if n.packages != nil {
		if all := n.packages(specifier); setup.IsBare(specifier) && slices.ContainsFunc(all, setup.IsBare) {
			return packageOf(all[slices.IndexFunc(all, setup.IsBare)])
		}
	}
	return ""
}

// namingFile is a file in which a tool looks for names.
type namingFile struct {
	path string
	read func() []Named
}

var allNamers = sync.OnceValue(func() []*namer {
	all := namers()
	for _, n := range all {
		n.configFiles = fileNames(n.configs)
	}
	return all
})

// NamingFiles lists the files of one package that may name modules, without reading them.
func (f *Finder) NamingFiles(home string) (files []string) {
	for _, file := range f.namingFilesIn(home) {
		if !slices.Contains(files, file.path) {
			files = append(files, file.path)
		}
	}
	return files
}

func (f *Finder) namingFilesIn(home string) []namingFile {
	return f.namingFiles.Get(home, func() (files []namingFile) {
		add := func(file string, read func() []Named) { files = append(files, namingFile{file, sync.OnceValue(read)}) }
		manifest := f.firstFile(home, "package.json")
		if manifest != "" {
			add(manifest, func() []Named { return f.commandsNamedIn(home, manifest) })
		}
		if file := f.npsFile(home); file != "" {
			add(file, func() []Named { return f.commandsNamedIn(home, file) })
		}
		for _, n := range allNamers() {
			if f.declarer(home, n.packages) == nil || f.firstFile(home, fileNames(n.replacedBy)...) != "" {
				continue
			}
			for _, file := range f.configsOf(n, home) {
				add(file, func() []Named { return f.readNames(n, home, file) })
			}
		}
		for _, file := range f.tsconfigsIn(home) {
			add(file, func() []Named { return f.namedInTSConfig(home, file) })
		}
		return files
	})
}

// configsOf has the configurations that scripts name, and the one that the tool would find by itself.
func (f *Finder) configsOf(n *namer, home string) []string {
	files := []string{f.firstFile(home, n.configFiles...)}
	if files[0] == "" && n.field != "" && f.manifest(home).Field(n.field) != nil {
		files[0] = f.firstFile(home, "package.json")
	}
	for _, c := range f.Commands(home) {
		if file := f.firstFile(c.Dir, c.Flag("--config", "-c")); has(n.programs, c.Program) && !slices.Contains(files, file) {
			files = append(files, file)
		}
	}
	return slices.DeleteFunc(files, func(file string) bool { return file == "" || f.homeOf(file) != home })
}

// NamedIn lists the modules that a file names by strings, in order. It is empty for most files.
func (f *Finder) NamedIn(file string) []Named {
	if named := slices.DeleteFunc(f.allNamedIn(file), func(n Named) bool { return n.isUnclaimed }); len(named) > 0 {
		return named
	}
	return nil
}

// OtherCommandsIn lists the commands in a file's scripts that NamedIn leaves out. To resolve one looks into every dependency.
func (f *Finder) OtherCommandsIn(file string) []Named {
	return slices.DeleteFunc(f.allNamedIn(file), func(n Named) bool { return !n.isUnclaimed })
}

func (f *Finder) allNamedIn(file string) []Named {
	named := f.typeReferencesIn(file)
	if !mayName(file) {
		return named
	}
	for _, candidate := range f.namingFilesIn(f.homeOf(file)) {
		if candidate.path == file {
			named = append(named, candidate.read()...)
		}
	}
	slices.SortStableFunc(named, func(a, b Named) int { return a.At.Start - b.At.Start })
	return named
}

// mayName spares most sources a search of their package.
func mayName(file string) bool {
	name := path.Base(file)
	isConfig := strings.Contains(name, "config") || strings.HasPrefix(name, ".") || strings.HasPrefix(name, "webpack")
	isConfig = isConfig || has(npsConfigs, name)
	return !tree.InNodeModules(file) && (isConfig || !script.IsSource(name) || path.Base(tree.Parent(file)) == ".storybook")
}

// NamedAs finds the name that a query means, or else another of its kind in the file, whose rules a changed name would have.
func (f *Finder) NamedAs(file, specifier string, kind script.ImportKind) (found Named, ok bool) {
	for _, named := range f.allNamedIn(file) {
		if named.Specifier == specifier && (kind == "" && !named.isUnclaimed || kind == named.Kind) {
			return named, true
		}
		if named.Kind == kind && !named.isUnclaimed {
			found, ok = named, true
		}
	}
	return found, ok
}

// PackageNamed is the name of the first installed package that a specifier may stand for, or empty.
func (f *Finder) PackageNamed(file, specifier string, as Named) string {
	for _, candidate := range as.packages(specifier) {
		if f.Installed(file, candidate) != nil {
			return packageOf(candidate)
		}
	}
	return ""
}

func (f *Finder) readNames(n *namer, home, file string) (named []Named) {
	r := f.newReading(&n.reader, home, scripts.Command{Dir: home}, "")
	config := r.namingConfig(file)
	root := tree.Parent(file)
	if n.startsInPackage {
		root = home
	}
	if moved := config.Get(n.root...); n.root != nil && moved.IsSet() {
		if moved.Kind != static.String {
			return nil
		}
		root = tree.FromOS(root, moved.Str())
	}
	for _, option := range n.namings {
		if isOld := r.version.before(option.before + option.since); option.before != "" && !isOld || option.since != "" && isOld {
			continue
		}
		t := r.namingTool(n, option, file, root)
		spellings := func(name string) []string { return append(option.spellings(name, root), name) }
		for _, name := range option.find(config) {
			request := script.Request{Specifier: name.Str(), Kind: option.kind, At: placeOf(name, file), Locates: true}
			isRepeat := slices.ContainsFunc(named, func(other Named) bool { return other.Specifier == name.Str() && other.Kind == option.kind })
			if !request.At.IsZero() && !isRepeat && !has(option.own, name.Str()) && len(named) < mostPlugins {
				named = append(named, Named{Request: request, Program: t, packages: spellings})
			}
		}
	}
	return named
}

func (r *reading) namingConfig(file string) static.Value {
	switch {
	case path.Base(file) == "package.json":
		return r.settings("")
	case script.IsSource(file):
		given := r.machine().Unknown("it comes from " + r.reader.name)
		return r.settle(r.load(file), given, given)
	}
	return r.settings(file)
}

// placeOf is where a file has a name as a literal. It is zero for a name that is computed, or that another file has.
func placeOf(name static.Value, file string) source.Span {
	text, within := name.Str(), name.At
	if text == "" || within.IsZero() || within.File.Path != file {
		return source.Span{}
	}
	for _, written := range []string{`"` + text + `"`, "'" + text + "'", text} {
		if at := strings.Index(within.Text(), written); at >= 0 {
			return source.Span{File: within.File, Start: within.Start + at, End: within.Start + at + len(written)}
		}
	}
	return source.Span{}
}

// spellings are what the tool looks for in place of a name, or before it. A path is taken from root.
func (n naming) spellings(name, root string) (all []string) {
	if n.spell != nil {
		all = n.spell(name)
	}
	if all == nil && (isPath(name) || strings.HasPrefix(name, "<rootDir>")) {
		all = []string{name}
	}
	for i, spelling := range all {
		if rest, isRooted := strings.CutPrefix(spelling, "<rootDir>"); isRooted {
			all[i] = path.Join(root, rest)
		} else if strings.HasPrefix(spelling, ".") {
			all[i] = path.Join(root, spelling) + spelling[len(strings.TrimSuffix(spelling, "/")):]
		}
	}
	return all
}

// namingTool is the part of a tool that looks for the modules under one option.
func (r *reading) namingTool(n *namer, option naming, file, root string) *Tool {
	t := r.toolingProgram(r.home, file)
	t.Tool, t.Does = r.version.label(n.name), "loads this "+option.noun
	t.isNeverRun = option.mayBeUnused || !slices.ContainsFunc(r.Commands(r.home), func(c scripts.Command) bool { return has(n.runners, c.Program) })
	t.Requires = func(string, script.ImportKind) bool { return option.mode != trace.Import }
	if n.rules != nil {
		t.Rules = n.rules()
	}
	t.Rules.Approximate, t.Rules.Switches.TSConfigPaths = !n.isExact, false
	name := n.name + "'s way to name a " + option.noun
	t.Before = []setup.Rule{{Setting: "names", Name: name, Ask: func(specifier, from string) setup.Outcome {
		targets := option.spellings(specifier, root)
		switch {
		case targets == nil || from != file:
			return setup.Outcome{}
		case option.isRespelt, len(targets) == 1 && !setup.IsBare(targets[0]):
			return setup.To(targets...)
		}
		return setup.Outcome{Verdict: setup.Tries, Targets: targets, Blames: true}
	}}}
	if option.refusesPaths {
		t.Refusals = []setup.Refusal{{Setting: "names", Why: func(specifier, from, _ string) string {
			if from != file || !isPath(specifier) {
				return ""
			}
			return n.name + " takes a package as a " + option.noun + ", and no path"
		}}}
	}
	if moved := option.moved; moved.name != "" && r.versionOf(root, moved.name).atLeast(moved.since) {
		t.Refusals = append(t.Refusals, setup.Refusal{Setting: "names", Why: func(specifier, from, _ string) string {
			if from != file || specifier != moved.name {
				return ""
			}
			return "Since " + moved.since + ", " + moved.name + " is no " + option.noun + " for " + n.name + "; install " + moved.to + " and name that"
		}})
	}
	r.addPnpmNodePath(t)
	return t
}

// toolingProgram is a program on the developers' Node. It has the name of the one that runs its file, if there is one.
func (f *Finder) toolingProgram(home, file string) *Tool {
	t := &Tool{Role: Configures, Home: home, Name: f.prefixOf(home) + path.Base(file), Origin: tree.Short(f.project.Root, file)}
	t.Entries = []string{file}
	f.useDevelopersNode(t)
	for _, other := range f.In(home, "") {
		if other.Role == Configures && other.Entries[0] == file {
			t.Name = other.Name
		}
	}
	return t
}
