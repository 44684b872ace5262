// Package resolve answers where an import leads, and why.
package resolve

import (
	"cmp"
	"fmt"
	"path"
	"strings"
	"sync"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/fileurl"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tomldoc"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/browser"
	"github.com/mapview-app/mapview/resolve/internal/bundler"
	"github.com/mapview-app/mapview/resolve/internal/deno"
	"github.com/mapview-app/mapview/resolve/internal/node"
	"github.com/mapview-app/mapview/resolve/internal/proposal"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/internal/typescript"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

// Resolver answers queries about one project. It is safe for concurrent use. It keeps no answers,
// only the facts about files that the project's index holds.
type Resolver struct {
	project       *model.Project
	profile       string
	profileOrigin string
	custom        map[string]*profile.Profile
}

// An import map implies its profile.
const (
	importMapProfile = "browser"
	importMapOrigin  = "for an import map"
)

// New makes a resolver. It fails if the profiles in the project's mapview.toml are at fault.
func New(project *model.Project) (*Resolver, error) {
	r := &Resolver{project: project}
	if err := r.defineProfiles(project.Config); err != nil {
		return nil, err
	}
	switch config := project.Config; {
	case project.ImportMap != "":
		r.profile, r.profileOrigin = importMapProfile, importMapOrigin
	case config.Profile != "":
		if _, err := r.Profile(config.Profile); err != nil {
			return nil, tomldoc.Locate(config.File, "profile").Errorf("%v", err)
		}
		r.profile, r.profileOrigin = config.Profile, "from "+model.ConfigName
	default:
		r.profile, r.profileOrigin = nodeProfile(project)
	}
	return r, nil
}

// Project is the project that the resolver answers for.
func (r *Resolver) Project() *model.Project { return r.project }

// DefaultProfile is the profile for a query that names none, and where it comes from.
func (r *Resolver) DefaultProfile() (name, origin string) { return r.profile, r.profileOrigin }

// Check says what is wrong with a query's profile, mode or maps, if anything is.
func (r *Resolver) Check(q trace.Query) error { return r.start(new(run.Run), q) }

// Resolve answers a query. It takes the referrer as it is given, as Node's own functions do.
func (r *Resolver) Resolve(q trace.Query) trace.Result {
	state := runs.Get().(*run.Run)
	defer runs.Put(state)
	if err := r.start(state, q); err != nil {
		return BadQuery(err)
	}
	return answer(state)
}

// runs spares each query its largest allocation.
var runs = sync.Pool{New: func() any { return new(run.Run) }}

func answer(state *run.Run) trace.Result {
	defer func(specifier string) { state.Specifier = specifier }(state.Specifier)
	applyAlias(state)
	switch state.Rules.Family {
	case profile.Browser:
		return state.Result(browser.Resolve(state))
	case profile.Proposal:
		return state.Result(proposal.Resolve(state))
	case profile.TypeScript:
		return state.Result(typescript.Resolve(state))
	case profile.Bundler:
		return state.Result(bundler.Resolve(state))
	}
	if state.Rules.Switches.DenoConfig {
		return state.Result(deno.Resolve(state))
	}
	return state.Result(node.Resolve(state))
}

// BadQuery is the result for a query that cannot be asked.
func BadQuery(err error) trace.Result {
	return trace.Result{Failure: run.Refusal(err)}
}

// start checks a query and fills in its defaults.
func (r *Resolver) start(state *run.Run, q trace.Query) (err error) {
	*state = run.Run{Query: q, Files: r.project.Files, Root: r.project.Root}
	if state.ImportMap = cmp.Or(q.ImportMap, r.project.ImportMap); state.ImportMap != "" {
		state.Profile, state.ImportMap = cmp.Or(q.Profile, importMapProfile), tree.FromOS(state.Root, state.ImportMap)
	}
	state.Profile = cmp.Or(state.Profile, r.profile)
	if state.Rules, err = r.Profile(state.Profile); err != nil {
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
	if q.PackageMap = cmp.Or(q.PackageMap, r.project.PackageMap); q.PackageMap != "" {
		if !state.Rules.Switches.PackageMaps {
			return fmt.Errorf("the profile %s has no package maps; node24 and node26 do", state.Profile)
		}
		if state.PackageMap = tree.FromOS(state.Root, q.PackageMap); !state.Files.At(state.PackageMap).IsFile() {
			return &source.Error{Path: state.PackageMap, Cause: "no such file"}
		}
	}
	if err := placeReferrer(state); err != nil {
		return err
	}
	switch state.Mode {
	case trace.Import, trace.Require:
	case "":
		state.Mode = impliedMode(state.Quiet())
	default:
		return fmt.Errorf("unknown mode %q; the modes are import and require", q.Mode)
	}
	return nil
}

// IsURL reports whether a referrer is a URL and not a path. One letter before a colon is a Windows drive.
func IsURL(referrer string) bool {
	if strings.HasPrefix(referrer, "/") || strings.IndexByte(referrer, ':') <= 1 {
		return false
	}
	_, ok := fileurl.Parse(referrer)
	return ok
}

func placeReferrer(state *run.Run) (err error) {
	from := state.From
	if IsURL(from) {
		if state.From, _ = fileurl.Parse(from); !fileurl.IsFile(state.From) {
			return nil
		}
		if from, err = fileurl.ToPath(state.From); err != nil {
			return fmt.Errorf("the referrer %s %w", state.From, err)
		}
	}
	state.From = tree.FromOS(state.Root, from)
	if state.Dir = state.From; !strings.HasSuffix(from, "/") && !state.Files.At(state.From).IsDir() {
		state.Dir = tree.Parent(state.From)
	}
	return nil
}

// impliedMode is the mode that the referrer's own format implies.
func impliedMode(state *run.Run) trace.Mode {
	if state.Mode, state.Format = trace.Import, true; state.Rules.Family != profile.Node {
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
