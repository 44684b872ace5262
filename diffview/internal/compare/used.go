package compare

import (
	"cmp"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/mapview-app/mapview/diffview/internal/changes"
	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/parallel"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/trace"
)

// usedKey is a specifier in a scope, which is the index of a pair.
type usedKey struct {
	scope     int
	specifier string
}

// usedRow is a row with the imports behind it. A side that does not ask has none.
type usedRow struct {
	scope    int
	row      changes.Row
	imports  [2]*trace.Crossing
	programs []string
}

// compareUsedRows marks the rows of the map that a program asks for, and lists those that lead it to another file.
func (c *comparison) compareUsedRows(pairs []pair, programs []programLoad) {
	scopeOf := map[*graph.Package]int{}
	for i, p := range pairs {
		for _, instance := range slices.Concat(p.before, p.after) {
			scopeOf[instance] = i
		}
	}
	var rows []*usedRow
	isUsed, known := map[usedKey]bool{}, map[[3]string]*usedRow{}
	for _, p := range programs {
		before, after := c.asked(oldSide, p, scopeOf), c.asked(newSide, p, scopeOf)
		for _, key := range sortedKeys(before, after) {
			isUsed[key.usedKey] = true
			found := c.usedRow(key.usedKey, pairs[key.scope], [2]*trace.Crossing{before[key], after[key]})
			if found == nil {
				continue
			}
			same := [3]string{strconv.Itoa(key.scope) + " " + key.specifier, found.row.Old, found.row.New}
			if known[same] == nil {
				known[same], rows = found, append(rows, found)
			}
			if !slices.Contains(known[same].programs, p.name) {
				known[same].programs = append(known[same].programs, p.name)
			}
		}
	}
	c.markUsed(isUsed, scopeOf)
	c.Used = byScope(pairs, rows, parallel.Map(rows, c.finished))
}

// askedKey tells a scope's import of a specifier from its require.
type askedKey struct {
	usedKey
	mode trace.Mode
}

func sortedKeys(a, b map[askedKey]*trace.Crossing) []askedKey {
	keys := slices.AppendSeq(slices.Collect(maps.Keys(a)), maps.Keys(b))
	slices.SortFunc(keys, func(a, b askedKey) int {
		return cmp.Or(a.scope-b.scope, cmp.Compare(a.specifier, b.specifier), cmp.Compare(a.mode, b.mode))
	})
	return slices.Compact(keys)
}

// asked has the first import of each specifier in each scope. A package that asks in only one mode is found under none, since that may change.
func (c *comparison) asked(side int, p programLoad, scopeOf map[*graph.Package]int) map[askedKey]*trace.Crossing {
	first := map[askedKey]*trace.Crossing{}
	for i, in := range p.shares[side].Imports {
		scope, isKnown := scopeOf[c.versions()[side].Project.PackageAt(in.FromDir)]
		key := askedKey{usedKey: usedKey{scope, in.Query.Specifier}}
		if other := first[key]; other != nil && other.Query.Mode != in.Query.Mode {
			key.mode = in.Query.Mode
		}
		if isKnown && in.ToDir != "" && first[key] == nil {
			first[key] = &p.shares[side].Imports[i]
		}
	}
	return first
}

// usedRow is nil where only a version differs, and where only one side asks: that is news of the code, and not of the map.
// It is kept for a package that the project itself takes up or drops.
func (c *comparison) usedRow(key usedKey, scope pair, imports [2]*trace.Crossing) *usedRow {
	row := changes.Row{Specifier: key.specifier, IsUsed: true}
	row.Old, row.New = targetOf(&c.Old, imports[oldSide]), targetOf(&c.New, imports[newSide])
	if row.Old == "" || row.New == "" {
		name := packageName(key.specifier)
		if scope.before == nil || scope.after == nil || !scope.any().IsLocal() || declares(scope.before, name) == declares(scope.after, name) {
			return nil
		}
	} else if changes.IsOnlyVersion(row) {
		return nil
	}
	return &usedRow{scope: key.scope, row: row, imports: imports}
}

func declares(r release, name string) bool { return r[0].Edge(name) != nil }

func targetOf(v *changes.Version, in *trace.Crossing) string {
	if in == nil {
		return ""
	}
	if place := tree.Rel(v.Project.Root, in.To); !isInstalled(place) {
		return "./" + place
	}
	pkg, inside := v.Resolver.Owner(in.To)
	return pkg + "/" + inside
}

func (c *comparison) finished(u *usedRow) changes.Row {
	row := u.row
	row.Programs = source.List(u.programs, 3)
	if u.imports[oldSide] != nil && u.imports[newSide] != nil {
		was, is := choosers(c.Old.Resolver.Trace(u.imports[oldSide].Query)), choosers(c.New.Resolver.Trace(u.imports[newSide].Query))
		if was != is {
			row = changes.WithCondition(row, cmp.Or(was, "the path")+" → "+cmp.Or(is, "the path"))
		}
	}
	return row
}

// choosers names the conditions that led to a trace's file, or else the field that did.
func choosers(t *trace.Trace) string {
	var conditions []string
	field := ""
	for _, step := range t.Steps {
		switch {
		case step.Outcome != trace.Chosen && step.Outcome != trace.Found:
		case step.Kind == trace.Condition:
			conditions = append(conditions, strconv.Quote(step.Subject))
		case step.Kind == trace.Field && step.Subject != "":
			field = strconv.Quote(step.Subject)
		}
	}
	return cmp.Or(strings.Join(conditions, " › "), field)
}

// byScope has the project's own scopes first, as the pairs do.
func byScope(pairs []pair, used []*usedRow, rows []changes.Row) (scopes []changes.ScopeChange) {
	byIndex := map[int][]changes.Row{}
	for i, u := range used {
		byIndex[u.scope] = append(byIndex[u.scope], rows[i])
	}
	for _, index := range slices.Sorted(maps.Keys(byIndex)) {
		p, rows := pairs[index], byIndex[index]
		slices.SortStableFunc(rows, func(a, b changes.Row) int { return cmp.Compare(a.Specifier, b.Specifier) })
		scopes = append(scopes, changes.ScopeChange{Name: scopeName(p), Old: p.before.first(), New: p.after.first(), Rows: rows})
	}
	return scopes
}

func (c *comparison) markUsed(isUsed map[usedKey]bool, scopeOf map[*graph.Package]int) {
	bySpecifier := map[int][]string{}
	for key := range isUsed {
		bySpecifier[key.scope] = append(bySpecifier[key.scope], key.specifier)
	}
	for _, scope := range c.Scopes {
		asked := bySpecifier[scopeOf[cmp.Or(scope.New, scope.Old)]]
		for i, row := range scope.Rows {
			scope.Rows[i].IsUsed = slices.ContainsFunc(asked, func(specifier string) bool { return c.serves(row, specifier) })
		}
	}
}

// serves reports whether a row answers for a specifier. One of a package map stands for all the subpaths of its package.
func (c *comparison) serves(row changes.Row, specifier string) bool {
	if c.Map == changes.PackageMap || row.Unexamined {
		return packageName(specifier) == row.Specifier
	}
	if prefix, suffix, isPattern := strings.Cut(row.Specifier, "*"); isPattern {
		return strings.HasPrefix(specifier, prefix) && strings.HasSuffix(specifier, suffix)
	}
	return row.Specifier == specifier
}
