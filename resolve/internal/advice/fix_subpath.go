package advice

import (
	"cmp"
	"fmt"
	"path"
	"slices"
	"strconv"
	"strings"

	"github.com/mapview-app/mapview/model/jsondoc"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/exports"
	"github.com/mapview-app/mapview/resolve/internal/specifiers"
	"github.com/mapview-app/mapview/resolve/internal/spelling"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

// fixSubpath is for a request that "exports" or "imports" gives no target.
func (a *advisor) fixSubpath(failure *trace.Failure) {
	if failure.Cause == trace.Excluded {
		a.tryOtherMode()
	}
	if a.name == "" {
		a.offerNearest(specifiers.Private(a.Packages(), a.state), `which "imports" does have`)
		return
	}
	pkg := a.Project().Files.At(failure.Package)
	if meant := a.meantFile(pkg); meant != nil && !a.offerSameFile(meant) && failure.Cause == trace.NotExported && a.subpath != "." {
		a.diagnose(`%s has the file %s, but its "exports" does not list %q, and hides every subpath that it does not list`, a.name, tree.Rel(pkg.Path(), meant.Path()), a.subpath)
		defer a.offerPathIntoPackage(meant)
		// The file is there, so the specifier is no slip, and a subpath that only looks like it is no fix.
		if names := a.importedNames(); len(names) > 0 && !slices.Contains(names, "default") && tree.InNodeModules(meant.Path()) {
			others := a.mainFirst(specifiers.Subpaths(a.Packages(), a.state, a.name))
			if !a.offerProvider(others[:min(len(others), mostTries)]) && !a.isInDependency() && a.state.Rules.Family == profile.Bundler {
				a.offerPathAroundExports()
			}
			return
		}
	}
	if len(a.t.Fixes) > 0 || !a.exportIt(failure) {
		a.offerNearest(specifiers.Subpaths(a.Packages(), a.state, a.name), "the closest exported subpath")
	}
}

// offerPathIntoPackage is for a style sheet or another asset that "exports" hides, and for which no script can stand in.
func (a *advisor) offerPathIntoPackage(file *tree.Node) {
	if script.IsSource(file.Path()) || a.state.Rules.Family != profile.Bundler || a.isInDependency() || !tree.InNodeModules(file.Path()) {
		return
	}
	a.offerPathAroundExports()
}

func (a *advisor) offerPathAroundExports() {
	a.edit(source.Span{}, "Take a version of %s that exports it", a.name)
	for dir := range tree.Upward(a.state.Dir) {
		inside := path.Join(dir, "node_modules", a.name, a.subpath)
		if a.offerSpecifier(joinSpecifier(".", tree.Rel(a.state.Dir, inside)), `a path, which "exports" does not govern`) {
			return
		}
	}
}

// leadsToOtherKind is true of a script in the place of a style sheet.
func (a *advisor) leadsToOtherKind(candidate string) bool {
	if !script.IsStyleSheet(a.state.Specifier) {
		return false
	}
	_, result := a.ask(func(q *trace.Query) { q.Specifier = candidate })
	return !script.IsStyleSheet(result.Path)
}

// exportIt lists a subpath in the "exports" of one of the project's own packages, if that has a file of the name.
func (a *advisor) exportIt(failure *trace.Failure) bool {
	pkg := a.Project().Files.At(failure.Package)
	m, _ := manifest.In(pkg)
	file := cmp.Or(a.meantFile(pkg), a.meantFile(pkg.At("src")))
	if m == nil || file == nil || failure.Cause != trace.NotExported {
		return false
	}
	target := strconv.Quote("./" + tree.Rel(pkg.Path(), file.Path()))
	change := setting(target, "exports", a.subpath)
	if field := m.Field("exports"); field.DottedKeys() == 0 {
		change = setting(`{ ".": `+field.Raw()+", "+strconv.Quote(a.subpath)+": "+target+" }", "exports")
	}
	return a.patch(m.File.Path, change, leadsTo(a.t.Asked(), file.Path()), `Add %q to the "exports" of %s`, a.subpath, a.name)
}

// fixClosedCondition is for a subpath that is closed only under one of the tool's conditions. Another subpath is then no fix.
func (a *advisor) fixClosedCondition(failure *trace.Failure) bool {
	closing := ""
	for _, step := range a.t.Steps {
		if step.Kind == trace.Condition && step.Outcome == trace.Chosen && !slices.Contains([]string{"default", "import", "require"}, step.Subject) {
			closing = step.Subject
		}
	}
	if failure.Cause != trace.Excluded || closing == "" {
		return false
	}
	a.diagnose("The package closes %q under the condition %q, which is active under %s", a.request(), closing, a.state.Tool())
	switch {
	case slices.Contains(a.t.Query.Conditions, closing):
		a.offer(func(q *trace.Query) {
			q.Conditions = slices.DeleteFunc(slices.Clone(q.Conditions), func(c string) bool { return c == closing })
		}, "Drop the condition %s", closing)
	case a.traits().TestsInDOM && closing == "browser":
		a.configure(a.withoutBrowser(), a.resolves(), `Start this test with /** @jest-environment node */, or set testEnvironmentOptions: { customExportConditions: ["node"] } for jsdom`)
	}
	if len(a.t.Fixes) == 0 {
		a.edit(source.Span{}, "Import it only from code that is not built or run under %q", closing)
	}
	return true
}

// meantFile is the file that the subpath would name if the package had no "exports".
func (a *advisor) meantFile(pkg *tree.Node) *tree.Node {
	for _, name := range append([]string{a.subpath}, withEndings(a.subpath)...) {
		if file := pkg.At(name); file.IsFile() {
			return file
		}
	}
	return nil
}

func (a *advisor) offerSameFile(file *tree.Node) bool {
	for _, specifier := range a.specifiersFor(file, a.name) {
		if _, result := a.ask(func(q *trace.Query) { q.Specifier = specifier }); result.Path == file.Path() {
			return a.offerSpecifier(specifier, "which reaches the same file")
		}
	}
	return false
}

// specifiersFor reads a package's "exports" and "imports" backwards: it lists the specifiers that lead to a file
// under some condition or other. name is what the importer calls the package.
func (a *advisor) specifiersFor(file *tree.Node, name string) []string {
	pkg := a.Packages().DirOf(file.Path())
	m, _ := manifest.In(pkg)
	if m == nil {
		return nil
	}
	inside := "./" + tree.Rel(pkg.Path(), file.Path())
	var found []string
	add := func(specifier string, value *jsondoc.Value) {
		for _, member := range stringsIn([]jsondoc.Member{{Value: *value}}) {
			target := member.Str()
			if !strings.Contains(target, "*") && target == inside {
				found = append(found, specifier)
			} else if star, ok := specifiers.StarOf(target, inside); ok {
				found = append(found, strings.Replace(specifier, "*", star, 1))
			}
		}
	}
	field := m.Field("exports")
	if keys := field.Keys(); field != nil && (len(keys) == 0 || !strings.HasPrefix(keys[0], ".")) {
		add(name, field)
	}
	for _, member := range field.Members() {
		if subpath, ok := strings.CutPrefix(member.Key, "."); ok {
			add(name+subpath, &member.Value)
		}
	}
	for _, member := range m.Field("imports").Members() {
		add(member.Key, &member.Value)
	}
	return append(found, name, name+inside[1:])
}

// stringsIn lists the strings among some members, at any depth.
func stringsIn(members []jsondoc.Member) (found []*jsondoc.Member) {
	for i := range members {
		if members[i].Kind() == jsondoc.String {
			found = append(found, &members[i])
		}
		found = append(append(found, stringsIn(members[i].Members())...), stringsIn(members[i].Items())...)
	}
	return found
}

// offerNearest offers the candidates that look most like the specifier.
func (a *advisor) offerNearest(candidates []string, why string) {
	specifier := a.state.Specifier
	candidates = slices.DeleteFunc(candidates, a.leadsToOtherKind)
	// A short subpath is no slip of the keyboard for none.
	near := slices.DeleteFunc(source.Nearest(specifier, candidates), func(c string) bool { return c == a.name || a.isNoStandIn(c) })
	candidates = slices.DeleteFunc(candidates, func(c string) bool { return strings.HasSuffix(c, "/package.json") })
	byLikeness := func(x, y string) int { return cmp.Or(likeness(y, specifier)-likeness(x, specifier), len(x)-len(y)) }
	slices.SortStableFunc(candidates, byLikeness)
	const most = 3
	if len(near) == 0 && len(a.t.Fixes) == 0 {
		likeliest := candidates[:min(len(candidates), mostTries)]
		if a.offerRenamed(likeliest) || a.offerAsName(a.mainFirst(likeliest)) || a.offerProvider(likeliest) {
			return
		}
		near = slices.DeleteFunc(likeliest[:min(len(likeliest), 2*most)], a.isNoStandIn)
	}
	for i, candidate := range near[:min(len(near), most)] {
		if i > 0 {
			why = "another close match"
		}
		a.offerSpecifier(candidate, why)
	}
}

// offerRenamed is for a module that has a new subpath, and has kept its file's name.
func (a *advisor) offerRenamed(candidates []string) bool {
	name := spelling.Stem(a.state.Specifier)
	isNamesake := func(candidate string) bool { return spelling.Stem(candidate) == name }
	if a.subpath == "." || name == "index" || slices.ContainsFunc(candidates, isNamesake) {
		return false
	}
	return slices.ContainsFunc(candidates, func(candidate string) bool {
		_, result := a.ask(func(q *trace.Query) { q.Specifier = candidate })
		return result.Path != "" && spelling.Stem(result.Path) == name && !a.lacksImported(candidate) &&
			a.offerSpecifier(candidate, "whose file has that name")
	})
}

func (a *advisor) mainFirst(candidates []string) []string {
	return append([]string{a.name}, candidates...)
}

// likeness counts the words that two specifiers share. The last one, the module's own name, weighs most.
func likeness(a, b string) int {
	words := func(specifier string) []string {
		return strings.FieldsFunc(strings.ToLower(strings.TrimSuffix(specifier, path.Ext(specifier))), func(r rune) bool { return strings.ContainsRune("/-_.#", r) })
	}
	left, right := words(a), words(b)
	score := 0
	for _, word := range left {
		if slices.Contains(right, word) {
			score++
		}
	}
	if len(left) > 0 && len(right) > 0 && left[len(left)-1] == right[len(right)-1] {
		score += 2
	}
	return score
}

// fixConditions tries each way through the conditions that the package offers.
func (a *advisor) fixConditions(failure *trace.Failure) {
	a.tryOtherMode()
	sets := a.conditionSets(failure.Package)
	for _, extra := range sets[:min(len(sets), mostTries)] {
		// Types are for the compiler: such an import would resolve, and then not run.
		if !slices.Contains(extra, "types") {
			a.offer(func(q *trace.Query) { q.Conditions = slices.Concat(q.Conditions, extra) }, "Activate %s (--conditions %s)", source.List(extra, len(extra)), strings.Join(extra, ","))
		}
	}
}

// conditionSets lists the sets of further conditions that lead somewhere in a package's manifest, the smallest first.
func (a *advisor) conditionSets(dir string) [][]string {
	m, _ := manifest.In(a.Project().Files.At(dir))
	var sets [][]string
	for _, way := range slices.Concat(exports.Conditions(m.Field("exports")), exports.Conditions(m.Field("imports"))) {
		extra := slices.DeleteFunc(way, func(c string) bool {
			return c == "" || a.state.IsActive(c) || c == string(a.state.Mode.Other()) || strings.ContainsAny(c[:1], ".#")
		})
		if len(extra) > 0 {
			sets = append(sets, extra)
		}
	}
	seen := map[string]bool{}
	sets = slices.DeleteFunc(sets, func(set []string) bool {
		key := fmt.Sprintf("%q", set)
		isRepeat := seen[key]
		seen[key] = true
		return isRepeat
	})
	slices.SortStableFunc(sets, func(x, y []string) int { return len(x) - len(y) })
	return sets
}
