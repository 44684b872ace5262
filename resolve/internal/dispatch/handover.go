package dispatch

import (
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/node"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/trace"
)

// HandedMode is the mode in which Node loads an import that a server's build leaves to it. It is empty for one that is bundled.
func HandedMode(r *run.Run) trace.Mode {
	if r.Setup == nil || r.Setup.Handover == nil || !setup.IsBare(r.Specifier) {
		return ""
	}
	w := newWalk(r.Presuming())
	_, _ = w.resolve(r.Setup.Before)
	return *w.handed
}

// search is the tool's own search, or Node's for a package that the tool leaves to it.
func (w walk) search() (run.Found, *trace.Failure) {
	*w.handed = ""
	handover := w.Setup.Handover
	if handover == nil || !w.namesPackagesScript() {
		return byFamily(w.Run)
	}
	leaving := handover.Leaves(w.Specifier, w.from)
	if leaving.Since == "" {
		return byFamily(w.Run)
	}
	finds, loads := w.modesForNode(leaving)
	if finds == "" {
		return byFamily(w.Run)
	}
	step := w.Step(run.Topic{Kind: trace.Tool, Rule: externalsSetting}, trace.Chosen).About("external").At(leaving.At)
	step.Say("%s leaves this package to %s, since %s", w.Setup.Tool, handover.Node.Tool, leaving.Since)
	if doubt := handover.Doubt; doubt != nil {
		w.Note("may-be-bundled", doubt.At, "The package may be bundled after all, since %s", doubt.Text)
	}
	*w.handed = loads
	rules, own, mode := w.Rules, w.Setup, w.Mode
	defer func() { w.Rules, w.Setup, w.Mode = rules, own, mode }()
	w.Rules, w.Setup, w.Mode = handover.Node.Rules, handover.Node, finds
	return byFamily(w.Run)
}

// namesPackagesScript is false of what a build always resolves itself, as an import in a style sheet or one with a query.
func (w walk) namesPackagesScript() bool {
	isPackage := setup.IsBare(w.Specifier) && !w.Rules.IsBuiltin(w.Specifier)
	return isPackage && !strings.ContainsAny(w.Specifier, "#?:") && !setup.IsForBundlers(w.Written)
}

// modesForNode gives the mode whose rules find the file, and that in which it is loaded. Both are empty if the tool bundles it after all.
func (w walk) modesForNode(leaving setup.Leaving) (finds, loads trace.Mode) {
	handover := w.Setup.Handover
	isLoadable := func(found run.Found) bool {
		if !slices.Contains([]string{".js", ".mjs", ".cjs"}, path.Ext(found.Path)) || !leaving.EvenIfLinked && !tree.InNodeModules(found.Path) {
			return false
		}
		return !handover.NeedsMarkedModule || w.isMarkedAsModule(found) || found.File != nil && script.ModuleOf(found.File).Syntax == ""
	}
	if w.Mode == trace.Import && handover.Output != setup.RequireCall {
		found, failure := byFamily(w.asNode(trace.Import))
		_, subpath := manifest.SplitSpecifier(w.Specifier)
		switch {
		case failure == nil && !isLoadable(found):
			return "", ""
		case failure == nil && (handover.Output != setup.CallByFormat || w.isMarkedAsModule(found)):
			return trace.Import, trace.Import
		case failure == nil, handover.Output != setup.Statement:
		case failure.Cause == trace.NoEntryPoint && handover.Doubt == nil:
			// The build goes by a field that Node does not read.
			if own, _ := byFamily(w.Quiet()); isLoadable(own) {
				return trace.Import, trace.Import
			}
		case subpath != "" && (failure.Cause == trace.NoSuchFile || failure.Cause == trace.IsFolder):
			// The build completes the path.
			loads = trace.Import
		default:
			return "", ""
		}
	}
	found, _ := byFamily(w.asNode(trace.Require))
	switch {
	case !isLoadable(found):
		return "", ""
	case loads == "" && w.isMarkedAsModule(found) && handover.Output != setup.RequireCall:
		return "", ""
	case loads == "":
		loads = trace.Require
	}
	return trace.Require, loads
}

func (w walk) asNode(mode trace.Mode) *run.Run {
	quiet, under := w.Quiet(), w.Setup.Handover.Node
	quiet.Rules, quiet.Setup, quiet.Mode, quiet.Format, quiet.Missed = under.Rules, under, mode, false, nil
	return quiet
}

func (w walk) isMarkedAsModule(found run.Found) bool {
	ext := path.Ext(found.Path)
	return ext == ".mjs" || ext == ".js" && node.PackageType(w.asNode(trace.Import), tree.Parent(found.Path)) == "module"
}

// externalsSetting is one of a tool's options, and no rule of a specification.
const externalsSetting = "external"
