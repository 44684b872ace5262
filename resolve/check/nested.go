package check

import (
	"context"
	"path"
	"slices"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/tools"
	"github.com/mapview-app/mapview/resolve/internal/verdict"
	"github.com/mapview-app/mapview/resolve/profile"
)

// nestedProjects lists those inside this one that the check covers. Rules that were named are only for this one.
func (c *checker) nestedProjects() []string {
	q := c.Query
	if !c.Nested || !slices.Equal(c.Profiles, []string{profile.Auto}) || q.Program != "" || q.ImportMap != "" || q.PackageMap != "" {
		return nil
	}
	return slices.DeleteFunc(c.project.Nested(), func(dir string) bool {
		manifest := path.Join(c.project.Root, dir, "package.json")
		return tools.DataFolder(c.project.Root, manifest) != "" || verdict.IsExcluded(c.project, manifest)
	})
}

// checkNested adds each project inside this one, under its own lockfile and mapview.toml.
func (c *checker) checkNested(ctx context.Context, r *Report) error {
	for _, dir := range c.nestedProjects() {
		inner, err := c.runNested(ctx, dir)
		switch {
		case ctx.Err() != nil:
			return ctx.Err()
		case err != nil:
			finding := c.unreadable(dir, err)
			finding.Project = dir
			r.Findings = append(r.Findings, finding)
		default:
			c.addNested(r, inner, dir)
		}
	}
	return nil
}

func (c *checker) runNested(ctx context.Context, dir string) (*Report, error) {
	project, err := c.project.OpenNested(dir)
	if err != nil {
		return nil, err
	}
	resolver, err := resolve.New(project)
	if err != nil {
		return nil, err
	}
	return Run(ctx, resolver, c.Options)
}

func (c *checker) addNested(r, inner *Report, dir string) {
	r.Files, r.Imports, r.Guesses = r.Files+inner.Files, r.Imports+inner.Imports, r.Guesses+inner.Guesses
	r.Expectations += inner.Expectations
	r.Nested = append(r.Nested, dir)
	for _, deeper := range inner.Nested {
		r.Nested = append(r.Nested, path.Join(dir, deeper))
	}
	for _, use := range inner.Profiles {
		use.Origin = "in " + dir
		if at := slices.IndexFunc(r.Profiles, func(p ProfileUse) bool { return p.Name == use.Name && p.Origin == use.Origin }); at >= 0 {
			r.Profiles[at].Files += use.Files
		} else {
			r.Profiles = append(r.Profiles, use)
		}
	}
	for _, f := range inner.Findings {
		file := tree.FromOS(inner.Root, f.File)
		if verdict.IsExcluded(c.project, file) || setup.Covers(c.project.Config.Check.Ignore, f.Query.Specifier) {
			continue
		}
		f.Project, f.File = path.Join(dir, f.Project), c.short(file)
		if f.Query.From != "" {
			f.Query.From = tree.FromOS(inner.Root, f.Query.From)
		}
		if build := f.Verdict.Build; build != nil && build.Command != "" {
			f.Verdict.Settle = "Run " + build.Command + " in " + c.short(build.Dir)
		}
		r.Findings = append(r.Findings, f)
	}
}

// NestedText names the projects inside this one that were checked too. It is empty if there are none.
func (r *Report) NestedText() string {
	switch len(r.Nested) {
	case 0:
		return ""
	case 1:
		return "That includes " + r.Nested[0] + ", a project of its own"
	}
	return "That includes " + source.List(r.Nested, 3) + ", each a project of its own"
}
