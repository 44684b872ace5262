// Package engine takes a query to its answer: it fills in the defaults, chooses the rules and runs them.
package engine

import (
	"strings"
	"sync"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/fileurl"
	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/importmap"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/auto"
	"github.com/mapview-app/mapview/resolve/internal/dispatch"
	"github.com/mapview-app/mapview/resolve/internal/memo"
	"github.com/mapview-app/mapview/resolve/internal/nodeline"
	"github.com/mapview-app/mapview/resolve/internal/packages"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/static"
	"github.com/mapview-app/mapview/resolve/internal/styles"
	"github.com/mapview-app/mapview/resolve/internal/tools"
	"github.com/mapview-app/mapview/resolve/internal/verdict"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

// Resolver answers queries about one project. It is safe for concurrent use. A query is always answered anew;
// only the module graph keeps answers.
type Resolver struct {
	project       *model.Project
	profile       string
	profileOrigin string
	custom        map[string]*profile.Profile
	chooser       *auto.Chooser
	builds        verdict.Builds
	tried         memo.Recent[tree.Change, trial]
	// trials is the budget that all trials of a fix share.
	trials   static.Budget
	programs memo.Table[string, *tools.Tool]
	// sound is shared for as long as the programs are.
	sound *soundFiles
}

// An import map implies its profile.
const (
	importMapProfile = "browser"
	importMapOrigin  = "for an import map"
)

// New makes a resolver. It fails if the profiles in the project's mapview.toml are at fault.
func New(project *model.Project) (*Resolver, error) { return newWithin(project, new(static.Budget)) }

func newWithin(project *model.Project, budget *static.Budget) (*Resolver, error) {
	node := nodeline.Of(project)
	r := &Resolver{project: project, sound: new(soundFiles)}
	r.chooser = auto.New(project, node, budget, r.soundProfile)
	if err := r.defineProfiles(project.Config); err != nil {
		return nil, err
	}
	if err := r.checkDeclaredPrograms(project.Config); err != nil {
		return nil, err
	}
	switch config := project.Config; {
	case project.ImportMap != "":
		r.profile, r.profileOrigin = importMapProfile, importMapOrigin
	case config.Profile != "" && config.Profile != profile.Auto:
		if _, err := r.Profile(config.Profile); err != nil {
			return nil, config.At("profile").Errorf("%v", err)
		}
		r.profile, r.profileOrigin = config.Profile, "from "+model.ConfigName
	default:
		r.profile, r.profileOrigin = node.Profile, node.Origin
	}
	return r, nil
}

// Project is the project that the resolver answers for.
func (r *Resolver) Project() *model.Project { return r.project }

// Packages finds the project's packages.
func (r *Resolver) Packages() packages.Finder { return packages.In(r.project) }

// Chooser knows the project's tools.
func (r *Resolver) Chooser() *auto.Chooser { return r.chooser }

// DefaultProfile is the profile for a query that names none, and where it comes from.
func (r *Resolver) DefaultProfile() (name, origin string) { return r.profile, r.profileOrigin }

// Check says what is wrong with a query's profile, mode or maps, if anything is.
func (r *Resolver) Check(q trace.Query) error { return r.place(new(run.Run), q) }

// Resolve answers a query. It takes the referrer as it is given, as Node's own functions do.
func (r *Resolver) Resolve(q trace.Query) trace.Result {
	state := runs.Get().(*run.Run)
	defer runs.Put(state)
	choice, err := r.choose(state, q)
	if err != nil {
		return BadQuery(err)
	}
	return answer(state, choice)
}

// runs spares each query its largest allocation.
var runs = sync.Pool{New: func() any { return new(run.Run) }}

func answer(state *run.Run, choice *auto.Choice) trace.Result {
	return marked(dispatch.Answer(state), state, choice)
}

// marked says in a result what auto has chosen.
func marked(result trace.Result, state *run.Run, choice *auto.Choice) trace.Result {
	if choice != nil {
		result.Chosen = state.Profile
		choice.Mark(&result)
	}
	return result
}

// BadQuery is the result for a query that cannot be asked.
func BadQuery(err error) trace.Result {
	return trace.Result{Failure: run.Refusal(err)}
}

// IsURL reports whether a referrer is a URL and not a path. One letter before a colon is a Windows drive.
func IsURL(referrer string) bool {
	if strings.HasPrefix(referrer, "/") || strings.IndexByte(referrer, ':') <= 1 {
		return false
	}
	_, ok := fileurl.Parse(referrer)
	return ok
}

// ImportMap reads the import map that a query names, or that the project is.
func (r *Resolver) ImportMap(q trace.Query) (*importmap.Map, error) {
	var state run.Run
	if err := r.Start(&state, q); err != nil {
		return nil, err
	}
	site, err := dispatch.SiteOf(&state)
	return site.Map, err
}

// PackageFor finds the package that a bare specifier's name leads to in node_modules, without reading its files.
// It is nil for any other specifier, for one that an alias claims, and for a package's own name.
func (r *Resolver) PackageFor(q trace.Query) *graph.Package {
	var state run.Run
	if err := r.Start(&state, q); err != nil || state.Dir == "" {
		return nil
	}
	if named, isNamed := r.chooser.Finder().NamedAs(state.From, q.Specifier, state.Written); isNamed && setup.IsNamed(state.Written) {
		return r.packageNamed(&state, r.chooser.Finder().PackageNamed(state.From, q.Specifier, named))
	}
	name, _ := manifest.SplitSpecifier(styles.InPackage(q.Specifier, state.Written))
	if !graph.IsName(name) || strings.HasPrefix(name, "#") || dispatch.IsRedirected(&state) || state.PnP != nil && state.PnP.Hides(state.Dir, name) != "" {
		return nil
	}
	return r.packageNamed(&state, name)
}

func (r *Resolver) packageNamed(state *run.Run, name string) *graph.Package {
	if name == "" {
		return nil
	}
	if dir := r.Packages().Named(state.Dir, name); dir != nil {
		return r.project.PackageAt(dir.Path())
	}
	return nil
}
