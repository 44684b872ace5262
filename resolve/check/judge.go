package check

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve"
	"github.com/mapview-app/mapview/resolve/internal/auto"
	"github.com/mapview-app/mapview/resolve/internal/packages"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

// use is one import under one profile.
type use struct {
	*checker
	script.Request
	file  string
	dir   *folder
	query trace.Query
	// choice is the one for the file's imports that run.
	choice resolve.Choice
}

// packageName is empty unless the specifier could name a package.
func packageName(specifier string) string {
	name, _ := manifest.SplitSpecifier(specifier)
	if !graph.IsName(name) || strings.ContainsAny(name[:1], ".#/~$") || strings.HasPrefix(name, "@/") || strings.Contains(name, ":") {
		return ""
	}
	return name
}

func (u use) family() profile.Family {
	rules, _ := u.resolver.Profile(u.choice.Profile)
	return rules.Family
}

// isChosen reports that the profile is that of the file's real tool, not one that the user or mapview.toml names.
func (u use) isChosen() bool {
	return u.query.Profile == profile.Auto && u.choice.Origin != "from "+model.ConfigName
}

// counts is false for an import of types under a profile that never sees one.
func (u use) counts() bool {
	return !u.IsErased() || u.isChosen() || u.family() == profile.TypeScript
}

// judge is nil for a sound import.
func (u use) judge() (finding *Finding) {
	if setup.Covers(u.project.Config.Check.Ignore, u.Specifier) {
		return nil
	}
	switch result := u.resolver.Resolve(u.query); {
	case result.Failure == nil:
		finding = u.undeclared(result)
	case u.isOthersBusiness(), u.isOptional(result.Failure):
	case result.Failure.IsOpen():
		finding = u.open(result)
	default:
		finding = u.unresolved(result)
	}
	if u.Guarded {
		return nil
	}
	return finding
}

// isOthersBusiness spares, under a named profile, what the file's real tool supplies, and what TypeScript leaves to a bundler.
func (u use) isOthersBusiness() bool {
	if u.isChosen() || u.family() == profile.Browser {
		return false
	}
	q := u.query
	q.Profile, q.TypeOnly = profile.Auto, u.family() == profile.TypeScript
	if u.query.Profile == profile.Auto {
		// mapview.toml pins the file, so auto would only repeat the answer.
		q.Profile = "esbuild-node"
	}
	other := u.resolver.Resolve(q)
	return other.Failure == nil && (strings.HasPrefix(other.URL, "virtual:") || q.TypeOnly && (other.Path == "" || auto.IsAsset(other.Path)))
}

// isOptional is for a package that may be left out of an install, and is loaded only on demand or by those who bring it along.
func (u use) isOptional(failure *trace.Failure) bool {
	name := packageName(u.Specifier)
	m := u.dir.declarer(name)
	if m == nil || failure.Cause != trace.NoSuchPackage && u.installed(name) != nil {
		return false
	}
	if m.Field("optionalDependencies").Member(name) != nil {
		return u.Kind != script.Static || u.IsErased()
	}
	return m.Field("peerDependenciesMeta").Get(name).Get("optional").IsTrue()
}

func (u use) finding(kind Kind, result trace.Result, cause string) *Finding {
	choice, _ := u.resolver.Choose(u.query)
	q := u.query
	q.Mode = choice.Mode
	return &Finding{Kind: kind, File: u.file, At: u.At, Query: q, Profiles: []string{cmp.Or(result.Chosen, q.Profile)}, Cause: cause}
}

func (u use) open(result trace.Result) *Finding {
	if _, isSetting := errors.AsType[*setup.Doubt](result.Failure.Err); isSetting {
		finding := u.finding(Unknown, result, result.Failure.Message)
		finding.Fixes = u.resolver.Trace(u.query).Fixes
		return finding
	}
	finding := u.finding(Unreadable, result, result.Failure.Message)
	if absent, ok := errors.AsType[*tree.UnavailableError](result.Failure.Err); ok && !absent.Unplaced {
		finding.shared = notAvailable
	}
	return finding
}

// These causes stand for those of many packages.
const (
	notAvailable = "not available"
	notInstalled = "not installed"
	unknownLoad  = "unknown load"
)

func (u use) unresolved(result trace.Result) *Finding {
	if u.dir.broken != nil && u.isChosen() && result.Failure.Cause != trace.InvalidManifest {
		return u.finding(Unknown, result, "It fails under "+result.Chosen+", but the file's package.json cannot be read, so the rules that apply are unknown")
	}
	t := u.resolver.Trace(u.query)
	finding := u.finding(Unresolved, result, t.Diagnosis)
	finding.Code, finding.Fixes = result.Failure.Code, u.fromFolder(t.Fixes)
	switch name := cmp.Or(missingPackage(t), packageName(u.Specifier)); {
	case t.Unbuilt:
		finding.Kind = Unbuilt
	case result.Failure.Cause == trace.NoSuchPackage && u.isLeftOutOfInstall(u.dir.declarer(name)):
		finding.Kind, finding.shared = Unreadable, notInstalled
	}
	return finding
}

// missingPackage is the one that was looked for, which an alias or a loader's prefix may hide in the specifier.
func missingPackage(t *trace.Trace) string {
	for _, step := range slices.Backward(t.Steps) {
		if step.Kind == trace.Lookup && step.Outcome == trace.Failed {
			return packageName(step.Subject)
		}
	}
	return ""
}

// fromFolder gives each fix the folder for its referrer where that changes nothing, so that a folder's findings share their fixes.
func (u use) fromFolder(fixes []trace.Fix) []trace.Fix {
	for i, fix := range fixes {
		if fix.Query == nil {
			continue
		}
		q := *fix.Query
		q.From = u.dir.Path()
		if u.family() != profile.Browser && u.resolver.Resolve(q).URL == fix.Result.URL {
			fixes[i].Query = &q
		}
	}
	return fixes
}

// isLeftOutOfInstall is true of a package that no install has touched: the project itself, or an example in it that is no workspace.
func (u use) isLeftOutOfInstall(m *manifest.Manifest) bool {
	if m == nil {
		return false
	}
	dir := tree.Parent(m.File.Path)
	if dir != u.project.Root && u.project.PackageAt(dir) != nil {
		dir = u.project.Root
	}
	return !u.project.Files.At(dir).At("node_modules").IsDir() && (!u.project.Locked || dir != u.project.Root)
}

func (c *checker) short(file string) string { return tree.Short(c.project.Root, file) }

// installed is the folder that a package's name leads to in node_modules, or nil.
func (u use) installed(name string) *tree.Node {
	return packages.In(u.project).Nearest(u.dir.Path(), name)
}
