package tools

import (
	"cmp"
	"path"
	"slices"
	"strings"
	"sync"

	"github.com/mapview-app/mapview/model/jsondoc"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/parallel"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/scripts"
	"github.com/mapview-app/mapview/resolve/internal/setup"
)

// commandsNamedIn lists the commands that the scripts in one of a package's files run, each once.
func (f *Finder) commandsNamedIn(home, file string) (named []Named) {
	isSeen := map[string]bool{}
	for _, c := range f.Commands(home) {
		if isSeen[c.Program] || c.At.IsZero() || c.At.File.Path != file || c.Dir != home {
			continue
		}
		at := wordIn(c.At, c.Program)
		if at.IsZero() {
			// Another script has it, which this one calls.
			continue
		}
		provider := f.providerOf(home, c.Program)
		if provider == "" && c.MayDownload {
			continue
		}
		isSeen[c.Program] = true
		provide := sync.OnceValue(func() string {
			if provider == "" {
				return f.searchProvider(home, c.Program)
			}
			return provider
		})
		named = append(named, Named{
			Request: script.Request{Specifier: c.Program, Kind: setup.Command, At: at}, isUnclaimed: provider == "",
			Program: f.commandProgram(home, c, provider, provide), packages: func(string) []string { return []string{provide()} },
		})
	}
	return named
}

// searchProvider looks into every declared package. Failing one that has the command, it gives one that cannot be read.
func (f *Finder) searchProvider(home, command string) (unread string) {
	for _, dir := range f.Homes(home) {
		m := f.manifest(dir)
		names := slices.Concat(m.Field("devDependencies").Keys(), m.Field("dependencies").Keys())
		files := parallel.Map(names, func(name string) string { return f.commandFile(home, name, command) })
		for i, name := range names {
			if files[i] != "" {
				return name
			}
			if _, err := manifest.In(f.installed(home, name)); err != nil {
				unread = name
			}
		}
	}
	return unread
}

// wordIn finds a word in the value of a script's entry.
func wordIn(entry source.Span, word string) source.Span {
	text := entry.Text()
	isEdge := func(at int) bool { return at >= len(text) || strings.ContainsRune(" \t\"'`&|;(\\", rune(text[at])) }
	for from := strings.Index(text, `":`) + 1; word != ""; {
		at := strings.Index(text[from:], word)
		if at < 0 {
			break
		}
		start := from + at
		if from = start + len(word); start > 0 && isEdge(start-1) && isEdge(from) {
			return source.Span{File: entry.File, Start: entry.Start + start, End: entry.Start + from}
		}
	}
	return source.Span{}
}

// providerOf is the declared package that has a command. It is empty for a command of the system's, and for a workspace's own.
func (f *Finder) providerOf(home, command string) string {
	for _, dir := range f.Homes(home) {
		link := f.project.Files.At(dir).At("node_modules").At(".bin").At(command)
		if name := installedName(link); name != "" && f.declarer(home, name) != nil {
			return name
		}
	}
	// pnpm's and Windows' commands are no links, and a lockfile describes none.
	candidates := []string{command, command + "-cli", "@" + command + "/cli"}
	if readers := indexedReaders().byProgram[command]; len(readers) > 0 && !has("node bun deno", command) {
		last := readers[len(readers)-1]
		candidates = append(candidates, strings.Fields(cmp.Or(last.launcher, last.packages))...)
	}
	namesakes := slices.Clone(candidates)
	stem, _, _ := strings.Cut(command, "-")
	for _, dir := range f.Homes(home) {
		m := f.manifest(dir)
		for _, name := range slices.Concat(m.Field("devDependencies").Keys(), m.Field("dependencies").Keys()) {
			// A look into a locked package may be a download.
			if !f.project.Locked || len(stem) > 2 && strings.Contains(name, stem) && !has("node bun deno npm pnpm yarn", command) {
				candidates = append(candidates, name)
			}
		}
	}
	candidates = slices.DeleteFunc(candidates, func(name string) bool {
		dir := f.installed(home, name)
		return dir == nil || !tree.InNodeModules(dir.Path()) || f.declarer(home, name) == nil
	})
	isSoleNamesake := f.project.Locked && len(candidates) > 0 && slices.Contains(namesakes, candidates[0]) &&
		!slices.ContainsFunc(candidates, func(name string) bool { return name != candidates[0] })
	if isSoleNamesake {
		return candidates[0]
	}
	if at := slices.IndexFunc(candidates, func(name string) bool { return f.commandFile(home, name, command) != "" }); at >= 0 {
		return candidates[at]
	}
	if at := slices.IndexFunc(candidates, func(name string) bool { return slices.Contains(namesakes, name) }); at >= 0 && f.project.Locked {
		return candidates[at]
	}
	return f.formerProvider(home, command, namesakes)
}

