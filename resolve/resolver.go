// Package resolve answers where an import leads, and why.
package resolve

import (
	"strings"
	"sync"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/fileurl"
	"github.com/mapview-app/mapview/model/tomldoc"
	"github.com/mapview-app/mapview/resolve/internal/auto"
	"github.com/mapview-app/mapview/resolve/internal/dispatch"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

// Resolver answers queries about one project. It is safe for concurrent use. It keeps no answers,
// only facts about files and the tools that handle them.
type Resolver struct {
	project       *model.Project
	profile       string
	profileOrigin string
	custom        map[string]*profile.Profile
	chooser       *auto.Chooser
}

// An import map implies its profile.
const (
	importMapProfile = "browser"
	importMapOrigin  = "for an import map"
)

// New makes a resolver. It fails if the profiles in the project's mapview.toml are at fault.
func New(project *model.Project) (*Resolver, error) {
	node := nodeVersion(project)
	r := &Resolver{project: project, chooser: auto.New(project, node)}
	if err := r.defineProfiles(project.Config); err != nil {
		return nil, err
	}
	switch config := project.Config; {
	case project.ImportMap != "":
		r.profile, r.profileOrigin = importMapProfile, importMapOrigin
	case config.Profile != "" && config.Profile != profile.Auto:
		if _, err := r.Profile(config.Profile); err != nil {
			return nil, tomldoc.Locate(config.File, "profile").Errorf("%v", err)
		}
		r.profile, r.profileOrigin = config.Profile, "from "+model.ConfigName
	default:
		r.profile, r.profileOrigin = node.Profile, node.Origin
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
	choice, err := r.choose(state, q)
	if err != nil {
		return BadQuery(err)
	}
	return answer(state, choice)
}

// runs spares each query its largest allocation.
var runs = sync.Pool{New: func() any { return new(run.Run) }}

func answer(state *run.Run, choice *auto.Choice) trace.Result {
	result := dispatch.Answer(state)
	if choice != nil {
		result.Chosen = state.Profile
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
