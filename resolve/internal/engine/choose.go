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
	"github.com/mapview-app/mapview/resolve/internal/modules"
	"github.com/mapview-app/mapview/resolve/internal/node"
	"github.com/mapview-app/mapview/resolve/internal/programs"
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
	// Program names the program that auto answers for, and Role is what that is for. Guess is as in a result.
	Program string
	Role    trace.Role
	Guess   bool
	// IsFound reports that auto found the rules itself, and did not take them from mapview.toml or a map.
	IsFound bool
}

// Choose says which rules a query comes under, without resolving it.
func (r *Resolver) Choose(q trace.Query) (Choice, error) {
	state := runs.Get().(*run.Run)
	defer runs.Put(state)
	*state = run.Run{}
	chosen, err := r.choose(state, q)
	choice := Choice{Profile: state.Profile, Mode: state.Mode}
	if chosen != nil {
		choice.Origin, choice.Program, choice.Guess, choice.IsFound = chosen.Origin, chosen.ProgramName(), chosen.IsGuess(), chosen.Giver == ""
		if choice.IsFound && chosen.IsReached {
			choice.Role = programs.RoleOf(chosen.Program)
		}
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
func (r *Resolver) choose(state *run.Run, q trace.Query) (*auto.Choice, error) {
	if err := r.place(state, q); err != nil {
		return nil, err
	}
	return r.chooseFor(state, isAuto(q), modules.Import{}), nil
}

// isAuto is also true of a query that names a program.
func isAuto(q trace.Query) bool { return q.Profile == profile.Auto || q.Program != "" }

// chooseFor fills in the rules and the mode of a query that is placed. written is the import in the file, if the caller has it.
func (r *Resolver) chooseFor(state *run.Run, isAuto bool, written modules.Import) (chosen *auto.Choice) {
	switch {
	case isAuto:
		chosen = r.chooseProgram(state, importOf(state, written))
		state.Profile = state.Rules.Name
	case state.Dir != "" && (state.Rules.Family != profile.Node || state.Written != "" || r.custom[state.Profile] != nil):
		adopt(state, r.chooser.Named(state.Rules, importOf(state, written)))
	}
	if state.Mode == "" {
		state.Mode = impliedMode(state.Quiet())
	}
	return chosen
}

// chooseProgram starts from the project's default, which stays where a map or mapview.toml has the last word.
func (r *Resolver) chooseProgram(state *run.Run, in auto.Import) *auto.Choice {
	name, at := r.chooser.Pinned(in.File)
	giver, origin := model.ConfigName, "from "+model.ConfigName
	switch {
	case state.ImportMap != "":
		name, at, giver, origin = importMapProfile, source.Span{}, path.Base(state.ImportMap), importMapOrigin
	case state.PackageMap != "":
		name, at, giver, origin = r.profile, source.Span{}, path.Base(state.PackageMap), r.profileOrigin
	case state.Dir == "":
		name, at, giver, origin = r.profile, source.Span{}, urlGiver, r.profileOrigin
	case name == "" || state.Program != "":
		choice := r.chooser.Choose(in, r.programNamed(state.Program))
		adopt(state, choice)
		if choice.KnownAs != "" && choice.KnownAs != in.File && state.From == in.File {
			state.From, state.Dir = choice.KnownAs, tree.Parent(choice.KnownAs)
		}
		return &choice
	}
	state.Rules, _ = r.Profile(name)
	choice := r.chooser.Named(state.Rules, r.chooser.AsWritten(in))
	adopt(state, choice)
	choice.Giver, choice.Origin, choice.At = giver, origin, at
	return &choice
}

// urlGiver stands for the program of a referrer that is no file.
const urlGiver = "the referrer's URL"

func importOf(state *run.Run, written modules.Import) auto.Import {
	in := auto.Import{Specifier: state.Specifier, File: state.From, Kind: state.Written, TypeOnly: state.TypeOnly, Written: written}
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
	if err := r.checkProgram(q); err != nil {
		return err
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
