package learnpage

import (
	"maps"
	"reflect"
	"slices"

	"github.com/mapview-app/mapview/ui/lesson"
)

// course is one learner's way through a lesson.
type course struct {
	*lesson.Lesson
	page     int
	attempts []attempt
}

// attempt is what the learner has done on a page.
type attempt struct {
	seen, revealed bool
	// prediction is empty if the learner asked for the answer without making one.
	prediction string
	// judged is the outcome that the prediction was held against. Later edits do not change the verdict.
	judged *lesson.Outcome
	// told reports that the verdict has been brought into sight.
	told  bool
	edits map[string]string
}

func newCourse(l *lesson.Lesson) *course {
	c := &course{Lesson: l, attempts: make([]attempt, len(l.Pages))}
	for i, page := range l.Pages {
		c.attempts[i] = attempt{revealed: page.Question == "", edits: map[string]string{}}
	}
	return c
}

func (c *course) isOf(l *lesson.Lesson) bool {
	return c.Title == l.Title && maps.Equal(c.Files, l.Files) && reflect.DeepEqual(c.Pages, l.Pages)
}

// turnTo takes the edits back to a page that is answered. They never go forward, where the prose is about the lesson's own files.
func (c *course) turnTo(page int) {
	if edits := c.attempts[c.page].edits; page < c.page && len(edits) > 0 && c.attempts[page].revealed {
		c.attempts[page].edits = edits
	}
	c.page = page
}

func (c *course) current() (lesson.Page, *attempt) { return c.Pages[c.page], &c.attempts[c.page] }

// files are the lesson's with the page's edits, in a map of their own for work in the background.
func (c *course) files() map[string]string {
	files := maps.Clone(c.Files)
	maps.Copy(files, c.attempts[c.page].edits)
	return files
}

func (a attempt) isDone() bool { return a.seen && a.revealed }

// firstOpen is the first page that is not done, or -1.
func (c *course) firstOpen() int {
	return slices.IndexFunc(c.attempts, func(a attempt) bool { return !a.isDone() })
}

// following is the built-in lesson after this one, or nil.
func (c *course) following() *lesson.Lesson {
	all := lesson.BuiltIn()
	if at := slices.Index(all, c.Lesson); at >= 0 && at+1 < len(all) {
		return all[at+1]
	}
	return nil
}
