package loader

import (
	"context"
	"maps"
	"path"
	"regexp"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/advice"
	"github.com/mapview-app/mapview/resolve/internal/nodeline"
	"github.com/mapview-app/mapview/resolve/trace"
)

// exportsIn answers the advice's questions about names.
type exportsIn struct {
	loader *Loader
	ctx    context.Context
}

// Exports lets advice try a fix against the names that a file imports.
func (l *Loader) Exports(ctx context.Context) advice.Exports { return exportsIn{l, ctx} }

func (x exportsIn) Provides(q trace.Query, name string) bool {
	return x.loader.Provides(x.ctx, q, name)
}

func (x exportsIn) Lacks(q trace.Query, name string) bool {
	w, _ := x.loader.startUse(x.ctx, Use{Query: q})
	if w == nil || w.roots[0].to == nil {
		return false
	}
	root := w.roots[0]
	to := root.to.expand()
	if !to.isParsed() || !to.isScript() {
		return false
	}
	// To Node, the default of CommonJS is the whole.
	if name == "default" && to.isCommonJS() && root.mode == trace.Import && to.host.linksStrictly() {
		return false
	}
	return root.from.host.isSureToLack(root, name)
}

// amdStart matches a script that opens with a call of define, after its comments and directives.
var amdStart = regexp.MustCompile(`^(?:\s|//.*\n|/\*(?:[^*]|\*+[^*/])*\*+/|["']use strict["'];?)*define\(`)

var exportsWord = regexp.MustCompile(`\bexports\b`)

// target is nil for an import that leads to no module.
func (x exportsIn) target(q trace.Query) *module {
	w, _ := x.loader.startUse(x.ctx, Use{Query: q})
	if w == nil || w.roots[0].to == nil {
		return nil
	}
	return w.roots[0].to.expand()
}

// isClassicScript is true of a script that has no import or export statement.
func (m *module) isClassicScript() bool { return m.isParsed() && m.isScript() && m.record.Syntax == "" }

func (x exportsIn) Refuses(q trace.Query) bool {
	switch to := x.target(q); {
	case to == nil:
		return false
	case to.refusal != nil:
		return !to.refusal.isDoubt
	default:
		// Few tools have a define, and none needs that build.
		return to.isClassicScript() && amdStart.MatchString(to.record.File.Text)
	}
}

func (x exportsIn) GivesNothing(q trace.Query) bool {
	to := x.target(q)
	return to != nil && to.isClassicScript() && !exportsWord.MatchString(to.record.File.Text)
}

// isSureToLack also asks a package's build for bundlers, since that shows the names which its CommonJS hides.
func (h *host) isSureToLack(e *edge, name string) bool {
	to := e.to.expand()
	if !to.isParsed() {
		return false
	}
	if lacks, _ := h.namesLacking(to); lacks(name) {
		return true
	}
	dir := h.loader.engine.Packages().DirOf(to.path)
	m, _ := manifest.In(dir)
	if m == nil || e.request.Specifier != m.Name || to.record.Syntax != "" || name == "default" || to.record.MayExport(name) {
		return false
	}
	file := dir.At(path.Clean(m.Field("module").Str()))
	if !file.IsFile() || !tree.Within(dir.Path(), file.Path()) {
		return false
	}
	twin := h.loader.module(to.host, file, file.Path(), trace.Module).expand()
	return twin.isParsed() && twin.record.Syntax != "" && h.loader.linker.resolve(twin, name).state == absent
}

// missingNames gathers the names of all the findings at one import.
func (w *walk) missingNames(f finding, all []finding) (missing advice.MissingNames) {
	e := f.chain.edge
	for _, b := range e.request.Names {
		isMissing := func(other finding) bool {
			return other.code == missingExport && other.name == b.Name && isSameImport(f, other)
		}
		if slices.ContainsFunc(all, isMissing) {
			missing.Bindings = append(missing.Bindings, b)
		}
	}
	missing.Exported = slices.Sorted(maps.Keys(w.loader.linker.tableOf(e.to).own))
	return missing
}

func isSameImport(a, b finding) bool {
	return a.chain != nil && b.chain != nil && a.chain.edge.request.Request == b.chain.edge.request.Request
}

// underNewestNode has what still fails once Node can require an ES module: the calls that the file makes, and all that then loads.
func (w *walk) underNewestNode(p trace.LoadProblem) []trace.LoadProblem {
	lines := nodeline.Profiles()
	q := p.Chain[len(p.Chain)-1].Query
	q.Profile, q.Program = lines[len(lines)-1], ""
	again, state := w.loader.startUse(w.ctx, Use{Query: q})
	if again == nil {
		return nil
	}
	again.givesNoAdvice = true
	return again.reportUse(state, Options{}).Failures
}

// untransformedBehind lists the installed files that Jest refuses, with those that it would refuse next once it had transformed them.
func (w *walk) untransformedBehind(h *host) (files []string) {
	transforming := *h.state.Setup
	transforming.Untransformed = nil
	lenient, again := h.with(&transforming), w.loader.newWalk(w.ctx)
	again.mocked, again.leavesOut = maps.Clone(w.mocked), w.leavesOut
	for _, f := range w.findings {
		if f.in.host == h && f.code == esmSyntaxInCommonJS && f.in.isInstalled() && !f.isDoubt {
			again.entries = append(again.entries, w.loader.module(lenient, f.in.file, f.in.path, ""))
		}
	}
	again.search()
	for _, v := range again.order {
		if m := v.module; m.isInstalled() && m.file != nil {
			if refusal := w.loader.module(h, m.file, m.path, "").expand().refusal; refusal != nil && refusal.code == esmSyntaxInCommonJS {
				files = append(files, m.path)
			}
		}
	}
	return files
}

// packagesOn names the installed packages that a chain enters, in its order.
func (w *walk) packagesOn(c *chain) (names []string) {
	for ; c != nil; c = c.before {
		if to := c.edge.to; to != nil && to.isInstalled() {
			if m, _ := manifest.In(w.packageOf(to)); m != nil && !slices.Contains(names, m.Name) {
				names = slices.Insert(names, 0, m.Name)
			}
		}
	}
	return names
}

func (x exportsIn) LackedBuiltins(q trace.Query) (lacked []string) {
	importer, _, err := x.loader.entry(q)
	if err != nil {
		return nil
	}
	w, h := x.loader.newWalk(x.ctx), importer.host
	w.entries, w.givesNoAdvice = []*module{importer}, true
	if owner, _ := manifest.In(x.loader.engine.Packages().DirOf(importer.path)); owner != nil && importer.isInstalled() {
		if main := h.state.Files.At(h.rules.Ask(owner.Name, importer.path, q.Mode).Path); main.IsFile() {
			w.entries = append(w.entries, x.loader.module(h, main, main.Path(), h.entryFormat(main)))
		}
	}
	w.search()
	node := x.loader.engine.Chooser().Node().Rules
	for _, v := range w.order {
		for _, e := range v.module.edges {
			isEmptied := e.result.URL == emptyURL && h.state.Rules.Switches.EmptyBuiltins && !h.isDisabledOnPurpose(e)
			if e.isSure() && node.IsBuiltin(e.request.Specifier) && (e.result.Failure != nil || isEmptied) {
				lacked = append(lacked, strings.TrimPrefix(e.request.Specifier, "node:"))
			}
		}
	}
	slices.Sort(lacked)
	return slices.Compact(lacked)
}
