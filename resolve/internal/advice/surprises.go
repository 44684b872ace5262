package advice

import (
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/packages"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

// noteSurprises points out what is fragile about an import that works.
func (a *advisor) noteSurprises() {
	a.fixFingerprint()
	if a.t.Path == "" || a.state.Dir == "" || a.state.Rules.TakesMap() {
		return
	}
	if copies := a.Packages().Copies(a.state.Dir, a.name); a.name != "" && a.state.PackageMap == "" && len(copies) > 0 && tree.Within(copies[0].Dir.Path(), a.t.Path) {
		if cause, at := a.fixVersion(); cause != "" {
			a.t.Notes, a.t.Fixes = slices.Insert(a.t.Notes, 0, trace.Note{Code: "out-of-range", Text: cause, Span: at}), nil
		}
		a.noteShadowing(copies)
		a.noteUndeclared(copies[0])
	}
	a.noteTwoInstances()
	a.notePatch()
	a.noteLetterCase()
	a.noteBackslash()
}

func (a *advisor) noteBackslash() {
	if a.state.Rules.Family == profile.Node && a.state.Mode == trace.Require && tree.Volume(a.state.Dir) != "" && strings.Contains(a.state.Specifier, `\`) {
		a.note("backslash", a.importLine(), "Only Windows takes a backslash for a slash, so the import will fail on Linux and macOS")
	}
}

func (a *advisor) noteShadowing(copies []packages.Copy) {
	if at := slices.IndexFunc(copies, func(h packages.Copy) bool { return h.Dir != copies[0].Dir }); at > 0 {
		a.note("shadows", source.Span{}, "This copy, %s, shadows another further out: %s in %p", a.labelOf(copies[0].Dir), a.labelOf(copies[at].Dir), copies[at].Dir.Path())
	}
}

// labelOf asks the lockfile where it can, so that a note is never the reason for a download.
func (a *advisor) labelOf(dir *tree.Node) string {
	if a.Project().Locked {
		if p := a.Project().PackageAt(dir.Path()); p != nil {
			return p.Label()
		}
	}
	if m, _ := manifest.In(dir); m != nil && m.Name != "" {
		return m.Label()
	}
	return dir.Name()
}

func (a *advisor) noteUndeclared(found packages.Copy) {
	dir, m := a.importer()
	if m == nil || m.Name == a.name || a.state.Setup != nil && slices.Contains(a.state.Setup.Brings, a.name) {
		return
	}
	declared := m.Declaration(a.name)
	isDependency := tree.InNodeModules(dir.Path())
	if declared != nil && (!isDependency || m.Field("devDependencies").Member(a.name) != declared || m.Field("peerDependencies").Member(a.name) != nil) {
		return
	}
	reason := "it happens to be installed in"
	if outer, _ := manifest.In(a.Project().Files.At(found.Above)); outer.Declaration(a.name) != nil {
		reason = "a package further out declares it, and so it lies in"
	}
	a.note("undeclared", m.Span("dependencies"), "%p does not declare %s as a dependency; the import works only because %s %p", m.File.Path, a.name, reason, tree.Join(found.Above, "node_modules"))
}

func (a *advisor) noteTwoInstances() {
	if a.state.Rules.Family != profile.Node || !a.state.Written.IsScript() {
		return
	}
	other := a.state.Mode.Other()
	if _, result := a.ask(func(q *trace.Query) { q.Mode = other }); result.Path != "" && result.Path != a.t.Path {
		a.note("two-instances", source.Span{}, "%s resolves to a different file, %p; a program that does both has two instances, each with its own state", string(other), result.Path)
	}
}

func (a *advisor) notePatch() {
	if dir := a.Packages().DirOf(a.t.Path); a.Project().Locked && dir != nil {
		if p := a.Project().PackageAt(dir.Path()); p != nil && a.Project().MayLackPatch(p) {
			a.note("unpatched", source.Span{}, "Yarn applies a patch of its own to %s, which these files may lack; such a patch changes no manifest", p.Label())
		}
	}
}

// noteLetterCase finds a name that the disk accepted although it lists another spelling.
func (a *advisor) noteLetterCase() {
	for file := a.Project().Files.At(a.t.Path); file != nil && file.Path() != a.state.Root && tree.Within(a.state.Root, file.Path()); file = file.Parent() {
		if !strings.Contains(a.state.Specifier, strings.SplitN(file.Name(), ".", 2)[0]) || a.Project().Locked {
			continue
		}
		entries, _ := file.Parent().Entries()
		listed := slices.IndexFunc(entries, func(e tree.Entry) bool { return strings.EqualFold(e.Name, file.Name()) })
		if listed >= 0 && !slices.ContainsFunc(entries, func(e tree.Entry) bool { return e.Name == file.Name() }) {
			a.note("letter-case", a.importLine(), "The name on disk is %q, not %q; this disk ignores letter case, but the import will fail on Linux", entries[listed].Name, file.Name())
		}
	}
}

func (a *advisor) isDeclared() bool {
	_, m := a.importer()
	return m.Declaration(a.name) != nil
}
