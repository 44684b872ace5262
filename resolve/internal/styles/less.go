package styles

import (
	"regexp"

	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/trace"
)

var hasLessExtension = regexp.MustCompile(`\.[a-z]*$`)

// lessOwn is Less's file manager: the file's folder, the option "paths", and the folder in which it runs.
func lessOwn(s *search) (run.Found, *trace.Failure) {
	from := func(dir string) attempt {
		return func(s *search) (run.Found, *trace.Failure) { return s.lessFile(tree.FromOS(dir, s.name())) }
	}
	inPaths := func(s *search) (run.Found, *trace.Failure) { return s.inLoadPaths((*search).lessFile) }
	return s.firstOf(from(s.Run.Dir), inPaths, quietly(from(s.workingFolder())))
}

func (s *search) lessFile(name string) (run.Found, *trace.Failure) {
	if !hasLessExtension.MatchString(name) {
		name += ".less"
	}
	return s.firstFile(name), nil
}

func (s *search) workingFolder() string {
	if s.Styles.Dir != "" {
		return s.Styles.Dir
	}
	_, dir := s.NearestManifest(s.Run.Dir)
	return dir
}
