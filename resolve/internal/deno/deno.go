// Package deno resolves as Deno does: by Node's rules inside npm packages and under require, and for the project's
// own modules through deno.json and deno.lock first.
package deno

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/fileurl"
	"github.com/mapview-app/mapview/model/importmap"
	"github.com/mapview-app/mapview/model/jsondoc"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/browser"
	"github.com/mapview-app/mapview/resolve/internal/node"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

// Deno has no specification. This follows https://docs.deno.com/runtime/fundamentals/modules/, and for members
// https://docs.deno.com/runtime/fundamentals/workspaces/.

var (
	mapping = run.Topic{Kind: trace.MapScope, Rule: "deno.json"}
	joining = run.Topic{Kind: trace.Lookup, Rule: "workspace"}
	locking = run.Topic{Kind: trace.Lookup, Rule: "deno.lock"}
)

const notFound = "ERR_MODULE_NOT_FOUND"

type query struct {
	*run.Run
	// configs are the referrer's deno.json, and then that of its workspace.
	configs []*config
}

// Resolve answers a query under Deno's profile.
func Resolve(r *run.Run) (run.Found, *trace.Failure) {
	defer func(specifier, dir string, rules *profile.Profile) {
		r.Specifier, r.Dir, r.Rules = specifier, dir, rules
	}(r.Specifier, r.Dir, r.Rules)
	if r.Mode == trace.Require {
		rules := *r.Rules
		rules.Conditions = slices.DeleteFunc(slices.Clone(rules.Conditions), func(name string) bool { return name == "deno" })
		r.Rules = &rules
	}
	if r.Mode == trace.Require || tree.InNodeModules(r.Dir+"/") {
		return node.Resolve(r)
	}
	q := query{Run: r, configs: configsOf(r)}
	if failure := q.applyImportMap(); failure != nil {
		return run.Found{}, failure
	}
	switch scheme, rest, _ := strings.Cut(q.Specifier, ":"); {
	case rest == "":
		if member, subpath := q.member(q.Specifier); member != nil {
			return q.inMember(member, subpath)
		}
	case scheme == "npm" || scheme == "jsr":
		return q.fromRegistry(scheme, strings.TrimPrefix(rest, "/"))
	case scheme == "http" || scheme == "https":
		return q.remote(), nil
	}
	q.completeSloppily()
	return node.Resolve(r)
}

// config is a deno.json.
type config struct {
	*jsondoc.Value
	file *tree.Node
	err  error
}

func (c *config) dir() string { return c.file.Parent().Path() }

// parsed also serves for deno.lock.
var parsed = tree.NewFact(func(file *tree.Node) *config {
	text, err := file.Text(maxSize)
	if err != nil {
		return &config{file: file, err: err}
	}
	doc, syntaxErr := jsondoc.ParseWithComments(text)
	if syntaxErr != nil {
		return &config{file: file, err: syntaxErr}
	}
	return &config{Value: doc, file: file}
})

const maxSize = 64 << 20

func readIn(r *run.Run, dir string, names ...string) *config {
	for _, name := range names {
		if file := r.Find(tree.Join(dir, name)); file.IsFile() {
			c := parsed.Of(file)
			r.Block(c.err)
			return c
		}
	}
	return nil
}

func configIn(r *run.Run, dir string) *config { return readIn(r, dir, "deno.json", "deno.jsonc") }

func configsOf(r *run.Run) (configs []*config) {
	for dir := range tree.Upward(cmp.Or(r.Dir, r.Root)) {
		c := configIn(r, dir)
		if c != nil && (configs == nil || slices.Contains(c.members(r), configs[0])) {
			configs = append(configs, c)
			if c.Get("workspace") != nil {
				break
			}
		}
	}
	return configs
}

func (c *config) members(r *run.Run) (members []*config) {
	for _, pattern := range cmp.Or(c.Get("workspace").Get("members"), c.Get("workspace")).Strings() {
		for _, dir := range expand(r, c.dir(), strings.Split(path.Clean(pattern), "/")) {
			if member := configIn(r, dir); member != nil {
				members = append(members, member)
			}
		}
	}
	return members
}

// expand lists the paths below a folder that match the segments of a glob.
func expand(r *run.Run, dir string, segments []string) (paths []string) {
	switch {
	case len(segments) == 0:
		return []string{dir}
	case !strings.Contains(segments[0], "*"):
		return expand(r, path.Join(dir, segments[0]), segments[1:])
	case !r.Find(dir).IsDir():
		return nil
	}
	entries, err := r.Find(dir).Entries()
	r.Block(err)
	for _, entry := range entries {
		if matches, _ := path.Match(segments[0], entry.Name); matches {
			paths = append(paths, expand(r, tree.Join(dir, entry.Name), segments[1:])...)
		}
	}
	return paths
}

// applyImportMap replaces the specifier by what the first map with an entry for it gives.
func (q *query) applyImportMap() (failure *trace.Failure) {
	referrer := q.From
	if q.Dir != "" {
		referrer = fileurl.FromPath(q.From, true)
	}
	if q.Dir == q.From {
		referrer = fileurl.OfFolder(q.Dir)
	}
	unmapped, isURL := importmap.AsURL(q.Specifier, referrer)
	for _, c := range q.configs {
		m, err := importmap.Load(q.Files, c.file.Path(), "")
		q.Block(err)
		if err != nil {
			return nil
		}
		if href, failure := browser.Through(q.Quiet(), m, referrer); isURL && href == unmapped || failure != nil && failure.Cause == trace.NotMapped {
			q.Step(mapping, trace.NoMatch).On(c.file.Path()).Say("The import map of %p has no entry for it", c.file.Path())
			continue
		}
		q.Step(mapping, trace.Chosen).About("imports").On(c.file.Path()).Say("The import map of %p comes first", c.file.Path())
		q.Indent()
		q.Specifier, failure = browser.Through(q.Run, m, referrer)
		q.Outdent()
		return failure
	}
	if isURL && q.Dir == "" {
		q.Specifier = unmapped
	}
	return nil
}

// member finds the package of the workspace that a bare specifier names.
func (q *query) member(specifier string) (member *config, subpath string) {
	name, subpath := manifest.SplitSpecifier(specifier)
	for _, c := range q.configs {
		for _, member := range append(c.members(q.Run), c) {
			if name != "" && member.Get("name").Str() == name {
				return member, subpath
			}
		}
	}
	return nil, ""
}

func (q *query) inMember(member *config, subpath string) (run.Found, *trace.Failure) {
	name := member.Get("name").Str()
	q.Step(joining, trace.Found).On(member.dir()).At(member.Member("name").Span()).Say("%s is the workspace's own package in %p", name, member.dir())
	target := member.Get("exports")
	if target.Kind() == jsondoc.Object || subpath != "." {
		target = target.Get(subpath)
	}
	if target.Str() == "" {
		return run.Found{}, q.Failure(joining).About(subpath).At(member.Member("name").Span()).Fail(trace.NotMapped, notFound, `The "exports" of %p have no key %q`, member.file.Path(), subpath)
	}
	q.Step(joining, trace.Chosen).About(subpath).At(target.Span()).Say(`Its "exports" give %q`, target.Str())
	q.Specifier, _ = fileurl.Join(fileurl.OfFolder(member.dir()), target.Str())
	return node.Resolve(q.Run)
}
