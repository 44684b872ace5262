package engine

import (
	"cmp"
	"fmt"
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/fileurl"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/auto"
	"github.com/mapview-app/mapview/resolve/internal/node"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

// Choice is the rules that a query comes under.
type Choice struct {
	// Profile and Mode are as a trace's query has them.
	Profile string
	Mode    trace.Mode
	// Origin says how auto came to the profile. It is empty for one that the query names.
	Origin string
	// Brings lists the packages that the tool lets a project import without declaring them.
	Brings []string
	// Version is the tool's, and ConfigFile is its configuration. Either may be empty.
	Version, ConfigFile string
}

// Choose says which rules a query comes under, without resolving it.
func (r *Resolver) Choose(q trace.Query) (Choice, error) {
	var state run.Run
	chosen, err := r.choose(&state, q)
	choice := Choice{Profile: state.Profile, Mode: state.Mode}
	if chosen != nil {
		choice.Origin = chosen.Origin
	}
	if state.Setup != nil {
		choice.Brings, choice.Version, choice.ConfigFile = slices.Clone(state.Setup.Brings), state.Setup.Version, state.Setup.ConfigFile
	}
	return choice, err
}

// Start checks a query and fills in its defaults.
func (r *Resolver) Start(state *run.Run, q trace.Query) error {
	_, err := r.choose(state, q)
	return err
}

// choose is Start, and gives what auto has chosen. That is nil for a query that does not ask for auto.
func (r *Resolver) choose(state *run.Run, q trace.Query) (chosen *auto.Choice, err error) {
	if err := r.place(state, q); err != nil {
		return nil, err
	}
	switch {
	case q.Profile == profile.Auto:
		chosen = r.chooseTool(state)
		state.Profile = state.Rules.Name
	case state.Dir != "" && (state.Rules.Family != profile.Node || state.Written != "" || r.custom[state.Profile] != nil):
		adopt(state, r.chooser.Named(state.Rules, importOf(state)))
	}
	if state.Mode == "" {
		state.Mode = impliedMode(state.Quiet())
	}
	return chosen, nil
}

// chooseTool starts from the project's default, which stays where a map or mapview.toml has the last word.
func (r *Resolver) chooseTool(state *run.Run) *auto.Choice {
	in := importOf(state)
	name, at := r.chooser.Pinned(in.File)
	origin := "from " + model.ConfigName
	switch {
	case state.ImportMap != "":
		name, at, origin = importMapProfile, source.Span{}, importMapOrigin
	case state.Dir == "" || state.PackageMap != "":
		name, at, origin = r.profile, source.Span{}, r.profileOrigin
	case name == "":
		choice := r.chooser.Choose(in)
		adopt(state, choice)
		if choice.Via != "" && state.From == in.File {
			state.From, state.Dir = choice.Via, tree.Parent(choice.Via)
		}
		return &choice
	}
	state.Rules, _ = r.Profile(name)
	choice := r.chooser.Named(state.Rules, r.chooser.AsWritten(in))
	adopt(state, choice)
	if !at.IsZero() {
		choice.Reason = model.ConfigName + " gives this file the profile " + name
	}
	choice.Origin, choice.At = origin, at
	return &choice
}

func importOf(state *run.Run) auto.Import {
	in := auto.Import{Specifier: state.Specifier, File: state.From, Kind: state.Written, TypeOnly: state.TypeOnly}
	if found := state.Files.At(state.From); state.Dir == "" || found.IsFile() {
		if found != nil {
			in.File = found.Path()
		}
		return in
	}
	dir := state.Dir
	if found := state.Files.At(dir); found.IsDir() {
		dir = found.Path()
	}
	in.File = tree.Join(dir, strings.TrimPrefix(state.From[len(state.Dir):], "/"))
	return in
}

func adopt(state *run.Run, choice auto.Choice) {
	state.Mode, state.Written, state.TypeOnly = cmp.Or(state.Mode, choice.Mode), choice.Kind, choice.TypeOnly
	state.Setup = choice.Setup
	if choice.Setup != nil {
		state.Rules = choice.Setup.Rules
	}
}

// place checks a query, and fills in its profile, its maps and its referrer.
func (r *Resolver) place(state *run.Run, q trace.Query) (err error) {
	if q.Profile == profile.Auto {
		q.Profile = ""
	}
	*state = run.Run{Query: q, Files: r.project.Files, PnP: r.project.PnP, Root: r.project.Root}
	state.ImportMap = cmp.Or(q.ImportMap, r.project.ImportMap)
	if state.ImportMap != "" {
		state.Profile, state.ImportMap = cmp.Or(q.Profile, importMapProfile), tree.FromOS(state.Root, state.ImportMap)
	}
	state.Profile = cmp.Or(state.Profile, r.profile)
	state.Rules, err = r.Profile(state.Profile)
	if err != nil {
		return err
	}
	if state.Rules.TakesMap() {
		state.From, state.Mode = cmp.Or(q.From, state.ImportMap), cmp.Or(q.Mode, trace.Import)
	} else if q.ImportMap != "" {
		return fmt.Errorf("the profile %s reads no import map; %s does", state.Profile, importMapProfile)
	}
	if q.Conditions == nil {
		state.Conditions = r.project.Config.Conditions
	}
	q.PackageMap = cmp.Or(q.PackageMap, r.project.PackageMap)
	if q.PackageMap != "" {
		if !state.Rules.Switches.PackageMaps {
			return fmt.Errorf("the profile %s has no package maps; node24 and node26 do", state.Profile)
		}
		state.PackageMap = tree.FromOS(state.Root, q.PackageMap)
		if !state.Files.At(state.PackageMap).IsFile() {
			return &source.Error{Path: state.PackageMap, Cause: "no such file"}
		}
	}
	if q.Mode != "" && q.Mode != trace.Import && q.Mode != trace.Require {
		return fmt.Errorf("unknown mode %q; the modes are import and require", q.Mode)
	}
	return placeReferrer(state)
}

func placeReferrer(state *run.Run) (err error) {
	from := state.From
	if IsURL(from) {
		state.From, _ = fileurl.Parse(from)
		if !fileurl.IsFile(state.From) {
			return nil
		}
		from, err = fileurl.ToPath(state.From)
		if err != nil {
			return fmt.Errorf("the referrer %s %w", state.From, err)
		}
	}
	state.From = tree.FromOS(state.Root, from)
	if state.PnP != nil {
		state.From = state.PnP.InTree(state.From)
	}
	state.Dir = state.From
	if !strings.HasSuffix(from, "/") && !state.Files.At(state.From).IsDir() {
		state.Dir = tree.Parent(state.From)
	}
	return nil
}

// impliedMode is the mode that the referrer's own format implies.
func impliedMode(state *run.Run) trace.Mode {
	state.Mode, state.Format, state.Setup = trace.Import, true, nil
	if state.Rules.Family != profile.Node {
		state.Rules, _ = profile.Named(profile.Default)
	}
	switch ext := path.Ext(state.From); {
	case state.Dir == "":
		return trace.Import
	case ext == ".cjs" || ext == ".cts":
		return trace.Require
	case state.Dir != state.From && ext != ".js" && ext != ".ts" && ext != "":
		return trace.Import
	}
	if file := state.Find(state.From); file.IsFile() {
		if node.FormatOf(state, file).IsCommonJS() {
			return trace.Require
		}
		return trace.Import
	}
	if node.PackageType(state, state.Dir) == "module" {
		return trace.Import
	}
	return trace.Require
}
