package compare

import (
	"fmt"
	"slices"

	"github.com/mapview-app/mapview/model/source"
)

// noteCoverage says what the verdict speaks of, and what it does not.
func (c *comparison) noteCoverage() {
	has := func(test func(*judgement) bool) bool { return slices.ContainsFunc(c.judged, test) }
	note := func(list *[]string, isSo bool, text string) {
		if isSo {
			*list = append(*list, text)
		}
	}
	note(&c.Checked, c.New.Project.Lockfile != "", "the lockfile")
	note(&c.Checked, has(func(j *judgement) bool { return !j.isName && !j.Written.IsStyle() }), "imports")
	note(&c.Checked, has(func(j *judgement) bool { return j.Written.IsStyle() }), "style sheets")
	note(&c.Checked, has(func(j *judgement) bool { return j.isName }), "names in scripts and configurations")
	note(&c.Checked, c.hasCheckedTypes, "imported type names")

	note(&c.NotChecked, true, "how the code behaves")
	note(&c.NotChecked, c.hasUncheckedTypes && !c.hasCheckedTypes, "types, since no script is known to run tsc on them")
	assumed := len(slices.DeleteFunc(slices.Clone(c.judged), func(j *judgement) bool { return !j.isAssumed }))
	note(&c.NotChecked, assumed > 0, "what a plugin or an unread setting does to "+source.Count(assumed, "import"))
	var unread []string
	for label := range c.tolerated.Range {
		unread = append(unread, fmt.Sprint(label))
	}
	slices.Sort(unread)
	note(&c.NotChecked, len(unread) > 0, source.List(unread, 3)+", whose files cannot be downloaded")
	c.IsPartlyAssumed = assumed+len(unread) > 0
	note(&c.NotChecked, c.hasUnlisted, "submodules and other folders that cannot be read")
	note(&c.NotChecked, len(c.unweighed) > 0, "the size of "+source.List(c.unweighed, 2))
}
