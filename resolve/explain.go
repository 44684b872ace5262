package resolve

import (
	"path"
	"strings"

	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/auto"
	"github.com/mapview-app/mapview/resolve/internal/proposal"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/trace"
)

// Trace answers a query with its format, every step, and advice. A module runs from its real path, so a referrer
// that is named through a link is followed first, and a step says so.
func (r *Resolver) Trace(q trace.Query) *trace.Trace {
	var state run.Run
	t, chosen := r.recordIn(&state, q)
	if r.advisor(&state, t).advise(); chosen != nil && q.Mode == "" {
		t.Notes = append(t.Notes, r.chooser.Dissent(*chosen, t.Result)...)
	}
	return t
}

// record is Trace without the advice.
func (r *Resolver) record(q trace.Query) *trace.Trace {
	t, _ := r.recordIn(new(run.Run), q)
	return t
}

func (r *Resolver) recordIn(state *run.Run, q trace.Query) (*trace.Trace, *auto.Choice) {
	q.Format = true
	chosen, err := r.choose(state, q)
	if err != nil {
		return &trace.Trace{Query: state.Query, Result: BadQuery(err), Root: r.project.Root}, nil
	}
	state.Record = &run.Record{}
	t := &trace.Trace{Root: state.Root, Revision: r.project.Revision, Setting: r.setting()}
	if chosen != nil && chosen.Reason != "" {
		state.Step(run.Topic{Kind: trace.Tool}, trace.Chosen).About(string(trace.Tool)).At(chosen.At).Say("%s", chosen.Reason)
	}
	if !state.Rules.TakesMap() && (state.Setup == nil || !state.Setup.KeepsLinks) {
		followReferrer(state)
	}
	t.Query, t.Approximate, t.Historical = state.Query, state.Rules.Approximate, state.Rules.Historical
	if t.Result = answer(state, chosen); state.Rules.Historical {
		t.Active = proposal.Active(state)
	} else if !state.Rules.TakesMap() {
		t.Active = state.Active()
	}
	t.Steps, t.Notes = state.Record.Steps, state.Record.Notes
	switch {
	case chosen != nil:
		t.ProfileOrigin = chosen.Origin
	case q.Profile == "" && state.ImportMap != "":
		t.ProfileOrigin = importMapOrigin
	case q.Profile == "":
		t.ProfileOrigin = r.profileOrigin
	}
	t.Package, t.InPackage = r.Owner(t.Path)
	return t, chosen
}

func (r *Resolver) setting() string {
	var parts []string
	if r.project.Revision != "" {
		parts = append(parts, "at "+r.project.Revision)
	}
	if r.project.Locked {
		parts = append(parts, "with what "+path.Base(r.project.Lockfile)+" would install")
	}
	return strings.Join(parts, ", ")
}

func followReferrer(state *run.Run) {
	if state.Dir == "" {
		return
	}
	given := state.From
	if referrer := state.Files.At(given); referrer.IsFile() {
		state.From, state.Dir = referrer.Path(), referrer.Parent().Path()
	} else if dir := state.Files.At(state.Dir); dir.IsDir() {
		state.From, state.Dir = dir.Path()+given[len(state.Dir):], dir.Path()
	}
	if state.From != given {
		state.Step(run.Topic{Kind: trace.Link}, trace.Noted).On(state.From).Say("The referrer runs from its real path, %p", state.From)
	}
}

// Owner names the package that holds a file, with its version, and gives the file's path inside it.
// For a file in no named package, the name is empty and the path is relative to the project's root.
func (r *Resolver) Owner(file string) (pkg, inside string) {
	if file == "" {
		return "", ""
	}
	if dir := r.packageDir(file); dir != nil {
		if m, _ := manifest.In(dir); m != nil {
			pkg = m.Label()
		}
		if pkg == "" {
			pkg = dir.Name()
		}
		return pkg, tree.Rel(dir.Path(), file)
	}
	return "", tree.Short(r.project.Root, file)
}

// packageDir is the folder directly in node_modules that holds a path, or else the nearest one with a named manifest.
// Manifests deeper inside an installed package only set its format or redirect a subpath.
func (r *Resolver) packageDir(name string) *tree.Node {
	const modules = "/node_modules/"
	if at := strings.LastIndex(name, modules); at >= 0 {
		installedAs, _ := manifest.SplitSpecifier(name[at+len(modules):])
		if dir := r.project.Files.At(name[:at+len(modules)] + installedAs); dir.IsDir() {
			return dir
		}
		return nil
	}
	for at := range tree.Upward(name) {
		if m, _ := manifest.In(r.project.Files.At(at)); m != nil && m.Name != "" {
			return r.project.Files.At(at)
		}
	}
	return nil
}
