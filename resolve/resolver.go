// Package resolve answers where an import leads, and why. It is a front: each job has a package under internal.
package resolve

import (
	"context"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/advice"
	"github.com/mapview-app/mapview/resolve/internal/compare"
	"github.com/mapview-app/mapview/resolve/internal/engine"
	"github.com/mapview-app/mapview/resolve/internal/loader"
	"github.com/mapview-app/mapview/resolve/internal/nodeline"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

// Resolver answers queries about one project. It is safe for concurrent use. A query is always answered anew;
// only the module graph keeps answers.
type Resolver engine.Resolver

func (r *Resolver) engine() *engine.Resolver { return (*engine.Resolver)(r) }

// New makes a resolver. It fails if a profile in the project's mapview.toml is invalid.
func New(project *model.Project) (*Resolver, error) {
	r, err := engine.New(project)
	return (*Resolver)(r), err
}

// With answers for the project after some changes, as a new resolver of those files would. Nothing is written, and r stays valid.
// The two share all that did not look at the changed files, so it is quickest for a new text of a source file.
func (r *Resolver) With(changes ...tree.Change) (*Resolver, error) {
	next, err := r.engine().With(changes...)
	return (*Resolver)(next), err
}

// Project is the project that the resolver answers for.
func (r *Resolver) Project() *model.Project { return r.engine().Project() }

// Resolve answers a query. It takes the referrer as it is given, as Node's own functions do.
func (r *Resolver) Resolve(q trace.Query) trace.Result { return r.engine().Resolve(q) }

// Trace answers a query with its format, every step, and advice. A module runs from its real path, so a referrer
// that is named through a link is followed first, and a step says so.
func (r *Resolver) Trace(q trace.Query) *trace.Trace {
	return advice.Trace(r.engine(), loader.New(r.engine()).Exports(context.Background()), q)
}

// WithPatch gives a trace's fix that changes only the specifier the patch that writes it into the referrer.
// Any other fix comes back as it is.
func (r *Resolver) WithPatch(t *trace.Trace, fix trace.Fix) trace.Fix {
	return advice.WithPatch(r.engine(), t, fix)
}

// Expect answers "why not this file?" for a trace of this resolver. The file's path is absolute, or relative to the root.
func (r *Resolver) Expect(t *trace.Trace, file string) trace.Expectation {
	return advice.Expect(r.engine(), t, file)
}

type (
	// Comparison is one import under many profiles and both modes.
	Comparison = compare.Comparison
	// Group is the traces of a Comparison that end in the same answer.
	Group = compare.Group
)

// Compare resolves a query under its own profile and mode, and under each of the given profiles in both modes.
// No profiles means all of today's tools, and the project's own profiles.
func (r *Resolver) Compare(q trace.Query, profiles []string) (*Comparison, error) {
	return compare.Compare(r.engine(), q, profiles)
}

// Check says what is wrong with a query's profile, mode or maps, if anything is.
func (r *Resolver) Check(q trace.Query) error { return r.engine().Check(q) }

// Choice is the rules that a query comes under.
type Choice = engine.Choice

// Choose says which rules a query comes under, without resolving it.
func (r *Resolver) Choose(q trace.Query) (Choice, error) { return r.engine().Choose(q) }

// DefaultProfile is the profile for a query that names none, and where it comes from.
func (r *Resolver) DefaultProfile() (name, origin string) { return r.engine().DefaultProfile() }

// NodeVersions is the range of Node that the project says it runs on, such as "20.x", or nothing.
// isOldest reports that this is only the oldest line that its "engines" allows.
func (r *Resolver) NodeVersions() (versions string, isOldest bool) {
	node := nodeline.Of(r.Project())
	return node.Versions, node.IsOldest
}

// IsUnbuilt reports that a failure is for a file that git ignores, and that a build has yet to make.
//
// Deprecated: Use Judge, which looks at every path that was tried.
func (r *Resolver) IsUnbuilt(failure *trace.Failure) bool {
	return r.engine().IsUnbuilt(failure)
}

// Profiles lists the names that a query may give as its profile: the built-in ones, then the project's.
func (r *Resolver) Profiles() []string { return r.engine().Profiles() }

// ComparableProfiles are those that Compare asks if it is given none.
func (r *Resolver) ComparableProfiles() []string { return r.engine().ComparableProfiles() }

// Profile finds a profile by its name.
func (r *Resolver) Profile(name string) (*profile.Profile, error) { return r.engine().Profile(name) }

// ConfigFiles lists the files whose change may change a tool's configuration. Some need not exist. It reads every configuration.
func (r *Resolver) ConfigFiles() []string { return r.engine().Chooser().ConfigFiles() }

// Owner names the package that holds a file, with its version, and gives the file's path inside it.
// For a file in no named package, the name is empty and the path is relative to the project's root.
func (r *Resolver) Owner(file string) (pkg, inside string) { return r.engine().Packages().Owner(file) }

// PackageFor finds the package that a bare specifier's name leads to in node_modules, without reading its files.
// It is nil for any other specifier, for one that an alias claims, and for a package's own name.
func (r *Resolver) PackageFor(q trace.Query) *graph.Package { return r.engine().PackageFor(q) }

// BadQuery is the result for a query that cannot be asked.
func BadQuery(err error) trace.Result { return engine.BadQuery(err) }

// IsURL reports whether a referrer is a URL and not a path.
func IsURL(referrer string) bool { return engine.IsURL(referrer) }
