package published

import (
	"cmp"
	"context"
	"errors"
	"path"
	"slices"
	"sync"

	"github.com/mapview-app/mapview/model/publish"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/engine"
	"github.com/mapview-app/mapview/resolve/internal/loader"
	"github.com/mapview-app/mapview/resolve/trace"
)

// Options say what to check. The zero value is every package that is not private, under each profile that it serves.
type Options struct {
	// Paths are tarballs and folders of packages. Home is the folder whose install has a tarball's dependencies, if not the root.
	Paths []string
	Home  string
	// Profiles take the place of those that a package serves. Conditions are active besides theirs.
	Profiles, Conditions []string
	// Progress, if set, is told the name of each package in turn.
	Progress func(name string)
}

// ErrNothingPublished is for a project in which every package is private or has no name.
var ErrNothingPublished = errors.New(`nothing is published: each package.json of the project is "private" or has no "name"`)

// Run checks the packages. It runs no script of theirs.
func Run(ctx context.Context, r *engine.Resolver, options Options) (*Report, error) {
	project := r.Project()
	for _, name := range options.Profiles {
		if err := checkProfile(r, name); err != nil {
			return nil, err
		}
	}
	packer, err := publish.NewPacker(project)
	if err != nil {
		return nil, err
	}
	places, err := placesOf(r, packer, options.Paths)
	if err != nil {
		return nil, err
	}
	report := &Report{}
	for _, place := range places {
		packed, err := open(packer, place, project.Files.At(cmp.Or(options.Home, project.Root)))
		if err != nil && len(places) == 1 {
			return nil, err
		}
		if err != nil {
			report.Packages = append(report.Packages, unreadPackage(project.Root, place.Path(), err))
			continue
		}
		if options.Progress != nil {
			options.Progress(packed.Name)
		}
		checked, err := check(ctx, r, packed, options)
		if err != nil {
			return nil, err
		}
		report.Packages = append(report.Packages, checked)
	}
	return report, nil
}

func placesOf(r *engine.Resolver, packer *publish.Packer, paths []string) (places []*tree.Node, err error) {
	for _, name := range paths {
		place, err := r.Project().Files.At("/").Locate(name)
		if place == nil {
			return nil, cmp.Or(err, error(&source.Error{Path: name, Cause: "no such tarball or folder"}))
		}
		if place.IsFile() && path.Base(name) == "package.json" {
			place = place.Parent()
		}
		places = append(places, place)
	}
	if len(paths) == 0 {
		places = packer.Public()
	}
	if len(places) == 0 {
		return nil, ErrNothingPublished
	}
	return places, nil
}

func open(packer *publish.Packer, place, home *tree.Node) (*publish.Package, error) {
	if place.IsDir() {
		return packer.Pack(place)
	}
	return packer.Unpack(place, home)
}

func unreadPackage(root, place string, err error) *Package {
	dir := tree.Short(root, place)
	f := &Finding{Kind: unreadable, Status: trace.Unanswered, File: dir, Cause: tree.ShortError(root, err)}
	return &Package{Name: dir, Dir: dir, Findings: []*Finding{f}}
}

// checker fills in one package's table.
type checker struct {
	*Package
	// project is the one that publishes it.
	project *engine.Resolver
	packed  *publish.Package
	options Options
	user
	// whole is the user's project if no file of the checkout were left out.
	whole   func() (user, error)
	targets []target
	tools   []tool
	// known has each finding by what it is about.
	known map[subject]*Finding
	// lacking has, for a finding about dependencies whose files are not at hand, their names.
	lacking map[*Finding][]string
}

// user is the project that has installed the package.
type user struct {
	install  *publish.Install
	resolver *engine.Resolver
	loader   *loader.Loader
}

func userOf(packed *publish.Package, isWhole bool) (u user, err error) {
	if u.install, err = packed.Install(isWhole); err != nil {
		return u, err
	}
	u.resolver, err = engine.New(u.install.Project)
	u.loader = loader.NewWithoutAdvice(u.resolver)
	return u, err
}

func check(ctx context.Context, r *engine.Resolver, packed *publish.Package, options Options) (_ *Package, err error) {
	c := &checker{project: r, packed: packed, options: options, known: map[subject]*Finding{}, targets: targetsOf(packed)}
	c.lacking = map[*Finding][]string{}
	c.Package = &Package{
		Name: packed.Name, Version: packed.Field("version").Str(), Dir: tree.Short(r.Project().Root, packed.Dir),
		Manager: packed.Manager, Files: packed.Files, trace: tracer(packed),
	}
	if len(packed.Files) == 0 {
		c.Unbuilt = c.Dir + ", its publishConfig.directory, has no package.json yet"
		return c.Package, nil
	}
	if c.Manager != "" {
		c.hook = c.firstScript("prepack", "prepublishOnly")
	}
	if c.user, err = userOf(packed, false); err != nil {
		return nil, err
	}
	c.whole = sync.OnceValues(func() (user, error) { return userOf(packed, true) })
	c.chooseTools()
	if c.Unbuilt = c.whyUnbuilt(); c.Unbuilt != "" {
		c.Columns = nil
		return c.Package, nil
	}
	if err := c.fillRows(ctx); err != nil {
		return nil, err
	}
	c.checkManifest()
	c.finish()
	return c.Package, nil
}

// tracer installs the package anew, so that a report does not keep every module of every package.
func tracer(packed *publish.Package) func(context.Context, trace.Query) *trace.Trace {
	installed := sync.OnceValues(func() (user, error) { return userOf(packed, false) })
	return func(ctx context.Context, q trace.Query) *trace.Trace {
		u, err := installed()
		if err != nil {
			return &trace.Trace{Query: q, Result: engine.BadQuery(err)}
		}
		t := u.resolver.Record(q)
		if t.Failure != nil {
			t.Diagnosis = t.Failure.Message
		}
		// A load that cannot be made is left out of the trace.
		if rules, _ := u.resolver.Profile(q.Profile); rules != nil && (tool{rules: rules}).loads(t.Path) {
			t.Load, _ = u.loader.Import(ctx, q, loader.Options{Sizes: true})
		}
		return t
	}
}

func (c *checker) firstScript(names ...string) string {
	if at := slices.IndexFunc(names, func(name string) bool { return c.packed.Field("scripts").Get(name) != nil }); at >= 0 {
		return names[at]
	}
	return ""
}

func (c *checker) finish() {
	c.describeLacking()
	slices.SortStableFunc(c.Findings, func(a, b *Finding) int { return weightOf(a.Status) - weightOf(b.Status) })
	first := slices.IndexFunc(c.Findings, func(f *Finding) bool { return f.Kind == notBuilt })
	if first >= 0 && c.Count(trace.Fault) == 0 && !slices.ContainsFunc(c.Rows, hasCodeThatLoads) {
		c.Unbuilt, c.Columns, c.Rows, c.Findings = c.Findings[first].withFix(), nil, nil, nil
	}
}

// hasCodeThatLoads does not count a command.
func hasCodeThatLoads(row *Row) bool {
	return row.Name[0] == '.' && slices.ContainsFunc(row.Cells, func(cell Cell) bool {
		return isJavaScript(cell.File) && slices.Contains([]trace.Status{trace.Fine, trace.Optional, trace.Unanswered}, cell.Status)
	})
}
