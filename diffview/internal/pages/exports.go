package pages

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/mapview-app/mapview/diffview/internal/changes"
	"github.com/mapview-app/mapview/model/jsondoc"
)

// ExportRow is one target of a package's "exports", or one of its entry fields, as each version writes it.
type ExportRow struct {
	// Key is a subpath, or a field's name in quotes. Conditions lead from there to the target.
	Key, Conditions string
	// Old or New is empty if that version has no such target.
	Old, New string
}

// Marks splits both targets into what they share and what changed.
func (r ExportRow) Marks() (before, after []changes.Segment) {
	return changes.Row{Old: r.Old, New: r.New}.Marks()
}

// entryFields decide where an import leads without "exports", and what it is.
var entryFields = []string{"type", "main", "module", "browser", "types", "typings"}

// The most rows of which none need be folded: where some changed, and where none did.
const fewExports, fewSameExports = 12, 5

// leastFolded is the fewest rows that are worth a fold.
const leastFolded = 3

func (p *Pages) exportsPart(change changes.PackageChange, before, after release) Part {
	part := Part{Title: "Exports"}
	if before.whyUnread+after.whyUnread != "" {
		part.Remark = cmp.Or(after.whyUnread, before.whyUnread)
		return part
	}
	rows := sideBySide(targetsOf(before), targetsOf(after))
	isChanged := map[string]bool{}
	for _, row := range rows {
		isChanged[row.Key] = isChanged[row.Key] || row.Old != row.New
	}
	isSame, fewest := !slices.ContainsFunc(rows, func(row ExportRow) bool { return row.Old != row.New }), fewExports
	if isSame {
		fewest = fewSameExports
	}
	for _, row := range rows {
		if isChanged[row.Key] || len(rows) <= fewest {
			part.Exports = append(part.Exports, row)
		} else {
			part.SameExports = append(part.SameExports, row)
		}
	}
	if len(part.SameExports) < leastFolded {
		part.Exports, part.SameExports = rows, nil
	}
	hasExports := func(r release) bool { return r.manifest.Field("exports").Kind() > jsondoc.Null }
	var news []string
	for _, surface := range p.report.Surfaces {
		if pairOf(surface.Package) == pairOf(change) {
			news = append(news, "It "+surface.Text+".")
		}
	}
	switch {
	case len(news) > 0:
		part.Remark = strings.Join(news, " ")
	case !hasExports(before) && !hasExports(after):
		part.Remark = `It has no "exports", so any of its files can be imported.`
	case isSame:
		part.Remark = "Both versions have the same."
	}
	return part
}

// target is one version's half of a row.
type target struct{ key, conditions, file string }

func targetsOf(r release) (targets []target) {
	m := r.manifest
	var walk func(key string, conditions []string, value *jsondoc.Value)
	walk = func(key string, conditions []string, value *jsondoc.Value) {
		switch {
		case len(value.Members()) > 0:
			for _, member := range value.Members() {
				walk(key, append(slices.Clip(conditions), member.Key), &member.Value)
			}
		case len(value.Items()) > 0:
			for i, item := range value.Items() {
				walk(key, append(slices.Clip(conditions), "["+strconv.Itoa(i)+"]"), &item.Value)
			}
		case value.Str() != "":
			targets = append(targets, target{key, strings.Join(conditions, " › "), value.Str()})
		case value.Kind() != jsondoc.Absent:
			targets = append(targets, target{key, strings.Join(conditions, " › "), value.Raw()})
		}
	}
	if exports := m.Field("exports"); exports.DottedKeys() > 0 {
		for _, member := range exports.Members() {
			walk(member.Key, nil, &member.Value)
		}
	} else if exports.Kind() != jsondoc.Null {
		walk(".", nil, exports)
	}
	// Another package's "imports" are its own business.
	for i := 0; r.isOwn && i < len(m.Field("imports").Members()); i++ {
		member := &m.Field("imports").Members()[i]
		walk(member.Key, nil, &member.Value)
	}
	for _, field := range entryFields {
		walk(strconv.Quote(field), nil, m.Field(field))
	}
	return targets
}

// sideBySide pairs the targets key by key. The subpaths come first, in the new version's order.
func sideBySide(before, after []target) (rows []ExportRow) {
	var subpaths, fields []string
	byKey := map[string]*[2][]target{}
	for side, targets := range [][]target{after, before} {
		for _, t := range targets {
			if byKey[t.key] == nil {
				byKey[t.key] = new([2][]target)
				if strings.HasPrefix(t.key, `"`) {
					fields = append(fields, t.key)
				} else {
					subpaths = append(subpaths, t.key)
				}
			}
			byKey[t.key][side] = append(byKey[t.key][side], t)
		}
	}
	for _, key := range append(subpaths, fields...) {
		rows = append(rows, aligned(byKey[key][1], byKey[key][0])...)
	}
	return rows
}

// aligned keeps the order of each side, since the first condition that matches wins. One that has moved is thus two rows.
func aligned(before, after []target) (rows []ExportRow) {
	places := map[string]int{}
	for i, t := range before {
		places[t.conditions] = i
	}
	next := 0
	dropUpTo := func(end int) {
		for ; next < end; next++ {
			rows = append(rows, ExportRow{Key: before[next].key, Conditions: before[next].conditions, Old: before[next].file})
		}
	}
	for _, t := range after {
		row := ExportRow{Key: t.key, Conditions: t.conditions, New: t.file}
		if at, isOld := places[t.conditions]; isOld && at >= next {
			dropUpTo(at)
			row.Old, next = before[at].file, at+1
		}
		rows = append(rows, row)
	}
	dropUpTo(len(before))
	times := map[string]int{}
	for _, row := range rows {
		times[row.Conditions]++
	}
	for i, row := range rows {
		if times[row.Conditions] > 1 {
			rows[i].Conditions += " (moved)"
		}
	}
	return rows
}
