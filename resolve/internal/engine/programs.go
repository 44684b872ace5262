package engine

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/parallel"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/auto"
	"github.com/mapview-app/mapview/resolve/internal/programs"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/internal/tools"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

// Programs lists the project's programs, what ships first, each with the files that it answers for.
func (r *Resolver) Programs() (trace.Programs, error) {
	all := r.chooser.Programs()
	names, err := r.Modules(trace.Query{Profile: profile.Auto})
	listed, places := trace.Programs{List: parallel.Map(all.WithCheckers(), all.Describe), Nested: r.project.Nested()}, map[string]int{}
	listed.Tooling = parallel.Map(all.Tooling(), all.Describe)
	for i, p := range listed.List {
		places[p.Name] = i
	}
	for i, a := range parallel.Map(names, func(name string) programs.Answerer { return all.Of(tree.Join(r.project.Root, name)) }) {
		at, isListed := places[a.Program.Name]
		switch pinned, _ := r.chooser.Pinned(tree.Join(r.project.Root, names[i])); {
		case pinned != "":
			listed.Pinned = append(listed.Pinned, names[i])
		case a.IsReached && isListed:
			listed.List[at].Files = append(listed.List[at].Files, names[i])
		default:
			listed.Unreached = append(listed.Unreached, names[i])
		}
	}
	if len(listed.Unreached) > 0 {
		listed.Recording = r.chooser.Finder().Recording(tree.Join(r.project.Root, listed.Unreached[0]), nil)
	}
	return listed, err
}

// Program describes one program, with all of the project's files that it loads. It reports whether there is one of that name.
func (r *Resolver) Program(name string) (trace.Program, bool) {
	t := r.programNamed(name)
	if t == nil {
		return trace.Program{}, false
	}
	p := r.chooser.Programs().Describe(t)
	p.Files, _ = r.Modules(trace.Query{Program: name})
	return p, true
}

// Beginning is where a load begins: a query with its rules, and what auto has chosen. That is nil under a profile that was named.
type Beginning struct {
	*run.Run
	Choice *auto.Choice
}

// Begin checks a query, and chooses its rules.
func (r *Resolver) Begin(q trace.Query) (b Beginning, err error) {
	b.Run = new(run.Run)
	b.Choice, err = r.choose(b.Run, q)
	return b, err
}

// ProgramsFor lists the program that a query names, or else all. There are none for a query that does not ask for auto.
func (r *Resolver) ProgramsFor(q trace.Query) []*tools.Tool {
	if t := r.programNamed(q.Program); t != nil {
		return []*tools.Tool{t}
	}
	if !isAuto(q) || cmp.Or(q.ImportMap, q.PackageMap, r.project.ImportMap, r.project.PackageMap) != "" {
		return nil
	}
	return r.chooser.Programs().All()
}

// EntriesOf has a beginning for each entry of a program, with the conditions of a query that is known to be good.
// Unless the query names the program, a profile that mapview.toml gives a file takes it out.
func (r *Resolver) EntriesOf(t *tools.Tool, q trace.Query) (entries []Beginning) {
	for _, file := range r.chooser.Programs().EntriesOf(t) {
		b := Beginning{new(run.Run), new(r.chooser.Under(t, auto.Import{File: file}))}
		q.From = file
		if pinned, _ := r.chooser.Pinned(file); (pinned == "" || q.Program != "") && r.place(b.Run, q) == nil {
			b.Choice.IsReached = true
			adopt(b.Run, *b.Choice)
			entries = append(entries, b)
		}
	}
	return entries
}

// UsesOf says who imports some files or packages, in the program of that name or else in any.
func (r *Resolver) UsesOf(program string, paths []string) trace.Uses {
	return r.chooser.Programs().UsesOf(paths, r.programNamed(program))
}

// programNamed is nil for no name, and for an unknown one.
func (r *Resolver) programNamed(name string) *tools.Tool {
	if name == "" {
		return nil
	}
	return r.programs.Get(name, func() *tools.Tool { return r.chooser.Programs().Named(name) })
}

func (r *Resolver) checkProgram(q trace.Query) error {
	switch {
	case q.Program == "":
		return nil
	case q.Profile != "" || q.ImportMap != "" || q.PackageMap != "":
		return errors.New("a program has its own rules, so a query that names one takes no profile or map")
	case r.programNamed(q.Program) != nil:
		return nil
	}
	var names []string
	for _, t := range r.chooser.Programs().WithCheckers() {
		names = append(names, t.Name)
	}
	return fmt.Errorf("unknown program %q%s", q.Program, cmp.Or(source.DidYouMean(q.Program, names), `; "mapview programs" lists them`))
}

func (r *Resolver) checkDeclaredPrograms(config model.Config) error {
	for i, program := range config.Programs {
		at := func(keys ...string) source.Span {
			return config.At(append([]string{"programs", strconv.Itoa(i)}, keys...)...)
		}
		if program.Name == "" || program.Profile == "" || len(program.Entries) == 0 {
			return at().Errorf(`each [[programs]] entry needs "name", "profile" and "entries"`)
		}
		if slices.ContainsFunc(config.Programs[:i], func(other model.DeclaredProgram) bool { return other.Name == program.Name }) {
			return at("name").Errorf("there is already a program named %s", program.Name)
		}
		if _, isKnown := auto.DeclaredRoles[program.Role]; !isKnown && program.Role != "" {
			return at("role").Errorf(`a program's role is "tests" or "runs", or else is left out`)
		}
		rules, err := r.Profile(program.Profile)
		if err != nil {
			return at("profile").Errorf("%v", err)
		}
		if rules.TakesMap() || rules.Historical {
			return at("profile").Errorf("no program runs under the profile %s; give it to files with [[files]]", program.Profile)
		}
		for j, pattern := range program.Entries {
			// A file of a package may come and go with an install.
			if !tree.InNodeModules("/"+pattern) && len(r.chooser.Matching([]string{pattern})) == 0 {
				return at("entries", strconv.Itoa(j)).Errorf("the entry %q of the program %s matches no file", pattern, program.Name)
			}
		}
	}
	return nil
}

// soundProfile is Profile for a name that has been checked.
func (r *Resolver) soundProfile(name string) *profile.Profile {
	rules, _ := r.Profile(name)
	return rules
}
