package scopepage

import (
	"slices"
	"strconv"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/resolve/scopes"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
)

func label(s *scopes.Scope) string {
	if s.Package == nil || s.Package.IsLocal() {
		return s.Name
	}
	return s.Package.Label()
}

// describe names the scope under the pointer, or else the one that fills the map.
func (v *View) describe() {
	top, frame := v.canvas.Top(), v.canvas.Frame()
	if top == nil {
		return
	}
	if isOutermost := top.Outer == nil; isOutermost != v.out.Hidden {
		v.out.Hidden = isOutermost
		v.bar.Refresh()
	}
	s, remark := frame.Hovered, kit.Muted("")
	if s == nil {
		s, remark = top, kit.Muted("Scroll to zoom into a scope. Click one to trace the import from there.")
	}
	spans := []kit.Span{kit.Strong(label(s))}
	for outer := s.Outer; outer != nil; outer = outer.Outer {
		spans = slices.Insert(spans, 0, kit.Muted(label(outer)+" › "))
	}
	var bytes int64
	var packages int
	for _, inner := range s.All() {
		if bytes += inner.Size; inner.Package != nil {
			packages++
		}
	}
	if v.inBytes && v.state.Project.ImportMap == "" {
		spans = append(spans, kit.Muted("  ·  "+report.ByteSize(int(bytes))))
	} else if packages > 1 {
		spans = append(spans, kit.Muted("  ·  "+source.Count(packages, "scope")))
	}
	for _, answer := range frame.Answers {
		if frame.Hovered != nil && slices.Contains(answer.Scopes, s) {
			remark = kit.Strong(answer.Letter + "  " + answer.Text)
		}
	}
	v.status.SetRows([]kit.Row{{Cells: []kit.Cell{kit.Flex(spans...), kit.Aside(remark)}}})
}

// answerRows list, under each answer, the scopes that declare the package. They lead where the map does, and work from the keyboard.
func (v *View) answerRows(answers []*scopes.Answer) (rows []kit.Row) {
	const mostNamed = 12
	for _, answer := range answers {
		rows = append(rows, kit.Row{Fill: look.Panel, Cells: []kit.Cell{
			kit.Fixed(20, kit.Strong(answer.Letter)), kit.Flex(kit.Strong(answer.Text)), kit.Aside(kit.Muted(strconv.Itoa(len(answer.Scopes)))),
		}})
		named := slices.DeleteFunc(slices.Clone(answer.Scopes), func(s *scopes.Scope) bool { return !answer.Strong[s] || s.Name == v.place().Specifier })
		for _, s := range named[:min(len(named), mostNamed)] {
			rows = append(rows, kit.Row{Open: func() { v.open(s) }, Cells: []kit.Cell{kit.Fixed(20), kit.Name(1, kit.Code(label(s)).In(look.Accent))}})
		}
		remark := func(text string) {
			rows = append(rows, kit.Row{Cells: []kit.Cell{kit.Fixed(20), kit.Flex(kit.Muted(text))}})
		}
		if len(named) > mostNamed {
			remark("and " + strconv.Itoa(len(named)-mostNamed) + " more")
		}
		if others := len(answer.Scopes) - len(answer.Strong); others > 0 {
			remark(source.Count(others, "scope") + " with no such dependency")
		}
	}
	return rows
}