// formerProvider is a development tool that has the command's name and lacks the command, as after an upgrade that drops it.
func (f *Finder) formerProvider(home, command string, namesakes []string) string {
	hasCommands := false
	for _, dir := range f.Homes(home) {
		commands := f.project.Files.At(dir).At("node_modules").At(".bin")
		if commands.At(command) != nil {
			return ""
		}
		hasCommands = hasCommands || commands.IsDir()
	}
	// An install that links no commands says nothing of one.
	if !hasCommands {
		return ""
	}
	for _, name := range namesakes {
		isForDevelopers := func(dir string) bool { return f.manifest(dir).Field("devDependencies").Member(name) != nil }
		if dir := f.installed(home, name); dir != nil && tree.InNodeModules(dir.Path()) && slices.ContainsFunc(f.Homes(home), isForDevelopers) {
			return name
		}
	}
	return ""
}

// installedName is that of the installed package which holds a file.
func installedName(file *tree.Node) string {
	if !file.IsFile() {
		return ""
	}
	at := strings.LastIndex(file.Path(), "/node_modules/")
	if at < 0 {
		return ""
	}
	return packageOf(file.Path()[at+len("/node_modules/"):])
}

// commandFile is the path that a package's "bin" gives a command, or empty.
func (f *Finder) commandFile(home, name, command string) string {
	dir := f.installed(home, name)
	m, _ := manifest.In(dir)
	bin := m.Field("bin")
	switch {
	case bin.Kind() == jsondoc.String && path.Base(m.Name) == command:
		return path.Join(dir.Path(), bin.Str())
	case bin.Get(command).Str() != "":
		return path.Join(dir.Path(), bin.Get(command).Str())
	case bin == nil && m.Field("directories").Get("bin").Str() != "":
		return f.firstFile(dir.Path(), path.Join(m.Field("directories").Get("bin").Str(), command))
	}
	return ""
}

// commandProgram is Node, as it runs a dependency's command. known is that dependency, if provide need not search for it.
func (f *Finder) commandProgram(home string, c scripts.Command, known string, provide func() string) *Tool {
	t := &Tool{Role: Configures, IsCommand: true, Home: home, Name: f.prefixOf(home) + "command:" + c.Program, Does: "runs this command"}
	t.Origin, t.At = tree.Short(f.project.Root, c.At.File.Path)+", "+c.Origin(), c.At
	f.useDevelopersNode(t)
	if !f.project.Locked && known != "" {
		t.Entries = []string{f.commandFile(home, known, c.Program)}
	}
	file := c.At.File.Path
	name := `The "bin" of ` + cmp.Or(known, "a dependency")
	t.Before = []setup.Rule{{Setting: "bin", Name: name, Ask: func(specifier, from string) setup.Outcome {
		if from != file {
			return setup.Outcome{}
		}
		provider, missing := provide(), setup.To(tree.Join(home, "node_modules/.bin/"+specifier))
		missing.Name = "With no such command in " + cmp.Or(provider, "any dependency") + ", the shell"
		if provider == "" {
			return missing
		}
		if target := f.commandFile(home, provider, specifier); target != "" {
			return setup.To(target)
		}
		if _, err := manifest.In(f.installed(home, provider)); err != nil {
			// The search meets the same error, and reports it.
			return setup.To(provider)
		}
		return missing
	}}}
	f.addPnpmNodePath(t)
	return t
}
